package multimodular

import (
	"errors"

	"github.com/geoprove/geoprove/engine/internal/f4"
	"github.com/geoprove/geoprove/engine/work"
)

// errUnverified reports that one candidate after another failed its exact check.
var errUnverified = errors.New("no basis found modulo primes passed the exact verification")

// attempts is the number of candidates that are tried. Even one failure takes two unlucky primes that agree.
const attempts = 4

// Certified returns the reduced Gröbner basis G of the ideal I of the generators, proved by exact arithmetic.
//
// That G is a Gröbner basis and reduces the generators to zero shows only I ⊆ ⟨G⟩: G = {1} always passes. So the
// proof first finds a grevlex basis B of I itself, by [lifter.homogeneousBasis]. If B reduces G to zero, G ⊆ I. For
// grevlex it remains that the leading monomials of G divide those of B; for other orders, the check above.
//
// The candidate {1} is instead proved by deriving a constant from the generators, along the trace.
func Certified(r f4.Runner, order f4.Order, generators System) System {
	return lifter{r, newPrimes(generators)}.certified(order, generators)
}

func (l lifter) certified(order f4.Order, generators System) System {
	for range attempts {
		if c := l.basis(order, generators); l.proves(order, generators, c) {
			return c.System
		}
	}
	work.Abort(errUnverified)
	return System{}
}

func (l lifter) proves(order f4.Order, generators System, g candidate) bool {
	if g.IsUnit() {
		derived, ok := l.Derive(g.trace, generators.Coefficients)
		return ok && derived.IsUnit()
	}
	grevlex := f4.Order{{Kind: f4.GrevLex, Size: order.Variables()}}
	b, ok := l.homogeneousBasis(order.Variables(), generators)
	if !ok || !l.Reduces(grevlex, b, g.System) {
		return false
	}
	if len(order) == 1 && order[0].Kind == f4.GrevLex {
		return l.CoversLeads(order, g.Shape, b.Shape)
	}
	return l.IsBasis(order, g.System, generators)
}

// homogeneousBasis returns a proved grevlex basis of the generators, not a reduced one, by the criterion of Arnold,
// "Modular algorithms for computing Gröbner bases" (2003).
//
// Let J be the ideal of the homogenized generators, and H homogeneous polynomials with the leading monomials of a
// basis of the generators modulo p. Check that H is a Gröbner basis with J ⊆ ⟨H⟩. In each degree d, then,
//
//	dim J_d ≤ dim ⟨H⟩_d = dim (J mod p)_d ≤ dim J_d,
//
// the last because an integer matrix cannot gain rank modulo p. Hence J = ⟨H⟩, whatever the prime. With the new
// variable last in grevlex, setting it to 1 turns a basis of J into one of the original ideal.
func (l lifter) homogeneousBasis(variables int, generators System) (System, bool) {
	order := f4.Order{{Kind: f4.GrevLex, Size: variables + 1}}
	generators.Shape = generators.Homogenize()
	// Here the exact check takes the place of a confirming run.
	h, ok := l.lift(order, generators, 2*initialMargin)
	if !ok || !l.IsBasis(order, h.System, generators) {
		return System{}, false
	}
	return System{Shape: h.Dehomogenize(), Coefficients: h.Coefficients}, true
}
