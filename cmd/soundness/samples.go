package main

import (
	"iter"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// The fewest samples in general position that a verdict is tested on, and the most branches followed from a sample. An
// equation that fails does so nearly everywhere on a family, but an inequality perhaps only in a small region.
const (
	generalSamples    = 4
	inequalitySamples = 24
	maxBranches       = 16
)

// general yields figures of some items in general position, on every known family.
func (j *judge) general(items []dsl.Item) iter.Seq[*oracle.Figure] {
	return func(yield func(*oracle.Figure) bool) {
		samples := generalSamples
		if provesInequality(items) {
			samples = inequalitySamples
		}
		for i := range max(samples, len(j.families)) {
			if !j.branches(oracle.General(j.random), j.family(i), items, yield) {
				return
			}
		}
	}
}

// extreme yields the figures of some items in which the generator knows an inequality to be sharp.
func (j *judge) extreme(items []dsl.Item) iter.Seq[*oracle.Figure] {
	return func(yield func(*oracle.Figure) bool) {
		for _, construction := range j.extremes {
			if !j.branches(oracle.General(j.random), construction, items, yield) {
				return
			}
		}
	}
}

// special yields figures of some items in special positions.
func (j *judge) special(items []dsl.Item) iter.Seq[*oracle.Figure] {
	return func(yield func(*oracle.Figure) bool) {
		counted := func(f *oracle.Figure) bool {
			j.evidence.special++
			return yield(f)
		}
		for i := range j.samples {
			start, family := oracle.Special(j.random), j.family(i)
			switch {
			case i == 0 && j.model != nil:
				start = j.model.Again()
			case j.model == nil && j.random.IntN(3) == 0:
				// The grid meets degenerate families, which no generator lists.
				family = nil
			}
			if !j.branches(start, family, items, counted) {
				return
			}
		}
	}
}

func (j *judge) family(sample int) []dsl.Item {
	if len(j.families) == 0 {
		return nil
	}
	return j.families[sample%len(j.families)]
}

// branches yields the figures of the items that a family, if any, builds from one start. It reports whether to go on.
func (j *judge) branches(start *oracle.Figure, family, items []dsl.Item, yield func(*oracle.Figure) bool) bool {
	count := 0
	// Without a family the outer loop runs once, on the empty figure.
	for built := range start.Extend(family...) {
		if family != nil {
			built = built.Again()
		}
		for f := range built.Extend(items...) {
			if j.evidence.figures++; !yield(f) {
				return false
			}
			if count++; count == maxBranches {
				return true
			}
		}
	}
	return true
}

// rounded returns the start of a figure that the prover reported.
func (j *judge) rounded(figure prover.Figure) *oracle.Figure {
	return oracle.Rounded(j.random, coordinatesOf(figure))
}

func coordinatesOf(figure prover.Figure) map[string][]float64 {
	coordinates := map[string][]float64{}
	for _, p := range figure {
		coordinates[p.Name] = p.Coordinates
	}
	return coordinates
}
