package spec

import (
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
)

// changes returns copies of a value that each differ from it in one element: a
// number is one off, a truth is negated, or an item is dropped, doubled or moved.
func changes(v reflect.Value) (copies []reflect.Value) {
	add := func(x any) { copies = append(copies, reflect.ValueOf(x).Convert(v.Type())) }
	switch x := v.Interface().(type) {
	case *big.Int:
		if x != nil {
			add(new(big.Int).Add(x, big.NewInt(1)))
			add((*big.Int)(nil))
		}
		return copies
	case format.Ref:
		add(x ^ 1)
		add(x + 2)
		add(x - 2)
		return copies
	case format.Ring:
		for _, ring := range []format.Ring{q, z, 2, 3} {
			add(ring)
		}
		return copies
	case format.Order:
		for _, order := range []format.Order{format.Lex, format.Grlex, format.Grevlex, "lex/01"} {
			add(order)
		}
		return copies
	case format.Sign:
		for _, sign := range []format.Sign{format.Zero, format.Nonzero, format.Weak, format.Strict} {
			add(sign)
		}
		return copies
	case format.Operation:
		for _, operation := range []format.Operation{format.Sum, format.Product, format.Not, format.Equal} {
			add(operation)
		}
		return copies
	case format.Poly:
		return polyChanges(x)
	}
	switch v.Kind() {
	case reflect.Bool:
		add(!v.Bool())
	case reflect.Int, reflect.Int64, reflect.Uint32:
		n := v.Convert(reflect.TypeFor[int64]()).Int()
		add(n + 1)
		add(n - 1)
	case reflect.Interface, reflect.Pointer:
		for _, changed := range inner(v) {
			if v.Kind() == reflect.Pointer {
				changed = pointerTo(changed)
			}
			copies = append(copies, changed)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			for _, field := range changes(v.Field(i)) {
				copies = append(copies, pointerTo(v).Elem())
				copies[len(copies)-1].Field(i).Set(field)
			}
		}
	case reflect.Slice:
		for i := range v.Len() {
			replace := func(end int, items ...reflect.Value) {
				head := reflect.AppendSlice(reflect.Zero(v.Type()), v.Slice(0, i))
				copies = append(copies, reflect.AppendSlice(reflect.Append(head, items...), v.Slice(end, v.Len())))
			}
			replace(i + 1)
			replace(i, v.Index(i))
			if i+1 < v.Len() {
				replace(i+2, v.Index(i+1), v.Index(i))
			}
			for _, item := range changes(v.Index(i)) {
				replace(i+1, item)
			}
		}
	}
	return copies
}

func inner(v reflect.Value) []reflect.Value {
	if v.IsNil() {
		return nil
	}
	return changes(v.Elem())
}

func pointerTo(v reflect.Value) reflect.Value {
	p := reflect.New(v.Type())
	p.Elem().Set(v)
	return p
}

func changesOf[T any](value T) (copies []T) {
	for _, changed := range changes(reflect.ValueOf(value)) {
		copies = append(copies, changed.Interface().(T))
	}
	return copies
}

// polyChanges keeps one coefficient for each monomial.
func polyChanges(p format.Poly) (copies []reflect.Value) {
	add := func(i int, ms []format.Monomial, cs []format.Int, denominator *big.Int) {
		copies = append(copies, reflect.ValueOf(format.Poly{
			Monomials:    slices.Concat(p.Monomials[:i], ms, p.Monomials[i+1:]),
			Coefficients: slices.Concat(p.Coefficients[:i], cs, p.Coefficients[i+1:]),
			Denominator:  denominator,
		}))
	}
	for i, c := range p.Coefficients {
		m := p.Monomials[i : i+1]
		add(i, nil, nil, p.Denominator)
		add(i, m, []format.Int{format.NewInt(new(big.Int).Neg(c.BigInt()))}, p.Denominator)
		add(i, m, []format.Int{format.NewInt(new(big.Int).Add(c.BigInt(), big.NewInt(1)))}, p.Denominator)
		for _, changed := range changesOf(m[0]) {
			add(i, []format.Monomial{changed}, []format.Int{c}, p.Denominator)
		}
	}
	for _, denominator := range append(changesOf(p.Denominator), big.NewInt(2)) {
		p.Denominator = denominator
		copies = append(copies, reflect.ValueOf(p))
	}
	return copies
}

// canEncode reports whether a statement has each number that its records need.
func canEncode(s format.Statement) bool {
	lacksValue := func(n format.Node) bool { return n.Operation == format.Number && n.Value == nil }
	if f, ok := s.Problem.(*format.Formula); ok && slices.ContainsFunc(f.Nodes, lacksValue) {
		return false
	}
	return s.Ring == format.LargePrime == (s.Modulus != nil)
}

// mutants returns the small valid vectors, each with one element changed in every way.
func mutants() (all [][]byte) {
	const longest = 300 // bytes
	seen := map[string]bool{}
	add := func(d *draft) {
		data := d.bytes()
		if !seen[string(data)] {
			seen[string(data)] = true
			all = append(all, data)
		}
	}
	for _, s := range scenarios() {
		d, ok := s.certificate.(*draft)
		if !ok || s.outcome != verified || len(d.bytes()) >= longest {
			continue
		}
		seen[string(d.bytes())] = true
		for _, statement := range changesOf(d.Statement) {
			if canEncode(statement) {
				add(&draft{statement, d.steps})
			}
		}
		for _, steps := range changesOf(d.steps) {
			add(&draft{d.Statement, steps})
		}
	}
	return all
}

// Some changes leave a proof valid, as does doubling an axiom that it never cites.
func TestMutantsProveNothingFalse(t *testing.T) {
	all := mutants()
	passed := 0
	for _, data := range all {
		if requireSound(t, data) {
			passed++
		}
	}
	if len(all) < 5000 || passed > len(all)/5 {
		t.Errorf("%d of %d mutants are verified", passed, len(all))
	}
	t.Logf("%d of %d mutants are verified", passed, len(all))
}

func TestSecondCheckerAgreesOnMutants(t *testing.T) {
	folder := t.TempDir()
	var files []string
	var outcomes []format.Class
	for i, data := range sample(mutants(), 10) {
		class, _ := outcome(t, data, tight)
		if class == limit { // the second checker has no limit on time
			continue
		}
		file := filepath.Join(folder, fmt.Sprint(i))
		if err := os.WriteFile(file, data, 0o666); err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
		outcomes = append(outcomes, class)
	}
	for i, line := range secondChecker(t, files) {
		if line[1] != string(outcomes[i]) {
			data, _ := os.ReadFile(files[i])
			t.Errorf("%q is %s, but the second checker says %v", data, outcomes[i], line[1:])
		}
	}
}
