// Package realroot finds the real roots of a polynomial over Q, each as an exact rational
// or in an interval that holds no other, and rounds them to any number of digits.
//
// The signs of a polynomial's coefficients change at least as often as it has positive roots,
// and with the same parity. So no change means no root, and one means one. A substitution takes
// any interval to the positive numbers, and halving the intervals that show more changes comes
// to an end if no root is repeated: G. E. Collins and A. G. Akritas, "Polynomial real root
// isolation using Descartes' rule of signs" (1976).
//
// To narrow an interval, cut it into 2^n cells, let the secant guess the root's cell, and check
// the signs at its ends. Success doubles n, and failure halves it: J. Abbott, "Quadratic
// interval refinement for real roots" (2006).
//
// Exact values at long arguments would be too long. So a value is a ball, a pair of integers
// that are sure to enclose it, and a sign counts only once its ball is clear of 0.
//
//	polynomial, ball   exact tests, and enclosures
//	isolate            from a polynomial to its roots
//	root               narrowing one
//	quotient           a rational function's value at one
//	decimal            rounding
package realroot
