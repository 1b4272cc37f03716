// Package tower computes in algebraic extensions Q(u)(g₁)…(gₖ) of a field of rational functions.
//
// Generators are adjoined and removed as on a stack, by [Tower.Roots]. Their minimal polynomials are a Gröbner basis
// over Q(u), and every element is kept in normal form; so an element that is written as zero is zero, whichever roots
// the generators stand for.
//
// A square root is adjoined only if it is not in the tower yet, which keeps the tower a field. Above a generator of
// higher degree that test is incomplete, and the tower relies on dynamic evaluation (Della Dora, Dicrescenzo and Duval,
// 1985): when a zero divisor appears, its generator's polynomial is split and the computation redone on each factor.
package tower

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/ratfun"
)

// Element is an immutable member of a tower, valid while the generators in it are. Its zero value is 0.
type Element struct {
	base ratfun.Element
	over *extension
}

// extension is a polynomial in the generator of one level, of degree at least one, over the levels below.
type extension struct {
	level        int
	coefficients polynomial
}

// generator is a root of a monic polynomial over the levels below it.
type generator struct {
	minimal polynomial
	// radicand is the generator's square, if its degree is two.
	radicand Element
	// pinned generators stand for the real root near value; others stand for every root at once.
	pinned bool
	value  float64
	// certain is set if the tower up to here is known to be a field.
	certain bool
	// irreducible is set if it is a field on the caller's word, though not all square roots in it can be found.
	irreducible bool
	bounds      enclosure
	// residues are those of the tower up to here, for each draw of the parameters so far.
	residues [][]Place
}

// LongDegree is the least degree of a generator for which it pays to avoid inverses and factoring. Angles in whole degrees need such.
const LongDegree = 8

func (g *generator) isLong() bool { return len(g.minimal) > LongDegree }

// Tower is Q(u) with the generators adjoined so far. It serves one goroutine.
type Tower struct {
	// Estimate gives the value of a rational function at the point that pinned roots refer to.
	Estimate func(ratfun.Element) float64
	// Checkpoint, unless it is nil, is called before a generator is adjoined. What it returns is called if that generator
	// splits, to take back the visits that are then made again.
	Checkpoint func() (undo func())

	base       *ratfun.Field
	generators []*generator
}

// New returns the tower without generators.
func New(base *ratfun.Field) *Tower { return &Tower{base: base} }

// Lift returns a rational function as an element.
func Lift(a ratfun.Element) Element { return Element{base: a} }

func (a Element) level() int {
	if a.over == nil {
		return 0
	}
	return a.over.level
}

// at returns a as a polynomial in the generator of a level that is not below its own.
func (a Element) at(level int) polynomial {
	if a.level() == level {
		return a.over.coefficients
	}
	return polynomial{a}
}

func (t *Tower) element(level int, p polynomial) Element {
	switch p = t.trim(p); len(p) {
	case 0:
		return Element{}
	case 1:
		return p[0]
	default:
		return Element{over: &extension{level, p}}
	}
}

func (t *Tower) generator(level int) *generator { return t.generators[level-1] }

// One returns 1.
func (t *Tower) One() Element { return Lift(t.base.One()) }

// FromRat returns a constant.
func (t *Tower) FromRat(r *big.Rat) Element { return Lift(t.base.FromRat(r)) }

func (t *Tower) null(a Element) bool { return a.over == nil && t.base.IsZero(a.base) }

// IsZero reports whether a is zero. If it is not, it is zero for no choice of the generators; or, if those are real constants,
// not for the ones that they are pinned to.
func (t *Tower) IsZero(a Element) bool {
	if a.over == nil || t.generator(a.level()).certain || t.generator(a.level()).irreducible {
		return t.null(a)
	}
	if _, apart := t.clearOfZero(a); !apart && (!t.generator(1).isLong() || !t.isUnit(a)) {
		t.Inv(a)
	}
	return t.null(a)
}

// Add returns a + b.
func (t *Tower) Add(a, b Element) Element {
	level := max(a.level(), b.level())
	if level == 0 {
		return Lift(t.base.Add(a.base, b.base))
	}
	return t.element(level, t.sum(a.at(level), b.at(level)))
}

// Sub returns a - b.
func (t *Tower) Sub(a, b Element) Element {
	if a.over == nil && b.over == nil {
		return Lift(t.base.Sub(a.base, b.base))
	}
	return t.Add(a, t.Neg(b))
}

// Neg returns -a.
func (t *Tower) Neg(a Element) Element {
	if a.over == nil {
		return Lift(t.base.Neg(a.base))
	}
	return t.element(a.level(), a.over.coefficients.each(t.Neg))
}

// Mul returns a·b.
func (t *Tower) Mul(a, b Element) Element {
	level := max(a.level(), b.level())
	if level == 0 {
		return Lift(t.base.Mul(a.base, b.base))
	}
	if t.null(a) || t.null(b) {
		return Element{}
	}
	if t.isNumberField(level) && a.level() == b.level() {
		return t.mulNumbers(a.at(level), b.at(level))
	}
	_, remainder := t.divide(t.product(a.at(level), b.at(level)), t.generator(level).minimal)
	return t.element(level, remainder)
}

// Inv returns 1/a; a must not be zero.
func (t *Tower) Inv(a Element) Element {
	if a.over == nil {
		return Lift(t.base.Inv(a.base))
	}
	level, p := a.level(), a.over.coefficients
	g := t.generator(level)
	if len(g.minimal) == 3 && g.certain && t.null(p[0]) {
		return t.element(level, polynomial{{}, t.Inv(t.Mul(p[1], g.radicand))})
	}
	if len(g.minimal) == 3 {
		if norm := t.norm(a); !t.null(norm) {
			return t.element(level, t.scale(t.Inv(norm), polynomial{p[0], t.Neg(p[1])}))
		}
	}
	if t.isNumberField(level) {
		if inverse, ok := t.invNumber(p); ok {
			return inverse
		}
	}
	gcd, cofactor := t.euclid(g.minimal, p)
	if len(gcd) > 1 {
		splitAt(level, gcd)
	}
	return t.element(level, cofactor)
}

// norm returns the product of x + y·g with its conjugate, where g is a square root.
func (t *Tower) norm(a Element) Element {
	x, y := a.over.coefficients[0], a.over.coefficients[1]
	return t.Sub(t.Mul(x, x), t.Mul(t.Mul(y, y), t.generator(a.level()).radicand))
}

func (t *Tower) half(a Element) Element { return t.Mul(t.FromRat(big.NewRat(1, 2)), a) }

// size estimates the cost of computing with a.
func (t *Tower) size(a Element) int {
	if a.over == nil {
		return t.base.Size(a.base)
	}
	n := 0
	for _, c := range a.over.coefficients {
		n += t.size(c)
	}
	return n
}
