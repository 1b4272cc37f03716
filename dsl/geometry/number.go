package geometry

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// number is a quotient whose denominator the hypotheses keep from being zero.
type number struct{ over, under surd }

// surd is a polynomial times square roots of non-negative polynomials. The roots become unknowns only when they must,
// so that an equation between products of lengths stays an equation between their squares.
type surd struct {
	factor    node
	radicands []node // distinct, in the order of their IDs
	// nonnegative is set where the factor is known to be.
	nonnegative bool
}

func (n number) identity() []node {
	return slices.Concat([]node{n.over.factor, n.under.factor}, n.over.radicands, []node{nil}, n.under.radicands, []node{nil})
}

func (b *Builder) polynomial(n node) surd {
	square := n.IsNorm()
	return surd{factor: n, nonnegative: square || n.Op == circuit.Constant && n.Value.Sign() >= 0}
}

func (b *Builder) scalar(n node) number { return number{b.polynomial(n), b.polynomial(b.Int(1))} }

// root returns the square root of a polynomial that is never negative.
func (b *Builder) root(radicand node) number {
	n := b.scalar(b.Int(1))
	n.over.radicands = []node{radicand}
	return n
}

// length returns the length of a vector.
func (b *Builder) length(v node) number { return b.root(b.Norm(v)) }

// constant returns the value of a rational constant.
func (n number) constant() (*big.Rat, bool) {
	if n.over.factor.Op != circuit.Constant || n.under.factor.Op != circuit.Constant ||
		len(n.over.radicands)+len(n.under.radicands) > 0 {
		return nil, false
	}
	return new(big.Rat).Quo(n.over.factor.Value, n.under.factor.Value), true
}

func (b *Builder) product(x, y surd) surd {
	p := surd{b.Mul(x.factor, y.factor), slices.Clone(x.radicands), x.nonnegative && y.nonnegative || x.factor == y.factor}
	for _, r := range y.radicands {
		i, found := slices.BinarySearchFunc(p.radicands, r, func(r, s node) int { return r.ID - s.ID })
		if found {
			p.factor, p.radicands = b.Mul(p.factor, r), slices.Delete(p.radicands, i, i+1)
		} else {
			p.radicands = slices.Insert(p.radicands, i, r)
		}
	}
	return p
}

func (b *Builder) sum(x, y surd) surd {
	nonnegative := x.nonnegative && y.nonnegative
	if slices.Equal(x.radicands, y.radicands) {
		return surd{b.Add(x.factor, y.factor), x.radicands, nonnegative}
	}
	return surd{b.Add(b.expand(x), b.expand(y)), nil, nonnegative}
}

// expand returns a surd as a polynomial, with an unknown for each of its roots.
func (b *Builder) expand(s surd) node {
	n := s.factor
	for _, r := range s.radicands {
		n = b.Mul(n, b.rootUnknown(r))
	}
	return n
}

func (b *Builder) rootUnknown(radicand node) node {
	if b.lengths[radicand] == nil {
		b.charge(radicand.Length / factBulk)
		meaning := Call("sqrt", b.Read(radicand))
		if radicand.IsNorm() {
			meaning = Call("dist", b.segment(radicand.A))
		}
		n := b.auxiliary(meaning, func(x node) formula {
			return circuit.All(zero(b.Sub(b.Mul(x, x), radicand)), circuit.Atom(circuit.NonNegative, x))
		})
		n.Unknown.Role, n.Unknown.Radicand = circuit.Length, radicand
		b.lengths[radicand] = n
	}
	return b.lengths[radicand]
}

func (b *Builder) times(x, y number) number {
	return number{b.product(x.over, y.over), b.product(x.under, y.under)}
}

func (b *Builder) square(x number) number { return b.times(x, x) }

func (b *Builder) plus(x, y number) number {
	if x.under.factor == y.under.factor && slices.Equal(x.under.radicands, y.under.radicands) {
		return number{b.sum(x.over, y.over), x.under}
	}
	return number{b.sum(b.product(x.over, y.under), b.product(y.over, x.under)), b.product(x.under, y.under)}
}

func (b *Builder) negative(x number) number {
	x.over = surd{b.Neg(x.over.factor), x.over.radicands, false}
	return x
}

func (b *Builder) minus(x, y number) number { return b.plus(x, b.negative(y)) }

// quotient returns x/y. Writing it assumes that y is not zero.
func (b *Builder) quotient(x, y number) number {
	for _, n := range append([]node{y.over.factor}, y.over.radicands...) {
		if n.IsZero() {
			b.fail("division by zero")
		}
		if n.Op != circuit.Constant {
			b.presupposeDivisor(n)
			b.record(nil, b.current, nonzero(n))
		}
	}
	if y.over.factor.Op == circuit.Constant {
		inverse := b.polynomial(b.Rat(new(big.Rat).Inv(y.over.factor.Value)))
		y = number{surd{b.Int(1), y.over.radicands, true}, b.product(inverse, y.under)}
	}
	return b.times(x, number{y.under, y.over})
}

