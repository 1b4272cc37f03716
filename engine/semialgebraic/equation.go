package semialgebraic

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
)

// equations returns the primes that are zero, the earliest first, and then the plainest.
func (st *state) equations() (found []int) {
	for i, a := range st.atoms {
		if a.form == prime && a.signs == Zero {
			found = append(found, i)
		}
	}
	slices.SortStableFunc(found, func(i, j int) int {
		p, q := st.atoms[i].polynomial, st.atoms[j].polynomial
		return cmp.Or(st.variables[st.main(p)].rank-st.variables[st.main(q)].rank, p.size()-q.size())
	})
	return found
}

// main returns the latest variable of a polynomial.
func (st *state) main(p *polynomial) int { return st.byRank(p.variables)[0] }

// isRadical reports whether an equation gives the square of its main variable, which is no root yet.
func (st *state) isRadical(p *polynomial) bool {
	v := st.main(p)
	return p.degrees[v] == 2 && !p.odd.has(v) && !st.roots().has(v)
}

// linearIn returns the free variables in which a polynomial is linear, also with its roots written out.
func (st *state) linearIn(p *polynomial) (variables []int) {
	for _, v := range st.byRank(p.variables &^ st.roots() &^ st.underRoots(p)) {
		if p.degrees[v] == 1 {
			variables = append(variables, v)
		}
	}
	return variables
}

// coefficient is [state.known] for that of a power of a variable in an atom.
func (st *state) coefficient(i, v, exponent int) (int, Signs) {
	return st.known(st.ring.Coefficients(st.atoms[i].Poly, v)[exponent])
}

// solveLinear solves an equation for a variable whose coefficient has a known sign.
func (st *state) solveLinear() move {
	for _, i := range st.equations() {
		p := st.atoms[i].polynomial
		if st.isRadical(p) {
			continue
		}
		variables := st.linearIn(p)
		if p.most == 1 && variables == nil && len(p.terms) <= 2 {
			// A root is zero, or a multiple of another variable.
			variables = st.byRank(p.variables)[:1]
		}
		for _, v := range variables {
			if by, signs := st.coefficient(i, v, 1); signs.strict() {
				st.solve(i, v, by, false)
				return rewritten
			} else if v == st.main(p) && signs == NonZero {
				return splitting(by, Positive)
			}
		}
	}
	return move{}
}

// bySign splits an atom until it has one sign.
func (st *state) bySign(i int) move {
	if st.atoms[i].signs&Positive != 0 {
		return splitting(i, Positive)
	}
	return splitting(i, Negative)
}

// withoutLead replaces an equation by its lower terms in a variable, where the coefficient of the highest is zero.
func (st *state) withoutLead(i, v, lead int) move {
	r, p := st.ring, st.atoms[i].polynomial
	power := r.Pow(r.Var(v), p.degrees[v])
	tail := st.name(r.Sub(p.Poly, r.Mul(st.atoms[lead].Poly, power)), raw)
	st.relate(st.times(1, i), st.times(-1, tail), product(r.Neg(power), lead))
	st.enforceAll()
	st.atoms[i].form = stale
	return rewritten
}

// withLead calls next with the coefficient of the highest power of a variable in an atom, once that has a strict sign.
func (st *state) withLead(i, v int, next func(lead int) move) move {
	lead, signs := st.coefficient(i, v, st.atoms[i].degrees[v])
	switch {
	case st.absurd:
		return rewritten
	case signs == Zero:
		return st.withoutLead(i, v, lead)
	case !signs.strict():
		return st.bySign(lead)
	}
	return next(lead)
}

// adjoinRoot makes a root of the main variable of a quadratic equation. One with a linear term is only taken if the
// variable has no sign; otherwise it is better seen as a constraint.
func (st *state) adjoinRoot() move {
	for _, i := range st.equations() {
		p := st.atoms[i].polynomial
		switch v := st.main(p); {
		case st.isRadical(p):
			return st.withLead(i, v, func(lead int) move { return st.adjoin(i, v, lead) })
		case st.roots().has(v) || p.degrees[v] > 2:
		case !st.signOfVariable(v).onesided() || st.completing:
			return st.eliminate(i, v)
		default:
			st.declined = true
		}
	}
	return move{}
}

