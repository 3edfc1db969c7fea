// Package nulla is the Nullstellensatz linear algebra method, NulLA, of J. A. De Loera,
// J. Lee, P. N. Malkin and S. Margulies, "Computing infeasibility certificates for
// combinatorial problems through Hilbert's Nullstellensatz".
//
// At a fixed degree, Σ β_i f_i = 1 is a linear system in the coefficients of the β_i
// (De Loera et al., §2). It has a row for each monomial and a column for each product
// x^δ f_i. The engines raise the degree until it has a solution: [Engine] with the plain
// matrix, [Variant] with the paper's means of lowering the degree, and [Symmetric] with
// the matrix of orbits. [LeastDegree] also proves that the degree before had none.
//
// The matrix is smaller than the paper's in four ways, none of which changes the degree
// at which a certificate appears. Axioms in one variable, such as x³ - 1, and products of
// Boolean variables, divide rows and columns instead of adding to them. A column is left
// out if x^δ is a multiple of the leading monomial of an earlier axiom (De Loera et al.,
// §3.5). From a large matrix, so are the multiples of the columns that smaller ones have
// shown to be dependent. And only one piece of each grading is solved.
package nulla
