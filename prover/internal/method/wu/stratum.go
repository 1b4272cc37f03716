package wu

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
)

// stratum is a set of real figures, with what is still to be asked of them. Strata share their slices, so none is ever
// changed in place. Every denominator in it is a product of primes that are not zero.
type stratum struct {
	// values are those of the unknowns introduced so far, and solved marks the variables that they no longer have.
	values []*vector
	solved []bool
	// pinned counts the points that the frame has fixed, up to two.
	pinned int

	nonZero []*prime
	signs   []inequality
	// relations are zero. They have different main variables, latest first, and initials that are not zero.
	relations []*prime

	// equations come first, then facts, and then the tasks after the first done.
	equations []element
	facts     []formula
	done      int
	// These have had a step that could otherwise be repeated for ever: primes, and variables that became slopes.
	paired, extremal []*prime
	blownUp          []int
	depth            int
}

func (st *stratum) fork() *stratum {
	other := *st
	other.equations, other.nonZero = slices.Clip(st.equations), slices.Clip(st.nonZero)
	other.signs = slices.Clip(st.signs)
	return &other
}

// zero returns the part of st where the numbers are zero. They are dealt with before its other equations.
func (st *stratum) zero(numbers ...element) *stratum {
	part := st.fork()
	part.equations = slices.Concat(numbers, st.equations)
	return part
}

// doubtful returns the primes of a's numerator that may be zero in st.
func (x *search) doubtful(st *stratum, a element) []*prime {
	var found []*prime
	_, powers := x.primes.of(a)
	for _, p := range powers {
		if p.exponent > 0 && !p.definite && !slices.Contains(st.nonZero, p.prime) && !slices.Contains(found, p.prime) {
			found = append(found, p.prime)
		}
	}
	return found
}

// invertible reports whether a is known not to be zero anywhere in st.
func (x *search) invertible(st *stratum, a element) bool {
	return !x.field.IsZero(a) && len(x.doubtful(st, a)) == 0
}

// nonZero returns the part of st where a is not zero, or nil if there is none.
func (x *search) nonZero(st *stratum, a element) *stratum {
	if st == nil || x.field.IsZero(a) {
		return nil
	}
	st = st.fork()
	_, powers := x.primes.of(a)
	for _, p := range powers {
		if slices.Contains(st.nonZero, p.prime) {
			continue
		}
		if x.reduce(st, p.Poly).IsZero() {
			return nil
		}
		st.nonZero = append(st.nonZero, p.prime)
	}
	return st
}

// reduce returns the pseudo-remainder of p by the relations: in st it is zero exactly where p is.
func (x *search) reduce(st *stratum, p poly.Poly) poly.Poly {
	for _, relation := range st.relations {
		p = x.remainder(p, relation, relation.main)
	}
	return p
}

// remainder returns the pseudo-remainder of p by a divisor, as polynomials in v.
func (x *search) remainder(p poly.Poly, divisor *prime, v int) poly.Poly {
	r, degree := x.ring, divisor.degrees[v]
	if r.Degree(p, v) < degree {
		return p
	}
	initial := r.Coefficients(divisor.Poly, v)[degree]
	for d := r.Degree(p, v); d >= degree; d = r.Degree(p, v) {
		multiplier := r.Mul(r.Coefficients(p, v)[d], r.Pow(r.Var(v), d-degree))
		p = r.Sub(r.Mul(initial, p), r.Mul(multiplier, divisor.Poly))
	}
	return p
}

// vanishes reports whether a is shown to be zero throughout st.
func (x *search) vanishes(st *stratum, a element) bool {
	if x.field.IsZero(a) || len(st.relations) == 0 {
		return x.field.IsZero(a)
	}
	_, powers := x.field.Factors(a)
	product := x.ring.Int(1)
	for _, p := range powers {
		f := p.Factor.Poly()
		if p.Exponent > 0 && slices.ContainsFunc(st.relations, func(r *prime) bool { return x.ring.Degree(f, r.main) > 0 }) {
			product = x.reduce(st, x.ring.Mul(product, x.reduce(st, f)))
		}
	}
	return product.IsZero()
}

