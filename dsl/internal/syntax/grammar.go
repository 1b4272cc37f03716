package syntax

import (
	"errors"
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/spelling"
)

// Statement is one line of a theorem.
type Statement struct {
	Pos     lexer.Position
	Assume  []Expr       `parser:"  'assume' @@ (',' @@)*"`
	Let     *Let         `parser:"| 'let' @@"`
	Prove   []Expr       `parser:"| 'prove' @@ (',' @@)*"`
	Declare *Declaration `parser:"| @@"`
	Expect  *Word        `parser:"| 'expect' @@"`
	Find    []Expr       `parser:"| 'find' @@ (',' @@)*"`
	Polygon *Polygon     `parser:"| @@"`
}

// Declaration lists new points or numbers.
type Declaration struct {
	Keyword string `parser:"@('points' | 'point' | 'parameters' | 'parameter' | 'variables' | 'variable')"`
	Names   []Word `parser:"@@ (',' Newline* @@)*"`
}

// Polygon lists vertices, which may stand side by side in one word.
type Polygon struct {
	Adjectives []string `parser:"@('acute' | 'equilateral' | 'regular' | 'cyclic' | 'convex')*"`
	Keyword    string   `parser:"@('triangle' | 'quadrilateral' | 'polygon' | 'pentagon' | 'hexagon' | 'heptagon' | 'octagon' | 'square' | 'rectangle' | 'rhombus' | 'parallelogram')"`
	Names      []Word   `parser:"'△'? @@ (',' Newline* @@)*"`
}

// Let names an object. The clause "!= P, Q" reads as a comparison and further operands, which the checker sets apart.
type Let struct {
	New      bool   `parser:"@'new'?"`
	Name     Word   `parser:"@@"`
	Others   []Word `parser:"(',' @@)*"`
	Relation string `parser:"( @('=' | 'on' | 'inside' | 'outside')"`
	Operands []Expr `parser:"  @@ (',' @@)* )?"`
	Where    Expr   `parser:"('where' @@)?"`
}

// Word is a name being declared, or a verdict.
type Word struct {
	Pos  lexer.Position
	Text string `parser:"@(Ident | Label)"`
}

type header struct {
	Name  string `parser:"'theorem' @(Label | String) Newline*"`
	Title string `parser:"@String? Newline* '{'"`
}

// definition presents the scanner to participle.
type definition struct{}

func (definition) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{
		"EOF": lexer.EOF, "Ident": identToken, "Label": labelToken, "String": stringToken, "Newline": newlineToken,
	}
}

func (definition) Lex(file string, r io.Reader) (lexer.Lexer, error) {
	source, err := io.ReadAll(r)
	return newScanner(geometry.Position{File: file, Line: 1, Column: 1}, string(source)), err
}

func build[G any]() *participle.Parser[G] {
	return participle.MustBuild[G](participle.Lexer(definition{}), participle.CaseInsensitive("Ident"),
		participle.ParseTypeWith(parseExpr), participle.UseLookahead(0))
}

var (
	headerGrammar    = sync.OnceValue(build[header])
	statementGrammar = sync.OnceValue(build[Statement])
)

func statementKeywords() [9]string {
	return [...]string{"assume", "let", "prove", "points", "parameters", "variables", "expect", "point", "parameter"}
}

func startsStatement(t *lexer.Token) bool {
	if len(t.Value) < len("let") {
		return false
	}
	for _, keyword := range statementKeywords() {
		if isKeyword(t, keyword) {
			return true
		}
	}
	return isKeyword(t, "variable")
}

// The keywords that are such only at the start of a statement. Elsewhere they are names or words.
const (
	adjectives      = "acute equilateral regular cyclic convex"
	leadingKeywords = "triangle quadrilateral polygon find pentagon hexagon heptagon octagon square rectangle rhombus parallelogram " + adjectives
)

// regions are the words that are keywords only after the names of a let.
const regions = "inside outside"

func isLeading(t *lexer.Token) bool { return among(t, leadingKeywords) }

// Parser reads a text piece by piece, so that faults of syntax and of meaning come in the order of the text.
type Parser struct{ tokens *lexer.PeekingLexer }

// NewParser scans a text that begins at start.
func NewParser(start geometry.Position, source string) Parser {
	tokens, _ := lexer.Upgrade(newScanner(start, source)) // the scanner makes tokens of its faults
	return Parser{tokens}
}

// TheoremName returns the name of the theorem that begins a text, or nothing, at the cost of two tokens.
func TheoremName(source string) (name string) {
	_ = Catch(func() { // the fault is met again by the parser
		s := newScanner(geometry.Position{}, source)
		if first := s.next(); isKeyword(&first, "theorem") {
			if t := s.next(); t.Type == labelToken || t.Type == stringToken {
				name = unquote(t.Value)
			}
		}
	})
	return name
}

