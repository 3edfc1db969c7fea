// Package equivariant answers questions about symmetric ideals: those in the variables x1, x2, …
// that every permutation of the indices keeps (Windfeldt's thesis, chapter 4).
//
// A shift of a polynomial is its image under a map of its indices that keeps their order. Take lex,
// with higher indices greater. Every such ideal then has finitely many elements whose shifts are a
// Gröbner basis, as Aschenbrenner and Hillar show in "Finite generation of symmetric ideals" (2007).
//
// To find them, take the shifts of what is known into the first n indices, and work out their
// ordinary basis. Keep those of its elements whose leading monomial no shift of a lower one divides.
// Add what is left of them when two indices are exchanged, and go round again. If nothing is new, and n
// is at least 2w - 1 for elements of at most w indices, every pair of shifts has been seen. Otherwise
// raise n. For x1 + x2 over Q:
//
//	n = 2    x2 + x1
//	n = 3    x2 + x1, x3 + x1 and x3 + x2 give x1, x2 and x3, which are all shifts of x1
//
// Each element on the way is in the ideal. So a proof of membership stops as soon as it can.
package equivariant
