// Package certificate is the file format of proofs that can be checked without trusting the prover. Package certify
// writes them and package check verifies them; the comment of that package says why a valid one implies its verdict.
//
// A certificate speaks of the translation of its statement, with each condition added as a last assume line. Unknowns
// are numbered as that translation makes them. So are facts: fact 0 is the denial of the conclusion, the hypotheses
// follow, and each [Inference] appends those of its own case. A proof shows that no real figure meets all facts.
//
// Trees are written as lists in preorder, which keeps a file flat.
package certificate

import "github.com/geoprove/geoprove/dsl"

// Version is the first version of the format, and Latest the last. A certificate has the first that can express it.
const (
	Version = 1
	Latest  = 3
)

// Certificate is a verdict with its evidence.
type Certificate struct {
	Version int         `json:"geoprove-certificate"`
	Verdict dsl.Verdict `json:"verdict"`
	// Statement holds the lines of one theorem in the .geo language.
	Statement []string `json:"statement"`
	// Conditions are further hypotheses of a true statement, as .geo text that can follow assume.
	Conditions []string `json:"conditions,omitempty"`
	// Example meets the hypotheses, the conditions and the conclusion.
	Example *Figure `json:"example,omitempty"`
	// Counterexample meets the hypotheses and not the conclusion.
	Counterexample *Figure `json:"counterexample,omitempty"`
	// Proof shows the conclusion for every figure or, if it is partly true, for every figure near the example.
	Proof []Inference `json:"proof,omitempty"`
	// Branch shows a partly true conclusion on one branch, in place of Example and Proof.
	Branch *Construction `json:"branch,omitempty"`
	// Converse lets the steps of the branch use the equations of the conclusion, which follow the hypotheses as facts. It
	// needs version 2.
	Converse bool `json:"converse,omitempty"`
}

// Figure is a real figure in exact numbers. All its generators have intervals.
type Figure struct {
	Generators []Generator `json:"generators,omitempty"`
	// Values holds each unknown in turn.
	Values []Vector `json:"values"`
}

// Vector is the two coordinates of a point, or the one of a number.
type Vector []Sum

// Generator is a root of a monic polynomial over the generators before it. They are named g0, g1, ... in turn.
type Generator struct {
	// Relation lists the coefficients from the constant term up, without the leading 1.
	Relation []Sum `json:"relation"`
	// Between, if given, is two rational numbers between which the polynomial changes its sign.
	Between []Sum `json:"between,omitempty"`
}

// Inference is one node of a proof. Exactly one field is set.
type Inference struct {
	// Unfold takes a fact apart. One proof follows for a conjunction, with all its parts as further facts; for a
	// disjunction one follows for each part.
	Unfold *int `json:"unfold,omitempty"`
	// Suppose is followed by two proofs: with the further fact that the node is zero, and that it is not.
	Suppose      Node          `json:"suppose,omitempty"`
	Construction *Construction `json:"construction,omitempty"`
	Derivation   *Derivation   `json:"derivation,omitempty"`
}

// Chart is a ring of polynomials in x0, x1, ... with the polynomials that values are written in.
type Chart struct {
	Variables int `json:"variables"`
	// Factors are named f0, f1, ... in turn.
	Factors []Sum `json:"factors,omitempty"`
	// Products are products of factors. Where a sum comes out as one, it is kept in that form.
	Products []Sum `json:"products,omitempty"`
}

// Frame places the first points.
type Frame struct {
	Kind   FrameKind `json:"kind,omitempty"`
	Points []int     `json:"points,omitempty"`
	// Numbers holds, for each point, the opposite side if Inscribed or the cotangent of a third of its angle if
	// Trisected; or -1.
	Numbers []int `json:"numbers,omitempty"`
	// Orientation is 1 for a counterclockwise Inscribed triangle, -1 for a clockwise one, and 0 for both in turn.
	Orientation int `json:"orientation,omitempty"`
	// Generators holds the square root of 3 that Trisected needs; or its two values in turn, with intervals.
	Generators []Generator `json:"generators,omitempty"`
}

// FrameKind is a way to place points A, B and C. A [Derivation] takes the first four only.
type FrameKind string

// The frames.
const (
	Unpinned      FrameKind = ""
	Origin        FrameKind = "origin"        // A = (0, 0)
	Axis          FrameKind = "axis"          // and B = (x0, 0)
	Unit          FrameKind = "unit"          // and B = (1, 0)
	Circumscribed FrameKind = "circumscribed" // on the unit circle
	Inscribed     FrameKind = "inscribed"     // about a unit circle
	Trisected     FrameKind = "trisected"     // by the thirds of the angles at A and B
)

// Construction solves the facts point by point in general position, and closes every branch.
type Construction struct {
	Frame Frame `json:"frame"`
	// Chart has a variable for each free choice, in the order in which they are made.
	Chart Chart  `json:"chart"`
	Steps []Step `json:"steps"`
	// Pivots has a variable for each coordinate of each unknown. In it, the facts that NonZero lists show that the
	// pivots of the steps are not zero.
	Pivots  Chart `json:"pivots"`
	NonZero []int `json:"non-zero,omitempty"`
	// Sample gives the variables of a single branch the rational values of a real figure on it.
	Sample []Sum `json:"sample,omitempty"`
}

