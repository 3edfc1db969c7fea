// Package fault lets a reader or checker stop at the first fault, however deep
// it is, and hand its caller an ordinary error.
//
// It is public because the other folders of this module share it. A program
// needs it only to stop problem.Expand from inside an Algebra.
package fault

type raised struct{ err error }

// Raise unwinds to the nearest deferred Catch.
func Raise(err error) { panic(raised{err}) }

// Check raises err unless it is nil.
func Check(err error) {
	if err != nil {
		Raise(err)
	}
}

// Catch, when deferred, stores a raised error in *err. Other panics go on.
func Catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case raised:
		*err = r.err
	default:
		panic(r)
	}
}
