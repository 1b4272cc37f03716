package discover

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/recognize"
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

// writer writes polynomials as expressions.
type writer struct {
	ring *poly.Ring
	// names holds an expression for each variable that may occur.
	names []expr
}

func (w writer) monomial(exponents []int) (factors []expr) {
	for v, e := range exponents {
		if e > 0 {
			factors = append(factors, recognize.Power(w.names[v], e))
		}
	}
	return factors
}

// terms returns those of p, the positive ones first.
func (w writer) terms(p poly.Poly) []recognize.Summand {
	var positive, negative []recognize.Summand
	for _, t := range w.ring.Terms(p) {
		if s := recognize.Product(t.Coefficient, w.monomial(t.Exponents)...); s.Negative {
			negative = append(negative, s)
		} else {
			positive = append(positive, s)
		}
	}
	return append(positive, negative...)
}

// factored returns p times further factors as summands: none for zero, the terms of a p that has no factors to show,
// and otherwise one. Each factor gets the sign that makes most of its terms positive; a tie goes to make the whole so.
func (w writer) factored(p poly.Poly, further ...expr) []recognize.Summand {
	constant, powers := factor.Poly(w.ring, p)
	if p.IsZero() || len(further) == 0 && len(powers) == 1 && powers[0].Exponent == 1 && constant.BitLen() == 1 {
		return w.terms(p)
	}
	flip := func(f *factor.Power) {
		f.Factor = w.ring.Neg(f.Factor)
		if f.Exponent%2 == 1 {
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
		factors[i] = recognize.Power(recognize.Sum(w.terms(f.Factor)...), f.Exponent)
	}
	return []recognize.Summand{recognize.Product(constant, append(factors, further...)...)}
}

func (w writer) written(p poly.Poly) expr { return recognize.Sum(w.factored(p)...) }

func mostlyNegative(r *poly.Ring, p poly.Poly) bool {
	balance := 0
	for _, t := range r.Terms(p) {
		balance += t.Coefficient.Sign()
	}
	return balance < 0
}

// balanced writes p = 0 with the negative terms on the right.
func (w writer) balanced(p poly.Poly) expr {
	terms := w.ring.Terms(p)
	if len(terms) == 2 && p.Constant().Sign() != 0 {
		value := new(big.Rat).SetFrac(p.Constant(), p.Leading())
		monomial := recognize.Product(big.NewInt(1), w.monomial(terms[0].Exponents)...)
		return call("=", monomial.Expr, geometry.Literal(value.Neg(value)))
	}
	left, right := recognize.Sides(w.terms(p))
	return call("=", left, right)
}

// solved writes p = 0 solved for the first variable of which it has a single power, if there is one.
func (w writer) solved(p poly.Poly) expr {
	for v := range w.names {
		c := w.ring.Coefficients(p, v)
		degree := len(c) - 1
		if degree < 1 || slices.ContainsFunc(c[1:degree], func(q poly.Poly) bool { return !q.IsZero() }) {
			continue
		}
		left, right := w.factored(c[degree], recognize.Power(w.names[v], degree))[0], w.ring.Neg(c[0])
		if left.Negative {
			right = c[0]
		}
		return call("=", left.Expr, w.written(right))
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
