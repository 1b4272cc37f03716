package evidence

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// Limits on the relations of a sign argument.
const (
	maxBinomialSize = 400
	maxMixedTerms   = 3
)

// Premises are what is known of the signs of non-zero elements of a tower with real generators.
type Premises struct {
	// Facts are positive by the facts of those numbers, and Given by the frame.
	Facts map[int]tower.Element
	Given []tower.Element
	// Vectors are real, so that their squared lengths are positive.
	Vectors []translate.Vector[tower.Element]
	// Mixed are lists that add up to zero.
	Mixed [][]tower.Element
}

// Signs is a proof that premises contradict each other. It makes explicit what [tower.Tower.Contradictory] decides:
// every step from the signs of some numbers to that of another becomes a sum that is zero.
type Signs struct {
	atoms     []atom
	relations [][]monomial
	cases     *signCase
}

type atom struct {
	value tower.Element
	fact  int // or 0
	sign  int // if it is known
}

// monomial is a rational number times powers of atoms.
type monomial struct {
	coefficient field.Rat
	powers      map[int]int
}

func power(atom, exponent int) monomial { return monomial{field.Int(1), map[int]int{atom: exponent}} }

func (m monomial) times(other monomial) monomial {
	product := monomial{field.Rationals{}.Mul(m.coefficient, other.coefficient), map[int]int{}}
	maps.Copy(product.powers, m.powers)
	for a, e := range other.powers {
		product.powers[a] += e
	}
	return product
}

func (m monomial) negated() monomial { return m.times(monomial{coefficient: field.Int(-1)}) }

// Refute looks for a contradiction among premises in a tower over f, and returns nil if it finds none.
func Refute(f *ratfun.Field, t *tower.Tower, premises Premises) *Signs {
	// The first pass finds the rational functions whose signs matter; the second meets them in coprime factors.
	first := relate(f, t, premises)
	f.Refine(first.leaves...)
	r := relate(f, t, premises)
	if r.cases = r.search(f.Ring().Meter()); r.cases == nil {
		return nil
	}
	return &r.Signs
}

// relater collects the relations of premises.
type relater struct {
	Signs
	*tower.Tower
	field  *ratfun.Field
	leaves []ratfun.Element
	// factors and extensions hold the atoms that have been taken apart.
	factors    map[*ratfun.Factor]int
	extensions []int
}

func relate(f *ratfun.Field, t *tower.Tower, p Premises) *relater {
	r := &relater{Tower: t, field: f, factors: map[*ratfun.Factor]int{}}
	for _, value := range p.Given {
		r.relation(power(r.newAtom(atom{value: value, sign: 1}), 1), r.term(value).negated())
	}
	for _, fact := range slices.Sorted(maps.Keys(p.Facts)) {
		r.relation(power(r.newAtom(atom{p.Facts[fact], fact, 1}), 1), r.term(p.Facts[fact]).negated())
	}
	for level := 1; level <= t.Height(); level++ {
		if root, minimal, _ := t.Generator(level); len(minimal) == 3 {
			r.relation(r.term(root).times(r.term(root)), r.term(minimal[0]))
		}
	}
	for _, v := range p.Vectors {
		if !t.IsZero(v.X) && !t.IsZero(v.Y) {
			norm := r.term(t.Add(t.Mul(v.X, v.X), t.Mul(v.Y, v.Y))).negated()
			r.relation(norm, power(r.newAtom(atom{value: v.X}), 2), power(r.newAtom(atom{value: v.Y}), 2))
		}
	}
	for _, list := range p.Mixed {
		terms := make([]monomial, len(list))
		for i, a := range list {
			terms[i] = r.term(a)
		}
		r.relation(terms...)
	}
	return r
}

func (r *relater) newAtom(a atom) int {
	r.atoms = append(r.atoms, a)
	return len(r.atoms) - 1
}

// relation adds that terms add up to zero, without their denominators.
func (r *relater) relation(terms ...monomial) {
	denominator := monomial{field.Int(1), map[int]int{}}
	for _, t := range terms {
		for a, e := range t.powers {
			denominator.powers[a] = max(denominator.powers[a], -e)
		}
	}
	for i, t := range terms {
		terms[i] = t.times(denominator)
		maps.DeleteFunc(terms[i].powers, func(_, e int) bool { return e == 0 })
	}
	r.relations = append(r.relations, terms)
}

// term returns an element as a product of atoms.
func (r *relater) term(a tower.Element) monomial {
	level, coefficients, base := a.Parts()
	if level == 0 {
		return r.leaf(base)
	}
	root, _, _ := r.Generator(level)
	if len(coefficients) == 2 && r.IsZero(coefficients[0]) {
		return r.term(coefficients[1]).times(power(r.extension(root), 1))
	}
	lead := a
	for ; level > 0; level, coefficients, _ = lead.Parts() {
		lead = coefficients[len(coefficients)-1]
	}
	return r.term(lead).times(power(r.extension(r.Mul(a, r.Inv(lead))), 1))
}

