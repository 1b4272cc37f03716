package semialgebraic

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
)

// change tells how to go back from some variables to those before them.
type change struct {
	previous *change
	kind     changeKind
	variable int
	num, den poly.Poly
	// negative tells which root was dropped, and scaling that the point was scaled to make the variable 1.
	negative, scaling bool
}

type changeKind uint8

const (
	// solved variables were num / den.
	solved changeKind = iota
	// dropped ones were a square root of num.
	dropped
	// homogenizing ones divide all others.
	homogenizing
)

func (st *state) remember(c change) {
	c.previous = st.trail
	st.trail = &c
}

// spare returns a variable that is not in use.
func (st *state) spare() int {
	return slices.IndexFunc(st.variables, func(v variable) bool { return v.atom == 0 })
}

// define takes a new variable for a polynomial over an atom that is not zero, and returns it with its equation.
func (st *state) define(p poly.Poly, by, rank int) (w, equation int) {
	w = st.spare()
	st.note(Step{Rule: Define, Variable: w, Poly: p, By: by})
	equation = st.add(st.ring.Sub(st.ring.Mul(st.atoms[by].Poly, st.ring.Var(w)), p), raw, Zero)
	st.open(w, rank)
	return w, equation
}

// replace puts a polynomial that is linear in a variable in its place. By is the coefficient, whose sign must be known.
func (st *state) replace(v int, p poly.Poly, by int) {
	_, equation := st.define(p, 0, st.variables[v].rank)
	negated := st.name(st.ring.Neg(st.atoms[by].Poly), raw)
	if negated != by && !st.atoms[negated].signs.strict() {
		st.relate(st.times(1, by), st.times(1, negated))
		st.enforceAll()
	}
	st.solve(equation, v, negated, st.atoms[by].IsConstant())
}

// solve eliminates a variable by a zero that is linear in it. By is the coefficient, whose sign must be known. A
// reversible substitution keeps polynomials irreducible.
func (st *state) solve(zero, v, by int, reversible bool) {
	if st.absurd {
		return
	}
	r, signs := st.ring, st.atoms[by].signs
	side := big.NewInt(signs.side())
	num, den := r.Scale(r.Neg(r.Coefficients(st.atoms[zero].Poly, v)[0]), side), r.Scale(st.atoms[by].Poly, side)
	st.atoms[zero].form = stale
	st.rewrite(Step{Rule: Solve, Atom: zero, By: by, Signs: signs, Variable: v}, 1<<v, reversible, func(p poly.Poly) poly.Poly {
		return substitute(r, p, v, num, den)
	})
	for i := range st.atoms {
		if a := &st.atoms[i]; a.form == raw && a.hints == nil && !den.IsConstant() {
			a.hints = []poly.Poly{den}
		}
	}
	st.variables[v] = variable{}
	st.remember(change{kind: solved, variable: v, num: num, den: den})
}

// rewrite maps the needed polynomials that have some variables. A root under which they stand becomes a mere equation.
func (st *state) rewrite(step Step, moved set, reversible bool, image func(poly.Poly) poly.Poly) {
	step.Keep = st.prune()
	st.note(step)
	for v, x := range st.variables {
		if x.radicand != nil && (moved.has(v) || x.radicand.variables&moved != 0) {
			st.atoms[x.equation].form, st.variables[v].equation, st.variables[v].radicand = raw, 0, nil
		}
	}
	for _, i := range step.Keep {
		a := &st.atoms[i]
		if a.variables&moved == 0 {
			continue
		}
		p := withoutContent(st.ring, image(a.Poly))
		if p.Equal(a.Poly) {
			continue
		}
		a.polynomial, a.hints, a.examined = st.inspect(p), nil, false
		if !reversible || a.most <= 1 || a.signs == Zero {
			a.form = raw
		}
	}
	for v := range st.roots().all {
		st.relateRoot(v)
	}
}

