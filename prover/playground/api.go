package playground

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"html/template"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/source"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/internal/render/html"
	"github.com/geoprove/geoprove/prover/suite"
)

// request is what the page sends. Each endpoint reads the fields that it needs.
type request struct {
	Text string `json:"text"`
	// Index chooses among the theorems of the text.
	Index int `json:"index"`
	// State is the figure to drag, or the one to follow.
	State *figure.State `json:"state"`
	Point string        `json:"point"`
	X     float64       `json:"x"`
	Y     float64       `json:"y"`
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

// outline is a theorem as the editor knows it.
type outline struct {
	Name  string `json:"name"`
	Line  int    `json:"line"`
	Fault *fault `json:"fault,omitempty"`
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
	for entry := range entries([]byte(r.Text)) {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		err := suite.Visit(entry, func(*dsl.Theorem) error { return nil })
		all = append(all, outline{entry.Name, entry.Pos.Line, faultOf(err)})
	}
	return all, nil
}

type picture struct {
	Name    string        `json:"name"`
	Caption string        `json:"caption"`
	Holds   bool          `json:"holds"`
	SVG     string        `json:"svg"`
	TikZ    string        `json:"tikz"`
	State   *figure.State `json:"state"`
}

func pictureOf(p *figure.Picture) picture {
	return picture{p.Name, p.Caption, p.Holds, p.SVG(), p.TikZ(), p.State}
}

type drawing struct {
	Pictures []picture `json:"pictures"`
	// NoPicture says why there is none.
	NoPicture string `json:"noPicture,omitempty"`
}

func drawingOf(ctx context.Context, entry dsl.Entry, result prover.Result, follow *figure.State) (d drawing) {
	ctx, cancel := suite.WithTimeout(ctx, quickLimit)
	defer cancel()
	err := suite.Visit(entry, func(t *dsl.Theorem) error {
		pictures, err := figure.Draw(ctx, t, result, figure.Options{Interactive: true, Follow: follow})
		for _, p := range pictures {
			d.Pictures = append(d.Pictures, pictureOf(p))
		}
		return err
	})
	if err != nil {
		d.NoPicture = faultOf(err).Cause
	}
	return d
}

// draw gives a picture to look at while a proof takes long.
func draw(ctx context.Context, r request) (drawing, error) {
	entry, err := r.entry()
	if err != nil {
		return drawing{}, err
	}
	return drawingOf(ctx, entry, prover.Result{}, r.State), nil
}

// decision is the answer to a request for a proof.
type decision struct {
	drawing
	Heading string `json:"heading"`
	// Verdict and Account are empty for a theorem without a goal.
	Verdict dsl.Verdict   `json:"verdict"`
	Account template.HTML `json:"account"`
	Seconds float64       `json:"seconds"`
	Fault   *fault        `json:"fault,omitempty"`
}

func (o Options) prove(ctx context.Context, r request) (p decision, err error) {
	entry, err := r.entry()
	if err != nil {
		return p, err
	}
	runner := o.Runner
	runner.Jobs = 1
	err = runner.Run(ctx, slices.Values([]dsl.Entry{entry}), func(outcome *suite.Outcome) (err error) {
		p.Heading, p.Seconds = html.Heading(outcome), outcome.Seconds
		if outcome.Theorem != nil && !outcome.Theorem.HasGoal() {
			p.drawing = drawingOf(ctx, entry, prover.Result{}, r.State)
			return nil
		}
		p.Verdict = outcome.Verdict
		if outcome.Verdict == dsl.Invalid {
			p.Fault = &fault{outcome.Line, outcome.Column, outcome.Reason}
		} else {
			p.drawing = drawingOf(ctx, entry, outcome.Result, r.State)
		}
		p.Account, err = html.Verdict(ctx, outcome)
		return err
	})
	return p, err
}

func drag(ctx context.Context, r request) (moved picture, err error) {
	entry, err := r.entry()
	if err != nil {
		return moved, err
	}
	err = suite.Visit(entry, func(t *dsl.Theorem) error {
		p, err := figure.Drag(ctx, t, r.State, r.Point, r.X, r.Y)
		if err == nil {
			moved = pictureOf(p)
		}
		return err
	})
	return moved, err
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
