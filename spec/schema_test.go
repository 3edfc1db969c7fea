package spec

import (
	"bytes"
	"io"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/fxamacker/cbor/v2"

	"github.com/nullcert/nullcert/format"
)

// This file interprets as much of CDDL (RFC 8610) as the schema uses.

// A matcher takes what it matches from the front of a list of items.
type matcher func(items []any) (rest []any, ok bool)

func one(accepts func(item any) bool) matcher {
	return func(items []any) ([]any, bool) {
		if len(items) == 0 || !accepts(items[0]) {
			return items, false
		}
		return items[1:], true
	}
}

func is[T any](item any) bool {
	_, ok := item.(T)
	return ok
}

type schema struct {
	tokens []string
	rules  map[string]matcher
}

func readSchema(t *testing.T) *schema {
	text, err := os.ReadFile("nullcert.cddl")
	if err != nil {
		t.Fatal(err)
	}
	s := &schema{rules: map[string]matcher{
		"uint":  one(is[uint64]),
		"int":   one(func(item any) bool { return is[uint64](item) || is[int64](item) }),
		"bytes": one(is[[]byte]),
		"text":  one(is[string]),
	}}
	for _, token := range regexp.MustCompile(`;.*|"[^"]*"|[\w.]+:?|//|\S`).FindAllString(string(text), -1) {
		if token[0] != ';' && !strings.HasSuffix(token, ":") { // in an array a key is only a remark
			s.tokens = append(s.tokens, token)
		}
	}
	for len(s.tokens) > 0 {
		name := s.next()
		if !s.accept("=") {
			t.Fatalf("the schema has %v after %q", s.tokens[:1], name)
		}
		s.rules[name] = s.choice("/", s.primary)
	}
	return s
}

func (s *schema) next() (token string) {
	token = s.tokens[0]
	s.tokens = s.tokens[1:]
	return token
}

func (s *schema) accept(token string) bool {
	return len(s.tokens) > 0 && s.tokens[0] == token && s.next() == token
}

func (s *schema) choice(separator string, alternative func() matcher) matcher {
	first := alternative()
	if !s.accept(separator) {
		return first
	}
	others := s.choice(separator, alternative)
	return func(items []any) ([]any, bool) {
		if rest, ok := first(items); ok {
			return rest, true
		}
		return others(items)
	}
}

// entries reads the entries of a group, each of which matches as often as it can.
func (s *schema) entries() matcher {
	if slices.Contains([]string{"]", ")", "//"}, s.tokens[0]) {
		return func(items []any) ([]any, bool) { return items, true }
	}
	least, most := 1, 1
	const unbounded = -1
	occurrences := map[string][2]int{"?": {0, 1}, "*": {0, unbounded}, "+": {1, unbounded}}
	if bounds, ok := occurrences[s.tokens[0]]; ok {
		s.next()
		least, most = bounds[0], bounds[1]
	}
	entry := s.choice("/", s.primary)
	s.accept(",")
	later := s.entries()
	return func(items []any) ([]any, bool) {
		n := 0
		for rest, ok := entry(items); ok && n != most; rest, ok = entry(items) {
			items = rest
			n = n + 1
		}
		rest, ok := later(items)
		return rest, ok && n >= least
	}
}

func (s *schema) primary() matcher {
	switch token := s.next(); {
	case token == "(":
		defer s.accept(")")
		return s.choice("//", s.entries)
	case token == "[":
		defer s.accept("]")
		group := s.choice("//", s.entries)
		return one(func(item any) bool {
			items, _ := item.([]any)
			rest, ok := group(items)
			return is[[]any](item) && ok && len(rest) == 0
		})
	case token[0] == '"':
		return one(func(item any) bool { return is[string](item) && item == strings.Trim(token, `"`) })
	case token[0] <= '9':
		bounds := strings.Split(token, "..")
		low, _ := strconv.ParseUint(bounds[0], 10, 64)
		high, _ := strconv.ParseUint(bounds[len(bounds)-1], 10, 64)
		return one(func(item any) bool { return is[uint64](item) && low <= item.(uint64) && item.(uint64) <= high })
	case token == "text" && s.accept(".regexp"):
		pattern := regexp.MustCompile("^(?:" + strings.Trim(s.next(), `"`) + ")$")
		return one(func(item any) bool { return is[string](item) && pattern.MatchString(item.(string)) })
	default:
		return func(items []any) ([]any, bool) { return s.rules[token](items) }
	}
}

// admits decodes a file with a general CBOR library, and matches its records.
func (s *schema) admits(data []byte) bool {
	var records []any
	for decoder := cbor.NewDecoder(format.Decompress(bytes.NewReader(data), tight)); ; {
		var record any
		if err := decoder.Decode(&record); err != nil {
			_, ok := s.rules["certificate"]([]any{records})
			return ok && err == io.EOF
		}
		records = append(records, record)
	}
}

func TestVectorsAgainstTheSchema(t *testing.T) {
	misshapen := strings.Fields(`version-2 unknown-ring unknown-problem unknown-claim unknown-rule unknown-order
		unknown-constraint cut-before-the-end trailing-byte text-for-bytes extra-field missing-field index-too-large
		member-without-target parity-two domain-empty rule-after-evidence zstd-dictionary zstd-dictionary-later
		completion-without-target symmetric-without-family unknown-order-of-elimination
		formula-node-unknown formula-argument-missing`)
	cddl := readSchema(t)
	for _, s := range scenarios() {
		admitted := cddl.admits(vector(t, s))
		refusable := slices.Contains(misshapen, s.name)
		misshapen = slices.DeleteFunc(misshapen, func(name string) bool { return name == s.name })
		if refusable && admitted {
			t.Errorf("the schema admits %s", s.name)
		}
		if !refusable && !admitted && s.outcome != malformed {
			t.Errorf("the schema refuses %s", s.name)
		}
	}
	if len(misshapen) > 0 {
		t.Errorf("there are no vectors %v", misshapen)
	}
}