// eliminate solves an equation for a variable in which it is linear, or completes the square.
func (st *state) eliminate(i, v int) move {
	return st.withLead(i, v, func(lead int) move {
		p := st.atoms[i].polynomial
		if p.degrees[v] == 1 {
			st.solve(i, v, lead, false)
			return rewritten
		}
		if top := st.variables[st.main(p)].rank; st.main(p) != v {
			st.raise(v, top)
		}
		if p.odd.has(v) {
			twice := st.name(st.ring.Scale(st.atoms[lead].Poly, big.NewInt(2)), raw)
			st.relate(st.times(1, twice), st.times(-2, lead))
			st.enforceAll()
			st.replace(v, st.ring.Derivative(p.Poly, v), twice)
		}
		return rewritten
	})
}

// raise puts a variable just after a rank, and with it the roots that it stands under.
func (st *state) raise(v, rank int) {
	for u := range st.variables {
		if st.variables[u].rank > rank {
			st.variables[u].rank += rankStep
		}
	}
	st.variables[v].rank = rank + rankStep
	for _, u := range slices.Backward(st.byRank(st.roots())) {
		if top := st.variables[u].radicand; top.variables != 0 && st.variables[u].rank <= st.variables[st.main(top)].rank {
			st.variables[u].rank = st.variables[st.main(top)].rank + 1
		}
	}
}

// adjoin takes an equation lead·v² = b. It first rescales v, so that the lead is 1 and b has no square of a known sign.
func (st *state) adjoin(i, v, lead int) move {
	r := st.ring
	c := r.Coefficients(st.atoms[i].Poly, v)
	for _, q := range st.factors(r.Mul(c[0], c[2]), c[0], c[2]).powers {
		if q.Exponent < 2 {
			continue
		}
		if j, signs := st.known(q.Factor); !signs.strict() && signs != Zero && !st.absurd {
			return st.bySign(j)
		}
	}
	if u := st.rootIn(c[0], v); u >= 0 && !st.signOfVariable(u).strict() {
		return st.bySign(st.variables[u].atom)
	} else if u >= 0 {
		st.rescale(v, 0, st.variables[u].atom)
		return rewritten
	}
	square := st.squareIn(r.Neg(c[0]))
	leadSquare := st.squareIn(c[2])
	if st.absurd {
		return rewritten
	}
	if square != 0 || !c[2].IsConstant() || c[2].Constant().CmpAbs(big.NewInt(1)) != 0 {
		// With lead = s²·t, the new variable is s·t·v over the square root of the square in b.
		scale, _ := r.Div(c[2], st.atoms[leadSquare].Poly)
		by, _ := st.known(r.Scale(scale, big.NewInt(st.atoms[lead].signs.side()*st.atoms[leadSquare].signs.side())))
		if !st.atoms[by].signs.strict() {
			return st.bySign(by)
		}
		st.rescale(v, by, square)
		return rewritten
	}
	st.makeRoot(v, r.Mul(r.Neg(c[0]), c[2]), i)
	return rewritten
}

// rootIn returns a root before a variable, whose radicand is one of several factors of a polynomial; or -1.
func (st *state) rootIn(p poly.Poly, v int) int {
	powers := st.factors(p).powers
	for u := range st.roots().all {
		x := st.variables[u]
		if len(powers) > 1 && x.rank < st.variables[v].rank && st.signOfVariable(u) != Zero &&
			slices.ContainsFunc(powers, func(q factor.Power) bool { return q.Exponent == 1 && q.Factor.Equal(x.radicand.Poly) }) {
			return u
		}
	}
	return -1
}

// squareIn returns an atom with a strict sign whose square divides a polynomial, as large as is known; it may be atom 0.
func (st *state) squareIn(p poly.Poly) int {
	r, f := st.ring, st.factors(p)
	root := r.Const(largestSquareRoot(f.content))
	for _, q := range f.powers {
		if q.Exponent < 2 {
			continue
		}
		if _, signs := st.known(q.Factor); signs.strict() {
			root = r.Mul(root, r.Pow(r.Scale(q.Factor, big.NewInt(signs.side())), q.Exponent/2))
		}
	}
	if i, signs := st.known(root); signs.strict() {
		return i
	}
	return 0
}

// largestSquareRoot returns a number whose square divides n: the largest one, if n has small primes only.
func largestSquareRoot(n *big.Int) *big.Int {
	const smallPrimes = 200
	rest, root := new(big.Int).Abs(n), big.NewInt(1)
	for p := int64(2); p < smallPrimes && rest.Cmp(big.NewInt(p*p)) >= 0; p++ {
		for square := big.NewInt(p * p); new(big.Int).Rem(rest, square).Sign() == 0; {
			rest.Quo(rest, square)
			root.Mul(root, big.NewInt(p))
		}
	}
	return root
}

