package manifest

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/nullcert/nullcert/corpus/internal/recipe"
)

// fileProblems returns a job for each file that the patterns of a series match.
func (s series) fileProblems(base Job) ([]Job, error) {
	if s.has(recipe.SizeMark) {
		return nil, errors.New("flags: {N} is a size, which files do not have")
	}
	var problems []Job
	for _, pattern := range s.Files {
		matches, err := glob(base.Folder, pattern)
		if err != nil {
			return nil, fmt.Errorf("files: %q: %w", pattern, err)
		}
		if len(matches) == 0 {
			return nil, fmt.Errorf("files: nothing matches %q, counted from %s", pattern, base.Folder)
		}
		for _, match := range matches {
			words := base.Recipe.With(recipe.StemMark, strings.TrimSuffix(match, filepath.Ext(match)))
			j := base
			j.File = match
			j.Proof = words.Proof
			j.Flags = words.Flags
			j.Label.Name = base.Label.Family + "-" + filepath.Base(match)
			problems = append(problems, j)
		}
	}
	return problems, nil
}

// glob matches a pattern from a folder, whose own name is no pattern.
func glob(folder, pattern string) ([]string, error) {
	if filepath.IsAbs(pattern) {
		return filepath.Glob(pattern)
	}
	up, down := splitAscent(filepath.ToSlash(filepath.Clean(pattern)))
	matches, err := fs.Glob(os.DirFS(within(folder, up)), down)
	for i, match := range matches {
		matches[i] = filepath.FromSlash(up + match)
	}
	return matches, err
}

// splitAscent splits a clean pattern after its leading "../", which fs.Glob does not follow.
func splitAscent(pattern string) (up, down string) {
	const parent = "../"
	down = pattern
	for strings.HasPrefix(down, parent) {
		up += parent
		down = down[len(parent):]
	}
	return up, down
}

// within returns the path of a name as a process that runs in the folder sees it.
// To clean the path would give ".." another meaning after a symbolic link.
func within(folder, name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return folder + string(filepath.Separator) + name
}
