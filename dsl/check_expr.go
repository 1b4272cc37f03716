package dsl

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// term is a checked expression.
type term struct {
	*geometry.Expr
	measure
	depth int
}

func (c *checker) expr(e syntax.Expr) term {
	switch e := e.(type) {
	case *syntax.Number:
		return literal(e.Pos, decimal(e.Text))
	case *syntax.Name:
		return c.name(e.Token)
	case *syntax.Call:
		return c.call(e)
	case *syntax.Group:
		if len(e.Items) == 1 {
			return c.expr(e.Items[0])
		}
		if len(e.Items) > 2 {
			syntax.Fail(e.Pos, "a point has two coordinates, not %d", len(e.Items))
		}
		return apply(syntax.Token{Text: "pair", Pos: e.Pos},
			c.expecting(geometry.Number, e.Items[0]), c.expecting(geometry.Number, e.Items[1]))
	}
	return c.chain(e.(*syntax.Chain))
}

func decimal(digits string) *big.Rat {
	if n, err := strconv.ParseInt(digits, 10, 64); err == nil {
		return new(big.Rat).SetInt64(n)
	}
	value, _ := new(big.Rat).SetString(digits) // the lexer passes only decimals
	return value
}

func literal(pos geometry.Position, value *big.Rat) term {
	return term{Expr: &geometry.Expr{Kind: geometry.Number, Value: value, Pos: pos}, constant: value}
}

func (c *checker) call(e *syntax.Call) term {
	word := syntax.Token{Text: syntax.WordName(e.Text), Pos: e.Pos}
	if !geometry.Known(word.Text) {
		c.failUnknownWord(e.Token)
	}
	if vertex, ok := e.Args[0].(*syntax.Name); ok && len(e.Args) == 1 && c.isPoint(vertex.Text) {
		switch word.Text {
		case "measure":
			return apply(word, c.corner(vertex.Token)...)
		case "sin", "cos", "tan", "cot":
			return apply(word, apply(syntax.Token{Text: "measure", Pos: vertex.Pos}, c.corner(vertex.Token)...))
		}
	}
	args := make([]term, 0, len(e.Args))
	for _, arg := range e.Args {
		if vertices := c.polygon(arg); vertices != nil && !isOperator(word.Text) {
			args = append(args, vertices...)
		} else {
			args = append(args, c.expr(arg))
		}
		if len(args) > maxPoints {
			syntax.Fail(e.Pos, "there are more arguments than the limit of %d", maxPoints)
		}
	}
	return applyAsWritten(word, args)
}

func (c *checker) chain(e *syntax.Chain) term {
	if t, ok := c.textbookComparison(e); ok {
		return t
	}
	operands := make([]term, len(e.Operands))
	for i, operand := range e.Operands {
		if word, ok := c.hyphenatedAt(e, i); ok {
			c.failUnknownWord(word)
		}
		if e.Level <= syntax.Conjunction {
			operands[i] = c.expecting(geometry.Truth, operand)
		} else {
			operands[i] = c.expr(operand)
		}
	}
	switch first := e.Operators[0]; e.Level {
	case syntax.Disjunction, syntax.Conjunction:
		return apply(syntax.Token{Text: strings.ToLower(first.Text), Pos: first.Pos}, operands...)
	case syntax.Comparison:
		return comparisons(operands, e.Operators)
	case syntax.Ratio:
		return ratio(operands, e.Operators)
	case syntax.Sum:
		return sum(operands, e.Operators)
	default:
		return fold(operands, e.Operators)
	}
}

// comparisons reads a = b = c as a = b and b = c.
func comparisons(operands []term, signs []syntax.Token) term {
	links := make([]term, len(signs))
	for i, sign := range signs {
		if sign.Text == "!=" && len(signs) > 1 {
			syntax.Fail(sign.Pos, `a chain of comparisons cannot hold "!="; join them with "and", or use distinct(A, B, C)`)
		}
		sign.Text = cmp.Or(map[string]string{"⊥": "perpendicular", "∥": "parallel", "≅": "="}[sign.Text], sign.Text)
		if links[i] = apply(sign, operands[i], operands[i+1]); links[i].Kind != geometry.Truth {
			syntax.Fail(sign.Pos, "only two lines can be %s", sign.Text)
		}
	}
	return conjunction(signs[0], links)
}

