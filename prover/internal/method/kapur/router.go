package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/translate"
)

// elimination is a step of a route: it gives one unknown in terms of the earlier ones.
type elimination struct {
	proof.Step
	// direction is set if the variable measures along a line from the anchor.
	direction node
	// lemmas are numbers that the step takes to be zero, as the probe found them to be. An exact run checks each.
	lemmas []node
	// proper is set for a point that is given by a chord of its circle. It is zero where the circle is a single point,
	// which must not be so on a whole component of the earlier steps.
	proper node
	// flat tells that at most one equation remains, and that it leaves finitely many values to the last variable.
	flat bool
}

// family returns the steps of a route as a part of a proof. The caller adds which variables are no parameters.
func (s *statement) family(v dsl.Verdict, f translate.Frame, steps []*elimination) proof.Family {
	family := proof.Family{Frame: frame.Of(f), Elimination: &proof.Elimination{Verdict: v}}
	if f.Axis != nil {
		family.Pivots = []proof.Pivot{{Node: s.squaredDistance(f.Origin, f.Axis), Role: proof.ProperFrame}}
	}
	for _, st := range steps {
		family.Elimination.Steps = append(family.Elimination.Steps, &st.Step)
		for _, n := range st.Pivots {
			family.Pivots = append(family.Pivots, proof.Pivot{Node: n, Role: proof.Divisor, Unknown: st.Unknown})
		}
	}
	return family
}

// needed returns the steps that the values of the nodes depend on.
func needed(steps []*elimination, nodes []node) []*elimination {
	nodes = slices.Clone(nodes)
	var kept []*elimination
	for _, st := range slices.Backward(steps) {
		if slices.ContainsFunc(nodes, func(n node) bool { return n != nil && n.Mentions(st.Unknown) }) {
			read := slices.Concat([]node{st.Anchor, st.Offset, st.Pivot, st.proper}, st.Rest, st.Pivots, st.lemmas)
			nodes = append(nodes, read...)
			kept = append(kept, st)
		}
	}
	slices.Reverse(kept)
	return kept
}

func pivotsOf(steps []*elimination) []node {
	var pivots []node
	for _, st := range steps {
		pivots = append(pivots, st.Pivots...)
	}
	return pivots
}

// router makes the steps of a route, one after the other, as nodes of the problem's circuit.
type router struct {
	*translate.Problem
	frame translate.Frame
	// vanishes guesses whether a number is zero for all solutions of the steps so far.
	vanishes func(node) bool
	// permits tells whether a step for the unknown may assume that a number is not zero.
	permits func(*circuit.Unknown, node) bool
	steps   []*elimination
}

// next returns the step that finds u from equations in it and the earlier unknowns.
func (r *router) next(u *circuit.Unknown, equations []node) *elimination {
	st := &elimination{Unknown: u, Variables: r.frame.Variables(u), Rest: equations, flat: len(equations) == 0}
	switch {
	case u == r.frame.Axis && r.frame.Unit:
		st.Anchor, st.Offset, st.Pivot = r.ZeroVector(), r.Axis(0), r.Int(1)
	case u == r.frame.Axis:
		r.onAxis(st)
	case u == r.frame.Origin || u.Role == circuit.Parameter || len(equations) == 0:
	case u.IsPoint():
		r.point(st)
	default:
		r.number(st)
	}
	return st
}

// usable reports whether a step may divide by a number.
func (r *router) usable(st *elimination, pivot node) bool {
	return r.permits(st.Unknown, pivot) && !r.vanishes(pivot)
}

// solve makes the step explicit, and takes the solved equations from those that remain.
func (st *elimination) solve(anchor, offset, pivot node, equations ...node) {
	st.Anchor, st.Offset, st.Pivot, st.Variables = anchor, offset, pivot, 0
	st.Pivots, st.Solved = append(st.Pivots, pivot), append(st.Solved, equations...)
	st.drop(equations...)
}

func (st *elimination) drop(equations ...node) {
	st.Rest = slices.DeleteFunc(slices.Clone(st.Rest), func(n node) bool { return slices.Contains(equations, n) })
	st.flat = len(st.Rest) == 0
}

// onAxis makes flat the step of the point on the frame's axis, if its one equation is a circle.
func (r *router) onAxis(st *elimination) {
	if len(st.Rest) != 1 || st.Rest[0].Vector {
		return
	}
	if l, ok := r.Locus(st.Rest[0], st.Unknown, r.frame.Origin.Node); ok && r.usable(st, l.Quadratic) {
		st.Pivots, st.flat = []node{l.Quadratic}, true
	}
}

// number solves for a number by the first equation that is linear in it.
func (r *router) number(st *elimination) {
	if st.Unknown.Role == circuit.Length && r.commensurable(st) {
		return
	}
	for _, equation := range st.Rest {
		c, ok := r.Taylor(equation, st.Unknown, r.Int(0), r.Int(1))
		switch {
		case !ok || len(c) < 2 || equation.Vector || !r.usable(st, c[len(c)-1]):
		case len(c) == 2:
			st.solve(r.Int(0), r.Neg(c[0]), c[1], equation)
			return
		case len(st.Rest) == 1:
			// Any coefficient that is not zero leaves finitely many roots.
			st.flat = true
			if !slices.ContainsFunc(c, func(n node) bool { return n.Op == circuit.Constant && !n.IsZero() }) {
				st.Pivots = c[len(c)-1:]
			}
		}
	}
}

// commensurable writes a length as a simple multiple of the unit or of an earlier length, if it is one. As lengths
// are never negative, this rightly loses the other root.
func (r *router) commensurable(st *elimination) bool {
	u := st.Unknown
	definition := r.Sub(r.Mul(u.Node, u.Node), u.Radicand)
	if !slices.Contains(st.Rest, definition) || !r.isLength(u) {
		return false
	}
	type length struct{ value, square node }
	var lengths []length
	if r.frame.Unit && slices.ContainsFunc(r.steps, func(s *elimination) bool { return s.Unknown == r.frame.Axis }) {
		lengths = append(lengths, length{r.Int(1), r.Int(1)})
	}
	for _, earlier := range r.steps {
		v := earlier.Unknown
		if v.Role == circuit.Length && earlier.Offset == nil && r.isLength(v) &&
			slices.Contains(earlier.Rest, r.Sub(r.Mul(v.Node, v.Node), v.Radicand)) {
			lengths = append(lengths, length{v.Node, v.Radicand})
		}
	}
	for _, l := range lengths {
		for _, ratio := range [][2]int64{{1, 1}, {1, 2}, {2, 1}, {1, 3}, {3, 1}, {2, 3}, {3, 2}, {1, 4}, {4, 1}} {
			n, d := r.Int(ratio[0]), r.Int(ratio[1])
			lemma := r.Sub(r.Mul(r.Mul(d, d), u.Radicand), r.Mul(r.Mul(n, n), l.square))
			if r.vanishes(lemma) {
				st.lemmas = []node{lemma}
				st.drop(definition)
				st.solve(r.Int(0), r.Mul(n, l.value), d, r.Sub(r.Mul(d, u.Node), r.Mul(n, l.value)))
				return true
			}
		}
	}
	return false
}

// isLength reports whether the hypotheses keep an unknown from being negative.
func (r *router) isLength(u *circuit.Unknown) bool {
	return slices.ContainsFunc(r.Hypotheses, func(h geometry.Fact) bool {
		return h.Relation == circuit.NonNegative && h.Node == u.Node
	})
}
