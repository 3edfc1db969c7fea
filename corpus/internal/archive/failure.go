package archive

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"slices"
	"strings"
)

// A Failure says why a job of a manifest has no certificate.
type Failure struct {
	Label
	Ring      string `json:"ring"`    // empty if the manifest names none
	GaveUp    bool   `json:"gave_up"` // at a limit, and not for an error
	Reason    string `json:"reason"`
	Timeout   string `json:"timeout"`
	MaxMemory string `json:"max_memory"`
	Provenance
}

// Status returns "gave-up" or "failed".
func (f *Failure) Status() string {
	if f.GaveUp {
		return "gave-up"
	}
	return "failed"
}

func (f *Failure) fileName() string { return f.Job + ".json" }

func isFailureName(name string) bool {
	job, ok := strings.CutSuffix(name, ".json")
	return ok && isHex(job, digestLength)
}

// AddFailure records a failure, in place of any earlier one of its job. It sets the date.
func (a *Archive) AddFailure(f Failure) error {
	f.Label, f.Provenance = f.tidy(), f.stamped()
	return a.writeSealed("failures", &f)
}

// RemoveFailure forgets the failure of a job, if there is one.
func (a *Archive) RemoveFailure(job string) error {
	if err := os.Remove(a.path("failures/" + job + ".json")); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// Failures returns the failures by family, size and name, and why others could not be read.
func (a *Archive) Failures(filter Filter) (failures []*Failure, unread []error) {
	names, err := folderNames(a.path("failures"))
	if err != nil {
		return nil, []error{err}
	}
	for _, name := range names {
		if !isFailureName(name) {
			continue
		}
		f := &Failure{}
		_, err := readSealed(a.path("failures/"+name), f)
		if err == nil && filter.Matches(f.Label, f.Ring, "") {
			failures = append(failures, f)
		} else if err != nil && !errors.Is(err, fs.ErrNotExist) { // a build may just have removed it
			unread = append(unread, err)
		}
	}
	slices.SortStableFunc(failures, func(a, b *Failure) int {
		return cmp.Or(cmp.Compare(a.Family, b.Family), cmp.Compare(a.Size, b.Size), cmp.Compare(a.Name, b.Name))
	})
	return failures, unread
}
