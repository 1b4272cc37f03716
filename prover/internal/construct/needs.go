package construct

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
	if square := x.Radicand; square != nil && ownsItsEquation(r) && (isNorm(square) || square.Op == circuit.Mul && square.A == square.B) {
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

// conditions puts the needs into words, leaving out those that a hypothesis states.
func (n *needs) conditions(p *translate.Problem) []*geometry.Expr {
	stated := map[node]bool{}
	for _, h := range p.Hypotheses {
		if h.Relation != circuit.NonZero && h.Relation != circuit.Positive {
			continue
		}
		if h.Node.Vector {
			stated[unsigned(h.Node)] = true
			continue
		}
		for _, factor := range geometry.Factors(h.Node) {
			stated[factor] = true
		}
	}
	var conditions []*geometry.Expr
	pivots := n.pivots
	for _, r := range n.curves {
		if statements, ok := p.ProperCurve(r.curve.equation, r.Unknown.Node); ok {
			conditions = append(conditions, statements...)
		} else {
			vertical := r.curve.along[0]
			pivots = append(pivots, vertical[len(vertical)-1])
		}
	}
	for _, factor := range geometry.Factors(pivots...) {
		if !stated[factor] && (!isNorm(factor) || !stated[factor.A]) {
			conditions = append(conditions, p.NonZero(factor)...)
		}
	}
	return conditions
}
