//go:build !amd64

package lanes

func hasKernels() bool { return false }

func addKernel(sums, factors *Entry, positions *int32, values *uint64, length int, limit uint64) {
	panic("lanes: no kernel for this processor")
}

func dotKernel(wrapped, upper, dense *Entry, positions *int32, values *uint64, length int) {
	panic("lanes: no kernel for this processor")
}
