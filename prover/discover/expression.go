package discover

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
)

type expr = *geometry.Expr

func call(word string, args ...expr) expr { return geometry.Call(word, args...) }

// joined applies a connective to one statement or more.
func joined(connective string, statements ...expr) expr {
	if len(statements) == 1 {
		return statements[0]
	}
	return call(connective, statements...)
}

func power(base expr, exponent int) expr {
	if exponent == 1 {
		return base
	}
	return call("^", base, geometry.Integer(int64(exponent)))
}

// signed is a summand.
type signed struct {
	negative bool
	expr
}

// product returns a constant times some factors, with the sign set apart.
func product(constant *big.Int, factors ...expr) signed {
	if constant.BitLen() != 1 || len(factors) == 0 {
		factors = append([]expr{geometry.Literal(new(big.Rat).SetInt(new(big.Int).Abs(constant)))}, factors...)
	}
	e := factors[0]
	for _, f := range factors[1:] {
		e = call("*", e, f)
	}
	return signed{constant.Sign() < 0, e}
}

// sum starts with a positive summand if there is one. A long sum is a tree, so as not to be deeply nested.
func sum(summands ...signed) expr {
	const longestChain = 64
	switch {
	case len(summands) == 0:
		return geometry.Integer(0)
	case len(summands) > longestChain:
		return call("+", sum(summands[:len(summands)/2]...), sum(summands[len(summands)/2:]...))
	}
	first := max(0, slices.IndexFunc(summands, func(s signed) bool { return !s.negative }))
	e := summands[first].expr
	if summands[first].negative {
		e = negated(e)
	}
	for i, s := range summands {
		switch {
		case i == first:
		case s.negative:
			e = call("-", e, s.expr)
		default:
			e = call("+", e, s.expr)
		}
	}
	return e
}

// negated puts the sign of a product on its first factor, which spares parentheses.
func negated(e expr) expr {
	if e.Is("*") {
		return call("*", negated(e.Args[0]), e.Args[1])
	}
	return call("-", e)
}

// writer writes polynomials as expressions.
type writer struct {
	ring *poly.Ring
	// names holds an expression for each variable that may occur.
	names []expr
}

func (w writer) monomial(exponents []int) (factors []expr) {
	for v, e := range exponents {
		if e > 0 {
			factors = append(factors, power(w.names[v], e))
		}
	}
	return factors
}

// expanded writes p with its positive terms first.
func (w writer) expanded(p poly.Poly) expr {
	positive, negative := w.bySign(p)
	return sum(append(positive, negative...)...)
}

func (w writer) bySign(p poly.Poly) (positive, negative []signed) {
	for _, t := range w.ring.Terms(p) {
		if s := product(t.Coefficient, w.monomial(t.Exponents)...); s.negative {
			negative = append(negative, s)
		} else {
			positive = append(positive, s)
		}
	}
	return positive, negative
}

// factored returns p times further factors as summands: none for zero, the terms of a p that has no factors to show,
// and otherwise one. Each factor gets the sign that makes most of its terms positive; a tie goes to make the whole so.
func (w writer) factored(p poly.Poly, further ...expr) []signed {
	constant, powers := factor.Poly(w.ring, p)
	if p.IsZero() || len(further) == 0 && len(powers) == 1 && powers[0].Exponent == 1 && constant.BitLen() == 1 {
		positive, negative := w.bySign(p)
		return append(positive, negative...)
	}
	flip := func(f *factor.Power) {
		if f.Factor = w.ring.Neg(f.Factor); f.Exponent%2 == 1 {
			constant = new(big.Int).Neg(constant)
		}
	}
	for i := range powers {
		if mostlyNegative(w.ring, powers[i].Factor) {
			flip(&powers[i])
		}
	}
	factors := make([]expr, len(powers))
	for i, f := range slices.Backward(powers) {
		if constant.Sign() < 0 && len(further) == 0 && f.Exponent%2 == 1 && !mostlyNegative(w.ring, w.ring.Neg(f.Factor)) {
			flip(&f)
		}
		factors[i] = power(w.expanded(f.Factor), f.Exponent)
	}
	return []signed{product(constant, append(factors, further...)...)}
}

func (w writer) written(p poly.Poly) expr { return sum(w.factored(p)...) }

func mostlyNegative(r *poly.Ring, p poly.Poly) bool {
	balance := 0
	for _, t := range r.Terms(p) {
		balance += t.Coefficient.Sign()
	}
	return balance < 0
}

// balanced writes p = 0 with the negative terms on the right.
func (w writer) balanced(p poly.Poly) expr {
	if terms := w.ring.Terms(p); len(terms) == 2 && p.Constant().Sign() != 0 {
		value := new(big.Rat).SetFrac(p.Constant(), p.Leading())
		return call("=", product(big.NewInt(1), w.monomial(terms[0].Exponents)...).expr, geometry.Literal(value.Neg(value)))
	}
	left, right := w.bySign(p)
	for i := range right {
		right[i].negative = false
	}
	return call("=", sum(left...), sum(right...))
}

// solved writes p = 0 solved for the first variable of which it has a single power, if there is one.
func (w writer) solved(p poly.Poly) expr {
	for v := range w.names {
		c := w.ring.Coefficients(p, v)
		degree := len(c) - 1
		if degree < 1 || slices.ContainsFunc(c[1:degree], func(q poly.Poly) bool { return !q.IsZero() }) {
			continue
		}
		left, right := w.factored(c[degree], power(w.names[v], degree))[0], w.ring.Neg(c[0])
		if left.negative {
			right = c[0]
		}
		return call("=", left.expr, w.written(right))
	}
	return w.balanced(p)
}

func sources(scope geometry.Scope, all []expr) []string {
	words := make([]string, len(all))
	for i, e := range all {
		words[i] = scope.Source(e)
	}
	return words
}

// fresh returns a name like the given one that the scope lacks.
func fresh(scope geometry.Scope, name string) string {
	for {
		if _, taken := scope[name]; !taken {
			return name
		}
		name += "'"
	}
}
