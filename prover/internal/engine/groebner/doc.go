// Package groebner computes reduced Gröbner bases together with their derivations,
// and answers the questions that can be read off a basis.
//
// The search is F4, of Faugère's "A new efficient algorithm for computing Gröbner bases".
// It takes all pairs of the lowest degree at once, lays out their halves and every multiple
// of the basis that can reduce them as the rows of one matrix, and eliminates. Rows with new
// leading monomials join the basis. Most pairs never get that far, by the criteria of Gebauer
// and Möller's "On an installation of Buchberger's algorithm".
//
// Most rows of a large matrix reduce to zero. A random sieve finds the others first, and only those are reduced.
//
// The search always runs modulo a prime, and each polynomial that it makes records the rows
// that it is the sum of. Only the records that the result rests on become facts. Over Q only
// those are then worked out exactly: the many rows that reduce to zero never see a fraction.
//
// To read it, take the files in this order:
//
//	monomials, index      numbers for monomials
//	element               a polynomial and its record
//	f4, pairs             the search
//	matrix, eliminate     one round of it
//	derive, replay, sum   from records to facts
//	basis, primes         the result, over GF(p) and over Q
//	divide, normalforms   remainders
//	watch                 members, before the basis is complete
//	count, points         the solutions
//	quotient              multiplication modulo a basis
//	convert, lex          lex bases, by FGLM
//	minimal               the polynomial of a monomial
//	ideal, engine         the problems and the questions
package groebner
