package dsl

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// Theorem is a checked statement: every name is declared once, before its use, and every word has arguments of its
// kinds. All readers yield this type.
type Theorem struct {
	Name, Title string
	Pos         geometry.Position
	Items       []Item
	// Expect is the verdict of the expect line, or empty.
	Expect Verdict
	// Imported marks a statement from a format that cannot choose a root.
	Imported bool
	// Source is the text that the theorem was read from, for showing lines and faults. It may be empty.
	Source Passage
	// Drawing is where the file draws its points, if it does. It is no hypothesis.
	Drawing []Placed
	// Notes are remarks of the reader, which reports print with the verdict.
	Notes []string
	// Locus is the curve that the file asks for, or nil.
	Locus *Locus
	// Readings are other things that the text may mean, such as in another dialect of its format.
	Readings []Reading

	// polygons has the vertices of each one that was declared. They tell what ∠A means, also in text that is read later.
	polygons [][]string
}

// Reading is another meaning of a text. Reports tell of its verdict if that differs.
type Reading struct {
	// How begins the sentence that gives the verdict: "without the goals about order".
	How     string
	Theorem *Theorem
}

// Locus asks for the curve of a point: where it makes the goal of a theorem hold or, without a goal, what it traces.
type Locus struct {
	// Point and Moving are names in the theorem. Moving is empty where the point itself moves.
	Point, Moving string
	// Theorem is nil if the question cannot be read, and then Fault says why.
	Theorem *Theorem
	Fault   error
}

// Placed is a point of a drawing, by its name in the theorem. A number that the file gives a value has it in X.
type Placed struct {
	Name string
	X, Y float64
}

// ItemKind says what a line of a theorem does.
type ItemKind uint8

// The kinds of item.
const (
	Points     ItemKind = iota // points Names
	Parameters                 // parameters Names
	Variables                  // variables Names
	Let                        // let [new] Names[0] [= Expr | on On] [!= Except] [where Where]
	Assume                     // assume Expr
	Prove                      // prove Expr
	Find                       // find Expr
)

// Item is one line of a theorem.
type Item struct {
	Kind  ItemKind
	Pos   geometry.Position
	Names []string
	// Expr is the statement assumed or to be proved, or the value of a let. A let without one introduces a point.
	Expr *geometry.Expr
	// On lists the lines, circles and conics that the point of a let lies on.
	On []*geometry.Expr
	// Except lists points that the point of a let differs from. New makes it differ from all that are named before it.
	Except []*geometry.Expr
	New    bool
	// Where is a statement that may use the name of the let, or nil.
	Where *geometry.Expr
	// From is the word of another format that the line stands for, where the line does not resemble it.
	From string
}

// Verdict is an answer about a theorem.
type Verdict string

// The verdicts.
const (
	True       Verdict = "true"
	PartlyTrue Verdict = "partly-true"
	False      Verdict = "false"
	Vacuous    Verdict = "vacuous"
	Unknown    Verdict = "unknown"
	Invalid    Verdict = "error"
)

// With returns a copy of the theorem that ends with an [Assume] or a [Prove] line for each of the statements.
func (t *Theorem) With(kind ItemKind, statements ...*geometry.Expr) *Theorem {
	longer := *t
	longer.Items = slices.Clip(t.Items)
	for _, e := range statements {
		longer.Items = append(longer.Items, Item{Kind: kind, Pos: t.Pos, Expr: e})
	}
	return &longer
}

// Has reports whether the theorem has a line of a kind.
func (t *Theorem) Has(kind ItemKind) bool {
	return slices.ContainsFunc(t.Items, func(item Item) bool { return item.Kind == kind })
}

// Without returns a copy of the theorem that lacks its [Assume], its [Prove] or its [Find] lines.
func (t *Theorem) Without(kind ItemKind) *Theorem {
	shorter := *t
	shorter.Items = slices.DeleteFunc(slices.Clone(t.Items), func(item Item) bool { return item.Kind == kind })
	return &shorter
}
