package tower

import (
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// need notes that the proof takes a number not to be zero. The rule may be nil.
func (a *attempt) need(role proof.Role, r *step.Rule, n node) {
	if n.Op == circuit.Constant && !n.IsZero() || slices.ContainsFunc(a.pivots, func(p proof.Pivot) bool { return p.Node == n }) {
		return
	}
	pivot := proof.Pivot{Node: n, Role: role}
	if r != nil {
		pivot.Unknown = r.Unknown
	}
	a.pivots = append(a.pivots, pivot)
}

// simple notes that the solution of a step must not be a multiple one, so that it stays real as the figure moves.
func (a *attempt) simple(r *step.Rule) {
	p, x := a.Problem, r.Unknown
	if square := x.Radicand; square != nil && frame.Defines(r.Step) &&
		(square.IsNorm() || square.Op == circuit.Mul && square.A == square.B) {
		return
	}
	if !x.IsPoint() {
		a.need(proof.RealLimit, r, derivative(p, r.Equations[0].Node, x, p.Int(1)))
		return
	}
	var gradients []node
	for _, e := range r.Equations {
		if e.Node.Vector {
			gradients = append(gradients, gradient(p, p.Dot(e.Node, p.Axis(0)), x), gradient(p, p.Dot(e.Node, p.Axis(1)), x))
		} else {
			gradients = append(gradients, gradient(p, e.Node, x))
		}
	}
	if len(gradients) == 1 {
		a.need(proof.RealLimit, r, p.Norm(gradients[0]))
		return
	}
	determinant := p.Cross(gradients[0], gradients[1])
	for i, e := range r.Equations {
		// The derivative along the other curve is the same number up to its sign, and names no axis.
		if _, isLocus := p.Locus(e.Node, x, x.Node); len(r.Equations) == 2 && !e.Node.Vector && !isLocus {
			determinant = derivative(p, e.Node, x, p.Perp(gradients[1-i]))
		}
	}
	a.need(proof.RealLimit, r, determinant)
}

func derivative(p *translate.Problem, equation node, x *circuit.Unknown, direction node) node {
	if series, _ := p.Taylor(equation, x, x.Node, direction); len(series) > 1 {
		return series[1]
	}
	return p.Int(0)
}

func gradient(p *translate.Problem, equation node, x *circuit.Unknown) node {
	if l, ok := p.Locus(equation, x, x.Node); ok {
		return l.Gradient
	}
	return p.Pair(derivative(p, equation, x, p.Axis(0)), derivative(p, equation, x, p.Axis(1)))
}

// allPivots adds those of the curves, which are only worked out for the attempt that succeeds.
func (a *attempt) allPivots() []proof.Pivot {
	pivots := slices.Clone(a.pivots)
	for _, r := range a.curves {
		numbers, known := a.ProperCurve(r.Curve.Equation, r.Unknown.Node)
		if !known {
			numbers = []node{a.leadingCoefficient(r)}
		}
		for _, n := range numbers {
			pivots = append(pivots, proof.Pivot{Node: n, Role: proof.ProperCurve, Unknown: r.Unknown})
		}
	}
	return pivots
}

// leadingCoefficient returns a number that keeps the curve of a step from being the whole plane: the last coefficient of its
// equation along some line. If the statement has no axes, that is the line of the figure which gives the shortest words.
func (a *attempt) leadingCoefficient(r *step.Rule) node {
	p, vertical := a.Problem, r.Curve.Along[0]
	best, least := vertical[len(vertical)-1], math.MaxInt
	if !a.Symmetry.Rigid || !a.Probe.SawHolding() {
		return best
	}
	values := sample.Load[float64](p.Circuit, recognize.Rough{}, a.Probe.Holding[0].Rounded)
	for _, d := range step.Directions(p, r.Unknown, r.Curve.Equation) {
		series, _ := p.Taylor(r.Curve.Equation, r.Unknown, r.Unknown.Node, d)
		if len(series) != len(vertical) || values.Number(series[len(series)-1]) == 0 {
			continue
		}
		length := 0
		for _, e := range p.NonZero(series[len(series)-1]) {
			length += len(p.Scope.Source(e))
		}
		if length < least {
			best, least = series[len(series)-1], length
		}
	}
	return best
}

// conditionChoices bounds the search for a figure that meets all conditions.
const conditionChoices = 200

// conditions puts pivots into words. It also returns a real figure in which they and the conclusion hold, or else nil,
// so that they never contradict the hypotheses.
func (s *solver) conditions(pivots []proof.Pivot) (conditions []*geometry.Expr, example *sample.Sighting) {
	numbers := s.unstated(pivots)
	s.Probe.Watch(s.Probe.Holding[0], conditionChoices, func(seen *sample.Sighting, holds func(circuit.Formula) bool) bool {
		nonZero := func(n node) bool { return holds(circuit.Atom(circuit.NonZero, n)) }
		if !s.Goal.Holds(holds) || slices.ContainsFunc(numbers, func(n node) bool { return !nonZero(n) }) {
			return false
		}
		conditions, example = s.inWords(numbers, nonZero), seen
		return true
	})
	return conditions, example
}

// unstated returns the factors of some pivots, but for those that the hypotheses keep from being zero.
func (s *solver) unstated(pivots []proof.Pivot) []node {
	return slices.DeleteFunc(geometry.Factors(proof.Nodes(pivots)...), recognize.StatedIn(s.Problem).Has)
}

// inWords returns conditions that keep some numbers from being zero, and that a figure meets in which they are not.
func (s *solver) inWords(numbers []node, nonZero func(node) bool) (conditions []*geometry.Expr) {
	for _, factor := range slices.DeleteFunc(s.Simplest(nonZero, numbers...), recognize.StatedIn(s.Problem).Has) {
		conditions = append(conditions, s.ReadNonZero(factor))
	}
	return conditions
}