// homogenize gives every term of a polynomial the same degree by a new variable.
func (st *state) homogenize() {
	h := st.spare()
	st.rewrite(Step{Rule: Homogenize, Variable: h}, st.inUse(), true, func(p poly.Poly) poly.Poly {
		terms, degree := st.ring.Terms(p), st.ring.TotalDegree(p)
		for _, t := range terms {
			t.Exponents[h] = degree - sum(t.Exponents)
		}
		return st.ring.FromTerms(terms)
	})
	st.variables[h] = variable{atom: st.add(st.ring.Var(h), prime, Positive)}
	st.remember(change{kind: homogenizing, variable: h})
}

func sum(exponents []int) (total int) {
	for _, e := range exponents {
		total += e
	}
	return total
}

// isHomogeneous reports whether all terms of each needed polynomial have one degree.
func (st *state) isHomogeneous() bool {
	marks, _ := st.needed()
	for i, a := range st.atoms {
		if marks[i] && a.least != a.most {
			return false
		}
	}
	return true
}

// scale makes a positive variable 1, if the needed polynomials are homogeneous for some weights of which its own is not
// zero. It reports whether it did.
func (st *state) scale() bool {
	var gaps [][]int
	for _, i := range st.prune() {
		terms := st.atoms[i].terms
		for _, t := range terms[min(1, len(terms)):] {
			gap := slices.Clone(t.Exponents)
			for v := range gap {
				gap[v] -= terms[0].Exponents[v]
			}
			gaps = append(gaps, gap)
		}
	}
	st.meter.Tick(termWork * len(gaps) * len(st.variables))
	for _, weights := range kernel(gaps, len(st.variables)) {
		best := -1
		for v := range st.occurring().all {
			if weights[v] != 0 && st.signOfVariable(v) == Positive && (best < 0 || st.degreeIn(v) > st.degreeIn(best)) {
				best = v
			}
		}
		if best < 0 {
			continue
		}
		one := st.ring.Int(1)
		st.rewrite(Step{Rule: Scale, Variable: best, Weights: weights}, 1<<best, true, func(p poly.Poly) poly.Poly {
			return st.ring.Substitute(p, best, one)
		})
		st.variables[best] = variable{}
		st.remember(change{kind: solved, variable: best, num: one, den: one, scaling: true})
		return true
	}
	return false
}

// occurring returns the variables of the needed polynomials, other than themselves.
func (st *state) occurring() (found set) {
	marks, _ := st.needed()
	for i, a := range st.atoms {
		if marks[i] && !a.isVariable() {
			found |= a.variables
		}
	}
	return found
}

func (st *state) degreeIn(v int) (degree int) {
	for _, i := range st.constraints() {
		degree = max(degree, st.atoms[i].degrees[v])
	}
	return degree
}

// kernel returns a basis of the whole vectors that are orthogonal to all rows, or none if the numbers grow large.
func kernel(rows [][]int, n int) (basis [][]int) {
	const largest = 1 << 20
	for v := range n {
		basis = append(basis, make([]int, n))
		basis[v][v] = 1
	}
	dot := func(a, b []int) (total int) {
		for v := range a {
			total += a[v] * b[v]
		}
		return total
	}
	for _, row := range rows {
		k := slices.IndexFunc(basis, func(b []int) bool { return dot(b, row) != 0 })
		if k < 0 {
			continue
		}
		pivot := basis[k]
		basis = slices.Delete(basis, k, k+1)
		for _, b := range basis {
			own, other, divisor := dot(pivot, row), dot(b, row), new(big.Int)
			for v := range b {
				b[v] = own*b[v] - other*pivot[v]
				divisor.GCD(nil, nil, divisor, big.NewInt(int64(b[v])))
			}
			for v := range b {
				if b[v] /= int(divisor.Int64()); b[v] > largest || b[v] < -largest {
					return nil
				}
			}
		}
	}
	return basis
}
