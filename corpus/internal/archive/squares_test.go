package archive

import (
	"os"
	"testing"

	"github.com/nullcert/nullcert/corpus/internal/measure"
)

// A record that leaves out the squares is sound, and is listed with them. One
// that says it counts them, or that has a higher figure, is not.
func TestRecordWithoutSquares(t *testing.T) {
	certificate := must(os.ReadFile("../../../spec/vectors/nonnegative.ncert"))(t)
	label := Label{Name: "squares"}
	a := fresh(t)
	current := *store(t, a, certificate, label)

	old := current
	old.Figures.Terms = 0
	old.Figures.SquareFigures = measure.SquareFigures{}
	old.Figures.MaxMagnitude = "0"
	forge(t, a, certificate, old)
	wantFindings(t, a, Rejected)

	old.SquaresCounted = false
	forge(t, a, certificate, old)
	wantFindings(t, a)
	records := must(a.List(Filter{}))(t).Records
	if len(records) != 1 || records[0].Figures != current.Figures {
		t.Errorf("listed %+v", records)
	}
	if store(t, a, certificate, label).omitsSquares() {
		t.Error("adding it again leaves the record as it was")
	}

	old.Figures.Terms = current.Figures.Terms + 1
	forge(t, a, certificate, old)
	wantFindings(t, a, Rejected)
}
