package arrange

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/translate"
)

type node = *circuit.Node

// newton holds a value for each unknown, and moves them until equations hold.
type newton struct {
	*translate.Problem
	meter     *work.Meter
	evaluator *translate.Evaluator[dual]
	values    []complex128
	// definitions holds, by unknown, the hypotheses that come from its construction.
	definitions [][]circuit.Formula
	hypotheses  circuit.Formula
	// signed holds, by unknown, the number whose sign an orientation is. Those follow the figure, and are not solved for.
	signed []node
}

// Tolerances, as distances in a figure of about unit size.
const (
	solved   = 1e-14 // the iteration may stop
	holding  = 1e-6  // an equation holds; a double root is only found to half the digits
	distinct = 1e-4  // an inequation holds
	far      = 1e7   // the iteration has diverged
)

func newNewton(m *work.Meter, p *translate.Problem) *newton {
	n := &newton{
		Problem: p, meter: m, evaluator: translate.NewEvaluator[dual](p.Circuit, duals{}),
		values: make([]complex128, len(p.Unknowns)), definitions: make([][]circuit.Formula, len(p.Unknowns)),
	}
	all := make([]circuit.Formula, len(p.Hypotheses))
	for i, f := range p.Hypotheses {
		all[i] = f.Formula
		if f.Owner != nil {
			n.definitions[f.Owner.Index] = append(n.definitions[f.Owner.Index], f.Formula)
		}
	}
	n.hypotheses = circuit.All(all...)
	for _, u := range p.Unknowns {
		n.signed = append(n.signed, p.Signed(u))
	}
	return n
}

func (n *newton) set(u *circuit.Unknown, value complex128) {
	n.values[u.Index] = value
	n.differentiate(u, 0)
}

// differentiate makes the evaluator's slopes those along a direction of an unknown. The direction 0 undoes that.
func (n *newton) differentiate(u *circuit.Unknown, direction complex128) {
	v := n.values[u.Index]
	x := translate.Vector[dual]{X: dual{real(v), real(direction)}}
	if u.IsPoint() {
		x.Y = dual{imag(v), imag(direction)}
	}
	n.evaluator.Set(u, x)
}

func (n *newton) load(values []complex128) {
	for i, u := range n.Unknowns {
		if values[i] != n.values[i] {
			n.set(u, values[i])
		}
	}
}

// orient gives each orientation the sign of its number, unless that is not known yet or either sign will do.
func (n *newton) orient() {
	for i, x := range n.signed {
		if x == nil {
			continue
		}
		if size := real(n.value(x)); !math.IsNaN(size) && !(size*real(n.values[i]) >= 0) {
			n.set(n.Unknowns[i], complex(math.Copysign(1, size), 0))
		}
	}
}

func (n *newton) value(x node) complex128 {
	v := n.evaluator.Vector(x)
	return complex(v.X.value, v.Y.value)
}

func (n *newton) arrangement() *Arrangement {
	return &Arrangement{Values: slices.Clone(n.values), Holds: n.Goal().Holds(n.holds)}
}

func directions(u *circuit.Unknown) []complex128 {
	return []complex128{1, 1i}[:translate.Dimension(u.Node)]
}

// distance estimates how far the unknowns are from making a node zero: its value over the length of its gradient.
func (n *newton) distance(x node) float64 {
	size, steepness := cmplx.Abs(n.value(x)), 0.0
	if size == 0 {
		return 0
	}
	for _, i := range x.Unknowns() {
		u := n.Unknowns[i]
		n.meter.Tick(nodeWork)
		for _, direction := range directions(u) {
			n.differentiate(u, direction)
			v := n.evaluator.Vector(x)
			steepness += v.X.slope*v.X.slope + v.Y.slope*v.Y.slope
		}
		n.differentiate(u, 0)
	}
	return size / math.Sqrt(steepness)
}

// nodeWork is the work charged for evaluating an equation.
const nodeWork = 50

