package report

import "slices"

// A section is one family.
type section struct {
	Name    string
	Anchor  string
	Groups  []*group
	Charts  []*chart
	Count   int   // of its certificates
	Rows    []row // of the first of those
	Recipes bool  // it has more than one
}

func newSection(name, anchor string, records []*record, styles map[string]style) *section {
	rows := newRows(records)
	s := &section{
		Name:   name,
		Anchor: anchor,
		Groups: newGroups(rows, styles),
		Count:  len(rows),
		Rows:   rows[:min(len(rows), maxRows)],
	}
	s.labelGroups()
	figures := chartedFigures
	if slices.ContainsFunc(records, func(r *record) bool { return r.Figures.HasSquares() }) {
		figures = slices.Concat(squareFigures, figures)
	}
	for _, f := range figures {
		s.Charts = append(s.Charts, s.chart(f))
	}
	return s
}

// labelGroups names each group by what sets it apart. Where the ring is not all, each gets a style of its own.
func (s *section) labelGroups() {
	first := s.Groups[0].Kind
	claims := slices.ContainsFunc(s.Groups, func(g *group) bool { return g.Kind.Claim != first.Claim })
	s.Recipes = slices.ContainsFunc(s.Groups, func(g *group) bool { return g.Kind.MadeBy != first.MadeBy })
	for i, g := range s.Groups {
		g.Label = g.Kind.Ring
		if claims {
			g.Label += ", " + g.Kind.Claim
		}
		if s.Recipes {
			g.Label += ", " + g.Kind.MadeBy
		}
		if claims || s.Recipes {
			g.style = style(i)
		}
	}
}

func (s *section) chart(f figure) *chart {
	var all []series
	for _, g := range s.Groups {
		all = append(all, g.series(f))
	}
	return newChart(f.title, smallFrame, all)
}
