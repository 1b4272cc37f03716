package ratfun

import (
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
)

// Factor is a primitive polynomial with a positive leading coefficient that is a variable or has no variable as a
// divisor. It is never constant.
type Factor struct {
	restricted
	id    int
	shape shape
	parts []Power // set once the factor is split: it is their product, and no new element uses it

	sequence []uint64 // see line.mayDivide
	scale    uint64   // -1 over the leading coefficient of the image

	coprimeEarly uint64 // bit i is set if it is coprime to the factor with ID i
	coprimeLater []int  // the other IDs below its own that it is coprime to, sorted
	squarefree   bool   // known to be
	listed, used bool   // it is among the pool's divisors; it was used since the hand last passed
}

// Poly returns the polynomial.
func (f *Factor) Poly() poly.Poly { return f.poly }

// ID returns a number that no other factor of the field has. Factors are numbered from 0 as they arise.
func (f *Factor) ID() int { return f.id }

func (f *Factor) isVariable() bool { return f.poly.Len() == 1 }

// shape summarises the degrees of a polynomial in a word, so that a divisor's bits are among those of its multiple.
// Each variable has a few bits, of which more are set the higher its degree.
type shape uint64

func shapeOf(degrees []int) (s shape) {
	width := max(1, 64/max(1, len(degrees)))
	for v, d := range degrees {
		if d > width/2 {
			d = width/2 + (d-width/2+2)/3
		}
		s |= (1<<min(d, width) - 1) << (v * width % 64)
	}
	return s
}

const (
	// divisorSlots bounds the trial divisions of one sum, however many factors there are.
	divisorSlots = 256
	// generationWeight bounds the memory that the pool keeps alive, in terms.
	generationWeight = 1 << 19
	factorWeight     = 32
)

// pool finds factors again. It forgets those that have not been seen for long, which is safe: two equal factors are
// merged when they meet.
type pool struct {
	count      int
	variables  []*Factor
	young, old map[uint64]*Factor // by hash
	weight     int                // of the young ones
	divisors   []*Factor          // recently used, replaced by the clock algorithm
	hand       int
}

func newPool(variables int) pool {
	return pool{variables: make([]*Factor, variables), young: map[uint64]*Factor{}}
}

func (p *pool) newFactor(r restricted, s shape) *Factor {
	p.count++
	return &Factor{restricted: r, id: p.count - 1, shape: s, squarefree: r.degree == 1}
}

func (p *pool) find(hash uint64, q poly.Poly) *Factor {
	for _, generation := range [...]map[uint64]*Factor{p.young, p.old} {
		if factor := generation[hash]; factor != nil && factor.poly.Equal(q) {
			return factor
		}
	}
	return nil
}

func (p *pool) remember(hash uint64, factor *Factor) {
	if p.weight += factor.poly.Len() + factorWeight; p.weight > generationWeight {
		p.young, p.old, p.weight = map[uint64]*Factor{}, p.young, 0
	}
	p.young[hash] = factor
}

// touch keeps a factor among the trial divisors.
func (p *pool) touch(factor *Factor) {
	if factor.listed || factor.isVariable() {
		factor.used = true
		return
	}
	factor.listed = true
	if len(p.divisors) < divisorSlots {
		p.divisors = append(p.divisors, factor)
		return
	}
	for ; p.divisors[p.hand].used; p.hand = (p.hand + 1) % divisorSlots {
		p.divisors[p.hand].used = false
	}
	p.divisors[p.hand].listed = false
	p.divisors[p.hand], p.hand = factor, (p.hand+1)%divisorSlots
}

// variable returns variable v as a factor.
func (f *Field) variable(v int) *Factor {
	if f.pool.variables[v] == nil {
		x := f.ring.Var(v)
		f.pool.variables[v] = f.pool.newFactor(restricted{x, 1, f.line.coordinates[v]}, shapeOf(f.ring.Degrees(x)))
	}
	return f.pool.variables[v]
}

// factorize returns a polynomial as an element, split as far as its content and the known factors go.
func (f *Field) factorize(r restricted) Element {
	if r.poly.IsZero() {
		return Element{}
	}
	content, primitive := f.ring.Primitive(r.poly)
	constant := field.BigInt(content)
	exponents, rest := f.ring.MonomialContent(primitive)
	var powers []Power
	for v, e := range exponents {
		if e > 0 {
			powers = append(powers, Power{f.variable(v), e})
		}
	}
	slices.SortFunc(powers, func(p, q Power) int { return p.Factor.id - q.Factor.id })
	if rest.IsConstant() {
		return Element{constant, powers}
	}
	return Element{constant, merge(powers, f.split(f.line.without(rest, &r, f.line.Big(content), powers)), 1)}
}

// split returns a polynomial that could be a factor as a product of known factors and at most one new one.
func (f *Field) split(r restricted) (powers []Power) {
	for next := 0; ; {
		hash := r.poly.Hash()
		if known := f.pool.find(hash, r.poly); known != nil {
			return current(merge(powers, []Power{{known, 1}}, 1))
		}
		s := shapeOf(f.ring.Degrees(r.poly))
		var divisor *Factor
		if divisor, next = f.divideOut(&r, s, next); divisor == nil {
			factor := f.pool.newFactor(r, s)
			f.pool.remember(hash, factor)
			f.pool.touch(factor)
			return merge(powers, []Power{{factor, 1}}, 1)
		}
		powers = merge(powers, []Power{{divisor, 1}}, 1)
	}
}

// divideOut divides r by its first proper divisor among the trial divisors from the given slot on, and returns that
// divisor and its slot.
func (f *Field) divideOut(r *restricted, s shape, from int) (*Factor, int) {
	f.ring.Meter().Tick(len(f.pool.divisors))
	for i, factor := range f.pool.divisors[from:] {
		if factor.shape&^s != 0 || factor.degree >= r.degree || factor.parts != nil || !f.line.mayDivide(factor, r) {
			continue
		}
		if q, ok := f.ring.Div(r.poly, factor.poly); ok {
			*r, factor.used = f.line.quotient(q, r, &factor.restricted), true
			return factor, from + i
		}
	}
	return nil, 0
}
