// Package subset enumerates the subsets of one size, in colexicographic order: a search through them meets everything
// about the earliest points of a figure before it looks at a later one.
package subset

import "iter"

// Of yields the ways to choose k of the items, each in the order of the items. The slice is reused.
func Of[T any](items []T, k int) iter.Seq[[]T] {
	return func(yield func([]T) bool) { fill(items, make([]T, k), k, yield) }
}

// fill fills the first k places of chosen in every increasing way, until a yield returns false.
func fill[T any](items, chosen []T, k int, yield func([]T) bool) bool {
	if k == 0 {
		return yield(chosen)
	}
	for i := k - 1; i < len(items); i++ {
		chosen[k-1] = items[i]
		if !fill(items[:i], chosen, k-1, yield) {
			return false
		}
	}
	return true
}
