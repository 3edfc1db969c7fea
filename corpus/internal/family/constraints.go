package family

import (
	"bufio"
	"encoding/json"
	"fmt"
	"math/bits"
	"slices"
)

// A formula is clauses and parity lines of DIMACS literals.
type formula struct {
	variables         int
	clauses, parities [][]int
}

func (f *formula) instance() *Instance {
	return &Instance{text: func(w *bufio.Writer) {
		fmt.Fprintf(w, "p cnf %d %d\n", f.variables, len(f.clauses)+len(f.parities))
		for i, literals := range slices.Concat(f.clauses, f.parities) {
			if i >= len(f.clauses) {
				w.WriteString("x")
			}
			for _, l := range literals {
				fmt.Fprint(w, l, " ")
			}
			w.WriteString("0\n")
		}
	}}
}

// addParity adds that an odd, or even, number of the variables are true.
func (f *formula) addParity(variables []int, odd bool) {
	literals := slices.Clone(variables)
	if !odd {
		literals[0] = -literals[0]
	}
	f.parities = append(f.parities, literals)
}

func pigeonhole(g *generator) *Instance {
	holes := g.argument(0, 1, 200)
	f := &formula{variables: (holes + 1) * holes}
	for pigeon := range holes + 1 {
		var somewhere []int
		for hole := 1; hole <= holes; hole++ {
			somewhere = append(somewhere, pigeon*holes+hole)
			for other := range pigeon {
				f.clauses = append(f.clauses, []int{-other*holes - hole, -pigeon*holes - hole})
			}
		}
		f.clauses = append(f.clauses, somewhere)
	}
	return f.instance()
}

// tseitin has a variable for each edge, and a parity for each vertex. The graph
// is two random Hamiltonian cycles with no edge in common.
func (g *generator) tseitin() *formula {
	n := g.argument(0, 5, maxSize/8)
	for {
		incident, edges := make([][]int, n), map[[2]int]bool{}
		for range 2 {
			tour := g.Perm(n)
			for i, u := range tour {
				v := tour[(i+1)%n]
				edges[[2]int{min(u, v), max(u, v)}] = true
				incident[u], incident[v] = append(incident[u], len(edges)), append(incident[v], len(edges))
			}
		}
		if len(edges) == 2*n {
			f := &formula{variables: 2 * n}
			for v, around := range incident {
				f.addParity(around, v == 0)
			}
			return f
		}
	}
}

func tseitinParities(g *generator) *Instance { return g.tseitin().instance() }

func tseitinClauses(g *generator) *Instance {
	f := g.tseitin()
	for _, literals := range f.parities {
		for negated := range uint(1) << len(literals) {
			if bits.OnesCount(negated)%2 == 0 {
				clause := slices.Clone(literals)
				for i := range clause {
					clause[i] *= 1 - 2*int(negated>>i&1)
				}
				f.clauses = append(f.clauses, clause)
			}
		}
	}
	f.parities = nil
	return f.instance()
}

// planted returns the solution that an instance is built around.
func (g *generator) planted(n, values int) []int {
	solution := make([]int, n)
	for v := range solution {
		solution[v] = g.IntN(values)
	}
	return solution
}

func minority(g *generator) *Instance {
	f := &formula{variables: g.argument(0, 2, maxSize)}
	solution, longest := g.planted(f.variables, 2), g.argument(2, 2, min(f.variables, 1<<12))
	for range g.argument(1, 0, maxSize/longest) {
		scope, odd := g.sample(2+g.IntN(longest-1), f.variables), false
		for i, v := range scope {
			scope[i], odd = v+1, odd != (solution[v] == 1)
		}
		f.addParity(scope, odd)
	}
	return f.instance()
}

func horn(g *generator) *Instance {
	f := &formula{variables: g.argument(0, 4, maxSize)}
	solution := g.planted(f.variables, 2)
	for count := g.argument(1, 0, maxSize); len(f.clauses) < count; {
		clause, holds := g.sample(2+g.IntN(3), f.variables), false
		for i, v := range clause {
			head := i == 0 && g.IntN(20) > 0
			if clause[i], holds = -v-1, holds || head == (solution[v] == 1); head {
				clause[i] = v + 1
			}
		}
		if holds {
			f.clauses = append(f.clauses, clause)
		}
	}
	return f.instance()
}

// discriminator ties variables into chains of four by permutations, and joins
// chains by two-fans. Both are built to leave many solutions: every permutation
// agrees with the others of its chain, and every two-fan holds at the planted value
// of both its variables.
func discriminator(g *generator) *Instance {
	n, values := g.argument(0, 2, maxSize), g.argument(1, 2, 1<<8)
	type constraint struct {
		Scope  [2]string `json:"scope"`
		Tuples [][2]int  `json:"tuples"`
	}
	file := struct {
		Domain      []int        `json:"domain"`
		Variables   []string     `json:"variables"`
		Constraints []constraint `json:"constraints"`
	}{slices.Sorted(slices.Values(g.Perm(values))), variables(n), []constraint{}}
	labels := make([][]int, n) // the value of each variable in each state of its chain; state 0 is planted
	for v := range labels {
		labels[v] = g.Perm(values)
	}
	for range g.argument(2, 0, maxSize/values) {
		ends := g.sample(2, n)
		x, y := ends[0], ends[1]
		if next := x + 1 + g.IntN(3); next < n && next/4 == x/4 {
			y = next
		}
		c := constraint{Scope: [2]string{file.Variables[x], file.Variables[y]}}
		for state := range values {
			if x/4 == y/4 {
				c.Tuples = append(c.Tuples, [2]int{labels[x][state], labels[y][state]})
			} else if c.Tuples = append(c.Tuples, [2]int{labels[x][0], labels[y][state]}); state > 0 {
				c.Tuples = append(c.Tuples, [2]int{labels[x][state], labels[y][0]})
			}
		}
		file.Constraints = append(file.Constraints, c)
	}
	return &Instance{text: func(w *bufio.Writer) { json.NewEncoder(w).Encode(file) }}
}
