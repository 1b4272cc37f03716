package check

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// motions counts the coordinates that each frame fixes.
var motions = map[certificate.FrameKind]int{
	certificate.Origin: 2, certificate.Axis: 3, certificate.Unit: 4,
	certificate.Circumscribed: 4, certificate.Inscribed: 4, certificate.Trisected: 4,
}

// framePoints returns the points of a frame, which a symmetry must allow.
func (k *checker) framePoints(frame certificate.Frame, symmetry translate.Symmetry) []*circuit.Unknown {
	count, known := map[certificate.FrameKind]int{
		certificate.Unpinned: 0, certificate.Origin: 1, certificate.Axis: 2, certificate.Unit: 2,
		certificate.Circumscribed: 3, certificate.Inscribed: 3, certificate.Trisected: 3,
	}[frame.Kind]
	need(known && len(frame.Points) == count, "there is no frame %.20q of %d points", frame.Kind, len(frame.Points))
	var points []*circuit.Unknown
	for _, i := range frame.Points {
		need(k.unknown(i).IsPoint() && !slices.Contains(points, k.unknown(i)), "a frame must place different points")
		points = append(points, k.unknown(i))
	}
	if count > 0 {
		need(symmetry.Rigid, "the frame is not general: the facts may change when the figure is moved")
		need(symmetry.Scaling || frame.Kind == certificate.Origin || frame.Kind == certificate.Axis,
			"the frame is not general: the facts may change when the figure is scaled")
	}
	return points
}

// frame places the first points, and checks the branches from each way to do so. Up to the symmetry of the facts,
// every real position of the points in general position is among them.
func (c *construction) frame(frame certificate.Frame) {
	var used []circuit.Formula
	for _, step := range c.source.Steps {
		if step.Fails != nil {
			used = append(used, c.fact(*step.Fails))
		}
		numbers := []certificate.Node{step.Vanishes}
		if step.Pencil != nil && step.From != "" && step.Unknown != nil {
			end, start := c.unknown(*step.Unknown).Node, c.node(step.From)
			need(end.Vector && start.Vector, "a chord must join two points")
			used = append(used, circuit.Atom(circuit.NonZero, c.problem.Sub(end, start)))
		}
		if q := step.Quotient; q != nil {
			used = append(used, c.fact(q.Equation))
			for _, f := range q.Factors {
				numbers = append(numbers, f.Node)
			}
		}
		for _, n := range numbers {
			if n != "" {
				used = append(used, circuit.Atom(circuit.NonZero, c.node(n)))
			}
		}
	}
	symmetry := c.symmetry(used)
	points := c.framePoints(frame, symmetry)
	need(symmetry.Mirror || frame.Orientation == 0 || c.single,
		"the frame is not general: the facts may change when the figure is mirrored")
	c.convergesWhen(func() { c.frameConverges(frame.Kind, points) })
	switch frame.Kind {
	case certificate.Inscribed:
		c.inscribed(points, frame.Numbers)
		return
	case certificate.Trisected:
		c.trisected(points, frame.Numbers)
		return
	case certificate.Circumscribed:
		c.set(points[0], vector{X: integer(-1)})
		for _, u := range points[1:] {
			t := c.choose()
			scale := c.over(integer(2), c.Add(integer(1), c.Mul(t, t)))
			c.set(u, vector{X: c.Sub(scale, integer(1)), Y: c.Mul(scale, t)})
		}
	case certificate.Unit:
		c.set(points[0], vector{})
		c.set(points[1], vector{X: integer(1)})
	case certificate.Axis:
		c.set(points[0], vector{})
		c.set(points[1], vector{X: c.choose()})
	case certificate.Origin:
		c.set(points[0], vector{})
	case certificate.Unpinned:
	}
	c.branch()
}

// over divides by a rational function that is not zero.
func (c *construction) over(x, y element) element {
	return c.Mul(x, element{product: product{c.q.Inv(y.constant), merge(nil, y.powers, -1)}})
}

// frameNumbers visits the side or the cotangent that a frame gives for each corner, with the other two corners.
func (c *construction) frameNumbers(
	points []*circuit.Unknown, numbers []int, visit func(corner int, u *circuit.Unknown, from, to node),
) {
	need(len(numbers) == len(points), "the frame needs a number or -1 for each point")
	for i, n := range numbers {
		if n != -1 {
			visit(i, c.unknown(n), points[(i+1)%3].Node, points[(i+2)%3].Node)
		}
	}
}

