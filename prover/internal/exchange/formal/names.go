package formal

import (
	"fmt"
	"regexp"
	"strings"
)

// names are the identifiers of one file. The user's come first, and the proof's make way for them.
type names struct {
	variables []string
	taken     map[string]bool
	changed   []string // a line for each variable that could not keep its name
}

// Both languages take these letters. In Lean, λ and π have a meaning.
const letters = `A-Za-zα-κμ-ορ-ω`

var (
	identifier = regexp.MustCompile(`^[` + letters + `][` + letters + `0-9_']*$`)
	foreign    = regexp.MustCompile(`[^` + letters + `0-9_']+`)
	unquotable = regexp.MustCompile(`[^A-Za-z0-9_'\[\].,:#$+<>=-]`)
	word       = regexp.MustCompile(`[A-Za-z][\w']*`)
)

// newNames gives each variable an identifier that is no word of the reserved text.
func newNames(given []string, reserved string) *names {
	n := &names{variables: make([]string, len(given)), taken: map[string]bool{}}
	for _, name := range word.FindAllString(reserved, -1) {
		n.taken[name] = true
	}
	for v, name := range given {
		if identifier.MatchString(name) && !n.taken[name] {
			n.variables[v] = name
			n.taken[name] = true
		}
	}
	for v, name := range given {
		if n.variables[v] == "" {
			n.variables[v] = n.standIn(name, v)
			n.changed = append(n.changed, fmt.Sprintf("%s is the variable `%s`.", n.variables[v], escaped(name)))
		}
	}
	return n
}

// standIn takes an identifier that looks like the name of variable v.
func (n *names) standIn(name string, v int) string {
	name = strings.Trim(foreign.ReplaceAllString(name, "_"), "_")
	if !identifier.MatchString(name) {
		name = "v" + name
	}
	if n.taken[name] {
		name = fmt.Sprintf("%s_%d", name, v+1)
	}
	name = n.free(name)
	n.taken[name] = true
	return name
}

// escaped returns a name with nothing that could end a comment or a line.
func escaped(name string) string {
	return unquotable.ReplaceAllStringFunc(name, func(letter string) string {
		return fmt.Sprintf(`\u{%x}`, []rune(letter)[0])
	})
}

// free returns the name with as many primes as make it unlike all the user's.
func (n *names) free(name string) string {
	for n.taken[name] {
		name += "'"
	}
	return name
}

func (n *names) variable(v int) string {
	if v < len(n.variables) {
		return n.variables[v]
	}
	return n.free(fmt.Sprint("t", v-len(n.variables)+1))
}

func (n *names) fact(f Fact) string { return n.free(fmt.Sprintf("%c%d", f.Kind, f.Number+1)) }
