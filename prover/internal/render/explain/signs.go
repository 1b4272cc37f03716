package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/semialgebraic"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/translate"
)

// signCase is one ending of the argument from signs on some stratum.
type signCase struct {
	*semialgebraic.Ending
	line *proof.Line
	// unmet is least where the case is about the conclusion, and not about figures that the hypotheses rule out.
	unmet int
}

func (c signCase) size() (terms int) {
	for _, f := range slices.Concat(c.Clash, slices.Concat(c.Sum...)) {
		terms += (f.Len() - 1) * f.Exponent
	}
	return terms
}

// signs writes a main case of a derivation that ends in arguments from signs.
func (out *page) signs(f proof.Family) {
	var cases []signCase
	for stack := []*proof.Line{f.Derivation.First}; len(stack) > 0; {
		l := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; l == nil {
			continue
		}
		if stack = append(append(stack, l.Cases...), l.Next); l.Rule == proof.Unsignable {
			for _, e := range l.Signs.Endings() {
				cases = append(cases, signCase{e, l, max(1, l.Signs.Unmet(e))})
			}
		}
	}
	out.blamePivots(f, nil)
	if len(cases) == 0 {
		out.use(frame.Frame{})
		out.say("Once the equations are solved, the denial of the conclusion contradicts the signs of its own factors.")
		return
	}
	slices.SortStableFunc(cases, func(a, b signCase) int {
		return cmp.Or(a.unmet-b.unmet, b.Cells-a.Cells, min(1, b.size())-min(1, a.size()), b.Depth()-a.Depth(), b.size()-a.size())
	})
	out.use(cases[0].line.Frame)
	out.say("Suppose that the conclusion fails.")
	if slices.ContainsFunc(cases[0].line.Premises, func(p proof.Premise) bool { return p.Weakened }) {
		out.say("Each length on its larger side is at least a projection of its vector, and these are put for the lengths. " +
			"The conclusion fails all the more.")
	}
	if len(cases) > 1 {
		out.say("There are %d cases, for the orders and signs of some numbers and for special positions, and the certificate has "+
			"them all. This is a main one.", len(cases))
	}
	out.signCase(f.Derivation, cases[0])
}

func (out *page) signCase(d *proof.Derivation, c signCase) {
	s := c.line.Signs.Substitution(c.Ending)
	ring, own := s.Field.Ring(), c.line.Signs.Ring
	n, used := out.notation(ring), make([]bool, ring.Variables())
	lift := func(p poly.Poly) poly.Poly { return ring.Rename(own, p, identity(own.Variables())) }
	use := func(p poly.Poly) {
		for v, degree := range ring.Degrees(p) {
			used[v] = used[v] || degree > 0
		}
	}
	values := out.substituted(d, c.line, s)
	for _, v := range values {
		num, den := s.Field.Fraction(v.value)
		use(num)
		use(den)
	}
	for _, f := range slices.Concat(c.Clash, slices.Concat(c.Sum...)) {
		use(lift(f.Poly))
	}
	radicands := map[int]ratfun.Element{}
	for v, radicand := range c.Radicands {
		radicands[v] = s.Field.FromPoly(lift(radicand))
	}
	for i, radicand := range s.Dropped {
		radicands[own.Variables()+i] = radicand
	}
	for range radicands {
		for v, radicand := range radicands {
			if num, den := s.Field.Fraction(radicand); used[v] {
				use(ring.Mul(num, den))
			}
		}
	}
	var ranges, roots []string
	for v, count := 0, 0; v < len(used); v++ {
		if used[v] {
			count++
			n.Names[v] = out.fresh("u" + strconv.Itoa(count))
		}
	}
	for v, name := range n.Names {
		if radicand, isRoot := radicands[v]; used[v] && isRoot {
			roots = append(roots, fmt.Sprintf("%s^2 = %s", name, notation.Bare(n.Fraction(s.Field, radicand))))
		}
		if used[v] && v < len(c.Variables) && comparison(c.Variables[v]) != "" {
			ranges = append(ranges, name+" "+comparison(c.Variables[v]))
		}
	}
	if s.Scaled {
		out.say("Up to scale, put")
	} else if len(values) > 0 {
		out.say("Put")
	}
	out.indent(func() {
		for _, v := range values {
			out.item("%s = %s", v.name, notation.Bare(n.Fraction(s.Field, v.value)))
		}
	})
	if all := slices.Concat(ranges, roots); len(all) > 0 {
		out.say("where %s.", notation.List(all))
	}
	out.items(n.Definitions())
	out.clash(c.Ending, s.Field, n, lift)
}

// shownSum bounds the terms of a sum that is the heart of a proof.
const shownSum = 48

