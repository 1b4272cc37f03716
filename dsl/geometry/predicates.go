package geometry

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// maxListed bounds the arguments of a predicate that speaks of every three or four of them.
const maxListed = 16

func states(name string, params kinds, english string, f func(*Builder, arguments) formula) *Word {
	return &Word{Name: name, Params: params, Result: Truth, English: english, meaning: predicate(f)}
}

func variadic(w *Word) *Word {
	w.Variadic = true
	return w
}

func predicateWords() []*Word {
	lines := kinds{Line, Line}
	liesOn := func(b *Builder, a arguments) formula {
		return circuit.All(append([]formula{zero(a.curve(1).equation(b, a.point(0)))}, a.within(1, a.point(0)).Conjuncts()...)...)
	}
	const on, touch = "$1 [lies|does not lie] on $2", "$* [are|are not] tangent"
	return []*Word{
		states("midpoint", kinds{Point, Segment}, "$1 [is|is not] the midpoint of $2", func(b *Builder, a arguments) formula {
			s := a.line(1)
			return zero(b.Sub(b.Mul(b.Int(2), b.Sub(a.point(0), s.through)), s.direction))
		}).means("A is halfway from P to Q"),
		states("perpendicular", lines, "$* [are|are not] perpendicular", func(b *Builder, a arguments) formula {
			return zero(b.Dot(a.line(0).direction, a.line(1).direction))
		}).means("l and m meet at a right angle"),
		states("parallel", lines, "$* [are|are not] parallel", func(b *Builder, a arguments) formula {
			return zero(b.Cross(a.line(0).direction, a.line(1).direction))
		}).means("l and m have one direction; they may be the same line"),
		states("on-line", kinds{Point, Line}, on, liesOn).means("A lies on l"),
		states("on-circle", kinds{Point, Circle}, on, liesOn).means("A lies on c"),
		states("on-conic", kinds{Point, Conic}, on, liesOn).means("A lies on k"),
		states("equal-length", kinds{Segment, Segment}, "$* [are|are not] equal in length",
			func(b *Builder, a arguments) formula {
				return zero(b.Sub(b.Norm(a.line(0).direction), b.Norm(a.line(1).direction)))
			}).means("P is as far from Q as R is from S"),
		variadic(states("collinear", points(3), "$* [are|are not] collinear", func(b *Builder, a arguments) formula {
			return subsets(b, a.sortedPoints(), 3, func(p []node) node { return b.turn(p[0], p[1], p[2]) })
		})).means("the points lie on one line"),
		polygon.of(variadic(states("concyclic", points(4), "$* [are|are not] concyclic", func(b *Builder, a arguments) formula {
			return subsets(b, a.sortedPoints(), 4, func(p []node) node {
				// The chord from p[0] to p[1] is seen under one angle from the other two.
				return b.sineBetween(b.Sub(p[0], p[2]), b.Sub(p[1], p[2]), b.Sub(p[0], p[3]), b.Sub(p[1], p[3]))
			})
		}))).means("the points lie on one circle, or on one line"),
		variadic(states("concurrent", kinds{Line, Line, Line}, "$* [are|are not] concurrent", concurrent)).
			means("the lines pass through one point, or are all parallel"),
		states("tangent", kinds{Line, Circle}, touch, func(b *Builder, a arguments) formula {
			return b.touches(a.line(0), a.circle(1))
		}).means("l touches c: they have just one common point"),
		states("tangent", kinds{Circle, Line}, touch, func(b *Builder, a arguments) formula {
			return b.touches(a.line(1), a.circle(0))
		}).means("c touches l: they have just one common point"),
		states("tangent", kinds{Circle, Circle}, touch, func(b *Builder, a arguments) formula {
			c, d := a.circle(0), a.circle(1)
			radii := b.times(b.square(c.radius), b.square(d.radius))
			return zero(b.difference(b.square(b.circlePower(c, d)), b.times(b.scalar(b.Int(4)), radii)))
		}).means("c and d touch, from outside or inside, or are the same circle"),
		states("externally-tangent", kinds{Circle, Circle}, "$* [touch|do not touch] from outside", touching((*Builder).plus)).
			means("c and d touch from outside: their centres are the sum of their radii apart"),
		states("internally-tangent", kinds{Circle, Circle}, "$* [touch|do not touch] from inside", touching((*Builder).minus)).
			means("one of c and d touches the other from inside: their centres are the difference of their radii apart"),
		states("orthogonal", kinds{Circle, Circle}, "$* [are|are not] orthogonal", func(b *Builder, a arguments) formula {
			return zero(b.numerator(b.circlePower(a.circle(0), a.circle(1))))
		}).means("c and d cross at right angles"),
		corner.of(states("equal-angle", points(6), "the angles $1$2$3 and $4$5$6 [are|are not] equal",
			func(b *Builder, a arguments) formula {
				return zero(b.sineBetween(b.arrow(a, 1, 0), b.arrow(a, 1, 2), b.arrow(a, 4, 3), b.arrow(a, 4, 5)))
			})).means("the directed angles ∡ABC and ∡DEF are equal, modulo 180°"),
		states("equal-angle", kinds{Line, Line, Line, Line}, "the angle from $1 to $2 [is|is not] that from $3 to $4",
			func(b *Builder, a arguments) formula {
				return zero(b.sineBetween(a.line(0).direction, a.line(1).direction, a.line(2).direction, a.line(3).direction))
			}).means("the directed angle from l to m is that from n to o, modulo 180°"),
		triangle.of(states("similar", points(6), "the triangles $1$2$3 and $4$5$6 [are|are not] similar",
			func(b *Builder, a arguments) formula {
				s, t := b.sides(a, 0), b.sides(a, 3)
				return subsets(b, []int{0, 1, 2}, 2, func(i []int) node {
					return b.Sub(b.Mul(s[i[0]], t[i[1]]), b.Mul(s[i[1]], t[i[0]]))
				})
			})).means("the triangles ABC and DEF have one shape, perhaps mirrored: AB : BC : CA = DE : EF : FD"),
		triangle.of(states("congruent", points(6), "the triangles $1$2$3 and $4$5$6 [are|are not] congruent",
			func(b *Builder, a arguments) formula {
				s, t := b.sides(a, 0), b.sides(a, 3)
				return circuit.All(zero(b.Sub(s[0], t[0])), zero(b.Sub(s[1], t[1])), zero(b.Sub(s[2], t[2])))
			})).means("the triangles ABC and DEF have one shape and size, perhaps mirrored: AB = DE, BC = EF and CA = FD"),
		states("harmonic", points(4), "$* [are|are not] harmonic", func(b *Builder, a arguments) formula {
			// As complex numbers (C-A)(D-B) + (C-B)(D-A) = 0; the factor conj(B-A) keeps the equation a vector.
			axis := b.arrow(a, 0, 1)
			product := func(u, v node) node { return b.Turn(b.Dot(axis, u), b.Cross(axis, u), v) }
			return zero(b.Add(product(b.arrow(a, 0, 2), b.arrow(a, 1, 3)), product(b.arrow(a, 1, 2), b.arrow(a, 0, 3))))
		}).means("C and D divide AB inside and outside in the same ratio; or ACBD is on a circle, with AC · BD = AD · BC"),
		triangle.of(states("parallelogram", points(4), "$1$2$3$4 [is|is not] a parallelogram", func(b *Builder, a arguments) formula {
			return zero(b.Sub(b.arrow(a, 0, 1), b.arrow(a, 3, 2)))
		})).means("the step from A to B is the step from D to C, so opposite sides of ABCD are parallel"),
		variadic(states("distinct", points(2), "$* [are|are not] all different", func(b *Builder, a arguments) formula {
			var parts []formula
			for j := range a.values {
				b.charge(j)
				for i := range j {
					parts = append(parts, nonzero(b.arrow(a, i, j)))
				}
			}
			return circuit.All(parts...)
		})).means("no two of the points coincide"),
	}
}

