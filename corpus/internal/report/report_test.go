package report

import (
	"math"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/corpus/internal/archive"
)

func TestTrend(t *testing.T) {
	for want, f := range map[string]func(n float64) float64{
		"bounded^":         func(n float64) float64 { return min(n, 4) },
		"exponential, 2^n": math.Exp2,
		"about n^1.0":      func(n float64) float64 { return 7 * n },
		"about n^5.0":      func(n float64) float64 { return math.Pow(n, 5) },
		"^":                func(n float64) float64 { return n * math.Mod(n, 3) },
	} {
		var samples []sample
		for n := 1.0; n <= 16; n++ {
			samples = append(samples, sample{n, f(n), f(n), f(n)})
		}
		if got := newTrend(samples); got.Law+"^"+got.Power != want {
			t.Errorf("got %+v, want %s", got, want)
		}
		if got := newTrend(samples[:minSizes-1]); got.Law != "" {
			t.Errorf("a few sizes gave the law %+v", got)
		}
	}
}

func TestAxisCoversItsValues(t *testing.T) {
	values := []float64{-3.5, 0, 0.0004, 0.3, 1, 7, 40, 41, 1023, 262145, 9e18}
	for i, least := range values {
		for _, most := range values[i:] {
			a := newAxis(least, most, 10, 110, false)
			if low, high := a.pixel(least), a.pixel(most); !(10 <= low && low <= high && high <= 110) || len(a.values) < 2 || len(a.values) > 8 {
				t.Errorf("%v to %v lies at %v to %v, with the ticks %v", least, most, low, high, a.values)
			}
		}
	}
}

func TestTextStaysText(t *testing.T) {
	const markup = `"></title><script>x</script>`
	label := archive.Label{Name: markup, Family: markup}
	r := &archive.Record{Label: label}
	r.Ring, r.Claim, r.Digest, r.MaxMagnitude = markup, markup, markup, "0"
	var page strings.Builder
	if err := Write(&page, markup, []*archive.Record{r}, []*archive.Failure{{Label: label, Reason: markup}}); err != nil {
		t.Fatal(err)
	}
	for _, unwanted := range []string{"<script", "NaN", "Inf", "ZgotmplZ", "http:", "https:"} {
		if strings.Contains(page.String(), unwanted) {
			t.Errorf("the page has %q", unwanted)
		}
	}
	if !strings.Contains(page.String(), "&lt;script&gt;") {
		t.Error("the page lost the text")
	}
}
