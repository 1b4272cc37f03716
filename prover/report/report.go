// Package report writes the outcomes of a run for people and for programs.
//
// Every format is a [Writer]. It gets the outcomes one by one, in input order, and the summary at the end. Names,
// titles and messages come from users' files, and stay plain text in every format.
package report

import (
	"encoding/json"
	"io"
	"slices"

	"github.com/geoprove/geoprove/prover/suite"
)

// Writer is a report in the making.
type Writer interface {
	Add(*suite.Outcome) error
	// Close completes the report. It does not close the stream below.
	Close(*suite.Summary) error
}

// addGone adds the theorems that only a baseline has, for the formats that show them as any other failure.
func addGone(w Writer, s *suite.Summary) error {
	for _, o := range s.Gone {
		if err := w.Add(o); err != nil {
			return err
		}
	}
	return nil
}

// JSON writes each outcome at once, as one line.
func JSON(w io.Writer) Writer {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return jsonLines{encoder}
}

type jsonLines struct{ encoder *json.Encoder }

// Add writes the theorem's text too, so that a merge needs no input. In a sharded run, [suite.Part] has it already.
func (j jsonLines) Add(o *suite.Outcome) error {
	line := struct {
		*suite.Outcome
		Notes   []string `json:"notes,omitempty"`
		Remarks int      `json:"remarks,omitempty"`
		Source  string   `json:"source,omitempty"`
	}{Outcome: o, Notes: slices.Concat(o.Result.Notes, o.Notes), Remarks: len(o.Result.Notes)}
	if o.Theorem != nil && o.Part == nil {
		line.Source = o.Theorem.String()
	}
	return j.encoder.Encode(line)
}

func (jsonLines) Close(*suite.Summary) error { return nil }
