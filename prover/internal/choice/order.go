package choice

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// set is some of up to 64 figures, one bit for each.
type set = uint64

// signs are the figures in which a quantity is clearly positive, and clearly negative.
type signs struct{ positive, negative set }

func (s signs) times(t signs) signs {
	return signs{s.positive&t.positive | s.negative&t.negative, s.positive&t.negative | s.negative&t.positive}
}

// literal is a statement, with the figures in which it holds. Few are ever proposed, so it is only built on demand.
type literal struct {
	holds     set
	statement func() *geometry.Expr
}

// products remembers signs for three points, by their places.
type products []struct {
	signs
	known bool
}

// catalogue lists statements about order, first those that a geometer would prefer, and few for any one set of figures.
type catalogue struct {
	*translate.Problem
	meter    *work.Meter
	figures  []sample.Coordinates
	points   []*circuit.Unknown
	literals []literal
	seen     map[set]int
	// turns and angles hold the signs of the cross and dot products at the first of three points.
	turns, angles products
	// place is that of each unknown among the points.
	place []int
}

const (
	// sameSet bounds the statements kept for one set of figures; some are harder to prove with than others.
	sameSet = 2
	// maxPoints bounds the points and the numbers that statements speak of; the earliest are taken.
	maxPoints = 16
	// maxAccidents bounds the predicates that are taken from one figure, and maxLooks those figures.
	maxAccidents = 8
	maxLooks     = 3
	// signWork is charged for one sign in one figure.
	signWork = 10
)

func (c *catalogue) call(word string, unknowns ...*circuit.Unknown) *geometry.Expr {
	args := make([]*geometry.Expr, len(unknowns))
	for i, u := range unknowns {
		args[i] = c.Read(u.Node)
	}
	return geometry.Call(word, args...)
}

// newCatalogue takes figures of which so many, the first, meet the conclusion.
func newCatalogue(m *work.Meter, p *translate.Problem, figures []sample.Coordinates, holding int) []literal {
	c := &catalogue{
		Problem: p, meter: m, figures: figures, points: recognize.NamedPoints(p.Unknowns, maxPoints), seen: map[set]int{},
		place: make([]int, len(p.Unknowns)),
	}
	for i, u := range c.points {
		c.place[u.Index] = i
	}
	triples := len(c.points) * len(c.points) * len(c.points)
	c.turns, c.angles = make(products, triples), make(products, triples)
	c.numbers()
	c.each(2, func(p []*circuit.Unknown) {
		c.add(c.signs(func(f sample.Coordinates) (float64, float64) {
			return cmplx.Abs(arrow(f, p[0], p[1])), 1
		}).positive, "!=", p...)
	})
	c.accidents(holding)
	c.rotations(3, c.between)
	c.each(3, c.acute)
	c.rotations(4, c.inside)
	c.each(4, c.sides)
	c.each(4, c.convex)
	c.each(3, func(p []*circuit.Unknown) {
		a, b, d := p[0], p[1], p[2]
		c.add(c.turn(a, b, d).positive, "counterclockwise", a, b, d)
		c.add(c.turn(a, b, d).negative, "counterclockwise", a, d, b)
	})
	c.rotations(3, c.angleAt)
	c.rotations(3, c.circles)
	return c.literals
}

func (c *catalogue) each(k int, visit func([]*circuit.Unknown)) {
	for p := range subset.Of(c.points, k) {
		visit(p)
	}
}

// rotations visits each set of k points with each of them, from the latest, singled out.
func (c *catalogue) rotations(k int, visit func(one *circuit.Unknown, others []*circuit.Unknown)) {
	others := make([]*circuit.Unknown, k-1)
	c.each(k, func(p []*circuit.Unknown) {
		for i := k - 1; i >= 0; i-- {
			copy(others, p[:i])
			copy(others[i:], p[i+1:])
			visit(p[i], others)
		}
	})
}

