// Package table writes the figures of records as CSV and as JSON lines, with the
// same columns in both.
package table

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/nullcert/nullcert/corpus/internal/archive"
	"github.com/nullcert/nullcert/corpus/internal/measure"
	"github.com/nullcert/nullcert/format/argv"
)

// A column's value is a string, a []string, a bool, an int64, a float64 or nil.
type column struct {
	name  string
	value func(*archive.Record) any
}

var columns = []column{
	{"name", func(r *archive.Record) any { return r.Label.Name }},
	{"family", func(r *archive.Record) any { return r.Label.Family }},
	{"size", func(r *archive.Record) any { return r.Label.Size }},
	{"ring", func(r *archive.Record) any { return r.Figures.Ring }},
	{"claim", func(r *archive.Record) any { return r.Figures.Claim }},
	{"variables", func(r *archive.Record) any { return r.Figures.Variables }},
	{"flat", func(r *archive.Record) any { return r.Figures.Flat }},
	{"degree", func(r *archive.Record) any { return r.Figures.Degree }},
	{"terms", func(r *archive.Record) any { return r.Figures.Terms }},
	{"steps", func(r *archive.Record) any { return r.Figures.Steps }},
	{"max_coefficient_bits", func(r *archive.Record) any { return r.Figures.MaxBits() }},
	{"max_numerator_bits", func(r *archive.Record) any { return r.Figures.MaxNumeratorBits }},
	{"max_denominator_bits", func(r *archive.Record) any { return r.Figures.MaxDenominatorBits }},
	{"total_coefficient_bits", func(r *archive.Record) any { return r.Figures.TotalBits() }},
	{"total_numerator_bits", func(r *archive.Record) any { return r.Figures.TotalNumeratorBits }},
	{"total_denominator_bits", func(r *archive.Record) any { return r.Figures.TotalDenominatorBits }},
	{"max_magnitude", func(r *archive.Record) any { return r.Figures.MaxMagnitude }},
	{"max_magnitude_log10", magnitudeLog10},
	{"bytes", func(r *archive.Record) any { return r.Figures.Bytes }},
	{"seconds", func(r *archive.Record) any { return r.Provenance.Seconds }},
	{"tags", func(r *archive.Record) any { return r.Label.Tags }},
	{"certificate_sha256", func(r *archive.Record) any { return r.Figures.Digest }},
	{"problem_sha256", func(r *archive.Record) any { return r.Figures.Problem }},
	{"max_square_bits", ofSquares(func(f measure.SquareFigures) int64 { return f.MaxSquareBits })},
	{"total_square_bits", ofSquares(func(f measure.SquareFigures) int64 { return f.TotalSquareBits })},
	{"max_cofactor_bits", ofSquares(func(f measure.SquareFigures) int64 { return f.MaxCofactorBits })},
	{"total_cofactor_bits", ofSquares(func(f measure.SquareFigures) int64 { return f.TotalCofactorBits })},
}

// ofSquares returns a column's value, which is nil for a proof with no squares.
func ofSquares(figure func(measure.SquareFigures) int64) func(*archive.Record) any {
	return func(r *archive.Record) any {
		if !r.Figures.HasSquares() {
			return nil
		}
		return figure(r.Figures.SquareFigures)
	}
}

// magnitudeLog10 is nil for a proof with no coefficients.
func magnitudeLog10(r *archive.Record) any {
	const scale = 1e4 // keeps four decimals, which the magnitude's six digits can vouch for
	log := r.Figures.MagnitudeLog10()
	if math.IsInf(log, 0) || math.IsNaN(log) {
		return nil
	}
	return math.Round(log*scale) / scale
}

// CSV writes a header and one row for each record.
func CSV(w io.Writer, records []*archive.Record) error {
	out := csv.NewWriter(w)
	row := make([]string, len(columns))
	for i, c := range columns {
		row[i] = c.name
	}
	out.Write(row) // Error, below, returns what any Write did.
	for _, r := range records {
		for i, c := range columns {
			row[i] = cell(c.value(r))
		}
		out.Write(row)
	}
	out.Flush()
	return out.Error()
}

func cell(value any) string {
	switch v := value.(type) {
	case string:
		return inert(v)
	case []string:
		return inert(strings.Join(v, " "))
	case bool:
		return strconv.FormatBool(v)
	case int64:
		return strconv.FormatInt(v, 10)
	case float64:
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return ""
}

// inert keeps a spreadsheet from taking text for a formula, and a terminal from taking it for
// a command. No label that we write has control characters, but one in a pack may.
func inert(text string) string {
	const formulaStarts = "=+-@"
	if strings.ContainsFunc(text, unicode.IsControl) {
		text = argv.Printable(text)
	}
	if strings.IndexAny(strings.TrimSpace(text), formulaStarts) == 0 {
		return "'" + text
	}
	return text
}

// JSON writes one object for each record, on a line of its own.
func JSON(w io.Writer, records []*archive.Record) error {
	out := bufio.NewWriter(w)
	for _, r := range records {
		separator := `{"`
		for _, c := range columns {
			value, err := json.Marshal(c.value(r))
			if err != nil {
				return err
			}
			out.WriteString(separator) // Flush, below, returns what any write did.
			out.WriteString(c.name)
			out.WriteString(`":`)
			out.Write(value)
			separator = `,"`
		}
		out.WriteString("}\n")
	}
	return out.Flush()
}
