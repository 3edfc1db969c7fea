// Package slab keeps many short slices in a few long ones. That spares the allocator and the
// garbage collector, where millions of slices live and die together.
package slab

// maxItems is the length up to which one allocation is twice as long as the one before.
const maxItems = 1 << 16

// A Slab hands out slices. The zero value is ready for use.
type Slab[T any] struct {
	free []T
	size int // of the last allocation
}

// Make returns n zeros. Appending to them disturbs no other slice.
func (s *Slab[T]) Make(n int) []T {
	if n > len(s.free) {
		s.size = max(n, min(2*s.size, maxItems))
		s.free = make([]T, s.size)
	}
	items := s.free[:n:n]
	s.free = s.free[n:]
	return items
}

// Clone returns a copy of some items.
func (s *Slab[T]) Clone(items []T) []T {
	clone := s.Make(len(items))
	copy(clone, items)
	return clone
}