// rescale puts up·v / down for a variable v, where those atoms have strict signs.
func (st *state) rescale(v, up, down int) {
	r := st.ring
	_, equation := st.define(r.Mul(st.atoms[up].Poly, r.Var(v)), down, st.variables[v].rank)
	negated := st.name(r.Neg(st.atoms[up].Poly), raw)
	st.relate(st.times(1, up), st.times(1, negated))
	st.enforceAll()
	st.solve(equation, v, negated, false)
}

// makeRoot gives a variable its radicand. The atom is the equation, or its opposite.
func (st *state) makeRoot(v int, radicand poly.Poly, zero int) {
	r := st.ring
	p := r.Sub(r.Pow(r.Var(v), 2), radicand)
	equation := zero
	if !p.Equal(st.atoms[zero].Poly) {
		st.note(Step{Rule: Name, Poly: p})
		equation = st.add(p, defining, Any)
		st.relate(st.times(1, zero), st.times(1, equation))
		st.atoms[zero].form = stale
	}
	st.atoms[equation].form = defining
	st.variables[v].equation, st.variables[v].radicand = equation, st.inspect(radicand)
	for i := range st.atoms {
		if a := &st.atoms[i]; a.form == prime && a.degrees[v] > 1 {
			a.form = raw
		}
	}
	st.relateRoot(v)
	st.equateRoots(v)
}

// relateRoot ties the signs of a root to those of its radicand.
func (st *state) relateRoot(v int) {
	x := st.variables[v]
	st.relate(st.times(1, x.atom, x.atom), st.times(-1, st.name(x.radicand.Poly, raw)), st.times(-1, x.equation))
}

// equateRoots makes the later of two roots with one radicand a mere equation between their squares.
func (st *state) equateRoots(v int) {
	for u := range st.roots().all {
		if u == v || !st.variables[u].radicand.Equal(st.variables[v].radicand.Poly) {
			continue
		}
		if st.variables[u].rank > st.variables[v].rank {
			u, v = v, u
		}
		early, late := st.variables[u].equation, st.variables[v].equation
		p := st.ring.Sub(st.atoms[late].Poly, st.atoms[early].Poly)
		difference := st.name(p, raw)
		st.relate(st.times(1, difference), st.times(-1, late), st.times(1, early))
		st.enforceAll()
		st.atoms[late].form, st.variables[v].equation, st.variables[v].radicand = stale, 0, nil
		return
	}
}

// trade makes two roots free variables, and a root of one variable in their radicands, if the difference of these is
// linear in another: a point is then given by its distances from two others. That leaves one root fewer.
func (st *state) trade() move {
	roots := st.byRank(st.roots())
	slices.Reverse(roots)
	for j, b := range roots {
		for _, a := range roots[:j] {
			if st.tradesMade < st.trades && st.tradePair(a, b) {
				return st.countTrade()
			}
		}
	}
	for _, y := range roots {
		if st.tradesMade > 0 && st.tradesMade < st.trades && st.exchange(y) {
			return st.countTrade()
		}
	}
	return move{}
}

func (st *state) countTrade() move {
	st.tradesMade++
	st.traded, st.retraded = true, st.retraded || st.tradesMade > 1
	return rewritten
}

// exchange makes a root free, and a root of a variable whose square is a term of its radicand, if no other equation or
// inequality has an odd power of that. So the three medians of a triangle can take the place of its sides.
func (st *state) exchange(y int) bool {
	x := st.variables[y]
	var odd set
	for _, i := range st.constraints() {
		if a := &st.atoms[i]; a.signs.onesided() && !a.implied.onesided() {
			odd |= a.odd
		}
	}
	if !odd.has(y) || x.radicand.variables&st.roots() != 0 {
		return false
	}
	for v := range (x.radicand.variables &^ x.radicand.odd &^ odd &^ st.below(st.radicands(y))).all {
		if x.radicand.degrees[v] == 2 && st.ring.LeadingIn(x.radicand.Poly, v).IsConstant() && st.signOfVariable(v).onesided() {
			st.atoms[x.equation].form, st.variables[y] = raw, variable{atom: x.atom, rank: st.variables[v].rank}
			st.raise(v, x.rank)
			return true
		}
	}
	return false
}

