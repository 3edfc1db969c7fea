package spec

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"slices"
	"strings"

	"github.com/klauspost/compress/zstd"

	"github.com/nullcert/nullcert/format"
)

const (
	q = format.Q
	z = format.Z

	verified    = "verified"
	malformed   = format.Malformed
	wrong       = format.Wrong
	unsupported = format.Unsupported
	limit       = format.OverLimit
)

// A scenario is one vector. The reason is part of this verifier's message, so
// that a later check cannot stand in for a missing earlier one.
type scenario struct {
	name        string
	outcome     format.Class
	reason      string
	certificate interface{ bytes() []byte }
}

func scenarios() []scenario {
	all := slices.Concat(encodingScenarios(), problemScenarios(), ruleScenarios(), claimScenarios(),
		countingScenarios(), completionScenarios(), symmetricScenarios(), theoremScenarios(), sosDegreeScenarios(),
		largePrimeScenarios(), formulaScenarios(), circuitScenarios())
	return append(all, shapeScenarios(all)...)
}

// shapeScenarios gives each kind of record one more field, in a certificate that is otherwise valid.
func shapeScenarios(valid []scenario) (shapes []scenario) {
	// Each record, with a vector that has it.
	pairs := strings.Fields(`Q:example Z:reduce-boolean GF:combine-modulo-p
		system:example axiom:example graph:colouring constraints:clauses table:table clause:clauses parity:parities
		infeasible:example member:member nonmember:nonmember-by-point basis:basis count:count least-degree:least-degree
		combine:combine-stated orbit:orbit-of-repeated-axioms branch:branch close:branch
		define:define reduce:reduce forget:forget
		derived:example point:point assignment:colouring groebner:count functional:least-degree squares:nonnegative
		chromatic:chromatic order:chromatic affine:count-parities completion:completion matrices:completion
		symmetric:rename rename:rename generators:generators independent:generators
		relations:implies implies:implies counterexample:counterexample cone:implies-by-squares
		least-sos-degree:least-sos-degree GF-large:large-prime formula:formula-model number:formula-model
		product:formula-model circuit:circuit-unique fermat:fermat-non-residue invert:circuit-unique bits:bits-large`)
	for _, pair := range pairs {
		record, source, _ := strings.Cut(pair, ":")
		data := valid[slices.IndexFunc(valid, func(s scenario) bool { return s.name == source })].certificate.bytes()
		name := append([]byte{0x60 + byte(len(record))}, record...)
		data[bytes.Index(data, name)-1]++ // in the head of the array, so that the next record becomes that field
		shapes = append(shapes, scenario{"extra-field-in-" + strings.ToLower(record), malformed, "fields", raw(data)})
	}
	return shapes
}

// example is the certificate that examples.md takes apart.
func example() *draft {
	return system(q, "x y", "x*y - 1, 2*x").combine("f0: -1, f1: y/2").derived("L0")
}

func zstded(data []byte) raw {
	encoder, _ := zstd.NewWriter(nil)
	return encoder.EncodeAll(data, nil)
}

// skippable returns a zstd frame that holds no content. There are 16 kinds.
func skippable(kind byte, data string) raw {
	return append(raw{0x50 + kind, 0x2a, 0x4d, 0x18, byte(len(data)), 0, 0, 0}, data...)
}

// naming returns a zstd frame that names a dictionary, and holds under 256 bytes as they are.
func naming(dictionary byte, data []byte) raw {
	header := raw{0x28, 0xb5, 0x2f, 0xfd, 0x21, dictionary, byte(len(data))}
	lastBlock := raw{byte(len(data)<<3 | 1), byte(len(data) >> 5), 0}
	return slices.Concat(header, lastBlock, data)
}

func gzipped(data []byte) raw {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	w.Write(data)
	w.Close()
	return out.Bytes()
}

// powers returns x + x^2 + … + x^n.
func powers(n int) string {
	terms := make([]string, n)
	for i := range terms {
		terms[i] = fmt.Sprint("x^", i+1)
	}
	return strings.Join(terms, " + ")
}

