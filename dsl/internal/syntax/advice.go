package syntax

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/spelling"
)

// among reports whether a token is one of some words.
func among(t *lexer.Token, words string) bool {
	for word := range strings.FieldsSeq(words) {
		if isKeyword(t, word) {
			return true
		}
	}
	return false
}

const adviceOnCircle = "; write let k = circle(O, A) or circle(O, 5) for the centre O, circle(A, B, C), or diameter-circle(AB)"

// adviceOnKeyword says how to begin the statement that is next, which has no keyword.
func adviceOnKeyword(tokens *lexer.PeekingLexer) Advice {
	ahead := *tokens
	t, next := ahead.Next(), ahead.Peek()
	switch word := strings.ToLower(t.Value); {
	case among(t, "given suppose if hypothesis assuming assumption premise"):
		return Meant("assume")
	case among(t, "show then conclude conclusion goal claim verify check demonstrate proof"):
		return Meant("prove")
	case among(t, "calculate compute determine evaluate solve what"):
		return Meant("find")
	case among(t, "construct define draw set put take"):
		return Meant("let")
	case among(t, "nonagon decagon dodecagon"):
		return Meant("polygon")
	case among(t, "trapezoid trapezium"):
		return Advice{Text: "; write quadrilateral ABCD, then say which sides are parallel, as in assume AB ∥ CD"}
	case among(t, "kite"):
		return Advice{Text: "; write quadrilateral ABCD, then say which sides are equal, as in assume AB = AD and CB = CD"}
	case among(t, "isosceles"):
		return Advice{Text: "; write triangle ABC, then say which sides are equal, as in assume AB = AC"}
	case among(t, "right"):
		return Advice{Text: "; write triangle ABC, then say which angle is right, as in assume ∠C = 90°"}
	case among(t, "circle semicircle"):
		return Advice{Text: adviceOnCircle}
	case among(t, "line"):
		return Advice{Text: "; write let k = line(A, B)"}
	case among(t, "chord"):
		return Advice{Text: "; put its ends on the circle, as in let A, B on k"}
	case among(t, "diameter"):
		return Advice{Text: "; write let A on k, then let B = antipode(A, k)"}
	case isSign(t, "△"):
		return Meant("triangle")
	case levelOf(next) > 0, isSign(next, "(") && geometry.Known(WordName(word)), isSign(t, "∠"), isSign(t, "["):
		return Advice{Text: `; begin with "let" to name something, or with "assume" or "prove" to state it`}
	}
	keywords := statementKeywords()
	return Meant(spelling.Nearest(t.Value, slices.Values(append(strings.Fields(leadingKeywords), keywords[:]...))))
}

// adviceOnOperand is for a token that stands where an operand must begin.
func adviceOnOperand(t *lexer.Token) string {
	if isSign(t, "<") {
		return "; for an angle write ∠ABC or measure(ABC)"
	}
	return ""
}

// failAfterOperand refuses the next token, which follows an operand.
func failAfterOperand(tokens *lexer.PeekingLexer, expected string) {
	t, last := tokens.Peek(), tokens.Range(tokens.RawCursor()-1, tokens.RawCursor())[0]
	Fail(Position(t.Pos), "expected %s, found %s%s", expected, describe(t), adviceBetween(&last, tokens))
}

