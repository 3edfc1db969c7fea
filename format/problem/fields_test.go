package problem

import (
	"encoding/binary"
	"fmt"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
)

// listed writes out a formula from its root, or the constraints of a circuit.
func listed(p format.Problem) (listing string, ok bool) {
	switch p := p.(type) {
	case *format.Formula:
		return termText(p, p.Root), true
	case *format.Circuit:
		listing = fmt.Sprint(p.Wires, p.Outputs, p.Inputs)
		for i := range p.Sides.Len() {
			listing += " [" + p.Sides.At(i).Text(p.Name, 9) + "]"
		}
		return listing, true
	}
	return "", false
}

func termText(f *format.Formula, term int) string {
	if term < len(f.Variables) {
		return f.Variables[term]
	}
	n := f.Nodes[term-len(f.Variables)]
	if n.Operation == format.Number {
		return n.Value.String()
	}
	var arguments []string
	for _, a := range n.Arguments {
		arguments = append(arguments, termText(f, a))
	}
	return fmt.Sprintf("%s(%s)", n.Operation, strings.Join(arguments, " "))
}

const declarations = "(set-logic QF_FF)(define-sort F () (_ FiniteField 7))" +
	"(declare-const x F)(declare-fun y () F)(declare-const a Bool)(declare-const b Bool)\n"

func commands(text, want string) sample {
	return sample{"f.smt2", declarations + text + "(check-sat)", want}
}

func assertion(term, want string) sample { return commands("(assert "+term+")", want) }

var formulas = []sample{
	assertion("(= x (as ff-1 F))", "GF(7) equal(x 6)"),
	assertion("(= #f9m7 (as ff2 (_ FiniteField 7)) (_ ff3 7))", "GF(7) product(equal(2 2) equal(2 3))"),
	assertion("(= (ff.neg x) (ff.add x y x))", "GF(7) equal(product(6 x) sum(x y x))"),
	assertion("(= y (ff.bitsum x y #f1m7))", "GF(7) equal(y sum(sum(1 1 y) sum(1 1 y) x))"),
	assertion("(distinct x y (ite a x y))",
		"GF(7) product(not(equal(x y)) product(not(equal(x ite(a x y))) not(equal(y ite(a x y)))))"),
	assertion("(=> a b a)", "GF(7) not(product(not(not(product(a b))) not(a)))"),
	assertion("(xor a b)", "GF(7) not(ite(a b not(b)))"),
	assertion("(let ((x y) (y x)) (= x y))", "GF(7) equal(y x)"),
	assertion("(and (let ((a b)) a) |a|)", "GF(7) product(b a)"),
	commands("(define-fun f ((y F)) Bool (= x y))(assert (let ((x y)) (f #f1m7)))", "GF(7) equal(x 1)"),
	commands("(assert (! a :named n)) ; (assert b)\n(assert (not n))", "GF(7) product(a not(a))"),
	commands(`(set-info :source |(assert b)|)(echo "a "" (assert b)")(assert a)`, "GF(7) a"),
	commands("", "GF(7) 1"),
	{"f", "; no name\n(declare-const p Bool)(assert p)(check-sat)(get-model)(exit)", "GF(2) p"},
	{"f.smt2", "(declare-const x (_ FiniteField 18446744073709551629))(assert (= x (ff.neg x)))(check-sat)",
		"GF(18446744073709551629) equal(x product(18446744073709551628 x))"},
	{"f.smt2", declarations + "(assert a)", "GF(7) a warning … no check-sat"},

	commands("(push 1)", `error 2:1: nullcert does not read the command "push"`),
	commands("(check-sat)(assert a)", `error 2:12: "assert" follows check-sat`),
	commands("(check-sat-assuming (a))", "error 2:1: …check-sat-assuming"),
	commands("(exit)", "error 2:7: a command follows exit"),
	commands("(declare-const z (_ FiniteField 5))", "error 2:33: this is a second field"),
	commands("(declare-const z (_ FiniteField 8))", "error 2:33: …must be a prime"),
	commands("(declare-const z Real)", "error 2:18: nullcert reads only the sorts"),
	commands("(declare-const x Bool)", "error 2:16: …already in use"),
	commands("(declare-fun f (F) F)", "error 2:16: …uninterpreted functions"),
	commands("(define-fun f () Bool f)", "error 2:23: …has not been declared"),
	commands("(declare-const ff1 F)(assert (= x (as ff1 F)))", "error 2:39: …or what has that name"),
	assertion("x", "error 2:9: expected a truth value"),
	assertion("(= x 1)", "error 2:14: …(as ff1 F)"),
	assertion("(= x a)", "error 2:12: expected a truth value"),
	assertion("(= x #f1m5)", "error 2:14: this is a second field"),
	assertion("(= x (ff.div x y))", `error 2:15: …"ff.div"`),
	assertion("(forall ((z F)) a)", `error 2:10: …"forall"`),
	assertion("(let ((c a) (c b)) c)", "error 2:21: …twice"),
	assertion("(not a", "error "),
}

