package format

import "fmt"

// A Class says in what way an input failed.
type Class string

// The classes. The first three reject a certificate; the last two leave it
// undecided.
const (
	Malformed   Class = "malformed"   // the bytes are not a certificate, or the text not a problem
	Wrong       Class = "wrong"       // a step or the evidence does not hold
	Mismatch    Class = "mismatch"    // the statement is not the expected one
	Unsupported Class = "unsupported" // an unknown version, problem, claim or rule
	OverLimit   Class = "limit"       // more than the reader or verifier will take on
)

// An Error is a fault in the content of an input, as opposed to a failure to
// read it.
type Error struct {
	Class Class
	Place string // such as "byte 12" or "g.col:3:1"; may be empty
	Cause string
}

// Errorf returns an Error that has no place yet.
func Errorf(class Class, cause string, args ...any) *Error {
	return &Error{Class: class, Cause: fmt.Sprintf(cause, args...)}
}

func (e *Error) Error() string {
	if e.Place == "" {
		return e.Cause
	}
	return e.Place + ": " + e.Cause
}
