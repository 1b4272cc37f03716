package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/atomicfile"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/figure"
)

type drawCommand struct {
	inputFlags
	Format string `enum:",svg,tikz" default:"" placeholder:"svg|tikz" help:"Format to write (default: tikz for -o FILE.tex or FILE.tikz, else svg)."`
	Figure string `placeholder:"NAME" help:"Which picture: holds, fails, counterexample, branch-N, value-N, condition-N, or all with --dir."`
	List   bool   `help:"List the pictures that there are."`
	Dir    string `placeholder:"DIR" help:"Draw every theorem, each into a file of its name in this folder."`
	locusFlags
	limitFlags
	outputFlag
}

// allFigures is the name that selects every picture.
const allFigures = "all"

func (c *drawCommand) Run(ctx context.Context, con *console) error {
	if extension := filepath.Ext(c.Output); c.Format == "" && (extension == ".tex" || extension == ".tikz") {
		c.Format = "tikz"
	}
	switch {
	case c.checkLocus() != nil:
		return c.checkLocus()
	case c.Dir != "" && (c.Output != "" || c.List):
		return errors.New("--dir goes with neither -o nor --list")
	case c.Dir != "":
		return c.drawEach(ctx, con)
	case c.Figure == allFigures:
		return errors.New("--figure all needs --dir")
	}
	t, err := c.one(ctx, con)
	if err != nil {
		return err
	}
	pictures, err := c.pictures(ctx, t)
	if err != nil {
		return err
	}
	return c.write(con, func(w io.Writer) error {
		text, _ := c.render(pictures[0])
		if c.List {
			text = listPictures(pictures)
		}
		_, err := io.WriteString(w, text)
		return err
	})
}

func listPictures(pictures []*figure.Picture) string {
	var out strings.Builder
	for _, p := range pictures {
		out.WriteString(strings.TrimSpace(fmt.Sprintf("%-15s %s", p.Name, p.Caption)) + "\n")
	}
	return out.String()
}

func (c *drawCommand) render(p *figure.Picture) (text, extension string) {
	if c.Format == "tikz" {
		return p.TikZ(), ".tex"
	}
	return p.SVG(), ".svg"
}

// pictures returns those that the flags select. The verdict decides which there are; a proof that runs out of time
// leaves the general figure.
func (c *drawCommand) pictures(ctx context.Context, t *dsl.Theorem) ([]*figure.Picture, error) {
	if c.Locus != "" {
		return c.drawLocus(ctx, t)
	}
	var result prover.Result
	if t.HasGoal() {
		proving, cancel := c.limit(ctx)
		defer cancel()
		result = prover.Prove(proving, t, prover.Options{Record: true})
	}
	// Drawing has a budget in place of a time limit.
	ctx, release := limitFlags{MaxMemory: c.MaxMemory}.limit(ctx)
	defer release()
	pictures, err := figure.Draw(ctx, t, result, figure.Options{})
	if err != nil {
		return nil, theoremError(t, err)
	}
	switch {
	case c.List || c.Figure == allFigures:
		return pictures, nil
	case c.Figure == "":
		return pictures[:1], nil
	}
	names := make([]string, len(pictures))
	for i, p := range pictures {
		if names[i] = p.Name; p.Name == c.Figure {
			return pictures[i : i+1], nil
		}
	}
	return nil, theoremError(t, fmt.Errorf("there is no picture %q, only %s", c.Figure, strings.Join(names, ", ")))
}

// theoremError gives an error the place that it is about.
func theoremError(t *dsl.Theorem, err error) error {
	if fault, ok := errors.AsType[*geometry.Error](err); ok {
		return t.Source.Errorf(fault.Pos, "%s", fault.Cause)
	}
	if errors.Is(err, errInterrupted) {
		return err
	}
	return &dsl.Error{Pos: t.Pos, Cause: t.Name + ": " + err.Error()}
}

// drawEach writes a file for each picture.
func (c *drawCommand) drawEach(ctx context.Context, con *console) error {
	if err := os.MkdirAll(c.Dir, 0o777); err != nil {
		return err
	}
	taken := map[string]bool{}
	return c.each(ctx, con, func(t *dsl.Theorem) error {
		pictures, err := c.pictures(ctx, t)
		for _, p := range pictures {
			stem := fileStem(t.Name)
			if c.Figure == allFigures {
				stem += "." + p.Name
			}
			text, extension := c.render(p)
			err = errors.Join(err, atomicfile.Write(filepath.Join(c.Dir, freshName(stem, taken)+extension), []byte(text)))
		}
		return err
	})
}

// fileStem makes a name safe as that of a file.
func fileStem(name string) string {
	const longest = 60
	stem := []rune(strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '-' {
			return r
		}
		return '_'
	}, name))
	return string(stem[:min(len(stem), longest)])
}

// freshName numbers a name that is taken, even in another case.
func freshName(stem string, taken map[string]bool) string {
	name := stem
	for n := 2; taken[strings.ToLower(name)]; n++ {
		name = fmt.Sprint(stem, "-", n)
	}
	taken[strings.ToLower(name)] = true
	return name
}
