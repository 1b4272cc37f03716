package zippel

import (
	"slices"

	"github.com/geoprove/geoprove/engine/internal/modular"
	"github.com/geoprove/geoprove/engine/work"
)

// Problem asks for Scale*G or, if Cofactor is set, for A/G, where G is the gcd of A and B made monic in the main
// variable. Scale is free of the main variable and makes Scale*G a polynomial.
type Problem struct {
	Modulus     modular.Modulus
	Meter       *work.Meter
	Random      *modular.Sequence
	A, B, Scale *Sparse
	Cofactor    bool
	// Degree is an upper bound for the degree of G in the main variable. Solving lowers it when it proves a better one.
	Degree int
	// Bounds has an upper bound for the degree of the answer in each variable.
	Bounds []int
}

// inputs are A, B and Scale, possibly with values for their last variables.
type inputs [3]*Sparse

// Solve returns the answer. It fails if the prime or a random choice was unlucky, or when it lowers the degree.
func (p *Problem) Solve() (*Sparse, bool) {
	return p.interpolate(inputs{p.A, p.B, p.Scale})
}

// SolveOn returns the answer if its monomials are among those of skeleton.
func (p *Problem) SolveOn(skeleton *Sparse) (*Sparse, bool) {
	s, ok := p.newSampler(inputs{p.A, p.B, p.Scale}, skeleton)
	if !ok {
		return nil, false
	}
	answer := &Sparse{skeleton.Variables, skeleton.Exponents, make([]uint64, len(skeleton.Coefficients))}
	return answer, s.solve(answer.Coefficients, true)
}

// interpolate finds the answer at one value of the last variable by recursion, and at more values by assuming the
// same monomials, until Newton's interpolation of each coefficient is complete.
func (p *Problem) interpolate(in inputs) (*Sparse, bool) {
	m, last := p.Modulus, in[0].Variables-1
	if last == 0 {
		return p.univariate(in)
	}
	var projections [3]*projection
	var images inputs
	for i, s := range in {
		projections[i] = newProjection(s)
		images[i] = &projections[i].image
	}
	project := func() uint64 {
		x := p.Random.Next(m)
		for _, projection := range projections {
			p.Meter.Tick(2 * len(projection.last))
			projection.at(m, x)
		}
		return x
	}
	x := project()
	skeleton, ok := p.interpolate(images)
	if !ok {
		return nil, false
	}
	s, ok := p.newSampler(images, skeleton)
	if !ok {
		return nil, false
	}
	n := newton{basis: modular.Poly{1}}
	for values := slices.Clone(skeleton.Coefficients); n.add(m, x, values) && len(n.rows) <= p.Bounds[last]; {
		if x = project(); !s.solve(values, false) {
			return nil, false
		}
	}
	return n.expand(skeleton), true
}

func (p *Problem) univariate(in inputs) (*Sparse, bool) {
	var images [3]modular.Poly
	for i, s := range in {
		images[i] = make(modular.Poly, s.degrees()[0]+1)
		for k, c := range s.Coefficients {
			images[i][s.Exponents[k]] = c
		}
	}
	image, ok := p.image(images[0], images[1], images[2][0])
	answer := &Sparse{Variables: 1}
	for e, c := range image {
		if c != 0 {
			answer.Exponents, answer.Coefficients = append(answer.Exponents, int32(e)), append(answer.Coefficients, c)
		}
	}
	return answer, ok
}

// image returns the answer for univariate images of the inputs. While the leading coefficient of A survives, the
// degree of their gcd is at least that of G.
func (p *Problem) image(a, b modular.Poly, scale uint64) (modular.Poly, bool) {
	if a[len(a)-1] == 0 || scale == 0 {
		return nil, false
	}
	g := p.Modulus.GCD(a, b.Trim())
	if g.Degree() != p.Degree {
		p.Degree = min(p.Degree, g.Degree())
		return nil, false
	}
	if p.Cofactor {
		quotient, _ := p.Modulus.DivMod(a, g)
		return quotient, true
	}
	return p.Modulus.Scale(g, scale), true
}

// sampler finds the coefficients of an answer whose monomials are known.
type sampler struct {
	*Problem
	progressions [3]*progression
	runs         []run
	systems      []*vandermonde // one for each run
	samples      int            // the length of the longest run
	values       [][]uint64     // for each power of the main variable, its coefficient in each sample
}

func (p *Problem) newSampler(in inputs, skeleton *Sparse) (*sampler, bool) {
	point := make([]uint64, skeleton.Variables)
	for v := range point {
		point[v] = p.Random.Next(p.Modulus)
	}
	s := &sampler{Problem: p, runs: skeleton.runs()}
	for i, input := range in {
		p.Meter.Tick(2 * len(input.Exponents))
		s.progressions[i] = newProgression(p.Modulus, input, point)
	}
	nodes := skeleton.monomialValues(p.Modulus, point)
	s.values = make([][]uint64, len(s.progressions[0].image))
	for _, r := range s.runs {
		system, ok := newVandermonde(p.Modulus, nodes[r.from:r.to])
		if !ok {
			return nil, false
		}
		s.systems, s.samples = append(s.systems, system), max(s.samples, r.to-r.from)
		s.values[r.exponent] = make([]uint64, r.to-r.from+1)
	}
	return s, true
}

// solve sets the coefficients for the present values of the inputs. With check, it spends one more sample on
// confirming the monomials.
func (s *sampler) solve(coefficients []uint64, check bool) bool {
	m, a, b, scale := s.Modulus, s.progressions[0], s.progressions[1], s.progressions[2]
	for _, p := range s.progressions {
		p.restart()
	}
	for k := 0; k < s.samples || check && k == s.samples; k++ {
		s.Meter.Tick(len(a.values) + len(b.values) + len(scale.values))
		image, ok := s.image(a.next(m), b.next(m), scale.next(m)[0])
		if !ok {
			return false
		}
		for e, c := range image {
			if k < len(s.values[e]) {
				s.values[e][k] = c
			} else if s.values[e] == nil && c != 0 {
				return false
			}
		}
	}
	for i, r := range s.runs {
		if check && !s.systems[i].consistent(m, s.values[r.exponent]) {
			return false
		}
		s.systems[i].solve(m, coefficients[r.from:r.to], s.values[r.exponent])
	}
	return true
}
