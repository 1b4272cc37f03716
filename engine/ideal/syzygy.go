package ideal

import (
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
)

// Syzygies returns generators of the module of all vectors s with Σ s[k]·polys[k] = 0. None of them is a combination
// of the others.
//
// A vector is written as a linear form in tags e_k, whose products are made zero. The syzygies are what remains of the
// forms polys[k]·e + e_k when the further tag e is eliminated.
func Syzygies[E any](r *groebner.Ring[E], polys []groebner.Poly[E]) [][]groebner.Poly[E] {
	n := r.Variables()
	e := n + len(polys)
	tagged := r.WithOrder(groebner.Elimination(e+1, e))
	var products, forms []groebner.Poly[E]
	for a := n; a <= e; a++ {
		for b := a; b <= e; b++ {
			products = append(products, tagged.Mul(tagged.Var(a), tagged.Var(b)))
		}
	}
	for k, p := range carry(tagged, r, polys, nil) {
		forms = append(forms, tagged.Add(tagged.Mul(p, tagged.Var(e)), tagged.Var(n+k)))
	}
	zero := tagged.Known(products, groebner.Options{})
	forms = slices.DeleteFunc(freeOf(tagged, zero.Extend(forms...).Polys(), []int{e}), func(p groebner.Poly[E]) bool {
		return zero.Reduce(p).IsZero()
	})
	var syzygies [][]groebner.Poly[E]
	for _, form := range irredundant(zero, forms) {
		terms := make([][]groebner.Term[E], len(polys))
		for _, t := range tagged.Terms(form) {
			k := slices.Index(t.Exponents[n:], 1)
			terms[k] = append(terms[k], groebner.Term[E]{Coefficient: t.Coefficient, Exponents: t.Exponents[:n]})
		}
		vector := make([]groebner.Poly[E], len(polys))
		for k := range vector {
			vector[k] = r.FromTerms(terms[k])
		}
		syzygies = append(syzygies, vector)
	}
	return syzygies
}

// irredundant drops polynomials that the others generate modulo a basis, preferring to keep the early ones.
func irredundant[E any](modulo *groebner.Basis[E], polys []groebner.Poly[E]) []groebner.Poly[E] {
	var kept []groebner.Poly[E]
	prefixes := []*groebner.Basis[E]{modulo}
	for _, p := range polys {
		if last := prefixes[len(kept)]; !last.Reduce(p).IsZero() {
			kept, prefixes = append(kept, p), append(prefixes, last.Extend(p))
		}
	}
	for k := len(kept) - 2; k >= 0; k-- {
		if prefixes[k].Extend(kept[k+1:]...).Reduce(kept[k]).IsZero() {
			kept = slices.Delete(kept, k, k+1)
		}
	}
	return kept
}
