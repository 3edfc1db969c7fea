package run

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
)

func TestACancelledRunSaysWhyAndWhere(t *testing.T) {
	ctx, cancel := context.WithCancelCause(t.Context())
	var heard []string
	r := New(ctx, Settings{Progress: func(doing string) { heard = append(heard, doing) }})
	bored := errors.New("bored")
	err := Catch(func() {
		r.Report("at step %d", 1)
		cancel(bored)
		r.Report("at step %d", 2)
	})
	if !errors.Is(err, context.Canceled) || !errors.Is(err, bored) || GaveUp(err) {
		t.Fatalf("the error is %v", err)
	}
	if err.Error() != "bored, while at step 1" || !slices.Equal(heard, []string{"at step 1"}) {
		t.Errorf("%q, after %q", err, heard)
	}
}

func TestRunsKeepTheirOwnLimits(t *testing.T) {
	small := New(t.Context(), Settings{Memory: 1 << 20})
	large := New(t.Context(), Settings{Memory: 1 << 30})
	for r, fits := range map[*Run]bool{small: false, large: true, nil: true} {
		err := Catch(func() { Table[int64](r, 1<<10, 1<<8) })
		if GaveUp(err) == fits {
			t.Errorf("with %d bytes: %v", r.Memory(), err)
		}
	}
}

func TestAPanicOfAWorkerIsABug(t *testing.T) {
	var finished atomic.Int32
	err := Catch(func() {
		Parallel(4, func(worker int) {
			_ = make([]int, 3)[worker]
			finished.Add(1)
		})
	})
	_, isBug := errors.AsType[*Bug](err)
	if !isBug || !strings.Contains(err.Error(), "run_test.go") || finished.Load() != 3 {
		t.Errorf("%d workers finished, and the error is %v", finished.Load(), err)
	}
}

func TestAnErrandIsDoneOrDismissed(t *testing.T) {
	for _, threads := range []int{1, 2} {
		r := New(t.Context(), Settings{Threads: threads})
		endless := r.Ahead(func(own *Run) {
			for {
				own.Poll()
			}
		})
		endless.Dismiss()
		failing := r.Ahead(func(*Run) { GiveUp("too hard") })
		if err := Catch(failing.Wait); !GaveUp(err) || r.Err() != nil {
			t.Errorf("on %d threads the error is %v, and the run's %v", threads, err, r.Err())
		}
		failing.Dismiss()
	}
}
