package spec

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
)

const mersenne = "170141183460469231731687303715884105727" // 2^127 - 1

// field takes a characteristic of any size, and does not test it.
func field(characteristic string) *draft {
	p, _ := new(big.Int).SetString(characteristic, 10)
	if p.IsInt64() {
		return over(format.Ring(p.Int64()), nil)
	}
	return large(p)
}

func large(p *big.Int) *draft {
	d := over(format.LargePrime, nil)
	d.Modulus = p
	return d
}

func (d *draft) system(variables, axioms string) *draft {
	d.Problem = &format.System{Variables: strings.Fields(variables), Axioms: format.PolyList(d.polys(axioms))}
	return d
}

// formula takes nodes such as "product 0 0, number 3". The last term is the root.
func (d *draft) formula(variables, nodes string, booleans ...int) *draft {
	f := &format.Formula{Variables: strings.Fields(variables), Booleans: booleans}
	for text := range strings.SplitSeq(nodes, ",") {
		words := strings.Fields(text)
		n := format.Node{Operation: format.Operation(words[0])}
		for _, word := range words[1:] {
			argument, _ := strconv.Atoi(word)
			n.Arguments = append(n.Arguments, argument)
		}
		if n.Operation == format.Number {
			n.Arguments = nil
			n.Value, _ = new(big.Int).SetString(words[1], 10)
		}
		f.Nodes = append(f.Nodes, n)
	}
	f.Root = len(f.Variables) + len(f.Nodes) - 1
	d.Problem = f
	return d
}

func (d *draft) circuit(wires, outputs, inputs int, sides string) *draft {
	d.Problem = &format.Circuit{Wires: wires, Outputs: outputs, Inputs: inputs, Sides: format.PolyList(d.polys(sides))}
	return d.claim(format.Unique, "")
}

func (d *draft) fermat(variable int, modulo string) *draft {
	step := format.Fermat{Variable: variable}
	if modulo != "" {
		step.Modulo = &refs(modulo)[0]
	}
	return d.then(step)
}

func (d *draft) invert(f string) *draft { return d.then(format.Invert{Value: d.poly(f)}) }

func (d *draft) bits(sum, squares string) *draft {
	return d.then(format.Bits{Sum: refs(sum)[0], Squares: refs(squares)})
}

func largePrimeScenarios() []scenario {
	halves := func(d *draft) *draft { return d.system("x", "2*x - 1, x").combine("f0: -1, f1: 2").derived("L0") }
	power := func(exponent uint, offset int64) *draft {
		p := new(big.Int).Lsh(big.NewInt(1), exponent)
		return large(p.Add(p, big.NewInt(offset))).system("", "1").derived("f0")
	}
	// This is (p - 1)/2, which is -1/2.
	const greatest = "\x20\x3f\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff"
	const next = "\x20\x40\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00"
	edge := field(mersenne).system("x", "-1/2").combine("f0: -2").derived("L0")
	return []scenario{
		{"large-prime", verified, "", halves(field(mersenne))},
		{"large-prime-least", verified, "", power(63, 29)},
		{"large-prime-too-small", malformed, "not a prime from", power(63, -25)},
		{"large-prime-too-large", malformed, "not a prime from", power(4253, -1)},
		{"large-prime-composite", malformed, "not a prime from", power(128, 1)},
		// It passes Miller and Rabin's test for each base up to 37 (Sorenson and Webster).
		{"large-prime-pseudoprime", malformed, "not a prime from",
			field("318665857834031151167461").system("", "1").derived("f0")},
		{"large-prime-padded", malformed, "padded", power(63, 29).patched("\x48\x80", "\x49\x00\x80")},
		{"large-coefficient-greatest", verified, "", edge},
		{"large-coefficient-too-great", malformed, "coefficient", edge.patched(greatest, next)},
		{"large-point", verified, "", field(mersenne).system("x", "x^2 - 2").feasible().point("2^64")},
		{"large-point-off", wrong, "", field(mersenne).system("x", "x^2 - 2").feasible().point("2^63")},
		{"large-basis", verified, "", field(mersenne).system("x y", "x^2 - y/3, x*y - 1, y^2 - 3*x").
			count(3).groebner("f0 f1 f2")},
		{"large-basis-incomplete", wrong, "", field(mersenne).system("x y", "x^2 - y/3, x*y - 1").
			feasible().groebner("f0 f1")},
	}
}

