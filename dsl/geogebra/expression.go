package geogebra

import (
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// maxExpression bounds an expression in bytes, as the file has it and as it is translated.
const maxExpression = 1 << 14

var tokenForm = regexp.MustCompile(
	`\d+\.?\d*(?:E-?\d+)?|\.\d+|\pL(?:_\{[^}]*\}|[\pL\pM\d_'])*|[⁻⁰¹²³⁴-⁹]+|==|!=|<=|>=|->|&&|\|\||\S`)

// expression is an input of a command, being evaluated.
type expression struct {
	*reader
	source string
	tokens []string
	depth  int
}

func (r *reader) evaluate(source string) object {
	if len(source) > maxExpression {
		r.fail("the expression is longer than the limit of %d bytes", maxExpression)
	}
	e := expression{reader: r, source: source, tokens: tokenForm.FindAllString(source, -1)}
	o := e.binary(0)
	e.expect("")
	return o
}

// peek returns the next token in one of its spellings, or nothing at the end.
func (e *expression) peek() string {
	if len(e.tokens) == 0 {
		return ""
	}
	switch e.tokens[0] {
	case "[":
		return "("
	case "]":
		return ")"
	case "==", "=":
		return "≟"
	case "!=":
		return "≠"
	case "<=":
		return "≤"
	case ">=":
		return "≥"
	case "->":
		return "→"
	case "&&":
		return "∧"
	case "||":
		return "∨"
	case "!":
		return "¬"
	}
	return e.tokens[0]
}

func (e *expression) accept(token string) bool {
	if e.peek() != token {
		return false
	}
	e.tokens = e.tokens[min(1, len(e.tokens)):]
	return true
}

func (e *expression) expect(token string) {
	if !e.accept(token) {
		e.fail("the expression %.80q is not supported", e.source)
	}
}

// levels lists the operators, weakest first.
func levels() [][]string {
	return [][]string{{"→"}, {"∨"}, {"∧"}, {"≟", "≠", "∈", "∥", "⊥", "<", "≤", ">", "≥"}, {"+", "-"}, {"*", "/"}}
}

func (e *expression) binary(level int) object {
	if level == len(levels()) {
		return e.unary()
	}
	left := e.binary(level + 1)
	latest, previous := left, ""
	for {
		operator := e.peek()
		switch {
		case slices.Contains(levels()[level], operator):
			e.accept(operator)
		case level == len(levels())-1 && (operator == "(" || isOperand(operator)):
			operator = "*"
		default:
			return left
		}
		right := e.binary(level + 1)
		switch {
		case isOrder(operator) && isOrder(previous):
			left = e.apply("∧", left, e.apply(operator, latest, right))
		case previous != "" && slices.Contains([]string{"→", "≟", "≠"}, operator):
			e.fail("the expression %.80q needs parentheses", e.source)
		default:
			left = e.apply(operator, left, right)
		}
		latest, previous = right, operator
	}
}

func isOrder(operator string) bool {
	return slices.Contains([]string{"<", "≤", ">", "≥"}, operator)
}

var operandForm = regexp.MustCompile(`^(\pL|°|\.?\d)`)

func isOperand(token string) bool { return operandForm.MatchString(token) }

func (e *expression) unary() object {
	if e.depth++; e.depth > syntax.MaxNesting {
		e.fail("the expression is nested deeper than the limit of %d", syntax.MaxNesting)
	}
	defer func() { e.depth-- }()
	if operator := e.peek(); e.accept("-") || e.accept("¬") {
		return e.apply(operator, e.unary())
	}
	o := e.primary()
	for {
		token := e.peek()
		switch raised := strings.Map(lowered, token); {
		case e.accept("°"):
			o = e.apply("*", o, e.lookup("°"))
		case e.accept("^"):
			return e.apply("^", o, e.unary())
		case raised != token:
			e.accept(token)
			o = e.apply("^", o, e.literal(raised))
		default:
			return o
		}
	}
}

// lowered returns the plain form of a superscript.
func lowered(r rune) rune {
	if i := slices.Index([]rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻"), r); i >= 0 {
		return rune("0123456789-"[i])
	}
	return r
}

// maxExponentDigits keeps a number such as 1E999999999 from being written out.
const maxExponentDigits = 3

func (e *expression) literal(token string) object {
	if _, exponent, _ := strings.Cut(token, "E"); len(strings.TrimPrefix(exponent, "-")) <= maxExponentDigits {
		if x, ok := new(big.Rat).SetString(token); ok {
			return quantity{constant: x}.object()
		}
	}
	e.fail("the number %.80q is not supported", token)
	return object{}
}

func (e *expression) primary() object {
	token := e.peek()
	if !isOperand(token) {
		e.expect("(")
		items := e.list()
		if len(items) > 1 {
			return e.apply("pair", items...)
		}
		return items[0]
	}
	e.accept(token)
	if token[0] <= '9' {
		return e.literal(token)
	}
	if _, labelled := e.objects[token]; labelled || token == "π" || token == "pi" || token == "°" || !e.accept("(") {
		return e.lookup(token)
	}
	if !supported(token) {
		e.fail("the command %q is not supported", token)
	}
	return e.apply(token, inPlane(e.list())...)
}

// list reads up to the closing bracket.
func (e *expression) list() []object {
	items := []object{e.binary(0)}
	for e.accept(",") {
		items = append(items, e.binary(0))
	}
	e.expect(")")
	return items
}
