//go:build bench

package main

import (
	"encoding/csv"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/nullcert/nullcert/corpus/internal/family"
	"github.com/nullcert/nullcert/corpus/internal/manifest"
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
)

// hasPrograms reports whether some peers are on PATH, and says so if one is not.
func hasPrograms(names ...string) bool {
	for _, name := range names {
		if _, err := exec.LookPath(name); err != nil {
			fmt.Printf("Not measured: %s is absent.\n\n", name)
			return false
		}
	}
	return true
}

// hasData reports whether a folder of outside data is there, and says so if not.
func (b *bench) hasData(folder string) bool {
	if _, err := os.Stat(filepath.Join(b.data, folder)); err != nil {
		fmt.Printf("Not measured: data/%s is absent.\n\n", folder)
		return false
	}
	return true
}

// A listed file is a row of an expected.tsv.
type listed struct {
	path    string
	columns map[string]string // by their headings
}

// listedFiles returns those of a folder of outside data.
func (b *bench) listedFiles(folder string) []listed { return b.listedIn(folder, "expected.tsv") }

// listedIn returns those that one of its tables names.
func (b *bench) listedIn(folder, table string) (files []listed) {
	reader := csv.NewReader(strings.NewReader(read(filepath.Join(b.data, folder, table))))
	reader.Comma = '\t'
	reader.FieldsPerRecord = -1 // A row may leave out its last columns.
	headings := must(reader.Read())
	for _, cells := range must(reader.ReadAll()) {
		file := listed{path: filepath.Join(b.data, folder, cells[0]), columns: map[string]string{}}
		for i := range min(len(cells), len(headings)) {
			file.columns[headings[i]] = cells[i]
		}
		files = append(files, file)
	}
	return files
}

// generate writes an instance such as "wheel 151", and returns the file's name.
func generate(instance string) string { return generateWithSeed(instance, manifest.DefaultSeed) }

func generateWithSeed(instance string, seed uint64) string {
	words := strings.Fields(instance)
	f := must(family.Find(words[0]))
	name := strings.Join(words, "_") + f.ShortestExtension()
	file := must(os.Create(name))
	fault.Check(must(f.Generate(words[1:], seed)).WriteShortest(file))
	fault.Check(file.Close())
	return name
}

func readProblem(name string) format.Problem {
	return must(problem.Open(name, format.NoLimits())).Problem
}

func read(name string) string { return string(must(os.ReadFile(name))) }

// write writes a file, and returns its name.
func write(name, content string) string {
	fault.Check(os.WriteFile(name, []byte(content), 0o666))
	return name
}