func encodingScenarios() []scenario {
	good := example().bytes()
	dense := func(second string) *draft { return system(7, "x", powers(63)+" + 1, "+second) }
	row := "\x58\x41\x01\x00" + strings.Repeat("\x01", 62) + "\x00"
	_, list, _ := strings.Cut(string(system(7, "x", powers(62)).bytes()), "axiom")
	list, _, _ = strings.Cut(list, "\x81\x6ainfeasible")
	return []scenario{
		{"example", verified, "", example()},
		{"zstd", verified, "", zstded(good)},
		{"gzip", verified, "", gzipped(good)},
		{"rows", verified, "", dense(powers(63)).combine("f0: 1, f1: -1").derived("L0")},
		{"row-with-denominator", verified, "",
			system(q, "x", powers(64)+", ("+powers(33)+")/3").member(powers(33)).combine("f1: 3").derived("L0")},
		{"half-a-frame-is-a-list", verified, "", dense(powers(32)).member(powers(32)).derived("f1")},
		{"list-outside-the-frame", verified, "",
			dense("x^64 + " + powers(40)).member("x^64 + " + powers(40)).derived("f1")},
		{"second-frame", verified, "",
			system(q, "x y", powers(64)+", y*("+powers(64)+")").member("0").combine("f0: y, f1: -1").derived("L0")},
		{"row-without-its-leading-terms", verified, "",
			dense(powers(40) + " + 1, " + powers(40)).leastDegree(40).combine("f1: 1, f2: -1").derived("L0").
				functional("1")},
		{"largest-prime", verified, "",
			system(1<<63-25, "x", "x - 3, x + 2").combine("f1: 1/5, f0: -1/5").derived("L0")},
		{"huge-coefficients", verified, "",
			system(q, "x", "2^200*x - 1, x").combine("f1: 2^200, f0: -1").derived("L0")},
		{"coefficients-at-the-word-size", verified, "",
			system(z, "x", "2^63*x, (2^63 - 1)*x, x + 1").combine("f0: -1, f1: 1, f2: 1").derived("L0")},
		{"huge-negative-coefficient", verified, "", system(q, "", "-2^70").combine("f0: -1/2^70").derived("L0")},
		{"product-would-wrap", wrong, "fail to cancel",
			system(z, "", "1, 2^32").combine("f0: 1, f1: 2^32").derived("L0")},
		{"sum-would-wrap", wrong, "fail to cancel",
			system(z, "", "1, 2^30").combine("f0: 1" + strings.Repeat(", f1: 2^29", 32)).derived("L0")},
		{"coefficient-would-wrap", wrong, "fail to cancel",
			system(z, "", "1, 2^64").combine("f0: 1, f1: 1").derived("L0")},
		{"empty-file", malformed, "ends too soon", raw{}},
		{"not-a-certificate", malformed, "not a nullcert", raw("p edge 3 1\ne 1 3\n")},
		{"cut-before-the-end", malformed, "ends too soon", raw(good[:len(good)-5])},
		{"cut-inside-the-end", malformed, "ends too soon", raw(good[:len(good)-1])},
		{"trailing-byte", malformed, "bytes follow", raw(append(slices.Clone(good), 0))},
		{"two-certificates", malformed, "bytes follow", raw(slices.Concat(good, good))},
		{"zstd-cut", malformed, "ends too soon", zstded(good)[:len(zstded(good))-1]},
		{"zstd-trailing-byte", malformed, "", append(zstded(good), 0)},
		{"zstd-in-two-frames", verified, "", slices.Concat(zstded(good[:20]), zstded(good[20:]))},
		{"zstd-then-gzip", malformed, "decompress", slices.Concat(zstded(good[:20]), gzipped(good[20:]))},
		{"zstd-inside-zstd", malformed, "not a nullcert", zstded(zstded(good))},
		{"zstd-skippable-first", verified, "", slices.Concat(skippable(0, "size"), zstded(good))},
		{"zstd-skippable-between", verified, "",
			slices.Concat(skippable(15, ""), zstded(good[:20]), skippable(7, "note"), zstded(good[20:]))},
		{"zstd-skippable-alone", malformed, "ends too soon", skippable(0, string(good))},
		{"zstd-skippable-cut", malformed, "ends too soon", slices.Concat(zstded(good), skippable(0, "note")[:10])},
		{"zstd-skippable-then-plain", malformed, "decompress", slices.Concat(skippable(0, ""), good)},
		{"zstd-skippable-then-gzip", malformed, "decompress", slices.Concat(skippable(0, ""), gzipped(good))},
		{"zstd-skippable-of-no-kind", malformed, "not a nullcert", slices.Concat(skippable(16, ""), zstded(good))},
		{"zstd-dictionary", unsupported, "dictionary", naming(7, good)},
		{"zstd-dictionary-later", unsupported, "dictionary", slices.Concat(zstded(good[:20]), naming(7, good[20:]))},
		{"zstd-dictionary-zero", verified, "", naming(0, good)},
		{"gzip-then-skippable", malformed, "", slices.Concat(gzipped(good), skippable(0, "note"))},
		{"gzip-in-two-members", verified, "", slices.Concat(gzipped(good[:20]), gzipped(good[20:]))},
		{"gzip-cut", malformed, "ends too soon", gzipped(good)[:len(gzipped(good))-1]},
		{"gzip-trailing-byte", malformed, "", append(gzipped(good), 0)},
		{"version-2", unsupported, "version 2", example().patched("nullcert\x01", "nullcert\x02")},
		{"unknown-ring", unsupported, "ring", example().patched("\x61Q", "\x61R")},
		{"unknown-problem", unsupported, "problem", example().patched("system", "matrix")},
		{"unknown-claim", unsupported, "claim", example().patched("infeasible", "Infeasible")},
		{"unknown-rule", unsupported, "rule", example().patched("combine", "radical")},
		{"unknown-order", unsupported, "order", system(q, "x", "x").basis("weighted", "x").derived("f0")},
		{"unknown-constraint", unsupported, "constraint",
			constraints(q, "x", boolean, format.Clause{1}).patched("clause", "global")},
		{"long-head", malformed, "shortest form", example().patched("nullcert\x01", "nullcert\x18\x01")},
		{"long-head-of-two-bytes", malformed, "shortest form", system(251, "", "").patched("\x18\xfb", "\x19\x00\xfb")},
		{"head-of-64-bits", malformed, "2^63",
			system(2, "", "").patched("GF\x02", "GF\x1b\xff\xff\xff\xff\xff\xff\xff\xc5")},
		{"indefinite-array", malformed, "expected an array", example().patched("\x81\x63end", "\x9f\x63end\xff")},
		{"tagged-item", malformed, "expected an unsigned", example().patched("nullcert\x01", "nullcert\xc0\x01")},
		{"text-for-bytes", malformed, "expected a byte string", system(q, "x", "0").patched("\x41\x00", "\x61\x00")},
		{"empty-record", malformed, "is empty", example().patched("\x81\x63end", "\x80\x63end")},
		{"extra-field", malformed, "fields", example().patched("\x81\x63end", "\x82\x63end\x00")},
		{"missing-field", malformed, "fields", example().patched("\x82\x67combine", "\x81\x67combine")},
		{"summand-of-three", malformed, "not a pair", example().patched("combine\x82\x82", "combine\x82\x83")},
		{"name-not-utf8", malformed, "UTF-8", example().patched("\x61x", "\x61\xff")},
		{"name-repeated", malformed, "repeated", example().patched("\x61y", "\x61x")},
		{"name-empty", malformed, "empty", example().patched("\x61y", "\x60")},
		{"index-too-large", malformed, "2^31", graph(2, 1<<31, 3, "")},
		{"axiom-missing", malformed, "expected an axiom", example().patched("\x61y\x02", "\x61y\x03")},
		{"composite-characteristic", malformed, "not a prime", system(15, "x", "x")},
		{"characteristic-one", malformed, "not a prime", system(2, "", "").patched("GF\x02", "GF\x01")},
		{"reference-negative", malformed, "reference", example().patched("derived\x81\x01", "derived\x81\x03")},
		{"reference-wraps", malformed, "reference", system(q, "", "1").derived("f4294967296")},
		{"varint-padded", malformed, "varint", packed(q, "\x80\x00")},
		{"varint-cut", malformed, "varint", packed(q, "\x02\x80")},
		{"varint-too-large", malformed, "varint", packed(q, "\x02\x01\x80\x80\x80\x80\x80\x80\x80\x80\x40\x02\x01")},
		{"polynomial-cut", malformed, "ends too soon", packed(7, "\x02\x00")},
		{"polynomial-left-over", malformed, "left over", packed(7, "\x02\x00\x01\x01")},
		{"variable-negative", malformed, "out of range", packed(q, "\x02\x01\x02\x02\x01")},
		{"variable-wraps", malformed, "out of range", packed(q, "\x02\x01\x80\x80\x80\x80\x40\x02\x01")},
		{"variable-undeclared", malformed, "undeclared", system(q, "x", "y")},
		{"variable-repeated", malformed, "do not ascend", packed(q, "\x02\x02\x00\x00\x02\x01")},
		{"exponent-of-31-bits", malformed, "out of range", packed(q, "\x02\x01\x01\xfe\xff\xff\xff\x07\x02\x01")},
		{"exponent-of-63-bits", malformed, "varint",
			packed(q, "\x02\x01\x01\xfe\xff\xff\xff\xff\xff\xff\xff\x7f\x02\x01")},
		{"monomial-repeated", malformed, "do not descend", packed(2, "\x04\x01\x00\x01\x00\x01\x01")},
		{"monomials-ascend", malformed, "do not descend", packed(2, "\x04\x00\x01\x00\x01\x01")},
		{"coefficient-zero", malformed, "is zero", packed(7, "\x02\x00\x00")},
		{"coefficient-is-the-prime", malformed, "not below", packed(7, "\x02\x00\x07")},
		{"integer-padded", malformed, "padded", packed(q, "\x02\x00\x04\x00\x01")},
		{"integer-negative-zero", malformed, "negative zero", packed(q, "\x02\x00\x01")},
		{"denominator-one", malformed, "below 2", packed(q, "\x02\x00\x02\x01\x02\x01")},
		{"denominator-negative", malformed, "below 2", packed(q, "\x02\x00\x02\x01\x03\x02")},
		{"denominator-not-lowest", malformed, "lowest terms", packed(q, "\x02\x00\x02\x02\x02\x04")},
		{"denominator-over-z", malformed, "left over", packed(z, "\x02\x00\x02\x01\x02\x02")},
		{"denominator-then-more", malformed, "left over", packed(q, "\x02\x00\x02\x01\x02\x02\x00")},
		{"row-without-frame", malformed, "no frame", packed(7, "\x01")},
		{"row-half-empty", malformed, "half",
			dense(powers(62)).patched(row, "\x58\x41\x01"+strings.Repeat("\x01\x00", 32))},
		{"row-with-odd-head", malformed, "no frame", dense(powers(62)).patched("\x58\x41\x01", "\x58\x41\x03")},
		{"list-that-fits-the-frame", malformed, "not written as a row", dense(powers(62)).patched(row, list)},
		{"count-padded", malformed, "padded", system(q, "", "").count(1).patched("count\x41\x01", "count\x42\x00\x01")},
		{"member-without-target", malformed, "no target", system(q, "", "").member("").derived("")},
	}
}

