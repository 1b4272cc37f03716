package proof

import "strings"

// Reason says why a verdict is unknown or vacuous, or what a partly true one lacks. Its zero value says nothing.
type Reason struct {
	Cause Cause
	// Details fill the gaps in the sentence of the cause.
	Details []string
	// Inner is the reason that this one leads up to.
	Inner *Reason
	Guess Guess
}

// Cause is a kind of reason. Methods decide on causes, and never on their words.
type Cause uint8

// The causes; [Reason.String] has their words.
const (
	NoCause Cause = iota
	Stopped
	NoPlan
	NotAnEquation
	BeyondTower
	SurplusEquations
	NoSampledFigure
	NoSampleWithConditions
	NoFigure
	ComplexBranch
	ComplexSolutions
	UnrealBranch
	Misled
	Unspeakable
	TiedParameters
	UnrealFamily
	OpenFamilies
	OnlyDegenerate
	Presupposed
	OpenRequirement
	OpenCase
	Contradiction
	UnmetHypothesis
	NotNew
	UnmetPivot
	NoIntersection
	NoPosition
	NoSolution
	BeyondSigns
	NotFixed
	UnwrittenValue
)

// Because returns a reason.
func Because(cause Cause, details ...string) Reason { return Reason{Cause: cause, Details: details} }

func (c Cause) sentence() string {
	return [...]string{
		Stopped:                "$",
		NoPlan:                 "the hypotheses cannot be solved one point at a time",
		NotAnEquation:          "the conclusion is not an equation",
		BeyondTower:            "a step is beyond the tower method",
		SurplusEquations:       "some hypotheses choose among the branches",
		NoSampledFigure:        "sampling found no real figure that meets the hypotheses",
		NoSampleWithConditions: "sampling found no real figure that meets the conditions of the proof",
		NoFigure:               "no real figure was found that meets the hypotheses and the nondegeneracy conditions",
		ComplexBranch:          "the conclusion fails on a branch over the complex numbers, and no real counterexample was found",
		ComplexSolutions: "the conclusion fails for some complex solutions of the equations, " +
			"but no real counterexample was found that meets all hypotheses",
		UnrealBranch:    "it fails on a branch on which no real figure was found; it may hold in all real figures",
		Misled:          "the exact computation contradicts the modular probe that chose its route",
		Unspeakable:     "the conclusion holds in general, but its conditions cannot be put into words",
		TiedParameters:  "the hypotheses tie the parameters together; declare the dependent ones as variables",
		UnrealFamily:    "the conclusion fails in general, but holds on a family that may or may not have a real figure",
		OpenFamilies:    "the conclusion is not true; it is false, or partly true if it holds on a family that was not found",
		OnlyDegenerate:  "every figure that meets the hypotheses is degenerate: $",
		Presupposed:     "line $: $ presupposes that $, which was not shown to follow from the hypotheses; add: assume $",
		OpenRequirement: "line $: $, which could be neither proved nor refuted",
		OpenCase:        "the conclusion fails in one case of the hypotheses, and in another ",
		Contradiction:   "the hypotheses contradict each other: $",
		UnmetHypothesis: "line $: the hypothesis $ cannot hold",
		NotNew:          "line $: $ cannot be a new point: it always meets an earlier one",
		UnmetPivot:      "line $: $ cannot be constructed: it needs that $, which is never so",
		NoIntersection:  "line $: $ cannot be constructed: its lines or circles are always parallel, concentric or undefined",
		NoPosition:      "line $: no real position of $ meets the hypotheses",
		NoSolution:      "$ cannot be constructed: in a general figure nothing meets its definition",
		NotFixed:        "the hypotheses do not fix $: it is $ in one figure, and $ in another",
		UnwrittenValue:  "no exact form was found for a value of $",
		BeyondSigns: "the signs of the polynomials could be neither met nor refuted; " +
			"try a step with fewer free points or roots, or split it into cases with assume",
	}[c]
}

func (r Reason) String() string {
	var text strings.Builder
	for i, part := range strings.Split(r.Cause.sentence(), "$") {
		if i > 0 {
			text.WriteString(r.Details[i-1])
		}
		text.WriteString(part)
	}
	if r.Inner != nil {
		text.WriteString(r.Inner.String())
	}
	switch r.Guess {
	case Guess{Holding: true, Failing: true}:
		text.WriteString("; as a guess, the conclusion holds in some sampled figures and fails in others")
	case Guess{Holding: true}:
		text.WriteString("; as a guess, the conclusion holds in every sampled figure")
	case Guess{Failing: true}:
		text.WriteString("; as a guess, the conclusion fails in every sampled figure")
	}
	return text.String()
}

// Guess tells which kinds of figure sampling has met.
type Guess struct{ Holding, Failing bool }
