package check

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/certificate"
)

// reals follows the moves of an argument that no real point gives some polynomials their signs.
type reals struct {
	*chart
	moves []certificate.Move
	made  int // moves so far
	signCase
}

func (k *checker) newReals(source *certificate.Reals) *reals {
	need(source != nil && k.certificate.Version > certificate.Version, "an argument over the reals needs its moves and version 2")
	r := &reals{chart: k.newChart(&certificate.Chart{Variables: len(source.Variables)}), moves: source.Moves}
	r.add(r.ring.Int(1), positive)
	return r
}

// reals checks the premises of an argument in a real figure in general position on the branch, and then the argument.
func (c *construction) reals(source *certificate.Reals, atoms []element, atomSigns []int) {
	r := c.newReals(source)
	at := make([]element, r.ring.Variables())
	for i, v := range source.Variables {
		if level := v - c.chart.source.Variables + 1; level > 0 && level <= len(c.generators) {
			at[i] = root(level)
		} else if v >= 0 && v < c.variables {
			at[i] = c.variable(v)
		}
	}
	value := func(p poly.Poly) (sum element) {
		for _, t := range r.ring.Terms(p) {
			term := c.FromRat(new(big.Rat).SetInt(t.Coefficient))
			for v, e := range t.Exponents {
				term = c.Mul(term, c.pow(at[v], e))
			}
			sum = c.Add(sum, term)
		}
		return sum
	}
	for _, premise := range source.Premises {
		p, s := r.polynomial(premise.Value), zero
		if x := value(p); premise.Atom != nil {
			i, times := *premise.Atom, value(r.polynomial(premise.Times))
			need(i >= 0 && i < len(atoms) && atomSigns[i] > 0 && c.isUnit(times) && c.equal(x, c.Mul(atoms[i], c.pow(times, 2))),
				"the premise %.60q is not shown to be positive", premise.Value)
			s = positive
		} else if !x.isZero() {
			need(c.isUnit(x), "the premise %.60q might be zero", premise.Value)
			s = negative | positive
		}
		r.add(p, s)
	}
	r.refuteAll()
}

// reals checks the premises of an argument in the figure, and then the argument.
func (d *derivation) reals(source *certificate.Reals) {
	r := d.newReals(source)
	to := make([]int, d.ring.Variables())
	for v := range to {
		to[v] = slices.Index(source.Variables, v)
	}
	for _, premise := range source.Premises {
		value, signs := d.premise(premise)
		need(!slices.ContainsFunc(value.powers, func(p power) bool { return p.exponent < 0 }), "a premise has a denominator")
		p := d.expand(value.constant.Big().Num(), value.powers)
		for v, degree := range d.ring.Degrees(p) {
			need(degree == 0 || to[v] >= 0, "the variable x%d of a premise is not listed", v)
		}
		r.add(r.ring.Rename(d.ring, p, to), signs)
	}
	r.refuteAll()
}

func (d *derivation) premise(source certificate.Premise) (element, signs) {
	value, times := d.sum(d.defined(source.Value)), d.sum(d.defined(source.Times))
	var number element
	signs := zero | positive
	switch {
	case source.Zero != nil:
		need(*source.Zero >= 0 && *source.Zero < len(d.zeros), "there is no zero %d", *source.Zero)
		number, signs = d.zeros[*source.Zero], zero
	case source.Fact != nil:
		f := d.fact(*source.Fact)
		need(f.Node != nil && f.Ordered(), "fact %d is no inequality", *source.Fact)
		number, times = d.values.Number(f.Node), d.nonNegative(source.Times)
		if f.ExcludesZero() && !times.isZero() && !slices.ContainsFunc(times.powers, func(p power) bool { return !d.nonZero[p.factor] }) {
			signs = positive
		}
	case source.Axis:
		need(d.source.Frame.Kind == certificate.Axis, "the frame leaves no abscissa")
		number, times = d.coordinates[d.source.Frame.Points[1]].X, d.nonNegative(source.Times)
	default:
		need(d.equal(d.Mul(value, times), integer(1)), "the premise %.60q is not shown to be non-zero", source.Value)
		return value, negative | positive
	}
	need(d.equal(value, d.Mul(times, number)), "the premise %.60q is not that multiple", source.Value)
	return value, signs
}