// inscribed makes the incircle the unit circle about (0, 1), and AB the x axis. Then p and q are the cotangents of half
// the signed angles at A and B, and have the sign of the triangle's orientation.
func (c *construction) inscribed(points []*circuit.Unknown, numbers []int) {
	p, q, one := c.choose(), c.choose(), integer(1)
	pq := c.Mul(p, q)
	gap := c.Sub(pq, one)
	c.set(points[0], vector{X: c.Neg(p)})
	c.set(points[1], vector{X: q})
	c.set(points[2], vector{X: c.over(c.Sub(p, q), gap), Y: c.over(c.Add(pq, pq), gap)})
	side := func(p, q element) element { return c.over(c.Mul(p, c.Add(one, c.Mul(q, q))), gap) }
	sides, start := []element{side(p, q), side(q, p), c.Add(p, q)}, c.save()
	signs := []element{one, integer(-1)}
	if o := c.source.Frame.Orientation; o != 0 {
		signs = []element{integer(cmp.Compare(o, 0))}
	}
	for _, sign := range signs {
		c.restore(start)
		c.frameNumbers(points, numbers, func(i int, u *circuit.Unknown, from, to node) {
			need(u.Role == circuit.Length && u.Radicand == c.problem.Norm(c.problem.Sub(from, to)),
				"the frame takes a number for a side that is not its length")
			c.set(u, vector{X: c.Mul(sign, sides[i])})
			c.lengths = append(slices.Clip(c.lengths), u.Node)
		})
		c.positive = []element{c.Mul(sign, p), c.Mul(sign, q), c.Mul(sign, sides[2]), c.over(one, gap)}
		c.branch()
	}
}

// trisected takes p and q to be the cotangents of a third of the signed angles at A = (0, 0) and B = (1, 0). The three
// thirds add up to ±60°, whose tangent is the generator. They are continuous while the triangle is a proper one.
func (c *construction) trisected(points []*circuit.Unknown, numbers []int) {
	p, q, b := c.choose(), c.choose(), c.problem
	c.pivot(b.Cross(b.Sub(points[1].Node, points[0].Node), b.Sub(points[2].Node, points[0].Node)))
	one, three := integer(1), integer(3)
	cube := func(k element) vector { // of k + i
		return vector{X: c.Mul(k, c.Sub(c.Mul(k, k), three)), Y: c.Sub(c.Mul(three, c.Mul(k, k)), one)}
	}
	u, v := cube(p), cube(q)
	c.set(points[0], vector{})
	c.set(points[1], vector{X: one})
	c.set(points[2], c.values.Scale(c.over(v.Y, c.Add(c.Mul(u.X, v.Y), c.Mul(u.Y, v.X))), u))
	roots, start, signs := c.source.Frame.Generators, c.save(), 0
	need(len(roots) == 1 || len(roots) == 2 && !c.single, "the frame needs a root of 3, or both")
	for i := range roots {
		c.restore(start)
		c.adjoin(roots[i : i+1])
		need(c.degree(0) == 2 && c.equal(c.Mul(root(1), root(1)), three), "the frame needs a root of 3")
		if len(roots) == 2 {
			c.isolate(0)
			sign := c.enclose(root(1)).sign()
			need(sign != 0 && sign != signs, "the frame needs both roots of 3")
			signs = sign
		}
		c.cotangents(points, numbers, p, q)
		c.branch()
	}
}

func (c *construction) cotangents(points []*circuit.Unknown, numbers []int, p, q element) {
	b, three := c.problem, integer(3)
	re, im := c.Sub(c.Mul(p, q), integer(1)), c.Add(p, q)
	third := c.over(c.Mul(c.Add(re, c.Mul(root(1), im)), c.Add(c.Mul(root(1), re), im)),
		c.Sub(c.Mul(three, c.Mul(re, re)), c.Mul(im, im)))
	c.frameNumbers(points, numbers, func(i int, k *circuit.Unknown, from, to node) {
		cotangent := []element{p, q, third}[i]
		if !slices.Contains(b.Trisections, geometry.Trisection{From: from, Vertex: points[i].Node, To: to, Cotangent: k.Node}) {
			need(slices.Contains(b.Trisections, geometry.Trisection{From: to, Vertex: points[i].Node, To: from, Cotangent: k.Node}),
				"the frame takes a number for a cotangent that is none")
			cotangent = c.Neg(cotangent)
		}
		c.set(k, vector{X: cotangent})
	})
}
