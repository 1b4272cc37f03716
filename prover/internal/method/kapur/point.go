package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// curve is an equation for a point that describes a line or a circle, expanded about an anchor.
type curve struct {
	translate.Locus
	equation, anchor node
	// lemma is the quadratic coefficient of a circle that turned out to be a line.
	lemma node
}

// point eliminates as many coordinates of a point as its lines and circles allow.
func (r *router) point(st *elimination) {
	if slices.ContainsFunc(st.Rest, func(n node) bool { return n.Vector && r.image(st, n) }) {
		return
	}
	var lines, circles []curve
	for _, equation := range st.Rest {
		c, ok := r.curve(st, equation, step.Anchor(r.Problem, st.Unknown, []node{equation}))
		switch {
		case !ok:
		case c.Quadratic.IsZero():
			lines = append(lines, c)
		case r.usable(st, c.Quadratic):
			circles = append(circles, c)
		}
	}
	switch {
	case len(lines) >= 2 && r.meet(st, lines[0], r.about(st, lines[1], lines[0].anchor)):
	case len(lines) >= 1 && len(circles) >= 1 && r.otherRoot(st, lines[0], circles[0]):
	case len(lines) >= 1:
		r.onLine(st, lines[0])
	case len(circles) >= 2:
		if !r.otherRoot(st, circles[0], circles[1]) {
			r.onLine(st, r.radicalAxis(r.about(st, circles[0], circles[1].anchor), circles[1]))
			st.Pivots = append(st.Pivots, circles[1].Quadratic)
		}
	case len(circles) == 1 && len(st.Rest) == 1:
		r.onCircle(st, circles[0])
	}
}

// image solves a vector equation that is a similarity of the point.
func (r *router) image(st *elimination, equation node) bool {
	s := step.Image(r.Problem, equation, st.Unknown, step.Anchor(r.Problem, st.Unknown, []node{equation}))
	if s == nil || !r.usable(st, s.Pivot) {
		return false
	}
	st.solve(s.Anchor, s.Offset, s.Pivot, equation)
	return true
}

// curve expands an equation about an anchor, if it is a line or a circle.
func (r *router) curve(st *elimination, equation, anchor node) (curve, bool) {
	if equation.Vector {
		return curve{}, false
	}
	l, ok := step.Locus(r.Problem, equation, st.Unknown, anchor)
	c := curve{Locus: l, equation: equation, anchor: anchor}
	if ok && !l.Quadratic.IsZero() && r.vanishes(l.Quadratic) {
		c.lemma, c.Quadratic = l.Quadratic, r.Int(0)
	}
	return c, ok
}

// about expands a curve about another anchor.
func (r *router) about(st *elimination, c curve, anchor node) curve {
	c, _ = r.curve(st, c.equation, anchor)
	return c
}

// consume takes the equations of curves from those that remain, and keeps the lemmas that they rest on.
func (st *elimination) consume(curves ...curve) {
	for _, c := range curves {
		if c.lemma != nil {
			st.lemmas = append(st.lemmas, c.lemma)
		}
		st.drop(c.equation)
	}
}

// linear returns the equation of a line.
func (r *router) linear(st *elimination, l curve) node {
	return r.Add(r.Dot(l.Gradient, r.Sub(st.Unknown.Node, l.anchor)), l.Constant)
}

// meet intersects two lines with one anchor, by Cramer's rule.
func (r *router) meet(st *elimination, l, m curve) bool {
	pivot := r.Cross(l.Gradient, m.Gradient)
	if !r.usable(st, pivot) {
		return false
	}
	st.consume(l, m)
	st.solve(l.anchor, r.Perp(r.Sub(r.Mul(l.Constant, m.Gradient), r.Mul(m.Constant, l.Gradient))), pivot,
		r.linear(st, l), r.linear(st, m))
	return true
}

// radicalAxis returns the line through the common points of a curve and a circle, which must have one anchor.
func (r *router) radicalAxis(c, circle curve) curve {
	if !c.Quadratic.IsZero() {
		c.Locus = step.RadicalAxis(r.Circuit, c.Locus, circle.Locus)
	}
	return c
}

// knownPoint returns the first of the candidates that lies on all the curves, with the lemmas that say so.
func (r *router) knownPoint(st *elimination, candidates []*circuit.Unknown, curves ...curve) (node, []node) {
	for _, k := range candidates {
		var lemmas []node
		for _, c := range curves {
			value := r.Substitute(c.equation, st.Unknown, k.Node)
			if !r.vanishes(value) {
				break
			}
			lemmas = append(lemmas, value)
		}
		if len(lemmas) == len(curves) {
			return k.Node, lemmas
		}
	}
	return nil, nil
}

