package groebner

import (
	"math/big"
	"strconv"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/internal/f4"
	"github.com/geoprove/geoprove/engine/internal/multimodular"
	"github.com/geoprove/geoprove/engine/work"
)

// ModularOptions steer [Ring.Modular].
type ModularOptions struct {
	// Threads is the number of goroutines that may compute at once; 0 means 1. Neither the basis nor the metered work
	// depends on it.
	Threads int
	// Certify proves a basis over Q by exact arithmetic, which may take far longer than finding it.
	Certify bool
	// Probabilistic lets a few random combinations stand for all the rows that reduce to zero, modulo a prime. That is
	// quicker, and the basis is wrong with a probability below 2⁻⁶⁴. It has no effect over Q, or together with Certify.
	Probabilistic bool
}

// ModularBasis is a reduced Gröbner basis found by linear algebra modulo primes. It is kept in a compact form, as it
// may have millions of terms.
type ModularBasis[E any] struct {
	ring     *Ring[E]
	shape    f4.Shape // over the variables in the sequence of the order
	verified bool
	// coefficient returns that of term j in the monic polynomial i.
	coefficient func(i, j int) E
	// appendInteger appends the same coefficient in decimal: over Q, of the primitive integer multiple.
	appendInteger func(text []byte, i, j int) []byte
}

// Modular returns the reduced Gröbner basis of the generators by Faugère's F4 algorithm, which on all but small
// problems is much faster than [Ring.Basis]. It declines fields other than Q and F_p with p < 2³¹.
//
// Over F_p the result is exact unless options.Probabilistic is set. Over Q it is lifted from several primes, and is only
// probable unless options.Certify is set; see [ModularBasis.Verified].
func (r *Ring[E]) Modular(generators []Poly[E], options ModularOptions) (*ModularBasis[E], bool) {
	runner := f4.Runner{Meter: r.meter, Threads: options.Threads}
	var basis any
	switch f := any(r.field).(type) {
	case field.Prime:
		if f.Characteristic() < 1<<31 {
			basis = primeBasis(any(r).(*Ring[uint64]), any(generators).([]Poly[uint64]), runner, uint32(f.Characteristic()),
				options.Certify || !options.Probabilistic)
		}
	case field.Rationals:
		basis = rationalBasis(any(r).(*Ring[field.Rat]), any(generators).([]Poly[field.Rat]), runner, options.Certify)
	}
	b, ok := basis.(*ModularBasis[E])
	return b, ok
}

// Verified reports whether the basis is proved to be that of the generators. If not, it is evidence and no proof:
// over Q it agrees with full computations modulo two random primes, and over F_p it rests on random combinations of rows.
func (b *ModularBasis[E]) Verified() bool { return b.verified }

// Len returns the number of polynomials.
func (b *ModularBasis[E]) Len() int { return len(b.shape.Supports) }

// Polys returns the monic polynomials of the basis, least leading monomial first, as [Ring.Known] takes them.
func (b *ModularBasis[E]) Polys() []Poly[E] {
	r := b.ring
	monomials := make([]monomial, len(b.shape.Monomials))
	for i, exponents := range b.exponents() {
		monomials[i] = r.pack(exponents)
	}
	polys := make([]Poly[E], b.Len())
	for i, support := range b.shape.Supports {
		r.meter.Tick(len(support) * r.words)
		for j, t := range support {
			polys[i].push(b.coefficient(i, j), monomials[t])
		}
	}
	return polys
}

// exponents returns the monomials of the shape over the variables of the ring.
func (b *ModularBasis[E]) exponents() [][]int {
	variables := b.ring.order.Variables()
	all := make([][]int, len(b.shape.Monomials))
	for i, exponents := range b.shape.Monomials {
		all[i] = make([]int, len(variables))
		for k, v := range variables {
			all[i][v] = exponents[k]
		}
	}
	return all
}

func primeBasis(r *Ring[uint64], generators []Poly[uint64], runner f4.Runner, p uint32, exact bool) *ModularBasis[uint64] {
	find := runner.ProbableBasis
	if exact {
		find = runner.Basis
	}
	g := find(r.order.blocks(), p, toSystem(r, generators, func(coefficients []uint64) []uint32 {
		residues := make([]uint32, len(coefficients))
		for i, c := range coefficients {
			residues[i] = uint32(c)
		}
		return residues
	}))
	return &ModularBasis[uint64]{
		ring: r, shape: g.Shape, verified: exact,
		coefficient: func(i, j int) uint64 { return uint64(g.Coefficients[i][j]) },
		appendInteger: func(text []byte, i, j int) []byte {
			return strconv.AppendUint(text, uint64(g.Coefficients[i][j]), 10)
		},
	}
}

func rationalBasis(r *Ring[field.Rat], generators []Poly[field.Rat], runner f4.Runner, certify bool) *ModularBasis[field.Rat] {
	find := multimodular.Basis
	if certify {
		find = multimodular.Certified
	}
	g := find(runner, r.order.blocks(), toSystem(r, generators, func(coefficients []field.Rat) []*big.Int {
		return clearDenominators(r.meter, coefficients)
	}))
	return &ModularBasis[field.Rat]{
		ring: r, shape: g.Shape, verified: certify,
		coefficient: func(i, j int) field.Rat {
			numerator, lead := g.Coefficients[i][j], g.Coefficients[i][0]
			r.meter.Tick(4 * f4.Cost(numerator, lead))
			return field.Rationals{}.FromRat(new(big.Rat).SetFrac(numerator, lead))
		},
		appendInteger: func(text []byte, i, j int) []byte { return g.Coefficients[i][j].Append(text, 10) },
	}
}

func clearDenominators(m *work.Meter, coefficients []field.Rat) []*big.Int {
	common, integers := big.NewInt(1), make([]*big.Int, len(coefficients))
	var factor big.Int
	for _, c := range coefficients {
		denominator := c.Big().Denom()
		m.Tick(4 * f4.Cost(common, denominator))
		common.Mul(common, factor.Quo(denominator, factor.GCD(nil, nil, common, denominator)))
	}
	for i, c := range coefficients {
		fraction := c.Big()
		m.Tick(f4.Cost(common, fraction.Num()))
		integers[i] = new(big.Int).Mul(fraction.Num(), factor.Quo(common, fraction.Denom()))
	}
	return integers
}

// toSystem hands polynomials to package f4, whose variables are those of the ring in the sequence of the order.
func toSystem[E, C any](r *Ring[E], polys []Poly[E], convert func([]E) []C) (s f4.System[C]) {
	variables := r.order.Variables()
	for _, p := range polys {
		r.meter.Tick(p.Len() * len(variables))
		support := make([]uint32, p.Len())
		for i := range support {
			exponents := make([]int, len(variables))
			for k, v := range variables {
				exponents[k] = r.monomial(p, i).get(r.position[v])
			}
			support[i], s.Monomials = uint32(len(s.Monomials)), append(s.Monomials, exponents)
		}
		s.Supports, s.Coefficients = append(s.Supports, support), append(s.Coefficients, convert(p.coefficients))
	}
	return s
}

func (o Order) blocks() (order f4.Order) {
	for _, b := range o {
		if len(b.Variables) > 0 {
			order = append(order, f4.Block{Kind: f4.Kind(b.Kind), Size: len(b.Variables)})
		}
	}
	return order
}
