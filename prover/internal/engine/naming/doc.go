// Package naming gives a graph a Boolean variable for each vertex and colour, and derives the clauses
// of the direct encoding from the graph's own axioms. Package coloring explains the notation.
//
// The field need have no roots of unity, so a colour is named by a variable z that equals it. The members of a
// clique name the first colours. Each later colour is that of the first vertex, in a fixed order, that has none of
// the earlier ones. Its name is a defined variable, so there are no cases. Then it is a theorem that a
// colour comes in that order only after the colour before it. With those clauses, a solver does not search
// colourings that differ only in the names of the colours. They are the value precedence of Law and Lee, "Global
// constraints for integer and set value precedence" (2004); their derivation is our own.
//
// For a vertex x and a colour with the name z, these variables are defined. Each is 0 or 1.
//
//	a = x·e(x,z)/k      x agrees with z
//	r = Π (1 - a')      over the earlier colours: x is still free
//	y = r·a             x has the colour; or just a, for a member's colour
//	ȳ = 1 - y
//
// If no vertex is free, the name repeats an earlier one. Then r is 0, and no vertex has the colour.
//
// The variables of a clause's monomial are 1 just if its literals are false. In comments, [v] is
// the definition of v: its value, less v. All identities need the instance's Support.
package naming
