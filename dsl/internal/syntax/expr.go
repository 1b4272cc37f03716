package syntax

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// MaxNesting bounds parentheses, calls, signs and powers inside one another.
const MaxNesting = 200

// Expr is a [*Name], [*Number], [*Call], [*Group] or [*Chain].
type Expr interface {
	// Start returns where the expression begins.
	Start() geometry.Position
}

// Token is a word or a sign at its place.
type Token struct {
	Text string
	Pos  geometry.Position
}

// Start implements [Expr].
func (t Token) Start() geometry.Position { return t.Pos }

type (
	// Name refers to an object, or to points side by side.
	Name struct{ Token }
	// Number is a decimal.
	Number struct{ Token }
	// Call applies a word, or one of the operators - ^ ° not.
	Call struct {
		Token
		Args []Expr
	}
	// Group is a list in parentheses.
	Group struct {
		Token
		Items []Expr
	}
	// Chain is two or more operands with operators of one level between them.
	Chain struct {
		Level     Level
		Operands  []Expr
		Operators []Token
	}
)

// Start implements [Expr].
func (c *Chain) Start() geometry.Position { return c.Operands[0].Start() }

// Level is how strongly an operator binds.
type Level uint8

// The levels, weakest first.
const (
	Disjunction Level = iota + 1
	Conjunction
	Comparison
	Ratio
	Sum
	Product
)

func levelOf(t *lexer.Token) Level {
	switch {
	case isKeyword(t, "or"):
		return Disjunction
	case isKeyword(t, "and"):
		return Conjunction
	case t.Type != signToken:
		return 0
	}
	switch t.Value {
	case "=", "!=", "<", "<=", ">", ">=", "⊥", "∥", "~", "≅":
		return Comparison
	case ":":
		return Ratio
	case "+", "-":
		return Sum
	case "*", "/":
		return Product
	}
	return 0
}

func isKeyword(t *lexer.Token, keyword string) bool {
	return t.Type == identToken && len(t.Value) == len(keyword) && strings.EqualFold(t.Value, keyword)
}

func isSign(t *lexer.Token, sign string) bool { return t.Type == signToken && t.Value == sign }

// exprParser climbs precedences.
type exprParser struct {
	*lexer.PeekingLexer
	depth int
	// open counts parentheses, inside which the end of a line means nothing.
	open int
}

func parseExpr(tokens *lexer.PeekingLexer) (Expr, error) {
	p := exprParser{PeekingLexer: tokens}
	return p.binary(Disjunction), nil
}

func (p *exprParser) token() Token {
	t := p.Next()
	return Token{t.Value, Position(t.Pos)}
}

func skipNewlines(tokens *lexer.PeekingLexer) *lexer.Token {
	for tokens.Peek().Type == newlineToken {
		tokens.Next()
	}
	return tokens.Peek()
}

// following returns the token after an operand. A line that begins with a connective or "where" goes on from the last.
func (p *exprParser) following() *lexer.Token {
	if p.Peek().Type == newlineToken {
		before := p.MakeCheckpoint()
		t := skipNewlines(p.PeekingLexer)
		if p.open == 0 && !joins(t) {
			p.LoadCheckpoint(before)
		}
	}
	return p.Peek()
}

// binary parses an expression whose operators are of that level or stronger.
func (p *exprParser) binary(least Level) Expr {
	left := p.unary(least)
	for level := levelOf(p.following()); level >= least; level = levelOf(p.following()) {
		chain := &Chain{Level: level, Operands: append(make([]Expr, 0, 4), left)}
		for levelOf(p.following()) == level {
			chain.Operators = append(chain.Operators, p.token())
			chain.Operands = append(chain.Operands, p.binary(level+1))
		}
		left = chain
	}
	return left
}

func (p *exprParser) unary(least Level) Expr {
	expected := p.Peek()
	t := skipNewlines(p.PeekingLexer)
	p.depth++
	checkNesting(t, p.depth)
	var e Expr
	switch {
	case isKeyword(t, "not") && least <= Comparison:
		e = &Call{p.token(), []Expr{p.binary(Comparison)}}
	case isSign(t, "-"):
		e = &Call{p.token(), []Expr{p.unary(Product)}}
	case isSign(t, "+"):
		p.Next()
		e = p.unary(Product)
	default:
		e = p.postfix(p.primary(expected))
	}
	p.depth--
	return e
}

