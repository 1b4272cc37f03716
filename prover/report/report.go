// Package report writes the outcomes of a run for people and for programs.
//
// Every format is a [Writer]. It gets the outcomes one by one, in input order, and the summary at the end. Names,
// titles and messages come from users' files, and stay plain text in every format.
package report

import (
	"encoding/json"
	"io"

	"github.com/geoprove/geoprove/prover/suite"
)

// Writer is a report in the making.
type Writer interface {
	Add(*suite.Outcome) error
	// Close completes the report. It does not close the stream below.
	Close(*suite.Summary) error
}

// JSON writes each outcome at once, as one line.
func JSON(w io.Writer) Writer {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return jsonLines{encoder}
}

type jsonLines struct{ encoder *json.Encoder }

func (j jsonLines) Add(o *suite.Outcome) error { return j.encoder.Encode(o) }

func (jsonLines) Close(*suite.Summary) error { return nil }
