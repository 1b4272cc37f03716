package algebra

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/variety"
	"github.com/geoprove/geoprove/engine/work"
)

// refuse stops the reading of a file with an error.
func refuse(at geometry.Position, format string, arguments ...any) {
	work.Abort(&dsl.Error{Pos: at, Cause: fmt.Sprintf(format, arguments...)})
}

// assume adds a conjunction of equations and inequations.
func (s *System) assume(e *geometry.Expr) {
	if e.Is("and") {
		for _, part := range e.Args {
			s.assume(part)
		}
		return
	}
	if !e.Is("=") && !e.Is("!=") {
		refuse(e.Pos, "the algebra commands take only = and != between numbers, joined by and")
	}
	difference := s.subtract(s.evaluate(e.Args[0]), s.evaluate(e.Args[1]))
	if e.Is("=") {
		s.Equations = append(s.Equations, difference)
	} else {
		s.exclude(difference.Numerator)
	}
}

// exclude notes that p must not vanish.
func (s *System) exclude(p poly.Poly) {
	if _, p = s.Ring.Primitive(p); (p.IsZero() || !p.IsConstant()) && !slices.ContainsFunc(s.NonZero, p.Equal) {
		s.NonZero = append(s.NonZero, p)
	}
}

func (s *Scope) constant(c *big.Rat) variety.Fraction {
	return variety.Fraction{Numerator: s.Ring.Const(c.Num()), Denominator: s.Ring.Const(c.Denom())}
}

func (s *Scope) whole(p poly.Poly) variety.Fraction {
	return variety.Fraction{Numerator: p, Denominator: s.Ring.Int(1)}
}

// evaluate returns the value of e in lowest terms, and notes its divisors.
func (s *System) evaluate(e *geometry.Expr) variety.Fraction {
	r := s.Ring
	switch {
	case e.Kind != geometry.Number:
	case e.Value != nil:
		return s.constant(e.Value)
	case e.Word == nil:
		if k := slices.IndexFunc(s.Definitions, func(d Definition) bool { return d.Name == e.Name }); k >= 0 {
			return s.Definitions[k].Value
		}
		return s.values[e.Name]
	case e.Is("-") && len(e.Args) == 1:
		return s.negate(s.evaluate(e.Args[0]))
	case e.Is("-"):
		return s.subtract(s.evaluate(e.Args[0]), s.evaluate(e.Args[1]))
	case e.Is("+"):
		return s.subtract(s.evaluate(e.Args[0]), s.negate(s.evaluate(e.Args[1])))
	case e.Is("*"):
		return s.multiply(s.evaluate(e.Args[0]), s.evaluate(e.Args[1]))
	case e.Is("/"):
		return s.multiply(s.evaluate(e.Args[0]), s.reciprocal(e.Args[1]))
	case e.Is("^"):
		base, n := s.evaluate, s.exponent(e.Args[1])
		if n < 0 {
			base, n = s.reciprocal, -n
		}
		value := base(e.Args[0])
		return variety.Fraction{Numerator: r.Pow(value.Numerator, n), Denominator: r.Pow(value.Denominator, n)}
	}
	refuse(e.Pos, "the algebra commands take only numbers built with + - * / ^")
	return variety.Fraction{}
}

func (s *System) exponent(e *geometry.Expr) int {
	n := s.evaluate(e)
	if !n.Numerator.IsConstant() || !n.Denominator.Equal(s.Ring.Int(1)) ||
		n.Numerator.Constant().CmpAbs(big.NewInt(geometry.MaxExponent)) > 0 {
		refuse(e.Pos, "an exponent must be a whole number of size at most %d", geometry.MaxExponent)
	}
	return int(n.Numerator.Constant().Int64())
}

func (s *System) reciprocal(e *geometry.Expr) variety.Fraction {
	value := s.evaluate(e)
	if value.Numerator.IsZero() || s.vanishesModulo(value.Numerator) {
		refuse(e.Pos, "division by zero")
	}
	s.exclude(value.Numerator)
	return s.lowest(value.Denominator, value.Numerator)
}

func (s *Scope) vanishesModulo(p poly.Poly) bool {
	content, _ := s.Ring.Primitive(p)
	return s.Characteristic != 0 && new(big.Int).Mod(content, new(big.Int).SetUint64(s.Characteristic)).Sign() == 0
}

func (s *Scope) negate(a variety.Fraction) variety.Fraction {
	return variety.Fraction{Numerator: s.Ring.Neg(a.Numerator), Denominator: a.Denominator}
}

func (s *Scope) subtract(a, b variety.Fraction) variety.Fraction {
	r := s.Ring
	if a.Denominator.Equal(b.Denominator) {
		return s.lowest(r.Sub(a.Numerator, b.Numerator), a.Denominator)
	}
	return s.lowest(r.Sub(r.Mul(a.Numerator, b.Denominator), r.Mul(b.Numerator, a.Denominator)),
		r.Mul(a.Denominator, b.Denominator))
}

func (s *Scope) multiply(a, b variety.Fraction) variety.Fraction {
	return s.lowest(s.Ring.Mul(a.Numerator, b.Numerator), s.Ring.Mul(a.Denominator, b.Denominator))
}

// lowest cancels, and makes the leading coefficient of the denominator positive.
func (s *Scope) lowest(numerator, denominator poly.Poly) variety.Fraction {
	r := s.Ring
	if !denominator.Equal(r.Int(1)) {
		common := r.GCD(numerator, denominator)
		if denominator.Leading().Sign() < 0 {
			common = r.Neg(common)
		}
		numerator, _ = r.Div(numerator, common)
		denominator, _ = r.Div(denominator, common)
	}
	return variety.Fraction{Numerator: numerator, Denominator: denominator}
}
