// Package field decides formulas and circuits, whose variables range over GF(p) itself.
//
// Both are systems of equations. At the root it draws all consequences that it can, and keeps them. Then it takes
// turns, each time with four times the work, at a search by cases, at guessing a solution, and at clause learning.
// That division of labour is the one of Ozdemir, Kremer, Tinelli and Barrett, "Satisfiability modulo finite fields"
// (2023). To settle a circuit wire by wire is from Pailoor and others, "Automated detection of under-constrained
// circuits in zero-knowledge proofs" (2023).
//
// The rule branch concludes only 1. So a lemma that needs cases is proved by refuting all but one case of some product,
// and the rest of the proof then lies within that one.
//
// To read it, take the files in this order:
//
//	system, substitute   equations, and the values of variables
//	propagate, roots     what one equation says
//	bits                 sums of variables that are 0 or 1
//	split, search        cases
//	leaf, ratio          a Gröbner basis, where no case is left; and homogeneous equations
//	solution, dive       solutions
//	root, twins, probe   the lemmas that two variables are equal
//	sums                 and that two expansions have the same bits
//	clauses, learn       the Boolean structure
//	formula, circuit     the two questions
package field
