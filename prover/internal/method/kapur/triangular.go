package kapur

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// triangular follows flat steps over a field that holds the parameters. Each remaining equation adds a variable, which
// is greater than those before it, to a lexicographic Gröbner basis.
type triangular[E any] struct {
	*residue[E]
	stmt   *statement
	values *translate.Evaluator[groebner.Poly[E]]
	// parameter returns the value of the next free variable.
	parameter func() E
	// splitSquare, unless it is nil, writes a discriminant as root²·rest, or fails if its roots are not wanted.
	splitSquare func(E) (root, rest E, ok bool)
	// latest is the variable that was added last. They count down, as a lower index is greater in the order.
	latest int
}

func newTriangular[E any](s *statement, f field.Field[E], variables int, parameter func() E) *triangular[E] {
	r := newResidue(groebner.NewRing(s.meter, f, groebner.Lex.On(variables+1)))
	return &triangular[E]{
		residue: r, stmt: s, values: translate.NewEvaluator(s.Circuit, r), parameter: parameter, latest: variables + 1,
	}
}

// size returns the numbers of free and of algebraic variables of flat steps.
func size(steps []*elimination) (free, algebraic int) {
	for _, st := range steps {
		free, algebraic = free+st.Variables-len(st.Rest), algebraic+len(st.Rest)
	}
	return free, algebraic
}

func (t *triangular[E]) newVariable() groebner.Poly[E] {
	t.latest--
	return t.Var(t.latest)
}

// follow takes the steps, and reports whether all could be taken.
func (t *triangular[E]) follow(steps []*elimination) bool {
	return !slices.ContainsFunc(steps, func(st *elimination) bool { return !t.take(st) })
}

func (t *triangular[E]) take(st *elimination) bool {
	for _, n := range st.Before {
		t.exclude(t.values.Number(n))
	}
	if slices.ContainsFunc(st.lemmas, func(n node) bool { return !t.vanishes(t.values.Number(n)) }) {
		return false
	}
	if st.proper != nil && t.meets([]groebner.Poly[E]{t.values.Number(st.proper)}, nil) {
		return false
	}
	var variables [2]groebner.Poly[E]
	for i := range st.Variables - len(st.Rest) {
		variables[i] = t.Const(t.parameter())
	}
	if len(st.Rest) > 0 && !t.root(st, &variables) {
		return false
	}
	if !step.Substitute(t.values, st.Unknown, st.Substitution, variables, t.invert) {
		return false
	}
	for _, n := range st.After {
		t.exclude(t.values.Number(n))
	}
	return !t.basis.IsUnit()
}

// root makes the last variable of a step a root of its remaining equation.
func (t *triangular[E]) root(st *elimination, variables *[2]groebner.Poly[E]) bool {
	root := &variables[st.Variables-1]
	*root = t.newVariable()
	if !step.Substitute(t.values, st.Unknown, st.Substitution, *variables, t.invert) {
		return false
	}
	equation := t.reduce(t.values.Number(st.Rest[0]))
	c := t.coefficients(equation, t.latest)
	if len(c) < 2 {
		return false
	}
	inverse, ok := t.invert(c[len(c)-1])
	switch {
	case !ok:
	case len(c) == 2:
		*root = t.Neg(t.Mul(c[0], inverse))
	case len(c) == 3:
		middle := t.Mul(t.FromRat(big.NewRat(-1, 2)), t.Mul(c[1], inverse))
		*root, ok = t.squareRoot(t.Sub(t.Mul(middle, middle), t.Mul(c[0], inverse)))
		*root = t.Add(middle, *root)
	default:
		t.impose(t.Mul(inverse, equation))
	}
	return ok
}

// squareRoot returns both square roots of d, as a multiple of the latest variable.
func (t *triangular[E]) squareRoot(d groebner.Poly[E]) (groebner.Poly[E], bool) {
	if d.IsZero() {
		return d, true
	}
	y, multiple := t.Var(t.latest), t.Field().One()
	if d.IsConstant() && t.splitSquare != nil {
		root, rest, ok := t.splitSquare(t.Lead(d).Coefficient)
		if !ok {
			return d, false
		}
		multiple, d = root, t.Const(rest)
	}
	t.impose(t.Sub(t.Ring.Mul(y, y), d))
	t.roots[t.latest] = true
	return t.Scale(y, multiple), true
}

// allows reports whether some solution meets the equations and inequations among the atoms.
func (t *triangular[E]) allows(atoms []formula) bool {
	return t.meets(split(t.stmt, atoms, t.values.Vector))
}
