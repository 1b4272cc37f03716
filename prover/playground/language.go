package playground

import (
	"context"
	"errors"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/analysis"
	"github.com/geoprove/geoprove/prover/suite"
)

// outline is a theorem as the editor knows it.
type outline struct {
	Name string `json:"name"`
	Line int    `json:"line"`
	// Fault is the first, in any format. For .geo text, Faults has all, with their spans.
	Fault  *fault           `json:"fault,omitempty"`
	Faults []analysis.Fault `json:"faults,omitempty"`
}

type fault struct {
	Line   int    `json:"line"`
	Column int    `json:"column"`
	Cause  string `json:"cause"`
}

func faultOf(err error) *fault {
	if placed, ok := errors.AsType[*dsl.Error](err); ok {
		return &fault{placed.Pos.Line, placed.Pos.Column, placed.Cause}
	}
	if err != nil {
		return &fault{Cause: err.Error()}
	}
	return nil
}

func read(ctx context.Context, r request) (all []outline, err error) {
	// The analysis reads any text as .geo. Where the reader finds the same fault, that is what the text is.
	type beginning struct {
		line  int
		cause string
	}
	analysed := map[beginning][]analysis.Fault{}
	for _, t := range analysis.Analyze(inputName, r.Text).Theorems {
		for _, f := range t.Faults {
			analysed[beginning{f.Span.Start.Line + 1, f.Message}] = t.Faults
		}
	}
	for entry := range entries([]byte(r.Text)) {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		err := suite.Visit(entry, func(*dsl.Theorem) error { return nil })
		t := outline{Name: entry.Name, Line: entry.Pos.Line, Fault: faultOf(err)}
		if t.Fault != nil {
			t.Faults = analysed[beginning{t.Fault.Line, t.Fault.Cause}]
		}
		all = append(all, t)
	}
	return all, nil
}

// insertion returns the edit that adds a statement to the theorem of a request, or nil if the text is not .geo.
func (r request) insertion(statement string) *analysis.Edit {
	theorems := analysis.Analyze(inputName, r.Text).Theorems
	if r.Index >= len(theorems) || theorems[r.Index].Checked == nil {
		return nil
	}
	return new(theorems[r.Index].Insert(statement))
}

// assistance is what the editor is told about the place of its cursor.
type assistance struct {
	// Each of the Completions would replace Span.
	Completions []analysis.Completion `json:"completions"`
	Span        analysis.Span         `json:"span"`
	// Call is the word whose arguments are being written, and Help explains the word under the cursor.
	Call *analysis.Call  `json:"call,omitempty"`
	Help []analysis.Help `json:"help,omitempty"`
}

func assist(_ context.Context, r request) (a assistance, err error) {
	d := analysis.Analyze(inputName, r.Text)
	if r.Cursor.Line < 0 || r.Cursor.Column < 0 || r.Cursor.Compare(d.End()) > 0 {
		return a, errors.New("the cursor is outside the text")
	}
	a.Completions, a.Span = d.Complete(r.Cursor)
	a.Help, _ = d.HelpAt(r.Cursor)
	if call, inside := d.CallAt(r.Cursor); inside {
		a.Call = &call
	}
	return a, nil
}