func fold(operands []term, signs []syntax.Token) term {
	result := operands[0]
	for i, sign := range signs {
		result = apply(sign, result, operands[i+1])
	}
	return result
}

// sum makes a long sum a balanced tree, so that its depth is logarithmic and expanding it is not quadratic. It cuts at
// a plus sign where one is near the middle, which lets the sum be printed as it was written.
func sum(operands []term, signs []syntax.Token) term {
	const short = 16
	if len(signs) < short {
		return fold(operands, signs)
	}
	from := len(signs) / 4
	cut := slices.IndexFunc(signs[from:len(signs)-from], func(sign syntax.Token) bool { return sign.Text == "+" })
	if cut >= 0 {
		cut += from
	} else {
		cut = len(signs) / 2
		for i := cut + 1; i < len(signs); i++ {
			signs[i].Text = map[string]string{"+": "-", "-": "+"}[signs[i].Text]
		}
	}
	return apply(signs[cut], sum(operands[:cut+1], signs[:cut]), sum(operands[cut+1:], signs[cut+1:]))
}

func apply(word syntax.Token, args ...term) term {
	var few [8]*geometry.Expr
	exprs, depth := few[:0], 0
	for _, arg := range args {
		exprs, depth = append(exprs, arg.Expr), max(depth, arg.depth+1)
	}
	if depth > maxDepth {
		syntax.Fail(word.Pos, "the expression has more operations inside one another than the limit of %d", maxDepth)
	}
	e, err := geometry.Apply(word.Text, exprs...)
	if err != nil {
		failMisuse(word, args, err)
	}
	e.Pos = word.Pos
	m := measureOf(e, args)
	// A signed fraction is one literal, as the printer writes it.
	if m.constant != nil && args[0].Value != nil && (e.Is("-") && len(args) == 1 || e.Is("/") && args[1].Value != nil) {
		return literal(word.Pos, m.constant)
	}
	return term{e, m, depth}
}

func isOperator(word string) bool { return word[0] < 'a' || word[0] > 'z' || word == "not" }

// failMisuse explains arguments that do not fit.
func failMisuse(word syntax.Token, args []term, cause error) {
	kinds := make([]string, len(args))
	for i, arg := range args {
		kinds[i] = withArticle(arg.Kind)
	}
	directed := slices.ContainsFunc(args, func(t term) bool { return t.Directed() })
	switch {
	case directed && strings.ContainsAny(word.Text, "<>"):
		syntax.Fail(word.Pos, "angle(..) is directed and taken modulo 180°, so it has no order; write ∠ABC for the ordinary angle")
	case directed && isOperator(word.Text) && slices.ContainsFunc(args, func(t term) bool { return t.Kind == geometry.Measure }):
		syntax.Fail(word.Pos, "angle(..) is directed and taken modulo 180°, and cannot be mixed with an ordinary angle; write ∠ABC for both")
	case len(args) == 1 && args[0].Kind == geometry.Circle && slices.Contains([]string{"area", "unsigned-area", "perimeter"}, word.Text):
		syntax.Fail(word.Pos, "the area and the perimeter of a circle are multiples of π, which no polynomial gives; use its radius(..)")
	case word.Text == "/" && args[1].Kind == geometry.Measure:
		syntax.Fail(word.Pos, "nothing can be divided by an angle; find each angle, or state the ratio as in ∠A : ∠B = 2 : 3")
	case isOperator(word.Text):
		syntax.Fail(word.Pos, "%q does not apply to %s", word.Text, strings.Join(kinds, " and "))
	}
	syntax.Fail(word.Pos, "%v", cause)
}
