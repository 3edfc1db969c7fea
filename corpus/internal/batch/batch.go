// Package batch runs the jobs of a manifest through nullprove and into an archive.
//
// The archive is all its state: a job is done if a listed record has its key.
// So a build that is stopped in any way resumes by being run again.
package batch

import (
	"context"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/nullcert/nullcert/corpus/internal/archive"
	"github.com/nullcert/nullcert/corpus/internal/manifest"
)

// A Status is where a job stands.
type Status string

// The statuses.
const (
	Pending Status = "pending"
	Built   Status = "built"
	GaveUp  Status = "gave-up" // at a limit
	Failed  Status = "failed"
)

// An Outcome is a job and where it stands.
type Outcome struct {
	Job    *manifest.Job `json:"-"`
	Name   string        `json:"name"`
	Status Status        `json:"status"`
	Digest string        `json:"certificate_sha256,omitempty"`
	Reason string        `json:"reason,omitempty"`
	Fresh  bool          `json:"fresh"` // it is this run's, and not an earlier one's
}

// Survey returns where each job stands in an archive. A job that gave up under
// other limits than its present ones is pending.
func Survey(a *archive.Archive, jobs []*manifest.Job) ([]Outcome, error) {
	listing, err := a.List(archive.Filter{})
	if err != nil {
		return nil, err
	}
	digests, failures := map[string]string{}, map[string]*archive.Failure{}
	for _, r := range listing.Records {
		digests[r.Job] = r.Digest
	}
	recorded, _ := a.Failures(archive.Filter{}) // a job whose failure is damaged is run again
	for _, f := range recorded {
		failures[f.Job] = f
	}
	outcomes := make([]Outcome, len(jobs))
	for i, j := range jobs {
		o := Outcome{Job: j, Name: j.Name, Status: Pending, Digest: digests[j.Job]}
		switch f := failures[j.Job]; {
		case o.Digest != "":
			o.Status = Built
		case f != nil && !f.GaveUp:
			o.Status, o.Reason = Failed, f.Reason
		case f != nil && f.Timeout == j.Timeout && f.MaxMemory == j.MaxMemory:
			o.Status, o.Reason = GaveUp, f.Reason
		}
		outcomes[i] = o
	}
	return outcomes, nil
}

// Due reports whether a build should run the job. An error may have been the
// machine's, so it is always worth another try; a limit would be met again.
func (o Outcome) Due(retry bool) bool { return o.Status != Built && (o.Status != GaveUp || retry) }

// A Builder runs jobs.
type Builder struct {
	Archive *archive.Archive
	Prover  Prover
	Workers int
	Retry   bool          // run again what gave up
	Report  func(Outcome) // told of each job once its outcome is on the disk; never called twice at once
}

// Run runs the jobs that are due, and updates their outcomes. It returns an error
// if it is interrupted or cannot write to the archive.
func (b *Builder) Run(ctx context.Context, outcomes []Outcome) error {
	group, running := errgroup.WithContext(ctx)
	group.SetLimit(b.Workers)
	var reporting sync.Mutex
	for i, o := range outcomes {
		if !o.Due(b.Retry) || running.Err() != nil {
			continue
		}
		group.Go(func() error {
			outcome, err := b.build(running, o.Job)
			if err != nil {
				return err
			}
			reporting.Lock()
			defer reporting.Unlock()
			outcomes[i] = outcome
			b.Report(outcome)
			return nil
		})
	}
	if err := group.Wait(); ctx.Err() == nil {
		return err
	}
	return context.Cause(ctx)
}
