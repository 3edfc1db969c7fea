package run

import (
	"cmp"
	"context"

	"github.com/nullcert/nullcert/format/fault"
)

// Narrowed returns a run with the limits of r, to which it passes its reports on,
// and that also ends with a second context.
func (r *Run) Narrowed(second context.Context) *Run {
	inherited := "searching"
	if r != nil {
		inherited = r.Doing()
	}
	passOn := func(doing string) {
		if doing != inherited {
			r.Report("%s", doing)
		}
	}
	settings := Settings{Threads: r.Threads(), Memory: r.Memory(), Progress: passOn}
	narrow := New(either{r.Context(), second}, settings)
	narrow.Report("%s", inherited)
	return narrow
}

// either is a context whose Err, which is what a run polls, also heeds a second one.
// One that was derived from the first would have to be cancelled to be freed.
type either struct {
	context.Context
	second context.Context
}

func (e either) Err() error { return cmp.Or(e.Context.Err(), e.second.Err()) }

// An Errand is work that may turn out not to be wanted.
type Errand struct {
	work func() // nil once it has been started
	stop context.CancelFunc
	done chan struct{}
	err  error
}

// Ahead starts work on another thread, if the run has one, and else leaves it for Wait.
// The caller must Dismiss the errand in the end.
func (r *Run) Ahead(work func(*Run)) *Errand {
	wanted, stop := context.WithCancel(context.Background())
	own := r.Narrowed(wanted)
	e := &Errand{stop: stop, done: make(chan struct{})}
	e.work = func() {
		defer close(e.done)
		e.err = Catch(func() { work(own) })
	}
	if r.Threads() > 1 {
		go e.work()
		e.work = nil
	}
	return e
}

// Wait returns once the work is done, or unwinds as that did.
func (e *Errand) Wait() {
	if e.work != nil {
		e.work()
		e.work = nil
	}
	<-e.done
	fault.Check(e.err)
}

// Dismiss stops the work, and waits until it has ended.
func (e *Errand) Dismiss() {
	e.stop()
	if e.work == nil {
		<-e.done
	}
}
