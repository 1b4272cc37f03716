// Package geometry is the vocabulary of the language and its meaning.
//
// An [Expr] is a checked expression: a name, a number, or a [Word] applied to arguments of the right kinds. Each word
// is one entry in a table that gives its name, its parameters, its English wording and its equations. A [Builder]
// turns expressions into those equations, as nodes of a circuit, and reads nodes back as geometry.
//
// A construction contributes equations only. Whether they determine their point is found when they are solved, and
// that is where nondegeneracy conditions come from.
package geometry

import (
	"fmt"
	"math/big"
	"slices"
)

// Kind is the type of an expression.
type Kind uint8

// The kinds. A vector is a Point: B - A is the point that A → B carries the origin to.
const (
	Point Kind = iota
	Number
	Angle
	Segment
	Line
	Circle
	Conic
	Truth
	// Measure is an ordinary angle: a real number of degrees, where an Angle is directed and has a modulus.
	Measure
)

func (k Kind) String() string {
	return [...]string{"point", "number", "angle", "segment", "line", "circle", "conic", "statement", "ordinary angle"}[k]
}

// Position is a place in a source file. Lines and columns count from 1, columns in characters.
type Position struct {
	File         string
	Line, Column int
}

func (p Position) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

// Expr is a checked expression: exactly one of Name, Value and Word is set.
type Expr struct {
	Kind  Kind
	Name  string
	Value *big.Rat
	Word  *Word
	Args  []*Expr
	Pos   Position

	below int // the lengths of the arguments together
}

// Name returns a reference to a declared object.
func Name(name string, kind Kind) *Expr { return &Expr{Kind: kind, Name: name} }

// Literal returns a rational number.
func Literal(value *big.Rat) *Expr { return &Expr{Kind: Number, Value: value} }

// Integer returns a whole number.
func Integer(n int64) *Expr { return Literal(new(big.Rat).SetInt64(n)) }

// Conjunction joins statements with and. That of none is nil.
func Conjunction(statements []*Expr) *Expr {
	switch len(statements) {
	case 0:
		return nil
	case 1:
		return statements[0]
	}
	return Call("and", statements...)
}

// Is reports whether e applies the word of that name.
func (e *Expr) Is(word string) bool { return e.Word != nil && e.Word.Name == word }

// replaced returns e with another expression in the place of a part.
func (e *Expr) replaced(part, by *Expr) *Expr {
	if e == part {
		return by
	}
	result := *e
	result.Args = make([]*Expr, len(e.Args))
	for i, a := range e.Args {
		result.Args[i] = a.replaced(part, by)
	}
	return &result
}

// onPart reports whether e puts a point on a side, a ray or an arc that is written out.
func (e *Expr) onPart() bool {
	return (e.Is("on-line") || e.Is("on-circle")) && len(e.Args) == 2 && e.Args[1].Word != nil && e.Args[1].Word.partial
}

// Ordered reports whether e uses a word that states an inequality, and returns the first such use.
func (e *Expr) Ordered() (*Expr, bool) {
	if e.Word != nil && e.Word.ordered || e.onPart() {
		return e, true
	}
	for _, a := range e.Args {
		if use, ok := a.Ordered(); ok {
			return use, true
		}
	}
	return nil, false
}

// Directed reports whether an angle is written with the word angle, and so is none of a constant number of degrees.
func (e *Expr) Directed() bool {
	return e.Is("angle") || e.Kind == Angle && slices.ContainsFunc(e.Args, (*Expr).Directed)
}
