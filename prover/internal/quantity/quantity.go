// Package quantity reads the value of a number or an angle off an exact figure, and writes it as a textbook would: in radicals, in
// degrees, in sines and cosines, or as a formula in the parameters. That is a guess at its value in other figures, which the prover
// has yet to prove.
package quantity

import (
	"math"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

type expr = *geometry.Expr

// Value is one of a quantity.
type Value struct {
	// Text says it, and Says states that the quantity has it.
	Text string
	Says *geometry.Expr
	// Nearly is an equation that follows from that, and that holds for few other values. It is the same for most.
	Nearly *geometry.Expr
	// Rough is the value in the figure that it was read from; Formula tells that it depends on parameters.
	Rough   float64
	Formula bool
}

// Reader reads the values of one quantity.
type Reader struct {
	Quantity *geometry.Expr
	// Families decides a problem by splitting it, for the sake of their coordinates.
	Families func(*translate.Problem) []proof.Family

	relations *relations
}

// figure is one of a problem that speaks of the quantity.
type figure struct {
	*translate.Problem
	*sample.Figure
	meter  *work.Meter
	tower  *tower.Tower
	values *translate.Evaluator[tower.Element]
}

func figureOf(p *proof.Proof, at *sample.Figure) figure {
	// Reading an expression again repeats its hypotheses.
	return figure{p.Problem.Restated(nil, nil), at, p.Meter, at.Exact().Tower, at.Exact().Evaluator(p.Problem.Circuit)}
}

// Rough returns the value in an exact figure of a proof whose conclusion speaks of the quantity.
func (r *Reader) Rough(p *proof.Proof, at *sample.Figure) float64 {
	f := figureOf(p, at)
	if r.Quantity.Kind != geometry.Number {
		return f.degrees(r.Quantity)
	}
	_, rough := f.square(f.NumberOf(r.Quantity))
	return rough
}

// In is [Reader.Rough] in exact terms. It reports false if there is no way to write the value.
func (r *Reader) In(p *proof.Proof, at *sample.Figure) (v Value, ok bool) {
	if at.Exact() == nil {
		return v, false
	}
	f, x := figureOf(p, at), r.Quantity
	if x.Kind == geometry.Number {
		return r.number(f, x)
	}
	v.Rough = f.degrees(x)
	if degrees, plain := fraction(v.Rough); plain && !f.hasParameters() || plain && degrees.IsInt() {
		rough, _ := degrees.Float64()
		v = f.equal(x, geometry.Call("°", geometry.Literal(degrees)), rough)
		if digits, exact := degrees.FloatPrec(); exact {
			v.Text = degrees.FloatString(digits) + "°"
		}
		return v, true
	}
	if x.Kind == geometry.Angle {
		// Only the tangent fixes an angle modulo 180°.
		tangent, ok := r.number(f, geometry.Call("tan", x))
		tangent.Rough, tangent.Text = v.Rough, "the angle whose tangent is "+tangent.Text
		return tangent, ok
	}
	return r.byCosine(f, x, v.Rough)
}

// byCosine writes an ordinary angle by its cosine, which fixes it between two multiples of 180°.
func (r *Reader) byCosine(f figure, x expr, rough float64) (Value, bool) {
	cosine, ok := r.number(f, geometry.Call("cos", x))
	if !ok {
		return cosine, false
	}
	halfTurns := int64(math.Floor(rough / 180))
	bound := func(k int64) expr { return geometry.Call("°", geometry.Literal(big.NewRat(180*k, 1))) }
	low, high := bound(halfTurns), bound(halfTurns+1)
	if cosine.Says != cosine.Nearly {
		cosine.Says = geometry.Call("and", cosine.Says, geometry.Call("<", low, x), geometry.Call("<", x, high))
		cosine.Text = "the angle between " + f.Scope.Source(low) + " and " + f.Scope.Source(high) + " whose cosine is " + cosine.Text
		cosine.Rough = rough
		return cosine, true
	}
	exact := geometry.Call("arccos", cosine.Says.Args[1])
	switch {
	case halfTurns == -1:
		exact = geometry.Call("-", exact)
	case halfTurns%2 != 0:
		exact = geometry.Call("-", high, exact)
	case halfTurns != 0:
		exact = geometry.Call("+", low, exact)
	}
	v := f.equal(x, exact, rough)
	v.Formula = cosine.Formula
	return v, true
}

func (f figure) equal(x, exact expr, rough float64) Value {
	says := geometry.Call("=", x, exact)
	return Value{Text: f.Scope.Source(exact), Says: says, Nearly: says, Rough: rough}
}

func (f figure) hasParameters() bool {
	return slices.ContainsFunc(f.Unknowns, func(u *circuit.Unknown) bool { return u.Role == circuit.Parameter })
}

func (f figure) rough(n *circuit.Node) float64 {
	x, _ := f.tower.Float(f.values.Number(n))
	return x
}

// square returns that of a number, and the number rounded.
func (f figure) square(over, under, sign *circuit.Node) (tower.Element, float64) {
	square := f.tower.Mul(f.values.Number(over), f.tower.Inv(f.values.Number(under)))
	rough, _ := f.tower.Float(square)
	return square, math.Copysign(math.Sqrt(rough), f.rough(sign))
}

// degrees returns an angle, and a directed one from 0° to 180°.
func (f figure) degrees(x expr) float64 {
	return f.GaugeOf(x)(func(n *circuit.Node) complex128 { return complex(f.rough(n), 0) })
}

const (
	// tolerance is how nearly a guess must agree with a value.
	tolerance = 1e-10
	// maxDenominator bounds that of a number of degrees.
	maxDenominator = 60
)

func fraction(x float64) (*big.Rat, bool) {
	for d := int64(1); d <= maxDenominator; d++ {
		if n := math.Round(x * float64(d)); math.Abs(x-n/float64(d)) < tolerance {
			return big.NewRat(int64(n), d), true
		}
	}
	return nil, false
}

func near(x, y float64) bool { return math.Abs(x-y) <= tolerance*(math.Abs(x)+math.Abs(y)) }

func (r *Reader) number(f figure, x expr) (v Value, ok bool) {
	before := len(f.Unknowns)
	over, under, sign := f.NumberOf(x)
	if len(f.Rounded) < before {
		return v, false
	}
	f.values = f.Exact().Evaluator(f.Circuit)
	for _, u := range f.Unknowns[before:] {
		// The statement may have done without an orientation that the number needs.
		signed := f.Signed(u)
		if signed == nil {
			return v, false
		}
		f.values.Set(u, translate.Vector[tower.Element]{X: f.tower.FromRat(big.NewRat(int64(math.Copysign(1, f.rough(signed))), 1))})
	}
	square, rough := f.square(over, under, sign)
	v.Rough = rough
	if f.hasParameters() {
		if formula := r.formula(f, x, v.Rough); formula != nil {
			v = f.equal(x, formula, v.Rough)
			v.Formula = formula.Named()
			return v, true
		}
	}
	ring := poly.NewRing(f.meter, 1)
	root := minimalRoot(ring, ring.Substitute(annihilator(ring, f.tower, square), 0, ring.Pow(ring.Var(0), 2)), v.Rough)
	if root == nil {
		return v, false
	}
	if exact, solved := root.radicals(); solved {
		return f.equal(x, exact.expr(), root.rough), true
	}
	var stated []*big.Rat
	for _, item := range f.Theorem.Items {
		stated = appendDegrees(stated, item.Expr)
	}
	if exact := root.trigonometric(stated); exact != nil {
		return f.equal(x, exact, root.rough), true
	}
	return root.value(x), true
}
