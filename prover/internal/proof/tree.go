package proof

import (
	"context"
	"sync/atomic"

	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Tree is one thread's place in a search by cases.
//
// Threads take later cases ahead of time. A case depends only on the path to it
// and outcomes are read in order, so the proof is the same with any number of
// threads.
type Tree struct {
	root   *run.Run        // of the whole search
	own    *run.Run        // of this thread, once it has been asked for
	wanted context.Context // ends when this thread's outcome is no longer wanted
	idle   *atomic.Int32   // how many threads the search may yet borrow
	depth  int
}

// NewTree returns the root of a search that uses all the run's threads.
func NewTree(r *run.Run) *Tree {
	t := Alone(r)
	t.idle.Store(int32(r.Threads() - 1))
	return t
}

// Alone returns the root of a search that stays on one thread.
func Alone(r *run.Run) *Tree {
	return &Tree{root: r, own: r, wanted: context.Background(), idle: new(atomic.Int32)}
}

// Stopped reports whether the outcome of this thread's search is no longer wanted.
func (t *Tree) Stopped() bool { return t.wanted.Err() != nil }

// Run returns the run of the search, but one that is also cancelled once this thread has
// Stopped. That never happens to a thread whose outcome is used, so its facts may keep the run.
func (t *Tree) Run() *run.Run {
	if t.own == nil {
		t.own = t.root.Narrowed(t.wanted)
	}
	return t.own
}

func (t *Tree) borrowThread() bool {
	n := t.idle.Load()
	return n > 0 && t.idle.CompareAndSwap(n, n-1)
}

// An errand is the search of a case on a borrowed thread.
type errand[S any] struct {
	idle    *atomic.Int32
	stop    context.CancelFunc
	done    chan struct{}
	used    bool
	outcome Outcome[S]
	err     error
}

func startErrand[S any](t *Tree, search func(*Tree) Outcome[S]) *errand[S] {
	wanted, stop := context.WithCancel(t.wanted)
	below := &Tree{root: t.root, wanted: wanted, idle: t.idle, depth: t.depth + 1}
	e := &errand[S]{idle: t.idle, stop: stop, done: make(chan struct{})}
	go func() {
		e.err = run.Catch(func() { e.outcome = search(below) })
		e.idle.Add(1)
		close(e.done)
	}()
	return e
}

// wait returns the outcome, or unwinds as the search did.
func (e *errand[S]) wait() Outcome[S] {
	e.idle.Add(1) // while this thread waits, another may run
	<-e.done
	e.idle.Add(-1)
	e.used = true
	fault.Check(e.err)
	return e.outcome
}

// dismiss stops a search whose outcome has not been used, and waits until it has ended.
func (e *errand[S]) dismiss() {
	if !e.used {
		e.stop()
		<-e.done
	}
}
