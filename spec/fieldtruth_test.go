package spec

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
)

// This file searches formulas and circuits by brute force.

// fieldPoints returns points with small coordinates, and whether those are all.
func fieldPoints(p *big.Int, n int) (points [][]int64, all bool) {
	if p == nil {
		return nil, false
	}
	all = p.IsInt64() && tuples(n, int(min(p.Int64(), 1<<11))) != nil
	bound := 2
	if all {
		bound = int(p.Int64())
	}
	for _, tuple := range tuples(n, bound) {
		point := []int64{}
		for _, a := range tuple {
			point = append(point, int64(a))
		}
		points = append(points, point)
	}
	return points, all
}

func nodeValue(p *big.Int, n format.Node, values []*big.Int) *big.Int {
	argument := func(i int) *big.Int { return values[n.Arguments[i]] }
	value := new(big.Int)
	switch n.Operation {
	case format.Number:
		value.Set(n.Value)
	case format.Sum:
		for i := range n.Arguments {
			value.Add(value, argument(i))
		}
	case format.Product:
		value.SetInt64(1)
		for i := range n.Arguments {
			value.Mul(value, argument(i))
		}
	case format.Not:
		value.Sub(big.NewInt(1), argument(0))
	case format.Equal:
		if argument(0).Cmp(argument(1)) == 0 {
			value.SetInt64(1)
		}
	case format.Choice:
		value.Sub(argument(1), argument(2)).Mul(value, argument(0)).Add(value, argument(2))
	}
	return value.Mod(value, p)
}

// hasModel reports whether a search finds one, and whether it has tried all points.
func hasModel(p *big.Int, f *format.Formula) (found, all bool) {
	points, all := fieldPoints(p, len(f.Variables))
	return slices.ContainsFunc(points, func(point []int64) bool {
		var values []*big.Int
		for _, a := range point {
			values = append(values, big.NewInt(a))
		}
		for _, n := range f.Nodes {
			values = append(values, nodeValue(p, n, values))
		}
		isNoBit := func(v int) bool { return point[v] > 1 }
		return values[f.Root].Cmp(big.NewInt(1)) == 0 && !slices.ContainsFunc(f.Booleans, isNoBit)
	}), all
}

// hasTwoWitnesses is likewise for two that have the same inputs, and not the same outputs.
func hasTwoWitnesses(p *big.Int, c *format.Circuit) (found, all bool) {
	points, all := fieldPoints(p, c.Wires)
	witnesses := slices.DeleteFunc(points, func(point []int64) bool {
		for i := 0; i < c.Sides.Len(); i += 3 {
			side := func(j int) *big.Int { return valueAt(z, c.Sides.At(i+j), point) }
			value := new(big.Int).Mul(side(0), side(1))
			if value.Sub(value, side(2)).Mod(value, p).Sign() != 0 {
				return true
			}
		}
		return false
	})
	inputs := func(point []int64) []int64 { return point[c.Outputs:][:c.Inputs] }
	for _, a := range witnesses {
		for _, b := range witnesses {
			if slices.Equal(inputs(a), inputs(b)) && !slices.Equal(a[:c.Outputs], b[:c.Outputs]) {
				return true, all
			}
		}
	}
	return false, all
}
