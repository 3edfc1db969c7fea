// Package manifest reads the TOML file that says which certificates a corpus has,
// and expands it into jobs for the prover.
package manifest

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
)

// A document is a manifest as it is written. Fields of type any take numbers or text.
type document struct {
	Timeout   any      `toml:"timeout"`
	MaxMemory any      `toml:"max-memory"`
	Tags      []string `toml:"tags"`
	Series    []series `toml:"series"`
}

type series struct {
	Name      string   `toml:"name"`
	Family    string   `toml:"family"`
	Sizes     any      `toml:"sizes"`
	Arguments string   `toml:"arguments"`
	Seeds     any      `toml:"seeds"`
	Files     []string `toml:"files"`
	Fields    any      `toml:"fields"`
	Command   string   `toml:"command"`
	Flags     []string `toml:"flags"`
	Tags      []string `toml:"tags"`
	Timeout   any      `toml:"timeout"`
	MaxMemory any      `toml:"max-memory"`
}

// Read returns the jobs of a manifest, in its order. Each error it returns is the user's to mend.
func Read(name string) ([]*Job, error) {
	limits := format.DefaultLimits()
	limits.Bytes = 1 << 24
	text, err := problem.OpenText(name, limits)
	if err != nil {
		return nil, errors.New(err.Error()) // not a verdict on a certificate, whatever its type
	}
	folder, err := filepath.Abs(filepath.Dir(name))
	if err != nil {
		return nil, err
	}
	return parse(text, folder)
}

// parse expands a manifest whose relative names count from a folder.
func parse(text *problem.Text, folder string) ([]*Job, error) {
	name := text.Name
	var d document
	if err := toml.NewDecoder(strings.NewReader(text.Content)).DisallowUnknownFields().Decode(&d); err != nil {
		return nil, locate(name, err)
	}
	if len(d.Series) == 0 {
		return nil, fmt.Errorf("%s: there is no [[series]] in it", name)
	}
	defaults, err := Limits{Timeout: "10m"}.with(d.Timeout, d.MaxMemory)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	e := &expansion{folder: folder, limits: defaults, tags: d.Tags, names: map[string]bool{}}
	headers := regexp.MustCompile(`(?m)^[ \t]*\[\[\s*series\s*\]\]`).FindAllStringIndex(text.Content, -1)
	for i, s := range d.Series {
		if err := e.add(s); err != nil {
			place := name
			if len(headers) == len(d.Series) {
				place = text.Place(headers[i][0])
			}
			return nil, fmt.Errorf("%s: series %d: %w", place, i+1, err)
		}
	}
	return e.jobs, nil
}

// locate gives the TOML decoder's error a place, and the manifest's own words.
func locate(name string, err error) error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		first := unknown.Errors[0]
		line, column := first.Position()
		return fmt.Errorf("%s:%d:%d: unknown key %q; see nullcorpus build --help", name, line, column, strings.Join(first.Key(), "."))
	}
	cause := strings.TrimPrefix(err.Error(), "toml: ")
	if m := regexp.MustCompile(`^cannot decode TOML (.+?) into .* (\S+)$`).FindStringSubmatch(cause); m != nil {
		wanted := map[string]string{"string": "text in quotes", "[]string": `a list such as ["a", "b"]`}[m[2]]
		if wanted != "" {
			cause = fmt.Sprintf("expected %s, found %s", wanted, m[1])
		}
	}
	if located, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, column := located.Position()
		return fmt.Errorf("%s:%d:%d: %s", name, line, column, cause)
	}
	return fmt.Errorf("%s: %s", name, cause)
}
