// Package zippel finds the greatest common divisor of two sparse polynomials modulo a prime, by interpolating gcds in
// one variable (Zippel, "Probabilistic algorithms for sparse polynomials", 1979).
//
// Variable 0 is the main variable, in which the gcds are taken. The method is probabilistic: a result is a proposal
// that the caller has to confirm.
package zippel

import "github.com/geoprove/geoprove/engine/internal/modular"

// Sparse is a polynomial modulo a prime. Its terms are in ascending or descending lexicographic order.
type Sparse struct {
	Variables    int
	Exponents    []int32 // Variables for each term
	Coefficients []uint64
}

// Monomial returns the exponents of term i.
func (s *Sparse) Monomial(i int) []int32 { return s.Exponents[i*s.Variables:][:s.Variables] }

// degrees returns the greatest exponent of each variable.
func (s *Sparse) degrees() []int32 {
	degrees := make([]int32, s.Variables)
	for i := range s.Coefficients {
		for v, e := range s.Monomial(i) {
			degrees[v] = max(degrees[v], e)
		}
	}
	return degrees
}

// projection substitutes values for the last variable of a polynomial.
type projection struct {
	source *Sparse
	image  Sparse  // in one variable less
	ends   []int32 // for each term of the image, the end of the run of terms that it sums
	last   []int32 // for each term of the source, the exponent of the last variable
	degree int
}

func newProjection(s *Sparse) *projection {
	n := s.Variables - 1
	p := &projection{source: s, image: Sparse{Variables: n}, last: make([]int32, len(s.Coefficients))}
	for i := range s.Coefficients {
		m := s.Monomial(i)
		p.last[i], p.degree = m[n], max(p.degree, int(m[n]))
		if i+1 == len(s.Coefficients) || !samePrefix(m, s.Monomial(i+1), n) {
			p.image.Exponents = append(p.image.Exponents, m[:n]...)
			p.ends = append(p.ends, int32(i+1))
		}
	}
	p.image.Coefficients = make([]uint64, len(p.ends))
	return p
}

func samePrefix(x, y []int32, n int) bool {
	for v := n - 1; v >= 0; v-- {
		if x[v] != y[v] {
			return false
		}
	}
	return true
}

// at sets the image to the source with x for its last variable.
func (p *projection) at(m modular.Modulus, x uint64) {
	powers, i := m.Powers(x, p.degree), int32(0)
	for k, end := range p.ends {
		var sum uint64
		for ; i < end; i++ {
			sum = m.Add(sum, m.Mul(p.source.Coefficients[i], powers[p.last[i]]))
		}
		p.image.Coefficients[k] = sum
	}
}

// progression evaluates a polynomial in all variables but the main one at the successive powers of a point, with one
// multiplication for each term.
type progression struct {
	source *Sparse
	ratios []modular.Multiplier
	values []uint64
	runs   []run
	image  modular.Poly
}

// run is the terms that have the same exponent of the main variable.
type run struct{ exponent, from, to int }

func (s *Sparse) runs() (runs []run) {
	for i := range s.Coefficients {
		if e := int(s.Monomial(i)[0]); i == 0 || e != runs[len(runs)-1].exponent {
			runs = append(runs, run{exponent: e, from: i})
		}
		runs[len(runs)-1].to = i + 1
	}
	return runs
}

// monomialValues returns the value of each monomial where the main variable is 1 and variable v is point[v].
func (s *Sparse) monomialValues(m modular.Modulus, point []uint64) []uint64 {
	powers := make([][]uint64, s.Variables)
	for v, d := range s.degrees() {
		powers[v] = m.Powers(point[v], int(d))
	}
	values := make([]uint64, len(s.Coefficients))
	for i := range values {
		values[i] = 1
		for v, e := range s.Monomial(i)[1:] {
			if e != 0 {
				values[i] = m.Mul(values[i], powers[v+1][e])
			}
		}
	}
	return values
}

func newProgression(m modular.Modulus, s *Sparse, point []uint64) *progression {
	p := &progression{source: s, values: s.monomialValues(m, point), runs: s.runs()}
	p.ratios = make([]modular.Multiplier, len(p.values))
	for i, value := range p.values {
		p.ratios[i] = m.Multiplier(value)
	}
	p.image = make(modular.Poly, max(p.runs[0].exponent, p.runs[len(p.runs)-1].exponent)+1)
	return p
}

func (p *progression) restart() { copy(p.values, p.source.Coefficients) }

// next returns the image at the next power of the point, untrimmed. It is valid until the next call.
func (p *progression) next(m modular.Modulus) modular.Poly {
	for _, r := range p.runs {
		var sum uint64
		values, ratios := p.values[r.from:r.to], p.ratios[r.from:r.to]
		for i, value := range values {
			value = m.Times(ratios[i], value)
			values[i], sum = value, m.Add(sum, value)
		}
		p.image[r.exponent] = sum
	}
	return p.image
}
