package pivots

import (
	"cmp"
	"iter"
	"math/bits"
	"sync"
	"sync/atomic"

	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
)

// A team is what its workers share. What a job does, and is charged, does not depend on which takes it.
type team struct {
	algebra *algebra.Algebra
	mutex   sync.Mutex // over the algebra
	pivots  []*Row
	jobs    [][]*Dividend // those that are reduced side by side
	taken   atomic.Int64  // how many of the jobs are
}

func (t *team) run(workers int) {
	errs := make([]error, workers)
	var group sync.WaitGroup
	for i := 1; i < workers; i++ {
		group.Go(func() { errs[i] = t.work() })
	}
	errs[0] = t.work()
	group.Wait()
	fault.Check(cmp.Or(errs...))
	t.algebra.Poll()
}

// work takes jobs until none is left, or a limit is met.
func (t *team) work() (err error) {
	defer fault.Catch(&err)
	w := newWorker(t)
	for i := int(t.taken.Add(1)) - 1; i < len(t.jobs); i = int(t.taken.Add(1)) - 1 {
		vanish := w.divide(t.jobs[i])
		for _, d := range t.jobs[i] {
			d.Vanishes = vanish
		}
		if !vanish {
			w.spend(len(t.pivots))
			w.report()
			w = newWorker(t)
		}
	}
	w.report()
	return nil
}

// A worker holds what is left of the dividends of one job, each times some number other than 0.
type worker struct {
	team       *team
	rest       vectors
	marks      []uint64 // a bit for each column in which the rest may not be 0
	unreported int      // work
}

// Vectors have a number for each dividend of a job and each column. At first all are 0.
// Where they decline to do something, they are of no more use.
type vectors interface {
	// load makes one of them, which must be 0, a dividend.
	load(place int, d *Dividend) (ok bool)
	areZero(column int) bool
	// cancel takes each to a multiple of itself other than 0, plus the multiple of a pivot that
	// makes it 0 at the lead of that.
	cancel(pivot *Row) (ok bool)
}

func newWorker(t *team) *worker {
	columns := len(t.pivots)
	w := &worker{team: t, marks: make([]uint64, columns/64+1)}
	if p := t.algebra.Ring(); p > 0 {
		w.rest = &residues{worker: w, p: uint64(p), sums: make([][lanes]uint64, columns)}
	} else {
		w.rest = &integers{worker: w, columns: columns}
	}
	return w
}

// wordsPerUnit is how many words of marks are looked at for a unit of work.
const wordsPerUnit = 16

// divide reports whether the pivots take all dividends of a job to 0. Unless they do, the worker is of no more use.
func (w *worker) divide(job []*Dividend) bool {
	w.spend(len(w.marks) / wordsPerUnit)
	for place, d := range job {
		if !w.rest.load(place, d) {
			return false
		}
	}
	for index := range w.marks {
		for w.marks[index] != 0 {
			column := 64*index + bits.TrailingZeros64(w.marks[index])
			pivot := w.team.pivots[column]
			if !w.rest.areZero(column) && (pivot == nil || !w.rest.cancel(pivot)) {
				return false
			}
			w.marks[index] &^= 1 << (column % 64)
			w.unreported++
		}
	}
	return true
}

// mark must be called for each row that is added to the rest.
func (w *worker) mark(r *Row) {
	w.spend(2 + len(r.support)/8)
	for _, s := range r.support {
		w.marks[s.index] |= s.bits
	}
}

// marked yields the columns that are.
func (w *worker) marked() iter.Seq[int] {
	return func(yield func(int) bool) {
		w.spend(len(w.marks) / wordsPerUnit)
		for index, word := range w.marks {
			for ; word != 0; word &= word - 1 {
				if !yield(64*index + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// spend is Algebra.Spend for a worker, which passes its work on about every millisecond.
func (w *worker) spend(work int) {
	w.unreported += work
	if w.unreported >= 1<<16 {
		w.report()
	}
}

func (w *worker) report() {
	w.team.mutex.Lock()
	defer w.team.mutex.Unlock()
	w.team.algebra.Spend(w.unreported)
	w.unreported = 0
}
