package main

import (
	"context"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/plaintext"
	"github.com/geoprove/geoprove/prover/suite"
)

type mergeCommand struct {
	Files []string      `arg:"" name:"file" help:"Output of prove --format json; - is standard input."`
	Only  suite.Pattern `placeholder:"PATTERN" help:"The pattern that the shards were run with, for --baseline."`
	reportFlags
}

func (c *mergeCommand) Run(ctx context.Context, con *console) error {
	if err := c.spare(c.Files...); err != nil {
		return err
	}
	merger := suite.Merger{Theorems: c.Format == "html"}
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
	return c.report(con, suite.Selection{Only: c.Only}, func(emit func(*suite.Outcome) error) error {
		return merger.Emit(func(o *suite.Outcome) error {
			if ctx.Err() != nil || !c.Only.Matches(o.Name) {
				return context.Cause(ctx)
			}
			return emit(o)
		})
	})
}
