package wu

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// equation deals with the first equation of a stratum.
func (x *search) equation(st *stratum) []*stratum {
	a := st.equations[0]
	if st.equations = st.equations[1:]; x.field.IsZero(a) {
		return []*stratum{st}
	}
	factors := x.doubtful(st, a)
	if len(factors) == 1 {
		return x.irreducible(st, factors[0])
	}
	var parts []*stratum
	for _, p := range factors {
		parts = append(parts, st.zero(p.element))
		if st = x.nonZero(st, p.element); st == nil {
			break
		}
	}
	return parts
}

// irreducible returns the parts of st where a prime is zero, by the first step that applies.
func (x *search) irreducible(st *stratum, p *prime) []*stratum {
	if rest := x.reduce(st, p.Poly); !rest.Equal(p.Poly) {
		return []*stratum{st.zero(x.field.FromPoly(rest))}
	}
	u := x.variables[p.main]
	own := x.abscissa(u) + 1
	for _, step := range []func() []*stratum{
		func() []*stratum { return x.linear(st, p, p.main, own, false) },
		func() []*stratum { return x.paired(st, p, u) },
		func() []*stratum { return x.linear(st, p, p.main, own, true) },
		func() []*stratum { return x.extremal(st, p) },
		func() []*stratum { return x.throughPoint(st, p, u) },
		func() []*stratum { return x.linear(st, p, own, len(x.variables), false) },
		func() []*stratum { return x.linear(st, p, own, len(x.variables), true) },
	} {
		if parts := step(); parts != nil {
			return parts
		}
	}
	return x.relate(st, p)
}

// linear solves for the first variable in a range in which p is linear. Unless it may split, the coefficient must be
// known not to be zero.
func (x *search) linear(st *stratum, p *prime, from, to int, split bool) []*stratum {
	for v := from; v < to; v++ {
		algebraic := from > p.main && slices.ContainsFunc(st.relations, func(r *prime) bool { return r.main == v })
		if p.degrees[v] != 1 || algebraic {
			continue
		}
		c := x.coefficients(p.Poly, v)
		if !split && !x.invertible(st, c[1]) {
			continue
		}
		parts := []*stratum{x.substitute(x.nonZero(st, c[1]), v, x.field.Neg(x.quotient(c[0], c[1])))}
		if split {
			parts = append(parts, st.zero(c[1], c[0]))
		}
		return parts
	}
	return nil
}

func (x *search) quotient(a, b element) element { return x.field.Mul(a, x.field.Inv(b)) }

// paired uses the next equation, if both are about the two coordinates of one point: it meets two lines by Cramer's
// rule, puts a line before a curve, and takes the radical axis of two circles.
func (x *search) paired(st *stratum, p *prime, u *circuit.Unknown) []*stratum {
	if !u.IsPoint() || len(st.equations) == 0 || x.field.IsZero(st.equations[0]) || slices.Contains(st.paired, p) {
		return nil
	}
	factors := x.doubtful(st, st.equations[0])
	if len(factors) != 1 || x.variables[factors[0].main] != u {
		return nil
	}
	q, y := factors[0], x.first[u.Index]
	st = st.fork()
	st.equations, st.paired = st.equations[1:], append(slices.Clip(st.paired), p)
	first, firstIsLine := x.line(p, y)
	second, secondIsLine := x.line(q, y)
	switch {
	case firstIsLine && secondIsLine:
		minor := func(i, j int) element {
			return x.field.Sub(x.field.Mul(first[i], second[j]), x.field.Mul(first[j], second[i]))
		}
		determinant := minor(0, 1)
		if x.field.IsZero(determinant) {
			return nil
		}
		crossing := x.substitute(x.nonZero(st, determinant), y, x.quotient(minor(2, 0), determinant))
		return []*stratum{
			x.substitute(crossing, y+1, x.quotient(minor(1, 2), determinant)),
			st.zero(determinant, minor(2, 0), minor(1, 2), p.element, q.element),
		}
	case secondIsLine:
		return []*stratum{st.zero(q.element, p.element)}
	case !firstIsLine && p.degrees[y] == 2 && q.degrees[y] == 2 && x.invertible(st, x.coefficients(p.Poly, y)[2]):
		return []*stratum{st.zero(x.field.FromPoly(x.remainder(q.Poly, p, y)), p.element)}
	default:
		return nil
	}
}

