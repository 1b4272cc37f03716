package main

import (
	"context"
	"encoding/json"
	"errors"
	"io"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/report"
	"github.com/geoprove/geoprove/prover/suite"
)

type casesCommand struct {
	inputFlags
	Method  prover.Method `enum:"auto,kapur,tower" default:"auto" help:"How to decide: ${enum}."`
	Format  string        `enum:"text,json" default:"text" help:"Output format: ${enum}."`
	Algebra bool          `help:"In text, also split the space of the free coordinates, and show where the Gröbner basis may fail."`
	limitFlags
	outputFlag
}

// Run fails, after it has written what there is, if an analysis ran out of memory. One that ran out of time is an answer.
func (c *casesCommand) Run(ctx context.Context, con *console) error {
	if err := c.spare(c.Paths...); err != nil {
		return err
	}
	return c.write(con, func(w io.Writer) error {
		return c.each(ctx, con, func(t *dsl.Theorem) error {
			ctx, cancel := c.limit(ctx)
			defer cancel()
			analysis := prover.Cases(ctx, t, c.Method)
			if err := c.show(w, t, analysis); err != nil || analysis.Stopped == "" || !errors.Is(context.Cause(ctx), suite.ErrMemory) {
				return err
			}
			return exitFailed
		})
	})
}

func (c *casesCommand) show(w io.Writer, t *dsl.Theorem, analysis prover.Analysis) error {
	if analysis.Verdict == dsl.Invalid {
		return errors.New(analysis.Reason)
	}
	if c.Format == "text" {
		return report.Cases(w, t.Name, analysis, report.TextOptions{Algebra: c.Algebra})
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(struct {
		Name string `json:"name"`
		File string `json:"file"`
		prover.Analysis
	}{t.Name, t.Pos.File, analysis})
}
