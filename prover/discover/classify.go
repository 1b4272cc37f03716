package discover

import (
	"fmt"
	"math/big"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/sign"
)

func (t plot) coefficient(i, j int) poly.Poly { return t.coefficients[[2]int{i, j}] }

// determinant returns k·a·d - b·c.
func (t plot) determinant(k int64, a, d, b, c poly.Poly) poly.Poly {
	r := t.writer.ring
	return r.Sub(r.Scale(r.Mul(a, d), big.NewInt(k)), r.Mul(b, c))
}

// center returns the centre of the conic ax² + bxy + cy² + dx + ey + f, and twice the value of that polynomial there, as
// numerators over the common denominator 4ac - b².
func (t plot) center() (x, y, value, denominator poly.Poly) {
	r := t.writer.ring
	a, b, c, d, e := t.coefficient(2, 0), t.coefficient(1, 1), t.coefficient(0, 2), t.coefficient(1, 0), t.coefficient(0, 1)
	x, y, denominator = r.Neg(t.determinant(2, c, d, b, e)), r.Neg(t.determinant(2, a, e, b, d)), t.determinant(4, a, c, b, b)
	return x, y, r.Add(t.determinant(2, t.coefficient(0, 0), denominator, r.Neg(d), x), r.Mul(e, y)), denominator
}

// round reports whether a conic is a circle.
func (t plot) round() bool {
	return t.coefficient(1, 1).IsZero() && t.coefficient(2, 0).Equal(t.coefficient(0, 2))
}

func (t plot) kind() string {
	r := t.writer.ring
	switch {
	case t.degree == 1:
		return lineKind
	case t.degree > 2:
		return t.higherKind()
	case t.round():
		return circleKind
	}
	_, _, value, discriminant := t.center()
	f := ratfun.New(r)
	side := sign.NewPrimes(f).Sign(f.FromPoly(discriminant))
	switch {
	case value.IsZero():
		return "pair of lines"
	case discriminant.IsZero():
		return "parabola"
	case t.coefficient(2, 0).Equal(r.Neg(t.coefficient(0, 2))):
		return "rectangular hyperbola"
	case side > 0:
		return "ellipse"
	case side < 0:
		return "hyperbola"
	default:
		return conicKind
	}
}

// higherKind tells how often the curve passes through the circular points at infinity, where that has a name.
func (t plot) higherKind() string {
	r := t.writer.ring
	x, y := r.Var(t.x), r.Var(t.x+1)
	circular := func(degree, times int) bool {
		var form poly.Poly
		for j := range degree + 1 {
			form = r.Add(form, r.Mul(t.coefficient(degree-j, j), r.Mul(r.Pow(x, degree-j), r.Pow(y, j))))
		}
		_, divides := r.Div(form, r.Pow(r.Add(r.Mul(x, x), r.Mul(y, y)), times))
		return divides
	}
	switch {
	case t.degree == 3 && circular(3, 1):
		return "circular cubic"
	case t.degree == 3:
		return "cubic"
	case t.degree == 4 && circular(4, 2) && circular(3, 1):
		return "bicircular quartic"
	case t.degree == 4:
		return "quartic"
	default:
		return fmt.Sprint("curve of degree ", t.degree)
	}
}

// locate gives the curve its centre, if it has one, and a circle its radius.
func (t plot) locate(c *Curve) {
	r := t.writer.ring
	x, y, value, denominator := t.center()
	if denominator.IsZero() {
		return
	}
	c.Center = fmt.Sprintf("(%s, %s)", t.quotient(x, denominator), t.quotient(y, denominator))
	if t.round() {
		c.SquaredRadius = t.quotient(value, r.Scale(r.Mul(denominator, t.coefficient(2, 0)), big.NewInt(-2)))
	}
}

// quotient writes one in lowest terms.
func (t plot) quotient(over, under poly.Poly) string {
	r := t.writer.ring
	for v := range t.Variables {
		if square := t.radicand(v); square != nil && square.IsInt() {
			minimal := r.Sub(r.Pow(r.Var(v), 2), r.Const(square.Num()))
			over, under = r.PseudoRemainder(over, minimal, v), r.PseudoRemainder(under, minimal, v)
		}
	}
	common := r.GCD(over, under)
	over, _ = r.Div(over, common)
	under, _ = r.Div(under, common)
	if mostlyNegative(r, under) {
		over, under = r.Neg(over), r.Neg(under)
	}
	if over.IsZero() || under.Equal(r.Int(1)) {
		return t.Scope.Source(t.written(over))
	}
	return t.Scope.Source(call("/", t.written(over), t.written(under)))
}