// sortedPoints returns the arguments in the order in which they came into being.
func (a arguments) sortedPoints() []node {
	p := make([]node, len(a.values))
	for i := range p {
		p[i] = a.point(i)
	}
	slices.SortFunc(p, func(p, q node) int { return p.ID - q.ID })
	return p
}

// subsets states an equation of every k of the items. Those that lack one of the first k-1 are spare.
func subsets[T any](b *Builder, items []T, k int, equation func([]T) node) formula {
	if len(items) > maxListed {
		b.fail("more than %d arguments", maxListed)
	}
	var parts []formula
	var choose func(from int, chosen []T, spare bool)
	choose = func(from int, chosen []T, spare bool) {
		if len(chosen) == k {
			parts = append(parts, formula{Relation: circuit.Zero, Node: equation(chosen), Spare: spare})
			return
		}
		for i := from; i < len(items); i++ {
			choose(i+1, append(chosen, items[i]), spare || len(chosen) < k-1 && i != len(chosen))
		}
	}
	choose(0, nil, false)
	return circuit.All(parts...)
}

// concurrent holds for lines that pass through one point, which may be at infinity.
func concurrent(b *Builder, a arguments) formula {
	lines := make([]line, len(a.values))
	for i := range lines {
		lines[i] = a.line(i)
	}
	return subsets(b, lines, 3, func(l []line) node {
		p, d := l[0].through, l[0].direction
		return b.Sub(b.Mul(l[1].equation(b, p), b.Cross(l[2].direction, d)),
			b.Mul(l[2].equation(b, p), b.Cross(l[1].direction, d)))
	})
}

// sineBetween is zero where the angle from u to v equals that from w to z, modulo 180°.
func (b *Builder) sineBetween(u, v, w, z node) node {
	return b.Sub(b.Mul(b.Cross(u, v), b.Dot(w, z)), b.Mul(b.Dot(u, v), b.Cross(w, z)))
}

// sides returns the squared sides of the triangle of three arguments from first on.
func (b *Builder) sides(a arguments, first int) [3]node {
	var s [3]node
	for i := range s {
		s[i] = b.Norm(b.arrow(a, first+i, first+(i+1)%3))
	}
	return s
}

func (b *Builder) touches(l line, c circle) formula {
	height := b.scalar(l.equation(b, c.center))
	return zero(b.difference(b.square(height), b.times(b.square(c.radius), b.scalar(b.Norm(l.direction)))))
}

// circlePower returns d² - r² - s² for circles of radii r and s whose centres are d apart.
func (b *Builder) circlePower(c, d circle) number {
	return b.minus(b.power(c.center, d), b.square(c.radius))
}

// touching states that the centres of two circles are as far apart as the sum or the difference of their radii.
func touching(combine func(*Builder, number, number) number) func(*Builder, arguments) formula {
	return func(b *Builder, a arguments) formula {
		c, d := a.circle(0), a.circle(1)
		return zero(b.difference(b.scalar(b.Norm(b.Sub(c.center, d.center))), b.square(combine(b, c.radius, d.radius))))
	}
}
