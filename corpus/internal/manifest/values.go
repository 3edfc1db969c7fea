package manifest

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// items returns the members of a list, or a lone value, as text.
func items(value any) ([]string, error) {
	list, ok := value.([]any)
	if !ok {
		list = []any{value}
	}
	if len(list) == 0 {
		return nil, errors.New("the list is empty")
	}
	var texts []string
	for _, item := range list {
		switch item.(type) {
		case string, int64:
			texts = append(texts, strings.TrimSpace(fmt.Sprint(item)))
		default:
			return nil, fmt.Errorf("%v is neither a whole number nor text", item)
		}
	}
	return texts, nil
}

// numbers reads whole numbers and ranges.
func numbers(value any) ([]int64, error) {
	texts, err := items(value)
	if err != nil {
		return nil, err
	}
	var all []int64
	for _, text := range texts {
		p, err := parseProgression(text)
		if err != nil {
			return nil, err
		}
		for n := p.first; n <= p.last; n = p.after(n) {
			if len(all) == maxJobs {
				return nil, fmt.Errorf("there are over %d", maxJobs)
			}
			all = append(all, n)
		}
	}
	return all, nil
}

// A progression is arithmetic, with a factor of 1, or geometric, with a step of 0.
type progression struct{ first, last, factor, step int64 }

func (p progression) after(n int64) int64 { return n*p.factor + p.step }

// The numbers of digits are bounded so that the number after the last fits an int64.
var progressionSyntax = regexp.MustCompile(`^(\d{1,15})(?:\s*\.\.\s*(\d{1,15})(?:\s+(by|times)\s+(\d{1,3}))?)?$`)

// parseProgression reads 7, "1..9", "3..21 by 2" or "8..512 times 2".
func parseProgression(text string) (progression, error) {
	parts := progressionSyntax.FindStringSubmatch(text)
	if parts == nil {
		const examples = `"1..9", "3..21 by 2" or "8..512 times 2"`
		return progression{}, fmt.Errorf("%q is not a number or a range such as %s", text, examples)
	}
	first, last, operation, operand := parts[1], parts[2], parts[3], parts[4]
	p := progression{first: whole(first), last: whole(cmp.Or(last, first)), factor: 1, step: 1}
	switch operation {
	case "by":
		p.step = whole(operand)
	case "times":
		p.factor = whole(operand)
		p.step = 0
	}
	if p.last < p.first || p.after(p.first) <= p.first {
		return progression{}, fmt.Errorf("the range %q does not ascend", text)
	}
	return p, nil
}

// whole reads digits that a pattern has matched and bounded.
func whole(digits string) int64 {
	n, _ := strconv.ParseInt(digits, 10, 64)
	return n
}

// fields reads a list of fields. With no list, the one nil field is the prover's choice.
func fields(value any) ([]*format.Scalars, error) {
	if value == nil {
		return []*format.Scalars{nil}, nil
	}
	texts, err := items(value)
	if err != nil {
		return nil, err
	}
	var rings []*format.Scalars
	for _, text := range texts {
		ring, err := format.ParseScalars(text)
		if err != nil || ring.Ring == format.Z {
			return nil, fmt.Errorf("%q is not Q or a prime", text)
		}
		rings = append(rings, &ring)
	}
	return rings, nil
}
