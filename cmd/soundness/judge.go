package main

import (
	"errors"
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// judge compares what the prover says of a theorem with real figures.
type judge struct {
	random  *rand.Rand
	theorem *dsl.Theorem
	knowledge
	strict bool
	// samples are taken in special position.
	samples int
	// ask puts a further question to the prover.
	ask func(question) prover.Result
	// budget is that of the result under review.
	budget int64

	// excluded are the figures that fail a proved conclusion, and one of its conditions too.
	excluded []*oracle.Figure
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
	// unconfirmed verdicts need a proper figure that was neither found nor ruled out.
	unconfirmed int
	// variations were put to the prover, which decided the compared ones.
	variations, compared int
}

func (e *evidence) add(other evidence) {
	e.figures, e.special, e.excluded = e.figures+other.figures, e.special+other.special, e.excluded+other.excluded
	e.shown, e.doubtful, e.unconfirmed = e.shown+other.shown, e.doubtful+other.doubtful, e.unconfirmed+other.unconfirmed
	e.variations, e.compared = e.variations+other.variations, e.compared+other.compared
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
		err = errMalformed.because("a strict verdict has conditions")
	case r.Verdict == dsl.True:
		err = j.alwaysHolds(conditions)
	case r.Verdict == dsl.PartlyTrue && r.Choice != nil:
		var choice []expr
		if choice, err = j.read(*r.Choice); err == nil {
			err = j.alwaysHolds(slices.Concat(conditions, choice))
		}
	case r.Verdict == dsl.False && r.Counterexample == nil:
		err = errMalformed.because("there is no counterexample")
	}
	if j.valid && !j.strict && (r.Verdict == dsl.False || r.Verdict == dsl.PartlyTrue) {
		faults = append(faults, errDenied.because("it is called %s, at %v", r.Verdict, r.Counterexample))
	}
	if decided(r) && provesInequality(j.theorem.Items) {
		faults = append(faults, j.reviewInequality(r))
	} else if decided(r) {
		faults = append(faults, j.reviewFamilies(r, conditions))
	}
	return errors.Join(append(faults, err)...)
}

func (j *judge) read(conditions ...prover.Condition) ([]expr, error) {
	statements := make([]expr, len(conditions))
	for i, c := range conditions {
		var err error
		if statements[i], err = j.theorem.ParseStatement("condition", c.Statement); err != nil {
			return nil, errMalformed.because("a condition cannot be read: %v", err)
		}
	}
	return statements, nil
}

func (j *judge) alwaysHolds(conditions []expr) error {
	items := j.theorem.Items
	for _, figures := range []iter.Seq[*oracle.Figure]{j.general(items), j.extreme(items), j.special(items)} {
		for f := range figures {
			if f.Fails && f.Meets(conditions...) {
				return errRefuted.because("the conclusion fails at %v", f)
			}
			if f.Fails {
				j.excluded = append(j.excluded, f)
				j.evidence.excluded++
			}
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
	start, flaw := j.rounded(figure), "does not meet the hypotheses"
	for f := range start.Extend(j.theorem.Items...) {
		if flaw = "is not as reported"; f.Fails == fails && f.Meets(more...) {
			return nil
		}
	}
	// A figure may miss the conclusion by less than the error that rounding is allowed.
	for f := range oracle.Exact(j.random, coordinatesOf(figure)).Extend(j.theorem.Items...) {
		if f.Fails == fails && f.Meets(more...) {
			return nil
		}
	}
	if start.Doubtful() {
		j.evidence.doubtful++
		return nil
	}
	return errFigure.because("the %s %s: %v", role, flaw, figure)
}

// reviewVariations asks the question again in a few other ways, and returns the verdicts that differ from the result.
func (j *judge) reviewVariations(q question, r prover.Result, count int) error {
	var faults []error
	for _, v := range variations(j.random) {
		if count <= 0 || !decided(r) {
			break
		}
		varied, ok := v.apply(j.random, q)
		if !ok {
			continue
		}
		count--
		other := j.ask(varied)
		if j.evidence.variations++; decided(other) {
			j.evidence.compared++
		}
		if !agree(r, other, j.strict) {
			theorem := dsl.Theorem{Name: "varied", Items: varied.items}
			faults = append(faults, v.fault.because("%s\n%s", describe(varied.options, other), theorem.String()))
		}
	}
	return errors.Join(faults...)
}
