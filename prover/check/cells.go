package check

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/certificate"
)

// level is one of a decomposition, with the sign that its variable has in all cells, if it has one.
type level struct {
	certificate.Level
	side signs
}

// decompose checks that the roots of each level neither meet nor go to infinity above a cell of the earlier ones. So the
// atoms keep their signs in each open cell, and the supposed point is in the closure of one.
func (r *reals) decompose(sources []certificate.Level, cells []certificate.Cell) {
	var levels []level
	var earlier []poly.Poly
	sides, listed := slices.Repeat([]signs{anySign}, r.ring.Variables()), make([]bool, r.ring.Variables())
	for _, source := range sources {
		v, side := source.Variable, anySign
		r.variable(v)
		need(!listed[v], "a variable has two levels")
		listed[v] = true
		var own []poly.Poly
		for _, i := range source.Atoms {
			p := r.polynomialOf(i)
			for u, degree := range r.ring.Degrees(p) {
				need(degree > 0 && listed[u] || degree == 0 && u != v, "the atom %d is not of its level", i)
			}
			if a := r.atoms[i]; a.variable == v && a.signs&negative == 0 {
				side = positive
			} else if a.variable == v && a.signs&positive == 0 {
				side = negative
			}
			for _, q := range append(slices.Clip(own), r.ring.Derivative(p, v)) {
				need(levels == nil || r.keepsSign(r.ring.Resultant(p, q, v), earlier, sides), "a resultant may be zero in a cell")
			}
			own = append(own, p)
		}
		sides[v], earlier, levels = side, append(earlier, own...), append(levels, level{source, side})
	}
	polynomials := make([][]poly.Poly, len(levels))
	for k, l := range levels {
		for _, i := range l.Atoms {
			polynomials[k] = append(polynomials[k], r.atoms[i].Poly)
		}
	}
	r.lift(levels, polynomials, cells)
}

// keepsSign reports whether a polynomial is a product of some others and of one whose terms have one sign.
func (r *reals) keepsSign(p poly.Poly, factors []poly.Poly, variables []signs) bool {
	for _, f := range factors {
		for rest, divides := r.ring.Div(p, f); divides && !p.IsZero(); rest, divides = r.ring.Div(p, f) {
			p = rest
		}
	}
	return r.termSigns(p, variables).isStrict()
}

// lift checks that there is a cell between any two roots of the first level, and that the signs in each are absurd. The
// polynomials of all levels have the samples of the earlier cells put in.
func (r *reals) lift(levels []level, polynomials [][]poly.Poly, cells []certificate.Cell) {
	if r.absurd {
		return
	}
	need(len(levels) > 0, "the signs in a cell do not contradict each other")
	v, side, before := levels[0].Variable, levels[0].side, r.signCase
	ends := []end{{big.NewInt(-1), new(big.Int)}}
	for _, cell := range cells {
		terms := must(cell.Sample.Read(r.meter))
		need(len(terms) == 0 || len(terms) == 1 && len(terms[0].Powers) == 0, "a sample must be a number")
		x := new(big.Rat)
		if len(terms) == 1 {
			x = terms[0].Coefficient.Big()
		}
		if side&signOf(x.Sign()) == 0 {
			continue
		}
		ends = append(ends, end{x.Num(), x.Denom()})
		at := make([][]poly.Poly, len(levels))
		for k := range at {
			for _, p := range polynomials[k] {
				at[k] = append(at[k], r.valueAt(p, v, ends[len(ends)-1]))
			}
		}
		r.signCase = before.fork()
		for j, i := range levels[0].Atoms {
			need(!at[0][j].IsZero(), "a sample is a root")
			r.narrow(i, zero|signOf(at[0][j].Constant().Sign()))
		}
		r.lift(levels[1:], at[1:], cell.Above)
	}
	ends = append(ends, end{big.NewInt(1), new(big.Int)})
	if origin := (end{new(big.Int), big.NewInt(1)}); side == positive {
		ends[0] = origin
	} else if side == negative {
		ends[len(ends)-1] = origin
	}
	need(len(ends) > 2, "a level has no cells")
	for k := 1; k < len(ends); k++ {
		roots := 0
		for _, p := range polynomials[0] {
			roots += r.rootsBetween(p, v, ends[k-1], ends[k], 0)
		}
		need(roots == 0 || roots == 1 && k > 1 && k < len(ends)-1, "a cell is missing")
	}
}

// end is a fraction, or with the denominator 0 an infinity.
type end struct{ num, den *big.Int }

func (r *reals) valueAt(p poly.Poly, v int, x end) poly.Poly {
	return r.substitute(p, v, r.ring.Const(x.num), r.ring.Const(x.den))
}

// rootsBetween counts the roots strictly between two ends, by Descartes' rule on ever smaller intervals.
func (r *reals) rootsBetween(p poly.Poly, v int, a, b end, depth int) (roots int) {
	need(depth < 4*maxDepth, "the roots are too close")
	terms := r.ring.Terms(r.stretch(p, v, a, b))
	for k := 1; k < len(terms); k++ {
		if terms[k].Coefficient.Sign() != terms[k-1].Coefficient.Sign() {
			roots++
		}
	}
	if roots < 2 {
		return roots
	}
	middle := a.toward(b)
	if roots = r.rootsBetween(p, v, a, middle, depth+1) + r.rootsBetween(p, v, middle, b, depth+1); r.valueAt(p, v, middle).IsZero() {
		roots++
	}
	return roots
}

// stretch returns a polynomial whose positive roots stand for those of p between two ends.
func (r *reals) stretch(p poly.Poly, v int, a, b end) poly.Poly {
	line := func(from, to *big.Int) poly.Poly {
		return r.ring.Add(r.ring.Const(from), r.ring.Scale(r.ring.Var(v), to))
	}
	return r.substitute(p, v, line(a.num, b.num), line(a.den, b.den))
}

// toward returns a fraction between two ends, of which one at most is infinite.
func (a end) toward(b end) end {
	var x big.Rat
	switch {
	case a.den.Sign() == 0:
		x.SetFrac(b.num, b.den).Sub(&x, new(big.Rat).Abs(&x)).Sub(&x, big.NewRat(1, 1))
	case b.den.Sign() == 0:
		x.SetFrac(a.num, a.den).Add(&x, new(big.Rat).Abs(&x)).Add(&x, big.NewRat(1, 1))
	default:
		x.SetFrac(a.num, a.den).Add(&x, new(big.Rat).SetFrac(b.num, b.den)).Mul(&x, big.NewRat(1, 2))
	}
	return end{x.Num(), x.Denom()}
}
