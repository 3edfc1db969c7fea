package family

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format/fault"
)

// maxItems bounds the vertices, variables, edges or constraints that an argument may
// ask for, so that a slip of the finger does not fill the memory.
const maxItems = 1 << 24

// A request is what a generator works from: the user's arguments, and a random source.
type request struct {
	family    Family
	arguments []string
	seed      uint64
	random    *rand.Rand
}

func newRequest(f Family, arguments []string, seed uint64) *request {
	return &request{family: f, arguments: arguments, seed: seed, random: rand.New(rand.NewPCG(seed, 0))}
}

// refuse ends the generator, and makes [Family.Generate] return an error.
func (r *request) refuse(cause string, args ...any) {
	instance := r.family.Name + " " + strings.Join(r.arguments, " ")
	fault.Raise(fmt.Errorf("%s: %s", instance, fmt.Sprintf(cause, args...)))
}

// argument returns the argument for a parameter, as the user wrote it.
func (r *request) argument(parameter string) string {
	return r.arguments[slices.Index(strings.Fields(r.family.Parameters), parameter)]
}

// whole returns an argument that must be a whole number from least to most.
func (r *request) whole(parameter string, least, most int) int {
	n, err := strconv.Atoi(r.argument(parameter))
	if err != nil || n < least || n > most {
		r.refuse("%s must be a whole number from %d to %d", parameter, least, most)
	}
	return n
}

// odd returns an argument that must be an odd number, from least on.
func (r *request) odd(parameter string, least int) int {
	n := r.whole(parameter, least, maxItems)
	if n%2 == 0 {
		r.refuse("%s must be odd", parameter)
	}
	return n
}

// proportion returns an argument that must be a number from 0 to 1.
func (r *request) proportion(parameter string) float64 {
	text := r.argument(parameter)
	x, err := strconv.ParseFloat(text, 64)
	hexadecimal := strings.ContainsAny(text, "xX")
	inRange := 0 <= x && x <= 1 // false for NaN
	if err != nil || hexadecimal || !inRange {
		r.refuse("%s must be a decimal number from 0 to 1", parameter)
	}
	return x
}

// sample returns k distinct numbers below n, in random order. They are the first k
// of a shuffle that stores only the places that it has changed, so n may be huge.
func (r *request) sample(k, n int) []int {
	changed := map[int]int{}
	at := func(place int) int {
		if number, ok := changed[place]; ok {
			return number
		}
		return place
	}
	chosen := make([]int, k)
	for i := range chosen {
		j := i + r.random.IntN(n-i)
		chosen[i] = at(j)
		changed[j] = at(i)
	}
	return chosen
}
