package semialgebraic

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
)

// negate replaces a free variable that is not positive by its opposite.
func (st *state) negate() move {
	for v := range (st.occurring() &^ st.roots()).all {
		if st.signOfVariable(v).Within(NonPositive) {
			st.replace(v, st.ring.Neg(st.ring.Var(v)), st.name(st.ring.Int(-1), composite))
			return rewritten
		}
	}
	return move{}
}

// upward returns the polynomial of an atom or its opposite, whichever is not negative.
func (st *state) upward(i int) poly.Poly {
	return st.ring.Scale(st.atoms[i].Poly, big.NewInt(st.atoms[i].signs.side()))
}

// inequalities returns the constraints that keep a prime on one side of zero.
func (st *state) inequalities() []int {
	return slices.DeleteFunc(st.constraints(), func(i int) bool {
		a := &st.atoms[i]
		return a.form != prime || !a.signs.onesided() || a.signs == Zero || a.implied.onesided()
	})
}

// maxForms bounds the linear inequalities among which a basis is looked for.
const maxForms = 10

// rebase takes some linear inequalities as the variables, if all others then have positive coefficients: they bound a
// simplex, as those of the sides of a triangle do.
func (st *state) rebase() move {
	var forms []poly.Poly
	var variables set
	affine := false
	for _, i := range st.inequalities() {
		if a := &st.atoms[i]; a.most == 1 && a.variables&st.roots() == 0 && (variables == 0 || a.variables&variables != 0) {
			forms, variables, affine = append(forms, st.upward(i)), variables|a.variables, affine || a.least == 0
		}
	}
	if len(forms) < 2 {
		return move{}
	}
	for v := range variables.all {
		if st.signOfVariable(v).onesided() {
			forms = append(forms, st.ring.Var(v))
		}
	}
	if affine {
		forms = append(forms, st.ring.Int(1))
	}
	basis := st.simplex(forms, variables, affine)
	if basis == nil {
		return move{}
	}
	if affine && !slices.ContainsFunc(basis, poly.Poly.IsConstant) {
		if st.inUse().count()+2 > len(st.variables) {
			return move{}
		}
		st.homogenize()
		return rewritten
	}
	kept := set(0)
	for _, p := range basis {
		if q := st.inspect(p); q.isVariable() {
			kept |= q.variables
		}
	}
	for k, p := range basis {
		q := st.inspect(p)
		if q.isVariable() && kept&q.variables != 0 || p.IsConstant() || st.absurd {
			continue
		}
		v, w := st.byRank(q.variables &^ kept)[0], st.spare()
		c := st.ring.Coefficients(p, v)
		st.replace(v, p, st.name(c[1], composite))
		kept |= 1 << w
		for j := k + 1; j < len(basis); j++ {
			side := big.NewInt(int64(c[1].Constant().Sign()))
			num, den := st.ring.Scale(st.ring.Sub(st.ring.Var(w), c[0]), side), st.ring.Scale(c[1], side)
			basis[j] = withoutContent(st.ring, substitute(st.ring, basis[j], v, num, den))
		}
	}
	return rewritten
}

// simplex returns as many linear forms as they have coordinates, of which the others are sums with positive
// coefficients; or nil.
func (st *state) simplex(forms []poly.Poly, variables set, affine bool) []poly.Poly {
	if len(forms) > maxForms {
		return nil
	}
	coordinates := slices.Collect(variables.all)
	dimension := len(coordinates)
	if affine {
		dimension++
	}
	columns := make([][]*big.Rat, len(forms))
	for j, p := range forms {
		for _, v := range coordinates {
			columns[j] = append(columns[j], new(big.Rat).SetInt(st.ring.Derivative(p, v).Constant()))
		}
		columns[j] = append(columns[j], new(big.Rat).SetInt(p.Constant()))[:dimension]
	}
	for chosen := range set(1) << len(forms) {
		if chosen.count() != dimension {
			continue
		}
		st.meter.Tick(40 * dimension * dimension * len(forms))
		if spansPositively(columns, chosen) {
			var basis []poly.Poly
			for j := range chosen.all {
				basis = append(basis, forms[j])
			}
			return basis
		}
	}
	return nil
}

// spansPositively reports whether the chosen columns are a basis in which none has a negative coordinate.
func spansPositively(columns [][]*big.Rat, chosen set) bool {
	rows := make([][]*big.Rat, len(columns[0]))
	for i := range rows {
		for _, column := range columns {
			rows[i] = append(rows[i], new(big.Rat).Set(column[i]))
		}
	}
	done := 0
	for j := range chosen.all {
		k := slices.IndexFunc(rows[done:], func(row []*big.Rat) bool { return row[j].Sign() != 0 })
		if k < 0 {
			return false
		}
		rows[done], rows[done+k] = rows[done+k], rows[done]
		pivot, inverse := rows[done], new(big.Rat).Inv(rows[done][j])
		for _, x := range pivot {
			x.Mul(x, inverse)
		}
		for i, row := range rows {
			multiple := new(big.Rat).Set(row[j])
			for l := range row {
				if i != done {
					row[l].Sub(row[l], new(big.Rat).Mul(multiple, pivot[l]))
				}
			}
		}
		done++
	}
	return !slices.ContainsFunc(slices.Concat(rows...), func(x *big.Rat) bool { return x.Sign() < 0 })
}

