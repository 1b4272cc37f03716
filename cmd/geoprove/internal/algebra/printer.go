package algebra

import (
	"cmp"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/variety"
)

// printer writes polynomials as .geo text, with their terms in a monomial order and the parameters gathered in the
// coefficients: (a^2 + b^2)*x^2 - b*y.
type printer struct {
	scope   *Scope
	names   []string
	ordered *groebner.Ring[field.Rat]
}

func (s *Scope) printer(order groebner.Kind) printer {
	return printer{s, s.Names, groebner.NewRing(s.Ring.Meter(), field.Rationals{}, order.On(len(s.Names)))}
}

// splitTerm is a monomial without parameters times a term in the parameters.
type splitTerm struct {
	monomial    groebner.Poly[field.Rat]
	coefficient poly.Term
}

// split returns the terms of p, greatest monomial first.
func (w printer) split(p poly.Poly) []splitTerm {
	first, end := w.scope.Unknowns, w.scope.Unknowns+w.scope.Parameters
	var terms []splitTerm
	for _, t := range w.scope.Ring.Terms(p) {
		coefficient := t
		coefficient.Exponents = slices.Concat(make([]int, first), t.Exponents[first:end])
		clear(t.Exponents[first:end])
		terms = append(terms, splitTerm{w.ordered.Monomial(t.Exponents), coefficient})
	}
	slices.SortStableFunc(terms, func(a, b splitTerm) int { return w.ordered.Compare(b.monomial, a.monomial) })
	return terms
}

func (w printer) text(p poly.Poly) string {
	r, terms := w.scope.Ring, w.split(p)
	var text strings.Builder
	var group []poly.Term
	for k, t := range terms {
		if group = append(group, t.coefficient); k+1 < len(terms) && w.ordered.Equal(t.monomial, terms[k+1].monomial) {
			continue
		}
		term := w.term(r.FromTerms(group), r.Monomial(w.ordered.Lead(t.monomial).Exponents))
		if rest, negative := strings.CutPrefix(term, "-"); text.Len() > 0 && negative {
			term = " - " + rest
		} else if text.Len() > 0 {
			term = " + " + term
		}
		text.WriteString(term)
		group = nil
	}
	return cmp.Or(text.String(), "0")
}

func (w printer) term(coefficient, monomial poly.Poly) string {
	r := w.scope.Ring
	if coefficient.IsConstant() || monomial.IsConstant() {
		return r.Format(r.Mul(coefficient, monomial), w.names)
	}
	sign := ""
	if coefficient.Leading().Sign() < 0 {
		sign, coefficient = "-", r.Neg(coefficient)
	}
	return sign + grouped(r.Format(coefficient, w.names)) + "*" + r.Format(monomial, w.names)
}

func (w printer) format(polys []poly.Poly) []string {
	texts := make([]string, len(polys))
	for k, p := range polys {
		texts[k] = w.text(p)
	}
	return texts
}

// generators formats polynomials whose signs do not matter, so that none starts with a minus. With none it gives the
// generator 0 of the zero ideal.
func (w printer) generators(polys []poly.Poly) []string {
	if len(polys) == 0 {
		return []string{"0"}
	}
	texts := w.format(polys)
	for k, text := range texts {
		if strings.HasPrefix(text, "-") {
			texts[k] = w.text(w.scope.Ring.Neg(polys[k]))
		}
	}
	return texts
}

func (w printer) fraction(f variety.Fraction) string {
	numerator, denominator := w.text(f.Numerator), w.text(f.Denominator)
	if denominator == "1" {
		return numerator
	}
	if strings.ContainsAny(denominator, " *-") {
		denominator = "(" + denominator + ")"
	}
	return grouped(numerator) + "/" + denominator
}

// grouped puts a sum in parentheses.
func grouped(text string) string {
	if strings.Contains(text, " ") {
		return "(" + text + ")"
	}
	return text
}
