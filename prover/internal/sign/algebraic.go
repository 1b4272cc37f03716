package sign

import "github.com/geoprove/geoprove/engine/poly"

// Algebraic tells the table of a variable that is a root of an irreducible polynomial of high degree. Any other polynomial in it
// alone is a number that is not zero, and dear to factor; so it counts as one prime.
func (ps *Primes) Algebraic(minimal poly.Poly) {
	ps.algebraic = ps.Intern(minimal)
	ps.algebraic.shape = &shape{}
}

// Coprime reports whether a prime is such a number, for the given minimal polynomial.
func (ps *Primes) Coprime(p, minimal *Prime) bool {
	return minimal == ps.algebraic && p != minimal && ps.ring.TotalDegree(p.Poly) == p.Degrees[minimal.Main] && ps.alone(p.Poly).Equal(p.Poly)
}

// alone returns the greatest factor of a polynomial that has no variable but the algebraic one.
func (ps *Primes) alone(p poly.Poly) poly.Poly {
	for v, degree := range ps.ring.Degrees(p) {
		if degree > 0 && v != ps.algebraic.Main && ps.ring.Degree(p, v) > 0 {
			p = ps.ring.ContentIn(p, v)
		}
	}
	return p
}

// algebraicPart returns the primes of that factor, and what they leave.
func (ps *Primes) algebraicPart(p poly.Poly) (parts []Power, rest poly.Poly) {
	if ps.algebraic == nil || ps.ring.Degree(p, ps.algebraic.Main) == 0 {
		return nil, p
	}
	_, number := ps.ring.Primitive(ps.alone(p))
	rest, _ = ps.ring.Div(p, number)
	for power := 0; ; power++ {
		quotient, divides := ps.ring.Div(number, ps.algebraic.Poly)
		if !divides {
			if power > 0 {
				parts = append(parts, Power{ps.algebraic, power})
			}
			break
		}
		number = quotient
	}
	if !number.IsConstant() {
		prime := ps.Intern(number)
		prime.shape, parts = &shape{}, append(parts, Power{prime, 1})
	}
	return parts, rest
}
