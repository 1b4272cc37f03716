package poly

import "slices"

// Add returns a+b.
func (r *Ring) Add(a, b Poly) Poly {
	if a.IsZero() {
		return b
	}
	return r.merge(a, b, false)
}

// Sub returns a-b.
func (r *Ring) Sub(a, b Poly) Poly {
	if a.IsZero() {
		return r.Neg(b)
	}
	return r.merge(a, b, true)
}

// Neg returns -a.
func (r *Ring) Neg(a Poly) Poly {
	return r.Mul(r.Int(-1), a)
}

// merge adds b to the non-zero a, or subtracts it.
func (r *Ring) merge(a, b Poly, subtract bool) Poly {
	if b.IsZero() {
		return a
	}
	r.align(&a, &b)
	out := r.begin(a.level, int(max(a.height, b.height))+1)
	if out.words == 1 && out.limbs == 1 {
		out.mergeWords(&a, &b, subtract)
		return r.finish()
	}
	for i, j := 0, 0; i < a.Len() || j < b.Len(); {
		order := 1
		if i == a.Len() {
			order = -1
		} else if j < b.Len() {
			order = slices.Compare(a.monomial(i), b.monomial(j))
		}
		if order < 0 {
			c := out.next(b.monomial(j))
			if c.Set(b.coefficient(j)); subtract {
				c.Negate()
			}
			j++
			continue
		}
		c := out.next(a.monomial(i))
		c.Set(a.coefficient(i))
		if i++; order == 0 {
			c.Add(b.coefficient(j), subtract)
			out.dropZero()
			j++
		}
	}
	return r.finish()
}

// mergeWords is merge where every monomial and coefficient is one word.
func (b *builder) mergeWords(p, q *Poly, subtract bool) {
	sign := uint64(1)
	if subtract {
		sign = -sign
	}
	pm, pc, qm, qc := p.monomials(), p.coefficients(), q.monomials(), q.coefficients()
	monomials, coefficients := b.reserve(len(pm) + len(qm))
	i, j, n := 0, 0, 0
	for i < len(pm) && j < len(qm) {
		m := max(pm[i], qm[j])
		fromP, fromQ := bit(pm[i] == m), bit(qm[j] == m)
		c := pc[i]&-uint64(fromP) + (sign*qc[j])&-uint64(fromQ)
		monomials[n], coefficients[n] = m, c
		i, j, n = i+fromP, j+fromQ, n+bit(c != 0)
	}
	copy(monomials[n:], pm[i:])
	n += copy(coefficients[n:], pc[i:])
	for ; j < len(qm); j, n = j+1, n+1 {
		monomials[n], coefficients[n] = qm[j], sign*qc[j]
	}
	b.reserve(n)
}

// bit turns a condition into a number, so that merges have no unpredictable branch.
func bit(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