// line returns a, b and c if p is a·x + b·y + c, where x is the variable after y.
func (x *search) line(p *prime, y int) (abc [3]element, ok bool) {
	if p.degrees[y] > 1 || p.degrees[y+1] > 1 {
		return abc, false
	}
	inY := x.ring.Coefficients(p.Poly, y)
	if len(inY) == 2 {
		if x.ring.Degree(inY[1], y+1) > 0 {
			return abc, false
		}
		abc[1] = x.field.FromPoly(inY[1])
	}
	inX := append(x.coefficients(inY[0], y+1), element{}, element{})
	abc[0], abc[2] = inX[1], inX[0]
	return abc, true
}

// extremal uses that a polynomial which is never negative has its minimum where it is zero.
func (x *search) extremal(st *stratum, p *prime) []*stratum {
	if slices.Contains(st.extremal, p) || !x.primes.semidefinite(p) {
		return nil
	}
	v := slices.Index(p.degrees, 2)
	if v < 0 {
		v = p.main
	}
	part := st.zero(x.field.FromPoly(x.ring.Derivative(p.Poly, v)), p.element)
	part.extremal = append(slices.Clip(st.extremal), p)
	return []*stratum{part}
}

// throughPoint uses an earlier point that solves a quadratic equation of u. In one variable the other root is then
// rational (Vieta); in two, the slope of the chord from that point becomes a variable, which makes the equation split.
func (x *search) throughPoint(st *stratum, p *prime, u *circuit.Unknown) []*stratum {
	if !u.IsPoint() || p.degrees[p.main] != 2 {
		return nil
	}
	y, f := x.first[u.Index], x.field
	conic := p.main == y && p.degrees[y+1] > 0 && !slices.Contains(st.blownUp, y)
	for _, other := range x.placed {
		at := st.values[other.Index]
		if other == u || !other.IsPoint() || at == nil || x.mentions(at.X, p.main) || x.mentions(at.Y, p.main) {
			continue
		}
		root := at.X
		if p.main == y {
			root = at.Y
		}
		value, _ := x.substitution(p.main, root).apply(p.element)
		if x.vanishes(st, value) {
			c, v := x.coefficients(p.Poly, p.main), x.variable(p.main)
			return []*stratum{st.zero(f.Mul(f.Sub(v, root), f.Add(f.Mul(c[2], f.Add(v, root)), c[1])))}
		}
		if !conic || x.mentions(at.X, y+1) || x.mentions(at.Y, y+1) {
			continue
		}
		if value, _ = x.substitution(y+1, at.X).apply(value); x.vanishes(st, value) {
			run, whole := f.Sub(x.variable(y+1), at.X), st.zero(p.element)
			whole.blownUp = append(slices.Clip(st.blownUp), y)
			return []*stratum{x.substitute(x.nonZero(whole, run), y, f.Add(at.Y, f.Mul(x.variable(y), run))), whole.zero(run)}
		}
	}
	return nil
}

// relate makes a reduced prime a relation, where its initial is not zero.
func (x *search) relate(st *stratum, p *prime) []*stratum {
	degree := p.degrees[p.main]
	initial := x.ring.Coefficients(p.Poly, p.main)[degree]
	reductum := x.ring.Sub(p.Poly, x.ring.Mul(initial, x.ring.Pow(x.ring.Var(p.main), degree)))
	lower := st.zero(x.field.FromPoly(initial), x.field.FromPoly(reductum))
	if st = x.nonZero(st, x.field.FromPoly(initial)); st == nil {
		return []*stratum{lower}
	}
	i, found := slices.BinarySearchFunc(st.relations, p, func(a, b *prime) int { return a.main - b.main })
	if found {
		st = st.zero(st.relations[i].element)
		st.relations = slices.Concat(st.relations[:i], st.relations[i+1:])
	}
	st.relations = slices.Insert(slices.Clone(st.relations), i, p)
	if slices.ContainsFunc(st.nonZero, func(q *prime) bool { return q.degrees[p.main] > 0 && x.reduce(st, q.Poly).IsZero() }) {
		st = nil
	}
	return []*stratum{st, lower}
}
