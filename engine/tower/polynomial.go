package tower

import "slices"

// polynomial lists coefficients from the constant term up.
type polynomial []Element

func (p polynomial) each(f func(Element) Element) polynomial {
	q := make(polynomial, len(p))
	for i, c := range p {
		q[i] = f(c)
	}
	return q
}

func (t *Tower) trim(p polynomial) polynomial {
	for len(p) > 0 && t.null(p[len(p)-1]) {
		p = p[:len(p)-1]
	}
	return p
}

func (t *Tower) sum(p, q polynomial) polynomial {
	if len(p) < len(q) {
		p, q = q, p
	}
	s := slices.Clone(p)
	for i, c := range q {
		s[i] = t.Add(s[i], c)
	}
	return t.trim(s)
}

func (t *Tower) scale(k Element, p polynomial) polynomial {
	return p.each(func(c Element) Element { return t.Mul(k, c) })
}

func (t *Tower) monic(p polynomial) polynomial {
	last := len(p) - 1
	return append(t.scale(t.Inv(p[last]), p[:last]), t.One())
}

func (t *Tower) product(p, q polynomial) polynomial {
	if len(p) == 0 || len(q) == 0 {
		return nil
	}
	r := make(polynomial, len(p)+len(q)-1)
	for i, a := range p {
		for j, b := range q {
			r[i+j] = t.Add(r[i+j], t.Mul(a, b))
		}
	}
	return r
}

// divide divides by a monic polynomial.
func (t *Tower) divide(p, divisor polynomial) (quotient, remainder polynomial) {
	degree := len(divisor) - 1
	if len(p) <= degree {
		return nil, t.trim(p)
	}
	r := slices.Clone(p)
	for i := len(r) - 1; i >= degree; i-- {
		for j, c := range divisor[:degree] {
			r[i-degree+j] = t.Sub(r[i-degree+j], t.Mul(r[i], c))
		}
	}
	return r[degree:], t.trim(r[:degree:degree])
}

// euclid returns the monic gcd of a monic polynomial m and p, and the c with c·p = gcd modulo m.
func (t *Tower) euclid(m, p polynomial) (gcd, c polynomial) {
	gcd, next := m, polynomial{t.One()}
	for len(p) > 0 {
		inverse := t.Inv(p[len(p)-1])
		p, next = t.scale(inverse, p), t.scale(inverse, next)
		quotient, remainder := t.divide(gcd, p)
		gcd, p = p, remainder
		if len(p) == 0 {
			break
		}
		c, next = next, t.sum(c, t.product(quotient.each(t.Neg), next))
	}
	return gcd, next
}

func (t *Tower) evaluate(p polynomial, x Element) Element {
	var sum Element
	for _, c := range slices.Backward(p) {
		sum = t.Add(t.Mul(sum, x), c)
	}
	return sum
}

// InverseModulo returns the inverse of a polynomial modulo one that is coprime to it. All are given from the constant term up.
func (t *Tower) InverseModulo(p, modulus []Element) []Element {
	m := t.monic(modulus)
	_, rest := t.divide(p, m)
	_, inverse := t.euclid(m, rest)
	return inverse
}
