// Package rur reduces finitely many solutions over Q to the roots of one polynomial. It finds the
// rational univariate representation of F. Rouillier, "Solving zero-dimensional systems through
// the rational univariate representation" (1999).
//
// The ring modulo the ideal is a space with the standard monomials as its basis. Multiplying by
// a polynomial h is a linear map of it, whose eigenvalues are the values of h at the solutions,
// each as often as the solution's multiplicity μ. So its trace is Tr(h) = Σ μ·h(solution).
//
// Let t be a linear form, and let f have the values of t as its simple roots. Then
//
//	g_h(T) = Tr(h·f(T)/(T - t)) = Σ μ·h(solution)·f(T)/(T - t(solution))
//
// is a polynomial over Q, and at a root of f, g_h/g_1 is the weighted mean of h over the solutions
// at which t has that value. If t separates the solutions, there is just one, and g_x/g_1 is its x.
// Conjugate solutions then have conjugate values, so the real roots give just the real solutions.
//
// All of it is done to the trace as a row vector, one product with a matrix for each coefficient.
// No prime is involved, and a form is proved to separate before it is used.
//
//	vector     sparse vectors over Q
//	matrices   multiplication by each variable
//	quotient   the trace, and characteristic polynomials
//	represent  the form t, and the g
package rur
