package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/singular"
)

type exportCommand struct {
	To     string `required:"" enum:"${exports}" placeholder:"FORMAT" help:"Format to write: ${enum}."`
	Strict bool   `help:"For Singular: test the statement as written, over Q and with no parameters."`
	inputFlags
	limitFlags
	outputFlag
}

// exporter writes one theorem.
type exporter func(context.Context, io.Writer, *dsl.Theorem) error

// exporters lists the formats.
func (c *exportCommand) exporters() map[string]exporter {
	return map[string]exporter{
		"coq": new(coqExport).theorem,
		"geo": exportGeo,
		"singular": func(ctx context.Context, w io.Writer, t *dsl.Theorem) error {
			return singular.Write(ctx, w, t, c.Strict)
		},
	}
}

func exportNames() string {
	return strings.Join(slices.Sorted(maps.Keys(new(exportCommand).exporters())), ",")
}

func (c *exportCommand) Run(ctx context.Context, con *console) error {
	if err := c.spare(c.Paths...); err != nil {
		return err
	}
	if c.To == "singular" && slices.ContainsFunc(c.Paths, holdsCertificates) {
		return c.certificates(ctx, con, singular.WriteCertificate, singular.Quit)
	}
	if c.To == "coq" && slices.ContainsFunc(c.Paths, holdsCertificates) {
		return c.certificates(ctx, con, new(coqExport).certificate, "")
	}
	if c.To == "singular" {
		return c.run(ctx, con, c.exporters()[c.To], singular.Quit)
	}
	if c.Strict {
		return errors.New("--strict only applies to --to singular")
	}
	return c.run(ctx, con, c.exporters()[c.To], "")
}

// run writes each theorem of the input, and the trailer after the last.
func (c *exportCommand) run(ctx context.Context, con *console, export exporter, trailer string) error {
	separator := ""
	return c.write(con, func(w io.Writer) error {
		err := c.each(ctx, con, func(t *dsl.Theorem) error {
			ctx, cancel := c.limit(ctx)
			defer cancel()
			// A theorem that fails half way leaves nothing in the output.
			var text strings.Builder
			if err := export(ctx, &text, t); err != nil {
				if placed, ok := errors.AsType[*geometry.Error](err); ok {
					return &dsl.Error{Pos: placed.Pos, Cause: t.Name + ": " + placed.Cause}
				}
				return &dsl.Error{Pos: t.Pos, Cause: t.Name + ": " + err.Error()}
			}
			_, err := io.WriteString(w, separator+text.String())
			separator = "\n"
			return err
		})
		if separator == "" {
			return err
		}
		_, trailerErr := io.WriteString(w, trailer)
		return cmp.Or(err, trailerErr)
	})
}

func exportGeo(_ context.Context, w io.Writer, t *dsl.Theorem) error {
	_, err := io.WriteString(w, t.String())
	return err
}
