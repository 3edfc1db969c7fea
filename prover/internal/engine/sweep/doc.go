// Package sweep counts the colourings of a graph one vertex at a time, and finds its chromatic
// polynomial in two variables (Windfeldt's thesis, §1.1).
//
// A vertex is open while it has been added and some neighbour has not. Colourings of the added
// vertices go on in the same ways if they agree in which open vertices have a wildcard, and in
// which share a colour. So it is enough to count the colourings with each such pattern. From a
// pattern with b colours, out of x, the next vertex can take
//
//	a wildcard                                in y ways
//	one of the b that no neighbour has        in 1 way each
//	another colour                            in x - b ways
//
// On a path there are two patterns: the end has a wildcard, or a colour. With x = y = 1 their
// counts are the Fibonacci numbers.
//
// The time is exponential in the most vertices that are open at once, and only polynomial in the
// size of the graph. The certificate is the order, and the verifier counts again.
package sweep