// squares takes the square of a free variable as a new one, if only even powers of it occur.
func (st *state) squares() move {
	marks, _ := st.needed()
	var odd set
	for i, a := range st.atoms {
		if marks[i] && !a.isVariable() {
			odd |= a.odd
		}
	}
	for _, v := range st.byRank(st.occurring() &^ odd &^ st.roots()) {
		if st.spare() < 0 || st.isFactorOfOpenProduct(st.variables[v].atom) {
			continue
		}
		w, equation := st.define(st.ring.Pow(st.ring.Var(v), 2), 0, st.variables[v].rank)
		st.variables[v].rank++
		for u := range st.roots().all {
			if x := st.variables[u]; x.radicand.variables.has(v) {
				st.atoms[x.equation].form, st.variables[u].equation, st.variables[u].radicand = raw, 0, nil
			}
		}
		st.makeRoot(v, st.ring.Var(w), equation)
		return rewritten
	}
	return move{}
}

// straighten makes a variable of an inequality that is linear in its latest free variable. It leaves a variable that has a
// sign alone if an inequality of that size bends round it, for then the two say more as they are.
func (st *state) straighten() move {
	inequalities := st.inequalities()
	if m := st.signVariable(inequalities); m.changed {
		return m
	}
	for _, v := range st.byRank(st.occurring() &^ st.roots()) {
		best, bent := -1, -1
		for _, i := range inequalities {
			a := &st.atoms[i]
			free := st.below(a.variables) &^ st.roots()
			switch {
			case !free.has(v):
			case slices.Contains(st.linearIn(a.polynomial), v) && st.byRank(free)[0] == v:
				if best < 0 || a.size() < st.atoms[best].size() {
					best = i
				}
			case a.variables&st.roots() == 0 && (bent < 0 || a.Len() < st.atoms[bent].Len()):
				bent = i
			}
		}
		if best < 0 || st.atoms[best].Len() > smallTerms {
			continue
		}
		if bent >= 0 && st.signOfVariable(v).onesided() && st.atoms[bent].Len() <= st.atoms[best].Len()+1 {
			continue
		}
		if linear := st.atoms[best].most == 1 && !st.signOfVariable(v).onesided(); linear || st.mayBend() {
			return st.bound(best, v)
		}
	}
	return move{}
}

// signVariable puts an inequality for a variable that has no sign, if it is linear in that and in all later ones, and its slope
// has an evident sign.
func (st *state) signVariable(inequalities []int) move {
	slices.SortStableFunc(inequalities, func(i, j int) int { return st.atoms[i].size() - st.atoms[j].size() })
	for _, i := range inequalities {
		a := st.atoms[i]
		for _, v := range st.byRank(a.variables &^ st.roots()) {
			if a.Len() > smallTerms || !slices.Contains(st.linearIn(a.polynomial), v) {
				break
			}
			slope := st.ring.LeadingIn(st.upward(i), v)
			if !st.signOfVariable(v).onesided() && st.inspect(slope).signs(st.signOfVariable).strict() && (a.most == 1 || st.mayBend()) {
				return st.bound(i, v)
			}
		}
	}
	return move{}
}

// bound turns an inequality f = slope·v + rest into the sign of a new variable: f itself or, where it bounds a positive v
// from above, v / f.
func (st *state) bound(i, v int) move {
	r, f := st.ring, st.upward(i)
	c := r.Coefficients(f, v)
	side := st.atoms[i].signs.side()
	slope, slopeSigns := st.known(c[1])
	switch {
	case st.absurd:
		return rewritten
	case slopeSigns == Zero:
		lead, _ := st.coefficient(i, v, 1)
		return st.withoutLead(i, v, lead)
	case !st.signOfVariable(v).onesided() && !slopeSigns.strict():
		return st.bySign(slope)
	case !st.signOfVariable(v).onesided():
		st.replace(v, f, slope)
		return rewritten
	case slopeSigns&Positive != 0 && slopeSigns != Positive:
		return splitting(slope, Positive)
	}
	rest, _ := st.known(c[0])
	st.relate(st.times(side, i), st.times(-1, slope, st.variables[v].atom), st.times(-1, rest))
	st.propagate()
	restSigns := st.atoms[rest].signs
	switch {
	case st.absurd:
	case slopeSigns != Positive && !st.atoms[i].signs.strict():
		return splitting(i, NonZero)
	case slopeSigns != Positive:
		st.invert(i, v, slope)
	case restSigns == Positive || restSigns.Within(NonNegative) && (st.signOfVariable(v) == Positive || !st.atoms[i].signs.strict()):
		st.atoms[i].implied = st.atoms[i].signs
	case restSigns.Within(NonPositive):
		st.replace(v, f, slope)
	default:
		return splitting(rest, Positive)
	}
	return rewritten
}

// invert puts t = v / f for v, where f = slope·v + rest is the positive side of an atom and the slope is not positive.
func (st *state) invert(i, v, slope int) {
	r := st.ring
	positive := st.name(st.upward(i), composite)
	if positive != i {
		st.relate(st.times(1, positive), st.times(1, i))
		st.enforceAll()
	}
	t, equation := st.define(r.Var(v), positive, st.variables[v].rank)
	ratio := st.variables[t].atom
	st.relate(st.times(1, equation), st.times(-1, positive, ratio), st.times(1, st.variables[v].atom))
	by := st.name(r.Coefficients(st.atoms[equation].Poly, v)[1], composite)
	st.relate(st.times(1, by), st.times(-1, slope, ratio), st.times(1))
	st.enforceAll()
	st.solve(equation, v, by, false)
}

// mayBend reports whether a case may make a change of variables that is not linear, and counts it. They are limited, as one
// can undo another.
func (st *state) mayBend() bool {
	st.bent = true
	st.bends++
	return !st.plain && st.bends <= 4*len(st.variables)
}
