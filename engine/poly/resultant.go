package poly

// Resultant returns that of a and b in variable v up to sign, by Collins's subresultant sequence (1967). Neither may be
// zero.
func (r *Ring) Resultant(a, b Poly, v int) Poly {
	if r.Degree(a, v) < r.Degree(b, v) {
		a, b = b, a
	}
	g, h := r.Int(1), r.Int(1)
	// step returns c^n / h^(n-1), which is a polynomial.
	step := func(c Poly, n int) Poly {
		if n == 0 {
			return h
		}
		next, _ := r.Div(r.Pow(c, n), r.Pow(h, n-1))
		return next
	}
	for r.Degree(b, v) > 0 {
		gap := r.Degree(a, v) - r.Degree(b, v)
		rest, _ := r.Div(r.PseudoRemainder(a, b, v), r.Mul(g, r.Pow(h, gap)))
		a, b, g = b, rest, r.LeadingIn(b, v)
		h = step(g, gap)
	}
	return step(b, r.Degree(a, v))
}

// PseudoRemainder returns the remainder of lc(b)^(deg a - deg b + 1)·a by b, as polynomials in variable v.
func (r *Ring) PseudoRemainder(a, b Poly, v int) Poly {
	lead := r.LeadingIn(b, v)
	for shift := r.Degree(a, v) - r.Degree(b, v); shift >= 0; shift-- {
		var multiple Poly
		if r.Degree(a, v) == r.Degree(b, v)+shift {
			multiple = r.Mul(r.Mul(r.LeadingIn(a, v), r.Pow(r.Var(v), shift)), b)
		}
		a = r.Sub(r.Mul(lead, a), multiple)
	}
	return a
}

// LeadingIn returns the coefficient of the highest power of variable v in the non-zero p.
func (r *Ring) LeadingIn(p Poly, v int) Poly { return r.Coefficients(p, v)[r.Degree(p, v)] }
