package cert

import (
	"cmp"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/certificate"
)

// line is a line of a certificate whose values are not written down yet, as their field may still split its factors.
type line struct {
	rule            certificate.Rule
	of, axis, power int
	value           element
	// written, unless it is nil, takes the place of the value in the certificate.
	written *product
	from    []multiple
	parts   [][]product
	// isZero tells that the line gives a zero, and absurd that it ends its case.
	isZero, absurd bool
	// inner is the case that a supposition opens.
	inner func() []*line
	// reals is an argument over the reals, without its premises.
	reals    *certificate.Reals
	premises []premise

	number int // among the zeros
}

// multiple is a cofactor times the zero that a line gives.
type multiple struct {
	zero     *line
	cofactor element
}

// product is a value times some polynomials that are written as one factor each, whose sign the checker can know.
type product struct {
	value  element
	wholes []poly.Poly
}

// writeCase appends the lines of a case that has so many zeros before it, up to the first that is absurd.
func (p *pool) writeCase(written []certificate.Line, lines []*line, zeros int) []certificate.Line {
	for _, l := range lines {
		next := certificate.Line{Rule: l.rule, Of: l.of, Axis: l.axis, Power: l.power}
		next.Value = p.products(*cmp.Or(l.written, &product{value: l.value}))
		for _, m := range l.from {
			next.From = append(next.From, certificate.Multiple{Zero: m.zero.number, Cofactor: p.products(product{value: m.cofactor})})
		}
		for _, part := range l.parts {
			next.Parts = append(next.Parts, p.products(part...))
		}
		if l.reals != nil {
			next.Value, next.Reals = "", p.writeReals(l)
		}
		l.number, written = zeros, append(written, next)
		if l.inner != nil {
			written = p.writeCase(written, l.inner(), zeros+1)
		} else if l.isZero {
			zeros++
		}
		if l.absurd {
			break
		}
	}
	return written
}

// products writes a sum term by term.
func (p *pool) products(summands ...product) certificate.Sum {
	var terms []certificate.Term
	for _, s := range summands {
		if p.field.IsZero(s.value) {
			continue
		}
		term := p.term(s.value)
		for _, whole := range s.wholes {
			term.Powers = append(term.Powers, p.power(whole, 1))
		}
		terms = append(terms, term)
	}
	return certificate.NewSum(terms...)
}