func adviceBetween(last *lexer.Token, tokens *lexer.PeekingLexer) string {
	ahead := *tokens
	t, next := ahead.Next(), ahead.Peek()
	asCall := sentenceAsCall(last, *tokens)
	name := t.Type == identToken && !geometry.Reserved(t.Value)
	operand := name || t.Type == numberToken || isOpening(t) || isSign(t, "∠") || isSign(t, "∡")
	switch {
	case isSign(t, ","):
		return `; join statements with "and"`
	case isKeyword(t, "on"):
		return "; write on-line(P, AB) or on-circle(P, c), or begin with let"
	case !operand:
		return ""
	case last.Type == numberToken && among(t, "degree degrees"):
		return "; write " + last.Value + "° or " + last.Value + "deg"
	case last.Type == numberToken && among(t, "mm cm km inch inches ft feet unit units"):
		return "; numbers have no units"
	case last.Type == numberToken && startsFactor(t.Value) && t.Pos.Column == last.Pos.Column+len(last.Value):
		return fmt.Sprintf("; for the product write (%s*%s), with its parentheses if it is the divisor", last.Value, beginning(t, next))
	case last.Type == numberToken && t.Type != numberToken:
		return fmt.Sprintf("; for the product write %s*%s", last.Value, beginning(t, next))
	case isKeyword(last, "that"):
		return `; leave out "that"`
	case isKeyword(last, "m") && isSign(t, "∠"):
		return "; write ∠ABC without the m"
	case isKeyword(last, "angle") && name:
		return fmt.Sprintf("; write ∠%[1]s or measure(%[1]s)", t.Value)
	case among(last, "triangle quadrilateral polygon"):
		return "; " + strings.ToLower(last.Value) + " begins a statement of its own"
	case isKeyword(t, "be"):
		return "; the form is: " + LetForms
	case isKeyword(last, "circle") && among(t, "with of through about centered centred"):
		return adviceOnCircle
	case among(t, "bisects"):
		return "; write ∠BAD = ∠DAC for an angle, or midpoint(M, BC) for a segment"
	case among(t, "has"):
		return "; state it by an equation or a word, as in [ABC] = 6, radius(k) = 5 or tangent(AB, k)"
	case asCall != "":
		return "; write " + asCall
	case among(t, "is are lies"):
		return "; write the word before its arguments, as in midpoint(M, AB) or on-line(P, AB)"
	case among(last, "sin cos tan cot") && (name || isSign(t, "∠")):
		return fmt.Sprintf("; write %s(%s)", last.Value, beginning(t, next))
	case last.Type == identToken && geometry.Known(WordName(last.Value)):
		return fmt.Sprintf("; %s takes its arguments in parentheses", last.Value)
	case name && geometry.Known(WordName(t.Value)) && !isSign(next, "("):
		return fmt.Sprintf("; write the word before its arguments, as %s(..)", t.Value)
	}
	return `; is a "," or an operator such as "*" missing?`
}

// sentenceAsCall rewrites "ABC is equilateral" or "PT tangent to k", of which the subject has been read. It returns nothing for
// other text.
func sentenceAsCall(subject *lexer.Token, ahead lexer.PeekingLexer) string {
	skip := func(words string) {
		for among(ahead.Peek(), words) && ahead.Peek().Value == strings.ToLower(ahead.Peek().Value) {
			ahead.Next()
		}
	}
	isName := func(t *lexer.Token) bool {
		return t.Type == identToken && !geometry.Reserved(t.Value) && !geometry.Known(WordName(t.Value))
	}
	skip("is lies a an the")
	word, args := ahead.Next(), subject.Value
	states := func(w *geometry.Word) bool { return w.Name == WordName(word.Value) && w.Result == geometry.Truth }
	if !isName(subject) || word.Type != identToken || geometry.Reserved(word.Value) || !slices.ContainsFunc(geometry.Words(), states) {
		return ""
	}
	if skip("to of triangle"); isName(ahead.Peek()) {
		args += ", " + ahead.Next().Value
	}
	if end := ahead.Peek(); end.Type != newlineToken && !end.EOF() && !slices.Contains([]string{";", ",", "}"}, end.Value) {
		return ""
	}
	return word.Value + "(" + args + ")"
}

// beginning shows an operand by its first two tokens.
func beginning(t, next *lexer.Token) string {
	switch {
	case isSign(t, "("):
		return "(..)"
	case isSign(t, "["):
		return "[..]"
	case isSign(next, "("):
		return t.Value + "(..)"
	case t.Type == signToken && next.Type == identToken:
		return t.Value + next.Value
	}
	return t.Value
}
