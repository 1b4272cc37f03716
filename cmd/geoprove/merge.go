package main

import (
	"context"
	"slices"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/baseline"
	"github.com/geoprove/geoprove/cmd/geoprove/internal/plaintext"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/suite"
)

type mergeCommand struct {
	Files []string      `arg:"" name:"file" help:"Output of prove --format json; - is standard input."`
	Only  suite.Pattern `placeholder:"PATTERN" help:"The pattern that the shards were run with, for --baseline."`
	reportFlags
	runnerFlags `group:"Limits of the proofs that --baseline needs:"`
}

func (c *mergeCommand) Run(ctx context.Context, con *console) error {
	runner, err := c.limitedRunner()
	if err != nil {
		return err
	}
	if err := c.spare(c.Files...); err != nil {
		return err
	}
	merger := suite.Merger{Theorems: c.Format == "html" || c.Format == "latex" || c.Format == "json" || c.Baseline != ""}
	for _, path := range c.Files {
		file, err := con.open(ctx, path)
		if err != nil {
			return err
		}
		err = merger.Read(path, plaintext.Reader(file))
		file.Close()
		if err != nil {
			return err
		}
	}
	selected := func(emit func(*suite.Outcome) error) error {
		return merger.Emit(func(o *suite.Outcome) error {
			if ctx.Err() != nil || !c.Only.Matches(o.Name) {
				return context.Cause(ctx)
			}
			return emit(o)
		})
	}
	return c.report(con, suite.Selection{Only: c.Only}, func(compared *baseline.Baseline, emit func(*suite.Outcome) error) error {
		if compared != nil {
			c.limitMemory()
			if err := examineAll(ctx, runner, compared, selected); err != nil {
				return err
			}
		}
		return selected(emit)
	})
}

// examineAll has the baseline examine finished outcomes, within the limits of the runner.
func examineAll(
	ctx context.Context, runner suite.Runner, compared *baseline.Baseline, outcomes func(func(*suite.Outcome) error) error,
) error {
	var entries []dsl.Entry
	results := map[*dsl.Theorem]prover.Result{}
	err := outcomes(func(o *suite.Outcome) error {
		if t := o.Theorem; t != nil && compared.NeedsProof(t, o.Result) {
			entries = append(entries, dsl.Entry{Name: t.Name, Pos: t.Pos, Theorem: func() (*dsl.Theorem, error) { return t, nil }})
			results[t] = o.Result
		}
		return nil
	})
	if err != nil || len(entries) == 0 {
		return err
	}
	runner.Prove = examining(compared, func(_ context.Context, t *dsl.Theorem) prover.Result { return results[t] })
	return runner.Run(ctx, slices.Values(entries), func(*suite.Outcome) error { return nil })
}
