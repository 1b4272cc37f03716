package playground

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/analysis"
	"github.com/geoprove/geoprove/dsl/source"
	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/suite"
)

// request is what the page sends. Each endpoint reads the fields that it needs.
type request struct {
	Text string `json:"text"`
	// Index chooses among the theorems of the text.
	Index  int               `json:"index"`
	Cursor analysis.Position `json:"cursor"`
	// State is the figure to drag, or the one to follow.
	State *figure.State `json:"state"`
	Point string        `json:"point"`
	X     float64       `json:"x"`
	Y     float64       `json:"y"`
	Lens  figure.Lens   `json:"lens"`
	// Narrow asks for pictures that suit a phone, and Measure for further quantities in them.
	Narrow  bool     `json:"narrow"`
	Measure []string `json:"measure"`
}

func decoded[T any](f func(context.Context, request) (T, error)) func(context.Context, []byte) (T, error) {
	return func(ctx context.Context, body []byte) (answer T, err error) {
		var r request
		if err := json.Unmarshal(body, &r); err != nil {
			return answer, fmt.Errorf("the request is not sound JSON: %w", err)
		}
		return f(ctx, r)
	}
}

// inputName stands for the text in messages. It names no file.
const inputName = "input"

func entries(text []byte) iter.Seq[dsl.Entry] {
	return source.Read(inputName, bytes.NewReader(text), source.Options{})
}

func (r request) entry() (dsl.Entry, error) {
	i := 0
	for entry := range entries([]byte(r.Text)) {
		if i == r.Index {
			return entry, nil
		}
		i++
	}
	return dsl.Entry{}, fmt.Errorf("the text has no theorem number %d", r.Index+1)
}

type conversion struct {
	Text string `json:"text"`
	// Skipped holds the faults of the theorems that are not in the text.
	Skipped []string `json:"skipped"`
}

// convert returns the content of a file of any format as .geo text. Text that is .geo already, or that holds no sound
// theorem, comes back as it is, for the editor to show its comments and its faults.
func convert(ctx context.Context, content []byte) (c conversion, err error) {
	var texts []string
	isGeo := false
	for entry := range entries(content) {
		if ctx.Err() != nil {
			return c, context.Cause(ctx)
		}
		err := suite.Visit(entry, func(t *dsl.Theorem) error {
			texts, isGeo = append(texts, t.String()), isGeo || !t.Imported
			return nil
		})
		if err != nil {
			c.Skipped = append(c.Skipped, faultOf(err).Cause)
		}
	}
	isText := utf8.Valid(content) && bytes.IndexByte(content, 0) < 0 && !bytes.HasPrefix(content, []byte("PK\x03\x04"))
	switch {
	case isText && (isGeo || len(texts) == 0):
		return conversion{Text: string(content)}, nil
	case len(texts) == 0:
		return c, errors.New(c.Skipped[0])
	}
	c.Text = strings.Join(texts, "\n")
	return c, nil
}