func (n *newton) holds(atom circuit.Formula) bool {
	d := n.distance(atom.Node)
	switch atom.Relation {
	case circuit.Zero:
		return d < holding
	case circuit.NonZero:
		return d > distinct
	case circuit.Positive:
		return d > holding && real(n.value(atom.Node)) > 0
	default:
		return d < holding || real(n.value(atom.Node)) > 0
	}
}

// gap estimates how far the unknowns are from meeting all of some equations.
func (n *newton) gap(equations []node) (gap float64) {
	for _, x := range equations {
		gap = max(gap, n.distance(x))
	}
	return gap
}

// equations lists what a formula needs to be zero. Of alternatives it takes the nearest.
func (n *newton) equations(f circuit.Formula) (all []node) {
	switch {
	case f.Relation == circuit.Zero && !f.Spare:
		return []node{f.Node}
	case f.Relation == circuit.And:
		for _, part := range f.Parts {
			all = append(all, n.equations(part)...)
		}
	case f.Relation == circuit.Or:
		least := math.Inf(1)
		for _, part := range f.Parts {
			equations := n.equations(part)
			if gap := n.gap(equations); gap < least && (len(equations) > 0 || part.Holds(n.holds)) {
				all, least = equations, gap
			}
		}
	}
	return all
}

// fixed counts the coordinates of an unknown that its definition fixes.
func (n *newton) fixed(u *circuit.Unknown) (rank int) {
	for _, f := range n.definitions[u.Index] {
		if f.Relation == circuit.Zero && !f.Spare {
			rank += translate.Dimension(f.Node)
		}
	}
	return rank
}

// define gives each unknown that is NaN the value that its definition asks for, if there is one.
func (n *newton) define() {
	const starts = 12
	for i, u := range n.Unknowns {
		if u.Role == circuit.Algebraic {
			n.set(u, complex(2*math.Cos(2*math.Pi/float64(u.Order)), 0))
		}
		if n.signed[i] != nil {
			n.orient()
			continue
		}
		if !cmplx.IsNaN(n.values[i]) || n.fixed(u) == 0 {
			continue
		}
		definition, found := circuit.All(n.definitions[i]...), false
		for k := 0; k < starts && !found; k++ {
			// The starts spiral outwards, so as to reach every root.
			start := cmplx.Rect(0.7+0.4*float64(k), 0.3+2.4*float64(k))
			if !u.IsPoint() {
				start = complex(real(start), 0)
			}
			n.set(u, start)
			found = n.solve(n.equations(definition), []variable{{u, 1}}) && definition.Holds(n.holds)
		}
		if !found {
			n.set(u, cmplx.NaN())
		}
	}
}

// project returns a figure near some values, or nil. An unknown that has a definition may start as NaN.
func (n *newton) project(start []complex128) *Arrangement {
	n.load(start)
	n.define()
	return n.settle(nil)
}

// settle solves all hypotheses, or returns nil. It moves constructed unknowns most readily, then the declared ones from
// the last to the first, and hardly the one that a user holds.
func (n *newton) settle(held *circuit.Unknown) *Arrangement {
	var variables []variable
	for i, u := range n.Unknowns {
		if cmplx.IsNaN(n.values[i]) {
			return nil
		}
		switch {
		case u == held:
			variables = append(variables, variable{u, 1e-4})
		case u.Role == circuit.Declared || u.Role == circuit.Parameter:
			variables = append(variables, variable{u, float64(1 + i*i)})
		case u.Role != circuit.Algebraic && n.signed[i] == nil:
			variables = append(variables, variable{u, 1e3})
		}
	}
	if !n.solve(n.equations(n.hypotheses), variables) || !n.hypotheses.Holds(n.holds) {
		return nil
	}
	return n.arrangement()
}

// drag goes in short steps, which keep the figure on its branch.
func (n *newton) drag(f *Arrangement, u *circuit.Unknown, target complex128) *Arrangement {
	const steps = 6
	for left := steps; left > 0; left-- {
		n.load(f.Values)
		n.set(u, f.Values[u.Index]+(target-f.Values[u.Index])/complex(float64(left), 0))
		next := n.settle(u)
		if next == nil {
			break
		}
		f = next
	}
	return f
}
