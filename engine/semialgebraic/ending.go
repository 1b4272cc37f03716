package semialgebraic

import (
	"math"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
)

// Ending is how a case of a proof ends, for a person to read.
type Ending struct {
	// Clash multiplies to a polynomial that cannot have the signs that it needs. For a decomposition, it has the polynomials of
	// the last level.
	Clash []Factor
	Needs Signs
	// Evident are the signs of its terms, if it is one polynomial and they tell.
	Evident Signs
	// Sum, in place of that, lists products that add up to zero, though the signs of their factors do not allow it.
	Sum [][]Factor
	// Cells counts those of a decomposition.
	Cells int
	// Variables are the signs of the last variables; none for one that is not in use.
	Variables []Signs
	// Radicands holds that of each variable which is a root.
	Radicands map[int]poly.Poly

	trail *change
}

// Factor is a power of a polynomial.
type Factor struct {
	poly.Poly
	Exponent int
	Signs    Signs
}

// clash is the atom that was first left without a sign, with those that it had.
type clash struct {
	atom  int
	needs Signs
	// factors, if a factorization has failed, are its powers; and sum is another relation that has.
	factors []Power
	sum     []Product
}

func (st *state) ending() *Ending {
	e := &Ending{Needs: st.clash.needs, trail: st.trail, Variables: make([]Signs, len(st.variables)), Radicands: map[int]poly.Poly{}}
	for v := range st.inUse().all {
		if e.Variables[v] = st.signOfVariable(v); st.variables[v].radicand != nil {
			e.Radicands[v] = st.variables[v].radicand.Poly
		}
	}
	if st.clash.factors == nil && st.atoms[st.clash.atom].form != stale {
		e.Clash = []Factor{{st.atoms[st.clash.atom].Poly, 1, st.clash.needs}}
		if evident := st.atoms[st.clash.atom].polynomial.signs(st.signOfVariable); !evident.Has(e.Needs) {
			e.Evident = evident
		}
	}
	for _, p := range st.clash.factors {
		if a := st.atoms[p.Atom]; a.form != stale {
			e.Clash = append(e.Clash, Factor{a.Poly, p.Exponent, a.signs})
		} else {
			e.Needs = e.Needs.Times(a.signs.power(p.Exponent))
		}
	}
	for _, product := range st.clash.sum {
		factors := []Factor{{product.Cofactor, 1, Any}}
		for _, p := range product.Powers {
			factors = append(factors, Factor{st.atoms[p.Atom].Poly, p.Exponent, st.atoms[p.Atom].signs})
		}
		e.Sum = append(e.Sum, factors)
	}
	return e
}

// Depth counts the changes of variables that lead to an ending.
func (e *Ending) Depth() (n int) {
	for c := e.trail; c != nil; c = c.previous {
		n++
	}
	return n
}

// Unmet counts the constraints that a sample of the last variables of a case seems to fail. If it is just one, the case is about
// that one, and not about a contradiction among the others.
func (p *Proof) Unmet(e *Ending) (unmet int) {
	s := &search{ring: p.Ring, meter: p.Ring.Meter()}
	probe := &probe{state: &state{search: s}, powers: make([][]float64, len(e.Variables))}
	at := make([]float64, len(e.Variables))
	value := func(q poly.Poly) float64 {
		own := s.inspect(q)
		x, _ := probe.value(own, at)
		return math.Ldexp(x, own.scale)
	}
	for v, signs := range e.Variables {
		at[v] = float64(signs.side()) * (1 + 1/float64(v+2))
	}
	for range e.Radicands {
		for v, radicand := range e.Radicands {
			at[v] = math.Copysign(math.Sqrt(math.Abs(value(radicand))), at[v])
		}
	}
	for c := e.trail; c != nil; c = c.previous {
		switch h := at[c.variable]; c.kind {
		case solved:
			at[c.variable] = value(c.num) / value(c.den)
		case dropped:
			if at[c.variable] = math.Sqrt(value(c.num)); c.negative {
				at[c.variable] *= -1
			}
		case homogenizing:
			for v := range at {
				at[v] /= h
			}
		}
	}
	for _, c := range p.constraints {
		margin, seen := probe.margin(s.inspect(c.Poly), at), Zero
		if math.Abs(margin) > 1000*tolerance {
			seen = SignOf(int(margin / tolerance))
		}
		if !c.Signs.Has(seen) {
			unmet++
		}
	}
	return unmet
}

// Endings returns those of all cases.
func (p *Proof) Endings() (endings []*Ending) {
	for stack := []*Step{p.First}; len(stack) > 0; {
		s := stack[len(stack)-1]
		switch stack = stack[:len(stack)-1]; {
		case s.Ending != nil:
			endings = append(endings, s.Ending)
		case s.Else != nil:
			stack = append(stack, s.Else, s.Next)
		default:
			stack = append(stack, s.Next)
		}
	}
	return endings
}

// Substitution gives the first variables of a proof in the last ones of a case.
type Substitution struct {
	// Field has the variables of the proof's ring, and then one for each root that was dropped on the way.
	Field  *ratfun.Field
	Values []ratfun.Element
	// Dropped are the radicands of those roots.
	Dropped []ratfun.Element
	// Scaled tells that the point may have been scaled.
	Scaled bool
}

// Substitution returns the one that leads to an ending.
func (p *Proof) Substitution(e *Ending) (s Substitution) {
	n, roots := p.Ring.Variables(), 0
	for c := e.trail; c != nil; c = c.previous {
		if c.kind == dropped {
			roots++
		}
	}
	f := ratfun.New(poly.NewRing(p.Ring.Meter(), n+roots))
	s.Field = f
	for v := range n {
		s.Values = append(s.Values, f.FromPoly(f.Ring().Var(v)))
	}
	at := func(q poly.Poly) ratfun.Element { return poly.Evaluate[ratfun.Element](f, p.Ring, q, s.Values) }
	for c := e.trail; c != nil; c = c.previous {
		switch c.kind {
		case solved:
			s.Values[c.variable], s.Scaled = f.Mul(at(c.num), f.Inv(at(c.den))), s.Scaled || c.scaling
		case dropped:
			s.Dropped = append(s.Dropped, at(c.num))
			s.Values[c.variable] = f.FromPoly(f.Ring().Var(n + len(s.Dropped) - 1))
		case homogenizing:
			inverse := f.Inv(s.Values[c.variable])
			for v, x := range slices.Clone(s.Values) {
				s.Values[v] = f.Mul(x, inverse)
			}
		}
	}
	return s
}
