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

	"github.com/nullcert/nullcert/corpus/internal/archive"
)

// A column's value is a string, a []string, a bool, an int64, a float64 or nil.
type column struct {
	name  string
	value func(*archive.Record) any
}

var columns = []column{
	{"name", func(r *archive.Record) any { return r.Name }},
	{"family", func(r *archive.Record) any { return r.Family }},
	{"size", func(r *archive.Record) any { return r.Size }},
	{"ring", func(r *archive.Record) any { return r.Ring }},
	{"claim", func(r *archive.Record) any { return r.Claim }},
	{"variables", func(r *archive.Record) any { return r.Variables }},
	{"flat", func(r *archive.Record) any { return r.Flat }},
	{"degree", func(r *archive.Record) any { return r.Degree }},
	{"terms", func(r *archive.Record) any { return r.Terms }},
	{"steps", func(r *archive.Record) any { return r.Steps }},
	{"max_coefficient_bits", func(r *archive.Record) any { return r.MaxBits() }},
	{"max_numerator_bits", func(r *archive.Record) any { return r.MaxNumeratorBits }},
	{"max_denominator_bits", func(r *archive.Record) any { return r.MaxDenominatorBits }},
	{"total_coefficient_bits", func(r *archive.Record) any { return r.TotalBits() }},
	{"total_numerator_bits", func(r *archive.Record) any { return r.TotalNumeratorBits }},
	{"total_denominator_bits", func(r *archive.Record) any { return r.TotalDenominatorBits }},
	{"max_magnitude", func(r *archive.Record) any { return r.MaxMagnitude }},
	{"max_magnitude_log10", magnitudeLog10},
	{"bytes", func(r *archive.Record) any { return r.Bytes }},
	{"seconds", func(r *archive.Record) any { return r.Seconds }},
	{"tags", func(r *archive.Record) any { return r.Tags }},
	{"certificate_sha256", func(r *archive.Record) any { return r.Digest }},
	{"problem_sha256", func(r *archive.Record) any { return r.Problem }},
}

func magnitudeLog10(r *archive.Record) any {
	if log := r.MagnitudeLog10(); !math.IsInf(log, 0) && !math.IsNaN(log) {
		return math.Round(log*1e4) / 1e4
	}
	return nil
}

// CSV writes a header and one row for each record.
func CSV(w io.Writer, records []*archive.Record) error {
	out, row := csv.NewWriter(w), make([]string, len(columns))
	for i, c := range columns {
		row[i] = c.name
	}
	out.Write(row) // Error, below, returns what any Write did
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

// inert keeps a spreadsheet from taking text for a formula.
func inert(text string) string {
	if first := strings.TrimSpace(text); first != "" && strings.ContainsRune("=+-@", rune(first[0])) {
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
			out.WriteString(separator) // Flush, below, returns what any write did
			out.WriteString(c.name)
			out.WriteString(`":`)
			out.Write(value)
			separator = `,"`
		}
		out.WriteString("}\n")
	}
	return out.Flush()
}
