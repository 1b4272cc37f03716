package jgex

import (
	"maps"
	"slices"
)

// Vocabulary lists the constructions and the goals.
func Vocabulary() []string {
	return slices.AppendSeq(slices.Collect(maps.Keys(constructions)), maps.Keys(predicates))
}

// Unnamed is the dialect of a file for which none is given.
const Unnamed = unnamed
