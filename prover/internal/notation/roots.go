package notation

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/translate"
)

// wholeSummands bounds the products of roots that a value is written with.
const wholeSummands = 6

// Roots writes the elements of a tower. Its generators are r1, r2, ...
type Roots struct {
	*Notation
	Tower *tower.Tower
	// Fresh returns a name like the given one that is not in use.
	Fresh func(string) string
}

// Root returns the name of a generator, counted from 0.
func (r Roots) Root(i int) string { return r.Fresh("r" + strconv.Itoa(i+1)) }

// Value writes the value of a node.
func (r Roots) Value(n *circuit.Node, v translate.Vector[tower.Element]) string {
	return Pair(n.Vector, v.X, v.Y, func(a tower.Element) string { return r.sum(r.terms(a)) })
}

// Equation writes the equation that defines a generator.
func (r Roots) Equation(i int) string {
	_, minimal, _ := r.Tower.Generator(i + 1)
	var right []summand
	for exponent, c := range slices.Backward(minimal[:len(minimal)-1]) {
		for _, term := range r.terms(r.Tower.Neg(c)) {
			term.exponents[i] = exponent
			right = append(right, term)
		}
	}
	return power(r.Root(i), len(minimal)-1) + " = " + Bare(r.sum(right))
}

// summand is a rational function times powers of the generators.
type summand struct {
	coefficient ratfun.Element
	exponents   []int
}

func (r Roots) terms(a tower.Element) []summand {
	level, coefficients, base := a.Parts()
	if level == 0 && !r.Tower.Base().IsZero(base) {
		return []summand{{base, make([]int, r.Tower.Height())}}
	}
	var terms []summand
	for exponent, c := range coefficients {
		for _, term := range r.terms(c) {
			term.exponents[level-1] = exponent
			terms = append(terms, term)
		}
	}
	return terms
}

func (r Roots) sum(terms []summand) string {
	if len(terms) == 0 {
		return "0"
	}
	shown := terms
	if len(terms) > wholeSummands {
		shown = terms[:1]
	}
	var text strings.Builder
	for i, term := range shown {
		next := r.term(term)
		if magnitude, negative := strings.CutPrefix(next, "-"); i > 0 && negative {
			next = " - " + magnitude
		} else if i > 0 {
			next = " + " + next
		}
		text.WriteString(next)
	}
	if len(shown) < len(terms) {
		fmt.Fprintf(&text, " + ... [%d products of roots]", len(terms))
	}
	return text.String()
}

func (r Roots) term(term summand) string {
	var roots []string
	for i, exponent := range term.exponents {
		if exponent > 0 {
			roots = append(roots, power(r.Root(i), exponent))
		}
	}
	return r.Fraction(r.Tower.Base(), term.coefficient, roots...)
}
