package kapur

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/translate"
)

// fibre is the probe of a core: its solutions modulo the prime, for random values of some variables.
type fibre struct {
	*core
	solutions *residue[uint64]
	// fixed holds the value of each parameter; unknowns lists the other variables.
	fixed    map[int]uint64
	unknowns []int
	// saturating are the inequations that discard solutions.
	saturating []*inequation
}

// fibre returns the probe with the given parameters, or nil if it has no solutions.
func (c *core) fibre(parameters []int) *fibre {
	f := &fibre{core: c, fixed: map[int]uint64{}}
	for v := range c.variables {
		if slices.Contains(parameters, v) {
			f.fixed[v] = c.randomResidue()
		} else {
			f.unknowns = append(f.unknowns, v)
		}
	}
	order := groebner.Elimination(len(f.unknowns)+1, 0)
	slices.Reverse(order[len(order)-1].Variables)
	f.solutions = newResidue(groebner.NewRing(c.meter, c.prime, order))
	f.solutions.impose(f.images(c.equations)...)
	for _, d := range c.inequations {
		if f.solutions.basis.IsUnit() {
			break
		}
		if f.solutions.exclude(f.image(d.Poly)) {
			f.saturating = append(f.saturating, d)
		}
	}
	if f.solutions.basis.IsUnit() {
		return nil
	}
	return f
}

func (f *fibre) image(p poly.Poly) groebner.Poly[uint64] {
	terms := make([]groebner.Term[uint64], 0, p.Len())
	for _, t := range f.ring.Terms(p) {
		image := groebner.Term[uint64]{
			Coefficient: f.prime.FromRat(new(big.Rat).SetInt(t.Coefficient)), Exponents: make([]int, 1, len(f.unknowns)+1),
		}
		for v := range f.variables {
			value, fixed := f.fixed[v]
			if !fixed {
				image.Exponents = append(image.Exponents, t.Exponents[v])
				continue
			}
			for e := t.Exponents[v]; e > 0; e, value = e/2, f.prime.Mul(value, value) {
				if e%2 == 1 {
					image.Coefficient = f.prime.Mul(image.Coefficient, value)
				}
			}
		}
		terms = append(terms, image)
	}
	return f.solutions.FromTerms(terms)
}

func (f *fibre) images(polys []poly.Poly) []groebner.Poly[uint64] {
	images := make([]groebner.Poly[uint64], len(polys))
	for i, p := range polys {
		images[i] = f.image(p)
	}
	return images
}

// allows reports whether some solution meets the equations and inequations among the atoms.
func (f *fibre) allows(atoms []formula) bool {
	zero, nonZero := split(f.statement, atoms, f.numerators)
	return f.solutions.meets(f.images(zero), f.images(nonZero))
}

func (f *fibre) finite() bool { return f.solutions.finite(len(f.unknowns)) }

func (f *fibre) parameters() []int {
	var parameters []int
	for v := range f.variables {
		if _, fixed := f.fixed[v]; fixed {
			parameters = append(parameters, v)
		}
	}
	return parameters
}

// choose takes as parameters the earliest variables that are independent on some component, after the declared ones if
// those are to be free. It returns their fibre, which is finite, or nil if there are no solutions.
func (c *core) choose(declared bool) *fibre { return c.greedy(c.candidates(declared)) }

// greedy adds to the chosen parameters each candidate in turn that leaves solutions.
func (c *core) greedy(chosen, candidates []int) *fibre {
	for equations := len(c.equations); len(candidates) > 0; equations-- {
		guess := len(candidates) - equations
		if guess <= 0 {
			if f := c.fibre(chosen); f == nil || f.finite() {
				return f
			}
		}
		k, f := c.independent(chosen, candidates, min(len(candidates), max(1, guess)))
		if f != nil && f.finite() {
			return f
		}
		chosen, candidates = append(chosen, candidates[:k]...), candidates[min(k+1, len(candidates)):]
	}
	return c.fibre(chosen)
}

// independent returns how many candidates in a row can join the chosen parameters, and if any can, their fibre. It
// starts from a guess, since fibres with too few parameters are dear.
func (c *core) independent(chosen, candidates []int, guess int) (int, *fibre) {
	with := func(k int) *fibre { return c.fibre(slices.Concat(chosen, candidates[:k])) }
	k, f := guess, with(guess)
	for f != nil && !f.finite() && k < len(candidates) {
		longer := with(k + 1)
		if longer == nil {
			break
		}
		k, f = k+1, longer
	}
	for f == nil {
		if k--; k == 0 {
			break
		}
		f = with(k)
	}
	return k, f
}

// candidates returns the variables that are parameters in any case, and those that may be, auxiliary numbers last.
func (c *core) candidates(declared bool) (chosen, candidates []int) {
	var auxiliary []int
	for i, v := range c.variables {
		switch u := v.Unknown; {
		case declared && u.Role == circuit.Parameter,
			!slices.ContainsFunc(c.equations, func(p poly.Poly) bool { return c.ring.Degree(p, i) > 0 }):
			chosen = append(chosen, i)
		case u.Name == "" && !u.IsPoint():
			auxiliary = append(auxiliary, i)
		default:
			candidates = append(candidates, i)
		}
	}
	return chosen, append(candidates, auxiliary...)
}

// free returns the unknowns that have a parameter, or that the frame pins.
func (f *fibre) free() []*circuit.Unknown {
	var free []*circuit.Unknown
	for _, u := range f.Unknowns {
		if u == f.frame.Origin || u == f.frame.Axis ||
			slices.ContainsFunc(f.parameters(), func(v int) bool { return f.variables[v].Unknown == u }) {
			free = append(free, u)
		}
	}
	return free
}

// figures draws figures at which none of the polynomials is zero.
func (f *fibre) figures(pivots []node, avoid []poly.Poly) *sampler {
	avoid = slices.Concat(polysOf(f.inequations), avoid)
	values := map[node]translate.Vector[fraction]{}
	value := func(n node) translate.Vector[fraction] {
		if _, known := values[n]; !known {
			values[n] = f.fractions(n)
		}
		return values[n]
	}
	s := f.statement
	if f.frame.Axis != nil {
		s = s.assuming(circuit.Atom(circuit.NonNegative, s.Dot(f.frame.Axis.Node, s.Axis(0))))
	}
	return &sampler{statement: s, frame: f.frame, pivots: pivots, rigid: len(f.fixed) == 0, draw: func(choose func() field.Rat) *specialization {
		s := &specialization{ring: f.ring, saturating: polysOf(f.saturating), avoid: avoid, value: value}
		for _, v := range f.parameters() {
			s.fix(v, choose())
		}
		if len(f.variables) == 0 {
			s.fix(0, field.Rat{})
		}
		s.equations = append(s.equations, f.equations...)
		return s
	}}
}