func (r *reals) refuteAll() {
	r.refute(0)
	need(r.made == len(r.moves), "the moves go on after their end")
}

// refute reads the moves of one case.
func (r *reals) refute(depth int) {
	need(depth < maxDepth, "the cases are nested too deeply")
	for closed := false; !closed; {
		need(r.made < len(r.moves), "the moves end before all cases are closed")
		number, move := r.made, &r.moves[r.made]
		r.made++
		before := r.signCase
		within(func() string { return fmt.Sprintf("move %d", number) }, func() { closed = r.make(move) })
		if move.Kind == certificate.Split || move.Kind == certificate.Extremum {
			r.refute(depth + 1)
			r.signCase = before
			r.otherCase(move)
		}
	}
}

// make checks a move, and reports whether it ends its case. A move with two cases enters the first.
func (r *reals) make(m *certificate.Move) (closed bool) {
	r.meter.Tick(len(r.atoms))
	if r.absurd {
		return m.Kind == certificate.Absurd || m.Kind == certificate.Decompose || m.Kind == certificate.Isolate
	}
	switch m.Kind {
	case certificate.NameAtom:
		r.add(r.polynomial(m.Value), anySign)
	case certificate.ReadTerms:
		r.narrow(m.Atom, r.termSigns(r.polynomialOf(m.Atom), r.variableSigns()))
	case certificate.Relate:
		r.relate(m.Terms)
	case certificate.Split:
		r.signCase = r.fork()
		r.narrow(m.Atom, readSigns(m.Signs))
	case certificate.Introduce:
		v, value := r.fresh(m.Variable), r.polynomial(m.Value)
		by := r.polynomialOf(m.By)
		need(r.ring.Degree(value, m.Variable) <= 0 && r.atoms[m.By].signs&zero == 0, "the variable has no such value")
		r.add(r.ring.Sub(r.mul(by, v), value), zero)
	case certificate.Solve:
		r.solve(m)
	case certificate.Homogenize:
		r.homogenize(m)
	case certificate.Scale:
		r.scale(m)
	case certificate.Extremum:
		r.beside(m)
	case certificate.Decompose:
		r.decompose(m.Levels, m.Cells)
		return true
	case certificate.Isolate:
		r.isolate(m)
		return true
	case certificate.Absurd:
		refuse("the signs do not contradict each other")
	default:
		refuse("there is no move %.20q", m.Kind)
	}
	return false
}

// otherCase enters the second case of a move. A zero that nowhere nearby has one of the signs is an extremum.
func (r *reals) otherCase(m *certificate.Move) {
	switch {
	case r.absurd:
	case m.Kind == certificate.Split:
		r.narrow(m.Atom, ^readSigns(m.Signs))
	default:
		p := r.polynomialOf(m.Atom)
		for v, degree := range r.ring.Degrees(p) {
			if degree > 0 {
				r.add(r.ring.Derivative(p, v), zero)
			}
		}
	}
}

// beside supposes a point near the present one, at which a zero has a sign.
func (r *reals) beside(m *certificate.Move) {
	p, sign := r.polynomialOf(m.Atom), readSigns(m.Signs)
	need(r.atoms[m.Atom].signs&^zero == 0 && sign.isStrict(), "an extremum takes a zero and one sign")
	near := signCase{atoms: slices.Repeat([]atom{{signs: anySign, variable: -1}}, len(r.atoms))}
	for _, i := range m.Keep {
		if near.atoms[i] = *r.atom(i); near.atoms[i].signs&zero != 0 {
			near.atoms[i].signs = anySign
		}
	}
	near.atoms[m.Atom] = r.newAtom(p, sign)
	r.signCase = near
}

func (r *reals) relate(products []certificate.Product) {
	var sum poly.Poly
	var terms relation
	variables := r.variableSigns()
	for _, source := range products {
		p := r.polynomial(source.Times)
		terms = append(terms, signedTerm{r.termSigns(p, variables), source.Atoms})
		for _, i := range source.Atoms {
			p = r.mul(p, r.polynomialOf(i))
		}
		sum = r.ring.Add(sum, p)
	}
	need(sum.IsZero(), "the terms do not add up to zero")
	r.relations = append(r.relations, terms)
	r.propagate()
}

func (r *reals) variable(v int) poly.Poly {
	need(v >= 0 && v < r.source.Variables, "there is no variable x%d", v)
	return r.ring.Var(v)
}

