package lanes

import "golang.org/x/sys/cpu"

func hasKernels() bool { return cpu.X86.HasAVX2 }

// addKernel is addLazily, for at least one position.
//
//go:noescape
func addKernel(sums, factors *Entry, positions *int32, values *uint64, length int, limit uint64)

// dotKernel adds up at least one product modulo 2^64 and, apart, the upper halves of the products.
//
//go:noescape
func dotKernel(wrapped, upper, dense *Entry, positions *int32, values *uint64, length int)
