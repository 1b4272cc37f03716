package tower

import (
	"maps"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
)

// Limits on the relations of a sign argument.
const (
	maxRelatedSize = 400
	maxMixedTerms  = 3
)

// Premises are what is known of the signs of elements, none of which is zero, where parameters and generators are real.
type Premises struct {
	Positive []Element
	// Vectors have positive squared lengths, which tells the signs of factors that do not look like sums of squares.
	Vectors [][2]Element
	// Mixed are lists that add up to zero, and so have members of both signs.
	Mixed [][]Element
}

// SignProof shows that premises contradict each other for all real parameters in general position: whichever signs the
// atoms have, the terms of some relation all have one sign.
type SignProof struct {
	// Atoms are not zero. They begin with the positive premises; one that is a real constant has its own sign.
	Atoms []Element
	// Relations add up to zero.
	Relations [][]SignTerm
	Cases     *SignCase

	// mixed holds the list of the premises that a relation stands for, by its index.
	mixed map[int][]Element
}

// Mixed returns the lists of the premises that some case ends in.
func (p *SignProof) Mixed() (used [][]Element) {
	var indices []int
	for cases := []*SignCase{p.Cases}; len(cases) > 0; cases = cases[1:] {
		if c := cases[0]; c.Positive != nil {
			cases = append(cases, c.Positive, c.Negative)
		} else if p.mixed[c.Index] != nil && !slices.Contains(indices, c.Index) {
			indices, used = append(indices, c.Index), append(used, p.mixed[c.Index])
		}
	}
	return used
}

// SignTerm is a rational number times powers of atoms.
type SignTerm struct {
	Coefficient field.Rat
	// Powers gives the exponent of each atom, by its index.
	Powers map[int]int
}

func power(atom, exponent int) SignTerm { return SignTerm{field.Int(1), map[int]int{atom: exponent}} }

func (m SignTerm) times(other SignTerm) SignTerm {
	product := SignTerm{field.Rationals{}.Mul(m.Coefficient, other.Coefficient), maps.Clone(m.Powers)}
	for a, e := range other.Powers {
		product.Powers[a] += e
	}
	return product
}

func (m SignTerm) negated() SignTerm { return SignTerm{field.Rationals{}.Neg(m.Coefficient), m.Powers} }

// Refute looks for a contradiction among premises, and returns nil if it finds none.
//
// The signs of coprime factors and of generators are taken as independent, but for relations that hold by their form: a
// short polynomial is the sum of its terms, and x + y·√r is tied to x, to y·√r and to its norm.
func (t *Tower) Refute(premises Premises) *SignProof {
	r := t.relate(premises)
	r.Cases = searchSigns(t.base.Ring().Meter(), r.signs, r.SignProof.Relations)
	if r.Cases == nil {
		return nil
	}
	return &r.SignProof
}

// Contradictory reports whether [Tower.Refute] shows it impossible that all of positive are positive while each list of
// mixed has members of both signs. So true is a proof, and false only the lack of one.
func (t *Tower) Contradictory(positive []Element, mixed [][]Element) bool {
	return t.Refute(Premises{Positive: positive, Mixed: mixed}) != nil
}

// relater collects the relations of premises.
type relater struct {
	SignProof
	*Tower
	// signs holds that of each atom, or 0 if it is not known.
	signs []int
	// leaves are the rational functions that were met, and factors the polynomials in them.
	leaves  []ratfun.Element
	factors []*ratfun.Factor
	atomOf  map[*ratfun.Factor]int
	// extensions are the atoms with generators that have been taken apart.
	extensions []int
}

// relate makes two passes: the first finds the rational functions whose signs matter, and the second meets them in
// coprime factors.
func (t *Tower) relate(p Premises) *relater {
	first := t.relateOnce(p)
	t.base.Refine(first.leaves...)
	unsplit := func(f *ratfun.Factor) bool {
		_, powers := t.base.Factors(t.base.FromFactor(f))
		return len(powers) == 1 && powers[0].Factor == f
	}
	if !slices.ContainsFunc(first.factors, func(f *ratfun.Factor) bool { return !unsplit(f) }) {
		return first
	}
	return t.relateOnce(p)
}

func (t *Tower) relateOnce(p Premises) *relater {
	r := &relater{Tower: t, atomOf: map[*ratfun.Factor]int{}}
	r.mixed = map[int][]Element{}
	for _, value := range p.Positive {
		r.newAtom(value, 1)
	}
	for i, value := range p.Positive {
		r.relation(power(i, 1), r.term(value).negated())
	}
	for level := 1; level <= t.Height(); level++ {
		if root, minimal, _ := t.Generator(level); len(minimal) == 3 {
			r.relation(r.term(root).times(r.term(root)), r.term(minimal[0]))
		}
	}
	for _, v := range p.Vectors {
		if x, y := v[0], v[1]; !t.IsZero(x) && !t.IsZero(y) {
			norm := r.term(t.Add(t.Mul(x, x), t.Mul(y, y)))
			r.relation(norm.negated(), power(r.newAtom(x, 0), 2), power(r.newAtom(y, 0), 2))
		}
	}
	for _, list := range p.Mixed {
		terms := make([]SignTerm, len(list))
		for i, a := range list {
			terms[i] = r.term(a)
		}
		r.mixed[len(r.SignProof.Relations)] = list
		r.relation(terms...)
	}
	return r
}

