package dsl

import (
	"math/big"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// ParseAlgebra reads a file that holds the statements of one theorem, which needs no "theorem NAME { }" around it.
// A line may also be a bare statement, which is assumed, or a bare number, which is assumed to be zero.
func ParseAlgebra(file, content string) (*Theorem, error) {
	content, err := text.Decode(content)
	if err != nil {
		return nil, &Error{Pos: geometry.Position{File: file}, Cause: err.Error()}
	}
	p := wholeText(file, content)
	c := newChecker(&Theorem{Pos: p.Start, Source: p})
	if err := c.read(p, c.algebra); err != nil {
		return nil, err
	}
	if len(c.theorem.Items) == 0 {
		return nil, &Error{Pos: geometry.Position{File: file}, Cause: "there is no statement in the file"}
	}
	return c.theorem, nil
}

func (c *checker) algebra(parser syntax.Parser) {
	if parser.More() && parser.AtTheorem() {
		c.whole(parser)
		parser.End()
		return
	}
	parser.Lines(c.statement, func(e syntax.Expr) {
		equation := c.expr(e)
		if equation.Kind != geometry.Truth {
			equation = apply(syntax.Token{Text: "=", Pos: e.Start()}, equation, literal(e.Start(), new(big.Rat)))
		}
		c.theorem.Items = append(c.theorem.Items, Item{Kind: Assume, Pos: e.Start(), Expr: equation.Expr})
	})
}
