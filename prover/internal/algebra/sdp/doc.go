// Package sdp looks for positive semidefinite matrices, other than 0, that meet homogeneous linear equations A(X) = 0.
// It works in floating point of any precision, and proves nothing: its caller rounds the result.
//
// With N rows in all the matrices, it solves the semidefinite program
//
//	minimise t, where A(Z) = t·A(I), trace Z = N, Z ⪰ 0 and t ≥ 0
//
// Both that and its dual have an interior point that is known, Z = I and t = 1, however thin the cone itself may be.
// There are three ways to end. If Z - t·I becomes positive definite, it is a solution with room to round. If the dual
// bounds t away from 0, there is no solution. Otherwise all solutions are singular, and the dual's matrices tend to
// some that annihilate them. That is a step of the facial reduction of Borwein and Wolkowicz, "Regularizing the
// abstract convex program" (1981).
//
// The method is the interior-point one of Helmberg, Rendl, Vanderbei and Wolkowicz, "An interior-point method for
// semidefinite programming" (1996), with the predictor and corrector of Mehrotra, "On the implementation of a
// primal-dual interior point method" (1992).
package sdp
