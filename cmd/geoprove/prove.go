package main

import (
	"cmp"
	"context"
	"fmt"
	"runtime/debug"
	"time"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/suite"
)

type proveCommand struct {
	inputFlags
	Method       prover.Method `enum:"auto,kapur,tower" default:"auto" help:"How to decide: ${enum}."`
	Strict       bool          `help:"Add no conditions: decide each statement as written."`
	Explain      bool          `help:"Write each proof for a person: coordinates, polynomials and the origin of each condition."`
	Certificates string        `placeholder:"DIR" help:"Write a certificate for each true, partly true and false verdict into this folder."`
	timeoutFlag
	MaxMemory memoryLimit `default:"4GB" help:"Memory limit of the run; a theorem that fills it is unknown. 0 means none."`
	Jobs      int         `short:"j" placeholder:"N" help:"Theorems to prove at once (default: one for each core)."`
	Shard     *string     `placeholder:"I/N" help:"Run only part I of N, counted from 1."`
	reportFlags
}

// mostJobs is far beyond any number of cores.
const mostJobs = 4096

func (c *proveCommand) Run(ctx context.Context, con *console) error {
	runner, err := c.runner()
	if err != nil {
		return err
	}
	if c.MaxMemory > 0 {
		debug.SetMemoryLimit(min(int64(c.MaxMemory), debug.SetMemoryLimit(-1)))
	}
	certificates, err := newCertifier(c.Certificates)
	if err != nil {
		return err
	}
	return certificates.status(c.report(con, runner.Selection, func(emit func(*suite.Outcome) error) error {
		bar := startProgress(ctx, con, &c.inputFlags, runner.Selection)
		defer bar.stop()
		emit = certificates.attach(con, &runner, emit)
		return runner.Run(ctx, c.entries(ctx, con), bar.around(emit))
	}))
}

func (c *proveCommand) runner() (runner suite.Runner, err error) {
	if c.Jobs < 0 || c.Jobs > mostJobs {
		return runner, fmt.Errorf("--jobs must be from 1 to %d", mostJobs)
	}
	runner = suite.Runner{
		Prove: c.prove, Jobs: c.Jobs, Timeout: time.Duration(c.Timeout), MaxMemory: int64(c.MaxMemory),
		Selection: suite.Selection{Only: c.Only},
	}
	if c.Shard != nil {
		runner.Selection.Shard, err = suite.ParseShard(*c.Shard)
	}
	return runner, cmp.Or(err, c.check(), c.spare(c.Paths...))
}

// prove decides one theorem. It is called from several goroutines at once.
func (c *proveCommand) prove(ctx context.Context, t *dsl.Theorem) prover.Result {
	return prover.Prove(ctx, t, prover.Options{Method: c.Method, Strict: c.Strict, Explain: c.Explain, Record: c.Certificates != ""})
}
