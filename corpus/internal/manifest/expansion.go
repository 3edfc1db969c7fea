package manifest

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/corpus/internal/recipe"
)

// maxJobs is the most jobs in a manifest. More are likely a mistyped range, and would fill the memory.
const maxJobs = 1_000_000

var errTooManyJobs = fmt.Errorf("there are over %d jobs", maxJobs)

var (
	// commands are those of nullprove that make a certificate from one problem.
	commands = []string{
		"refute", "color", "degree", "member", "basis", "solve", "count", "unique",
		"chromatic", "complete", "generators", "prove", "import sos", "import cofactors", "import pac",
	}

	// proofFiles says how many files each import takes after the problem.
	proofFiles = map[string]int{"import sos": 1, "import cofactors": 1, "import pac": 2}

	// reservedFlags are those that a build sets itself or that would prove nothing. The empty one is "--".
	reservedFlags = []string{"", "o", "output", "json", "field", "timeout", "max-memory", "threads", "h", "help"}
)

// An expansion gathers the jobs of a manifest.
type expansion struct {
	folder string
	limits Limits   // of a series that sets none
	tags   []string // of every series

	jobs  []*Job
	names map[string]bool // of the jobs
}

func (e *expansion) addSeries(s series) error {
	base, err := e.baseJob(s)
	if err != nil {
		return err
	}
	rings, err := fields(s.Fields)
	if err != nil {
		return fmt.Errorf("fields: %w", err)
	}
	problems, err := s.problems(base)
	if err != nil {
		return err
	}
	for _, problem := range problems {
		for _, ring := range rings {
			if err := e.addJob(problem.over(ring)); err != nil {
				return err
			}
		}
	}
	return nil
}

// baseJob returns what the jobs of a series have in common.
func (e *expansion) baseJob(s series) (Job, error) {
	base := Job{Folder: e.folder, Command: cmp.Or(s.Command, "refute")}
	base.Label.Family = cmp.Or(s.Name, s.Family, "files")
	base.Label.Tags = slices.Concat(e.tags, s.Tags)
	if !slices.Contains(commands, base.Command) {
		return Job{}, fmt.Errorf("the command %q is not one of %s", s.Command, strings.Join(commands, ", "))
	}
	if want := proofFiles[base.Command]; len(s.Proof) != want {
		return Job{}, fmt.Errorf("proof: %s takes %d further files, not %d", base.Command, want, len(s.Proof))
	}
	for _, flag := range s.Flags {
		if isReserved(flag) {
			return Job{}, fmt.Errorf("flags: %q is for build to set; see the keys fields, timeout and max-memory", flag)
		}
	}
	var err error
	base.Limits, err = e.limits.with(s.Timeout, s.MaxMemory)
	if err != nil {
		return Job{}, err
	}
	base.Recipe, err = e.recipe(s, base.Command)
	return base, err
}

func isReserved(flag string) bool {
	name, _, _ := strings.Cut(flag, "=")
	return strings.HasPrefix(name, "-") && slices.Contains(reservedFlags, strings.TrimLeft(name, "-"))
}

func (e *expansion) recipe(s series, command string) (*recipe.Recipe, error) {
	r := &recipe.Recipe{Generator: s.Family, Command: command, Proof: s.Proof, Flags: s.Flags}
	if s.Family != "" {
		r.Arguments = strings.Fields(cmp.Or(s.Arguments, "N"))
	}
	sharedFiles := slices.DeleteFunc(slices.Concat(s.Proof, flagFiles(s.Flags)), hasMark)
	if len(sharedFiles) == 0 {
		return r, nil
	}
	var err error
	r.Files, err = hashWithFiles("", e.folder, sharedFiles)
	return r, err
}

func hasMark(word string) bool {
	return strings.Contains(word, recipe.SizeMark) || strings.Contains(word, recipe.StemMark)
}

// has reports whether a mark is among the flags of a series, or the names of its proof.
func (s series) has(mark string) bool {
	isMarked := func(word string) bool { return strings.Contains(word, mark) }
	return slices.ContainsFunc(slices.Concat(s.Proof, s.Flags), isMarked)
}

// problems returns a job for each problem of a series, as yet without a field or a key.
func (s series) problems(base Job) ([]Job, error) {
	generates := s.Family != "" || s.Sizes != nil || s.Seeds != nil || s.Arguments != ""
	switch {
	case s.Family != "" && s.Files == nil:
		return s.generatedProblems(base)
	case len(s.Files) > 0 && !generates:
		return s.fileProblems(base)
	}
	return nil, errors.New("give either family and sizes, or files")
}

func (e *expansion) addJob(j *Job) error {
	if err := j.Label.Check(); err != nil {
		return err
	}
	if e.names[j.Label.Name] {
		const advice = "give this series a name of its own, and repeat no size, seed, field or file name"
		return fmt.Errorf("two jobs are named %s; %s", j.Label.Name, advice)
	}
	if len(e.jobs) == maxJobs {
		return errTooManyJobs
	}
	e.names[j.Label.Name] = true
	e.jobs = append(e.jobs, j)
	return j.setKey()
}
