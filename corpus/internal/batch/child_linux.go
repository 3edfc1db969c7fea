package batch

import "syscall"

// dieWithParent keeps a prover from running on after its build is killed.
func dieWithParent() *syscall.SysProcAttr { return &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL} }
