// Package suite proves a stream of theorems on several cores.
//
// A [Runner] takes entries as they are found and hands over one [Outcome] for each, in input order. It holds a
// bounded number of them, so memory does not grow with the input. Whatever goes wrong with one theorem (it cannot be
// read, the prover panics, time or memory runs out) becomes that theorem's verdict, and the others go on.
package suite

import (
	"errors"
	"slices"
	"strconv"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// Outcome is what a run found out about one problem. Its JSON form is a line of "geoprove prove --format json".
type Outcome struct {
	// Name is empty where a whole file could not be read.
	Name string `json:"name"`
	File string `json:"file"`
	// Line and Column give the start of the theorem or, for the verdict error, the place of the fault.
	Line   int    `json:"line,omitempty"`
	Column int    `json:"column,omitempty"`
	Title  string `json:"title,omitempty"`
	prover.Result
	// Excerpt is the source line of a fault, with a caret below it.
	Excerpt string `json:"excerpt,omitempty"`
	// FurtherFaults are the theorem's faults after the first, as they are printed.
	FurtherFaults string `json:"further_faults,omitempty"`
	// Expected lists the verdicts that pass.
	Expected []dsl.Verdict `json:"expected"`
	Seconds  float64       `json:"seconds"`
	// Changes is the difference from a baseline, in lines that start with "- " or "+ ".
	Changes []string `json:"changes,omitempty"`
	// Notes say what was found out about conditions that differ from a baseline's. Beside Changes they give the reason
	// for the failure. Alone they hold a difference that is none, because the recorded conditions still suffice.
	Notes []string `json:"notes,omitempty"`
	// Part is set in a sharded run.
	Part *Part `json:"shard,omitempty"`
	// Theorem is nil if the problem could not be read.
	Theorem *dsl.Theorem `json:"-"`
}

// AsExpected reports whether the verdict is one that the theorem expects.
func (o *Outcome) AsExpected() bool { return slices.Contains(o.Expected, o.Verdict) }

// Passed reports whether the verdict is as expected and no baseline disagrees.
func (o *Outcome) Passed() bool { return o.AsExpected() && len(o.Changes) == 0 }

// Place returns "file:line", or the file alone if the line is not known.
func (o *Outcome) Place() string {
	if o.Line == 0 {
		return o.File
	}
	return o.File + ":" + strconv.Itoa(o.Line)
}

func (o *Outcome) describe(t *dsl.Theorem) {
	o.Theorem, o.Title = t, t.Title
	if o.Part != nil {
		o.Part.Source = t.String()
	}
	switch {
	case t.Expect != "":
		o.Expected = []dsl.Verdict{t.Expect}
	case t.Imported:
		o.Expected = []dsl.Verdict{dsl.True, dsl.PartlyTrue}
	}
}

func (o *Outcome) fail(err error) {
	o.Result = prover.Result{Verdict: dsl.Invalid, Reason: err.Error()}
	if fault, ok := errors.AsType[*dsl.Error](err); ok && fault.Pos.File == o.File {
		o.Reason, o.Excerpt, o.Line, o.Column = fault.Cause, fault.Excerpt, fault.Pos.Line, fault.Pos.Column
		if fault.Next != nil {
			o.FurtherFaults = fault.Next.Error()
		}
	}
}

// locateFault reports a fault that the prover has found as one found in reading is: with its place and its source line.
func (o *Outcome) locateFault() {
	if o.Fault != nil && o.Fault.Pos.File == o.File {
		o.fail(o.Theorem.Source.Errorf(o.Fault.Pos, "%s", o.Fault.Cause))
	}
}
