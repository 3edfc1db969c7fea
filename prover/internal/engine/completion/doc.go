// Package completion completes unimodular rows and matrices of polynomials over a field.
//
// A row f is unimodular if its entries generate 1. By the theorem of Quillen and Suslin, some
// invertible matrix U then has f·U = (1, 0, …, 0). So f is the first row of the inverse V, and the
// later columns of U are a basis of the solutions of f·s = 0. The two matrices are the certificate.
//
// Once an entry is a nonzero constant, column operations do the rest. For (1 + xy, x², y):
//
//	(1 + xy, x², y)  →  (1, x², y)  →  (1, 0, 0)
//
// So the work is to make such an entry. Shortcuts come first, as they keep U small:
//
//   - Divide the entries by each other, in several orders of monomials.
//   - If p·f1 + q·f2 = 1, multiply by the matrix with the rows (p, -f2) and (q, f1).
//   - If an entry is a constant modulo the others, subtract the difference.
//   - Do the same with cofactors g that have f·g = 1. A completion of g gives one of f.
//
// The general algorithm is Algorithm 3.2.4 of Troels Windfeldt's thesis. After a change of variables,
// f1 is monic in a variable x. A resultant r = p·f1 + q·f2 is free of x, and solves the problem wherever
// it is not 0. It also gives a matrix of polynomials that takes f(b) to f(b'), whenever r divides b' - b.
// Adding other entries to f2 gives other resultants, and enough of them generate 1. So x is a sum of
// multiples of resultants, and a product of such matrices takes f(x) to f(0), which has one variable fewer.
// The thesis assumes an infinite field. Over a small one, both the change of variables and the multiples
// that are added to f2 may need higher degrees.
//
// To read it, take the files in this order:
//
//	arithmetic, divide, resultant   polynomials, with a limit on the work
//	inspect, cofactors              what their terms tell, and what a Gröbner basis does
//	tableau                         a row, with the matrices so far
//	row, means                      the way to a constant entry
//	quotients, search, shortcuts    the shortcuts
//	general, normalize              the general algorithm, and its change of variables
//	charts, patch                   its resultants, and how they are joined
//	matrix, shorten                 several rows, and a smaller U
//	question, engine                the task and the proof
package completion
