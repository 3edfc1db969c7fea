package completion

import "strings"

// A means is a part of the method that the user is told of.
type means int

const (
	division means = iota
	cofactors
	dual
	normalization
	resultant
	patching
	meansCount
)

var meansNames = [meansCount]string{
	division:      "division of the entries",
	cofactors:     "cofactors from a Gröbner basis",
	dual:          "a completion of the cofactors",
	normalization: "a change of variables",
	resultant:     "a constant resultant",
	patching:      "patching",
}

// method says in words what the solver has used.
func (s *solver) method() string {
	var names []string
	for m, used := range s.used {
		if used {
			names = append(names, meansNames[m])
		}
	}
	last := len(names) - 1
	switch {
	case last < 0:
		return "column operations"
	case last == 0:
		return "column operations, with " + names[0]
	}
	return "column operations, with " + strings.Join(names[:last], ", ") + " and " + names[last]
}
