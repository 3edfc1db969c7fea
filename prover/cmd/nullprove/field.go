package main

import (
	"slices"

	"github.com/nullcert/nullcert/format"
)

// This file has the parts of the answers about formulas and circuits.

// addModel says what an SMT solver would: sat or unsat, and the value of each name.
func (a *answer) addModel(f *format.Formula) {
	a.heading = "unsat"
	if a.result.Claim.Name == format.Feasible {
		a.heading = "sat"
		values := numbers(a.result.Point)
		a.fields["point"] = slices.Clone(values)
		for _, v := range f.Booleans {
			values[v] = map[string]string{"0": "false", "1": "true"}[values[v]]
		}
		model := map[string]string{}
		for v, name := range f.Variables {
			model[name] = values[v]
			a.line("  %s = %s", name, values[v])
		}
		a.fields["model"] = model
	}
	a.fields["answer"] = a.heading
}

// addWitnesses lists the inputs, and the outputs of both witnesses. The other wires are only in the JSON.
func (a *answer) addWitnesses(c *format.Circuit) {
	if a.result.Witnesses == nil {
		return
	}
	names := a.result.Signals
	first := numbers(a.result.Witnesses[0])
	second := numbers(a.result.Witnesses[1])
	a.fields["signals"] = names
	a.fields["witness"] = first
	a.fields["other_witness"] = second
	for v := c.Outputs; c.IsInput(v); v++ {
		a.line("  input %s = %s", names[v], first[v])
	}
	for v := range c.Outputs {
		if first[v] == second[v] {
			a.line("  output %s = %s in both", names[v], first[v])
		} else {
			a.line("  output %s = %s or %s", names[v], first[v], second[v])
		}
	}
}
