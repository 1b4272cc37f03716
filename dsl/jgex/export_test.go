package jgex

import (
	"maps"
	"slices"
)

// Vocabulary lists the constructions and the goals.
func Vocabulary() []string {
	return slices.AppendSeq(slices.Collect(maps.Keys(constructions)), maps.Keys(predicates))
}
