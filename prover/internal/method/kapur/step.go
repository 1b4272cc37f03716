package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/translate"
)

// step gives an unknown in terms of earlier ones and of up to two variables of its own.
type step struct {
	unknown   *circuit.Unknown
	variables int
	// The value is anchor + offset/pivot, where the unknown's node stands for the step's variables. Without an offset
	// the variables themselves are the value.
	anchor, offset, pivot node
	// direction is set if the variable measures along a line from the anchor.
	direction node
	// solved are linear equations that give the value, and rest the equations that remain to be met.
	solved, rest []node
	// The step holds where its guards are not zero and its lemmas are, as they must be for the earlier steps.
	guards, lemmas []node
	// proper, if it is set, must not vanish on a whole component of the earlier steps.
	proper node
	// flat tells that at most one equation remains, and that it leaves finitely many values to the last variable.
	flat bool
	// Inequations that discard solutions: before the step, and after it.
	before, after []node
}

// place gives the unknown of a step its value. It fails if the pivot has no inverse.
func place[E any](values *translate.Evaluator[E], st *step, variables [2]E, invert func(E) (E, bool)) bool {
	values.Set(st.unknown, translate.Vector[E]{X: variables[0], Y: variables[1]})
	if st.offset == nil {
		return true
	}
	inverse, ok := invert(values.Number(st.pivot))
	if ok {
		values.Set(st.unknown, values.Sum(values.Vector(st.anchor), values.Scale(inverse, values.Vector(st.offset))))
	}
	return ok
}

// needed returns the steps that the values of the nodes depend on.
func needed(steps []*step, nodes []node) []*step {
	wanted := map[int]bool{}
	want := func(nodes ...node) {
		for _, n := range nodes {
			if n != nil {
				for _, u := range n.Unknowns() {
					wanted[u] = true
				}
			}
		}
	}
	want(nodes...)
	var kept []*step
	for _, st := range slices.Backward(steps) {
		if wanted[st.unknown.Index] {
			want(slices.Concat([]node{st.anchor, st.offset, st.pivot, st.proper}, st.rest, st.guards, st.lemmas)...)
			kept = append(kept, st)
		}
	}
	slices.Reverse(kept)
	return kept
}

func guardsOf(steps []*step) []node {
	var guards []node
	for _, st := range steps {
		guards = append(guards, st.guards...)
	}
	return guards
}

// router makes steps, one after the other.
type router struct {
	*statement
	frame translate.Frame
	// vanishes guesses whether a number is zero for all solutions of the steps so far.
	vanishes func(node) bool
	// permits tells whether a step for the unknown may assume that a number is not zero.
	permits func(*circuit.Unknown, node) bool
	// dense allows steps that miss some figures, as long as those are limits of the others.
	dense bool
	steps []*step
}

// next returns the step that finds u from equations in it and the earlier unknowns.
func (r *router) next(u *circuit.Unknown, equations []node) *step {
	st := &step{unknown: u, variables: r.frame.Variables(u), rest: equations, flat: len(equations) == 0}
	switch {
	case u == r.frame.Axis && r.frame.Unit:
		st.anchor, st.offset, st.pivot = r.ZeroVector(), r.Axis(0), r.Int(1)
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

func (r *router) usable(st *step, guard node) bool {
	return r.permits(st.unknown, guard) && !r.vanishes(guard)
}

// solve makes the step explicit, and takes the solved equations from those that remain.
func (st *step) solve(anchor, offset, pivot node, equations ...node) {
	st.anchor, st.offset, st.pivot, st.variables = anchor, offset, pivot, 0
	st.guards, st.solved = append(st.guards, pivot), append(st.solved, equations...)
	st.drop(equations...)
}

func (st *step) drop(equations ...node) {
	st.rest = slices.DeleteFunc(slices.Clone(st.rest), func(n node) bool { return slices.Contains(equations, n) })
	st.flat = len(st.rest) == 0
}

func (r *router) onAxis(st *step) {
	if len(st.rest) != 1 || st.rest[0].Vector {
		return
	}
	if l, ok := r.Locus(st.rest[0], st.unknown, r.frame.Origin.Node); ok && r.dense && r.usable(st, l.Quadratic) {
		st.guards, st.flat = []node{l.Quadratic}, true
	}
}

func (r *router) number(st *step) {
	if st.unknown.Role == circuit.Length && r.commensurable(st) {
		return
	}
	for _, equation := range st.rest {
		c, ok := r.Taylor(equation, st.unknown, r.Int(0), r.Int(1))
		switch {
		case !ok || len(c) < 2 || equation.Vector || !r.usable(st, c[len(c)-1]):
		case len(c) == 2:
			st.solve(r.Int(0), r.Neg(c[0]), c[1], equation)
			return
		case r.dense && len(st.rest) == 1:
			// Any coefficient that is not zero leaves finitely many roots.
			st.flat = true
			if !slices.ContainsFunc(c, func(n node) bool { return n.Op == circuit.Constant && !n.IsZero() }) {
				st.guards = c[len(c)-1:]
			}
		}
	}
}

// commensurable writes a length as a simple multiple of the unit or of an earlier length, if it is one. As lengths
// are never negative, this rightly loses the other root.
func (r *router) commensurable(st *step) bool {
	u := st.unknown
	definition := r.Sub(r.Mul(u.Node, u.Node), u.Radicand)
	if !slices.Contains(st.rest, definition) || !r.isLength(u) {
		return false
	}
	type length struct{ value, square node }
	var lengths []length
	if r.frame.Unit && slices.ContainsFunc(r.steps, func(s *step) bool { return s.unknown == r.frame.Axis }) {
		lengths = append(lengths, length{r.Int(1), r.Int(1)})
	}
	for _, earlier := range r.steps {
		if v := earlier.unknown; v.Role == circuit.Length && earlier.offset == nil && r.isLength(v) &&
			slices.Contains(earlier.rest, r.Sub(r.Mul(v.Node, v.Node), v.Radicand)) {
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
func (s *statement) isLength(u *circuit.Unknown) bool {
	return slices.ContainsFunc(s.Hypotheses, func(h geometry.Fact) bool {
		return h.Relation == circuit.NonNegative && h.Node == u.Node
	})
}
