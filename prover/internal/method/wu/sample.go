package wu

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/translate"
)

// Samples for one stratum: few if only bad luck can spoil one, and more if it has roots or inequalities.
const (
	plainSamples = 12
	rareSamples  = 150
	// sampleWork is charged for each unknown of a sample.
	sampleWork = 300
)

// sample returns a real figure of st that exactly meets everything required, or nil. Floating point finds the values
// and roots to try.
func (x *search) sample(st *stratum) finding.Figure {
	samples := plainSamples
	if len(st.relations)+len(st.signs) > 0 {
		samples = rareSamples
	}
	var f doubledouble.Field
	rough := newDrawing[doubledouble.Number](x, st, f, func(a doubledouble.Number) (int, bool) {
		return cmp.Compare(a.Float(), 0), true
	})
	rough.roots = func(_ int, p []doubledouble.Number, visit func(doubledouble.Number) bool) bool {
		return slices.ContainsFunc(f.RealRoots(p), visit)
	}
	var figure finding.Figure
	for i := 0; i < samples && figure == nil; i++ {
		values := x.draw(st, i)
		rough.draw(values, func() bool {
			figure = x.confirm(st, values, rough.at)
			return figure != nil
		})
	}
	return figure
}

// draw chooses the free variables: small whole numbers at first, and then fractions of several sizes.
func (x *search) draw(st *stratum, attempt int) []*big.Rat {
	reach, denominator := int64(4+attempt), int64(1)
	if x.General || attempt > 2 {
		reach, denominator = [...]int64{100, 150, 300, 1000}[x.random.IntN(4)], 100
	}
	values := make([]*big.Rat, len(x.variables))
	for v, u := range x.variables {
		if st.values[u.Index] != nil && !st.solved[v] {
			values[v] = big.NewRat(x.random.Int64N(2*reach+1)-reach, denominator)
		}
	}
	return values
}

// confirm repeats a drawing in exact numbers, with the roots next to those that it took.
func (x *search) confirm(st *stratum, values []*big.Rat, near []doubledouble.Number) (figure finding.Figure) {
	t := tower.New(ratfun.New(poly.NewRing(x.meter, 0)))
	exact := newDrawing[tower.Element](x, st, t, t.Sign)
	exact.roots = func(v int, p []tower.Element, visit func(tower.Element) bool) bool {
		return !t.RootNear(p, near[v].Float(), func(root tower.Element) bool { return !t.Real() || !visit(root) })
	}
	exact.draw(values, func() bool {
		rounded := make(finding.Figure, len(x.order))
		for _, u := range x.placed {
			v := exact.Vector(u.Node)
			rounded[u.Index].X, _ = t.Float(v.X)
			rounded[u.Index].Y, _ = t.Float(v.Y)
		}
		figure = rounded
		return true
	})
	return figure
}

// drawing puts numbers for the variables of a stratum.
type drawing[E any] struct {
	*translate.Evaluator[E]
	x    *search
	st   *stratum
	f    field.Field[E]
	sign func(E) (int, bool)
	// roots visits real roots for a variable until a visit returns true, and reports whether one did.
	roots func(v int, p []E, visit func(E) bool) bool
	at    []E
}

func newDrawing[E any](x *search, st *stratum, f field.Field[E], sign func(E) (int, bool)) *drawing[E] {
	return &drawing[E]{
		Evaluator: translate.NewEvaluator[E](x.problem.Circuit, f), x: x, st: st, f: f, sign: sign,
		at: make([]E, x.ring.Variables()),
	}
}

// draw calls accept for the figures with these free values that meet everything required, until it returns true.
func (d *drawing[E]) draw(values []*big.Rat, accept func() bool) {
	for v, value := range values {
		if value != nil {
			d.at[v] = d.f.FromRat(value)
		}
	}
	d.solve(d.st.relations, accept)
}

func (d *drawing[E]) solve(relations []*prime, accept func() bool) bool {
	if len(relations) == 0 {
		return d.place() && !slices.ContainsFunc(d.x.required, func(f formula) bool { return !f.Holds(d.holds) }) && accept()
	}
	last := relations[len(relations)-1]
	var p []E
	for _, c := range d.x.ring.Coefficients(last.Poly, last.main) {
		p = append(p, poly.Evaluate(d.f, d.x.ring, c, d.at))
	}
	return !d.f.IsZero(p[len(p)-1]) && d.roots(last.main, p, func(root E) bool {
		d.at[last.main] = root
		return !d.negative(last.main) && d.solve(relations[:len(relations)-1], accept)
	})
}

// negative reports whether a variable is a length that has been given a negative value.
func (d *drawing[E]) negative(v int) bool {
	sign, _ := d.sign(d.at[v])
	return sign < 0 && d.x.variables[v].Role == circuit.Length
}

// place gives the unknowns their values, unless a denominator is zero.
func (d *drawing[E]) place() bool {
	for _, u := range d.x.placed {
		d.x.meter.Tick(sampleWork)
		value := d.st.values[u.Index]
		x, definedX := d.evaluate(value.X)
		y, definedY := d.evaluate(value.Y)
		if !definedX || !definedY {
			return false
		}
		d.Set(u, translate.Vector[E]{X: x, Y: y})
	}
	return true
}

func (d *drawing[E]) evaluate(a element) (value E, defined bool) {
	constant, powers := d.x.field.Factors(a)
	value = d.f.FromRat(constant)
	for _, p := range powers {
		factor := poly.Evaluate(d.f, d.x.ring, p.Factor.Poly(), d.at)
		if p.Exponent < 0 {
			if d.f.IsZero(factor) {
				return value, false
			}
			factor = d.f.Inv(factor)
		}
		for range max(p.Exponent, -p.Exponent) {
			value = d.f.Mul(value, factor)
		}
	}
	return value, true
}

func (d *drawing[E]) holds(atom formula) bool {
	v := d.Vector(atom.Node)
	if !atom.Ordered() {
		return (d.f.IsZero(v.X) && d.f.IsZero(v.Y)) == (atom.Relation == circuit.Zero)
	}
	sign, known := d.sign(v.X)
	return known && (sign > 0 || sign == 0 && atom.Relation == circuit.NonNegative)
}
