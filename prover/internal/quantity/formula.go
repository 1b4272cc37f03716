package quantity

import (
	"math"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/translate"
)

// relations are irreducible polynomials in a number, which is variable 0, and in the parameters. On each family on which these fix
// it, one of them is zero.
type relations struct {
	ring       *poly.Ring
	parameters []string
	all        []poly.Poly
}

// relate eliminates the roots of each family from the value of a number.
func (r *Reader) relate(f figure, x expr) *relations {
	found, name := &relations{}, notation.Fresh(f.Scope, "x")
	for _, u := range f.Unknowns {
		if u.Role == circuit.Parameter {
			found.parameters = append(found.parameters, u.Name)
		}
	}
	found.ring = poly.NewRing(f.meter, 1+len(found.parameters))
	theorem := f.Theorem.Without(dsl.Prove)
	theorem.Items = append(theorem.Items, dsl.Item{Kind: dsl.Variables, Names: []string{name}, Pos: theorem.Pos})
	unknown := geometry.Name(name, geometry.Number)
	p, err := translate.Translate(theorem.With(dsl.Assume, geometry.Call("=", unknown, x)).With(dsl.Prove, geometry.Call("=", unknown, unknown)))
	if err != nil {
		return found
	}
	for _, family := range r.Families(p) {
		if family.Stratum != nil {
			found.add(family.Stratum, slices.IndexFunc(p.Unknowns, func(u *circuit.Unknown) bool { return u.Name == name }))
		}
	}
	return found
}

func (found *relations) add(st *proof.Stratum, unknown int) {
	own := st.Field.Ring()
	n := own.Variables()
	r, same, to := poly.NewRing(own.Meter(), n+1), make([]int, n), make([]int, n+1)
	for v, variable := range st.Variables {
		same[v], to[v] = v, 1+slices.Index(found.parameters, variable.Unknown.Name)
	}
	num, den := st.Field.Fraction(st.Values[unknown].X)
	all := []poly.Poly{r.Sub(r.Mul(r.Rename(own, den, same), r.Var(n)), r.Rename(own, num, same))}
	for _, relation := range slices.Backward(st.Relations) {
		for i, p := range all {
			if r.Degree(p, relation.Variable) > 0 {
				all[i] = r.Resultant(p, r.Rename(own, relation.Poly, same), relation.Variable)
			}
		}
		all = factor.Irreducibles(r, slices.DeleteFunc(all, poly.Poly.IsZero)...)
		all = slices.DeleteFunc(all, func(p poly.Poly) bool { return r.Degree(p, n) == 0 })
	}
	for _, p := range all {
		free := false
		for v, degree := range r.Degrees(p)[:n] {
			free = free || degree > 0 && to[v] == 0
		}
		if !free {
			found.all = append(found.all, found.ring.Rename(r, p, to))
		}
	}
}

// term is a formula with its value in a figure.
type term struct {
	expr
	rough float64
}

// formula returns one in the parameters that has the value of a number in a figure, or nil.
func (r *Reader) formula(f figure, x expr, rough float64) expr {
	if r.relations == nil {
		r.relations = r.relate(f, x)
	}
	w := writer{r.relations.ring, []term{{}}}
	for _, name := range r.relations.parameters {
		i := slices.IndexFunc(f.Unknowns, func(u *circuit.Unknown) bool { return u.Name == name })
		w.variables = append(w.variables, term{geometry.Name(name, geometry.Number), f.Rounded[i].X})
	}
	for _, p := range r.relations.all {
		for _, solution := range w.solutions(w.ring.Coefficients(p, 0)) {
			if math.Abs(solution.rough-rough) <= 1000*tolerance*(1+math.Abs(rough)) {
				return solution.expr
			}
		}
	}
	return nil
}

// writer writes polynomials in the parameters.
type writer struct {
	ring      *poly.Ring
	variables []term
}

