package main

import (
	"context"
	"io"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/translate"
)

type translateCommand struct {
	inputFlags
	NoFrame bool `help:"Pin no points: give every point two coordinates of its own."`
	limitFlags
	outputFlag
}

func (c *translateCommand) Run(ctx context.Context, con *console) error {
	export := exportCommand{inputFlags: c.inputFlags, limitFlags: c.limitFlags, outputFlag: c.outputFlag}
	return export.run(ctx, con, c.translate, "")
}

func (c *translateCommand) translate(ctx context.Context, w io.Writer, t *dsl.Theorem) error {
	problem, err := translate.Translate(t)
	if err != nil {
		return err
	}
	var frame translate.Frame
	if !c.NoFrame {
		frame = problem.Frame()
	}
	var text string
	if err := work.Run(ctx, func(m *work.Meter) { text = problem.System(m, frame).String() }); err != nil {
		return err
	}
	_, err = io.WriteString(w, text)
	return err
}
