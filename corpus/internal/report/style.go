package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
)

// A style is the number of a way to draw a line.
type style int

// The numbers of colours and of dash patterns in page.css. Once the colours run out they come again, dashed.
const (
	colours = 8
	dashes  = 3
)

// class returns the CSS classes that draw a line in the style.
func (s style) class() string { return fmt.Sprintf("c%d d%d", s%colours, s/colours%dashes) }

// ringStyles gives each ring the same style in every section.
func ringStyles(records []*record) map[string]style {
	rings := map[string]bool{}
	for _, r := range records {
		rings[r.Figures.Ring] = true
	}
	styles := map[string]style{}
	for i, ring := range slices.SortedFunc(maps.Keys(rings), compareRings) {
		styles[ring] = style(i)
	}
	return styles
}

// compareRings puts Z and Q first, and then the prime fields by their size.
func compareRings(a, b string) int {
	rank := func(name string) int { return -slices.Index([]string{"Q", "Z"}, name) }
	return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
}
