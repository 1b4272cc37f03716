// Package simplex bounds a linear form in non-negative variables that linear equations tie together.
//
// The equations are kept solved for some of the variables. A form is at least its constant once it is written with no negative
// coefficient, so a bound rests on substitution alone. The search for such a writing is Terlaky's criss-cross method (1985).
// A variable that is strictly positive is a non-negative one plus an infinitesimal.
package simplex

import (
	"cmp"
	"maps"
	"math/big"
	"slices"
)

// Form is a constant plus rational multiples of variables. It is immutable, and its zero value is 0.
type Form struct{ terms map[variable]*big.Rat }

// variable counts from 1. The constant and the infinitesimal are kept like variables, but nothing is solved for them.
type variable int

const (
	infinitesimal variable = iota - 1
	unit
)

// Constant returns the form without variables.
func Constant(c *big.Rat) Form { return Form{}.Plus(c, single(unit)) }

func single(v variable) Form { return Form{map[variable]*big.Rat{v: big.NewRat(1, 1)}} }

// Plus returns f + k·g.
func (f Form) Plus(k *big.Rat, g Form) Form {
	sum := Form{make(map[variable]*big.Rat, len(f.terms)+len(g.terms))}
	maps.Copy(sum.terms, f.terms)
	for v, c := range g.terms {
		c = new(big.Rat).Mul(k, c)
		if own := f.terms[v]; own != nil {
			c.Add(c, own)
		}
		if sum.terms[v] = c; c.Sign() == 0 {
			delete(sum.terms, v)
		}
	}
	return sum
}

func (f Form) coefficient(v variable) *big.Rat { return cmp.Or(f.terms[v], new(big.Rat)) }

// least returns the first variable whose coefficient has a sign, or for 0 any; and else unit.
func (f Form) least(sign int) (first variable) {
	for v, c := range f.terms {
		if v > unit && (sign == 0 || c.Sign() == sign) && (first == unit || v < first) {
			first = v
		}
	}
	return first
}

// negative reports whether the form is so where its variables are zero.
func (f Form) negative() bool {
	return cmp.Or(f.coefficient(unit).Sign(), f.coefficient(infinitesimal).Sign()) < 0
}

// System is a set of equations. Its zero value has none.
type System struct {
	variables variable
	// basic gives the variables that are solved for in terms of the others.
	basic map[variable]Form
}

// Variable adds one that is not negative or, if strict, positive.
func (s *System) Variable(strict bool) Form {
	s.variables++
	if strict {
		return single(s.variables).Plus(big.NewRat(1, 1), single(infinitesimal))
	}
	return single(s.variables)
}

func (s *System) reduce(f Form) Form {
	for v, c := range f.terms {
		if value, solved := s.basic[v]; solved {
			f = f.Plus(c, value).Plus(new(big.Rat).Neg(c), single(v))
		}
	}
	return f
}

// Value returns that of a form if the equations alone fix it, or nil.
func (s *System) Value(f Form) *big.Rat {
	if f = s.reduce(f); f.least(0) != unit {
		return nil
	}
	return f.coefficient(unit)
}

// Equate adds the equation that a form is zero, unless the others fix its value. It reports whether it did.
func (s *System) Equate(f Form) bool {
	f = s.reduce(f)
	v := f.least(0)
	if v != unit {
		s.solve(f, v)
	}
	return v != unit
}

// solve makes a variable basic, by the equation that a reduced form is zero.
func (s *System) solve(f Form, v variable) {
	f = Form{}.Plus(new(big.Rat).Inv(f.terms[v]), f)
	for u, value := range s.basic {
		if c := value.terms[v]; c != nil {
			s.basic[u] = value.Plus(new(big.Rat).Neg(c), f)
		}
	}
	if s.basic == nil {
		s.basic = map[variable]Form{}
	}
	s.basic[v] = single(v).Plus(big.NewRat(-1, 1), f)
}

// Bound is a number that a form is not below. If it is Strict, the form is above it.
type Bound struct {
	Value  *big.Rat
	Strict bool
}

// maxPivots ends a search that is of no use any more; the method itself always ends.
const maxPivots = 2000

// Least returns the greatest lower bound of a form. It reports false if there is none, or if the equations have no solution.
func (s *System) Least(f Form) (Bound, bool) {
	for range maxPivots {
		f = s.reduce(f)
		basic, entering := slices.Sorted(maps.Keys(s.basic)), f.least(-1)
		i := slices.IndexFunc(basic, func(v variable) bool { return s.basic[v].negative() })
		switch {
		case i < 0 && entering == unit:
			return Bound{f.coefficient(unit), f.coefficient(infinitesimal).Sign() > 0}, true
		case i >= 0 && (entering == unit || basic[i] < entering):
			entering = s.basic[basic[i]].least(1)
		default:
			i = slices.IndexFunc(basic, func(v variable) bool { return s.basic[v].coefficient(entering).Sign() < 0 })
		}
		if i < 0 || entering == unit {
			break
		}
		equation := s.basic[basic[i]].Plus(big.NewRat(-1, 1), single(basic[i]))
		delete(s.basic, basic[i])
		s.solve(equation, entering)
	}
	return Bound{}, false
}
