package step

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

type node = *circuit.Node

// Rule is a step of a plan made ready for solving: its equations expanded in its unknown.
type Rule struct {
	*translate.Step
	// Anchor is the point that the equations of a point are expanded about. Any will do; one that satisfies them saves
	// work, and lets a circle or a conic have a rational parameter.
	Anchor *circuit.Node
	// Reads are the indices of the unknowns that solving relies on, beyond those in the equations.
	Reads []int
	// Loci are the lines and circles that a point lies on, and Curve is any other.
	Loci  []translate.Locus
	Curve *Curve

	polynomial []node          // of a number
	image      *Substitution   // of a point with a vector equation
	radical    translate.Locus // the line through the common points of two circles
	unsolvable bool
}

// Curve is an equation in a point X, as polynomials along lines through X.
type Curve struct {
	Equation *circuit.Node
	// Along follows the step's line if it has one, and otherwise the y axis, the x axis and their diagonal.
	Along [][]*circuit.Node
}

// Steps returns the steps of some rules.
func Steps(rules []*Rule) []*translate.Step {
	steps := make([]*translate.Step, len(rules))
	for i, r := range rules {
		steps[i] = r.Step
	}
	return steps
}

// compiler makes the rules of a plan.
type compiler struct {
	*translate.Problem
	// equal lists, for a node, those that the equations of the steps so far equate it with.
	equal map[node][]node
}

// Compile returns the rules of a plan. anchors holds, by unknown, any anchors that are known to be good.
func Compile(plan *translate.Plan, anchors map[*circuit.Unknown]node) []*Rule {
	c := compiler{Problem: plan.Problem, equal: map[node][]node{}}
	rules := make([]*Rule, len(plan.Steps))
	for i, step := range plan.Steps {
		rules[i] = c.rule(step, anchors[step.Unknown])
		for _, e := range step.Equations {
			left, right := sides(c.Circuit, e.Node)
			c.equal[left], c.equal[right] = append(c.equal[left], right), append(c.equal[right], left)
		}
	}
	return rules
}

func (c *compiler) rule(step *translate.Step, anchor node) *Rule {
	r, x := &Rule{Step: step, Anchor: anchor}, step.Unknown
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
	if r.Anchor == nil {
		r.Anchor = Anchor(c.Problem, x, equations)
	}
	r.Reads = slices.Clone(r.Anchor.Unknowns())
	if e := equations[0]; e.Vector {
		r.image = Image(c.Problem, e, x, r.Anchor)
		if r.image != nil {
			return r
		}
		c.expand(r, []node{c.Dot(e, c.Axis(0)), c.Dot(e, c.Axis(1))})
		// A pivot must mean the same in the frame and in the user's coordinates. Only that of two lines is known to.
		r.unsolvable = r.Curve != nil || !r.Loci[0].Quadratic.IsZero() || !r.Loci[1].Quadratic.IsZero()
		return r
	}
	c.expand(r, equations)
	return r
}

// expand sorts the equations of a point into lines, circles and another curve.
func (c *compiler) expand(r *Rule, equations []node) {
	for _, e := range equations {
		l, isLocus := Locus(c.Problem, e, r.Unknown, r.Anchor)
		switch {
		case isLocus && c.vanishes(l.Constant, r):
			l.Constant = c.Int(0)
			fallthrough
		case isLocus:
			r.Loci = append(r.Loci, l)
		case r.Curve == nil:
			r.Curve = &Curve{Equation: e}
		default:
			r.unsolvable = true
		}
	}
	if len(r.Loci) == 2 && !r.Loci[0].Quadratic.IsZero() && !r.Loci[1].Quadratic.IsZero() {
		r.radical = RadicalAxis(c.Circuit, r.Loci[0], r.Loci[1])
	}
	if r.Curve == nil {
		return
	}
	directions := []node{c.Axis(1), c.Axis(0), c.Pair(c.Int(1), c.Int(1))}
	if len(r.Loci) == 1 {
		directions = []node{c.Perp(r.Loci[0].Gradient)}
		r.unsolvable = !r.Loci[0].Quadratic.IsZero()
	}
	for _, d := range directions {
		polynomial, ok := c.Taylor(r.Curve.Equation, r.Unknown, r.Unknown.Node, d)
		r.Curve.Along, r.unsolvable = append(r.Curve.Along, polynomial), r.unsolvable || !ok
	}
}

// vanishes reports whether one or two equations of earlier steps say that n is zero, which spares computing it.
func (c *compiler) vanishes(n node, r *Rule) bool {
	left, right := sides(c.Circuit, n)
	for _, middle := range c.equal[left] {
		if middle == right || slices.Contains(c.equal[right], middle) {
			r.Reads = append(r.Reads, middle.Unknowns()...)
			return true
		}
	}
	return false
}

// Directions returns those of the lines through two other points of an equation, and of their perpendiculars.
func Directions(p *translate.Problem, x *circuit.Unknown, equation *circuit.Node) (directions []*circuit.Node) {
	for ends := range subset.Of(OtherPoints(p, x, equation), 2) {
		directions = append(directions, p.Sub(ends[1], ends[0]), p.Perp(p.Sub(ends[1], ends[0])))
	}
	return directions
}
