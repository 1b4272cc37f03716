package kapur

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/sign"
	"github.com/geoprove/geoprove/translate"
)

// fibre is the probe of a core: its solutions modulo the prime, for random values of the parameters.
type fibre struct {
	*core
	solutions *residue[uint64]
	// parameters and unknowns are the variables, in order, and residues the random values of the parameters.
	parameters, unknowns []int
	residues             []uint64
	// saturating are the inequations that discard solutions. In general the others need not be mentioned.
	saturating []*inequation
}

// fibre returns the probe with the given parameters, or nil if it has no solutions.
func (c *core) fibre(parameters []int) *fibre {
	f := &fibre{core: c}
	for v := range c.variables {
		if slices.Contains(parameters, v) {
			f.parameters, f.residues = append(f.parameters, v), append(f.residues, c.stmt.randomResidue())
		} else {
			f.unknowns = append(f.unknowns, v)
		}
	}
	order := groebner.Elimination(len(f.unknowns)+1, 0)
	slices.Reverse(order[len(order)-1].Variables)
	f.solutions = newResidue(groebner.NewRing(c.stmt.meter, c.stmt.prime, order))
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

// image returns a polynomial of the core modulo the prime, at the parameters' values. Variable 0 is not used.
func (f *fibre) image(p poly.Poly) groebner.Poly[uint64] {
	prime, terms := f.solutions.Field(), make([]groebner.Term[uint64], 0, p.Len())
	for _, t := range f.ring.Terms(p) {
		coefficient, exponents := prime.FromRat(new(big.Rat).SetInt(t.Coefficient)), make([]int, len(f.unknowns)+1)
		for i, v := range f.parameters {
			coefficient = prime.Mul(coefficient, sign.Raise(prime, f.residues[i], t.Exponents[v]))
		}
		for i, v := range f.unknowns {
			exponents[i+1] = t.Exponents[v]
		}
		terms = append(terms, groebner.Term[uint64]{Coefficient: coefficient, Exponents: exponents})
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
	zero, nonZero := split(f.stmt, atoms, f.numerators)
	return f.solutions.meets(f.images(zero), f.images(nonZero))
}

func (f *fibre) finite() bool { return f.solutions.finite(len(f.unknowns)) }

// chooseParameters adds to the chosen parameters each candidate in turn that leaves solutions, and so is independent of
// them on some component. It returns their fibre, which is finite, or nil if there are no solutions.
func (c *core) chooseParameters(chosen, candidates []int) *fibre {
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
		k--
		if k == 0 {
			break
		}
		f = with(k)
	}
	return k, f
}

// candidates returns the variables that are parameters in any case, and those that may be, auxiliary numbers last. The
// former are those in no equation and, if declared is set, those that the theorem calls parameters.
func (c *core) candidates(declared bool) (chosen, candidates []int) {
	var auxiliary []int
	for i, v := range c.variables {
		u := v.Unknown
		switch {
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
	for _, u := range f.stmt.Unknowns {
		if u == f.frame.Origin || u == f.frame.Axis ||
			slices.ContainsFunc(f.parameters, func(v int) bool { return f.variables[v].Unknown == u }) {
			free = append(free, u)
		}
	}
	return free
}

// sampler draws figures of the core at which neither the pivots nor the polynomials to avoid are zero.
func (f *fibre) sampler(pivots []node, avoid []poly.Poly) *sampler {
	avoid = slices.Concat(polysOf(f.inequations), avoid)
	values := map[node]translate.Vector[fraction]{}
	value := func(n node) translate.Vector[fraction] {
		if _, known := values[n]; !known {
			values[n] = f.fractions(n)
		}
		return values[n]
	}
	draw := func(choose func() *big.Rat) *specialization {
		sp := &specialization{ring: f.ring, saturating: polysOf(f.saturating), avoid: avoid, value: value}
		for _, v := range f.parameters {
			sp.fix(v, choose())
		}
		if len(f.variables) == 0 {
			sp.fix(0, new(big.Rat)) // the ring has a variable all the same
		}
		sp.equations = append(sp.equations, f.equations...)
		return sp
	}
	s := f.stmt
	if f.frame.Axis != nil {
		s = s.assuming(circuit.Atom(circuit.NonNegative, s.Dot(f.frame.Axis.Node, s.Axis(0))))
	}
	return &sampler{stmt: s, frame: f.frame, pivots: pivots, rigid: len(f.parameters) == 0, draw: draw}
}
