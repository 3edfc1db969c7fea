package run

import (
	"cmp"
	"sync"
	"sync/atomic"

	"github.com/nullcert/nullcert/format/fault"
)

// Parallel calls work for each of so many workers at once, and waits for them all.
// If any unwinds, it then unwinds with the error of the first that did.
func Parallel(workers int, work func(worker int)) {
	if workers == 1 {
		work(0)
		return
	}
	errs := make([]error, workers)
	guarded := func(worker int) {
		errs[worker] = Catch(func() { work(worker) })
	}
	var others sync.WaitGroup
	for worker := 1; worker < workers; worker++ {
		others.Go(func() { guarded(worker) })
	}
	guarded(0)
	others.Wait()
	fault.Check(cmp.Or(errs...))
}

// Share calls work for each of so many jobs, on at most so many workers. They take the jobs in order.
func Share(workers, jobs int, work func(worker, job int)) {
	var taken atomic.Int64
	Parallel(max(min(workers, jobs), 1), func(worker int) {
		for job := int(taken.Add(1)) - 1; job < jobs; job = int(taken.Add(1)) - 1 {
			work(worker, job)
		}
	})
}
