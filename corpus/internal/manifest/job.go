package manifest

import (
	"slices"

	"github.com/nullcert/nullcert/corpus/internal/archive"
	"github.com/nullcert/nullcert/corpus/internal/family"
	"github.com/nullcert/nullcert/corpus/internal/recipe"
	"github.com/nullcert/nullcert/format"
)

// DefaultSeed is the seed of a series that names none, and of nullcorpus gen.
const DefaultSeed = 1

// A Job is one run of the prover.
type Job struct {
	Label  archive.Label
	Limits Limits
	Recipe *recipe.Recipe // of its series

	// The problem is either generated or in File.
	Generator family.Family
	Arguments []string
	Seed      uint64
	File      string

	Ring    *format.Scalars // nil leaves the choice to the prover
	Command string          // of one word, or of two for an import
	Proof   []string        // the files that an import takes after the problem
	Flags   []string        // the field among them
	Folder  string          // the manifest's, from which relative names count
}

// Key returns the job's identity in an archive. It covers all that decides the
// certificate and the label, and neither the limits nor where the files lie.
func (j *Job) Key() string { return j.Label.Job }

// over returns the job with a field, which may be nil, in its flags and its name.
func (j Job) over(ring *format.Scalars) *Job {
	if ring == nil {
		return &j
	}
	flag := "Q"
	suffix := "-Q"
	if ring.Ring != format.Q {
		flag = ring.Prime().String()
		suffix = "-GF" + flag
	}
	j.Ring = ring
	j.Flags = slices.Concat(j.Flags, []string{"--field", flag})
	j.Label.Name += suffix
	return &j
}