// r1cs writes numbers of four bytes, and those of eight for a uint64.
func r1cs(numbers ...any) string {
	var data []byte
	for _, n := range numbers {
		switch n := n.(type) {
		case int:
			data = binary.LittleEndian.AppendUint32(data, uint32(n))
		case uint64:
			data = binary.LittleEndian.AppendUint64(data, n)
		}
	}
	return string(data)
}

func part(kind int, content string) string { return r1cs(kind, uint64(len(content))) + content }

func circuitOf(want string, parts ...string) sample {
	return sample{"c.r1cs", "r1cs" + r1cs(1, len(parts)) + strings.Join(parts, ""), want}
}

// header7 has one output, over GF(7).
func header7(wires, public, private, constraints int) string {
	return part(1, r1cs(4, 7, wires, 1, public, private, uint64(wires), constraints))
}

// gate says that (3 + w2)·w3 = w1.
var gate = part(2, r1cs(2, 0, 3, 2, 1, 1, 3, 1, 1, 1, 1))

const gateText = " [w2 + 3] [w3] [w1]"

func labels(of ...any) string { return part(3, r1cs(append([]any{uint64(0), uint64(1)}, of...)...)) }

var circuits = []sample{
	circuitOf("GF(7) 3 1 2"+gateText, header7(4, 1, 1, 1), gate),
	circuitOf("GF(7) 3 1 2"+gateText, gate, labels(uint64(2), uint64(3)), header7(4, 0, 2, 1)),
	// An optimiser has removed the second input, and the wire in its place is none.
	circuitOf("GF(7) 3 1 1"+gateText+" warning … removed 1 input",
		header7(4, 0, 2, 1), gate, labels(uint64(2), uint64(4))),
	circuitOf("error … past the end of the constraints", header7(4, 1, 1, 2), gate),
	circuitOf("error … left over in the constraints", header7(4, 1, 1, 0), gate),
	circuitOf("error  byte 104: there is no wire 3", header7(3, 0, 1, 1), gate),
	circuitOf("error … more outputs and inputs than wires", header7(4, 2, 1, 1), gate),
	circuitOf("error … not below the prime", header7(4, 1, 1, 1), part(2, r1cs(1, 1, 7, 0, 0))),
	circuitOf("error … twice", header7(4, 1, 1, 1), part(2, r1cs(2, 1, 1, 1, 1, 0, 0))),
	circuitOf("error … not a prime", part(1, r1cs(4, 9, 4, 1, 1, 1, uint64(4), 1)), gate),
	circuitOf("error … custom gates", header7(4, 1, 1, 1), gate, part(4, "")),
	circuitOf("error … second section", header7(4, 1, 1, 1), gate, gate),
	circuitOf("error … no section for the constraints", header7(4, 1, 1, 1)),
	circuitOf("error … past the end of the labels", header7(4, 1, 1, 1), gate, labels()),
	circuitOf("error … over the limit", header7(1<<30, 1, 1, 1), gate),
}

var fieldProofs = []sample{
	{"p.pac", "m 3;\na 1 2*v1 + 1;\nl 2 1*(2), v1 + 2;\nunsat\n", "GF(3) v1 [2*v1 1] [v1^3 -v1]"},
	{"p.pac", "m 3;\nd 1;\n", "error 2:1: expected"},
	{"p.pac", "m 3;\nm 5;\n", "error 2:1: expected"},
	{"p.pac", "m 3;\na 1 v1", "error 2:1: the file ends"},
	{"p.pac", "m 3;\na 1 v1, v2;", "error 2:1: an axiom is one polynomial"},
}

func TestEachCutCircuitGetsALocatedError(t *testing.T) {
	whole := circuits[1].content
	for size := 1; size < len(whole); size++ {
		if got := describe("c.r1cs", whole[:size]); !strings.HasPrefix(got, "error  byte ") {
			t.Errorf("%d bytes give %s", size, got)
		}
	}
}

// Written out, this term would have 2^5000 leaves.
func TestLetIsShared(t *testing.T) {
	const depth = 5000
	term := strings.Repeat("(let ((x (ff.mul x x))) ", depth) + "(= x y)" + strings.Repeat(")", depth)
	file, err := Read("f.smt2", strings.NewReader(assertion(term, "").content), format.DefaultLimits())
	if err != nil || len(file.Problem.(*format.Formula).Nodes) != depth+1 {
		t.Errorf("%.200v, %v", file, err)
	}
}

func TestDefinitionsThatDoubleAreRefused(t *testing.T) {
	text := "(define-fun f0 ((z F)) F (ff.add z x))"
	for i := range 60 {
		text += fmt.Sprintf("(define-fun f%d ((z F)) F (f%d (f%[2]d z)))", i+1, i)
	}
	if got := describe("f.smt2", commands(text, "").content); !strings.Contains(got, "over the limit") {
		t.Errorf("%.200s", got)
	}
}
