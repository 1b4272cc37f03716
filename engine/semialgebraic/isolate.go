package semialgebraic

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
)

// Isolation lists the real solutions of a triangular system, none of which meets all constraints.
type Isolation struct {
	// Levels has one variable after another, each with the one zero that has it and no later variable.
	Levels []Level
	// Roots are those of the first level.
	Roots []*Root
}

// Root is a real root of the zero of a level, where the earlier variables are the roots below it.
type Root struct {
	Value        *solve.Number
	Multiplicity int
	// Fails is an atom that has a wrong sign here, and Vanishes tells that it is zero. If it is 0, the roots of the next
	// level are Above.
	Fails    int
	Vanishes bool
	Above    []*Root
}

// Exhaust refutes constraints by trying each real solution of the first few, and returns nil if it cannot. Those are a
// triangular system: the first variable of each is its own, and the others belong to earlier ones. The constraints must keep
// its leading coefficients from being zero.
func Exhaust(r *poly.Ring, constraints []Constraint, triangular int) *Proof {
	to, from := compact(r, constraints)
	e := &exhaustion{ring: poly.NewRing(r.Meter(), len(from)), bound: make([]bool, len(from))}
	for _, c := range constraints {
		e.constraints = append(e.constraints, Constraint{Poly: e.ring.Rename(r, c.Poly, to), Signs: c.Signs})
	}
	var ground Root
	stems, isolation := []stem{{top: &ground}}, &Isolation{}
	for i := 0; slices.ContainsFunc(stems, stem.isOpen); i++ {
		if i == triangular {
			return nil
		}
		v := slices.IndexFunc(e.ring.Degrees(e.constraints[i].Poly), func(degree int) bool { return degree > 0 })
		isolation.Levels = append(isolation.Levels, Level{Variable: v, Atoms: []int{i + 1}})
		var solved bool
		if stems, solved = e.extend(stems, isolation.Levels); !solved {
			return nil
		}
	}
	isolation.Roots = ground.Above
	step := &Step{Rule: Isolate, Variable: len(from) - 1, Roots: isolation, Ending: &Ending{Variables: make([]Signs, len(from))}}
	return &Proof{Ring: e.ring, Variables: from, First: step, constraints: e.constraints}
}

// exhaustion is the work of [Exhaust]. The variables of the levels so far are bound.
type exhaustion struct {
	ring        *poly.Ring
	constraints []Constraint
	bound       []bool
}

// stem is a real solution of the first levels, with the root of the last of them unless a constraint fails at an earlier one.
type stem struct {
	top    *Root
	values []*solve.Number
}

func (s stem) isOpen() bool { return s.top != nil && s.top.Fails == 0 }

// extend takes all stems of the levels but the last, puts the roots of that above the open ones, and returns all its stems.
func (e *exhaustion) extend(below []stem, levels []Level) (stems []stem, solved bool) {
	last := len(levels) - 1
	v := levels[last].Variable
	e.bound[v] = true
	var equations, leads []poly.Poly
	for i, level := range levels {
		p := e.constraints[i].Poly
		equations, leads = append(equations, p), append(leads, e.ring.LeadingIn(p, level.Variable))
	}
	for u, bound := range e.bound {
		if !bound {
			equations = append(equations, e.ring.Var(u))
		}
	}
	all, err := solve.System(e.ring, equations, leads...)
	if err != nil {
		return nil, false
	}
	for _, at := range all.Real {
		values := make([]*solve.Number, len(levels))
		for i, level := range levels {
			values[i] = at.Coordinate(level.Variable)
		}
		next := stem{values: values}
		if s := stemAt(below, values[:last]); s.isOpen() {
			next.top = &Root{Value: values[last]}
			for p := equations[last]; e.sign(at, p) == Zero; p = e.ring.Derivative(p, v) {
				next.top.Multiplicity++
			}
			next.top.Fails, next.top.Vanishes = e.failure(at, v)
			i, _ := slices.BinarySearchFunc(s.top.Above, next.top, func(a, b *Root) int { return order(a.Value, b.Value) })
			s.top.Above = slices.Insert(s.top.Above, i, next.top)
		}
		stems = append(stems, next)
	}
	return stems, true
}

// stemAt returns the stem that has some values. Exactly one does, so it is the last that intervals do not tell from them.
func stemAt(stems []stem, values []*solve.Number) stem {
	for bits := 4; len(stems) > 1; bits *= 2 {
		stems = slices.DeleteFunc(slices.Clone(stems), func(s stem) bool {
			return !slices.EqualFunc(s.values, values, func(x, y *solve.Number) bool { return orderAt(x, y, bits) == 0 })
		})
	}
	return stems[0]
}

// order compares two numbers that are not equal.
func order(x, y *solve.Number) (sign int) {
	for bits := 4; sign == 0; bits *= 2 {
		sign = orderAt(x, y, bits)
	}
	return sign
}

// orderAt compares two numbers by intervals of a precision, and returns 0 if those meet.
func orderAt(x, y *solve.Number, bits int) int {
	xLow, xHigh := x.Interval(bits)
	yLow, yHigh := y.Interval(bits)
	return (xLow.Cmp(yHigh) + xHigh.Cmp(yLow)) / 2
}

// failure returns an atom that has the variable v and no unbound one, and a wrong sign at a point; or 0. One that is not zero
// there is preferred, as intervals alone show its sign.
func (e *exhaustion) failure(at *solve.Point, v int) (atom int, vanishes bool) {
	for i, c := range e.constraints {
		degrees := e.ring.Degrees(c.Poly)
		known := degrees[v] > 0 || c.IsConstant()
		for u, degree := range degrees {
			known = known && (degree <= 0 || e.bound[u])
		}
		if !known {
			continue
		}
		switch sign := e.sign(at, c.Poly); {
		case c.Signs.Has(sign):
		case sign != Zero:
			return i + 1, false
		case atom == 0 || c.Len() < e.constraints[atom-1].Len():
			atom = i + 1
		}
	}
	return atom, atom > 0
}

func (e *exhaustion) sign(at *solve.Point, p poly.Poly) Signs {
	if p.IsConstant() {
		return SignOf(p.Constant().Sign())
	}
	return SignOf(at.Sign(p))
}
