package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/discover"
	"github.com/geoprove/geoprove/prover/figure"
)

type discoverCommand struct {
	inputFlags
	locusFlags
	Formula string `placeholder:"A,B,..." help:"Find the formula that binds these numbers and angles: names, or expressions such as AB and ∠ABC."`
	Explore bool   `help:"List the facts of the figure, even if the theorem has a goal."`
	Format  string `enum:"text,json" default:"text" help:"Format to write: text or json."`
	limitFlags
	outputFlag
}

// locusFlags choose a locus.
type locusFlags struct {
	Locus  string `placeholder:"POINT" help:"The curve that this point traces, or for a free point its positions where the goal holds."`
	Moving string `placeholder:"NAME" help:"The point or number that moves (default: the last one that is free on a curve)."`
}

func (f locusFlags) checkLocus() error {
	if f.Moving != "" && f.Locus == "" {
		return errors.New("--moving needs --locus")
	}
	return nil
}

// Run fails, after it has written what there is, if a search ran out of time.
func (c *discoverCommand) Run(ctx context.Context, con *console) error {
	if c.Locus != "" && c.Formula != "" || c.Explore && c.Locus+c.Formula != "" {
		return errors.New("choose one of --locus, --formula and --explore")
	}
	if err := errors.Join(c.checkLocus(), c.check()); err != nil {
		return err
	}
	var outcome error
	reports := []*discover.Report{}
	err := c.write(con, func(w io.Writer) error {
		outcome = c.each(ctx, con, func(t *dsl.Theorem) error {
			report, err := c.ask(ctx, t)
			if err != nil {
				return err
			}
			if c.Format == "json" {
				reports = append(reports, report)
			} else if _, err := io.WriteString(w, report.Text()+"\n"); err != nil {
				return err
			}
			if report.Stopped != "" {
				return exitFailed
			}
			return nil
		})
		if c.Format != "json" {
			return nil
		}
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(reports)
	})
	if err != nil {
		return err
	}
	return outcome
}

func (c *discoverCommand) ask(ctx context.Context, t *dsl.Theorem) (report *discover.Report, err error) {
	var quantities []*geometry.Expr
	for _, text := range splitList(c.Formula) {
		q, err := parseQuantity(t, text)
		if err != nil {
			return nil, err
		}
		quantities = append(quantities, q)
	}
	ctx, cancel := c.limit(ctx)
	defer cancel()
	switch {
	case c.Locus != "":
		report, err = discover.Locus(ctx, t, c.Locus, c.Moving)
	case c.Formula != "":
		report, err = discover.Formula(ctx, t, quantities)
	case c.Explore:
		report, err = discover.Facts(ctx, t)
	default:
		report, err = discover.Find(ctx, t)
	}
	if err != nil {
		return nil, theoremError(t, err)
	}
	return report, nil
}

// parseQuantity reads an ordinary angle or a number. A fault is told as that of a number.
func parseQuantity(t *dsl.Theorem, text string) (*geometry.Expr, error) {
	if angle, err := t.ParseExpr("--formula", text, geometry.Measure); err == nil {
		return angle, nil
	}
	return t.ParseExpr("--formula", text, geometry.Number)
}

// drawLocus returns the one picture of the curves that were proved.
func (c *drawCommand) drawLocus(ctx context.Context, t *dsl.Theorem) ([]*figure.Picture, error) {
	searching, cancel := c.limit(ctx)
	defer cancel()
	report, err := discover.Locus(searching, t, c.Locus, c.Moving)
	if err != nil {
		return nil, theoremError(t, err)
	}
	var curves []figure.Curve
	for _, a := range report.Answers {
		if a.Curve != nil {
			curves = append(curves, a.Curve.In)
		}
	}
	if len(curves) == 0 || report.Scene == nil {
		return nil, theoremError(t, errors.New(cmp.Or(report.Stopped, "no curve was found for "+c.Locus)))
	}
	picture, err := figure.DrawLocus(ctx, report.Scene, curves)
	if err != nil {
		return nil, theoremError(t, err)
	}
	return []*figure.Picture{picture}, nil
}

// splitList cuts a text at the commas that are outside parentheses and brackets.
func splitList(text string) (parts []string) {
	if text == "" {
		return nil
	}
	depth, start := 0, 0
	for i, r := range text {
		switch {
		case r == '(' || r == '[':
			depth++
		case r == ')' || r == ']':
			depth--
		case r == ',' && depth == 0:
			parts, start = append(parts, text[start:i]), i+1
		}
	}
	return append(parts, text[start:])
}
