package tower

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
)

// Limits on the search for relations.
const (
	maxRelatedFactors = 24
	maxRelatedTerms   = 24
)

// Relations returns lists of non-zero rational functions that add up to zero, and so have members of both signs. They
// tie together the factors that the signs of the elements depend on, which [Tower.Refute] takes as independent:
// each factor is the sum of its terms, and multiples of two factors may add up to something simpler.
func (t *Tower) Relations(elements []Element) [][]Element {
	r := relations{Tower: t, known: map[int]bool{}}
	for _, f := range t.relate(Premises{Positive: elements}).factors {
		if n := f.Poly().Len(); 1 < n && n <= maxRelatedTerms && len(r.factors) < maxRelatedFactors {
			r.factors = append(r.factors, f.Poly())
		}
		r.known[f.ID()] = true
	}
	for i, f := range r.factors {
		r.byTerms(f)
		for _, g := range r.factors[:i] {
			r.byPair(f, g)
			r.byPair(g, f)
		}
	}
	return r.sums
}

type relations struct {
	*Tower
	factors []poly.Poly
	known   map[int]bool
	sums    [][]Element
}

func (r *relations) add(whole poly.Poly, parts ...poly.Poly) {
	sum := []Element{r.Neg(Lift(r.base.FromPoly(whole)))}
	for _, p := range parts {
		sum = append(sum, Lift(r.base.FromPoly(p)))
	}
	r.sums = append(r.sums, sum)
}

func (r *relations) byTerms(f poly.Poly) {
	if ring := r.base.Ring(); f.Len() > 1 {
		var terms []poly.Poly
		for _, term := range ring.Terms(f) {
			terms = append(terms, ring.FromTerms([]poly.Term{term}))
		}
		r.add(f, terms...)
	}
}

// byPair cancels a term of f against a multiple of g, and keeps the relation if the rest has a sign to tell.
func (r *relations) byPair(f, g poly.Poly) {
	ring := r.base.Ring()
	if f.Len() < 2 || g.Len() < 2 || g.Len() > f.Len() {
		return
	}
	var tried []poly.Poly
	for _, target := range ring.Terms(f) {
		for _, source := range ring.Terms(g) {
			multiplier, ok := quotientOfTerms(target, source)
			if !ok {
				continue
			}
			whole := ring.Scale(f, new(big.Int).Abs(source.Coefficient))
			multiple := ring.Mul(ring.FromTerms([]poly.Term{multiplier}), g)
			rest := ring.Sub(whole, multiple)
			if rest.IsZero() || slices.ContainsFunc(tried, rest.Equal) {
				continue
			}
			tried = append(tried, rest)
			if r.familiar(rest) {
				r.add(whole, multiple, rest)
			} else if rest.Len() < f.Len() {
				r.add(whole, multiple, rest)
				r.byTerms(rest)
			}
		}
	}
}

// quotientOfTerms returns the term m with m·source = target·|coefficient of source|.
func quotientOfTerms(target, source poly.Term) (poly.Term, bool) {
	m := poly.Term{Coefficient: new(big.Int).Mul(target.Coefficient, big.NewInt(int64(source.Coefficient.Sign())))}
	for i, e := range target.Exponents {
		m.Exponents = append(m.Exponents, e-source.Exponents[i])
	}
	return m, !slices.ContainsFunc(m.Exponents, func(e int) bool { return e < 0 })
}

// familiar reports whether p is a product of variables, squares and the factors at hand.
func (r *relations) familiar(p poly.Poly) bool {
	_, powers := r.base.Factors(r.base.FromPoly(p))
	return !slices.ContainsFunc(powers, func(power ratfun.Power) bool {
		return power.Exponent%2 != 0 && power.Factor.Poly().Len() > 1 && !r.known[power.Factor.ID()]
	})
}
