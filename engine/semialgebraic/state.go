package semialgebraic

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
)

// state is one case of the search.
type state struct {
	*search
	atoms     []atom
	relations []*relation
	variables []variable
	absurd    bool
	clash     clash
	// trail leads back to the first variables, and last is the step that the next one follows.
	trail *change
	last  *Step
	// moves, tradesMade and bends count what has been done on the way here.
	moves, tradesMade, bends int
}

// atom is a number of which some signs are known.
type atom struct {
	*polynomial
	form  form
	signs Signs
	// implied are the signs that follow from other atoms. Only if signs are fewer is the atom a constraint.
	implied Signs
	// examined tells that the longer arguments for its sign have been tried.
	examined bool
	// hints are some of its factors.
	hints []poly.Poly
}

// form is what is known of the polynomial of an atom.
type form uint8

const (
	// stale polynomials are in earlier variables, or have been given up.
	stale form = iota
	// raw ones have yet to be factored.
	raw
	// composite ones are related to their factors.
	composite
	// prime ones are irreducible, and reduced by the roots.
	prime
	// defining ones are the equations of roots.
	defining
)

// variable is one of the ring. It is not in use if its atom is 0.
type variable struct {
	atom int
	// rank is greater for a variable that is found from others.
	rank int
	// A root has an equation, which is the atom variable² - radicand.
	equation int
	radicand *polynomial
}

// rankStep leaves room for ranks in between.
const rankStep = 1 << 8

// relation says that some terms add up to zero. In a factorization, the first is the whole and the second its factors.
type relation struct {
	terms         []term
	products      []Product
	factorization bool
}

// term is a cofactor, of which only the signs matter, times powers of atoms.
type term struct {
	signs  Signs
	powers []Power
}

func (s *search) begin(first *Step, constraints []Constraint, variables int) *state {
	st := &state{search: s, variables: make([]variable, s.ring.Variables()), last: first}
	st.atoms = []atom{{polynomial: s.inspect(s.ring.Int(1)), form: composite, signs: Positive, implied: Positive}}
	for _, c := range constraints {
		st.atoms = append(st.atoms, atom{polynomial: s.inspect(c.Poly), form: raw, signs: c.Signs, implied: Any, hints: c.Factors})
	}
	for v := range variables {
		st.open(v, (variables-v)*rankStep)
	}
	return st
}

func (st *state) fork() *state {
	other := *st
	st.meter.Tick(2 * len(st.atoms))
	other.atoms, other.variables, other.relations = slices.Clone(st.atoms), slices.Clone(st.variables), slices.Clip(st.relations)
	return &other
}

// note adds a step. It takes the place of any that a fork has added and given up.
func (st *state) note(step Step) *Step {
	st.last.Next, st.last = &step, &step
	return st.last
}

// add makes an atom of a polynomial that the last step has brought in.
func (st *state) add(p poly.Poly, f form, signs Signs) int {
	st.atoms = append(st.atoms, atom{polynomial: st.inspect(p), form: f, signs: signs, implied: Any})
	return len(st.atoms) - 1
}

// open takes a variable into use.
func (st *state) open(v, rank int) {
	st.note(Step{Rule: Name, Poly: st.ring.Var(v)})
	st.variables[v] = variable{atom: st.add(st.ring.Var(v), prime, Any), rank: rank}
}

// find returns an atom with a polynomial, other than a given one; or -1.
func (st *state) find(p poly.Poly, other int) int {
	st.meter.Tick(len(st.atoms))
	found := -1
	for i, a := range st.atoms {
		if a.form != stale && i != other && a.Equal(p) && (found < 0 || st.atoms[found].form != prime) {
			found = i
		}
	}
	return found
}

// name returns the atom of a polynomial, which has that form if it is new.
func (st *state) name(p poly.Poly, f form) int {
	if i := st.find(p, -1); i >= 0 {
		return i
	}
	st.note(Step{Rule: Name, Poly: p})
	i := st.add(p, f, Any)
	st.read(i)
	return i
}

