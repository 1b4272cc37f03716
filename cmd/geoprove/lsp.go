package main

import (
	"context"
	"errors"
	"runtime"
	"time"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/lsp"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/suite"
)

type lspCommand struct {
	Timeout   timeLimit   `default:"10s" help:"Time limit for each proof; 0 means none."`
	MaxMemory memoryLimit `default:"2GB" help:"Memory limit; a proof that fills it is unknown. 0 means none."`
	Jobs      uint8       `short:"j" placeholder:"N" help:"Proofs to run at once (default: one for each core but one)."`
	Stdio     bool        `hidden:"" help:"Some editors pass this; there is no other transport."`
}

// Run serves the editor on the standard streams until it says "exit" or goes away.
func (c *lspCommand) Run(ctx context.Context, con *console) error {
	jobs := int(c.Jobs)
	if jobs == 0 {
		jobs = max(1, runtime.GOMAXPROCS(0)-1) // one core stays free for typing
	}
	limitFlags{MaxMemory: c.MaxMemory}.limitMemory()
	prove := func(ctx context.Context, t *dsl.Theorem) prover.Result { return prover.Prove(ctx, t, prover.Options{}) }
	runner := suite.Runner{Prove: prove, Jobs: jobs, Timeout: time.Duration(c.Timeout), MaxMemory: int64(c.MaxMemory)}
	err := lsp.Serve(ctx, con.stdin(ctx), con.stdout, con.stderr, runner)
	if errors.Is(err, lsp.ErrNoShutdown) {
		return exitFailed
	}
	return err
}