// Step places an unknown, and is followed by the steps for each of its solutions. Or it closes a branch: then it has
// just one of Fails, Vanishes, Signs and Quotient.
type Step struct {
	Unknown *int `json:"place,omitempty"`
	// Equations are facts. Without any, the unknown is a free choice and no solution is listed.
	Equations []int `json:"by,omitempty"`
	// Generators are adjoined for the sake of Base and Pencil.
	Generators []Generator `json:"generators,omitempty"`
	// Base is a point of the line that the solutions lie on, unless they are where two lines meet.
	Base Vector `json:"base,omitempty"`
	// Pencil is set for a point of a circle or a conic: that line has the direction Pencil + t·perp(Pencil).
	Pencil Vector `json:"pencil,omitempty"`
	// From is needed before a [Quotient], for a free point of a line or a circle: Base is its foot on the line, or itself.
	From Node `json:"from,omitempty"`
	// About, if given, is the point at which the gradients of lines are taken for the pivot.
	About Node `json:"about,omitempty"`
	// Across and Order name the pivot of a curve that is no line or circle: that coefficient of its equation along
	// that direction.
	Across    Node       `json:"across,omitempty"`
	Order     int        `json:"order,omitempty"`
	Solutions []Solution `json:"solutions,omitempty"`

	// Fails is a fact that fails all along the branch.
	Fails *int `json:"fails,omitempty"`
	// Vanishes is zero all along the branch, though the facts keep it from being zero.
	Vanishes Node      `json:"vanishes,omitempty"`
	Signs    *Signs    `json:"signs,omitempty"`
	Quotient *Quotient `json:"quotient,omitempty"`
}

// Quotient closes a branch by an equation that no step solves. A product of numbers that are not zero is that equation
// times a Value without real poles. A vector stands for its squared length. It needs version 2.
type Quotient struct {
	Equation int `json:"of"`
	// Denial is the power in the product of the number that fact 0 calls not zero. The other Factors are pivots.
	Denial  int      `json:"denial,omitempty"`
	Factors []Factor `json:"factors,omitempty"`
	Value   Sum      `json:"value"`
}

// Factor is a power of a number.
type Factor struct {
	Node  Node `json:"number"`
	Power int  `json:"power"`
}

// Solution is a solution of a step with all its conjugates.
type Solution struct {
	Generators []Generator `json:"generators,omitempty"`
	Value      Vector      `json:"value"`
	// Offset is the place of a point on the line through the base.
	Offset Sum `json:"offset,omitempty"`
	// Double marks a double root.
	Double bool `json:"double,omitempty"`
}

// Signs shows that no real figure in general position lies on a branch.
type Signs struct {
	// Atoms are numbers that are not zero, named a0, a1, ... in turn.
	Atoms []Atom `json:"atoms"`
	// Relations are sums of products of atoms that are zero, named r0, r1, ... in turn.
	Relations []Sum `json:"relations,omitempty"`
	// Cases is a tree of names. An atom is followed by the cases in which it is positive and negative. A relation ends
	// a case in which all its terms have one sign.
	Cases string `json:"cases,omitempty"`
	// Reals stands in for Relations and Cases.
	Reals *Reals `json:"reals,omitempty"`
}

// Atom is a value, or else the number that a fact calls positive.
type Atom struct {
	Value Sum `json:"value,omitempty"`
	Fact  int `json:"fact,omitempty"`
}

// Derivation is Kapur's test as a list of identities, which hold in every figure that meets the facts.
type Derivation struct {
	Frame Frame `json:"frame"`
	// Chart has first a variable for each coordinate that the frame leaves, and then those that lines define.
	Chart Chart  `json:"chart"`
	Lines []Line `json:"lines"`
}

// Line is one inference of a derivation. The values that lines show to be zero are numbered in turn, and a case ends
// with the line that shows a zero to be non-zero. A value may only divide by factors that were shown not to be zero.
type Line struct {
	Rule Rule `json:"rule"`
	// Of is the fact of Read, or the unknown of Replace; Axis is the coordinate.
	Of    int `json:"of,omitempty"`
	Axis  int `json:"axis,omitempty"`
	Value Sum `json:"value,omitempty"`
	// From is a sum of multiples of earlier zeros.
	From []Multiple `json:"from,omitempty"`
	// Power is the exponent of Combine; zero stands for 1.
	Power int `json:"power,omitempty"`
	// Parts are the three sums p, q and r of Balance.
	Parts []Sum `json:"parts,omitempty"`
	// Reals is the argument of OverReals.
	Reals *Reals `json:"reals,omitempty"`
}

// Multiple is a cofactor times an earlier zero.
type Multiple struct {
	Zero     int `json:"zero"`
	Cofactor Sum `json:"times"`
}

// Rule is what a line does.
type Rule string

// The rules.
const (
	// Read says that the number of a fact is Value, which is so a zero, or not zero, or not negative. For a vector that
	// is not zero it is the squared length.
	Read Rule = "read"
	// Combine says that From is a power of Value, which is so a zero. A constant ends the case.
	Combine Rule = "combine"
	// Replace says that From is a coordinate minus Value, which stands for it from now on.
	Replace Rule = "replace"
	// Define makes the next variable a name for Value. Their difference is a zero.
	Define Rule = "define"
	// Suppose opens the case in which Value is a zero. After its end, Value is not zero.
	Suppose Rule = "suppose"
	// Balance says that From is (p-q)(p+q+r), where no term of p, q or r is negative. So p-q, the Value, is a zero.
	Balance Rule = "balance"
	// Near says that Value is not zero at the example of a partly true statement, and so not near it.
	Near Rule = "near"
	// OverReals ends the case, as no real values of the variables give some polynomials the signs that they are known to have.
	OverReals Rule = "reals"
)
