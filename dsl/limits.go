package dsl

import (
	"math/big"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// Limits on one theorem. Those on its text are in the packages text and syntax.
const (
	maxPoints = 1000
	maxNames  = 10000
	maxDepth  = 1000
	maxWeight = 10000
	maxBits   = 1 << 17
)

// measure is what the limits need to know of an expression, with its names written out.
type measure struct {
	// weight bounds the degree of a number, and counts the predicates in a statement.
	weight int
	// constant is the value of a number that is made of literals alone.
	constant *big.Rat
}

func unknown() measure { return measure{weight: 1} }

// measureOf measures a word applied to arguments, and refuses it past a limit.
func measureOf(e *geometry.Expr, args []term) measure {
	var m measure
	total := 0
	for _, arg := range args {
		m.weight, total = max(m.weight, arg.weight), total+arg.weight
	}
	switch {
	case e.Is("and") || e.Is("or"):
		if m.weight = total; total > maxWeight {
			syntax.Fail(e.Pos, "the statement has more parts than the limit of %d", maxWeight)
		}
	case e.Kind == geometry.Truth && !e.Is("not"):
		m.weight = 1
	case e.Is("^"):
		m.weight = args[0].weight * max(exponent(args[1]), -exponent(args[1]))
	case e.Is("*") || e.Is("/"):
		m.weight = total
	case !isOperator(e.Word.Name):
		m.weight = max(m.weight, 1)
	}
	if m.weight > maxWeight {
		syntax.Fail(e.Pos, "the degree is above the limit of %d", maxWeight)
	}
	m.constant = constantOf(e, args)
	return m
}

func exponent(t term) int {
	if t.constant == nil || !t.constant.IsInt() {
		syntax.Fail(t.Pos, "an exponent must be a whole number")
	}
	n := t.constant.Num()
	if !n.IsInt64() || n.Int64() > geometry.MaxExponent || n.Int64() < -geometry.MaxExponent {
		syntax.Fail(t.Pos, "the exponent is above the limit of %d", geometry.MaxExponent)
	}
	return int(n.Int64())
}

func constantOf(e *geometry.Expr, args []term) *big.Rat {
	x, y := args[0].constant, args[len(args)-1].constant
	if y != nil && (e.Is("/") && y.Sign() == 0 || e.Is("^") && y.Sign() < 0 && x != nil && x.Sign() == 0) {
		syntax.Fail(e.Pos, "division by zero")
	}
	if x == nil || y == nil || e.Kind != geometry.Number {
		return nil
	}
	z := new(big.Rat)
	switch {
	case e.Is("-") && len(args) == 1:
		z.Neg(x)
	case e.Is("+"):
		z.Add(x, y)
	case e.Is("-"):
		z.Sub(x, y)
	case e.Is("*"):
		z.Mul(x, y)
	case e.Is("/"):
		z.Quo(x, y)
	case e.Is("^"):
		z = power(e.Pos, x, exponent(args[1]))
	default:
		return nil
	}
	limitBits(e.Pos, bits(z))
	return z
}

func power(pos geometry.Position, x *big.Rat, n int) *big.Rat {
	if n < 0 {
		x, n = new(big.Rat).Inv(x), -n
	}
	limitBits(pos, (bits(x)-2)*n)
	k := big.NewInt(int64(n))
	return new(big.Rat).SetFrac(new(big.Int).Exp(x.Num(), k, nil), new(big.Int).Exp(x.Denom(), k, nil))
}

func bits(x *big.Rat) int { return x.Num().BitLen() + x.Denom().BitLen() }

func limitBits(pos geometry.Position, bits int) {
	if bits > maxBits {
		syntax.Fail(pos, "the number is longer than the limit of %d bits", maxBits)
	}
}

// remeasure measures an expression that was checked before.
func (c *checker) remeasure(e *geometry.Expr) measure {
	switch {
	case e.Value != nil:
		return measure{constant: e.Value}
	case e.Word == nil:
		return c.names[e.Name].measure
	}
	args := make([]term, len(e.Args))
	for i, arg := range e.Args {
		args[i] = term{Expr: arg, measure: c.remeasure(arg)}
	}
	return measureOf(e, args)
}
