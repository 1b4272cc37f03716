package main

import (
	"errors"
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// The samples in general position that a verdict is tested on, and the most branches that are followed from a sample.
const (
	generalSamples = 4
	maxBranches    = 16
)

// judge compares what the prover says of a theorem with real figures.
type judge struct {
	random  *rand.Rand
	theorem *dsl.Theorem
	// construction builds figures. It is nil if the theorem's own items do.
	construction []dsl.Item
	// model is a figure that is known to meet the construction, if there is one.
	model  *oracle.Figure
	strict bool
	// samples are taken in special position.
	samples int

	evidence evidence
}

// evidence counts what a verdict was compared with.
type evidence struct {
	// figures meet the hypotheses; special ones are among them.
	figures, special int
	// excluded figures fail the conclusion of a true theorem, and a reported condition too.
	excluded int
	// shown figures were reported by the prover. The oracle could neither confirm nor refute the doubtful ones.
	shown, doubtful int
}

func (e *evidence) add(other evidence) {
	e.figures, e.special, e.excluded = e.figures+other.figures, e.special+other.special, e.excluded+other.excluded
	e.shown, e.doubtful = e.shown+other.shown, e.doubtful+other.doubtful
}

// review returns what is wrong with a result.
func (j *judge) review(r prover.Result) error {
	conditions, err := j.read(r.Conditions...)
	if err != nil {
		return err
	}
	faults := []error{j.shows("counterexample", r.Counterexample, true), j.shows("example", r.Example, false)}
	for i, c := range r.Conditions {
		if r.Verdict == dsl.True {
			faults = append(faults, j.shows("witness of "+c.Statement, c.Witness, true, slices.Delete(slices.Clone(conditions), i, i+1)...))
		}
	}
	switch {
	case j.strict && len(conditions) > 0:
		err = errors.New("a strict verdict has conditions")
	case r.Verdict == dsl.True:
		err = j.alwaysHolds(conditions)
	case r.Verdict == dsl.PartlyTrue && r.Choice != nil:
		if conditions, err = j.read(append(slices.Clip(r.Conditions), *r.Choice)...); err == nil {
			err = j.alwaysHolds(conditions)
		}
	case r.Verdict == dsl.False:
		err = j.failsInGeneral(r)
	case r.Verdict == dsl.Vacuous:
		err = j.hasNoFigure()
	}
	return errors.Join(append(faults, err)...)
}

func (j *judge) read(conditions ...prover.Condition) ([]expr, error) {
	statements := make([]expr, len(conditions))
	for i, c := range conditions {
		var err error
		if statements[i], err = j.theorem.ParseStatement("condition", c.Statement); err != nil {
			return nil, fmt.Errorf("a condition cannot be read: %w", err)
		}
	}
	return statements, nil
}

// figures yields real figures of the theorem: in general position, and then in special positions.
func (j *judge) figures(special int) iter.Seq[*oracle.Figure] {
	return func(yield func(*oracle.Figure) bool) {
		for i := range generalSamples + special {
			start := oracle.General(j.random)
			if i >= generalSamples {
				start = oracle.Special(j.random)
			}
			if i == generalSamples && j.model != nil {
				start = j.model.Again()
			}
			for f := range j.branches(start) {
				if j.evidence.figures++; i >= generalSamples {
					j.evidence.special++
				}
				if !yield(f) {
					return
				}
			}
		}
	}
}

func (j *judge) branches(start *oracle.Figure) iter.Seq[*oracle.Figure] {
	return func(yield func(*oracle.Figure) bool) {
		count := 0
		// Without a construction the outer loop runs once, on the empty figure.
		for built := range start.Extend(j.construction...) {
			if j.construction != nil {
				built = built.Again()
			}
			for f := range built.Extend(j.theorem.Items...) {
				if count++; !yield(f) || count == maxBranches {
					return
				}
			}
		}
	}
}

func (j *judge) alwaysHolds(conditions []expr) error {
	for f := range j.figures(j.samples) {
		if f.Fails && f.Meets(conditions...) {
			return fmt.Errorf("the conclusion fails at %v", f)
		}
		if f.Fails {
			j.evidence.excluded++
		}
	}
	return nil
}

func proper(f *oracle.Figure) bool { return !f.Undetermined && f.Distinct() }

func (j *judge) failsInGeneral(r prover.Result) error {
	if r.Counterexample == nil {
		return errors.New("there is no counterexample")
	}
	for f := range j.figures(0) {
		if !j.strict && !f.Fails && proper(f) {
			return fmt.Errorf("the conclusion holds in general position, at %v", f)
		}
	}
	return nil
}

func (j *judge) hasNoFigure() error {
	for f := range j.figures(j.samples) {
		if proper(f) {
			return fmt.Errorf("the hypotheses hold at %v", f)
		}
	}
	return nil
}

// shows checks that a reported figure, if any, meets the hypotheses and some more, and fails the conclusion or not.
func (j *judge) shows(role string, figure prover.Figure, fails bool, more ...expr) error {
	if figure == nil {
		return nil
	}
	j.evidence.shown++
	coordinates := map[string][]float64{}
	for _, p := range figure {
		coordinates[p.Name] = p.Coordinates
	}
	start, fault := oracle.Rounded(j.random, coordinates), "does not meet the hypotheses"
	for f := range start.Extend(j.theorem.Items...) {
		if fault = "is not as reported"; f.Fails == fails && f.Meets(more...) {
			return nil
		}
	}
	if start.Doubtful() {
		j.evidence.doubtful++
		return nil
	}
	return fmt.Errorf("the %s %s: %v", role, fault, figure)
}