func (r *relater) newAtom(value Element, sign int) int {
	r.Atoms, r.signs = append(r.Atoms, value), append(r.signs, sign)
	return len(r.Atoms) - 1
}

// relation adds that terms add up to zero, without their denominators.
func (r *relater) relation(terms ...SignTerm) {
	denominator := SignTerm{field.Int(1), map[int]int{}}
	for _, t := range terms {
		for a, e := range t.Powers {
			denominator.Powers[a] = max(denominator.Powers[a], -e)
		}
	}
	for i, t := range terms {
		terms[i] = t.times(denominator)
		maps.DeleteFunc(terms[i].Powers, func(_, e int) bool { return e == 0 })
	}
	r.SignProof.Relations = append(r.SignProof.Relations, terms)
}

// term returns an element as a product of atoms.
func (r *relater) term(a Element) SignTerm {
	if a.over == nil {
		return r.leaf(a.base)
	}
	if p := a.over.coefficients; len(p) == 2 && r.IsZero(p[0]) {
		root, _, _ := r.Generator(a.level())
		return r.term(p[1]).times(power(r.extension(root), 1))
	}
	lead := a
	for lead.over != nil {
		lead = lead.over.coefficients[len(lead.over.coefficients)-1]
	}
	return r.term(lead).times(power(r.extension(r.Mul(a, r.Inv(lead))), 1))
}

func (r *relater) leaf(a ratfun.Element) SignTerm {
	r.leaves = append(r.leaves, a)
	constant, powers := r.base.Factors(a)
	m := SignTerm{field.Rationals{}.FromRat(constant), map[int]int{}}
	for _, p := range powers {
		m.Powers[r.factor(p.Factor)] = p.Exponent
	}
	return m
}

// factor returns the atom of a polynomial. One that is short, or a sum of squares, is related to its terms.
func (r *relater) factor(f *ratfun.Factor) int {
	if i, known := r.atomOf[f]; known {
		return i
	}
	i, ring := r.newAtom(Lift(r.base.FromFactor(f)), 0), r.base.Ring()
	r.atomOf[f], r.factors = i, append(r.factors, f)
	if f.Poly().Len() == 1 || f.Poly().Len() > maxRelatedSize {
		return i
	}
	terms := ring.Terms(f.Poly())
	noSquare := func(t poly.Term) bool {
		return t.Coefficient.Sign() < 0 || slices.ContainsFunc(t.Exponents, func(e int) bool { return e%2 != 0 })
	}
	if len(terms) <= maxMixedTerms || !slices.ContainsFunc(terms, noSquare) {
		sum := []SignTerm{power(i, 1).negated()}
		for _, t := range terms {
			sum = append(sum, r.leaf(r.base.FromPoly(ring.FromTerms([]poly.Term{t}))))
		}
		r.relation(sum...)
	}
	return i
}

// extension returns the atom of an element with generators. If that is x + y·√r, it is related to x, to y·√r, to its
// conjugate and to its norm.
func (r *relater) extension(a Element) int {
	for _, i := range r.extensions {
		if r.identical(a, r.Atoms[i]) {
			return i
		}
	}
	sign, constant := r.Sign(a)
	i := r.newAtom(a, sign)
	r.extensions = append(r.extensions, i)
	x := a.over.coefficients[0]
	if constant || len(r.generator(a.level()).minimal) != 3 || r.IsZero(x) || r.size(a) > maxRelatedSize {
		return i
	}
	irrational := r.Sub(a, x)
	conjugate := r.Sub(x, irrational)
	if !r.IsZero(conjugate) {
		other := power(r.newAtom(conjugate, 0), 1)
		r.relation(power(i, 1).negated(), r.term(x), r.term(irrational))
		r.relation(other.negated(), r.term(x), r.term(irrational).negated())
		r.relation(other.times(power(i, 1)).negated(), r.term(r.Mul(a, conjugate)))
	}
	return i
}

func (t *Tower) identical(a, b Element) bool {
	if a.level() != b.level() || a.over == nil {
		return a.level() == b.level() && t.base.Equal(a.base, b.base)
	}
	return slices.EqualFunc(a.over.coefficients, b.over.coefficients, t.identical)
}
