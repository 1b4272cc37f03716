// Package proof holds a proof as data. Every method yields a [Proof], and everything that users get is written from
// one: the result, the explanation, the certificate and what is exported from it, and the figures in pictures.
//
// A proof speaks of the unknowns and nodes of its own problem. Its steps, as a [Construction], an [Elimination], a [Stratum]
// or a [Derivation], are kept only if the method was asked to record them; recording costs no metered work, so it never
// changes a result.
package proof

import (
	"context"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// Method is a way to decide a statement.
type Method string

// The methods that can have the last word.
const (
	Tower Method = "tower"
	Kapur Method = "kapur"
	Reals Method = "reals"
)

// Proof is a verdict with what stands behind it.
type Proof struct {
	Problem *translate.Problem
	// Meter is the one that all its rings report to; see [Proof.Resume].
	Meter  *work.Meter
	Method Method
	// Split tells that the verdict comes of splitting the figures into families, and not of a plan.
	Split bool
	// Strict tells that the statement was decided as it is written.
	Strict  bool
	Verdict dsl.Verdict
	Reason  Reason
	// Families are the parts into which the method split the figures.
	Families []Family
	// Conditions, with the hypotheses, imply the conclusion in every real figure; for a partly true conclusion, in every
	// real figure on the branch that was proved. Needed are those that the method itself asked for.
	Conditions, Needed []*geometry.Expr
	// Witnesses holds, for a condition shown necessary, a figure that meets the hypotheses and the other conditions, and
	// neither it nor the conclusion.
	Witnesses map[*geometry.Expr]*sample.Figure
	// Dropped lists, in order, the needed conditions and their successors that are no longer asked for.
	Dropped []Dropped
	// Defined exclude the degenerate figures in which a word of the conclusion has no meaning. The hypotheses have them.
	Defined []*geometry.Expr
	// SetAside are statements that hold throughout degenerate families, which the verdict does not speak of.
	SetAside []*geometry.Expr
	Free     Freedom
	// Counterexample was confirmed exactly. Example meets the needed conditions and the conclusion.
	Counterexample, Example *sample.Figure
	// Choice is set for a partly true statement if some further hypothesis seems to make it true.
	Choice *Choice
	// Equalities are for the weak inequalities that a true statement concludes.
	Equalities []Equality
	// Synthetic is set if such a proof was searched for and found. Otherwise NoSynthetic may say why there is none.
	Synthetic   *Synthetic
	NoSynthetic string
}

// Equality tells in which proper figures that meet the conditions the sides of an inequality are equal.
type Equality struct {
	Of *geometry.Expr
	// Cases are each proved to make them so. One without a statement holds in every figure.
	Cases []Choice
	// Complete tells that they are proved to differ in all other figures. Otherwise Figure may be one more where they do not.
	Complete bool
	Figure   *sample.Figure
}

// Freedom counts the free coordinates of the unknowns that have any.
type Freedom = map[*circuit.Unknown]int

// Undecided returns the verdict unknown.
func Undecided(why Reason) *Proof { return &Proof{Verdict: dsl.Unknown, Reason: why} }

// Family is a set of figures that one argument covers.
type Family struct {
	// Case holds the atoms of disjunctions among the hypotheses that single it out.
	Case    []circuit.Formula
	Verdict dsl.Verdict
	Reason  Reason
	Frame   frame.Frame
	// Converse tells that the construction takes the conclusion as given, and shows the assumed equations. That it is a
	// whole family follows from its Dimension, which is that of the tangent space of the hypotheses at the example.
	Converse  bool
	Dimension int
	// Pivots are the numbers that the argument takes not to be zero.
	Pivots []Pivot
	// At most one of these is set.
	Construction *Construction
	Elimination  *Elimination
	Stratum      *Stratum
	Derivation   *Derivation
}

// Pivot is a number that a proof needs not to be zero.
type Pivot struct {
	Node *circuit.Node
	Role Role
	// Unknown is that of the step that needs it, if one does.
	Unknown *circuit.Unknown
}

// Role is what a pivot is needed for.
type Role uint8

// The roles.
const (
	// Divisor is a number that a step divides by.
	Divisor Role = iota
	// ProperFrame keeps the points of the frame apart, or from being collinear.
	ProperFrame
	// ProperCurve keeps the curve that a point is chosen on from being the whole plane.
	ProperCurve
	// RealLimit lets a figure be approached by real ones, for an argument from signs: a root is simple, or an inequality
	// strict. Where it is zero, there may well be a proper figure.
	RealLimit
	// Guard sets degenerate figures aside.
	Guard
	// Special names a position of the earlier points that the proof does not follow.
	Special
)

// Nodes returns the numbers of some pivots.
func Nodes(pivots []Pivot) []*circuit.Node {
	nodes := make([]*circuit.Node, len(pivots))
	for i, p := range pivots {
		nodes[i] = p.Node
	}
	return nodes
}

// Dropped is a condition that the theorem does without: with the hypotheses, Given implies it or the conclusion.
type Dropped struct {
	Condition *geometry.Expr
	Argument  Argument
	// Given are the conditions that remained at the time.
	Given []*geometry.Expr
	// Meaning is the condition as a formula. Refutation, if one was recorded, starts from its denial. Both belong to a
	// translation of their own.
	Meaning    circuit.Formula
	Refutation *Derivation
}

// Argument is the way in which a condition was dropped.
type Argument uint8

// The arguments.
const (
	// Implied conditions follow by their form: by shared factors, or by linear algebra on points and their midpoints.
	Implied Argument = iota
	// Impossible conditions are violated by no real figure that meets the hypotheses and the others.
	Impossible
	// Holds says that the conclusion holds in every such figure.
	Holds
	// Turned conditions name an axis, and every figure that meets their successors can be moved so that it meets them.
	Turned
)

// Choice is a further hypothesis for a partly true statement.
type Choice struct {
	Statement *geometry.Expr
	Text      string
	// Proved tells that the statement is true with it. Otherwise it held in the sampled figures.
	Proved bool
}

// Resume runs further work on the numbers of a proof, under a context of its own. A proof serves one goroutine at a time.
func (p *Proof) Resume(ctx context.Context, f func(*work.Meter)) error { return p.Meter.Resume(ctx, f) }
