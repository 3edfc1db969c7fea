//go:build !linux

package batch

import "syscall"

// dieWithParent can do nothing here: a prover whose build is killed stops at its timeout.
func dieWithParent() *syscall.SysProcAttr { return nil }
