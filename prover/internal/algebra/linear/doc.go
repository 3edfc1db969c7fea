// Package linear solves sparse linear systems exactly.
//
// A [Matrix] is a list of columns. [Matrix.Solve] writes a target as a combination of
// them, and [Matrix.Separate] proves that there is none. Both first drop the columns
// that cannot matter, and then do Gaussian elimination modulo a prime, in an [Echelon].
// Over GF(2) the vectors are packed instead, 64 entries to a word, with the same results.
// Modulo a small prime, Solve turns to a dense matrix if the columns fill in.
// [Matrix.Dependent] lists the columns that earlier ones span.
//
// For F4, [Echelon.Independent] tells by random forms which of many vectors will not
// reduce to 0, and a [Team] reduces those on all threads.
//
// Over Q, fractions would swell during elimination. So [Lift] solves modulo one prime
// after another, joins the residues by the Chinese remainder theorem, and guesses the
// fractions as in M. Monagan, "Maximal quotient rational reconstruction" (ISSAC 2004).
// Each guess is checked over Q.
package linear