func formulaScenarios() []scenario {
	root := func(p string) *draft { return field(p).formula("x", "product 0 0, number 3, equal 1 2") }
	// The first lemma is x² - 3.
	square := func(p string) *draft { return root(p).combine("f6: 1, f8: z - y, f2: -1, f4: 1") }
	noRoot := func(p string) *draft { return square(p).fermat(0, "L0").combine("L0: -1/3, L1: -x/6").derived("L2") }
	choice := func() *draft { return field("5").formula("c a b", "not 0, ite 3 1 2", 0).feasible() }
	// The first lemma is x + y + c - 1.
	sum := func(p, c string) *draft {
		return field(p).formula("x y", "number "+c+", sum 0 1 2", 0, 1).combine("f8: 1, f6: -1, f4: -1")
	}
	bits := func(p, c string) *draft { return sum(p, c).bits("L0", "f0 f2").derived("L1") }
	return []scenario{
		{"formula-model", verified, "", root("11").feasible().point("5")},
		{"formula-model-off", wrong, "false at the point", root("11").feasible().point("4")},
		{"formula-model-with-its-nodes", wrong, "coordinates", root("11").feasible().point("5, 3, 3, 1")},
		{"formula-model-of-a-choice", verified, "", choice().point("0, 1, 3")},
		{"formula-model-not-boolean", wrong, "Boolean", choice().point("2, 1, 1")},
		{"formula-model-by-a-basis", wrong, "", field("5").formula("", "number 1").feasible().groebner("f0")},
		{"formula-unequal-to-itself", verified, "", field("2").formula("x", "equal 0 0, not 1").
			combine("f3: -1, f4: 1, f6: -1").derived("L0")},
		{"formula-with-a-choice", verified, "", field("3").formula("c", "sum, ite 0 1 1").
			combine("f2: 1, f4: 1, f6: -1").derived("L0")},
		{"formula-over-q", wrong, "finite field", over(q, nil).formula("", "number 0")},
		{"formula-member", wrong, "not for this kind", root("7").member("x")},
		{"formula-argument-too-late", malformed, "no earlier term", field("7").formula("x", "not 1")},
		{"formula-argument-missing", malformed, "number of arguments", field("7").formula("x", "equal 0")},
		{"formula-boolean-twice", malformed, "ascending", field("7").formula("x", "not 0", 0, 0)},
		{"formula-boolean-is-a-node", malformed, "ascending", field("7").formula("x", "not 0", 1)},
		{"formula-root-missing", malformed, "no term",
			field("7").formula("x", "not 0").patched("\x80\x01", "\x80\x02")},
		{"formula-node-unknown", unsupported, "", field("7").formula("x", "inverse 0")},

		{"fermat-non-residue", verified, "", noRoot("7")},
		{"fermat-non-residue-large", verified, "", noRoot(mersenne)},
		{"fermat-residue", wrong, "fail to cancel", noRoot("11")},
		{"fermat-whole", verified, "", square("7").fermat(0, "").
			combine("L0: x^6/6 + x^4/2 + 3*x^2/2 - 1/3, L1: -x/6").derived("L2")},
		{"fermat-whole-too-high", limit, "", square(mersenne).fermat(0, "")},
		{"fermat-by-another-variable", wrong, "another variable", square("7").fermat(1, "L0")},
		{"fermat-not-monic", wrong, "not monic", square("7").combine("L0: 2").fermat(0, "L1")},
		{"fermat-by-zero", wrong, "constant", square("7").fermat(0, "f0")},
		{"fermat-no-such-variable", wrong, "no variable", square("7").fermat(8, "")},
		{"fermat-for-a-system", wrong, "GF(p) itself",
			field("7").system("x", "x^2 - 3").fermat(0, "f0").combine("f0: -1/3, L0: -x/6").derived("L1")},

		{"bits-just-above-zero", verified, "", bits("7", "2")},
		{"bits-just-below-zero", verified, "", bits("7", "5")},
		{"bits-just-below-the-prime", verified, "", bits("5", "3")},
		{"bits-large", verified, "", bits(mersenne, "2")},
		{"bits-from-zero", wrong, "may be a multiple", bits("7", "1")},
		{"bits-up-to-zero", wrong, "may be a multiple", bits("7", "6")},
		{"bits-up-to-the-prime", wrong, "may be a multiple", bits("3", "2")},
		{"bits-over-gf2", wrong, "may be a multiple", bits("2", "0")},
		{"bits-of-zero", wrong, "may be a multiple", sum("7", "2").bits("f1", "")},
		{"bits-lacks-a-square", wrong, "no multiple of a bit", sum("7", "2").bits("L0", "f0")},
		{"bits-of-a-product", wrong, "no multiple of a bit", sum("7", "2").combine("L0: x").bits("L1", "f0 f2")},
		{"bits-by-a-cube", wrong, "not of the form", sum("7", "2").combine("f0: x + 1").bits("L0", "L1 f2")},
		{"bits-for-a-system", wrong, "GF(p) itself", field("7").system("x", "x + 1, x^2 - x").bits("f0", "f1")},
	}
}