func (r *relater) leaf(a ratfun.Element) monomial {
	r.leaves = append(r.leaves, a)
	constant, powers := r.field.Factors(a)
	m := monomial{field.Rationals{}.FromRat(constant), map[int]int{}}
	for _, p := range powers {
		m.powers[r.factor(p.Factor)] = p.Exponent
	}
	return m
}

// factor returns the atom of a polynomial. One that is short, or a sum of squares, is related to its terms.
func (r *relater) factor(f *ratfun.Factor) int {
	if i, known := r.factors[f]; known {
		return i
	}
	i, ring := r.newAtom(atom{value: tower.Lift(r.field.FromFactor(f))}), r.field.Ring()
	if r.factors[f] = i; f.Poly().Len() == 1 || f.Poly().Len() > maxBinomialSize {
		return i
	}
	terms := ring.Terms(f.Poly())
	if len(terms) <= maxMixedTerms || !slices.ContainsFunc(terms, func(t poly.Term) bool {
		return t.Coefficient.Sign() < 0 || slices.ContainsFunc(t.Exponents, func(e int) bool { return e%2 != 0 })
	}) {
		sum := []monomial{power(i, 1).negated()}
		for _, t := range terms {
			sum = append(sum, r.leaf(r.field.FromPoly(ring.FromTerms([]poly.Term{t}))))
		}
		r.relation(sum...)
	}
	return i
}

// extension returns the atom of an element with generators. If that is x + y·√r, it is related to x, to y·√r, to its
// conjugate and to its norm.
func (r *relater) extension(a tower.Element) int {
	level, coefficients, _ := a.Parts()
	for _, i := range r.extensions {
		if same(r.field, a, r.atoms[i].value) {
			return i
		}
	}
	sign, constant := r.Sign(a)
	i := r.newAtom(atom{value: a, sign: sign})
	r.extensions = append(r.extensions, i)
	_, minimal, _ := r.Generator(level)
	if x := coefficients[0]; !constant && len(minimal) == 3 && !r.IsZero(x) && size(r.field, a) <= maxBinomialSize {
		irrational := r.Sub(a, x)
		conjugate := r.Sub(x, irrational)
		if r.IsZero(conjugate) {
			return i
		}
		other := power(r.newAtom(atom{value: conjugate}), 1)
		r.relation(power(i, 1).negated(), r.term(x), r.term(irrational))
		r.relation(other.negated(), r.term(x), r.term(irrational).negated())
		r.relation(other.times(power(i, 1)).negated(), r.term(r.Mul(a, conjugate)))
	}
	return i
}

func same(f *ratfun.Field, a, b tower.Element) bool {
	levelA, p, baseA := a.Parts()
	levelB, q, baseB := b.Parts()
	return levelA == levelB && f.Equal(baseA, baseB) &&
		slices.EqualFunc(p, q, func(x, y tower.Element) bool { return same(f, x, y) })
}

func size(f *ratfun.Field, a tower.Element) int {
	_, coefficients, base := a.Parts()
	n := f.Size(base)
	for _, c := range coefficients {
		n += size(f, c)
	}
	return n
}

// Facts returns the facts that the argument uses.
func (s *Signs) Facts() (facts []int) {
	for _, a := range slices.Sorted(maps.Keys(s.used())) {
		if s.atoms[a].fact > 0 {
			facts = append(facts, s.atoms[a].fact)
		}
	}
	return facts
}

func (s *Signs) used() map[int]bool {
	used := map[int]bool{}
	for c := range s.cases.all {
		if c.positive == nil {
			for _, t := range s.relations[c.index] {
				for a := range t.powers {
					used[a] = true
				}
			}
		}
	}
	return used
}

// Signs writes an argument, with only the atoms and relations that it uses.
func (p *Pool) Signs(s *Signs) *certificate.Signs {
	written, atoms := new(certificate.Signs), slices.Sorted(maps.Keys(s.used()))
	for _, i := range atoms {
		a := certificate.Atom{Fact: s.atoms[i].fact}
		if a.Fact == 0 {
			a.Value = p.Sum(s.atoms[i].value)
		}
		written.Atoms = append(written.Atoms, a)
	}
	name := func(letter byte, index, exponent int) certificate.Power {
		return certificate.Power{Letter: letter, Index: index, Exponent: exponent}
	}
	var relations []int
	var cases []string
	for c := range s.cases.all {
		next := name(certificate.AtomLetter, slices.Index(atoms, c.index), 1)
		if c.positive == nil {
			if !slices.Contains(relations, c.index) {
				relations = append(relations, c.index)
			}
			next = name(certificate.RelationLetter, slices.Index(relations, c.index), 1)
		}
		cases = append(cases, fmt.Sprintf("%c%d", next.Letter, next.Index))
	}
	for _, i := range relations {
		terms := make([]certificate.Term, len(s.relations[i]))
		for j, t := range s.relations[i] {
			terms[j].Coefficient = t.coefficient
			for _, a := range slices.Sorted(maps.Keys(t.powers)) {
				terms[j].Powers = append(terms[j].Powers, name(certificate.AtomLetter, slices.Index(atoms, a), t.powers[a]))
			}
		}
		written.Relations = append(written.Relations, certificate.NewSum(terms...))
	}
	written.Cases = strings.Join(cases, " ")
	return written
}
