package conditions

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/translate"
)

// combination is a vector as a sum of points with rational weights, by the index of the unknown.
type combination []field.Rat

// affine knows the points that hypotheses make combinations of earlier ones: midpoints, centroids and the like.
type affine struct {
	field.Rationals
	problem *translate.Problem
	// defined holds each such point, by its index.
	defined []combination
	// known holds the vectors that have been expanded, and turned the same for [affine.turnedBack].
	known, turned map[node]combination
}

func newAffine(p *translate.Problem) *affine {
	a := &affine{problem: p, defined: make([]combination, len(p.Unknowns))}
	a.known, a.turned = map[node]combination{}, map[node]combination{}
	for _, h := range p.Hypotheses {
		if h.Relation != circuit.Zero || !h.Node.Vector {
			continue
		}
		equation := a.of(h.Node)
		if support := a.support(equation); len(support) > 0 {
			last := support[len(support)-1]
			a.defined[last] = a.plus(nil, a.Neg(a.Inv(equation[last])), equation)
			a.defined[last][last] = field.Rat{}
			clear(a.known)
		}
	}
	return a
}

// plus returns u + k·v, where nil serves u as zero.
func (a *affine) plus(u combination, k field.Rat, v combination) combination {
	sum := make(combination, len(v))
	copy(sum, u)
	for i, weight := range v {
		if !a.IsZero(weight) {
			sum[i] = a.Add(sum[i], a.Mul(k, weight))
		}
	}
	return sum
}

func (a *affine) support(v combination) []int {
	var indices []int
	for i, weight := range v {
		if !a.IsZero(weight) {
			indices = append(indices, i)
		}
	}
	return indices
}

// of returns a vector as a combination of points that are not defined by others, or nil if it is none.
func (a *affine) of(n node) combination {
	v, ok := a.known[n]
	if !ok {
		v = a.expand(n)
		a.known[n] = v
	}
	return v
}

func (a *affine) expand(n node) combination {
	if n.Op != circuit.Variable {
		return a.linear(n, a.of)
	}
	v, definition := make(combination, len(a.defined)), a.defined[n.Unknown.Index]
	if definition == nil {
		v[n.Unknown.Index] = a.One()
	}
	for _, i := range a.support(definition) {
		v = a.plus(v, definition[i], a.of(a.problem.Unknowns[i].Node))
	}
	return v
}

// linear returns a sum or a constant multiple of vectors, given the combination of each; or nil if one has none.
func (a *affine) linear(n node, of func(node) combination) combination {
	scaled := func(base combination, k field.Rat, n node) combination {
		if v := of(n); v != nil {
			return a.plus(base, k, v)
		}
		return nil
	}
	switch {
	case n.Op == circuit.Neg:
		return scaled(nil, field.Int(-1), n.A)
	case n.Op == circuit.Mul && n.A.Op == circuit.Constant:
		return scaled(nil, a.FromRat(n.A.Value), n.B)
	case n.Op == circuit.Add && of(n.A) != nil:
		return scaled(of(n.A), a.One(), n.B)
	case n.Op == circuit.Sub && of(n.A) != nil:
		return scaled(of(n.A), field.Int(-1), n.B)
	default:
		return nil
	}
}

// upToTurn is [affine.of] for a vector of which only the length matters. It sees through a quarter turn of all its terms.
func (a *affine) upToTurn(n node) combination {
	if v := a.of(n); v != nil {
		return v
	}
	return a.turnedBack(n)
}

// turnedBack returns the combination of which a vector is the quarter turn, or nil.
func (a *affine) turnedBack(n node) combination {
	if n.Op == circuit.Perp {
		return a.of(n.A)
	}
	v, ok := a.turned[n]
	if !ok {
		v = a.linear(n, a.turnedBack)
		a.turned[n] = v
	}
	return v
}

// rank returns the dimension of the span of some combinations.
func (a *affine) rank(vectors ...combination) int {
	var basis []combination
	var columns []int
	for _, v := range vectors {
		for k, b := range basis {
			if i := columns[k]; !a.IsZero(v[i]) {
				v = a.plus(v, a.Neg(a.Mul(v[i], a.Inv(b[i]))), b)
			}
		}
		if i := slices.IndexFunc(v, func(w field.Rat) bool { return !a.IsZero(w) }); i >= 0 {
			basis, columns = append(basis, v), append(columns, i)
		}
	}
	return len(basis)
}