// wanted counts a statement that holds in these figures, unless it tells none apart or enough others do the same.
func (c *catalogue) wanted(holds set) bool {
	c.meter.Tick(4 * signWork)
	if holds == 0 || holds == 1<<len(c.figures)-1 || c.seen[holds] == sameSet {
		return false
	}
	c.seen[holds]++
	return true
}

func (c *catalogue) add(holds set, word string, points ...*circuit.Unknown) {
	if c.wanted(holds) {
		kept := slices.Clone(points)
		c.literals = append(c.literals, literal{holds, func() *geometry.Expr { return c.call(word, kept...) }})
	}
}

func (c *catalogue) addStatement(holds set, statement func() *geometry.Expr) {
	if c.wanted(holds) {
		c.literals = append(c.literals, literal{holds, statement})
	}
}

// signs evaluates a quantity in every figure. It counts as zero where it is tiny beside the size that comes with it.
func (c *catalogue) signs(quantity func(sample.Coordinates) (value, size float64)) (s signs) {
	c.meter.Tick(signWork * len(c.figures))
	for i, f := range c.figures {
		value, size := quantity(f)
		if value > recognize.Tolerance*size {
			s.positive |= 1 << i
		} else if value < -recognize.Tolerance*size {
			s.negative |= 1 << i
		}
	}
	return s
}

func arrow(f sample.Coordinates, from, to *circuit.Unknown) complex128 {
	return complex(f[to.Index].X-f[from.Index].X, f[to.Index].Y-f[from.Index].Y)
}

// product returns the signs of the real part of factor·conj(b-a)·(d-a), with points as complex numbers.
func (c *catalogue) product(all products, factor complex128, a, b, d *circuit.Unknown) signs {
	s := &all[(c.place[a.Index]*len(c.points)+c.place[b.Index])*len(c.points)+c.place[d.Index]]
	if !s.known {
		s.signs, s.known = c.signs(func(f sample.Coordinates) (float64, float64) {
			z := factor * cmplx.Conj(arrow(f, a, b)) * arrow(f, a, d)
			return real(z), math.Abs(imag(z)) + recognize.Tolerance
		}), true
	}
	return s.signs
}

func (c *catalogue) turn(a, b, d *circuit.Unknown) signs  { return c.product(c.turns, -1i, a, b, d) }
func (c *catalogue) angle(a, b, d *circuit.Unknown) signs { return c.product(c.angles, 1, a, b, d) }

// accidents adds the denials of predicates that hold in some failing figures. They tell apart families that are different
// components, which no order does. The latest figure that no such predicate has explained is looked at next.
func (c *catalogue) accidents(holding int) {
	var explained set
	for failing, looks := len(c.figures)-1, 0; failing >= holding && looks < maxLooks; failing-- {
		if explained&(1<<failing) != 0 {
			continue
		}
		looks++
		special, general := c.figures[failing], c.figures[holding-1]
		for _, e := range recognize.Accidents(c.meter, c.Problem, c.points, special, general, maxAccidents) {
			var holds set
			zero := c.Formula(e)
			values := translate.NewEvaluator[float64](c.Circuit, recognize.Rough{})
			for i, f := range c.figures {
				for u, at := range f {
					values.Set(c.Unknowns[u], at)
				}
				if !zero.Holds(func(atom circuit.Formula) bool { return values.Vector(atom.Node) == translate.Vector[float64]{} }) {
					holds |= 1 << i
				}
			}
			explained |= ^holds
			c.addStatement(holds, func() *geometry.Expr { return geometry.Denial(e) })
		}
	}
}

func (c *catalogue) between(p *circuit.Unknown, ends []*circuit.Unknown) {
	if turn := c.turn(ends[0], ends[1], p); turn.positive|turn.negative == 0 {
		c.add(c.angle(p, ends[0], ends[1]).negative, "between", p, ends[0], ends[1])
		c.add(c.angle(ends[0], ends[1], p).positive, "on-ray", p, ends[0], ends[1])
		c.add(c.angle(ends[1], ends[0], p).positive, "on-ray", p, ends[1], ends[0])
	}
}

