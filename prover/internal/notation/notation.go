// Package notation writes polynomials, rational functions and numbers with roots for a person, and lists of words.
//
// It is one of three writers of polynomials: [poly.Ring.Format] writes them in full for other programs, and package
// certificate has the notation of its files.
package notation

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/budget"
)

// How much is written out.
const (
	inlineWidth  = 32 // of a factor in the midst of a formula
	leadingTerms = 3  // of a polynomial that is too long
	wholeDigits  = 40
)

// Notation writes the polynomials and rational functions of one ring.
type Notation struct {
	Ring *poly.Ring
	// Names are those of the variables. One may be left empty until it is used.
	Names []string
	// Terms, unless it is zero, bounds the polynomials that are written whole. Long numbers are then shortened too.
	Terms int
	// Abbreviate, unless it is nil, returns a new name for a factor that is too long for a formula.
	Abbreviate func() string

	// named are the factors with such names; the first few are defined already.
	named   []abbreviation
	defined int
}

type abbreviation struct {
	poly.Poly
	name string
}

// Poly writes a polynomial out, or its beginning and its size.
func (n *Notation) Poly(p poly.Poly) string {
	if n.Terms == 0 {
		return n.Ring.Format(p, n.Names)
	}
	if p.Len() <= n.Terms {
		return shorten(n.Ring.Format(p, n.Names))
	}
	start := n.Ring.Format(n.Ring.FromTerms(n.Ring.Terms(p)[:leadingTerms]), n.Names)
	return fmt.Sprintf("%s + ... [%d terms, degree %d]", shorten(start), p.Len(), n.Ring.TotalDegree(p))
}

// shorten cuts the middle out of the long numbers in a formula.
func shorten(formula string) string {
	var out strings.Builder
	for formula != "" {
		digits := len(formula) - len(strings.TrimLeft(formula, "0123456789"))
		if digits > wholeDigits {
			fmt.Fprintf(&out, "%s...[%d digits]", formula[:wholeDigits/4], digits)
		} else {
			digits = max(digits, 1)
			out.WriteString(formula[:digits])
		}
		formula = formula[digits:]
	}
	return out.String()
}

// Fraction writes a rational function, times some further factors, as a quotient of products. Long factors get names,
// which [Notation.Definitions] defines.
func (n *Notation) Fraction(f *ratfun.Field, a ratfun.Element, further ...string) string {
	if f.IsZero(a) {
		return "0"
	}
	constant, powers := n.irreducibles(f, a)
	if len(powers) == 1 && powers[0].Exponent == 1 && n.isShort(powers[0].Factor) && len(further) == 0 &&
		constant.Cmp(big.NewRat(-1, 1)) == 0 {
		return n.inline(n.Ring.Neg(powers[0].Factor))
	}
	var above, below []string
	for _, p := range powers {
		if p.Exponent > 0 {
			above = append(above, power(n.factor(p.Factor), p.Exponent))
		} else {
			below = append(below, power(n.factor(p.Factor), -p.Exponent))
		}
	}
	text := product(new(big.Int).Abs(constant.Num()), append(above, further...))
	if constant.Sign() < 0 {
		text = "-" + text
	}
	divisor := product(constant.Denom(), below)
	switch {
	case divisor == "1":
		return text
	case len(below) > 1 || len(below) == 1 && !constant.IsInt():
		return text + "/(" + divisor + ")"
	default:
		return text + "/" + divisor
	}
}

// Factored writes a polynomial as a product, without its constant factor.
func (n *Notation) Factored(p poly.Poly) string {
	if p.IsConstant() {
		return n.Poly(p)
	}
	f := ratfun.New(n.Ring)
	_, primitive := n.Ring.Primitive(p)
	return Bare(n.Fraction(f, f.FromPoly(primitive)))
}

// Bare takes the parentheses off a formula that is one factor.
func Bare(formula string) string {
	if strings.HasPrefix(formula, "(") && strings.IndexByte(formula, ')') == len(formula)-1 {
		return formula[1 : len(formula)-1]
	}
	return formula
}

// irreducibles factors a rational function as far as is cheap. Short factors come first.
func (n *Notation) irreducibles(f *ratfun.Field, a ratfun.Element) (*big.Rat, []factor.Power) {
	constant, coarse := f.Factors(a)
	var powers []factor.Power
	for _, c := range coarse {
		parts := []factor.Power{{Factor: c.Factor.Poly(), Exponent: 1}}
		// The factors of a field are primitive with positive leading coefficients, so no content is lost.
		n.Ring.Meter().Within(budget.ShownFactors, func() { _, parts = factor.Poly(n.Ring, c.Factor.Poly()) })
		for _, part := range parts {
			if i := slices.IndexFunc(powers, func(p factor.Power) bool { return p.Factor.Equal(part.Factor) }); i >= 0 {
				powers[i].Exponent += part.Exponent * c.Exponent
			} else {
				powers = append(powers, factor.Power{Factor: part.Factor, Exponent: part.Exponent * c.Exponent})
			}
		}
	}
	slices.SortStableFunc(powers, func(p, q factor.Power) int { return cmp.Compare(p.Factor.Len(), q.Factor.Len()) })
	return constant, powers
}

func (n *Notation) isShort(p poly.Poly) bool {
	return n.Abbreviate == nil || p.Len() == 1 || p.Len() <= n.Terms && len(n.Poly(p)) <= inlineWidth
}

func (n *Notation) inline(p poly.Poly) string {
	if p.Len() == 1 {
		return n.Poly(p)
	}
	return "(" + n.Poly(p) + ")"
}

func (n *Notation) factor(p poly.Poly) string {
	if n.isShort(p) {
		return n.inline(p)
	}
	if i := slices.IndexFunc(n.named, func(a abbreviation) bool { return a.Equal(p) }); i >= 0 {
		return n.named[i].name
	}
	n.named = append(n.named, abbreviation{p, n.Abbreviate()})
	return n.named[len(n.named)-1].name
}

// Definitions returns what the names stand for that were given since it was last called.
func (n *Notation) Definitions() []string {
	var definitions []string
	for _, a := range n.named[n.defined:] {
		definitions = append(definitions, "where "+a.name+" = "+n.Poly(a.Poly))
	}
	n.defined = len(n.named)
	return definitions
}

// power writes a base with its exponent.
func power(base string, exponent int) string {
	if exponent == 1 {
		return base
	}
	return base + "^" + strconv.Itoa(exponent)
}

func product(coefficient *big.Int, factors []string) string {
	if text := shorten(coefficient.String()); text != "1" || len(factors) == 0 {
		factors = slices.Insert(factors, 0, text)
	}
	return strings.Join(factors, "*")
}

// Pair writes a number, or the two coordinates of a vector.
func Pair[E any](vector bool, x, y E, write func(E) string) string {
	if !vector {
		return Bare(write(x))
	}
	return "(" + Bare(write(x)) + ", " + Bare(write(y)) + ")"
}
