package main

import (
	"context"
	"io"
	"strings"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/algebra"
	"github.com/geoprove/geoprove/cmd/geoprove/internal/plaintext"
	"github.com/geoprove/geoprove/engine/work"
)

// algebraCommand lists the toolbox in the order of the help text.
type algebraCommand struct {
	Groebner  groebnerCommand  `cmd:"" help:"Find the reduced Gröbner basis."`
	Reduce    reduceCommand    `cmd:"" help:"Divide a polynomial by the ideal: the normal form and the cofactors."`
	Member    memberCommand    `cmd:"" help:"Test whether a polynomial is in the ideal, or in its radical."`
	Equal     equalCommand     `cmd:"" help:"Test whether two ideals are the same."`
	Eliminate eliminateCommand `cmd:"" help:"Find the consequences that are free of some variables."`
	Intersect intersectCommand `cmd:"" help:"Intersect two ideals."`
	Quotient  quotientCommand  `cmd:"" help:"Find the colon ideal of one ideal by another."`
	Saturate  saturateCommand  `cmd:"" help:"Saturate one ideal by another."`
	Factor    factorCommand    `cmd:"" help:"Factor polynomials over Q."`
	Dimension dimensionCommand `cmd:"" help:"Find the dimension and a largest set of independent variables."`
	Degree    degreeCommand    `cmd:"" help:"Find the degree of the ideal."`
	Hilbert   hilbertCommand   `cmd:"" help:"Find the Hilbert series and function."`
	Residues  residuesCommand  `cmd:"" help:"Find a basis of the residue ring, and its multiplication table."`
	Minpoly   minpolyCommand   `cmd:"" help:"Find the minimal polynomial of a polynomial modulo the ideal."`
	Syzygies  syzygiesCommand  `cmd:"" help:"Find the linear relations among the generators."`
	Relations relationsCommand `cmd:"" help:"Find the algebraic relations among polynomials."`
	Inverse   inverseCommand   `cmd:"" help:"Invert a polynomial map."`
	Radical   radicalCommand   `cmd:"" help:"Find the radical over Q."`
	Decompose decomposeCommand `cmd:"" help:"Find a primary decomposition over Q."`

	CGS             cgsCommand             `cmd:"" name:"cgs" help:"Find a comprehensive Gröbner system."`
	Specializations specializationsCommand `cmd:"" help:"Find the parameters for which the general basis may fail."`
	Solve           solveCommand           `cmd:"" help:"Count the complex solutions and print the real ones."`

	Implicitize implicitizeCommand `cmd:"" help:"Find the equations of a parametrized curve or surface."`
	Invert      invertCommand      `cmd:"" help:"Invert a parametrization, in general or at a point."`
	Singular    singularCommand    `cmd:"" help:"Find the singular points of a curve or surface."`
	Outline     outlineCommand     `cmd:"" help:"Find the outline of a surface."`
	Project     projectCommand     `cmd:"" help:"Project a curve orthogonally on a surface."`
	Nearest     nearestCommand     `cmd:"" help:"Find the nearest point of a surface, and whether a ball touches it."`
}

// algebraFlags are what every algebra command takes.
type algebraFlags struct {
	File   string   `arg:"" help:"A system in .ms or .geo syntax; - is standard input."`
	Format string   `enum:"text,json" default:"text" help:"Output format: ${enum}."`
	Set    settings `placeholder:"NAME=NUMBER,..." help:"Give parameters values, as in a=1,b=-2/3,c=0.5."`
	limitFlags
}

// withSystems reads the file and the other ones, and calls f with their systems under the time limit.
func (a *algebraFlags) withSystems(
	ctx context.Context, con *console, others []string, f func([]*algebra.System) error,
) error {
	ctx, cancel := a.limit(ctx)
	defer cancel()
	var sources []algebra.Source
	for _, path := range append([]string{a.File}, others...) {
		text, err := readText(ctx, con, path)
		if err != nil {
			return fileError(path, err)
		}
		sources = append(sources, algebra.Source{Name: path, Text: text})
	}
	return work.Run(ctx, func(m *work.Meter) {
		systems, err := algebra.Read(m, a.Set, sources...)
		if err == nil {
			err = f(systems)
		}
		if err != nil {
			work.Abort(err)
		}
	})
}

func readText(ctx context.Context, con *console, path string) (string, error) {
	r, err := con.open(ctx, path)
	if err != nil {
		return "", err
	}
	defer r.Close()
	var text strings.Builder
	_, err = io.Copy(&text, plaintext.Reader(r))
	return text.String(), err
}

// answer prints the answer to a question about the file.
func (a *algebraFlags) answer(ctx context.Context, con *console, ask func(*algebra.System) (algebra.Report, error)) error {
	return a.withSystems(ctx, con, nil, func(s []*algebra.System) error {
		report, err := ask(s[0])
		if err != nil {
			return err
		}
		return a.print(con, report)
	})
}

func (a *algebraFlags) print(con *console, report algebra.Report) error {
	write := algebra.WriteText
	if a.Format == "json" {
		write = algebra.WriteJSON
	}
	if err := write(con.stdout, report); err != nil || !algebra.Denies(report) {
		return err
	}
	return exitFailed
}