// fresh gives up the polynomials that have a variable, which is about to get a new value.
func (r *reals) fresh(v int) poly.Poly {
	p := r.variable(v)
	for i, a := range r.atoms {
		if a.known && r.ring.Degree(a.Poly, v) > 0 {
			r.atoms[i] = atom{signs: a.signs, variable: -1}
		}
	}
	return p
}

// rewrite keeps some polynomials, in new variables. The image has the sign of the original.
func (r *reals) rewrite(keep []int, image func(poly.Poly) (q poly.Poly, changed bool)) {
	atoms := make([]atom, len(r.atoms))
	for i, a := range r.atoms {
		atoms[i] = atom{signs: a.signs, variable: -1}
	}
	for _, i := range keep {
		p, changed := image(r.polynomialOf(i))
		if changed && !p.IsZero() {
			content, primitive := r.ring.Primitive(p)
			p = r.ring.Scale(primitive, big.NewInt(int64(content.Sign())))
		}
		atoms[i] = r.newAtom(p, atoms[i].signs)
	}
	r.atoms = atoms
}

func (r *reals) solve(m *certificate.Move) {
	r.variable(m.Variable)
	c, sign := r.ring.Coefficients(r.polynomialOf(m.Atom), m.Variable), readSigns(m.Signs)
	need(len(c) == 2 && r.atoms[m.Atom].signs&^zero == 0, "the atom is no zero that is linear in the variable")
	need(c[1].Equal(r.polynomialOf(m.By)) && sign.isStrict() && r.atoms[m.By].signs&^sign == 0,
		"the coefficient is not shown to have that sign")
	num, den := r.ring.Neg(c[0]), c[1]
	if sign == negative {
		num, den = c[0], r.ring.Neg(den)
	}
	r.rewrite(m.Keep, func(p poly.Poly) (poly.Poly, bool) {
		return r.substitute(p, m.Variable, num, den), r.ring.Degree(p, m.Variable) > 0
	})
}

func (r *reals) homogenize(m *certificate.Move) {
	h := r.fresh(m.Variable)
	r.rewrite(m.Keep, func(p poly.Poly) (poly.Poly, bool) {
		terms, degree := r.ring.Terms(p), r.ring.TotalDegree(p)
		for _, t := range terms {
			t.Exponents[m.Variable] = degree - weight(t, slices.Repeat([]int{1}, len(t.Exponents)))
		}
		return r.ring.FromTerms(terms), degree > 0
	})
	r.add(h, positive)
}

func (r *reals) scale(m *certificate.Move) {
	r.variable(m.Variable)
	huge := func(w int) bool { return w < -maxExponent || w > maxExponent }
	need(len(m.Weights) == r.source.Variables && !slices.ContainsFunc(m.Weights, huge) && m.Weights[m.Variable] != 0 &&
		r.variableSigns()[m.Variable]&^positive == 0, "the variable cannot be scaled to 1")
	r.rewrite(m.Keep, func(p poly.Poly) (poly.Poly, bool) {
		terms := r.ring.Terms(p)
		for _, t := range terms {
			need(weight(t, m.Weights) == weight(terms[0], m.Weights), "a polynomial is not homogeneous for the weights")
		}
		return r.substitute(p, m.Variable, r.ring.Int(1), r.ring.Int(1)), r.ring.Degree(p, m.Variable) > 0
	})
}

func weight(t poly.Term, weights []int) (total int) {
	for v, e := range t.Exponents {
		total += e * weights[v]
	}
	return total
}

// substitute returns p with num/den for a variable, times den to the power of its degree.
func (c *chart) substitute(p poly.Poly, v int, num, den poly.Poly) (sum poly.Poly) {
	scale := c.ring.Int(1)
	for i, coefficient := range slices.Backward(c.ring.Coefficients(p, v)) {
		if sum = c.ring.Add(c.mul(sum, num), c.mul(coefficient, scale)); i > 0 {
			scale = c.mul(scale, den)
		}
	}
	return sum
}

func (c *chart) mul(a, b poly.Poly) poly.Poly {
	if a.IsZero() || b.IsZero() {
		return poly.Poly{}
	}
	c.needRoom(a, b, maxTerms/c.weight(a.Leading().BitLen()+b.Leading().BitLen()))
	return c.ring.Mul(a, b)
}
