package main

import (
	"cmp"
	"context"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/baseline"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/suite"
)

type proveCommand struct {
	inputFlags
	Method       prover.Method `enum:"auto,kapur,tower" default:"auto" help:"How to decide: ${enum}."`
	Conditions   prover.Effort `enum:"minimal,quick" default:"minimal" help:"How much work goes into the conditions: ${enum}."`
	Strict       bool          `help:"Add no conditions: decide each statement as written."`
	Explain      bool          `help:"Write each proof for a person: coordinates, polynomials and the origin of each condition."`
	Synthetic    bool          `help:"Write each proof as a geometer would: angle chasing, similar triangles and auxiliary points."`
	NoAuxiliary  bool          `help:"Keep a synthetic proof to the points of the statement, which is quicker."`
	Certificates string        `placeholder:"DIR" help:"Write a certificate for each true, partly true and false verdict into this folder."`
	runnerFlags
	Shard *string `placeholder:"I/N" help:"Run only part I of N, counted from 1."`
	reportFlags
}

func (c *proveCommand) Run(ctx context.Context, con *console) error {
	runner, err := c.runner()
	if err != nil {
		return err
	}
	c.limitMemory()
	certificates, err := newCertifier(c.Certificates)
	if err != nil {
		return err
	}
	outcomes := func(compared *baseline.Baseline, emit func(*suite.Outcome) error) error {
		bar := startProgress(ctx, con, &c.inputFlags, runner.Selection)
		defer bar.stop()
		emit = certificates.attach(con, &runner, emit)
		if compared != nil {
			runner.Prove = examining(compared, runner.Prove)
		}
		return runner.Run(ctx, c.entries(ctx, con), bar.around(emit))
	}
	return certificates.status(c.report(con, runner.Selection, outcomes))
}

// examining makes the baseline's proofs part of each theorem's, and so puts them under the same limits.
func examining(compared *baseline.Baseline, prove suite.ProveFunc) suite.ProveFunc {
	return func(ctx context.Context, t *dsl.Theorem) prover.Result {
		result := prove(ctx, t)
		compared.Examine(ctx, t, result)
		return result
	}
}

func (c *proveCommand) runner() (runner suite.Runner, err error) {
	if runner, err = c.limitedRunner(); err != nil {
		return runner, err
	}
	runner.Prove, runner.Selection.Only = c.prove, c.Only
	if c.Shard != nil {
		runner.Selection.Shard, err = suite.ParseShard(*c.Shard)
	}
	return runner, cmp.Or(err, c.check(), c.spare(c.Paths...))
}

// prove decides one theorem. It is called from several goroutines at once.
func (c *proveCommand) prove(ctx context.Context, t *dsl.Theorem) prover.Result {
	record := c.Certificates != "" || c.Format == "html" || c.Format == "latex"
	return prover.Prove(ctx, t, prover.Options{
		Method: c.Method, Conditions: c.Conditions, Strict: c.Strict, Explain: c.Explain, Record: record,
		Synthetic: c.Synthetic || c.Format == "latex", NoAuxiliary: c.NoAuxiliary,
	})
}