// numerator returns a polynomial that is zero exactly where x is.
func (b *Builder) numerator(x number) node {
	n := x.over.factor
	for _, r := range x.over.radicands {
		n = b.Mul(n, r)
	}
	return n
}

// sign returns a polynomial that has the sign of x.
func (b *Builder) sign(x number) node {
	if x.under.nonnegative {
		return b.numerator(x)
	}
	return b.Mul(b.numerator(x), x.under.factor)
}

// difference returns a polynomial that is zero exactly where x = y.
func (b *Builder) difference(x, y number) node {
	left, right := b.product(x.over, y.under), b.product(y.over, x.under)
	squarable := left.nonnegative && right.nonnegative || left.factor.IsZero() || right.factor.IsZero()
	if squarable && !slices.Equal(left.radicands, right.radicands) {
		return b.Sub(b.product(left, left).factor, b.product(right, right).factor)
	}
	one := b.polynomial(b.Int(1))
	return b.numerator(b.minus(number{left, one}, number{right, one}))
}

// excess returns a polynomial that has the sign of x - y.
func (b *Builder) excess(x, y number) node {
	nonnegative := x.over.nonnegative && x.under.nonnegative && y.over.nonnegative && y.under.nonnegative
	isRoot := func(i int) bool { return b.Unknowns[i].Role == circuit.Length }
	mixed := b.concluding && slices.ContainsFunc(slices.Concat(x.over.factor.Unknowns(), y.over.factor.Unknowns()), isRoot)
	if nonnegative && !mixed && len(x.over.radicands)+len(y.over.radicands) > 0 {
		x, y = b.square(x), b.square(y)
	}
	return b.sign(b.minus(x, y))
}

// asNode returns x as a polynomial, with an unknown for the quotient if there is a denominator.
func (b *Builder) asNode(x number) node {
	over, under := b.expand(x.over), b.expand(x.under)
	if under == b.Int(1) {
		return over
	}
	key := [2]node{over, under}
	if b.quotients[key] == nil {
		b.charge((over.Length + under.Length) / factBulk)
		b.quotients[key] = b.auxiliary(Call("/", b.Read(over), b.Read(under)), func(q node) formula {
			return circuit.All(zero(b.Sub(b.Mul(under, q), over)), nonzero(under))
		})
		b.quotients[key].Unknown.Over, b.quotients[key].Unknown.Under = over, under
	}
	return b.quotients[key]
}

func (b *Builder) absolute(x number) number {
	for _, s := range []*surd{&x.over, &x.under} {
		switch {
		case s.nonnegative:
		case s.factor.Op == circuit.Constant:
			*s = surd{b.Rat(new(big.Rat).Abs(s.factor.Value)), s.radicands, true}
		default:
			*s = b.product(surd{b.Int(1), s.radicands, true}, b.root(b.Mul(s.factor, s.factor)).over)
		}
	}
	return x
}

