// Package fewnomial handles quadratic systems with hardly more monomials than equations.
// It follows Faugère, Spaenlehauer and Svartz, "Computing small certificates of
// inconsistency of quadratic fewnomial systems".
//
// The first step is linear algebra, which writes each monomial as a linear form in a few
// free ones. But monomials are not independent: (xy)² = x²·y², for one. Each such relation
// is a quadric in the free monomials, and a few generic quadrics span all of them,
// including 1. The second step finds that combination. This is the paper's matrix in
// degree 4, with the rows and columns that cannot matter left out.
//
// Over Q both steps run modulo a prime, and only what the proof needs is worked out exactly.
//
// A system that has the square of every variable does have solutions, as a rule, and very
// many. The same linear algebra cuts it down to a small core, and square roots.
package fewnomial