func checkNesting(t *lexer.Token, depth int) {
	if depth > MaxNesting {
		Fail(Position(t.Pos), "the expression is nested deeper than the limit of %d", MaxNesting)
	}
}

func (p *exprParser) postfix(e Expr) Expr {
	switch t := p.following(); {
	case isSign(t, "^"):
		return &Call{p.token(), []Expr{e, p.unary(Product)}}
	case isSign(t, "°"), isKeyword(t, "deg"):
		p.Next()
		return &Call{Token{"°", e.Start()}, []Expr{e}}
	}
	return e
}

// primary blames the token expected if there is no operand, as line ends may have been passed in search of one.
func (p *exprParser) primary(expected *lexer.Token) Expr {
	switch t := p.Peek(); {
	case t.Type == numberToken:
		return &Number{p.token()}
	case isSign(t, "("):
		return &Group{Token{"(", Position(t.Pos)}, p.list()}
	case isSign(t, "["):
		return &Call{Token{"unsigned-area", Position(t.Pos)}, p.list()}
	case isSign(t, "∠"), isSign(t, "∡"):
		return p.angle()
	case isSign(t, "√"):
		root := Token{"sqrt", p.token().Pos}
		p.depth++
		checkNesting(t, p.depth)
		defer func() { p.depth-- }()
		return &Call{root, []Expr{p.primary(p.Peek())}}
	case isSign(t, "|"):
		return p.bars()
	case isSign(t, "△"):
		if p.Next(); p.Peek().Type == identToken {
			return &Name{p.token()}
		}
		Fail(Position(t.Pos), "expected the points of a triangle after △, as in △ABC")
	case t.Type != identToken, isKeyword(t, "not"), isKeyword(t, "where"), isKeyword(t, "and"), startsStatement(t):
		Fail(Position(expected.Pos), "expected an expression, found %s%s", describe(expected), adviceOnOperand(expected))
	}
	name := p.token()
	if isSign(p.Peek(), "(") {
		return &Call{name, p.list()}
	}
	return &Name{name}
}

// bars reads |AB| or |x|.
func (p *exprParser) bars() Expr {
	opening, inner := p.token(), p.binary(Sum)
	if !isSign(p.Peek(), "|") {
		Fail(opening.Pos, "this bar is never closed; for parallel lines write AB || CD")
	}
	p.Next()
	return &Call{Token{"abs", opening.Pos}, []Expr{inner}}
}

// angle reads ∠ABC or ∠(A, B, C), or the same with ∡.
func (p *exprParser) angle() Expr {
	sign := p.token()
	word := Token{map[string]string{"∠": "measure", "∡": "angle"}[sign.Text], sign.Pos}
	if isSign(p.Peek(), "(") {
		return &Call{word, p.list()}
	}
	if p.Peek().Type != identToken {
		Fail(sign.Pos, "expected the points of an angle after %[1]s, as in %[1]sABC or %[1]s(A, B, C)", sign.Text)
	}
	return &Call{word, []Expr{&Name{p.token()}}}
}

func (p *exprParser) list() []Expr {
	opening, closing := p.token(), ")"
	if opening.Text == "[" {
		closing = "]"
	}
	p.open++
	items := append(make([]Expr, 0, 3), p.binary(Disjunction))
	for isSign(p.Peek(), ",") {
		p.Next()
		items = append(items, p.binary(Disjunction))
	}
	switch t := p.Peek(); {
	case t.EOF(), isSign(t, "}"), startsStatement(t):
		Fail(opening.Pos, "this %s is never closed", map[string]string{")": "parenthesis", "]": "bracket"}[closing])
	case !isSign(t, closing):
		failAfterOperand(p.PeekingLexer, `"," or "`+closing+`"`)
	}
	p.Next()
	p.open--
	return items
}
