package wu

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// equation deals with the first equation of a stratum.
func (x *search) equation(st *stratum) []*stratum {
	e := st.equations[0]
	st.equations = st.equations[1:]
	if x.field.IsZero(e.value) {
		return []*stratum{st}
	}
	factors := x.doubtful(st, e.value)
	switch len(factors) {
	case 0:
		x.factor(st, e, x.field.One())
		return nil
	case 1:
		return x.irreducible(st, factors[0], x.factor(st, e, factors[0].Element))
	}
	var parts []*stratum
	for _, p := range factors[:len(factors)-1] {
		nonZero, zero := x.split(st, p.Element)
		parts, st = append(parts, zero), nonZero
		if st == nil {
			return parts
		}
	}
	return append(parts, st.first(x.factor(st, e, factors[len(factors)-1].Element)))
}

// irreducible returns the parts of st where a prime is zero, by the first step that applies. A step that does not leaves
// st as it is.
func (x *search) irreducible(st *stratum, p *prime, e equation) []*stratum {
	u := x.variables[p.Main].Unknown
	if i := slices.IndexFunc(st.relations, func(r relation) bool { return x.primes.Coprime(p, r.prime) }); i >= 0 {
		x.note(st, proof.Line{Rule: proof.Coprime, Zero: e.line, Variable: p.Main, Lines: linesOf(st.relations[i : i+1])})
		return nil
	}
	if x.Real && st.binds(p.Main) {
		st.held = append(slices.Clip(st.held), e)
		return []*stratum{st}
	}
	// Reducing by the relations of earlier unknowns keeps the figures small enough to sample, but hides factors, which a
	// long refutation depends on.
	if !x.Refute && !x.Real || len(st.relations) > 0 && st.relations[0].Main <= x.abscissa(u) {
		if rest := x.reduce(st.relations, p.Poly); !rest.Equal(p.Poly) {
			return []*stratum{st.first(x.remainder(st, rest, e, st.relations))}
		}
	}
	own := x.abscissa(u) + 1
	steps := []func() []*stratum{
		func() []*stratum { return x.linear(st, p, e, p.Main, own, false) },
		func() []*stratum { return x.paired(st, p, e, u) },
		func() []*stratum { return x.linear(st, p, e, p.Main, own, true) },
		func() []*stratum { return x.squares(st, p, e) },
		func() []*stratum { return x.throughPoint(st, p, e, u) },
	}
	if !x.Real {
		steps = append(steps,
			func() []*stratum { return x.linear(st, p, e, own, len(x.variables), false) },
			func() []*stratum { return x.linear(st, p, e, own, len(x.variables), true) })
	}
	for _, step := range steps {
		if parts := step(); parts != nil {
			return parts
		}
	}
	return x.relate(st, p, e)
}

// linear solves for the first variable in a range in which p is linear. Unless it may split, the coefficient must be
// known not to be zero.
func (x *search) linear(st *stratum, p *prime, e equation, from, to int, split bool) []*stratum {
	for v := from; v < to; v++ {
		// In a family, what ties parameters together must be a polynomial in them.
		parameter := x.inOrder && x.variables[v].Unknown.Role == circuit.Parameter
		if p.Degrees[v] != 1 || from > p.Main && (st.binds(v) || parameter && x.variables[p.Main].Unknown.Role != circuit.Parameter) {
			continue
		}
		c := x.coefficients(p.Poly, v)
		solved := func(st *stratum) *stratum { return x.substitute(st, v, x.field.Neg(x.quotient(c[0], c[1])), e) }
		if split {
			nonZero, zero := x.split(st, c[1])
			return []*stratum{solved(nonZero), zero.second(x.combine(zero, c[0], zero.equations[0], x.field.One(), e))}
		}
		if x.invertible(st, c[1]) {
			return []*stratum{solved(x.nonZero(st, c[1]))}
		}
	}
	return nil
}

func (x *search) quotient(a, b element) element { return x.field.Mul(a, x.field.Inv(b)) }

// paired uses the next equation, if both are about the two coordinates of one point: it meets two lines by Cramer's
// rule, puts a line before a curve, and takes the radical axis of two circles.
func (x *search) paired(st *stratum, p *prime, e equation, u *circuit.Unknown) []*stratum {
	if !u.IsPoint() || len(st.equations) == 0 || x.field.IsZero(st.equations[0].value) || slices.Contains(st.paired, p) {
		return nil
	}
	factors := x.doubtful(st, st.equations[0].value)
	if len(factors) != 1 || x.variables[factors[0].Main].Unknown != u {
		return nil
	}
	q, y := factors[0], x.first[u.Index]
	st = st.fork()
	next := x.factor(st, st.equations[0], q.Element)
	st.equations, st.paired = st.equations[1:], append(slices.Clip(st.paired), p)
	first, firstIsLine := x.line(p, y)
	second, secondIsLine := x.line(q, y)
	switch {
	case firstIsLine && secondIsLine:
		return x.cramer(st, y, first, second, e, next)
	case secondIsLine:
		return []*stratum{st.first(next, e)}
	case !firstIsLine && p.Degrees[y] == 2 && q.Degrees[y] == 2 && x.invertible(st, x.coefficients(p.Poly, y)[2]):
		circle := []relation{x.relation(st, p, e)}
		return []*stratum{st.first(x.remainder(st, x.reduce(circle, q.Poly), next, circle), e)}
	default:
		return nil
	}
}

