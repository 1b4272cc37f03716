// Package poly is arithmetic on sparse polynomials in many variables with integer coefficients.
//
// A [Poly] is immutable and canonical: its terms are non-zero and descend in lexicographic order with variable 0
// greatest, its exponents are packed in the narrowest layout that holds them, and its coefficients all have the least
// number of limbs that holds the largest. So equal polynomials have equal words. Exponents and coefficients widen as
// needed; only an exponent of 2^31 aborts the computation, with [ErrExponent].
//
// A [Ring] does the arithmetic and reports it to a work meter. Every result is exact: values modulo a prime refute
// or propose, and a proposal is confirmed over the integers.
package poly

import (
	"errors"
	"math/big"
	"math/bits"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/integer"
	"github.com/geoprove/geoprove/engine/work"
)

// ErrExponent reports an exponent that is too large to compute with.
var ErrExponent = errors.New("an exponent is too large")

// Poly is a polynomial. Its zero value is 0. It can be used with every ring that has the same number of variables.
type Poly struct {
	data   []uint64 // the monomials, then the coefficients
	terms  int32
	height int32 // the greatest height of a coefficient
	words  int32 // per monomial
	level  uint8 // of the layout
}

// Ring is Z[x_0, ..., x_n-1]. It holds scratch space, so it serves one goroutine.
type Ring struct {
	meter         *work.Meter
	variables     int
	layouts       [levels]layout
	one, minusOne Poly
	out           builder
	conv          convolution
	rows          [2][]wordTerm
	big           [3]big.Int
}

// NewRing returns the ring in the given number of variables. The meter may be nil.
func NewRing(m *work.Meter, variables int) *Ring {
	r := &Ring{meter: m, variables: variables, layouts: newLayouts(variables)}
	r.one, r.minusOne = r.word(1), r.word(-1)
	return r
}

// Variables returns the number of variables.
func (r *Ring) Variables() int { return r.variables }

// Meter returns the meter that the ring reports to.
func (r *Ring) Meter() *work.Meter { return r.meter }

// Int returns the constant c.
func (r *Ring) Int(c int64) Poly {
	switch c {
	case 0:
		return Poly{}
	case 1:
		return r.one
	case -1:
		return r.minusOne
	}
	return r.word(c)
}

// word returns the non-zero constant c in new memory.
func (r *Ring) word(c int64) Poly {
	words := r.layouts[0].words
	data := make([]uint64, words+1)
	data[words] = uint64(c)
	return Poly{data: data, terms: 1, height: int32(integer.Limbs(data[words:]).Height()), words: int32(words)}
}

// Const returns the constant c.
func (r *Ring) Const(c *big.Int) Poly {
	if c.IsInt64() {
		return r.Int(c.Int64())
	}
	out := r.begin(0, c.BitLen())
	out.next(make([]uint64, out.words)).SetBig(c)
	return r.finish()
}

// Var returns variable i.
func (r *Ring) Var(i int) Poly {
	p := r.word(1)
	r.layouts[0].field(i).add(p.monomial(0), 1)
	return p
}

// Len returns the number of terms.
func (p Poly) Len() int { return int(p.terms) }

// IsZero reports whether p = 0.
func (p Poly) IsZero() bool { return p.terms == 0 }

// IsConstant reports whether p, which may be zero, has no variable.
func (p Poly) IsConstant() bool { return p.terms == 0 || isOne(p.monomial(0)) }

// Equal reports whether p = q.
func (p Poly) Equal(q Poly) bool {
	return p.terms == q.terms && p.level == q.level && slices.Equal(p.data, q.data)
}

// Hash returns a number that is the same for equal polynomials.
func (p Poly) Hash() uint64 {
	var h uint64
	for i, w := range p.data {
		hi, lo := bits.Mul64(w^0x9e3779b97f4a7c15, 0xbf58476d1ce4e5b9+uint64(i)<<20)
		h += hi ^ lo
	}
	return h
}

// Constant returns the constant term.
func (p Poly) Constant() *big.Int {
	if last := p.Len() - 1; last >= 0 && isOne(p.monomial(last)) {
		return p.coefficient(last).Big(new(big.Int))
	}
	return new(big.Int)
}

// Leading returns the coefficient of the greatest term, and 0 for zero.
func (p Poly) Leading() *big.Int {
	if p.IsZero() {
		return new(big.Int)
	}
	return p.coefficient(0).Big(new(big.Int))
}

func (p *Poly) limbs() int { return integer.Length(int(p.height)) }

func (p *Poly) monomials() []uint64 { return p.data[:int(p.terms)*int(p.words)] }

func (p *Poly) coefficients() []uint64 { return p.data[int(p.terms)*int(p.words):] }

func (p *Poly) monomial(i int) []uint64 { return p.data[i*int(p.words):][:p.words] }

func (p *Poly) coefficient(i int) integer.Limbs { return p.coefficients()[i*p.limbs():][:p.limbs()] }

// isUnit reports whether p = 1.
func (p *Poly) isUnit() bool { return p.height == 1 && p.IsConstant() && p.coefficients()[0] == 1 }
