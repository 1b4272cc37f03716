package quantity

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// annihilator returns a polynomial that has a number of a tower as a root, from the first of its powers that depends on the lower ones.
func annihilator(r *poly.Ring, t *tower.Tower, x tower.Element) poly.Poly {
	type row struct {
		pivot string
		terms map[string]*big.Rat
		// powers gives the row in those of x.
		powers []*big.Rat
	}
	var rows []row
	for power := t.One(); ; power = t.Mul(power, x) {
		own := row{terms: map[string]*big.Rat{}, powers: make([]*big.Rat, len(rows)+1)}
		for i := range own.powers {
			own.powers[i] = new(big.Rat)
		}
		own.powers[len(rows)].SetInt64(1)
		coordinates(t, power, "", own.terms)
		for _, other := range rows {
			if own.terms[other.pivot] == nil {
				continue
			}
			times := new(big.Rat).Quo(own.terms[other.pivot], other.terms[other.pivot])
			r.Meter().Tick(len(other.terms) * (20 + times.Num().BitLen()/4))
			for monomial, c := range other.terms {
				rest := new(big.Rat).Mul(c, times)
				if rest.Neg(rest); own.terms[monomial] != nil {
					rest.Add(rest, own.terms[monomial])
				}
				if own.terms[monomial] = rest; rest.Sign() == 0 {
					delete(own.terms, monomial)
				}
			}
			for i, c := range other.powers {
				own.powers[i].Sub(own.powers[i], new(big.Rat).Mul(c, times))
			}
		}
		if len(own.terms) == 0 {
			return fromFractions(r, own.powers)
		}
		for monomial := range own.terms {
			own.pivot = max(own.pivot, monomial)
		}
		rows = append(rows, own)
	}
}

// coordinates notes the coefficients of a number by their monomials in the generators.
func coordinates(t *tower.Tower, x tower.Element, monomial string, terms map[string]*big.Rat) {
	level, coefficients, base := x.Parts()
	for k, c := range coefficients {
		if k == 0 {
			coordinates(t, c, monomial, terms)
		} else {
			coordinates(t, c, fmt.Sprint(monomial, level, "^", k, " "), terms)
		}
	}
	if c, _ := t.Base().Rational(base); level == 0 && c.Sign() != 0 {
		terms[monomial] = new(big.Rat).Set(c)
	}
}

// fromFractions returns a multiple of the polynomial with some coefficients, from the constant term up.
func fromFractions(r *poly.Ring, coefficients []*big.Rat) (p poly.Poly) {
	common := new(big.Rat).SetInt(commonDenominator(coefficients))
	for _, c := range slices.Backward(coefficients) {
		p = r.Add(r.Mul(p, r.Var(0)), r.Const(new(big.Rat).Mul(c, common).Num()))
	}
	return p
}

func commonDenominator(fractions []*big.Rat) *big.Int {
	common := big.NewInt(1)
	for _, c := range fractions {
		common.Mul(common, new(big.Rat).Mul(c, new(big.Rat).SetInt(common)).Denom())
	}
	return common
}

// root is a real root of an irreducible polynomial, among its others.
type root struct {
	ring    *poly.Ring
	minimal poly.Poly
	rough   float64
	others  []float64
}

// minimalRoot returns the root of a polynomial that is nearest to a number, or nil if none is near.
func minimalRoot(r *poly.Ring, p poly.Poly, rough float64) (found *root) {
	for _, q := range factor.Irreducibles(r, p) {
		var roots []float64
		for _, x := range solve.Roots(r, q, 0) {
			roots = append(roots, x.Float64())
		}
		for i, x := range roots {
			if near(x, rough) && (found == nil || math.Abs(x-rough) < math.Abs(found.rough-rough)) {
				found = &root{r, q, x, slices.Concat(roots[:i], roots[i+1:])}
			}
		}
	}
	return found
}

// monic returns the coefficients of the minimal polynomial, from the constant term up.
func (x *root) monic() (coefficients []*big.Rat) {
	all := x.ring.Coefficients(x.minimal, 0)
	for _, c := range all {
		coefficients = append(coefficients, new(big.Rat).SetFrac(c.Constant(), all[len(all)-1].Constant()))
	}
	return coefficients
}

// value says that a quantity is the root, by its polynomial and the shortest decimals that set it apart from the others.
func (x *root) value(quantity expr) Value {
	var summands []recognize.Summand
	for _, t := range x.ring.Terms(x.minimal) {
		var powers []expr
		if t.Exponents[0] > 0 {
			powers = append(powers, recognize.Power(quantity, t.Exponents[0]))
		}
		summands = append(summands, recognize.Product(t.Coefficient, powers...))
	}
	zero := geometry.Call("=", recognize.Sum(summands...), geometry.Integer(0))
	var ends [2]string
	for digits := 0; ends[0] == ""; digits++ {
		unit := math.Pow10(-digits)
		low := math.Floor(x.rough/unit) * unit
		if digits == maxDigits || !slices.ContainsFunc(x.others, func(y float64) bool { return y >= low && y <= low+unit }) {
			ends = [2]string{strconv.FormatFloat(low, 'f', digits, 64), strconv.FormatFloat(low+unit, 'f', digits, 64)}
		}
	}
	v := Value{Says: zero, Nearly: zero, Rough: x.rough}
	v.Text = fmt.Sprintf("the root of %s between %s and %s", x.ring.Format(x.minimal, []string{"x"}), ends[0], ends[1])
	end := func(i int) expr {
		bound, _ := new(big.Rat).SetString(ends[i])
		return geometry.Literal(bound)
	}
	v.Says = geometry.Call("and", zero, geometry.Call("<", end(0), quantity), geometry.Call("<", quantity, end(1)))
	return v
}

// maxDigits is where floating point tells no more roots apart.
const maxDigits = 14
