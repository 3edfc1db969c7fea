package batch

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/corpus/internal/family"
	"github.com/nullcert/nullcert/corpus/internal/manifest"
	"github.com/nullcert/nullcert/format/command"
)

// describe returns the commands that make the job's certificate again. Package recipe reads them back.
func describe(j *manifest.Job) []string {
	prove := func(problem string) []string {
		return slices.Concat([]string{"nullprove"}, strings.Fields(j.Command), []string{problem}, j.Proof, j.Flags)
	}
	if j.File != "" {
		return prove(j.File)
	}
	problem := generatedName(j)
	return slices.Concat(
		[]string{"nullcorpus", "gen", j.Generator.Name}, j.Arguments,
		[]string{"--seed", fmt.Sprint(j.Seed), "-o", problem, "&&"}, prove(problem))
}

// generatedName returns the name of a job's generated problem, whose extension says how it is written.
func generatedName(j *manifest.Job) string { return "problem" + j.Generator.ShortestExtension() }

// prepareProblem returns the path of a job's problem, which it first generates in a folder unless it is a file.
func prepareProblem(j *manifest.Job, folder string) (string, error) {
	if j.File != "" {
		return j.File, nil
	}
	instance, err := j.Generator.Generate(j.Arguments, j.Seed)
	if err != nil {
		return "", newSetback(Failed, "%v", err)
	}
	path := filepath.Join(folder, generatedName(j))
	return path, command.WriteError(path, writeInstance(path, instance))
}

// writeInstance needs no draft, since nobody reads the file unless it is whole.
func writeInstance(path string, instance *family.Instance) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	defer file.Close()
	if err := instance.WriteShortest(file); err != nil {
		return err
	}
	return file.Close()
}