func problemScenarios() []scenario {
	table := func(scope []int, tuples ...[]int) format.Table { return format.Table{Scope: scope, Tuples: tuples} }
	odd := format.Parity{Scope: []int{0}, Odd: true}
	even := format.Parity{Scope: []int{0}}
	triangle := func(ring format.Ring) *draft {
		return graph(ring, 3, 2, "01 02 12").combine("f0: -1, f3: x/2, f4: x/2, f5: -x/2").derived("L0")
	}
	return []scenario{
		{"zero-axioms-keep-their-numbers", verified, "",
			system(q, "x", "0, 0, x, x + 1").combine("f3: 1, f2: -1").derived("L0")},
		{"two-over-q", verified, "", system(q, "", "2").combine("f0: 1/2").derived("L0")},
		{"two-over-gf2", verified, "", system(2, "", "2").feasible().point("")},
		{"two-over-z", wrong, "fail to cancel", system(z, "", "2").derived("f0")},
		{"axiom-zero-and-no-variables", wrong, "fail to cancel", system(q, "", "0").combine("f0: 1").derived("L0")},
		{"repeated-monomial-cancels", verified, "", system(2, "x", "x + x, x + 1").feasible().point("1")},
		{"fraction", verified, "", system(q, "x", "x/2 - 1, x - 2").feasible().point("2")},
		{"coefficient-would-be-clamped", verified, "", system(7, "x", "2^64*x - 1").feasible().point("4")},
		{"graph-without-vertices", verified, "", graph(q, 0, 3, "").feasible().assign()},
		{"graph-triangle", verified, "", triangle(q)},
		{"graph-one-colour", verified, "", graph(2, 2, 1, "01").derived("f2")},
		{"graph-edge-axiom", verified, "", graph(2, 3, 3, "02").member("x^2 + x*z + z^2, y^3 - 1").derived("f3 f1")},
		{"graph-characteristic-divides-k", wrong, "cannot be encoded", graph(3, 1, 3, "").feasible().assign(0)},
		{"graph-over-z", wrong, "cannot be encoded", graph(z, 2, 1, "01").derived("f2")},
		{"graph-without-colours", malformed, "no colours", graph(q, 1, 0, "")},
		{"graph-edge-outside", malformed, "outside the graph", graph(2, 2, 3, "02")},
		{"clauses", verified, "",
			constraints(q, "x", boolean, format.Clause{1}, format.Clause{-1}).combine("f3: 1, f4: 1, f1: -1").
				derived("L0")},
		{"clause-empty", verified, "", constraints(q, "", boolean, format.Clause{}).derived("f0")},
		{"parities", verified, "", constraints(q, "x", boolean, odd, even).combine("f3: 1/2, f4: -1/2").derived("L0")},
		{"parities-over-gf2", verified, "",
			constraints(2, "x", boolean, odd, even).member("x + 1, x").derived("f3 f4")},
		{"sign-axiom", verified, "",
			constraints(q, "x", boolean, odd).member("x - 1").combine("f2: 1/2, f3: -1/2").derived("L0")},
		{"table", verified, "", constraints(q, "x y", []int64{-1, 0, 2}, table([]int{1, 0}, []int{0, 2})).
			member("1 - y*(y - 2)/3*(x + 1)*x/6, (x + 1)*x*(x - 2)").derived("f2 f0")},
		{"table-empty", verified, "", constraints(q, "x", []int64{5}, table([]int{0})).derived("f1")},
		{"table-tuple-repeated", malformed, "do not ascend",
			constraints(q, "x", []int64{5}, table([]int{0}, []int{0}, []int{0})).combine("f1: -1").derived("L0")},
		{"table-tuple-short", malformed, "as long as", constraints(q, "x", boolean, table([]int{0}, []int{}))},
		{"table-value-outside", malformed, "out of range", constraints(q, "x", boolean, table([]int{0}, []int{2}))},
		{"table-variable-outside", malformed, "out of range", constraints(q, "x", boolean, table([]int{1}))},
		{"clause-literal-zero", malformed, "literal", constraints(q, "x", boolean, format.Clause{0})},
		{"clause-literal-outside", malformed, "literal", constraints(q, "x", boolean, format.Clause{-2})},
		{"clause-literal-too-high", malformed, "literal", constraints(q, "x", boolean, format.Clause{2})},
		{"clause-over-signs", malformed, "needs the domain", constraints(q, "x", []int64{-1, 1}, format.Clause{1})},
		{"clause-over-zero-and-two", malformed, "needs the domain",
			constraints(q, "x", []int64{0, 2}, format.Clause{1})},
		{"clause-not-boolean", malformed, "needs the domain", constraints(q, "x", []int64{1, 2}, format.Clause{1})},
		{"parity-not-boolean", malformed, "needs the domain", constraints(q, "x", []int64{0, 1, 2}, odd)},
		{"parity-two", malformed, "neither 0 nor 1",
			constraints(q, "x", boolean, odd).patched("parity\x81\x00\x01", "parity\x81\x00\x02")},
		{"domain-empty", malformed, "is empty", constraints(q, "x", nil)},
		{"domain-repeats", malformed, "does not ascend", constraints(q, "x", []int64{1, 1})},
		{"domain-collapses", wrong, "cannot be encoded", constraints(2, "x", []int64{0, 2}).feasible().assign(0)},
		{"constraints-over-z", wrong, "cannot be encoded", constraints(z, "x", boolean).feasible().assign(0)},
	}
}
