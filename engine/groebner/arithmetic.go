package groebner

// Add returns p + q.
func (r *Ring[E]) Add(p, q Poly[E]) Poly[E] {
	a := r.accumulate()
	a.add(p)
	a.add(q)
	return a.poly()
}

// Sub returns p - q.
func (r *Ring[E]) Sub(p, q Poly[E]) Poly[E] { return r.Add(p, r.Neg(q)) }

// Neg returns -p.
func (r *Ring[E]) Neg(p Poly[E]) Poly[E] { return r.mapCoefficients(p, r.field.Neg) }

// Scale returns c·p.
func (r *Ring[E]) Scale(p Poly[E], c E) Poly[E] {
	if r.field.IsZero(c) {
		return Poly[E]{}
	}
	return r.mapCoefficients(p, func(d E) E { return r.field.Mul(c, d) })
}

// Monic returns p divided by its leading coefficient, or 0 if p is 0.
func (r *Ring[E]) Monic(p Poly[E]) Poly[E] {
	if p.IsZero() {
		return p
	}
	return r.Scale(p, r.field.Inv(p.coefficients[0]))
}

// mapCoefficients applies a function that never returns zero.
func (r *Ring[E]) mapCoefficients(p Poly[E], f func(E) E) Poly[E] {
	coefficients := make([]E, p.Len())
	for i, c := range p.coefficients {
		coefficients[i] = f(c)
		r.meter.Tick(r.cost(coefficients[i]))
	}
	return Poly[E]{coefficients, p.monomials}
}

// Mul returns p·q.
func (r *Ring[E]) Mul(p, q Poly[E]) Poly[E] {
	a := r.accumulate()
	for i, c := range p.coefficients {
		a.addMultiple(c, r.monomial(p, i), q)
	}
	return a.poly()
}

// Pow returns p to the power n ≥ 0.
func (r *Ring[E]) Pow(p Poly[E], n int) Poly[E] {
	if n == 0 {
		return r.One()
	}
	half := r.Pow(p, n/2)
	if n%2 == 0 {
		return r.Mul(half, half)
	}
	return r.Mul(p, r.Mul(half, half))
}

// Equal reports whether p = q.
func (r *Ring[E]) Equal(p, q Poly[E]) bool { return p.Len() == q.Len() && r.Sub(p, q).IsZero() }

// Divide returns quotients and a remainder with p = Σ quotients[i]·divisors[i] + remainder, where no term of the
// remainder is a multiple of the leading monomial of a divisor. The first divisor that fits a term is taken.
func (r *Ring[E]) Divide(p Poly[E], divisors []Poly[E]) (quotients []Poly[E], remainder Poly[E]) {
	var reducers []*element[E]
	for i, d := range divisors {
		if !d.IsZero() {
			reducers = append(reducers, r.newElement(d, derivation[E]{generator: i}))
		}
	}
	x := r.newReduction(true)
	x.sum.add(p)
	remainder = x.reduce(reducers)
	quotients = make([]Poly[E], len(divisors))
	for _, s := range x.steps {
		quotients[s.by.generator].push(r.field.Neg(r.field.Mul(s.coefficient, s.by.inverse)), s.multiplier)
	}
	return quotients, remainder
}
