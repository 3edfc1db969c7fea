// Package sos proves that relations have no real solution, by sums of squares.
//
// It looks for a sum Σ σ_J·g_J that lies in the ideal of the equations. Each g_J is a product of inequalities, and each
// σ_J is vᵀ·X·v for a list v of polynomials and a positive semidefinite X. That is a semidefinite program, as in
// Parrilo, "Semidefinite programming relaxations for semialgebraic problems" (2003). Beside those stand plain
// multiples of products that are strictly positive, and some of these must not vanish.
//
// A solution in the interior is rounded, and the equations are then mended exactly, after Peyrl and Parrilo,
// "Computing sum of squares decompositions with rational coefficients" (2008). A tight inequality has no interior.
// Then the solver shows what the squares must vanish on, the lists shrink to that face, and it tries again.
//
// To read it, take the files in this order:
//
//	quotient   remainders modulo the equations
//	shape      which products and monomials a proof may have
//	program    their linear equations
//	round      from floating point to squares
//	solve      one precision, face by face
//	search     the degrees and precisions to try, the cheapest first
//	moments    the least degree, and the pseudo-expectation below it
package sos
