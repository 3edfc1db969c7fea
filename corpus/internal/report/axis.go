package report

import (
	"math"
	"strconv"
	"strings"
)

// An axis maps values from lo to hi onto pixels.
type axis struct {
	lo, hi   float64
	log      bool
	from, to float64
	values   []float64 // of the ticks
}

// newAxis returns an axis with round ticks that covers least to most. It is
// logarithmic if a linear one would flatten the small values.
func newAxis(least, most, from, to float64, whole bool) axis {
	if least > 0 && most/least >= 40 {
		return logAxis(least, most, from, to)
	}
	if least, most = min(least, 0), max(most, 0); most == least {
		most = 1
	}
	step := roundStep((most - least) / 5)
	if whole {
		step = max(step, 1)
	}
	a := axis{lo: math.Floor(least/step) * step, hi: math.Ceil(most/step) * step, from: from, to: to}
	for i := math.Floor(least / step); i <= math.Ceil(most/step); i++ {
		a.values = append(a.values, i*step)
	}
	return a
}

func logAxis(least, most, from, to float64) axis {
	decades := math.Log10(most / least)
	margin := math.Pow(10, decades/25)
	a := axis{lo: least / margin, hi: most * margin, log: true, from: from, to: to}
	factors := []float64{1}
	if decades < 2.5 {
		factors = append(factors, 3)
	}
	for e := math.Floor(math.Log10(a.lo)); e <= math.Log10(a.hi); e += math.Ceil(decades / 6) {
		for _, factor := range factors {
			if v := factor * math.Pow(10, e); a.lo <= v && v <= a.hi {
				a.values = append(a.values, v)
			}
		}
	}
	return a
}

// roundStep returns the least of 1, 2 or 5 times a power of ten that is at least x.
func roundStep(x float64) float64 {
	unit := math.Pow(10, math.Floor(math.Log10(x)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*unit >= x {
			return factor * unit
		}
	}
	return 10 * unit
}

func (a axis) pixel(v float64) float64 {
	share := (v - a.lo) / (a.hi - a.lo)
	if a.log {
		share = math.Log(v/a.lo) / math.Log(a.hi/a.lo)
	}
	return math.Round(10*(a.from+share*(a.to-a.from))) / 10
}

type tick struct {
	At    float64
	Label string
}

func (a axis) ticks() (ticks []tick) {
	for _, v := range a.values {
		ticks = append(ticks, tick{a.pixel(v), short(v)})
	}
	return ticks
}

// short writes a round number in a few characters: 0.5, 20, 1.5k, 10M.
func short(v float64) string {
	units := []string{"", "k", "M", "G", "T", "P", "E"}
	for ; math.Abs(v) >= 999.5 && len(units) > 1; units = units[1:] {
		v /= 1000
	}
	return strconv.FormatFloat(v, 'g', 3, 64) + units[0]
}

// number writes a whole number with a comma between each three digits.
func number[T int | int64](n T) string {
	digits := strconv.FormatInt(int64(n), 10)
	for i := len(digits) - 3; i > strings.Count(digits, "-"); i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

func exact(v float64) string {
	if v == math.Trunc(v) || math.Abs(v) >= 1000 {
		return number(int64(v))
	}
	return strconv.FormatFloat(v, 'g', 4, 64)
}

func span(least, most float64) string {
	if least == most {
		return exact(least)
	}
	return exact(least) + "–" + exact(most)
}