// Header reads the start of a theorem, up to its opening brace.
func (p Parser) Header() (name, title string) {
	if t := skipNewlines(p.tokens); !isKeyword(t, "theorem") {
		p.raiseScannerFault() // a wrong encoding is the likelier cause
		Fail(Position(t.Pos), `expected "theorem NAME {", found %s%s`, describe(t),
			Meant(spelling.Nearest(t.Value, slices.Values([]string{"theorem"}))))
	}
	start := Position(p.tokens.Peek().Pos)
	h := parse(p, headerGrammar(), `theorem NAME "Title" {`)
	if unquote(h.Name) == "" {
		Fail(start, "the name of the theorem is empty")
	}
	return unquote(h.Name), unquote(h.Title)
}

func parse[G any](p Parser, grammar *participle.Parser[G], form string) *G {
	tree, err := grammar.ParseFromLexer(p.tokens, participle.AllowTrailing(true))
	if err != nil {
		t := p.tokens.Peek()
		if unexpected, ok := errors.AsType[*participle.UnexpectedTokenError](err); ok {
			t = &unexpected.Unexpected
		}
		Fail(Position(t.Pos), "did not expect %s; the form is: %s", describe(t), form)
	}
	return tree
}

// More passes empty lines and semicolons, and reports whether anything but a closing brace is left.
func (p Parser) More() bool {
	for isSign(skipNewlines(p.tokens), ";") {
		p.tokens.Next()
	}
	return !p.tokens.Peek().EOF() && !isSign(p.tokens.Peek(), "}")
}

// Body reads the statements and the closing brace of the theorem that begins at start. If reading a statement raises a fault,
// or statement does, faulty gets it with the names that were probably to be declared there.
func (p Parser) Body(start geometry.Position, statement func(*Statement), faulty func(*geometry.Error, []Word)) {
	for p.More() {
		before := p.tokens.MakeCheckpoint()
		if fault := Catch(func() { statement(p.Statement()) }); fault != nil {
			p.tokens.LoadCheckpoint(before)
			faulty(fault, declaredIn(p.skipStatement()))
		}
	}
	if !isSign(p.tokens.Next(), "}") {
		Fail(start, `the closing "}" of this theorem is missing`)
	}
}

// Lines reads statements and bare expressions up to the end of the text.
func (p Parser) Lines(statement func(*Statement), bare func(Expr)) {
	for p.More() {
		if startsStatement(p.tokens.Peek()) {
			statement(p.Statement())
			continue
		}
		e, _ := parseExpr(p.tokens) // it raises its faults
		if isSign(p.tokens.Peek(), ",") {
			p.tokens.Next()
		} else {
			p.endOfStatement()
		}
		bare(e)
	}
	p.End()
}

// End checks that nothing is left.
func (p Parser) End() {
	if p.More(); !p.tokens.Peek().EOF() {
		Fail(Position(p.tokens.Peek().Pos), "did not expect %s", describe(p.tokens.Peek()))
	}
}

// AtTheorem reports whether the keyword "theorem" is next.
func (p Parser) AtTheorem() bool { return isKeyword(p.tokens.Peek(), "theorem") }

// Statement reads a statement.
func (p Parser) Statement() *Statement {
	t := p.tokens.Peek()
	if !startsStatement(t) && (!isLeading(t) || isCalled(p.tokens)) {
		Fail(Position(t.Pos), "expected points, triangle, parameters, variables, let, assume, prove, find or expect, found %s%s",
			describe(t), adviceOnKeyword(p.tokens))
	}
	s := parse(p, statementGrammar(), formOf(t))
	p.endOfStatement()
	return s
}

// isCalled reports whether the next token is a word with its parenthesis, as square(ABCD) is.
func isCalled(tokens *lexer.PeekingLexer) bool {
	ahead := *tokens
	return geometry.Known(WordName(ahead.Next().Value)) && isSign(ahead.Peek(), "(")
}

func formOf(keyword *lexer.Token) string {
	switch {
	case isKeyword(keyword, "let"):
		return LetForms
	case isKeyword(keyword, "expect"):
		return "expect VERDICT"
	case isKeyword(keyword, "find"):
		return "find NUMBER or find ANGLE"
	case isLeading(keyword):
		return "triangle ABC, quadrilateral ABCD, polygon ABCDE or the like, as in regular hexagon ABCDEF"
	}
	return strings.ToLower(keyword.Value) + " NAME, NAME, ..."
}

// LetForms shows how a let is written.
const LetForms = "let X = EXPRESSION, let X on CURVE or let X where STATEMENT"

// Expr reads a text that is one expression.
func (p Parser) Expr() Expr {
	e, _ := parseExpr(p.tokens) // it raises its faults
	p.endOfStatement()
	p.End()
	return e
}

func (p Parser) endOfStatement() {
	t := p.tokens.Peek()
	if t.Type != newlineToken && !t.EOF() && !isSign(t, ";") && !isSign(t, "}") && !startsStatement(t) {
		failAfterOperand(p.tokens, "the end of the statement")
	}
}