// known returns the atom of a polynomial, with the signs that its factors are known to give it.
func (st *state) known(p poly.Poly) (int, Signs) {
	i := st.name(p, raw)
	if !st.atoms[i].signs.strict() {
		st.factor(i)
		st.propagate()
	}
	return i, st.atoms[i].signs
}

func (st *state) signOfVariable(v int) Signs { return st.atoms[st.variables[v].atom].signs }

func (st *state) narrow(i int, signs Signs) bool {
	a := &st.atoms[i]
	before := a.signs
	a.signs &= signs
	if a.signs == 0 && !st.absurd {
		st.absurd, st.clash = true, clash{atom: i, needs: before}
	}
	return a.signs != before
}

// read narrows the signs of an atom by its terms, and reports whether they became fewer.
func (st *state) read(i int) bool {
	a := &st.atoms[i]
	if a.isVariable() && a.form == prime || a.form == defining {
		return false
	}
	evident := a.polynomial.signs(st.signOfVariable)
	a.implied &= evident
	if a.signs.Within(evident) {
		return false
	}
	st.note(Step{Rule: Read, Atom: i})
	return st.narrow(i, evident)
}

func product(cofactor poly.Poly, atoms ...int) Product {
	p := Product{Cofactor: cofactor}
	for _, a := range atoms {
		if i := slices.IndexFunc(p.Powers, func(q Power) bool { return q.Atom == a }); i >= 0 {
			p.Powers[i].Exponent++
		} else {
			p.Powers = append(p.Powers, Power{a, 1})
		}
	}
	return p
}

// times returns a constant times some atoms.
func (st *state) times(c int64, atoms ...int) Product { return product(st.ring.Int(c), atoms...) }

// relate notes that some products add up to zero.
func (st *state) relate(products ...Product) *relation {
	st.note(Step{Rule: Relate, Terms: products})
	r := &relation{products: products}
	for _, p := range products {
		signs := Any
		switch {
		case p.Cofactor.IsConstant():
			signs = SignOf(p.Cofactor.Constant().Sign())
		case !slices.ContainsFunc(p.Powers, func(q Power) bool { return st.atoms[q.Atom].signs == Zero }):
			signs = st.inspect(p.Cofactor).signs(st.signOfVariable)
		}
		r.terms = append(r.terms, term{signs, p.Powers})
	}
	st.relations = append(st.relations, r)
	return r
}

// signsOf returns those of a term without one of its powers, or with -1 of all.
func (st *state) signsOf(t term, without int) Signs {
	signs := t.signs
	for i, p := range t.powers {
		if i != without {
			signs = signs.Times(st.atoms[p.Atom].signs.power(p.Exponent))
		}
	}
	return signs
}

// propagate narrows signs by terms and by relations, until nothing changes.
func (st *state) propagate() {
	for changed := true; changed && !st.absurd; {
		changed = st.enforceAll()
		st.meter.Tick(len(st.atoms))
		for i := range st.atoms {
			if !st.absurd && st.atoms[i].form != stale && st.read(i) {
				changed = true
			}
		}
	}
}

// enforceAll is propagate by relations only. It reports whether any sign was ruled out.
func (st *state) enforceAll() (narrowed bool) {
	for changed := true; changed && !st.absurd; narrowed = narrowed || changed {
		changed = false
		st.meter.Tick(8 * len(st.relations))
		for _, r := range st.relations {
			changed = st.enforce(r) || changed
		}
	}
	return narrowed
}

// enforce rules out the signs of atoms with which a relation cannot hold.
func (st *state) enforce(r *relation) (changed bool) {
	for k, t := range r.terms {
		others := Zero
		for j, u := range r.terms {
			if j != k {
				others = others.plus(st.signsOf(u, -1))
			}
		}
		allowed := others.Opposite()
		if allowed == Any {
			continue
		}
		if st.signsOf(t, -1)&allowed == 0 {
			return st.fail(r)
		}
		for i, p := range t.powers {
			rest := st.signsOf(t, i)
			for _, s := range [...]Signs{Negative, Zero, Positive} {
				if rest.Times(s.power(p.Exponent))&allowed == 0 {
					changed = st.narrow(p.Atom, ^s) || changed
				}
			}
		}
	}
	return changed
}