// substitution replaces one variable by a rational function.
type substitution struct {
	*Space
	variable int
	value    element
	images   map[*ratfun.Factor]element
}

func (s *Space) substitution(v int, value element) *substitution {
	return &substitution{s, v, value, map[*ratfun.Factor]element{}}
}

// apply returns the image of a, whose denominator must not become zero, and whether a had the variable at all.
func (s *substitution) apply(a element) (image element, changed bool) {
	f := s.field
	if !s.mentions(a, s.variable) {
		return a, false
	}
	constant, powers := f.Factors(a)
	image = f.FromRat(constant)
	for _, p := range powers {
		factor := s.factor(p.Factor)
		if p.Exponent < 0 {
			factor = f.Inv(factor)
		}
		for range max(p.Exponent, -p.Exponent) {
			image = f.Mul(image, factor)
		}
	}
	return image, true
}

func (s *substitution) factor(factor *ratfun.Factor) element {
	if s.ring.Degree(factor.Poly(), s.variable) == 0 {
		return s.field.FromFactor(factor)
	}
	image, known := s.images[factor]
	if !known {
		for _, c := range slices.Backward(s.coefficients(factor.Poly(), s.variable)) {
			image = s.field.Add(s.field.Mul(image, s.value), c)
		}
		s.images[factor] = image
	}
	return image
}

func (s *Space) mentions(a element, v int) bool {
	_, powers := s.field.Factors(a)
	return slices.ContainsFunc(powers, func(p ratfun.Power) bool { return s.ring.Degree(p.Factor.Poly(), v) > 0 })
}

func (s *Space) coefficients(p poly.Poly, v int) []element {
	var list []element
	for _, c := range s.ring.Coefficients(p, v) {
		list = append(list, s.field.FromPoly(c))
	}
	return list
}

// substitute returns st with a variable replaced, or nil if that leaves no figure. The value's denominator must not be
// zero in st.
func (x *search) substitute(st *stratum, v int, value element) *stratum {
	if st == nil {
		return nil
	}
	sub, next := x.substitution(v, value), st.fork()
	next.nonZero, next.relations, next.signs, next.equations = nil, nil, nil, nil
	var moved, requeued []element
	for _, p := range st.nonZero {
		if p.degrees[v] == 0 {
			next.nonZero = append(next.nonZero, p)
		} else if image, _ := sub.apply(p.element); x.field.IsZero(image) {
			return nil
		} else {
			moved = append(moved, image)
		}
	}
	for _, p := range slices.Backward(st.relations) {
		if p.degrees[v] == 0 {
			next.relations = slices.Insert(next.relations, 0, p)
		} else {
			requeued = append(requeued, p.element)
		}
	}
	for _, a := range moved {
		if next = x.nonZero(next, a); next == nil {
			return nil
		}
	}
	for _, a := range slices.Concat(requeued, st.equations) {
		image, _ := sub.apply(a)
		next.equations = append(next.equations, image)
	}
	next.values, next.solved = sub.vectors(st.values), slices.Clone(st.solved)
	next.solved[v] = !x.mentions(value, v)
	for _, s := range st.signs {
		if image, changed := sub.apply(s.value); !changed {
			next.signs = append(next.signs, s)
		} else if next = x.positive(next, image, s.strict); next == nil {
			return nil
		}
	}
	return next
}

func (s *substitution) vectors(values []*vector) []*vector {
	images := slices.Clone(values)
	for i, v := range values {
		if v == nil {
			continue
		}
		imageX, changedX := s.apply(v.X)
		if imageY, changedY := s.apply(v.Y); changedX || changedY {
			images[i] = &vector{X: imageX, Y: imageY}
		}
	}
	return images
}
