package proof

import "github.com/geoprove/geoprove/dsl"

// Synthetic is a proof as a geometer writes it: auxiliary points, the case treated, and numbered claims of which the last is
// the goal. Statements are .geo text in the names that export --to geo gives. Texts are plain Unicode sentences.
type Synthetic struct {
	// Theorem is the theorem with a let line for each auxiliary point, and Figure the figure of it that the proof was read from.
	Theorem *dsl.Theorem
	Figure  []Position
	Points  []Auxiliary
	// Case has the orders and orientations that were taken from the figure and not proved.
	Case   []Assumption
	Claims []Claim
	// Directed tells that the claims speak of directed angles, which a reader must be told once.
	Directed bool
	// Capitals tells that the texts begin the name of each point with a capital, where the theorem has small letters.
	Capitals bool
	Coverage Coverage
}

// Position is the place of a named point.
type Position struct {
	Name string
	X, Y float64
}

// Auxiliary is a point that the proof adds. Its Statement is a let line, and its Text starts with "Let".
type Auxiliary struct {
	Name, Statement, Text string
	Objects               []Object
}

// Assumption is a part of the case that a proof treats. Its Statement can follow assume.
type Assumption struct {
	Statement, Text string
	Objects         []Object
}

// Claim is a displayed step. Its Statement can follow prove.
type Claim struct {
	Statement, Text, Reason string
	// Uses has the numbers, from 1, of the earlier claims that it rests on.
	Uses []int
	// Chain, if the claim has one, leads through equal angles, lengths or ratios.
	Chain   []Link
	Objects []Object
	// Computed marks a lemma that only the algebraic prover has shown.
	Computed bool
}

// Link is a term of a chain of equal quantities. Reason says why it equals the term before it, and is empty for the first.
type Link struct {
	Term, Reason string
	Objects      []Object
}

// Object is a part of the figure that a claim speaks of.
type Object struct {
	Shape  Shape
	Points []string
}

// Shape says what the points of an object make.
type Shape uint8

// The shapes.
const (
	PointShape   Shape = iota // one point
	SegmentShape              // two ends
	LineShape                 // two or more points of a line
	CircleShape               // three or more points of a circle
	AngleShape                // a point of the first leg, the vertex, and a point of the second
	PolygonShape              // the vertices in order
)

// Coverage says for which families of figures a synthetic proof stands.
type Coverage uint8

// The coverages.
const (
	CaseTreated  Coverage = iota // nothing is known of other families
	EveryFamily                  // the same proof serves on all
	SomeFamilies                 // on another family it fails, or the theorem does
)

// Whole reports whether the proof has no lemma by computation.
func (s *Synthetic) Whole() bool {
	for _, c := range s.Claims {
		if c.Computed {
			return false
		}
	}
	return true
}
