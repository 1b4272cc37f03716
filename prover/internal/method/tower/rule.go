package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/translate"
)

type node = *circuit.Node

// rule is a step made ready for solving: its equations expanded in its unknown.
type rule struct {
	*translate.Step
	// anchor is the point that the equations of a point are expanded about. Any will do; one that satisfies them saves
	// work, and lets a circle or a conic have a rational parameter.
	anchor node
	// reads are the indices of the unknowns that solving relies on, beyond those in the equations.
	reads []int

	polynomial []node                // of a number
	similarity *translate.Similarity // of a point with a vector equation
	loci       []translate.Locus     // the lines and circles that a point lies on
	radical    translate.Locus       // the line through the common points of two circles
	curve      *curve                // any other curve that it lies on
	unsolvable bool
}

// curve is an equation in a point X, as polynomials along lines through X.
type curve struct {
	equation node
	// along follows the step's line if it has one, and otherwise the y axis, the x axis and their diagonal.
	along [][]node
}

// compiler makes the rules of a plan.
type compiler struct {
	*translate.Problem
	// equal lists, for a node, those that the equations of the steps so far equate it with.
	equal map[node][]node
}

// compile returns the rules of a plan. anchors holds, by unknown, any anchors that are known to be good.
func compile(plan *translate.Plan, anchors map[*circuit.Unknown]node) []*rule {
	c := compiler{Problem: plan.Problem, equal: map[node][]node{}}
	rules := make([]*rule, len(plan.Steps))
	for i, step := range plan.Steps {
		rules[i] = c.rule(step, anchors[step.Unknown])
		for _, e := range step.Equations {
			left, right := c.sides(e.Node)
			c.equal[left], c.equal[right] = append(c.equal[left], right), append(c.equal[right], left)
		}
	}
	return rules
}

func (c *compiler) sides(equation node) (left, right node) {
	if equation = equation.Unsigned(); equation.Op == circuit.Sub {
		return equation.A, equation.B
	}
	return equation, c.ZeroLike(equation)
}

func (c *compiler) rule(step *translate.Step, anchor node) *rule {
	r, x := &rule{Step: step, anchor: anchor}, step.Unknown
	if len(step.Equations) == 0 {
		return r
	}
	equations := []node{step.Equations[0].Node}
	if !x.IsPoint() {
		polynomial, ok := c.Taylor(equations[0], x, c.Int(0), c.Int(1))
		r.polynomial, r.unsolvable = polynomial, !ok
		return r
	}
	if len(step.Equations) == 2 {
		equations = append(equations, step.Equations[1].Node)
	}
	if r.anchor == nil {
		r.anchor = c.anchor(x, equations)
	}
	r.reads = slices.Clone(r.anchor.Unknowns())
	if e := equations[0]; e.Vector {
		if s, ok := c.Similarity(e, x, r.anchor); ok {
			r.similarity = &s
			return r
		}
		c.expand(r, []node{c.Dot(e, c.Axis(0)), c.Dot(e, c.Axis(1))})
		// A pivot must mean the same in the frame and in the user's coordinates. Only that of two lines is known to.
		r.unsolvable = r.curve != nil || !r.loci[0].Quadratic.IsZero() || !r.loci[1].Quadratic.IsZero()
		return r
	}
	c.expand(r, equations)
	return r
}

// anchor returns the point in the equations that satisfies most of them as they are written.
func (c *compiler) anchor(x *circuit.Unknown, equations []node) node {
	best, most := c.ZeroVector(), -1
	for _, candidate := range c.candidates(x, equations) {
		satisfied := 0
		for _, e := range equations {
			if !e.Vector && c.Substitute(e, x, candidate).IsZero() {
				satisfied++
			}
		}
		if satisfied > most {
			best, most = candidate, satisfied
		}
		if most == len(equations) || equations[0].Vector {
			break
		}
	}
	return best
}

func (c *compiler) candidates(x *circuit.Unknown, equations []node) []node {
	var points []node
	for _, e := range equations {
		for _, i := range e.Unknowns() {
			if u := c.Unknowns[i]; u != x && u.IsPoint() && !slices.Contains(points, u.Node) {
				points = append(points, u.Node)
			}
		}
	}
	// The circle |X - O|² = |w|² passes through O + w.
	left, right := c.sides(equations[0])
	if right.Mentions(x) {
		left, right = right, left
	}
	if len(equations) == 1 && left.IsNorm() && right.IsNorm() && !right.Mentions(x) {
		if p, q, ok := left.A.Ends(); ok {
			if p == x {
				p = q
			}
			points = append(points, c.Add(p.Node, right.A))
		}
	}
	return points
}

// expand sorts the equations of a point into lines, circles and another curve.
func (c *compiler) expand(r *rule, equations []node) {
	for _, e := range equations {
		if l, ok := c.locus(e, r); ok {
			r.loci = append(r.loci, l)
		} else if r.curve == nil {
			r.curve = &curve{equation: e}
		} else {
			r.unsolvable = true
		}
	}
	if len(r.loci) == 2 && !r.loci[0].Quadratic.IsZero() && !r.loci[1].Quadratic.IsZero() {
		p, q := r.loci[0], r.loci[1]
		r.radical = translate.Locus{
			Quadratic: c.Int(0),
			Gradient:  c.Sub(c.Mul(q.Quadratic, p.Gradient), c.Mul(p.Quadratic, q.Gradient)),
			Constant:  c.Sub(c.Mul(q.Quadratic, p.Constant), c.Mul(p.Quadratic, q.Constant)),
		}
	}
	if r.curve == nil {
		return
	}
	directions := []node{c.Axis(1), c.Axis(0), c.Pair(c.Int(1), c.Int(1))}
	if len(r.loci) == 1 {
		directions = []node{c.Perp(r.loci[0].Gradient)}
		r.unsolvable = !r.loci[0].Quadratic.IsZero()
	}
	for _, d := range directions {
		polynomial, ok := c.Taylor(r.curve.equation, r.Unknown, r.Unknown.Node, d)
		r.curve.along, r.unsolvable = append(r.curve.along, polynomial), r.unsolvable || !ok
	}
}

func (c *compiler) locus(equation node, r *rule) (translate.Locus, bool) {
	l, ok := c.Locus(equation, r.Unknown, r.anchor)
	if !ok {
		l, ok = c.linear(equation, r)
	}
	if ok && c.vanishes(l.Constant, r) {
		l.Constant = c.Int(0)
	}
	return l, ok
}

// linear expands an equation that is a line by its coordinates, though not by its form.
func (c *compiler) linear(equation node, r *rule) (translate.Locus, bool) {
	slopes := [2]node{c.Int(0), c.Int(0)}
	for i := range slopes {
		polynomial, ok := c.Taylor(equation, r.Unknown, r.Unknown.Node, c.Axis(i))
		if !ok || len(polynomial) > 2 || len(polynomial) == 2 && polynomial[1].Mentions(r.Unknown) {
			return translate.Locus{}, false
		}
		if len(polynomial) == 2 {
			slopes[i] = polynomial[1]
		}
	}
	return translate.Locus{
		Quadratic: c.Int(0), Gradient: c.Pair(slopes[0], slopes[1]), Constant: c.Substitute(equation, r.Unknown, r.anchor),
	}, true
}

// vanishes reports whether one or two equations of earlier steps say that n is zero, which spares computing it.
func (c *compiler) vanishes(n node, r *rule) bool {
	left, right := c.sides(n)
	for _, middle := range c.equal[left] {
		if middle == right || slices.Contains(c.equal[right], middle) {
			r.reads = append(r.reads, middle.Unknowns()...)
			return true
		}
	}
	return false
}