// solutions returns those of a linear, quadratic or biquadratic equation, by its coefficients from the constant one up.
func (w writer) solutions(c []poly.Poly) (all []term) {
	r, one := w.ring, w.ring.Int(1)
	switch {
	case len(c) == 2:
		return []term{w.quotient(r.Neg(c[0]), c[1], one)}
	case len(c) == 3:
		outside, inside := w.splitSquare(r.Sub(r.Mul(c[1], c[1]), r.Scale(r.Mul(c[0], c[2]), big.NewInt(4))))
		twice := r.Add(c[2], c[2])
		for _, part := range []poly.Poly{outside, r.Neg(outside)} {
			if c[1].IsZero() {
				all = append(all, w.quotient(part, twice, inside))
				continue
			}
			common := r.GCD(r.GCD(c[1], part), twice)
			reduced := func(p poly.Poly) poly.Poly {
				p, _ = r.Div(r.Scale(p, big.NewInt(int64(twice.Leading().Sign()))), common)
				return p
			}
			plain, rooted, den := w.sum(r.Neg(reduced(c[1]))), w.quotient(reduced(part), one, inside), w.quotient(reduced(twice), one, one)
			sum := geometry.Call("+", plain.expr, rooted.expr)
			if reduced(part).Leading().Sign() < 0 {
				sum = geometry.Call("-", plain.expr, w.quotient(r.Neg(reduced(part)), one, inside).expr)
			}
			all = append(all, term{over(sum, den.expr), (plain.rough + rooted.rough) / den.rough})
		}
	case len(c) == 5 && c[1].IsZero() && c[3].IsZero():
		for _, square := range w.solutions([]poly.Poly{c[0], c[2], c[4]}) {
			root := geometry.Call("sqrt", square.expr)
			all = append(all, term{root, math.Sqrt(square.rough)}, term{geometry.Call("-", root), -math.Sqrt(square.rough)})
		}
	}
	return all
}

// splitSquare writes a polynomial as a square times the rest.
func (w writer) splitSquare(p poly.Poly) (outside, inside poly.Poly) {
	r := w.ring
	content, powers := factor.Poly(r, p)
	root, rest := splitSquare(new(big.Rat).SetInt(new(big.Int).Abs(content)))
	outside, inside = r.Const(root.Num()), r.Scale(r.Const(rest), big.NewInt(int64(content.Sign())))
	for _, f := range powers {
		outside, inside = r.Mul(outside, r.Pow(f.Factor, f.Exponent/2)), r.Mul(inside, r.Pow(f.Factor, f.Exponent%2))
	}
	return outside, inside
}

// quotient writes num · √radicand / den in lowest terms and in factors.
func (w writer) quotient(num, den, radicand poly.Poly) term {
	if num.IsZero() {
		return term{expr: geometry.Integer(0)}
	}
	r := w.ring
	common := r.Scale(r.GCD(num, den), big.NewInt(int64(den.Leading().Sign())))
	num, _ = r.Div(num, common)
	den, _ = r.Div(den, common)
	var roots []term
	if !radicand.Equal(r.Int(1)) {
		inside := w.product(radicand)
		roots = append(roots, term{geometry.Call("sqrt", inside.expr), math.Sqrt(inside.rough)})
	}
	above, below := w.product(num, roots...), w.product(den)
	return term{over(above.expr, below.expr), above.rough / below.rough}
}

// product writes a polynomial in factors, each with the sign that makes it positive in the figure if that can be.
func (w writer) product(p poly.Poly, further ...term) term {
	content, powers := factor.Poly(w.ring, p)
	slices.SortStableFunc(powers, func(f, g factor.Power) int { return f.Factor.Len() - g.Factor.Len() })
	var factors []expr
	value := 1.0
	for _, f := range powers {
		own := w.sum(f.Factor)
		if own.rough < 0 && f.Factor.Len() > 1 {
			if own = w.sum(w.ring.Neg(f.Factor)); f.Exponent%2 != 0 {
				content = new(big.Int).Neg(content)
			}
		}
		factors, value = append(factors, recognize.Power(own.expr, f.Exponent)), value*math.Pow(own.rough, float64(f.Exponent))
	}
	for _, t := range further {
		factors, value = append(factors, t.expr), value*t.rough
	}
	constant, _ := content.Float64()
	return term{recognize.Sum(recognize.Product(content, factors...)), constant * value}
}

func (w writer) sum(p poly.Poly) (sum term) {
	var summands []recognize.Summand
	for _, t := range w.ring.Terms(p) {
		var factors []expr
		value, _ := t.Coefficient.Float64()
		for v, e := range t.Exponents {
			if e > 0 {
				factors, value = append(factors, recognize.Power(w.variables[v].expr, e)), value*math.Pow(w.variables[v].rough, float64(e))
			}
		}
		summands, sum.rough = append(summands, recognize.Product(t.Coefficient, factors...)), sum.rough+value
	}
	sum.expr = recognize.Sum(summands...)
	return sum
}
