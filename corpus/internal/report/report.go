// Package report writes one web page that shows how certificates grow with the
// size of their instances. The page has no script and loads nothing.
package report

import (
	"cmp"
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"maps"
	"slices"

	"github.com/nullcert/nullcert/corpus/internal/archive"
	"github.com/nullcert/nullcert/format"
)

var (
	//go:embed page.html
	pageText string
	//go:embed page.css
	style string
)

// maxRows is the most certificates of one family, and the most failures, that the tables spell out.
const maxRows = 500

// A figure is one thing that is plotted against size.
type figure struct {
	title string
	of    func(*archive.Record) float64
}

var (
	largestBits = figure{"Largest coefficient, in bits", func(r *archive.Record) float64 { return float64(r.MaxBits()) }}
	degree      = figure{"Degree", func(r *archive.Record) float64 { return float64(r.Degree) }}
	terms       = figure{"Terms", func(r *archive.Record) float64 { return float64(r.Terms) }}

	figures = []figure{
		largestBits,
		{"All coefficients, in bits", func(r *archive.Record) float64 { return float64(r.TotalBits()) }},
		{"Largest magnitude, as log₁₀", func(r *archive.Record) float64 { return r.MagnitudeLog10() }},
		degree,
		terms,
		{"Steps", func(r *archive.Record) float64 { return float64(r.Steps) }},
		{"Bytes", func(r *archive.Record) float64 { return float64(r.Bytes) }},
		{"Seconds", func(r *archive.Record) float64 { return r.Seconds }},
	}
)

type page struct {
	Title        string
	Style        template.CSS
	Certificates int
	Overview     *chart
	Families     []*section
	Failures     []*archive.Failure
	MoreFailures int
}

// A section is one family.
type section struct {
	Name   string
	Anchor string
	Groups []*group
	Charts []*chart
	Count  int
	Rows   []*archive.Record
}

// A group is the records of a family that make one line: one ring and one claim.
type group struct {
	Ring, Claim string
	Label       string
	Style       int
	Records     []*archive.Record // by size
	Trends      []trend
}

// Write writes the page for records that are in the order of archive.List.
func Write(w io.Writer, title string, records []*archive.Record, failures []*archive.Failure) error {
	t, err := template.New("page").Funcs(template.FuncMap{"number": number[int64], "count": number[int]}).Parse(pageText)
	if err != nil {
		return err
	}
	p := &page{Title: title, Style: template.CSS(style), Certificates: len(records),
		Failures: failures[:min(len(failures), maxRows)], MoreFailures: max(len(failures)-maxRows, 0)}
	byFamily, styles := map[string][]*archive.Record{}, ringStyles(records)
	for _, r := range records {
		byFamily[r.Family] = append(byFamily[r.Family], r)
	}
	for i, name := range slices.Sorted(maps.Keys(byFamily)) {
		p.Families = append(p.Families, newSection(cmp.Or(name, "no family"), fmt.Sprint("family-", i+1), byFamily[name], styles))
	}
	p.Overview = overview(p.Families)
	return t.Execute(w, p)
}

// ringStyles gives each ring the same colour in every section.
func ringStyles(records []*archive.Record) map[string]int {
	styles := map[string]int{}
	for _, r := range records {
		styles[r.Ring] = 0
	}
	characteristic := func(name string) format.Ring {
		ring, _ := format.ParseRing(name)
		return ring
	}
	byCharacteristic := func(a, b string) int {
		return cmp.Or(cmp.Compare(characteristic(a), characteristic(b)), cmp.Compare(a, b))
	}
	for i, ring := range slices.SortedFunc(maps.Keys(styles), byCharacteristic) {
		styles[ring] = i
	}
	return styles
}

func newSection(name, anchor string, records []*archive.Record, styles map[string]int) *section {
	s := &section{Name: name, Anchor: anchor, Count: len(records), Rows: records[:min(len(records), maxRows)]}
	for _, r := range records {
		i := slices.IndexFunc(s.Groups, func(g *group) bool { return g.Ring == r.Ring && g.Claim == r.Claim })
		if i < 0 {
			i, s.Groups = len(s.Groups), append(s.Groups, &group{Ring: r.Ring, Claim: r.Claim, Label: r.Ring, Style: styles[r.Ring]})
		}
		s.Groups[i].Records = append(s.Groups[i].Records, r)
	}
	slices.SortFunc(s.Groups, func(a, b *group) int { return cmp.Or(a.Style-b.Style, cmp.Compare(a.Claim, b.Claim)) })
	mixed := slices.ContainsFunc(s.Groups, func(g *group) bool { return g.Claim != s.Groups[0].Claim })
	for i, g := range s.Groups {
		if mixed {
			g.Label, g.Style = g.Ring+", "+g.Claim, i
		}
		for _, f := range []figure{largestBits, degree, terms} {
			g.Trends = append(g.Trends, newTrend(g.samples(f)))
		}
	}
	for _, f := range figures {
		var lines []series
		for _, g := range s.Groups {
			lines = append(lines, series{g.Label, g.Style, g.samples(f)})
		}
		s.Charts = append(s.Charts, newChart(f.title, smallFrame, lines))
	}
	return s
}

// Sizes returns the range of the group's sizes.
func (g *group) Sizes() string {
	return span(float64(g.Records[0].Size), float64(g.Records[len(g.Records)-1].Size))
}

// Class returns the CSS classes that draw the group's line.
func (g *group) Class() string { return class(g.Style) }

// overview compares the families in characteristic zero, where alone a coefficient can grow without end.
func overview(families []*section) *chart {
	var lines []series
	for _, s := range families {
		for _, g := range s.Groups {
			if samples := g.samples(largestBits); (g.Ring == "Q" || g.Ring == "Z") && len(samples) > 1 {
				label := s.Name
				if g.Label != "Q" {
					label += " (" + g.Label + ")"
				}
				lines = append(lines, series{label, len(lines), samples})
			}
		}
	}
	if len(lines) == 0 {
		return nil
	}
	return newChart(largestBits.title, largeFrame, lines)
}
