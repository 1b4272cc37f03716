package factor

// bivariate is a polynomial in x and y over a prime field: entry i is the coefficient of x^i, a polynomial in y.
type bivariate []dense

func (f bivariate) height() int {
	height := 0
	for _, c := range f {
		height = max(height, len(c))
	}
	return height
}

// transpose exchanges x and y, and pads the result to n entries.
func (f bivariate) transpose(n int) bivariate {
	swapped := make(bivariate, n)
	for j := range swapped {
		row := make(dense, len(f))
		for i, c := range f {
			if j < len(c) {
				row[i] = c[j]
			}
		}
		swapped[j] = row.Trim()
	}
	return swapped
}

func (k primeRing) translateEach(f bivariate, c uint64) bivariate {
	moved := make(bivariate, len(f))
	for i, coefficient := range f {
		moved[i] = k.translate(coefficient.Trim(), c)
	}
	return moved
}

// liftBivariate returns the factor g of f that is primitive in x and has g(x, at) = start. It reports false if it
// notices that there is none, or that the point is singular.
func (k primeRing) liftBivariate(f bivariate, start dense, at uint64) (bivariate, bool) {
	f = k.translateEach(f, at)
	lead := f[len(f)-1]
	if len(lead) == 0 || lead[0] == 0 || start[start.Degree()] == 0 {
		return nil, false
	}
	// One power of y more than a true factor needs shows up the false ones.
	precision := f.height() + 1
	series, ok := k.liftSeries(f.transpose(precision), k.Monic(start))
	if !ok {
		return nil, false
	}
	g := series.transpose(len(start))
	content := lead
	for i, c := range g {
		product := k.Product(c, lead)
		if g[i] = product[:min(len(product), precision)].Trim(); len(g[i]) == precision {
			return nil, false
		}
		if content.Degree() > 0 {
			content = k.GCD(content, g[i])
		}
	}
	content = k.Scale(content, k.Mul(lead[0], k.Inv(k.Mul(content[0], start[start.Degree()]))))
	for i, c := range g {
		g[i] = k.quo(c, content)
	}
	return k.translateEach(g, k.Neg(at)), true
}

// liftSeries returns the factor of f that is monic in x and starts with the given one, by linear Hensel lifting.
// Both are power series in y, listed by the powers of y.
func (k primeRing) liftSeries(f bivariate, start dense) (bivariate, bool) {
	cofactor, remainder := k.DivMod(f[0], start)
	inverse := k.inverseMod(cofactor, start)
	if len(remainder) > 0 || inverse == nil {
		return nil, false
	}
	g, h := bivariate{start}, bivariate{cofactor}
	for n := 1; n < len(f); n++ {
		defect := f[n]
		for i := 1; i < n; i++ {
			defect = k.sub(defect, k.Product(g[i], h[n-i]))
		}
		g = append(g, k.rem(k.Product(defect, inverse), start))
		h = append(h, k.quo(k.sub(defect, k.Product(g[n], cofactor)), start))
	}
	return g, true
}
