package semialgebraic

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
)

// factorizations keeps those that have been found, by the hash of the polynomial, as cases have much in common.
type factorizations map[uint64][]factorization

type factorization struct {
	poly.Poly
	content *big.Int
	powers  []factor.Power
}

// irreducible notes that a polynomial is its own factor, and returns it.
func (known factorizations) irreducible(p poly.Poly) poly.Poly {
	known[p.Hash()] = []factorization{{p, big.NewInt(1), []factor.Power{{Factor: p, Exponent: 1}}}}
	return p
}

// factors returns those of a polynomial, of which some may be known.
func (s *search) factors(p poly.Poly, hints ...poly.Poly) factorization {
	hash := p.Hash()
	if i := slices.IndexFunc(s.factorizations[hash], func(f factorization) bool { return f.Equal(p) }); i >= 0 {
		return s.factorizations[hash][i]
	}
	f := factorization{Poly: p}
	if len(hints) == 0 || p.IsZero() {
		f.content, f.powers = factor.Poly(s.ring, p)
	} else {
		f.content, f.powers = s.factorsAmong(p, hints)
	}
	s.factorizations[hash] = append(s.factorizations[hash], f)
	return f
}

func (s *search) factorsAmong(p poly.Poly, hints []poly.Poly) (content *big.Int, powers []factor.Power) {
	for _, hint := range hints {
		for _, f := range s.factors(hint).powers {
			f.Exponent = 0
			for rest, divides := s.ring.Div(p, f.Factor); divides; rest, divides = s.ring.Div(p, f.Factor) {
				p, f.Exponent = rest, f.Exponent+1
			}
			if f.Exponent > 0 {
				powers = append(powers, f)
			}
		}
	}
	rest := s.factors(p)
	return rest.content, append(powers, rest.powers...)
}

// smallTerms bounds the polynomials that are factored before the equations are dealt with, which changes the others.
const smallTerms = 24

func (st *state) factorSmall() move {
	return st.factorWhere(func(a *atom) bool { return a.Len() <= smallTerms || a.signs == Zero || len(a.hints) > 1 })
}

func (st *state) factorAll() move {
	m := st.factorWhere(func(*atom) bool { return true })
	if !m.changed && st.examineAll() {
		return rewritten
	}
	return m
}

func (st *state) factorWhere(wanted func(*atom) bool) (m move) {
	st.propagate()
	for i := 0; i < len(st.atoms) && !st.absurd; i++ {
		if a := &st.atoms[i]; a.form == raw && wanted(a) {
			st.factor(i)
			st.enforceAll()
			m.changed = true
		}
	}
	return m
}

// reducible returns the roots whose square occurs in a polynomial.
func (st *state) reducible(p *polynomial) (found set) {
	for v := range (p.variables & st.roots()).all {
		if p.degrees[v] > 1 {
			found |= 1 << v
		}
	}
	return found
}

// reduce puts radicands for the squares of roots. The multiples of their equations add up to the result minus p.
func (st *state) reduce(p poly.Poly) (poly.Poly, []Product) {
	r := st.ring
	var multiples []Product
	for _, v := range st.byRank(st.roots()) {
		if r.Degree(p, v) < 2 {
			continue
		}
		c, root := r.Coefficients(p, v), st.variables[v]
		var quotient poly.Poly
		for k := len(c) - 1; k >= 2; k-- {
			quotient = r.Add(r.Mul(quotient, r.Var(v)), c[k])
			c[k-2] = r.Add(c[k-2], r.Mul(c[k], root.radicand.Poly))
		}
		p, multiples = r.Add(c[0], r.Mul(c[1], r.Var(v))), append(multiples, product(r.Neg(quotient), root.equation))
	}
	return p, multiples
}

