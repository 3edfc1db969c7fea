package manifest

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/nullcert/nullcert/format/problem"
)

// A document is a manifest as it is written. Fields of type any take numbers or text, and are nil if absent.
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
	Proof     []string `toml:"proof"`
	Flags     []string `toml:"flags"`
	Tags      []string `toml:"tags"`
	Timeout   any      `toml:"timeout"`
	MaxMemory any      `toml:"max-memory"`
}

func decode(text *problem.Text) (*document, error) {
	d := &document{}
	decoder := toml.NewDecoder(strings.NewReader(text.Content)).DisallowUnknownFields()
	if err := decoder.Decode(d); err != nil {
		return nil, locate(text.Name, err)
	}
	return d, nil
}

// locate gives the TOML decoder's error a place.
func locate(name string, err error) error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		first := unknown.Errors[0]
		line, column := first.Position()
		key := strings.Join(first.Key(), ".")
		return fmt.Errorf("%s:%d:%d: unknown key %q; see nullcorpus build --help", name, line, column, key)
	}
	if located, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, column := located.Position()
		return fmt.Errorf("%s:%d:%d: %s", name, line, column, inOurWords(err))
	}
	return fmt.Errorf("%s: %s", name, inOurWords(err))
}

var typeMismatch = regexp.MustCompile(`^cannot decode TOML (.+?) into .* (\S+)$`)

// inOurWords returns the decoder's message without the names of Go's types, where it knows how.
func inOurWords(err error) string {
	message := strings.TrimPrefix(err.Error(), "toml: ")
	parts := typeMismatch.FindStringSubmatch(message)
	if parts == nil {
		return message
	}
	found, wanted := parts[1], parts[2]
	switch wanted {
	case "string":
		return "expected text in quotes, found " + found
	case "[]string":
		return `expected a list such as ["a", "b"], found ` + found
	}
	return message
}
