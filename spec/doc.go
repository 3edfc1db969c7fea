// Package spec holds the text of the format and its conformance vectors. It has
// no code but the tests that make the vectors and hold the verifier to them.
package spec
