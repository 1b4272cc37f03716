package discover

import (
	"math"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// Limits on relations that are fitted in floating point, which has few digits to recognise coefficients by.
const (
	maxFittedDegree    = 8
	maxFittedMonomials = 130
	maxDenominator     = 100_000
	// dependent is the part of a column that may be left of it, for it to count as a combination of earlier ones.
	dependent = 1e-9
	// misfit is the relative error that a coefficient may have.
	misfit = 1e-8
)

// fit takes the candidates from the measurements alone: for each quantity, the factors of a relation of least degree that binds
// it to later ones.
func (f *formulas) fit(m *work.Meter, degree int) {
	var free []int
	for v := range slices.Backward(f.names) {
		f.candidates[v] = f.fitted(m, append([]int{v}, free...), degree)
		if f.candidates[v] == nil {
			free = append([]int{v}, free...)
		}
	}
}

// fitted returns the factors of a relation among some quantities that have the first of them, or nil.
func (f *formulas) fitted(m *work.Meter, members []int, most int) []poly.Poly {
	for degree := 1; degree <= most; degree++ {
		for power := 1; power <= 2; power++ {
			var terms []poly.Poly
			for _, own := range monomials(len(members), degree, power, maxFittedMonomials) {
				exponents := make([]int, len(f.names))
				for i, v := range members {
					exponents[v] = own[i]
				}
				terms = append(terms, f.ring.Monomial(exponents))
			}
			p, ok := f.combination(m, terms)
			if !ok {
				continue
			}
			factors := slices.DeleteFunc(factor.Irreducibles(f.ring, p), func(q poly.Poly) bool { return f.ring.Degree(q, members[0]) == 0 })
			if len(factors) > 0 {
				return factors
			}
		}
	}
	return nil
}

// combination returns the first one of some monomials that is zero in all measurements, by the method of Gram and Schmidt.
func (f *formulas) combination(m *work.Meter, terms []poly.Poly) (poly.Poly, bool) {
	height, columns := len(f.measurements), f.columns(terms)
	for j, column := range columns {
		m.Tick(2 * j * len(column))
		size := math.Sqrt(inner(column[:height], column))
		for range 2 { // the second pass removes the rounding of the first
			for _, earlier := range columns[:j] {
				k := inner(earlier[:height], column)
				for i, x := range earlier {
					column[i] -= k * x
				}
			}
		}
		left := math.Sqrt(inner(column[:height], column))
		if left <= dependent*size {
			return f.rounded(terms, column[height:height+j+1])
		}
		for i := range column {
			column[i] /= left
		}
	}
	return poly.Poly{}, false
}

// columns holds for each monomial its values in the measurements, and then the weights that make it a combination of all.
// Each measurement is scaled, so that large figures count for no more than others.
func (f *formulas) columns(terms []poly.Poly) [][]float64 {
	height, columns := len(f.measurements), make([][]float64, len(terms))
	sizes := make([]float64, height)
	for j, term := range terms {
		columns[j] = make([]float64, height+len(terms))
		columns[j][height+j] = 1
		monomial := f.ring.Terms(term)
		for i, row := range f.measurements {
			columns[j][i], _ = evaluate(monomial, func(v int) float64 { return row[v] })
			sizes[i] = max(sizes[i], math.Abs(columns[j][i]))
		}
	}
	for _, column := range columns {
		for i, size := range sizes {
			column[i] /= size
		}
	}
	return columns
}

// inner returns the inner product of a with the beginning of b.
func inner(a, b []float64) (sum float64) {
	for i, x := range a {
		sum += x * b[i]
	}
	return sum
}

// rounded returns the primitive polynomial whose coefficients are proportional to the weights, if those are near fractions.
func (f *formulas) rounded(terms []poly.Poly, weights []float64) (p poly.Poly, ok bool) {
	scale := big.NewInt(1)
	for j, weight := range weights {
		k, _ := scale.Float64()
		q, ok := nearFraction(weight*k, misfit*k*max(1, math.Abs(weight)))
		if !ok {
			return p, false
		}
		p = f.ring.Add(f.ring.Scale(p, q.Denom()), f.ring.Scale(terms[j], q.Num()))
		scale.Mul(scale, q.Denom())
	}
	_, p = f.ring.Primitive(p)
	return p, true
}

// nearFraction returns the first convergent of the continued fraction of x that is within a tolerance, if it is a simple one.
func nearFraction(x, tolerance float64) (*big.Rat, bool) {
	p0, q0, p1, q1 := 0.0, 1.0, 1.0, 0.0
	for rest := x; math.Abs(x) < 1e15; {
		whole := math.Round(rest)
		p0, q0, p1, q1 = p1, q1, whole*p1+p0, whole*q1+q0
		if !(math.Abs(q1) <= maxDenominator) {
			break
		}
		if math.Abs(p1/q1-x) <= tolerance {
			return big.NewRat(int64(p1), int64(q1)), true
		}
		rest = 1 / (rest - whole)
	}
	return nil, false
}
