package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/algebra"
	"github.com/geoprove/geoprove/engine/groebner"
)

type groebnerCommand struct {
	idealFlags
	Threads       int  `placeholder:"N" help:"Threads to compute with (default: one for each core)."`
	Certify       bool `help:"Over Q, prove the basis by exact arithmetic; without this a large one is only probable."`
	Probabilistic bool `help:"Modulo a prime, trust random combinations of rows: quicker; errs with a chance below 2^-64."`
}

func (c *groebnerCommand) Run(ctx context.Context, con *console) error {
	if c.Threads < 0 || c.Threads > mostJobs {
		return fmt.Errorf("--threads must be from 1 to %d", mostJobs)
	}
	if c.Certify && c.Probabilistic {
		return errors.New("--certify proves the basis and --probabilistic does not; give one of them")
	}
	// Threads beyond the cores would only take memory.
	cores := runtime.GOMAXPROCS(0)
	threads := min(cores, cmp.Or(c.Threads, cores))
	options := groebner.ModularOptions{Threads: threads, Certify: c.Certify, Probabilistic: c.Probabilistic}
	return c.withSystems(ctx, con, nil, func(s []*algebra.System) error {
		basis := s[0].Ideals(c.kind()).Basis(options)
		if err := c.printBasis(con, basis); err != nil {
			return err
		}
		switch modular := s[0].Characteristic != 0; {
		case modular && basis.Verified:
		case modular:
			fmt.Fprintln(con.stderr, "the basis is only probable: it rests on random combinations of rows, "+
				"and is wrong with a probability below 2^-64")
		case basis.Verified:
			fmt.Fprintln(con.stderr, "the basis is verified by exact arithmetic")
		default:
			fmt.Fprintln(con.stderr, "the basis is only probable: it was found modulo primes; --certify proves it")
		}
		return nil
	})
}

func (c *groebnerCommand) printBasis(con *console, basis algebra.Basis) error {
	if c.Format == "text" {
		return basis.Write(con.stdout)
	}
	report, err := basis.Report()
	if err != nil {
		return err
	}
	return c.print(con, report)
}
