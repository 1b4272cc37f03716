package poly

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/modular"
	"github.com/geoprove/geoprove/engine/internal/zippel"
)

// liftMargin is how many bits shorter than the product of the primes the coefficients must be to be worth a trial.
const liftMargin = 8

// interpolation lifts the gcd of a gcdProblem from its images modulo primes.
type interpolation struct {
	*gcdProblem
	zippel.Problem
	order  []int   // the variables that occur, the main one first
	inputs [3]Poly // what the problem's A, B and Scale are images of
	images [3]zippel.Sparse
	places [3][]uint64 // for each term of an image, its index in the input

	skeleton     *zippel.Sparse
	coefficients []big.Int // of the skeleton's monomials, in the symmetric range modulo product
	product      big.Int
}

// interpolate returns the gcd without its content in the main variable. The result is certain: it divides a and b,
// and has the greatest degree in that variable that the images allow.
func (p *gcdProblem) interpolate(main int) Poly {
	in := p.newInterpolation(main)
	for prime := modular.LargestPrime; ; prime = modular.PreviousPrime(prime) {
		if in.Degree == 0 {
			return p.ring.Int(1)
		}
		if in.addPrime(prime) {
			if g, ok := in.candidate(); ok {
				return g
			}
		}
	}
}

func (p *gcdProblem) newInterpolation(main int) *interpolation {
	r := p.ring
	in := &interpolation{gcdProblem: p, order: []int{main}}
	for v, step := range p.steps {
		if v != main && step > 0 {
			in.order = append(in.order, v)
		}
	}
	in.Problem = zippel.Problem{Meter: r.meter, Random: &p.random, Degree: p.bounds[main] / p.steps[main]}
	in.A, in.B, in.Scale = &in.images[0], &in.images[1], &in.images[2]
	in.chooseTarget(main)
	for k := range in.inputs {
		q := &in.inputs[k]
		in.places[k] = r.sortedBy(q, main)
		image := zippel.Sparse{Variables: len(in.order), Coefficients: make([]uint64, q.Len())}
		image.Exponents = make([]int32, 0, q.Len()*len(in.order))
		exponents := make([]int, r.variables)
		for _, i := range in.places[k] {
			p.deflated(exponents, q, int(uint32(i)))
			for _, v := range in.order {
				image.Exponents = append(image.Exponents, int32(exponents[v]))
			}
		}
		in.images[k] = image
	}
	return in
}

// chooseTarget decides whether to interpolate the gcd or a cofactor, by the volumes of their boxes of exponents.
func (in *interpolation) chooseTarget(main int) {
	r := in.ring
	leadA, leadB := r.leadingIn(in.a, main, in.degreesA[main]), r.leadingIn(in.b, main, in.degreesB[main])
	scale := r.GCD(leadA, leadB)
	in.inputs = [3]Poly{in.a, in.b, scale}
	scaleDegrees := r.Degrees(scale)
	volume := func(degree func(v int) int) float64 {
		product := 1.0
		for _, v := range in.order {
			product *= float64(degree(v)/in.steps[v] + 1)
		}
		return product
	}
	// The scale is nearly always the leading coefficient of the gcd, by which a cofactor comes out multiplied.
	best := volume(func(v int) int { return in.bounds[v] })
	limit := func(v int) int { return in.bounds[v] + scaleDegrees[v] }
	for k, degrees := range [][]int{in.degreesA, in.degreesB} {
		if size := volume(func(v int) int { return degrees[v] - in.bounds[v] + scaleDegrees[v] }); size < best {
			both := [2]Poly{in.a, in.b}
			best, in.Cofactor, in.inputs = size, true, [3]Poly{both[k], both[1-k], r.Int(1)}
			limit = func(v int) int { return degrees[v] }
		}
	}
	for _, v := range in.order {
		in.Bounds = append(in.Bounds, limit(v)/in.steps[v])
	}
}

// addPrime extends the coefficients by the Chinese remainder theorem, and reports whether they look complete.
func (in *interpolation) addPrime(prime uint64) bool {
	m := modular.New(prime).Metered(in.Meter)
	in.Modulus = m
	for k, places := range in.places {
		in.Meter.Tick(len(in.inputs[k].data))
		for j, i := range places {
			in.images[k].Coefficients[j] = m.Limbs(in.inputs[k].coefficient(int(uint32(i))))
		}
	}
	image, ok := in.solve()
	if !ok {
		in.skeleton = nil
		return false
	}
	inverse, height := m.Inv(m.Big(&in.product)), 0
	var step big.Int
	for i, residue := range image.Coefficients {
		in.Meter.Tick(callCost + len(in.product.Bits()))
		c := &in.coefficients[i]
		digit := int64(m.Mul(m.Sub(residue, m.Big(c)), inverse))
		if digit > int64(prime/2) {
			digit -= int64(prime)
		}
		height = max(height, c.Add(c, step.Mul(step.SetInt64(digit), &in.product)).BitLen())
	}
	return height+liftMargin < in.product.Mul(&in.product, step.SetUint64(prime)).BitLen()
}

func (in *interpolation) solve() (*zippel.Sparse, bool) {
	if in.skeleton != nil {
		return in.SolveOn(in.skeleton)
	}
	image, ok := in.Solve()
	if ok {
		in.skeleton, in.coefficients = image, make([]big.Int, len(image.Coefficients))
		in.product.SetInt64(1)
	}
	return image, ok
}

// candidate returns the divisor that the coefficients stand for, if it is the one sought.
func (in *interpolation) candidate() (Poly, bool) {
	r, main := in.ring, in.order[0]
	terms, exponents := make([]Term, len(in.coefficients)), make([]int, len(in.coefficients)*r.variables)
	for i := range terms {
		terms[i] = Term{&in.coefficients[i], exponents[i*r.variables:][:r.variables]}
		for k, e := range in.skeleton.Monomial(i) {
			terms[i].Exponents[in.order[k]] = int(e) * in.steps[in.order[k]]
		}
	}
	slices.Reverse(terms)
	g := r.primitiveIn(r.FromTerms(terms), main)
	var ok bool
	if in.Cofactor {
		if g, ok = r.Div(in.inputs[0], g); ok {
			g = r.primitiveIn(g, main)
		}
	} else {
		ok = r.divides(g, in.inputs[0])
	}
	return g, ok && r.Degree(g, main) == in.Degree*in.steps[main] && r.divides(g, in.inputs[1])
}

// primitiveIn returns the non-zero p without its content in variable v, with a positive leading coefficient.
func (r *Ring) primitiveIn(p Poly, v int) Poly { return r.positive(r.quotient(p, r.ContentIn(p, v))) }
