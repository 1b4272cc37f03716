package proof

import (
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/semialgebraic"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// Construction is a walk along the steps of a plan over the field of its free choices, as the tree of its solutions.
type Construction struct {
	Sampler *sample.Sampler
	// Rules are those of the plan that the conclusion depends on.
	Rules []*step.Rule
	Field *ratfun.Field
	// Parameters are the variables of the field, in the order in which they are chosen.
	Parameters []translate.Variable
	// Guide is the real figure whose branch alone is followed, or nil if all are.
	Guide *sample.Sighting
	// Surplus, unless it is nil, is an assumed equation that no step solves.
	Surplus *geometry.Fact
	// Starts holds a solution without a rule for each way to place the frame.
	Starts []*Solution
}

// HasSurplus reports whether a proof is a construction that leaves an assumed equation unsolved.
func (p *Proof) HasSurplus() bool {
	return len(p.Families) > 0 && p.Families[0].Construction != nil && p.Families[0].Construction.Surplus != nil
}

// Solution is a solution of one step, with all that follows from it.
type Solution struct {
	step.Solution[tower.Element]
	Rule *step.Rule
	// Tower has the generators so far. One that is not pinned stands for all the roots of its polynomial.
	Tower *tower.Tower
	// Next are the solutions of the next step. Without any, End says why.
	Next []*Solution
	End  End
}

// End is the reason why a branch goes no further.
type End struct {
	Kind EndKind
	// Rule is the step at which it ends.
	Rule *step.Rule
	// These are set for Blocked, Filtered, Unreal and Divided.
	Pivot    *circuit.Node
	Filter   *geometry.Fact
	Signs    *Signs
	Quotient *Quotient
}

// EndKind is a way to close a branch.
type EndKind uint8

// The ways.
const (
	Open EndKind = iota
	// Proved branches have the conclusion as an identity.
	Proved
	// Blocked branches have a pivot of the next step that is zero all along them.
	Blocked
	// Filtered branches contradict a hypothesis all along.
	Filtered
	// Unreal branches have no real figure in general position.
	Unreal
	// Divided branches have the conclusion wherever the surplus equation holds.
	Divided
)

// Quotient is an identity on a branch: a power of the conclusion, times numbers that are not zero, is the surplus
// equation times a value that is finite in every real figure. A vector stands for its squared length.
type Quotient struct {
	// Conclusion is the exponent. Without any, the branch has no proper figure.
	Conclusion int
	// Factors has each number as often as the product does.
	Factors []*circuit.Node
	Value   tower.Element
}

// Signs is an argument from signs.
type Signs struct {
	// One of these is set.
	*tower.SignProof
	Reals *BranchSigns
	// Facts gives the hypothesis behind each of the first atoms, or nil for one that the frame makes positive.
	Facts []*geometry.Fact
}

// BranchSigns is an argument over the reals in which the generators of a branch are variables.
type BranchSigns struct {
	Flattening tower.Flattening
	// The first Constraints are the Positive atoms times the squares of their Denominators. The others are the polynomials of
	// generators, and their leading coefficients.
	Constraints  []semialgebraic.Constraint
	Positive     []tower.Element
	Denominators []poly.Poly
	Proof        *semialgebraic.Proof
}

// Elimination solves the equations that are linear in their unknowns, and leaves the others to Kapur's test.
type Elimination struct {
	Steps []*Step
	// Verdict is that on general figures.
	Verdict dsl.Verdict
	// Bound are the variables of the steps, numbered in turn, that are no parameters.
	Bound []int
	// Refuted tells that 1 is in the ideal. A true verdict otherwise rests on a look at all real solutions.
	Refuted bool
}

// Stratum gives some figures as rational functions of variables, of which relations bind some.
type Stratum struct {
	*sample.Triangular
	// Variables are the coordinates that those of the field stand for, but for the Slopes of chords.
	Variables []translate.Variable
	Slopes    []int
	// Parameters are the earliest coordinates that are free.
	Parameters []translate.Variable
}

// Step gives an unknown in terms of earlier ones and of up to two variables of its own.
type Step struct {
	step.Substitution
	Unknown   *circuit.Unknown
	Variables int
	// Solved are linear equations that give the value, and Rest the equations that remain to be met.
	Solved, Rest []*circuit.Node
	// The step holds where its pivots are not zero.
	Pivots []*circuit.Node
	// Before and After are numbers whose zeros are left out of the solutions, before the step and after it.
	Before, After []*circuit.Node
}
