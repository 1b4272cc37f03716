package dsl

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// This file has the notations of a textbook that stand for other words.

// applyAsWritten is apply that also takes segment(BC), |BC| and bisector(∠ABC).
func applyAsWritten(word syntax.Token, args []term) term {
	switch only := args[0]; {
	case len(args) > 1:
	case word.Text == "segment" && only.Is("segment"):
		return only
	case word.Text == "abs" && only.Kind == geometry.Segment:
		word.Text = "dist"
	case only.Is("measure") && slices.Contains([]string{"bisector", "external-bisector", "trisector"}, word.Text):
		args = nil
		for _, point := range only.Args {
			args = append(args, term{point, only.measure, only.depth})
		}
	}
	return apply(word, args...)
}

// textbookComparison reads △ABC ~ △DEF, △ABC ≅ △DEF and a : b : c = x : y : z. It reports false for any other chain.
func (c *checker) textbookComparison(e *syntax.Chain) (term, bool) {
	isRatio := func(operand syntax.Expr) bool { r, ok := operand.(*syntax.Chain); return ok && r.Level == syntax.Ratio }
	links := make([]term, len(e.Operators))
	for i, sign := range e.Operators {
		left, right := e.Operands[i], e.Operands[i+1]
		switch {
		case sign.Text == "=" && isRatio(left) && isRatio(right):
			links[i] = c.proportion(sign, left.(*syntax.Chain), right.(*syntax.Chain))
		case (sign.Text == "~" || sign.Text == "≅") && len(c.polygon(left)) == 3 && len(c.polygon(right)) == 3:
			sign.Text = map[string]string{"~": "similar", "≅": "congruent"}[sign.Text]
			links[i] = apply(sign, slices.Concat(c.polygon(left), c.polygon(right))...)
		case sign.Text == "~":
			syntax.Fail(sign.Pos, "only two triangles can be similar, as in △ABC ~ △DEF")
		default:
			return term{}, false
		}
	}
	return conjunction(e.Operators[0], links), true
}

func conjunction(at syntax.Token, parts []term) term {
	if len(parts) == 1 {
		return parts[0]
	}
	return apply(syntax.Token{Text: "and", Pos: at.Pos}, parts...)
}

// proportion states that neighbouring terms are in the same ratio on both sides. Angles cannot be divided, and are multiplied
// crosswise.
func (c *checker) proportion(sign syntax.Token, left, right *syntax.Chain) term {
	if len(left.Operands) != len(right.Operands) {
		syntax.Fail(sign.Pos, "one ratio has %d terms and the other %d", len(left.Operands), len(right.Operands))
	}
	var parts []term
	for i := range left.Operators {
		a, b, x, y := c.expr(left.Operands[i]), c.expr(left.Operands[i+1]), c.expr(right.Operands[i]), c.expr(right.Operands[i+1])
		if x.Kind == geometry.Measure {
			a, b, x, y = x, y, a, b
		}
		if times := (syntax.Token{Text: "*", Pos: sign.Pos}); a.Kind == geometry.Measure {
			parts = append(parts, apply(sign, apply(times, y, a), apply(times, x, b)))
		} else {
			parts = append(parts, apply(sign, ratio([]term{a, b}, left.Operators[i:]), ratio([]term{x, y}, right.Operators[i:])))
		}
	}
	return conjunction(sign, parts)
}

// ratio reads a : b as a quotient.
func ratio(operands []term, signs []syntax.Token) term {
	if len(operands) > 2 {
		syntax.Fail(signs[1].Pos, "a ratio of three or more terms can only be equated with another, as in a : b : c = 2 : 3 : 4")
	}
	return apply(syntax.Token{Text: "/", Pos: signs[0].Pos}, operands...)
}