func (c *catalogue) acute(p []*circuit.Unknown) {
	a, b, d := p[0], p[1], p[2]
	c.add(c.angle(a, b, d).positive&c.angle(b, a, d).positive&c.angle(d, a, b).positive, "acute", p...)
}

func (c *catalogue) inside(p *circuit.Unknown, corners []*circuit.Unknown) {
	a, b, d := corners[0], corners[1], corners[2]
	whole := c.turn(a, b, d)
	side := func(from, to *circuit.Unknown) signs { return whole.times(c.turn(from, to, p)) }
	c.add(side(a, b).positive&side(b, d).positive&side(a, d).negative, "inside", p, a, b, d)
}

func (c *catalogue) sides(p []*circuit.Unknown) {
	for _, i := range [...][4]int{{3, 2, 0, 1}, {3, 1, 0, 2}, {3, 0, 1, 2}, {2, 1, 0, 3}, {2, 0, 1, 3}, {1, 0, 2, 3}} {
		first, second, a, b := p[i[0]], p[i[1]], p[i[2]], p[i[3]]
		s := c.turn(a, b, first).times(c.turn(a, b, second))
		c.add(s.positive, "same-side", first, second, a, b)
		c.add(s.negative, "opposite-side", first, second, a, b)
	}
}

func (c *catalogue) convex(p []*circuit.Unknown) {
	for _, i := range [...][4]int{{0, 1, 2, 3}, {0, 1, 3, 2}, {0, 2, 1, 3}} {
		a, b, d, e := p[i[0]], p[i[1]], p[i[2]], p[i[3]]
		crossing := c.turn(a, d, b).times(c.turn(a, d, e)).negative & c.turn(b, e, a).times(c.turn(b, e, d)).negative
		c.add(crossing, "convex", a, b, d, e)
	}
}

// bySign adds the statements that a number is positive and that it is negative.
func (c *catalogue) bySign(s signs, number func() *geometry.Expr) {
	c.addStatement(s.positive, func() *geometry.Expr { return geometry.Call(">", number(), geometry.Integer(0)) })
	c.addStatement(s.negative, func() *geometry.Expr { return geometry.Call("<", number(), geometry.Integer(0)) })
}

func (c *catalogue) angleAt(vertex *circuit.Unknown, ends []*circuit.Unknown) {
	a, b := ends[0], ends[1]
	c.bySign(c.angle(vertex, a, b), func() *geometry.Expr { return c.call("dot", vertex, a, vertex, b) })
}

func (c *catalogue) circles(center *circuit.Unknown, ends []*circuit.Unknown) {
	a, b := ends[0], ends[1]
	s := c.signs(func(f sample.Coordinates) (float64, float64) {
		radius := cmplx.Abs(arrow(f, center, a))
		return cmplx.Abs(arrow(f, center, b)) - radius, radius
	})
	for i, word := range [...]string{"outside", "inside"} {
		c.addStatement([...]set{s.positive, s.negative}[i], func() *geometry.Expr {
			return geometry.Call(word, c.Read(b.Node), c.call("circle", center, a))
		})
	}
}

// numbers adds the signs of the named numbers, of their products and of their differences.
func (c *catalogue) numbers() {
	var earlier []*circuit.Unknown
	sign := func(u *circuit.Unknown) signs {
		return c.signs(func(f sample.Coordinates) (float64, float64) { return f[u.Index].X, 1 })
	}
	for _, v := range c.Unknowns {
		if v.IsPoint() || v.Name == "" || len(earlier) == maxPoints {
			continue
		}
		c.bySign(sign(v), func() *geometry.Expr { return c.Read(v.Node) })
		for _, u := range earlier {
			c.bySign(sign(u).times(sign(v)), func() *geometry.Expr { return c.call("*", u, v) })
			c.bySign(c.signs(func(f sample.Coordinates) (float64, float64) { return f[v.Index].X - f[u.Index].X, 1 }),
				func() *geometry.Expr { return c.call("-", v, u) })
		}
		earlier = append(earlier, v)
	}
}
