package wu

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// stratum is a set of real figures, with what is still to be asked of them. Strata share their slices, so none is ever
// changed in place. Every denominator in it is a product of primes that are not zero.
type stratum struct {
	// values are those of the unknowns introduced so far, and solved marks the variables that they no longer have.
	values []*vector
	solved []bool
	frame  frame.Frame

	nonZero []*prime
	signs   []inequality
	// relations have different main variables, latest first, and leading coefficients that are not zero.
	relations []relation
	// held are primes that are zero, and left to the argument from signs.
	held []equation

	// equations come first, then facts, and then the tasks after the first done.
	equations []equation
	facts     []formula
	done      int

	// These have had a step that could otherwise be repeated for ever: primes, and variables that became slopes.
	paired, rooted []*prime
	slopes         []int
	depth          int
	// These are set once positive sums have been looked for, before the last equation and after it.
	summed, summedLast bool
	// signed is set once the argument from signs has been tried, and projected once the projections have been.
	signed, projected bool
	// standing is kept by a [Splitter].
	standing
	// last is the line of the derivation that the next one follows.
	last *proof.Line
}

// equation is a value that is zero, with the line that says so if lines are recorded.
type equation struct {
	value element
	line  *proof.Line
}

// relation is a prime that is zero, and determines its main variable.
type relation struct {
	*prime
	line *proof.Line
}

func (st *stratum) fork() *stratum {
	other := *st
	other.equations, other.nonZero, other.signs = slices.Clip(st.equations), slices.Clip(st.nonZero), slices.Clip(st.signs)
	return &other
}

// first puts equations before the others.
func (st *stratum) first(equations ...equation) *stratum {
	st.equations = slices.Concat(equations, st.equations)
	return st
}

// second puts equations after the first.
func (st *stratum) second(equations ...equation) *stratum {
	st.equations = slices.Concat(st.equations[:1], equations, st.equations[1:])
	return st
}

func (st *stratum) binds(v int) bool {
	return slices.ContainsFunc(st.relations, func(r relation) bool { return r.Main == v })
}

// split returns the part of st where a value is not zero, or nil if there is none, and the part where it is zero, which
// has that as its first equation.
func (x *search) split(st *stratum, a element) (nonZero, zero *stratum) {
	zero = x.cases(st, proof.Line{Rule: proof.Suppose, Value: a}, 1)[0]
	zero.first(equation{a, st.last})
	return x.nonZero(st, a), zero
}

// doubtful returns the primes of a's numerator that may be zero in st.
func (x *search) doubtful(st *stratum, a element) (found []*prime) {
	_, powers := x.primes.Of(a)
	for _, p := range powers {
		if p.Exponent > 0 && !slices.Contains(st.nonZero, p.Prime) && !x.primes.Definite(p.Prime) && !x.excludeNear(st, p.Prime) {
			found = append(found, p.Prime)
		}
	}
	return found
}

// invertible reports whether a is known not to be zero anywhere in st.
func (x *search) invertible(st *stratum, a element) bool {
	return !x.field.IsZero(a) && len(x.doubtful(st, a)) == 0
}

// exclude notes that the primes of a value are not zero, as the last line has shown. It reports false if that is absurd.
func (x *search) exclude(st *stratum, a element) bool {
	if x.field.IsZero(a) {
		return false
	}
	_, powers := x.primes.Of(a)
	for _, p := range powers {
		if slices.Contains(st.nonZero, p.Prime) {
			continue
		}
		if x.vanishes(st, p.Element) {
			return false
		}
		st.nonZero = append(st.nonZero, p.Prime)
	}
	return true
}

// nonZero is exclude that returns st, or nil if it is empty.
func (x *search) nonZero(st *stratum, a element) *stratum {
	if !x.exclude(st, a) {
		return nil
	}
	return st
}

// reduce returns the pseudo-remainder of p by some relations: where they hold, it is zero exactly where p is.
func (x *search) reduce(relations []relation, p poly.Poly) poly.Poly {
	for _, r := range relations {
		if x.ring.Degree(p, r.Main) >= r.Degrees[r.Main] {
			p, _ = proof.PseudoDivide(x.ring, p, r.Poly, r.Main)
		}
	}
	return p
}

// vanishes reports whether the relations of st show a value to be zero that is taken not to be. That ends its lines.
func (x *search) vanishes(st *stratum, a element) bool {
	if len(st.relations) == 0 || slices.ContainsFunc(x.residues(st, 1), func(at []uint64) bool { return !x.isZeroModulo(at, a) }) {
		return false
	}
	product := x.ring.Int(1)
	for _, p := range a.Powers() {
		f := p.Factor.Poly()
		if p.Exponent > 0 && slices.ContainsFunc(st.relations, func(r relation) bool { return x.ring.Degree(f, r.Main) > 0 }) {
			product = x.reduce(st.relations, x.ring.Mul(product, x.reduce(st.relations, f)))
		}
	}
	if product.IsZero() {
		x.note(st, proof.Line{Rule: proof.Vanish, Value: a, Lines: linesOf(st.relations)})
	}
	return product.IsZero()
}

// A test reports whether it is absurd that a value, which is not written as 0, is not zero in a stratum.
type test func(*stratum, element) bool

// showZero returns a value as an equation of st, if a test shows it to be zero.
func (x *search) showZero(st *stratum, a element, absurd test) (equation, bool) {
	if x.field.IsZero(a) {
		return equation{}, true
	}
	nonZero := st.fork()
	zero := x.cases(nonZero, proof.Line{Rule: proof.Suppose, Value: a}, 1)[0]
	e := equation{a, nonZero.last}
	if !absurd(nonZero, a) {
		return e, false
	}
	st.last = zero.last
	return e, true
}
