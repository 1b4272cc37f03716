package proof

import (
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/semialgebraic"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/sign"
	"github.com/geoprove/geoprove/translate"
)

// Derivation shows that no real figure meets some facts, by splitting the figures into cases until each is absurd.
//
// Each line is a true statement about any figure of its case: that a value is zero, or that it is not. It names the
// lines that it follows from, and leaves out the cofactors, which division finds. Every denominator is a product of
// primes that are definite, or that an earlier line of the case shows not to be zero.
type Derivation struct {
	Problem *translate.Problem
	Primes  *sign.Primes
	// Variables are the coordinates that those of the field stand for at first.
	Variables []translate.Variable
	// Frame, if it is set, is fixed from the start. Otherwise lines pin points, as far as Symmetry allows.
	Frame    *frame.Frame
	Symmetry translate.Symmetry
	First    *Line
}

// Line is one inference. The fields that it has beside Value depend on its rule.
type Line struct {
	Rule  Rule
	Value ratfun.Element
	// Zero is an earlier line whose value is zero.
	Zero *Line
	// Next is the line after this one, unless this one is absurd or has only cases.
	Next  *Line
	Cases []*Line

	Fact circuit.Formula
	// Variable is one of the field, or for Read an axis.
	Variable int
	Unknown  *circuit.Unknown
	// Other is a second value.
	Other ratfun.Element
	// Lines are further zeros.
	Lines []*Line
	// Values holds the coordinates of the unknowns from here on, or nil for those that are not in use yet.
	Values  []*translate.Vector[ratfun.Element]
	Terms   []Term
	NonZero []ratfun.Element
	// Order lists variables as a Gröbner basis takes them.
	Order []int
	// Signs refutes the Premises, which are its constraints in turn. The unknowns have the Values, in the Frame.
	Signs    *semialgebraic.Proof
	Premises []Premise
	Frame    frame.Frame
}

// Premise is a value whose signs are known. It is the zero of a line, the number of an inequality as in a [Term], or else a
// prime that is not zero.
type Premise struct {
	Value ratfun.Element
	Zero  *Line
	Fact  *circuit.Formula
	// Constraint is the polynomial that the argument takes for it: the numerator of a zero, and for an inequality the value
	// times a square that is not zero.
	Constraint ratfun.Element
	// Weakened tells that the argument puts projections for its lengths. It takes the constraint as positive, if the fact says
	// so of the value.
	Weakened bool
}

// Term is a product that is not negative: of a value that is a sum of squares, and of the numbers of some inequalities.
// A fact without a node stands for the abscissa of the point that the frame puts on the axis.
type Term struct {
	Value ratfun.Element
	Facts []circuit.Formula
}

// Rule is what a line says. A line that shows a constant other than 0 to be zero, or 0 not to be, is absurd.
type Rule uint8

// The rules.
const (
	// Begin says nothing. It opens a case.
	Begin Rule = iota
	// Choose has a case for each part of the disjunction Fact.
	Choose
	// Pin makes Unknown the origin, if there is none. Otherwise it has the cases in which that point is on the positive
	// x axis, and at the origin; these begin with its Values.
	Pin
	// Read says that Value is the number of Fact, or for a vector that is zero one of its coordinates.
	Read
	// Suppose has one case, in which Value is zero, and says that it is not.
	Suppose
	// Near says that Value is not zero at an example, and so not near it.
	Near
	// Combine says that a power of Value is a multiple of Zero, plus Other times the zero in Lines if there is one.
	Combine
	// Relate says nothing new. It makes Zero a relation for Variable, whose leading coefficient is not zero.
	Relate
	// Reduce says that Value is the pseudo-remainder of Zero by the relations in Lines.
	Reduce
	// Vanish is absurd: the pseudo-remainder of Value, which is not zero, by the relations in Lines is 0.
	Vanish
	// Coprime is absurd: Zero and the relation in Lines are polynomials in Variable alone, with no common root.
	Coprime
	// Name makes Variable stand for Other from here on, which is a zero: their difference. The lines that have this as
	// their Zero mean the old variable by their own Variable and Other.
	Name
	// Keep says that Value is not zero, as it differs from Other, which is not, by a multiple of Zero.
	Keep
	// Substitute puts Value for Variable, from which it differs by a multiple of Zero. The unknowns get the Values.
	Substitute
	// Summand says that Value, which is the first of Terms, is zero, as their sum is Zero or else 0.
	Summand
	// Root says that Value is the [sign.Primes.Root] of the prime Zero.
	Root
	// Radical is absurd: the ideal of the zeros in Lines holds a product of the values NonZero.
	Radical
	// Norm is absurd: the number of Fact, which is not zero, is the sum of the squares of the zeros in Lines.
	Norm
	// Unsignable is absurd: no real values of the variables give the Premises their signs.
	Unsignable
)

// PseudoDivide returns the remainder of p by a divisor, as polynomials in v: a power of the divisor's leading coefficient
// times p, less a multiple of the divisor.
func PseudoDivide(r *poly.Ring, p, divisor poly.Poly, v int) (remainder poly.Poly, power int) {
	degree, lead := r.Degree(divisor, v), r.LeadingIn(divisor, v)
	for d := r.Degree(p, v); d >= degree; d = r.Degree(p, v) {
		multiplier := r.Mul(r.LeadingIn(p, v), r.Pow(r.Var(v), d-degree))
		p, power = r.Sub(r.Mul(lead, p), r.Mul(multiplier, divisor)), power+1
	}
	return p, power
}
