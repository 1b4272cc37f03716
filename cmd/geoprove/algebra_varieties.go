package main

import (
	"context"
	"errors"
	"math/big"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/algebra"
)

// pointFlags are the flags of a question whose answer is real points.
type pointFlags struct {
	algebraFlags
	digitsFlag
}

type (
	solveCommand       struct{ pointFlags }
	singularCommand    struct{ pointFlags }
	implicitizeCommand struct{ algebraFlags }

	invertCommand struct {
		pointFlags
		At rationals `placeholder:"X,Y,..." help:"Find the real values of the variables that give this point."`
	}
	outlineCommand struct {
		algebraFlags
		Along string `placeholder:"NAME" help:"The variable to look along; the last one by default."`
	}
	projectCommand struct {
		algebraFlags
		Curve string `arg:"" help:"The curve to project on the surface in the first file."`
	}
	nearestCommand struct {
		pointFlags
		To     rationals `required:"" placeholder:"X,Y,..." help:"The point to come near."`
		Radius rationals `placeholder:"R" help:"Tell whether the ball of this radius about the point meets the solid."`
	}
)

func (c *solveCommand) Run(ctx context.Context, con *console) error {
	return c.answer(ctx, con, func(s *algebra.System) (algebra.Report, error) { return s.Solve(int(c.Digits)) })
}

func (c *singularCommand) Run(ctx context.Context, con *console) error {
	return c.answer(ctx, con, func(s *algebra.System) (algebra.Report, error) { return s.Singular(int(c.Digits)) })
}

func (c *implicitizeCommand) Run(ctx context.Context, con *console) error {
	return c.answer(ctx, con, (*algebra.System).Implicitize)
}

func (c *invertCommand) Run(ctx context.Context, con *console) error {
	if c.At == nil {
		return c.answer(ctx, con, (*algebra.System).Invert)
	}
	return c.answer(ctx, con, func(s *algebra.System) (algebra.Report, error) { return s.Preimages(c.At, int(c.Digits)) })
}

func (c *outlineCommand) Run(ctx context.Context, con *console) error {
	return c.answer(ctx, con, func(s *algebra.System) (algebra.Report, error) { return s.Outline(c.Along) })
}

func (c *projectCommand) Run(ctx context.Context, con *console) error {
	return c.withSystems(ctx, con, []string{c.Curve}, func(s []*algebra.System) error {
		report, err := s[0].Project(s[1])
		if err != nil {
			return err
		}
		return c.print(con, report)
	})
}

func (c *nearestCommand) Run(ctx context.Context, con *console) error {
	var radius *big.Rat
	if c.Radius != nil {
		if radius = c.Radius[0]; len(c.Radius) > 1 || radius.Sign() < 0 {
			return errors.New("--radius takes one number that is not negative")
		}
	}
	return c.answer(ctx, con, func(s *algebra.System) (algebra.Report, error) {
		return s.Nearest(c.To, radius, int(c.Digits))
	})
}