func (out *page) clash(e *semialgebraic.Ending, field *ratfun.Field, n *notation.Notation, lift func(poly.Poly) poly.Poly) {
	whole := *n
	whole.Terms = shownSum
	power := func(f semialgebraic.Factor) string {
		text := whole.Poly(lift(f.Poly))
		if f.Len() > 1 || f.Exponent > 1 && strings.ContainsAny(text, "*^-") {
			text = "(" + text + ")"
		}
		if f.Exponent > 1 {
			text += "^" + strconv.Itoa(f.Exponent)
		}
		return text
	}
	var factors []string
	for _, f := range e.Clash {
		factors = append(factors, power(f))
	}
	switch {
	case e.Cells > 0:
		out.say("The space of these variables is cut into %d open cells, in each of which these polynomials keep their signs:", e.Cells)
		out.indent(func() { out.items(factors) })
		out.say("A rational point in each cell shows that they never have the signs that the denial needs.")
	case e.Sum != nil:
		out.identity(e.Sum, func(p poly.Poly) string { return n.Fraction(field, field.FromPoly(lift(p))) })
		out.items(n.Definitions())
	case e.Evident != 0 && e.Clash[0].Len() > 1:
		p, needs := lift(e.Clash[0].Poly), e.Needs
		if e.Evident.Has(semialgebraic.Negative) {
			p, needs = n.Ring.Neg(p), needs.Opposite()
		}
		out.say("Then the denial needs that")
		out.indent(func() { out.item("%s %s,", whole.Poly(p), comparison(needs)) })
		out.say("but this is a sum of terms that are not negative%s.", strictness(needs))
	case len(factors) > 0 && !e.Clash[0].IsConstant():
		out.say("Then the denial needs that")
		out.indent(func() { out.item("%s %s,", notation.Bare(strings.Join(factors, "*")), comparison(e.Needs)) })
		out.say("which the signs of these factors rule out.")
	default:
		out.say("Then the terms of the denial cancel, or their signs contradict each other at once.")
	}
}

// identity writes products that add up to zero, with the signs that do not let them.
func (out *page) identity(sum [][]semialgebraic.Factor, write func(poly.Poly) string) {
	var terms, signs []string
	for _, product := range sum {
		var own []string
		for _, f := range product {
			text := write(f.Poly)
			if f.Exponent%2 != 0 && !f.IsConstant() && comparison(f.Signs) != "" {
				signs = append(signs, notation.Bare(text)+" "+comparison(f.Signs))
			}
			if f.Exponent > 1 {
				text = fmt.Sprintf("(%s)^%d", notation.Bare(text), f.Exponent)
			} else if own != nil && strings.HasPrefix(text, "-") {
				text = "(" + text + ")"
			}
			if text != "1" || len(product) == 1 {
				own = append(own, text)
			}
		}
		terms = append(terms, cmp.Or(strings.Join(own, "*"), "1"))
	}
	out.say("Then the denial needs that")
	out.indent(func() { out.items(signs) })
	out.say("but these signs contradict the identity")
	out.indent(func() {
		out.item("%s = 0.", strings.NewReplacer("+ -1*", "- ", "+ -", "- ").Replace(strings.Join(terms, " + ")))
	})
}

func strictness(needs semialgebraic.Signs) string {
	if needs.Has(semialgebraic.Zero) {
		return ", and some are positive"
	}
	return ""
}

func comparison(s semialgebraic.Signs) string {
	return map[semialgebraic.Signs]string{
		semialgebraic.Negative: "< 0", semialgebraic.NonPositive: "<= 0", semialgebraic.Zero: "= 0",
		semialgebraic.NonZero: "!= 0", semialgebraic.NonNegative: ">= 0", semialgebraic.Positive: "> 0",
	}[s]
}

func identity(n int) (numbers []int) {
	for v := range n {
		numbers = append(numbers, v)
	}
	return numbers
}

// named is a quantity of the theorem, with its value.
type named struct {
	name  string
	value ratfun.Element
}

// substituted returns the lengths of vectors and the declared numbers in the variables of a case; and the coordinates of the given
// points as well, unless there are lengths enough to fix them.
func (out *page) substituted(d *proof.Derivation, l *proof.Line, s semialgebraic.Substitution) []named {
	from := d.Primes.Field
	at, known := make([]ratfun.Element, from.Ring().Variables()), make([]bool, from.Ring().Variables())
	for own, v := range l.Signs.Variables {
		if v >= 0 {
			at[v], known[v] = s.Values[own], true
		}
	}
	var lengths, others []named
	add := func(list *[]named, name string, a ratfun.Element) {
		num, den := from.Fraction(a)
		for v, degree := range from.Ring().Degrees(from.Ring().Mul(num, den)) {
			if degree > 0 && !known[v] {
				return
			}
		}
		if value, defined := ratfun.Evaluate[ratfun.Element](s.Field, from, a, at); defined && !from.IsZero(a) {
			*list = append(*list, named{name, value})
		}
	}
	freedom, coordinates := out.Freedom(), 0
	for i, u := range out.Unknowns {
		switch v := l.Values[i]; {
		case v == nil:
		case u.Role == circuit.Length && u.Radicand.IsNorm():
			add(&lengths, out.quantity(u), v.X)
		case u.Name != "" && !u.IsPoint():
			add(&lengths, u.Name, v.X)
		case u.Name != "" && freedom[i] > 0:
			coordinates += freedom[i]
			for axis, a := range []ratfun.Element{v.X, v.Y}[:translate.Dimension(u.Node)] {
				add(&others, out.coordinate(u, axis), a)
			}
		}
	}
	if coordinates <= 6 && len(lengths) >= 3 {
		return lengths
	}
	return append(others, lengths...)
}

// longestQuantity bounds the text that stands for a length in place of its number.
const longestQuantity = 40

func (out *page) quantity(u *circuit.Unknown) string {
	if source := out.Scope.Source(out.Read(u.Node)); len(source) <= longestQuantity {
		return source
	}
	return out.name(u)
}