// factor relates a raw atom to its primes. A product is taken apart before it is reduced, which would hide its factors.
func (st *state) factor(i int) {
	a := st.atoms[i]
	if a.form != raw {
		return
	}
	st.atoms[i].hints = nil
	var multiples []Product
	var f factorization
	unreduced := st.reducible(a.polynomial) != 0
	if !unreduced || a.Len() <= smallTerms || a.signs == Zero || len(a.hints) > 1 {
		f = st.factors(a.Poly, a.hints...)
	}
	if unreduced && (f.powers == nil || len(f.powers) == 1 && f.powers[0].Exponent == 1) {
		var reduced poly.Poly
		reduced, multiples = st.reduce(a.Poly)
		f = st.factors(reduced, a.hints...)
	}
	if len(f.powers) == 1 && f.powers[0].Factor.Equal(a.Poly) && st.twin(i) < 0 {
		st.atoms[i].form = prime
		return
	}
	st.atoms[i].form = stale // so that it is not taken for its own factor
	factors := Product{Cofactor: st.ring.Const(new(big.Int).Neg(f.content))}
	var reducible []int
	for _, p := range f.powers {
		j, sign := st.nameFactor(p.Factor)
		if sign < 0 && p.Exponent%2 != 0 {
			factors.Cofactor = st.ring.Neg(factors.Cofactor)
		}
		factors.Powers, reducible = append(factors.Powers, Power{j, p.Exponent}), append(reducible, j)
	}
	st.atoms[i].form = composite
	st.relate(append([]Product{st.times(1, i), factors}, multiples...)...).factorization = true
	for _, j := range reducible {
		st.factor(j)
	}
}

// twin returns another prime with the polynomial of an atom or its opposite, or -1.
func (st *state) twin(i int) int {
	for _, p := range []poly.Poly{st.atoms[i].Poly, st.ring.Neg(st.atoms[i].Poly)} {
		if j := st.find(p, i); j >= 0 && st.atoms[j].form == prime {
			return j
		}
	}
	return -1
}

// nameFactor returns the atom of an irreducible polynomial, or with the sign -1 that of its opposite.
func (st *state) nameFactor(p poly.Poly) (i, sign int) {
	if i := st.find(p, -1); i >= 0 && st.atoms[i].form == prime {
		return i, 1
	}
	if i := st.find(st.ring.Neg(p), -1); i >= 0 && st.atoms[i].form == prime {
		return i, -1
	}
	st.note(Step{Rule: Name, Poly: p})
	i = st.add(p, prime, Any)
	if st.reducible(st.atoms[i].polynomial) != 0 {
		st.atoms[i].form = raw
	}
	st.read(i)
	return i, 1
}

// comparedTerms bounds the primes that are compared with each other.
const comparedTerms = 12

// compare gives a prime a sign if it is a multiple of an inequality plus terms of that sign, and reports whether it did.
func (st *state) compare(i int) bool {
	a, r := st.atoms[i], st.ring
	if a.form != prime || a.Len() > comparedTerms || a.Len() < 2 {
		return false
	}
	for _, j := range st.inequalities() {
		b := st.atoms[j]
		if j == i || b.Len() > comparedTerms {
			continue
		}
		for _, s := range b.terms {
			k := slices.IndexFunc(a.terms, func(t poly.Term) bool { return slices.Equal(t.Exponents, s.Exponents) })
			if k < 0 {
				continue
			}
			own, other := new(big.Int).Abs(s.Coefficient), new(big.Int).Mul(a.terms[k].Coefficient, big.NewInt(int64(s.Coefficient.Sign())))
			rest := r.Sub(r.Scale(a.Poly, own), r.Scale(b.Poly, other))
			if signs := st.inspect(rest).signs(st.signOfVariable).plus(b.signs.Times(SignOf(other.Sign()))); !a.signs.Within(signs) {
				st.relate(product(r.Const(own), i), product(r.Neg(r.Const(other)), j), product(r.Neg(rest)))
				st.propagate()
				return true
			}
		}
	}
	return false
}

// splitProduct splits by the plainest factor of a product whose sign says more than those of its factors.
func (st *state) splitProduct() move {
	var best *choice
	for _, r := range st.relations {
		if !st.isOpen(r) {
			continue
		}
		whole := st.atoms[r.terms[0].powers[0].Atom].signs
		learnt := false
		for _, p := range r.terms[1].powers {
			learnt = !st.absurd && st.compare(p.Atom) || learnt
		}
		if learnt {
			return rewritten
		}
		for _, p := range r.terms[1].powers {
			a := &st.atoms[p.Atom]
			c := choice{p.Atom, Positive}
			switch {
			case a.signs.power(p.Exponent).strict(), whole == Zero && a.signs&Zero == 0:
				continue
			case whole == Zero, a.signs.power(p.Exponent).onesided():
				c.signs = NonZero
			}
			if best == nil || a.size() < st.atoms[best.atom].size() {
				best = &c
			}
		}
	}
	return move{choice: best}
}
