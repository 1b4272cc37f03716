package main

import (
	"context"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
)

type exportCommand struct {
	To string `required:"" enum:"${exports}" placeholder:"FORMAT" help:"Format to write: ${enum}."`
	inputFlags
	timeoutFlag
	outputFlag
}

// exporter writes one theorem.
type exporter func(context.Context, io.Writer, *dsl.Theorem) error

// exporters lists the formats.
func (c *exportCommand) exporters() map[string]exporter {
	return map[string]exporter{
		"geo": exportGeo,
	}
}

func exportNames() string {
	return strings.Join(slices.Sorted(maps.Keys(new(exportCommand).exporters())), ",")
}

func (c *exportCommand) Run(ctx context.Context, con *console) error {
	export, separator := c.exporters()[c.To], ""
	return c.write(con, func(w io.Writer) error {
		return c.each(ctx, con, func(t *dsl.Theorem) error {
			ctx, cancel := c.limit(ctx)
			defer cancel()
			// A theorem that fails half way leaves nothing in the output.
			var text strings.Builder
			if err := export(ctx, &text, t); err != nil {
				return &dsl.Error{Pos: t.Pos, Cause: t.Name + ": " + err.Error()}
			}
			_, err := io.WriteString(w, separator+text.String())
			separator = "\n"
			return err
		})
	})
}

func exportGeo(_ context.Context, w io.Writer, t *dsl.Theorem) error {
	_, err := io.WriteString(w, t.String())
	return err
}