func (r *router) earlierPoints() []*circuit.Unknown {
	var points []*circuit.Unknown
	for _, st := range r.steps {
		if st.Unknown.IsPoint() {
			points = append(points, st.Unknown)
		}
	}
	return points
}

// otherRoot intersects a curve and a circle that both pass through an earlier point, from which the hypotheses say that
// this one differs. The other intersection is then rational.
func (r *router) otherRoot(st *elimination, c, circle curve) bool {
	excluded := slices.DeleteFunc(r.earlierPoints(), func(k *circuit.Unknown) bool {
		forth, back := r.Sub(st.Unknown.Node, k.Node), r.Sub(k.Node, st.Unknown.Node)
		return !slices.ContainsFunc(r.Hypotheses, func(f geometry.Fact) bool {
			return f.Relation == circuit.NonZero && (f.Node == forth || f.Node == back)
		})
	})
	known, lemmas := r.knownPoint(st, excluded, c, circle)
	if known == nil {
		return false
	}
	circle = r.about(st, circle, known)
	chord := r.radicalAxis(r.about(st, c, known), circle)
	if !r.usable(st, r.Norm(chord.Gradient)) {
		return false
	}
	st.lemmas = lemmas
	st.consume(chord, circle)
	r.alongChord(st, circle, r.Neg(r.Perp(chord.Gradient)))
	return true
}

// alongChord solves for the second point in which a line meets a circle. The first is the circle's anchor.
func (r *router) alongChord(st *elimination, circle curve, direction node) {
	v, slope := r.Sub(st.Unknown.Node, circle.anchor), r.Dot(circle.Gradient, direction)
	st.solve(circle.anchor, r.Mul(r.Neg(slope), direction), r.Mul(circle.Quadratic, r.Norm(direction)),
		r.Cross(direction, v), r.Add(r.Mul(circle.Quadratic, r.Dot(direction, v)), slope))
}

// onCircle gives a point of a circle by the slope of its chord from a known point, or else by its coordinates.
func (r *router) onCircle(st *elimination, circle curve) {
	if known, lemmas := r.knownPoint(st, r.earlierPoints(), circle); known != nil {
		circle = r.about(st, circle, known)
		if !r.vanishes(r.Norm(circle.Gradient)) {
			st.consume(circle)
			r.alongChord(st, circle, r.Pair(r.variable(st), r.Int(1)))
			st.Variables, st.lemmas, st.Solved = 1, lemmas, nil
			st.proper = r.Norm(circle.Gradient)
		}
	}
	st.Pivots, st.flat = []node{circle.Quadratic}, true
}

// variable returns the node that stands for the first variable of a point's step.
func (r *router) variable(st *elimination) node { return r.Dot(st.Unknown.Node, r.Axis(0)) }

// onLine gives a point by its place on a line, or on the radical axis that replaces a circle.
func (r *router) onLine(st *elimination, l curve) {
	norm := r.Norm(l.Gradient)
	if !r.usable(st, norm) {
		return
	}
	direction := r.Neg(r.Perp(l.Gradient))
	st.consume(l)
	along := r.Mul(r.variable(st), direction)
	if l.Constant.IsZero() {
		st.solve(l.anchor, along, r.Int(1), r.linear(st, l))
	} else {
		st.solve(r.Add(l.anchor, along), r.Mul(r.Neg(l.Constant), l.Gradient), norm, r.linear(st, l))
	}
	st.Variables, st.direction, st.Pivots = 1, direction, []node{norm}
	if len(st.Rest) != 1 || st.Rest[0].Vector {
		return
	}
	if lead := r.leadAlong(st, st.Rest[0], l.anchor, direction); lead != nil && r.usable(st, lead) {
		st.Pivots, st.flat = append(st.Pivots, lead), true
	}
}

// leadAlong returns a number that keeps an equation from vanishing on a whole line in the direction, or nil.
func (r *router) leadAlong(st *elimination, equation, anchor, direction node) node {
	if l, ok := r.Locus(equation, st.Unknown, anchor); ok {
		return l.Quadratic
	}
	if c, ok := r.Taylor(equation, st.Unknown, anchor, direction); ok && len(c) > 1 {
		return c[len(c)-1]
	}
	return nil
}