// cramer meets two lines in the variable y and the one after it, unless they are parallel as they are written.
func (x *search) cramer(st *stratum, y int, first, second [3]element, p, q equation) []*stratum {
	f := x.field
	minor := func(i, j int) element { return f.Sub(f.Mul(first[i], second[j]), f.Mul(first[j], second[i])) }
	determinant := minor(0, 1)
	if f.IsZero(determinant) {
		return nil
	}
	minors := [2]element{minor(2, 0), minor(1, 2)}
	isolated := func(i int) element { return f.Sub(f.Mul(determinant, x.variable(y+i)), minors[i]) }
	zeros := [2]equation{x.combine(st, isolated(0), q, f.Neg(second[0]), p), x.combine(st, isolated(1), p, f.Neg(first[1]), q)}
	crossing, parallel := x.split(st, determinant)
	var rest []equation
	for i, zero := range zeros {
		crossing = x.substitute(crossing, y+i, x.quotient(minors[i], determinant), zero)
		rest = append(rest, x.combine(parallel, minors[i], parallel.equations[0], f.Neg(f.One()), zero))
	}
	return []*stratum{crossing, parallel.second(append(rest, p, q)...)}
}

// line returns a, b and c if p is a·x + b·y + c, where x is the variable after y.
func (x *search) line(p *prime, y int) (abc [3]element, ok bool) {
	if p.Degrees[y] > 1 || p.Degrees[y+1] > 1 {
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

// squares uses that a sum of squares is zero only where its first square is.
func (x *search) squares(st *stratum, p *prime, e equation) []*stratum {
	root, ok := x.primes.Root(p)
	if !ok || slices.Contains(st.rooted, p) {
		return nil
	}
	st.rooted = append(slices.Clip(st.rooted), p)
	return []*stratum{st.first(x.derive(st, proof.Line{Rule: proof.Root, Value: root, Zero: e.line}), e)}
}

// throughPoint uses an earlier point that solves a quadratic equation of u. In one variable the other root is then
// rational (Vieta); in two, the slope of the chord from that point becomes a variable, which makes the equation split.
func (x *search) throughPoint(st *stratum, p *prime, e equation, u *circuit.Unknown) []*stratum {
	if !u.IsPoint() || p.Degrees[p.Main] != 2 {
		return nil
	}
	y, f := x.first[u.Index], x.field
	conic := p.Main == y && p.Degrees[y+1] > 0 && !slices.Contains(st.slopes, y) && x.Near == nil
	for _, other := range x.placed {
		at := st.values[other.Index]
		if other == u || !other.IsPoint() || at == nil || x.mentions(at.X, p.Main) || x.mentions(at.Y, p.Main) {
			continue
		}
		root := at.X
		if p.Main == y {
			root = at.Y
		}
		value, _ := x.substitution(p.Main, root).apply(p.Element)
		if zero, ok := x.showZero(st, value, x.vanishes); ok {
			c, v := x.coefficients(p.Poly, p.Main), x.variable(p.Main)
			product := f.Mul(f.Sub(v, root), f.Add(f.Mul(c[2], f.Add(v, root)), c[1]))
			return []*stratum{st.first(x.combine(st, product, e, f.Neg(f.One()), zero))}
		}
		if !conic || x.mentions(at.X, y+1) || x.mentions(at.Y, y+1) {
			continue
		}
		value, _ = x.substitution(y+1, at.X).apply(value)
		if _, ok := x.showZero(st.fork(), value, x.vanishes); ok {
			return x.bySlope(st.first(e), y, *at)
		}
	}
	return nil
}

// bySlope lets the variable y stand for the slope of the line from a point, where that line is not vertical.
func (x *search) bySlope(st *stratum, y int, from vector) []*stratum {
	f := x.field
	st.slopes = append(slices.Clip(st.slopes), y)
	run := f.Sub(x.variable(y+1), from.X)
	slanted, vertical := x.split(st, run)
	if slanted != nil {
		name := x.derive(slanted, proof.Line{Rule: proof.Name, Variable: y, Other: x.quotient(f.Sub(x.variable(y), from.Y), run)})
		slanted = x.substitute(slanted, y, f.Add(from.Y, f.Mul(x.variable(y), run)), name)
	}
	return []*stratum{slanted, vertical}
}

// relate makes a reduced prime a relation, where its leading coefficient is not zero.
func (x *search) relate(st *stratum, p *prime, e equation) []*stratum {
	r, lead := x.ring, x.ring.LeadingIn(p.Poly, p.Main)
	tail := x.field.FromPoly(r.Sub(p.Poly, r.Mul(lead, r.Pow(r.Var(p.Main), p.Degrees[p.Main]))))
	st, lower := x.split(st, x.field.FromPoly(lead))
	lower.second(x.combine(lower, tail, lower.equations[0], x.field.One(), e))
	if st == nil {
		return []*stratum{lower}
	}
	i, found := slices.BinarySearchFunc(st.relations, p.Main, func(r relation, main int) int { return r.Main - main })
	if found {
		st.first(equation{st.relations[i].Element, st.relations[i].line})
		st.relations = slices.Concat(st.relations[:i], st.relations[i+1:])
	}
	st.relations = slices.Insert(slices.Clone(st.relations), i, x.relation(st, p, e))
	if slices.ContainsFunc(st.nonZero, func(q *prime) bool { return q.Degrees[p.Main] > 0 && x.vanishes(st, q.Element) }) {
		st = nil
	}
	return []*stratum{st, lower}
}
