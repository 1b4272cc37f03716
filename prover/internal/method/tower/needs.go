package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/translate"
)

// needs collects what a proof has taken for granted, on any of its branches.
type needs struct {
	pivots []node
	curves []*rule
	// accidents are the pivots that only an argument from signs needs. Where one is zero, a proper figure may exist.
	accidents []node
}

func (n *needs) nonZero(pivot node) {
	if (pivot.Op != circuit.Constant || pivot.IsZero()) && !slices.Contains(n.pivots, pivot) {
		n.pivots = append(n.pivots, pivot)
	}
}

func (n *needs) proper(r *rule) {
	if !slices.Contains(n.curves, r) {
		n.curves = append(n.curves, r)
	}
}

// frame notes that a trisected triangle must be a proper one: only then do its equations determine the cotangents.
func (n *needs) frame(c *circuit.Circuit, f frame) {
	if f.kind == trisected {
		n.nonZero(c.Cross(c.Sub(f.points[1].Node, f.points[0].Node), c.Sub(f.points[2].Node, f.points[0].Node)))
	}
}

// simple notes that the solution of a step must not be a multiple one, so that it stays real as the figure moves.
func (n *needs) simple(p *translate.Problem, r *rule) {
	x := r.Unknown
	if square := x.Radicand; square != nil && ownsItsEquation(r) &&
		(square.IsNorm() || square.Op == circuit.Mul && square.A == square.B) {
		return
	}
	if !x.IsPoint() {
		n.nonZero(derivative(p, r.Equations[0].Node, x, p.Int(1)))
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
		n.nonZero(p.Norm(gradients[0]))
	} else {
		n.nonZero(p.Cross(gradients[0], gradients[1]))
	}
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

// numbers returns everything that must not be zero.
func (n *needs) numbers(p *translate.Problem) []node {
	numbers := slices.Clone(n.pivots)
	for _, r := range n.curves {
		if proper, ok := p.ProperCurve(r.curve.equation, r.Unknown.Node); ok {
			numbers = append(numbers, proper...)
		} else {
			vertical := r.curve.along[0]
			numbers = append(numbers, vertical[len(vertical)-1])
		}
	}
	return numbers
}

// unstated leaves out the factors that a hypothesis keeps from being zero in real figures.
func unstated(p *translate.Problem, factors []node) []node {
	stated := map[node]bool{}
	for _, h := range p.Hypotheses {
		if h.Relation != circuit.NonZero && h.Relation != circuit.Positive {
			continue
		}
		if h.Node.Vector {
			stated[h.Node.Unsigned()] = true
			continue
		}
		for _, factor := range geometry.Factors(h.Node) {
			if stated[factor] = true; factor.Op == circuit.Dot || factor.Op == circuit.Cross {
				stated[factor.A], stated[factor.B] = true, true
			}
		}
	}
	return slices.DeleteFunc(factors, func(factor node) bool { return stated[factor] || factor.IsNorm() && stated[factor.A] })
}

// conditionSamples bounds the search for a figure that meets all conditions.
const conditionSamples = 200

// conditions puts a proof's needs into words. It fails unless the probe sees a real figure in which they and the
// conclusion hold, so that they never contradict the hypotheses.
func (s *solver) conditions(proved *proof) (conditions []*geometry.Expr, ok bool) {
	numbers, p := unstated(s.Problem, geometry.Factors(proved.needs.numbers(s.Problem)...)), s.probe
	nonZero := func(n node) bool { return !p.IsZero(p.w.Number(n)) }
	p.onLeaf = func() {
		if ok || !s.goal.Holds(p.holds) || slices.ContainsFunc(numbers, func(n node) bool { return !nonZero(n) }) {
			return
		}
		for _, factor := range unstated(s.Problem, s.Simplest(nonZero, numbers...)) {
			conditions = append(conditions, s.ReadNonZero(factor))
		}
		ok = true
	}
	defer func() { p.onLeaf = nil }()
	p.try(p.holding[0].sample)
	p.search(conditionSamples, func() bool { return ok })
	return conditions, ok
}
