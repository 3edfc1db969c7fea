package problem

import (
	"errors"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
)

// readTheorem returns hypotheses and a conclusion as they are read, in the field that they are over.
func readTheorem(hypotheses, conclusion string) (string, error) {
	file, err := Read("h.poly", strings.NewReader(hypotheses), limits)
	if err == nil {
		file, err = file.WithConclusion(&Text{Name: "target", Content: conclusion})
	}
	if err != nil || file.Equations == nil {
		return "", err
	}
	var signs []string
	for _, e := range []*Equations{file.Equations, file.Targets} {
		each := func(_ string, sign format.Sign) { signs = append(signs, string(sign)) }
		if err := ExpandRelations(e, tree{e.Variables}, each); err != nil {
			return "", err
		}
		signs = append(signs, "|")
	}
	field := map[bool]string{true: "real", false: "closed"}[file.Reals]
	return strings.Join(append(signs, field, strings.Join(file.Targets.Variables, ",")), " "), nil
}

var theorems = []struct{ hypotheses, conclusion, want string }{
	{"", "x >= y", "| >= | real x,y"},
	{"x*y = 0\nx != 0", "y = 0 or z", "= != | = = | closed x,y,z"},
	{"field R\nx", "x ≠ 1 || x <> 2", "= | != != | real x"},
	{"0 <= x < 1 and y ≥ x", `y \geq 0`, ">= > >= | >= | real x,y"},
	{"x\n> 1", "x > 0", "> | > | real x"},
	{"[x > 1, Eq(x, y)]", "y > 0", "> = | > | real x,y"},
	{`x \leqq y, x\ge0, y \lt 1`, `x \geqslant y`, ">= >= > | >= | real x,y"},
	{`x_1 \cdots x_5`, "x_1 = 0", `h.poly:1:5: expected an operator or the end of the polynomial, found "\\cdots"`},
	{"x = 1 and y = 2", "x != y", "= = | != | closed x,y"},
	{"x = 1 or y = 2", "x != y", `h.poly:1:7: only a target may have "or"`},
	{"x = or\ny = 2", "x != y", `target:1:1: the problem has a variable "and" or "or"`},
	{"field R\n_[1]=2x2+1", "x = 0", "= | = | real x"},
	{"field R\nsymmetric x\n_[1]=x1^2+1", "x1 = 0", "h.poly:2:12: a symmetric ideal has no real variables"},
	{"variables x\nx > 1", "y > 0", `target:1:1: `},
	{"0 < x > y", "x > 0", "h.poly:1:7: only hypotheses may form a chain"},
	{"x != y != z", "x > 0", "h.poly:1:8: only hypotheses may form a chain"},
	{"x > 0", "0 < x < 1", "target:1:7: only hypotheses may form a chain"},
	{"x > 0 or y > 0", "x > 0", `h.poly:1:7: only a target may have "or"`},
	{"x > 0", "x > 0, x > 1", `target:1:6: expected "or" or the end`},
	{"x => 0", "x > 0", "h.poly:1:4: "},
	{"x > 0", "", "target:1:1: "},
	{"field 7\nx > 0", "x = 0", "h.poly:2:3: an inequality needs the field R"},
	{"symmetric x\nx1 != 0", "x1 = 0", "h.poly:2:4: a symmetric ideal has only equations"},
}

func TestRelations(t *testing.T) {
	for _, c := range theorems {
		got, err := readTheorem(c.hypotheses, c.conclusion)
		if err == nil && got != c.want || err != nil && !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("%q ⊢ %q gives %q, %v", c.hypotheses, c.conclusion, got, err)
		}
	}
}

func FuzzRelations(f *testing.F) {
	for _, c := range theorems {
		f.Add(c.hypotheses, c.conclusion)
	}
	f.Fuzz(func(t *testing.T, hypotheses, conclusion string) {
		_, err := readTheorem(hypotheses, conclusion)
		if located, ok := errors.AsType[*format.Error](err); err != nil && (!ok || located.Place == "") {
			t.Errorf("%v has no class or no place", err)
		}
	})
}

func TestEveryReaderOfHeadingsKeepsTheReals(t *testing.T) {
	for _, name := range []string{polyFormat, singularFormat, shortFormat} {
		file, err := read("h", name, strings.NewReader("field R\nx^2 + 1"), limits)
		if err != nil || !file.Reals {
			t.Errorf("as %s, the file is %+v, %v", name, file, err)
		}
	}
}
