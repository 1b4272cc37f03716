package main

import (
	"context"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/algebra"
)

// idealFlags are the flags of a question about one ideal.
type idealFlags struct {
	algebraFlags
	orderFlag
}

func (f *idealFlags) ask(ctx context.Context, con *console, question func(algebra.Ideals) (algebra.Report, error)) error {
	return f.answer(ctx, con, func(s *algebra.System) (algebra.Report, error) { return question(s.Ideals(f.kind())) })
}

// polynomialFlags are the flags of a question about an ideal and a polynomial.
type polynomialFlags struct {
	idealFlags
	Polynomial string `arg:"" help:"A polynomial in .geo syntax; put -- before one that starts with a minus sign."`
}

// pairFlags are the flags of a question about two ideals.
type pairFlags struct {
	idealFlags
	Other string `arg:"" help:"The second ideal."`
}

func (f *pairFlags) combine(
	ctx context.Context, con *console, op func(algebra.Ideals, *algebra.System) algebra.Report,
) error {
	return f.withSystems(ctx, con, []string{f.Other}, func(s []*algebra.System) error {
		return f.print(con, op(s[0].Ideals(f.kind()), s[1]))
	})
}

type (
	reduceCommand    struct{ polynomialFlags }
	minpolyCommand   struct{ polynomialFlags }
	equalCommand     struct{ pairFlags }
	intersectCommand struct{ pairFlags }
	quotientCommand  struct{ pairFlags }
	saturateCommand  struct{ pairFlags }
	dimensionCommand struct{ idealFlags }
	degreeCommand    struct{ idealFlags }
	syzygiesCommand  struct{ idealFlags }
	relationsCommand struct{ idealFlags }
	inverseCommand   struct{ idealFlags }
	radicalCommand   struct{ idealFlags }
	factorCommand    struct{ algebraFlags }

	cgsCommand             struct{ idealFlags }
	specializationsCommand struct{ idealFlags }

	memberCommand struct {
		polynomialFlags
		Radical bool `help:"Test whether some power of the polynomial is in the ideal."`
	}
	eliminateCommand struct {
		idealFlags
		Vars []string `required:"" placeholder:"NAME" help:"The variables to eliminate."`
	}
	hilbertCommand struct {
		idealFlags
		UpTo smallCount `default:"10" help:"The last degree to print the function for."`
	}
	residuesCommand struct {
		idealFlags
		Table bool `help:"Print the multiplication table too."`
	}
	decomposeCommand struct {
		idealFlags
		Minimal bool `help:"Find only the minimal primes, which is faster."`
	}
)

func (c *reduceCommand) Run(ctx context.Context, con *console) error {
	return c.ask(ctx, con, func(i algebra.Ideals) (algebra.Report, error) { return i.Reduce(c.Polynomial) })
}

func (c *memberCommand) Run(ctx context.Context, con *console) error {
	return c.ask(ctx, con, func(i algebra.Ideals) (algebra.Report, error) { return i.Member(c.Polynomial, c.Radical) })
}

func (c *minpolyCommand) Run(ctx context.Context, con *console) error {
	return c.ask(ctx, con, func(i algebra.Ideals) (algebra.Report, error) { return i.MinimalPolynomial(c.Polynomial) })
}

func (c *eliminateCommand) Run(ctx context.Context, con *console) error {
	return c.ask(ctx, con, func(i algebra.Ideals) (algebra.Report, error) { return i.Eliminate(c.Vars) })
}

func (c *equalCommand) Run(ctx context.Context, con *console) error {
	return c.combine(ctx, con, algebra.Ideals.Equal)
}

func (c *intersectCommand) Run(ctx context.Context, con *console) error {
	return c.combine(ctx, con, algebra.Ideals.Intersect)
}

func (c *quotientCommand) Run(ctx context.Context, con *console) error {
	return c.combine(ctx, con, algebra.Ideals.Quotient)
}

func (c *saturateCommand) Run(ctx context.Context, con *console) error {
	return c.combine(ctx, con, algebra.Ideals.Saturate)
}

func (c *dimensionCommand) Run(ctx context.Context, con *console) error {
	return c.ask(ctx, con, func(i algebra.Ideals) (algebra.Report, error) { return i.Dimension(), nil })
}

func (c *degreeCommand) Run(ctx context.Context, con *console) error {
	return c.ask(ctx, con, func(i algebra.Ideals) (algebra.Report, error) { return i.Degree(), nil })
}

func (c *hilbertCommand) Run(ctx context.Context, con *console) error {
	return c.ask(ctx, con, func(i algebra.Ideals) (algebra.Report, error) { return i.Hilbert(int(c.UpTo)), nil })
}

func (c *residuesCommand) Run(ctx context.Context, con *console) error {
	return c.ask(ctx, con, func(i algebra.Ideals) (algebra.Report, error) { return i.Residues(c.Table) })
}

func (c *syzygiesCommand) Run(ctx context.Context, con *console) error {
	return c.ask(ctx, con, func(i algebra.Ideals) (algebra.Report, error) { return i.Syzygies(), nil })
}

func (c *relationsCommand) Run(ctx context.Context, con *console) error {
	return c.ask(ctx, con, algebra.Ideals.Relations)
}

func (c *inverseCommand) Run(ctx context.Context, con *console) error {
	return c.ask(ctx, con, algebra.Ideals.Inverse)
}

func (c *factorCommand) Run(ctx context.Context, con *console) error {
	return c.answer(ctx, con, (*algebra.System).Factor)
}

func (c *radicalCommand) Run(ctx context.Context, con *console) error {
	return c.answer(ctx, con, func(s *algebra.System) (algebra.Report, error) { return s.Radical(c.kind()) })
}

func (c *decomposeCommand) Run(ctx context.Context, con *console) error {
	return c.answer(ctx, con, func(s *algebra.System) (algebra.Report, error) { return s.Decompose(c.kind(), c.Minimal) })
}

func (c *cgsCommand) Run(ctx context.Context, con *console) error {
	return c.answer(ctx, con, func(s *algebra.System) (algebra.Report, error) { return s.Comprehensive(c.kind()) })
}

func (c *specializationsCommand) Run(ctx context.Context, con *console) error {
	return c.answer(ctx, con, func(s *algebra.System) (algebra.Report, error) { return s.Specializations(c.kind()) })
}