// radicands returns the variables under the roots that some inequality has, other than one.
func (st *state) radicands(other int) (under set) {
	for v := range (st.variablesOf(st.inequalities()) & st.roots() &^ (1 << other)).all {
		under |= st.variables[v].radicand.variables
	}
	return under
}

func (st *state) tradePair(a, b int) bool {
	r, first, second := st.ring, st.variables[a], st.variables[b]
	p, q := first.radicand, second.radicand
	if p.variables == 0 || q.variables == 0 || (p.variables|q.variables)&st.roots() != 0 || p.most > 2 || q.most > 2 {
		return false
	}
	y := st.main(p)
	if y != st.main(q) || p.degrees[y] != 2 || q.degrees[y] != 2 {
		return false
	}
	leadP, leadQ := r.LeadingIn(p.Poly, y), r.LeadingIn(q.Poly, y)
	gap := st.inspect(r.Sub(r.Mul(leadQ, st.atoms[first.equation].Poly), r.Mul(leadP, st.atoms[second.equation].Poly)))
	if gap.degrees[y] > 0 {
		return false
	}
	for _, x := range st.byRank(gap.variables &^ st.roots()) {
		if gap.degrees[x] != 1 {
			continue
		}
		by, signs := st.known(r.Coefficients(gap.Poly, x)[1])
		if signs == NonZero || !signs.strict() || st.absurd {
			continue
		}
		zero := st.name(gap.Poly, composite)
		st.relate(st.times(1, zero), product(r.Neg(leadQ), first.equation), product(leadP, second.equation))
		st.enforceAll()
		st.atoms[second.equation].form, st.atoms[first.equation].form = stale, raw
		st.variables[a] = variable{atom: first.atom, rank: min(st.variables[x].rank, st.variables[y].rank-2)}
		st.variables[b] = variable{atom: second.atom, rank: st.variables[y].rank - 1}
		st.solve(zero, x, by, false)
		return true
	}
	return false
}

// retireRoot drops a root that no constraint has. Its radicand keeps the signs that the root gave it.
func (st *state) retireRoot() move {
	marks, _ := st.needed()
	for v := range st.roots().all {
		x, used := st.variables[v], false
		for i, a := range st.atoms {
			used = used || marks[i] && a.variables.has(v) && i != x.atom && i != x.equation
		}
		if used || st.isFactorOfOpenProduct(x.atom) {
			continue
		}
		st.remember(change{kind: dropped, variable: v, num: x.radicand.Poly, negative: st.atoms[x.atom].signs&Positive == 0})
		st.variables[v] = variable{}
		for i := range st.atoms {
			if st.atoms[i].variables.has(v) {
				st.atoms[i].form = stale
			}
		}
		return rewritten
	}
	return move{}
}

func (st *state) isFactorOfOpenProduct(i int) bool {
	_, relations := st.needed()
	return !st.atoms[i].signs.strict() && slices.ContainsFunc(relations, func(r *relation) bool {
		return slices.ContainsFunc(r.terms[1].powers, func(p Power) bool { return p.Atom == i })
	})
}

// reduceEquation replaces one of two equations by its pseudo-remainder by the other, in a variable of both.
func (st *state) reduceEquation() move {
	equations := st.equations()
	for _, v := range st.byRank(st.occurring()) {
		having := slices.DeleteFunc(slices.Clone(equations), func(i int) bool { return st.main(st.atoms[i].polynomial) != v })
		if len(having) < 2 {
			continue
		}
		slices.SortStableFunc(having, func(i, j int) int { return st.atoms[i].degrees[v] - st.atoms[j].degrees[v] })
		low, high := having[0], having[1]
		return st.withLead(low, v, func(lead int) move {
			r, p, q := st.ring, st.atoms[high].polynomial, st.atoms[low].polynomial
			remainder := r.PseudoRemainder(p.Poly, q.Poly, v)
			scale := r.Pow(st.atoms[lead].Poly, p.degrees[v]-q.degrees[v]+1)
			quotient, _ := r.Div(r.Sub(r.Mul(scale, p.Poly), remainder), q.Poly)
			st.relate(st.times(1, st.name(remainder, raw)), product(r.Neg(scale), high), product(quotient, low))
			st.enforceAll()
			st.atoms[high].form = stale
			return rewritten
		})
	}
	return move{}
}
