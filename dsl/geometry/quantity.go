package geometry

import (
	"math/big"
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

// Argument is a multiple of the argument of a complex number.
type Argument struct {
	Times  *big.Rat
	Re, Im *circuit.Node
}

// AngleOf returns an angle, ordinary or directed, as a number of degrees and some arguments to add.
func (b *Builder) AngleOf(e *Expr) (degrees *big.Rat, arguments []Argument) {
	v := b.eval(e)
	if x, directed := v.(angle); directed {
		return x.degrees.Value, []Argument{{big.NewRat(1, 1), x.re, x.im}}
	}
	for _, t := range v.(measure).terms {
		arguments = append(arguments, Argument{t.times, t.re, t.im})
	}
	return v.(measure).degrees, arguments
}

// Named reports whether an expression has a name in it, and so is no constant by its form.
func (e *Expr) Named() bool { return e.Name != "" || slices.ContainsFunc(e.Args, (*Expr).Named) }

// Brief is [Scope.Source] that writes a length as its segment, where it stands alone.
func (s Scope) Brief(e *Expr) string {
	if e.Is("dist") && len(e.Args) == 1 {
		e = e.Args[0]
	}
	return s.Source(e)
}