func circuitScenarios() []scenario {
	// The output x says whether the input y is 0, by its inverse z. Their copies are u and w, and s is for x - u.
	isZero := func(p string) *draft { return field(p).circuit(3, 1, 1, "y, z, 1 - x, y, x, 0") }
	byCases := func(d *draft) *draft {
		return d.invert("y").branch("L0", "y, y*t - 1").
			combine("f0: s, f1: -s, L1: s*w - s*z, f4: -1").close("L2").
			combine("f2: s*t, f3: -s*t, L1: s*u - s*x, f4: -1").close("L2").derived("L1")
	}
	loose := func() *draft { return field("5").circuit(3, 1, 1, "y, z, 1 - x").claim(format.NotUnique, "") }
	return []scenario{
		{"circuit-unique", verified, "", byCases(isZero("5"))},
		{"circuit-unique-large", verified, "", byCases(isZero(mersenne))},
		{"circuit-without-outputs", verified, "", field("5").circuit(1, 0, 0, "").combine("f0: -1").derived("L0")},
		{"circuit-with-its-input-free", wrong, "fail to cancel",
			byCases(field("5").circuit(3, 1, 0, "y, z, 1 - x, y, x, 0"))},
		{"circuit-infeasible", wrong, "not for this kind", byCases(isZero("5").claim(format.Infeasible, ""))},
		{"circuit-not-unique", verified, "", loose().point("0, 1, 1").point("1, 1, 0")},
		{"circuit-witnesses-of-two-inputs", wrong, "differ in an input", loose().point("0, 1, 1").point("1, 0, 0")},
		{"circuit-witnesses-of-one-output", wrong, "same outputs", loose().point("1, 0, 1").point("1, 0, 2")},
		{"circuit-witness-off", wrong, "breaks constraint", loose().point("0, 1, 1").point("1, 1, 1")},
		{"circuit-one-witness", wrong, `"point"`, loose().point("0, 1, 1")},
		{"circuit-over-q", wrong, "finite field", over(q, nil).circuit(1, 0, 0, "")},
		{"circuit-too-few-wires", malformed, "than wires", field("5").circuit(1, 1, 1, "")},
		{"circuit-side-missing", malformed, "three sides", field("5").circuit(1, 1, 0, "x, x")},
		{"circuit-side-in-a-copy", malformed, "", field("5").circuit(1, 1, 0, "x, x, y")},
		{"invert-its-own-variable", wrong, "", isZero("5").invert("t")},
		{"invert-for-a-system", wrong, "GF(p) itself", field("5").system("x", "").invert("x")},
	}
}
