package manifest

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/corpus/internal/archive"
	"github.com/nullcert/nullcert/corpus/internal/family"
	"github.com/nullcert/nullcert/format"
)

// A Job is one run of the prover. The key in its label covers all that decides
// the certificate and the label, and neither the limits nor where the files lie.
type Job struct {
	archive.Label
	Limits

	// The problem is either generated or in File.
	Generator family.Family
	Arguments []string
	Seed      uint64
	File      string

	Ring    *format.Ring // nil leaves the choice to the prover
	Command string
	Flags   []string // the field among them
	Folder  string   // the manifest's, from which relative names count
}

// DefaultSeed is the seed of a series that names none, and of nullcorpus gen.
const DefaultSeed = 1

const maxJobs = 1_000_000

var (
	commands = []string{"refute", "color", "degree", "member", "basis", "solve", "count", "unique"}
	ownFlags = []string{"", "o", "output", "json", "field", "timeout", "max-memory", "threads", "h", "help"}
)

// An expansion gathers the jobs of a manifest.
type expansion struct {
	folder string
	limits Limits
	tags   []string
	jobs   []*Job
	names  map[string]bool
}

func (e *expansion) add(s series) error {
	base := Job{Folder: e.folder, Command: cmp.Or(s.Command, "refute")}
	base.Family, base.Tags = cmp.Or(s.Name, s.Family, "files"), slices.Concat(e.tags, s.Tags)
	if !slices.Contains(commands, base.Command) {
		return fmt.Errorf("the command %q is not one of %s", s.Command, strings.Join(commands, ", "))
	}
	for _, flag := range s.Flags {
		if name, _, _ := strings.Cut(flag, "="); strings.HasPrefix(flag, "-") && slices.Contains(ownFlags, strings.TrimLeft(name, "-")) {
			return fmt.Errorf("flags: %q is for build to set; see the keys fields, timeout and max-memory", flag)
		}
	}
	rings, err := fields(s.Fields)
	if err != nil {
		return err
	}
	if base.Limits, err = e.limits.with(s.Timeout, s.MaxMemory); err != nil {
		return err
	}
	var problems []Job
	switch {
	case s.Family != "" && s.Files == nil:
		problems, err = generated(s, base)
	case len(s.Files) > 0 && s.Family == "" && s.Sizes == nil && s.Seeds == nil && s.Arguments == "":
		problems, err = files(s, base)
	default:
		err = errors.New("give either family and sizes, or files")
	}
	if err != nil {
		return err
	}
	for _, p := range problems {
		for _, ring := range rings {
			if err := e.addJob(p, ring, s.Flags); err != nil {
				return err
			}
		}
	}
	return nil
}

func generated(s series, base Job) (problems []Job, err error) {
	if base.Generator, err = family.Find(s.Family); err != nil {
		return nil, err
	}
	template, parameters := cmp.Or(s.Arguments, "N"), base.Generator.Parameters
	if len(strings.Fields(template)) != len(strings.Fields(parameters)) {
		return nil, fmt.Errorf("arguments must give a value for each of %s's parameters, %s", s.Family, parameters)
	} else if s.Sizes == nil {
		return nil, errors.New("sizes is missing")
	}
	sizes, err := numbers("sizes", s.Sizes)
	seeds := []int64{DefaultSeed}
	if err == nil && s.Seeds != nil {
		seeds, err = numbers("seeds", s.Seeds)
	}
	if err != nil {
		return nil, err
	} else if slices.Contains(sizes, 0) {
		return nil, errors.New("sizes start from 1")
	} else if int64(len(sizes))*int64(len(seeds)) > maxJobs {
		return nil, fmt.Errorf("there are over %d jobs", maxJobs)
	}
	for _, size := range sizes {
		if base.Arguments, err = arguments(template, size); err != nil {
			return nil, err
		}
		for _, seed := range seeds {
			base.Name, base.Size, base.Seed = fmt.Sprintf("%s-%d", base.Family, size), size, uint64(seed)
			if s.Seeds != nil {
				base.Name += fmt.Sprint("-s", seed)
			}
			problems = append(problems, base)
		}
	}
	return problems, nil
}

func files(s series, base Job) (problems []Job, err error) {
	for _, pattern := range s.Files {
		matches, err := glob(base.Folder, pattern)
		if err != nil {
			return nil, fmt.Errorf("files: %q: %w", pattern, err)
		} else if len(matches) == 0 {
			return nil, fmt.Errorf("files: nothing matches %q, counted from %s", pattern, base.Folder)
		}
		for _, match := range matches {
			base.File, base.Name = match, base.Family+"-"+filepath.Base(match)
			problems = append(problems, base)
		}
	}
	return problems, nil
}

// glob matches a pattern from a folder, whose own name is no pattern.
func glob(folder, pattern string) ([]string, error) {
	if filepath.IsAbs(pattern) {
		return filepath.Glob(pattern)
	}
	pattern, up := filepath.ToSlash(filepath.Clean(pattern)), ""
	for strings.HasPrefix(pattern, "../") {
		pattern, up = pattern[len("../"):], up+"../"
	}
	matches, err := fs.Glob(os.DirFS(within(folder, up)), pattern)
	for i, match := range matches {
		matches[i] = filepath.FromSlash(up + match)
	}
	return matches, err
}

// within returns the path of a name as a process that runs in the folder sees it.
// To clean the path would give ".." another meaning after a symbolic link.
func within(folder, name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return folder + string(filepath.Separator) + name
}

func (e *expansion) addJob(j Job, ring *format.Ring, flags []string) error {
	for _, flag := range flags {
		if j.File != "" && strings.Contains(flag, "{N}") {
			return errors.New("flags: {N} is a size, which files do not have")
		}
		j.Flags = append(j.Flags, strings.ReplaceAll(flag, "{N}", fmt.Sprint(j.Size)))
	}
	if j.Ring = ring; ring != nil {
		field := strings.Trim(ring.String(), "GF()")
		j.Flags = append(j.Flags, "--field", field)
		j.Name += "-" + strings.NewReplacer("(", "", ")", "").Replace(ring.String())
	}
	switch err := j.Check(); {
	case err != nil:
		return err
	case e.names[j.Name]:
		return fmt.Errorf("two jobs are named %s; give this series a name of its own, and repeat no size, seed, field or file name", j.Name)
	case len(e.jobs) == maxJobs:
		return fmt.Errorf("there are over %d jobs", maxJobs)
	}
	e.names[j.Name], e.jobs = true, append(e.jobs, &j)
	return j.setKey()
}

func (j *Job) setKey() error {
	hash := sha256.New()
	tags := slices.Compact(slices.Sorted(slices.Values(j.Tags)))
	fmt.Fprintf(hash, "%q %q %q %q %q %d %q %q\n", j.Name, j.Family, tags, j.Generator.Name, j.Arguments, j.Seed, j.Command, j.Flags)
	for _, name := range j.inputs() {
		digest, err := hashFile(within(j.Folder, name))
		if err != nil {
			return err
		}
		hash.Write(digest)
	}
	j.Job = fmt.Sprintf("%x", hash.Sum(nil))
	return nil
}

// inputs returns the files that the prover will read: the problem, and each @FILE among the flags.
func (j *Job) inputs() (names []string) {
	if j.File != "" {
		names = append(names, j.File)
	}
	for _, value := range j.Flags {
		if strings.HasPrefix(value, "-") {
			_, value, _ = strings.Cut(value, "=")
		}
		if name, ok := strings.CutPrefix(value, "@"); ok {
			names = append(names, name)
		}
	}
	return names
}

func hashFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return hash.Sum(nil), err
}
