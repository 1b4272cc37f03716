package certify

import (
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/evidence"
)

// adviser follows a check, and lists in the charts the sums that are products. The checker cannot find that out, and
// without it would carry ever larger common factors along.
type adviser struct {
	charts map[*certificate.Chart]*advice
	// pivots are the charts in which polynomials are compared by their irreducible factors.
	pivots map[*certificate.Chart]bool
}

type advice struct {
	*evidence.Pool
	field *ratfun.Field
}

func newAdviser(c *certificate.Certificate) *adviser {
	a := &adviser{map[*certificate.Chart]*advice{}, map[*certificate.Chart]bool{}}
	for _, inference := range c.Proof {
		if inference.Construction != nil {
			a.pivots[&inference.Construction.Pivots] = true
		}
	}
	return a
}

func (a *adviser) advise(chart *certificate.Chart, ring *poly.Ring, sum poly.Poly) {
	known := a.charts[chart]
	if known == nil {
		f := ratfun.New(ring)
		known = &advice{evidence.NewPool(f, chart), f}
		for _, p := range known.Polys() {
			f.FromPoly(p)
		}
		a.charts[chart] = known
	}
	var powers []factor.Power
	if a.pivots[chart] {
		_, powers = factor.Poly(ring, sum)
	} else {
		_, found := known.field.Factors(known.field.FromPoly(sum))
		for _, p := range found {
			powers = append(powers, factor.Power{Factor: p.Factor.Poly(), Exponent: p.Exponent})
		}
	}
	if len(powers) == 1 && powers[0].Exponent == 1 {
		return
	}
	product := certificate.Term{Coefficient: field.Int(1)}
	for _, p := range powers {
		product.Powers = append(product.Powers, known.Power(p.Factor, p.Exponent))
	}
	chart.Products = append(chart.Products, certificate.NewSum(product))
}
