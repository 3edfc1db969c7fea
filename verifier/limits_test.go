package verifier

import (
	"bytes"
	"context"
	"errors"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/klauspost/compress/zstd"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
)

func term(c int64, variables ...uint32) format.Poly {
	var m format.Monomial
	for _, v := range variables {
		m = append(m, format.Power{Variable: v, Exponent: 1})
	}
	return format.Poly{Monomials: []format.Monomial{m}, Coefficients: []format.Int{{Small: c}}}
}

func times(multiplier format.Poly, ref format.Ref) format.Combine {
	return format.Combine{Summands: []format.Summand{{Ref: ref, Multiplier: multiplier}}}
}

// unit is the claim that the system {1} in so many variables is infeasible.
func unit(variables int) *format.Statement {
	return &format.Statement{Problem: &format.System{Variables: strings.Split("abcdefghijklmnopqrstuvwxyz"[:variables], ""), Axioms: format.PolyList{term(1)}},
		Claim: format.Claim{Name: format.Infeasible}}
}

func certificate(s *format.Statement, steps ...format.Step) []byte {
	var out bytes.Buffer
	encode.Certificate(&out, s, steps...)
	return out.Bytes()
}

func repeat(n int, step func(i int) format.Step) (steps []format.Step) {
	for i := range n {
		steps = append(steps, step(i))
	}
	return steps
}

func TestSmallFilesThatAskForMuch(t *testing.T) {
	graph := func(vertices, colors int) *format.Statement {
		return &format.Statement{Problem: &format.Graph{Vertices: vertices, Colors: colors, Edges: []format.Edge{{U: 0, V: 1}}}, Claim: format.Claim{Name: format.Infeasible}}
	}
	huge := format.Poly{Monomials: []format.Monomial{{{Variable: 0, Exponent: format.MaxIndex}}}, Coefficients: []format.Int{{Small: 1}}}
	cycle, swap := make([]int, 26), make([]int, 26)
	for v := range cycle {
		cycle[v], swap[v] = (v+1)%26, v
	}
	swap[0], swap[1] = 1, 0
	encoder, _ := zstd.NewWriter(nil)
	bomb := bytes.Replace(certificate(unit(0), format.Forget{}), []byte("\x82\x66forget\x80"), bytes.Repeat([]byte("\x82\x66forget\x80"), 1<<20), 1)
	limits := format.DefaultLimits()
	limits.Orbit, limits.Depth, limits.Work, limits.Bytes = 1<<12, 100, 1<<22, 1<<24
	for _, c := range []struct {
		limit string
		data  []byte
	}{
		{"max-terms", certificate(graph(format.MaxIndex, 3))},
		{"max-terms", certificate(graph(2, format.MaxIndex), format.Derived{format.Axiom(2)})},
		{"max-bits", certificate(&format.Statement{Problem: &format.System{Variables: []string{"x"}, Axioms: format.PolyList{huge}}, Claim: format.Claim{Name: format.Feasible}}, format.Point{term(3)})},
		{"max-orbit", certificate(unit(26), format.Orbit{Generators: [][]int{cycle, swap}, Combine: times(term(1, 0, 1, 2, 3, 4, 5, 6, 7), format.Axiom(0))})},
		{"max-depth", certificate(unit(0), repeat(101, func(int) format.Step { return format.Branch{Product: format.Axiom(0), Factors: []format.Poly{term(1)}} })...)},
		{"max-work", encoder.EncodeAll(bomb, nil)},
		{"max-bytes", encoder.EncodeAll(append([]byte(format.Magic+"\x01\x81\x7b\x01\x00\x00\x00\x00\x00\x00\x00"), make([]byte, 1<<25)...), nil)},
	} {
		if c.limit == "max-bits" {
			limits.Bits = 1 << 12
		}
		_, err := Check(t.Context(), bytes.NewReader(c.data), limits, Expect{})
		if cause, ok := errors.AsType[*format.Error](err); !ok || cause.Class != format.OverLimit || !strings.Contains(err.Error(), c.limit) || len(c.data) > 1<<13 {
			t.Errorf("%d bytes that should pass %s: %v", len(c.data), c.limit, err)
		}
	}
}

func TestErrorsFromOutsideAreNoVerdict(t *testing.T) {
	data, broken := certificate(unit(0), format.Derived{format.Axiom(0)}), errors.New("broken")
	for _, n := range []int{0, 20, len(data)} {
		if _, err := Check(t.Context(), io.MultiReader(bytes.NewReader(data[:n]), iotest.ErrReader(broken)), format.DefaultLimits(), Expect{}); err != broken {
			t.Errorf("a reader that breaks after %d bytes gives %v", n, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Check(ctx, bytes.NewReader(data), format.DefaultLimits(), Expect{}); err != context.Canceled {
		t.Errorf("a cancelled check gives %v", err)
	}
}

// heapWatcher notes the live heap at each megabyte read.
type heapWatcher struct {
	io.Reader
	read    int
	samples []uint64
}

func (w *heapWatcher) Read(p []byte) (int, error) {
	n, err := w.Reader.Read(p)
	if w.read += n; w.read>>20 > len(w.samples) {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		w.samples = append(w.samples, stats.HeapAlloc)
	}
	return n, err
}

// Each of the 2^17 leaves makes a lemma with a monomial that no other has.
func TestMemoryFollowsDepth(t *testing.T) {
	const depth = 17
	from, to := io.Pipe()
	go func() {
		w := encode.NewWriter(to)
		w.Statement(unit(depth))
		var grow func(path []uint32, level int)
		grow = func(path []uint32, level int) {
			if level == depth {
				w.Step(times(term(1, path...), format.Axiom(0)))
				return
			}
			w.Step(format.Branch{Product: format.Axiom(0), Factors: []format.Poly{term(1), term(1)}})
			for _, next := range [][]uint32{path, append(slices.Clip(path), uint32(level))} {
				grow(next, level+1)
				w.Step(format.Close{One: format.Axiom(0)})
			}
		}
		grow(nil, 0)
		w.Step(format.Derived{format.Lemma(0)})
		to.CloseWithError(w.Step(format.End{}))
	}()
	watcher := &heapWatcher{Reader: from}
	if _, err := Check(t.Context(), watcher, format.DefaultLimits(), Expect{}); err != nil || len(watcher.samples) < 6 {
		t.Fatalf("%v, after %d bytes", err, watcher.read)
	}
	if early, late := watcher.samples[2], watcher.samples[len(watcher.samples)-1]; late > early+2<<20 {
		t.Errorf("the heap grew: %v", watcher.samples)
	}
}
