// Package shard divides a list of work among processes that never talk.
package shard

import (
	"fmt"
	"strconv"
	"strings"
)

// A Shard is part Index, counted from 1, of Count parts.
type Shard struct{ Index, Count int }

// Whole is the shard that has everything.
var Whole = Shard{1, 1}

// Parse reads "I/N".
func Parse(s string) (Shard, error) {
	left, right, _ := strings.Cut(s, "/")
	index, err1 := strconv.Atoi(left)
	count, err2 := strconv.Atoi(right)
	if err1 != nil || err2 != nil || index < 1 || index > count {
		return Shard{}, fmt.Errorf("--shard %q is not I/N with I from 1 to N, such as 2/8", s)
	}
	return Shard{index, count}, nil
}

// Select returns the shard's items. They are dealt out in turn, so that each
// shard gets both ends of a list that goes from easy to hard.
func Select[T any](s Shard, items []T) (own []T) {
	for i, item := range items {
		if i%s.Count == s.Index-1 {
			own = append(own, item)
		}
	}
	return own
}
