package geometry

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// The methods of this file are for reading values off a figure. They take an expression that the builder has translated as an
// argument.

// NumberOf returns the square of a number as a quotient, and a polynomial that has its sign.
func (b *Builder) NumberOf(e *Expr) (over, under, sign *circuit.Node) {
	x := b.eval(e).(number)
	square := b.square(x)
	return square.over.factor, square.under.factor, b.sign(x)
}

// Named reports whether an expression has a name in it, and so is no constant by its form.
func (e *Expr) Named() bool { return e.Name != "" || slices.ContainsFunc(e.Args, (*Expr).Named) }

// Brief is [Scope.Source] that writes a length as its segment, where it stands alone or in arithmetic.
func (s Scope) Brief(e *Expr) string { return s.Source(e.withBareLengths()) }

// withBareLengths returns an expression that is only fit to be printed.
func (e *Expr) withBareLengths() *Expr {
	if e.Is("dist") && len(e.Args) == 1 {
		return e.Args[0]
	} else if e.Word == nil || e.Word.English != "" {
		return e
	}
	bare := *e
	bare.Args = make([]*Expr, len(e.Args))
	for i, arg := range e.Args {
		bare.Args[i] = arg.withBareLengths()
	}
	return &bare
}
