// Package status lets an engine say how far it has got, and give up.
package status

import (
	"fmt"
	"sync/atomic"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

var current atomic.Pointer[string]

// Set records what the process is working on.
func Set(doing string, args ...any) { current.Store(new(fmt.Sprintf(doing, args...))) }

// Get returns what was last recorded.
func Get() string {
	if s := current.Load(); s != nil {
		return *s
	}
	return "starting"
}

// GiveUp raises the error that a search ended without an answer.
func GiveUp(reason string, args ...any) {
	fault.Raise(format.Errorf(format.OverLimit, reason, args...))
}
