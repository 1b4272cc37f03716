package semialgebraic

import "slices"

// rationalize makes a root free by solving its equation for a variable: one that is all of its radicand or, if it is the last
// root, one that has a constant coefficient there.
func (st *state) rationalize() move {
	for v := range st.roots().all {
		x := st.variables[v]
		linear := slices.DeleteFunc(st.linearIn(x.radicand), func(u int) bool {
			return !st.ring.LeadingIn(x.radicand.Poly, u).IsConstant()
		})
		if len(linear) == 0 || x.radicand.Len() != 1 && (st.roots().count() > 1 || !st.mayBend()) {
			continue
		}
		u := linear[0]
		by, _ := st.coefficient(x.equation, u, 1)
		st.variables[v] = variable{atom: x.atom, rank: st.variables[u].rank}
		st.solve(x.equation, u, by, false)
		return rewritten
	}
	return move{}
}

// removeRoot decides a case after it has taken the last root out of a constraint. Each sign that this needs and that no
// sample contradicts is a lemma, which is proved without that constraint.
func (st *state) removeRoot(i int) outcome {
	m := st.unroot(i)
	if m.choice == nil || st.absurd {
		return st.decide()
	}
	return st.split(*m.choice, func(part *state) outcome {
		if part.seemsEmpty(m.choice.atom, i) {
			lemma := part.fork()
			lemma.atoms[i].form = stale
			if o := lemma.decide(); o.refuted() || o.point != nil && o.point.backTo(part.trail) && part.meets(o.point) {
				return o
			}
		}
		return part.removeRoot(i)
	})
}

// seemsEmpty reports whether no sample gives an atom its signs, and meets the inequalities but one.
func (st *state) seemsEmpty(atom, without int) bool {
	p := st.probe()
	others := append(slices.DeleteFunc(st.inequalities(), func(i int) bool { return i == without }), atom)
	return st.isEquation(atom) || !slices.ContainsFunc(p.samples(), func(at []float64) bool { return p.leastSlack(others, at) > 0 })
}

// unroot replaces a constraint f = p + q·y, where y is its last root, by the signs of p, q and the norm f·(p - q·y).
func (st *state) unroot(i int) move {
	r, f := st.ring, st.atoms[i]
	v := st.byRank(f.variables & st.roots())[0]
	root := st.variables[v]
	if !st.signOfVariable(v).onesided() {
		return splitting(root.atom, NonNegative)
	}
	c := r.Coefficients(f.Poly, v)
	p, _ := st.known(c[0])
	q, _ := st.known(c[1])
	st.relate(st.times(1, i), st.times(-1, p), st.times(-1, q, root.atom))
	st.propagate()
	if st.absurd {
		return rewritten
	}
	plain, rooted := st.atoms[p].signs, st.atoms[q].signs.Times(st.signOfVariable(v))
	switch sum := plain.plus(rooted); {
	case sum.Within(f.signs):
	case !rooted.onesided():
		return st.byUsualSign(q)
	case !plain.onesided():
		return st.byUsualSign(p)
	case sum != Any && !st.atoms[q].signs.strict() && rooted != Zero:
		return splitting(q, NonZero)
	case sum != Any && rooted != Zero:
		return splitting(root.atom, NonZero)
	case sum != Any:
		return splitting(p, NonZero)
	default:
		st.takeNorm(i, p, q, v)
	}
	st.atoms[i].form = stale
	return rewritten
}

// byUsualSign splits an atom so that its zeros go with the sign that most samples give it.
func (st *state) byUsualSign(i int) move {
	p, balance := st.probe(), 0
	for _, at := range p.samples() {
		if p.margin(st.atoms[i].polynomial, at) < 0 {
			balance--
		} else {
			balance++
		}
	}
	if balance < 0 {
		return splitting(i, NonPositive)
	}
	return splitting(i, NonNegative)
}

// takeNorm names the norm of an atom f = p + q·y, whose terms have opposite signs. It has the sign of f or the opposite.
func (st *state) takeNorm(f, p, q, v int) {
	r, root := st.ring, st.variables[v]
	plain, cofactor := st.atoms[p].Poly, st.atoms[q].Poly
	conjugate := st.name(r.Sub(plain, r.Mul(cofactor, r.Var(v))), composite)
	st.relate(st.times(1, conjugate), st.times(-1, p), st.times(1, q, root.atom))
	st.relate(st.times(1, conjugate), st.times(1, f), st.times(-2, p))
	st.relate(st.times(1, conjugate), st.times(-1, f), st.times(2, q, root.atom))
	square := r.Mul(cofactor, cofactor)
	reduced, multiples := st.reduce(r.Sub(r.Mul(plain, plain), r.Mul(square, root.radicand.Poly)))
	norm := st.name(reduced, raw)
	st.relate(append(multiples, st.times(1, f, conjugate), st.times(-1, norm), product(square, root.equation))...)
	st.propagate()
	st.atoms[conjugate].implied = st.atoms[conjugate].signs
}

// absorb takes a root out of all polynomials, by putting multiples of it for free variables that can change their signs with
// it. So the ordinates of points become multiples of the height of a triangle.
func (st *state) absorb() move {
	marks, _ := st.needed()
	for _, y := range st.byRank(st.roots() & st.occurring()) {
		var gaps []set
		for i, a := range st.atoms {
			for _, t := range a.patterns {
				if gap := t.odd ^ a.patterns[0].odd; marks[i] && gap != 0 && !slices.Contains(gaps, gap) {
					gaps = append(gaps, gap)
				}
			}
		}
		partners := evenWith(gaps, y, st.inUse()&^st.roots()&^st.underRoots(st.atoms[st.variables[y].atom].polynomial))
		switch signs := st.signOfVariable(y); {
		case partners == 0 || signs == Zero:
			continue
		case !signs.strict():
			return st.bySign(st.variables[y].atom)
		}
		for v := range partners.all {
			if !st.absurd {
				st.rescale(v, 0, st.variables[y].atom)
			}
		}
		return rewritten
	}
	return move{}
}

// evenWith returns some of the allowed variables that, with y, meet each of some sets in an even number; or none.
func evenWith(sets []set, y int, allowed set) (chosen set) {
	var rows []set
	for _, row := range sets {
		row &= allowed | 1<<y
		for _, pivot := range rows {
			if own := pivot & allowed; row&own&-own != 0 {
				row ^= pivot
			}
		}
		if row == 1<<y {
			return 0
		} else if row != 0 {
			rows = append(rows, row)
		}
	}
	for _, row := range slices.Backward(rows) {
		if own := row & allowed; (row&(chosen|1<<y)).count()%2 != 0 {
			chosen |= own & -own
		}
	}
	return chosen
}
