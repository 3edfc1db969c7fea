package prover_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

// circuitFile takes the sides of the constraints, in the wires w0, w1, ….
func circuitFile(t *testing.T, prime any, wires, outputs, inputs int, sides []string) *problem.File {
	t.Helper()
	var names []string
	for v := range wires {
		names = append(names, fmt.Sprint("w", v))
	}
	text := fmt.Sprintf("field %v\nvariables %s\n%s\n", prime, strings.Join(names, ", "), strings.Join(sides, "\n"))
	stated, err := prover.State(t.Context(), hypotheses(t, text), prover.Options{})
	if err != nil {
		t.Fatal(err)
	}
	polys := stated.Problem.(*format.System).Axioms
	file := problem.NewFile(&format.Circuit{Wires: wires, Outputs: outputs, Inputs: inputs, Sides: polys})
	file.Ring, file.Modulus = &stated.Ring, stated.Modulus
	return file
}

// The prime has 254 bits, so that just then two sums of bits can differ by it.
func TestBitDecompositions(t *testing.T) {
	for bits, want := range map[int]string{8: format.Unique, 253: format.Unique, 254: format.NotUnique} {
		var sides []string
		sum := "0"
		for v := range bits {
			sides = append(sides, fmt.Sprint("w", v), fmt.Sprintf("w%d - 1", v), "0")
			sum += fmt.Sprintf(" + 2^%d*w%[1]d", v)
		}
		file := circuitFile(t, bn254, bits+1, bits, 1, append(sides, "1", sum, fmt.Sprint("w", bits)))
		if result, err := tied(t, file, prover.Unique{}); err != nil || result.Claim.Name != want {
			t.Errorf("%d bits: %v, %.200v", bits, err, result)
		}
	}
}

// randomSide returns a coefficient for each wire and then a constant, most of them 0, and their text.
func randomSide(r *rand.Rand, prime, wires int) (coefficients []int, text string) {
	coefficients = make([]int, wires+1)
	for range 1 + r.IntN(2) {
		coefficients[r.IntN(wires+1)] = r.IntN(prime)
	}
	text = fmt.Sprint(coefficients[wires])
	for v, c := range coefficients[:wires] {
		text += fmt.Sprintf(" + %d*w%d", c, v)
	}
	return coefficients, text
}

// There are two outputs, one input and two other wires.
func TestCircuitsAgainstEnumeration(t *testing.T) {
	const wires = 5
	claims := map[string]int{}
	peer.Trials(t, 200, func(r *rand.Rand) {
		p := peer.Pick(r, 2, 3, 5, 7)
		var sides [][]int
		var texts []string
		for range 3 * (3 + r.IntN(4)) {
			side, text := randomSide(r, p, wires)
			sides = append(sides, side)
			texts = append(texts, text)
		}
		outputs := map[int][2]int{} // by the input
		isLoose := anyPoint(slices.Repeat([]int{p}, wires), func(point []int) bool {
			if !isWitness(p, sides, point) {
				return false
			}
			earlier, ok := outputs[point[2]]
			outputs[point[2]] = [2]int(point)
			return ok && earlier != [2]int(point)
		})
		result, err := tied(t, circuitFile(t, p, wires, 2, 1, texts), prover.Unique{})
		if err != nil || isLoose != (result.Claim.Name == format.NotUnique) {
			t.Fatalf("modulo %d, %q: %v, %.200v", p, texts, err, result)
		}
		claims[result.Claim.Name]++
	})
	if claims[format.Unique] == 0 || claims[format.NotUnique] == 0 {
		t.Errorf("the claims are lopsided: %v", claims)
	}
}

func isWitness(prime int, sides [][]int, point []int) bool {
	value := func(side []int) int {
		sum := side[len(point)]
		for v, x := range point {
			sum += side[v] * x
		}
		return sum
	}
	for constraint := range slices.Chunk(sides, 3) {
		if (value(constraint[0])*value(constraint[1])-value(constraint[2]))%prime != 0 {
			return false
		}
	}
	return true
}

// Each sum of two numbers is split into bits, and is the next one's summand. That takes hundreds of lemmas by cases.
func TestAChainOfAdders(t *testing.T) {
	const adders, bits = 40, 8
	var sides []string
	input := fmt.Sprint("w", bits)
	summand := input
	for adder := adders; adder > 0; adder-- {
		first := (adder - 1) * (bits + 1) // the outputs are the last adder's
		low := "0"
		for v := range bits {
			sides = append(sides, fmt.Sprint("w", first+v), fmt.Sprintf("w%d - 1", first+v), "0")
			if v < bits-1 {
				low += fmt.Sprintf(" + 2^%d*w%d", v, first+v)
			}
		}
		sides = append(sides, "1", summand+" + "+input, fmt.Sprintf("%s + 2^%d*w%d", low, bits-1, first+bits-1))
		summand = low
	}
	result, err := tied(t, circuitFile(t, bn254, adders*(bits+1), bits, 1, sides), prover.Unique{})
	if err != nil || result.Claim.Name != format.Unique {
		t.Errorf("%v, %.200v", err, result)
	}
}
