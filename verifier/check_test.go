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
