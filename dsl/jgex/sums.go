package jgex

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

var (
	signedForm = regexp.MustCompile(`^[-+]?\d+(\.\d+)?(/\d+)?$`)
	wholeForm  = regexp.MustCompile(`^([-+]?\d{1,4})(\.0+|/1)?$`)
)

func coefficient(w text.Word) string {
	if !signedForm.MatchString(w.Text) {
		syntax.Fail(w.Pos, "expected a number such as 2 or -1/2, found %q", w.Text)
	}
	return "(" + strings.TrimPrefix(w.Text, "+") + ")"
}

func wholeNumber(w text.Word, role string) int {
	m := wholeForm.FindStringSubmatch(w.Text)
	if m == nil {
		syntax.Fail(w.Pos, "expected a whole number as %s, found %q", role, w.Text)
	}
	n, _ := strconv.Atoi(m[1])
	return n
}

// multiple is a coefficient of an angle, which is known only modulo 180° and so has no halves.
func multiple(w text.Word) int { return wholeNumber(w, "the multiple of a directed angle") }

func (p problem) length(ends []text.Word) string { return text.Fill("dist($*)", p.pointList(ends)...) }

// lengthEquation reads "lequation 1/1 a c * a c -2/1 a b 0": a coefficient before each product, and the right side last.
func (p problem) lengthEquation(word text.Word, args []text.Word) string {
	var sum strings.Builder
	rest := args[:len(args)-1]
	for ; len(rest) >= 3; rest = rest[3:] {
		switch {
		case sum.Len() == 0:
			sum.WriteString(coefficient(rest[0]))
		case rest[0].Text != "*":
			sum.WriteString(" + " + coefficient(rest[0]))
		}
		sum.WriteString(" * " + p.length(rest[1:3]))
	}
	if len(rest) > 0 {
		syntax.Fail(rest[0].Pos, "%s takes a coefficient before each product of lengths, and the right side last", word.Text)
	}
	return sum.String() + " = " + coefficient(args[len(args)-1])
}

// angleEquation reads "aequation 1/1 a b c d 2/1 e f g h 90o".
func (p problem) angleEquation(word text.Word, args []text.Word) string {
	var terms []string
	rest := args[:len(args)-1]
	for ; len(rest) >= 5; rest = rest[5:] {
		checkLines(word, rest[1:5])
		terms = append(terms, fmt.Sprintf("(%d) * angle(%s)", multiple(rest[0]), strings.Join(p.pointList(rest[1:5]), ", ")))
	}
	if len(rest) > 0 {
		syntax.Fail(rest[0].Pos, "%s takes a coefficient before each two lines, and the right side last", word.Text)
	}
	return strings.Join(terms, " + ") + " = " + degrees(args[len(args)-1])
}

// weighted cuts the arguments of AlphaGeometry 2's sums into the ends of the segments, and a number for each.
func weighted(word text.Word, args []text.Word, form string) (ends, weights []text.Word) {
	if len(args)%3 != 0 {
		syntax.Fail(word.Pos, "%s takes pairs of points, then %s", word.Text, form)
	}
	return args[:len(args)/3*2], args[len(args)/3*2:]
}

// lengthSum reads "distseq a b c d 1 -1".
func (p problem) lengthSum(word text.Word, args []text.Word) string {
	ends, weights := weighted(word, args, "a coefficient for each")
	terms := make([]string, len(weights))
	for i, w := range weights {
		terms[i] = coefficient(w) + " * " + p.length(ends[2*i:][:2])
	}
	return strings.Join(terms, " + ") + " = 0"
}

// lengthProduct reads "distmeq a b c d 1 -1 k", with the negative powers taken to the other side.
func (p problem) lengthProduct(word text.Word, args []text.Word) string {
	ends, exponents := weighted(word, args[:len(args)-1], "an exponent for each, then a constant")
	left, right := coefficient(args[len(args)-1]), "1"
	for i, w := range exponents {
		if base, n := p.length(ends[2*i:][:2]), wholeNumber(w, "an exponent"); n >= 0 {
			left += fmt.Sprintf(" * %s^%d", base, n)
		} else {
			right += fmt.Sprintf(" * %s^%d", base, -n)
		}
	}
	return left + " = " + strings.TrimPrefix(right, "1 * ")
}

// directionSum reads "angeq a b c d 1 -1 30". The directions are measured from the first line.
func (p problem) directionSum(word text.Word, args []text.Word) string {
	ends, weights := weighted(word, args[:len(args)-1], "a coefficient for each, then degrees")
	points, total, sum := p.pointList(ends), multiple(weights[0]), ""
	checkLines(word, ends)
	for i := 1; i < len(weights); i++ {
		total += multiple(weights[i])
		sum += fmt.Sprintf("(%d) * angle(%s, %s, %s, %s) + ", multiple(weights[i]), points[0], points[1], points[2*i], points[2*i+1])
	}
	if total != 0 || len(weights) == 1 {
		syntax.Fail(word.Pos, "%s needs two lines or more, and coefficients that add up to 0; "+
			"otherwise it depends on how the figure is turned", word.Text)
	}
	return sum + degrees(args[len(args)-1]) + " = 0°"
}
