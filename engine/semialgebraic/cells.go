package semialgebraic

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
)

// decompose decides strict constraints without roots by one point in each open cell on which they keep their signs.
func (st *state) decompose() outcome {
	for st.scale() {
	}
	st.factorWhere(func(*atom) bool { return true })
	if st.propagate(); st.absurd {
		return st.end()
	}
	pending := slices.DeleteFunc(st.constraints(), func(i int) bool { return !st.atoms[i].signs.onesided() })
	d := &Decomposition{}
	for variables := st.variablesOf(pending); variables != 0; {
		level := Level{Variable: st.easiest(pending, variables)}
		variables &^= 1 << level.Variable
		if st.signOfVariable(level.Variable).onesided() {
			pending = append(pending, st.variables[level.Variable].atom)
		}
		pending = slices.DeleteFunc(pending, func(i int) bool {
			has := st.atoms[i].variables.has(level.Variable)
			if has {
				level.Atoms = append(level.Atoms, i)
			}
			return has
		})
		if variables != 0 {
			pending = st.projection(level, pending)
		}
		d.Levels = slices.Insert(d.Levels, 0, level)
	}
	var found *point
	if d.Cells, found = st.lift(d.Levels, make([]*big.Rat, len(st.variables))); d.Cells == nil {
		return outcome{point: found, stuck: found == nil}
	}
	e := st.ending()
	e.Clash, e.Cells = nil, count(d.Cells)
	for _, i := range st.inequalities() {
		e.Clash = append(e.Clash, Factor{st.atoms[i].Poly, 1, st.atoms[i].signs})
	}
	st.note(Step{Rule: Decompose, Cells: d, Ending: e})
	return outcome{}
}

func count(cells []Cell) (n int) {
	for _, c := range cells {
		n += max(1, count(c.Above))
	}
	return n
}

func (st *state) variablesOf(atoms []int) (variables set) {
	for _, i := range atoms {
		variables |= st.atoms[i].variables
	}
	return variables
}

// easiest returns the variable of least degree, and then that in the fewest terms (Brown, 2004).
func (st *state) easiest(atoms []int, variables set) int {
	cost := func(v int) (degree, terms int) {
		for _, i := range atoms {
			degree = max(degree, st.atoms[i].degrees[v])
			for _, t := range st.atoms[i].terms {
				terms += min(1, t.Exponents[v])
			}
		}
		return degree, terms
	}
	return slices.MinFunc(slices.Collect(variables.all), func(u, v int) int {
		degreeU, termsU := cost(u)
		degreeV, termsV := cost(v)
		return cmp.Or(degreeU-degreeV, termsU-termsV)
	})
}

// projection adds the primes that must keep their signs for the roots of a level neither to meet nor to go to infinity.
func (st *state) projection(level Level, atoms []int) []int {
	r, v := st.ring, level.Variable
	for k, i := range level.Atoms {
		p := st.atoms[i].Poly
		others := []poly.Poly{r.Derivative(p, v)}
		for _, j := range level.Atoms[:k] {
			others = append(others, st.atoms[j].Poly)
		}
		for _, q := range others {
			for _, f := range st.factors(r.Resultant(p, q, v), r.LeadingIn(p, v)).powers {
				if st.inspect(f.Factor).signs(st.inside).strict() {
					continue
				}
				if j, _ := st.nameFactor(f.Factor); !slices.Contains(atoms, j) {
					atoms = append(atoms, j)
				}
			}
		}
	}
	return atoms
}

// inside returns the signs of a variable in an open cell.
func (st *state) inside(v int) Signs {
	if signs := st.signOfVariable(v); signs.onesided() {
		return signs &^ Zero
	}
	return Any
}

// lift returns the cells of some levels above a sample, all absurd. Otherwise it returns none, and a point if it has one.
func (st *state) lift(levels []Level, values []*big.Rat) (cells []Cell, found *point) {
	if len(levels) == 0 {
		return nil, st.pointNear(values)
	}
	r, level := st.ring, levels[0]
	v, polys := level.Variable, make([]poly.Poly, len(level.Atoms))
	var roots []*solve.Number
	for k, i := range level.Atoms {
		polys[k] = st.atoms[i].Poly
		for u, x := range values {
			if x != nil {
				polys[k] = substitute(r, polys[k], u, r.Const(x.Num()), r.Const(x.Denom()))
			}
		}
		roots = append(roots, solve.Roots(r, polys[k], v)...)
	}
	for _, x := range between(roots) {
		if !st.inside(v).Has(SignOf(x.Sign())) {
			continue
		}
		cell, part := Cell{Sample: x}, st.fork()
		for k, i := range level.Atoms {
			part.narrow(i, Zero|SignOf(substitute(r, polys[k], v, r.Const(x.Num()), r.Const(x.Denom())).Constant().Sign()))
		}
		if part.enforceAll(); !part.absurd {
			values[v] = x
			cell.Above, found = part.lift(levels[1:], values)
			if values[v] = nil; cell.Above == nil {
				return nil, found
			}
		}
		cells = append(cells, cell)
	}
	return cells, nil
}

// pointNear returns the point of a cell, moved a little if an inequation fails there; or nil.
func (st *state) pointNear(values []*big.Rat) *point {
	const tries = 8
	near := slices.Clone(values)
	for n := range tries {
		if p := st.pointAt(near); st.meets(p) {
			return p
		}
		for v := range st.inUse().all {
			shift := new(big.Rat).SetFrac(big.NewInt(int64(1+v*v+n)), new(big.Int).Lsh(big.NewInt(1), uint(8+8*n)))
			if near[v] = shift.Add(shift, cmp.Or(values[v], big.NewRat(1, 1))); values[v] == nil && st.inside(v) == Negative {
				near[v].Neg(near[v])
			}
		}
	}
	return nil
}

// between returns a plain fraction in each interval that some different numbers leave, in order.
func between(roots []*solve.Number) (samples []*big.Rat) {
	if len(roots) == 0 {
		return []*big.Rat{new(big.Rat)}
	}
	for bits := 4; ; bits *= 2 {
		intervals := make([][2]*big.Rat, len(roots))
		for i, x := range roots {
			intervals[i][0], intervals[i][1] = x.Interval(bits)
		}
		slices.SortFunc(intervals, func(a, b [2]*big.Rat) int { return a[0].Cmp(b[0]) })
		first, last, two := intervals[0][0], intervals[len(roots)-1][1], big.NewRat(2, 1)
		samples = []*big.Rat{simplest(new(big.Rat).Sub(first, two), first)}
		for i := 1; i < len(roots) && intervals[i-1][1].Cmp(intervals[i][0]) < 0; i++ {
			samples = append(samples, simplest(intervals[i-1][1], intervals[i][0]))
		}
		if len(samples) == len(roots) {
			return append(samples, simplest(last, new(big.Rat).Add(last, two)))
		}
	}
}