// independent returns the vectors that are linearly independent in just those figures where a node is not zero: one for a
// vector or a squared length, two for a determinant. It is nil unless these are independent combinations.
func (a *affine) independent(n node) []combination {
	var vectors []combination
	switch {
	case n.Vector:
		vectors = []combination{a.upToTurn(n)}
	case n.IsNorm():
		vectors = []combination{a.upToTurn(n.A)}
	case n.Op == circuit.Cross:
		vectors = []combination{a.of(n.A), a.of(n.B)}
	}
	if slices.ContainsFunc(vectors, func(v combination) bool { return v == nil }) || a.rank(vectors...) < len(vectors) {
		return nil
	}
	return vectors
}

// factorsOf returns the factors that a statement keeps from being zero as it is written.
func factorsOf(f formula) []node {
	if !f.ExcludesZero() {
		return nil
	}
	return geometry.Factors(f.Node)
}

// implies reports whether a factor is not zero because another is not: independent vectors span only independent ones,
// and the vectors of a product are not zero.
func (a *affine) implies(known, factor node) bool {
	if known == factor || known.IsNorm() && known.A == factor || factor.IsNorm() && factor.A == known {
		return true
	}
	if known.Op == circuit.Dot && !known.IsNorm() || known.Op == circuit.Cross && a.independent(known) == nil {
		return a.implies(known.A, factor) || a.implies(known.B, factor)
	}
	// A factor with a point that the known one cannot depend on is turned down without any linear algebra.
	covered := func(i int) bool { return a.defined[i] != nil || known.Mentions(a.problem.Unknowns[i]) }
	plain := !slices.ContainsFunc(known.Unknowns(), func(i int) bool { return a.defined[i] != nil })
	if plain && slices.ContainsFunc(factor.Unknowns(), func(i int) bool { return !covered(i) }) {
		return false
	}
	span, vectors := a.independent(known), a.independent(factor)
	return span != nil && vectors != nil && a.rank(append(span, vectors...)...) == len(span)
}

// follows reports whether a statement follows from factors that are not zero, by its form.
func (a *affine) follows(f formula, known []node) bool {
	return f.Holds(func(atom formula) bool {
		return atom.Relation == circuit.NonZero && !slices.ContainsFunc(factorsOf(atom), func(factor node) bool {
			return !isNeverZero(factor) && !slices.ContainsFunc(known, func(k node) bool { return a.implies(k, factor) })
		})
	})
}

// isNeverZero reports whether a node is a vector with a coordinate that is a constant other than zero.
func isNeverZero(n node) bool {
	unit := func(n node) bool { return n.Op == circuit.Constant && !n.IsZero() }
	return n.Op == circuit.Pair && (unit(n.A) || unit(n.B))
}

// dropImplied drops the members that follow from the hypotheses and the other members by their form.
func (l *list) dropImplied() {
	var stated []node
	for _, h := range l.Hypotheses {
		stated = append(stated, factorsOf(h.Formula)...)
	}
	for _, c := range l.byPriority() {
		known := slices.Clip(stated)
		for _, f := range l.others(c) {
			known = append(known, factorsOf(f)...)
		}
		if l.forms.follows(c.formula, known) {
			l.replace(c, proof.Implied)
		}
	}
}

// straighten restates a condition about midpoints and the like, or about a sum of vectors, in the two or three points that
// these come from. With M the midpoint of AB, M != A becomes A != B.
func (l *list) straighten(c *condition) {
	factors := factorsOf(c.formula)
	defined := func(i int) bool { return l.forms.defined[i] != nil }
	if len(factors) != 1 || c.Relation != circuit.NonZero {
		return
	}
	if styleOf(c.expr) != computed && !slices.ContainsFunc(c.Node.Unknowns(), defined) {
		return
	}
	vectors := l.forms.independent(factors[0])
	var corners []int
	for _, v := range vectors {
		var total field.Rat
		for _, weight := range v {
			total = l.forms.Add(total, weight)
		}
		if !l.forms.IsZero(total) {
			return
		}
		corners = append(corners, l.forms.support(v)...)
	}
	slices.Sort(corners)
	var names []*geometry.Expr
	for _, i := range slices.Compact(corners) {
		names = append(names, l.Read(l.Unknowns[i].Node))
	}
	if len(names) != len(vectors)+1 || slices.ContainsFunc(names, func(e *geometry.Expr) bool { return e.Name == "" }) {
		return
	}
	word := [...]string{"=", "collinear"}[len(vectors)-1]
	l.replace(c, proof.Implied, l.condition(geometry.Denial(geometry.Call(word, names...))))
}