// fail makes a case absurd by a relation that cannot hold.
func (st *state) fail(r *relation) (changed bool) {
	if whole := r.terms[0].powers; !st.absurd && r.factorization {
		needs := st.atoms[whole[0].Atom].signs.Times(r.terms[1].signs).Opposite()
		st.absurd, st.clash = true, clash{needs: needs, factors: r.terms[1].powers}
	} else if !st.absurd {
		st.absurd, st.clash = true, clash{factors: []Power{}, sum: r.products}
	}
	return st.narrow(0, 0)
}

// isOpen reports whether a relation is a factorization whose whole says more than the factors do.
func (st *state) isOpen(r *relation) bool {
	if !r.factorization {
		return false
	}
	whole := st.atoms[r.terms[0].powers[0].Atom]
	return !whole.implied.Within(whole.signs) && !st.signsOf(r.terms[1], -1).Opposite().Within(whole.signs)
}

// isConstraint reports whether an atom that stands for itself says more than the others do.
func (st *state) isConstraint(i int) bool {
	a := &st.atoms[i]
	return (a.form == raw || a.form == prime) && !a.implied.Within(a.signs)
}

// constraints returns those that are no variables.
func (st *state) constraints() (found []int) {
	for i, a := range st.atoms {
		if st.isConstraint(i) && (a.form == raw || !a.isVariable()) {
			found = append(found, i)
		}
	}
	return found
}

// needed marks the atoms that say what the case is: the constraints, the factors of open products, the variables and the
// equations of roots. It also returns the factorizations that tie them together.
func (st *state) needed() (marks []bool, relations []*relation) {
	marks = make([]bool, len(st.atoms))
	for i, a := range st.atoms {
		marks[i] = st.isConstraint(i) || a.form == defining || i == 0
	}
	for _, v := range st.variables {
		marks[v.atom] = true
	}
	factor := make([]bool, len(st.atoms))
	for _, r := range st.relations {
		if r.factorization && (factor[r.terms[0].powers[0].Atom] || st.isOpen(r)) {
			relations = append(relations, r)
			for _, p := range r.terms[1].powers {
				factor[p.Atom] = factor[p.Atom] || !st.atoms[p.Atom].signs.strict()
				marks[p.Atom] = marks[p.Atom] || factor[p.Atom] && st.atoms[p.Atom].form != composite && st.atoms[p.Atom].form != stale
			}
		}
	}
	return marks, relations
}

// prune gives up all that is not needed, and returns the atoms that are.
func (st *state) prune() (kept []int) {
	marks, relations := st.needed()
	st.relations = relations
	for i := range st.atoms {
		if marks[i] {
			kept = append(kept, i)
		} else {
			st.atoms[i].form = stale
		}
	}
	return kept
}

// roots returns the variables that have an equation.
func (st *state) roots() (roots set) {
	for v, x := range st.variables {
		if x.radicand != nil {
			roots |= 1 << v
		}
	}
	return roots
}

// inUse returns the variables that have an atom.
func (st *state) inUse() (used set) {
	for v, x := range st.variables {
		if x.atom != 0 {
			used |= 1 << v
		}
	}
	return used
}

// below returns some variables with all those under their root signs.
func (st *state) below(variables set) set {
	for v := range (variables & st.roots()).all {
		variables |= st.below(st.variables[v].radicand.variables)
	}
	return variables
}

// underRoots returns the variables under the root signs of a polynomial.
func (st *state) underRoots(p *polynomial) (under set) {
	for v := range (p.variables & st.roots()).all {
		under |= st.below(st.variables[v].radicand.variables)
	}
	return under
}

// byRank returns some variables, the latest first.
func (st *state) byRank(variables set) []int {
	return slices.SortedStableFunc(variables.all, func(u, v int) int { return st.variables[v].rank - st.variables[u].rank })
}