func numberWords() []*Word {
	return []*Word{
		{Name: "dist", Params: kinds{Segment}, Result: Number, English: "the length of $1",
			Help:    "the length of PQ",
			meaning: func(b *Builder, a arguments) value { return b.length(a.line(0).direction) }},
		{Name: "dist", Params: kinds{Point, Line}, Result: Number, English: "the distance from $1 to $2",
			Help: "how far A is from the nearest point of l",
			meaning: func(b *Builder, a arguments) value {
				return b.quotient(b.absolute(b.scalar(a.line(1).equation(b, a.point(0)))), b.length(a.line(1).direction))
			}},
		{Name: "signed-dist", Params: kinds{Point, Line}, Result: Number,
			English: "the distance from $1 to $2, positive on its left",
			Help:    "how far A is from l, counted positive on the left of l and negative on its right",
			meaning: func(b *Builder, a arguments) value {
				return b.quotient(b.scalar(a.line(1).equation(b, a.point(0))), b.length(a.line(1).direction))
			}},
		{Name: "area", Params: points(3), Variadic: true, Result: Number, English: "the signed area of $*", outline: polygon,
			Help: "the area of the polygon, negative if its vertices run clockwise; [ABC] has no sign",
			meaning: func(b *Builder, a arguments) value {
				twice := b.twiceArea(a)
				return b.scalar(b.Mul(b.Rat(big.NewRat(1, 2)), twice))
			}},
		{Name: "ratio", Params: kinds{Segment, Segment}, Result: Number, English: "the directed ratio of $1 to $2",
			Help:     "PQ / RS for parallel segments, negative if they point in opposite directions",
			meaning:  func(b *Builder, a arguments) value { return b.ratio(a.line(0).direction, a.line(1).direction) },
			requires: predicateOfAll("parallel", ratioAdvice)},
		{Name: "ratio", Params: points(3), Result: Number, English: "the directed ratio in which $2 divides $1$3",
			Help:     "AB / BC for points of one line, negative unless B is between A and C",
			meaning:  func(b *Builder, a arguments) value { return b.ratio(b.arrow(a, 0, 1), b.arrow(a, 1, 2)) },
			requires: predicateOfAll("collinear", ratioAdvice)},
		{Name: "cross-ratio", Params: points(4), Result: Number, English: "the cross-ratio of $*",
			Help: "(AC / BC) / (AD / BD) in directed lengths, for points of one line",
			meaning: func(b *Builder, a arguments) value {
				return b.times(b.ratio(b.arrow(a, 0, 2), b.arrow(a, 1, 2)), b.ratio(b.arrow(a, 1, 3), b.arrow(a, 0, 3)))
			}, requires: predicateOfAll("collinear", rangeAdvice)},
		{Name: "cross-ratio", Params: kinds{Line, Line, Line, Line}, Result: Number, English: "the cross-ratio of $*",
			Help: "for lines through one point, the cross-ratio of the four points in which any other line cuts them",
			meaning: func(b *Builder, a arguments) value {
				sine := func(i, j int) number { return b.scalar(b.Cross(a.line(i).direction, a.line(j).direction)) }
				return b.times(b.quotient(sine(0, 2), sine(1, 2)), b.quotient(sine(1, 3), sine(0, 3)))
			}, requires: predicateOfAll("concurrent", pencilAdvice)},
		{Name: "dot", Params: kinds{Segment, Segment}, Result: Number, English: "the dot product of $*",
			Help:    "PQ · RS times the cosine of the angle between the two directions",
			meaning: func(b *Builder, a arguments) value { return b.scalar(b.Dot(a.line(0).direction, a.line(1).direction)) }},
		{Name: "dot", Params: points(2), Result: Number, English: "the dot product of $*",
			Help:    "x₁x₂ + y₁y₂ for the vectors A = (x₁, y₁) and B = (x₂, y₂)",
			meaning: func(b *Builder, a arguments) value { return b.scalar(b.Dot(a.point(0), a.point(1))) }},
		{Name: "cross", Params: kinds{Segment, Segment}, Result: Number, English: "the cross product of $*",
			Help: "PQ · RS times the sine of the counterclockwise turn from PQ to RS",
			meaning: func(b *Builder, a arguments) value {
				return b.scalar(b.Cross(a.line(0).direction, a.line(1).direction))
			}},
		{Name: "cross", Params: points(2), Result: Number, English: "the cross product of $*",
			Help:    "x₁y₂ − y₁x₂ for the vectors A = (x₁, y₁) and B = (x₂, y₂)",
			meaning: func(b *Builder, a arguments) value { return b.scalar(b.Cross(a.point(0), a.point(1))) }},
		{Name: "power", Params: kinds{Point, Circle}, Result: Number, English: "the power of $1 in $2",
			Help:    "OA² − r², where c has the centre O and the radius r",
			meaning: func(b *Builder, a arguments) value { return b.power(a.point(0), a.circle(1)) }},
		{Name: "radius", Params: kinds{Circle}, Result: Number, English: "the radius of $1",
			Help:    "how far the points of c are from its centre",
			meaning: func(_ *Builder, a arguments) value { return a.circle(0).radius }},
		{Name: "tangent-length", Params: kinds{Circle, Circle}, Result: Number,
			English: "the length of an external common tangent of $*",
			Help:    "the distance between the points in which an outer tangent touches c and d",
			meaning: rewrite(func(e []*Expr) *Expr {
				square := func(x *Expr) *Expr { return Call("^", x, Integer(2)) }
				centers := Call("dist", Call("center", e[0]), Call("center", e[1]))
				return Call("sqrt", Call("-", square(centers), square(Call("-", Call("radius", e[0]), Call("radius", e[1])))))
			})},
		{Name: "abscissa", Params: points(1), Result: Number, English: "the x coordinate of $1",
			Help:    "the x coordinate of A",
			meaning: func(b *Builder, a arguments) value { return b.scalar(b.Dot(a.point(0), b.Axis(0))) }},
		{Name: "ordinate", Params: points(1), Result: Number, English: "the y coordinate of $1",
			Help:    "the y coordinate of A",
			meaning: func(b *Builder, a arguments) value { return b.scalar(b.Dot(a.point(0), b.Axis(1))) }},
		{Name: "abs", Params: kinds{Number}, Result: Number, English: "|$1|",
			Help:    "x without its sign",
			meaning: func(b *Builder, a arguments) value { return b.absolute(a.number(0)) }},
		{Name: "sqrt", Params: kinds{Number}, Result: Number, English: "√($1)",
			Help: "the number, never negative, whose square is x",
			meaning: func(b *Builder, a arguments) value {
				// The unknown is made at once: its equation is what keeps the radicand from being negative.
				radicand := b.asNode(a.number(0))
				if x := a.number(0); b.lengths[radicand] == nil && (!x.over.nonnegative || !x.under.nonnegative) {
					b.presupposeStatement(func() *Expr { return Call(">=", a.exprs[0], Integer(0)) },
						func() formula { return nonnegative(radicand) })
				}
				b.rootUnknown(radicand)
				return b.root(radicand)
			}},
	}
}

// ratio returns u/v for parallel vectors, and in general the ratio of u's projection on v.
func (b *Builder) ratio(u, v node) number {
	return b.quotient(b.scalar(b.Dot(u, v)), b.scalar(b.Norm(v)))
}
