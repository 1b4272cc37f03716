// Package budget holds every bound on the work of a part of the prover, in the units of package work. A core does about
// 100,000 units in a millisecond.
//
// A budget decides how hard something is tried, and never whether a result is right. But it can decide which conditions
// are printed, so a change here or in the cost of arithmetic may change them.
package budget

// First turns. Where several ways take turns, the first round lets a typical theorem end in the first way.
const (
	// FrameTurn is for the tower in one frame; most constructions end within it.
	FrameTurn = 400_000
	// BranchTurn is for closing a branch of the tower by relations among signs; the full argument gets four times as much.
	BranchTurn = 3_000_000
	// OrderTurn is for another order of the points. Its conditions are less to the point, so it must be far cheaper to win.
	OrderTurn = FrameTurn / 8
	// KapurTurn is for one choice of parameters in Kapur's test, or for one frame of the strict test.
	KapurTurn = 2_000_000
	// SplitTurn is for one split of Wu's method, before the other strata are looked at for an easy figure.
	SplitTurn = 1 << 18
	// SignsTurn is the same where each stratum ends in an argument from signs, which would be begun again and again.
	SignsTurn = 400_000_000
	// FamiliesTurn is for splitting a statement into all its families, and ConverseTurn for finding two of opposite kinds
	// instead. That is quick if it succeeds at all, so it gets enough to end in its first turn.
	FamiliesTurn = 3_000_000
	ConverseTurn = 100_000_000
	// FactorsTurn is for all that, and for tracing the factors of an assumed equation instead.
	FactorsTurn = 4_000_000
	// RealsTurn is for a third way, an argument from signs about all proper figures at once. Few statements need it.
	RealsTurn = 3_000_000
	// PlanTurn is for the methods that follow a plan, on a declarative statement, before that argument has a quarter as much.
	PlanTurn = 60_000_000
	// InequalityTurn is for an inequality as it is, and then with projections for its lengths.
	InequalityTurn = 12_000_000
	// FigureTurn is for finding a proper figure by splitting, where sampling has seen none. Signs get eight times as much.
	FigureTurn = 1_000_000
	// SumsTurn is for splitting with positive sums, which few statements need; the plain split gets four times as much.
	SumsTurn = 400_000
	// StrictTurn is for discharging one condition under --strict, before Kapur's strict test is tried.
	StrictTurn = 8_000_000
	// ProofTurn is for one way to refute the facts of a certificate.
	ProofTurn = 2_000_000
)

// Parts of a verdict that are given up in favour of a weaker answer.
const (
	// SecondOpinion is for splitting a statement that a plan has decided, in the hope of a more telling verdict.
	SecondOpinion = 1_500_000
	// OtherFamilies is for telling false from partly true once there is a counterexample, which is most of the answer.
	OtherFamilies = 400_000_000
	// NamedPosition is for proving a conclusion in a special position that a predicate can exclude instead.
	NamedPosition = 300_000
	// FormulaPosition is the same for one that takes a formula, which is far worse to read.
	FormulaPosition = 40_000_000
	// SightedPosition is for showing that a predicate excludes it after all, which takes a few divisions if it is so.
	SightedPosition = 5_000_000
	// Void is for showing that every figure is degenerate in one way, which is then no degeneracy.
	Void = 200_000_000
	// Culprit is for showing that hypotheses contradict each other without one of them, which only shortens the reason.
	Culprit = 2_000_000
	// Vacuous is for showing that a step has no solution. It is only spent when sampling has found no figure.
	Vacuous = 20_000_000
	// Relations is for eliminating the coordinates from lengths and other signed numbers, which is quick or endless.
	Relations = 4_000_000
	// RealPart is for splitting again with such relations, where a conclusion fails on a family without a real figure.
	RealPart = 25 * Relations
	// Signs is for the argument from signs on a stratum that equations have not settled, and PatientSigns where the
	// verdict depends on it.
	Signs        = 3_000_000
	PatientSigns = 100_000_000
	// BranchSigns is for that argument on a branch of the tower where the conclusion fails.
	BranchSigns = 40_000_000
	// PlainerProof is for a proof without parameters, whose conditions mean more, when there is one with them.
	PlainerProof = 400_000
	// FigureSearch ends the exact search for a real figure, in which a single draw can take long.
	FigureSearch = 50_000_000
	// OtherFigure is for a figure of the second kind, once there is one of the first.
	OtherFigure = 4_000_000
	// Reading is for expanding and factoring a pivot in the hope of a predicate; its formula is there to fall back on.
	Reading = 1_000_000
)

// Effort is the work that goes into the conditions and the choice of one verdict.
type Effort struct {
	// Wording is for replacing formulas by predicates, and Cases for dropping conditions and finding their witnesses.
	Wording, Cases Allowance
	// FirstCase is the first turn of a condition, so that the easy ones go first and help with the rest.
	FirstCase int64
	// Unreadable is for one more attempt to be rid of a long formula.
	Unreadable int64
	// Coordinates bounds those of a statement whose cases are looked at.
	Coordinates int
	// Choice is for finding and proving a hypothesis that makes a partly true theorem true, and Walk the part of it that may
	// go into figures by Newton's method. Each wrong guess that those prevent would take a proof to refute.
	Choice Allowance
	Walk   int64
	// LikelyChoice is for one more attempt at a hypothesis that sorts all figures rightly. Its proof must split the
	// families, which a verdict from two figures was spared.
	LikelyChoice int64
	// Equality is for the cases of equality of one inequality, which take about three proofs of its size.
	Equality int64
}

// Allowance is the work that is Left for a kind of question, and the most that Each may take.
type Allowance struct{ Left, Each int64 }

// The efforts.
var (
	// Quick keeps an ordinary proof within a millisecond or so. Its wording gets a little more than its cases, as a formula
	// among the conditions is worse than one too many, and its choice two or three proofs of a small theorem.
	Quick = Effort{
		Wording: Allowance{700_000, 350_000}, Cases: Allowance{500_000, 250_000}, FirstCase: 250_000, Coordinates: 14,
		Choice: Allowance{1_500_000, 750_000},
	}
	// Minimal settles nine in ten cases, which take less than its first turn, and most of the others.
	Minimal = Effort{
		Wording: Allowance{6_000_000, 1_500_000}, Cases: Allowance{10_000_000, 2_000_000}, FirstCase: 500_000, Coordinates: 200,
		Unreadable: 20_000_000, Choice: Allowance{60_000_000, 15_000_000}, Walk: 20_000_000, LikelyChoice: 350_000_000,
		Equality: 30_000_000,
	}
	// Exhaustive may take seconds for a case, and allows several proofs of an olympiad problem.
	Exhaustive = Effort{
		Wording: Allowance{256_000_000, 16_000_000}, Cases: Allowance{1 << 40, 256_000_000}, FirstCase: 4_000_000,
		Coordinates: 1 << 20, Choice: Allowance{400_000_000, 100_000_000}, Walk: 40_000_000, LikelyChoice: 400_000_000,
		Equality: 400_000_000,
	}
)

// Degenerate families and cases. The analysis of cases may take seconds.
const (
	// SetAside is for naming the degenerate families of a statement that was decided without splitting it.
	SetAside = 200_000
	// Turning is for expanding the conditions that name an axis, which gives them an invariant form.
	Turning = 20_000_000
	// Arc is for proving that four points of a choice are concyclic, which only improves its words.
	Arc = 750_000
	// CaseFigure is for a figure of one kind in one case.
	CaseFigure = 16_000_000
	// Comprehensive is for splitting the parameter space, which is an extra and often endless.
	Comprehensive = 40_000_000
	// Specializations is for where the general basis fails, which the pieces say in part already.
	Specializations = 20_000_000
	// Piece is for one question about a piece of that space.
	Piece = 4_000_000
	// AllPieces is for all of them, as there can be hundreds.
	AllPieces = 60_000_000
)

// Certificates.
const (
	// Derivation ends the search for one refutation after some twenty seconds, where there is no timeout.
	Derivation = 2_000_000_000
	// Lemma is for writing down the refutation that dropped a condition. Beyond it, a smaller one is looked for.
	Lemma = 10_000_000
)

// Text and pictures, which must not take far longer than the proof.
const (
	// Explanation bounds the writing of one, after about two seconds.
	Explanation = 200_000_000
	// ShownFact is for multiplying out one fact; more could not be read.
	ShownFact = 2_000_000
	// ShownSystem is for all those of a page.
	ShownSystem = 10 * ShownFact
	// ShownFactors is for factoring one polynomial, which is otherwise printed whole.
	ShownFactors = 300_000
	// PictureCandidate is what one figure may cost in the search for a good picture. A dearer one counts as several, so that
	// a large figure gets a shorter search and is still drawn.
	PictureCandidate = 100_000
	// PictureSeeds is for the last resort of that search, which walks all branches.
	PictureSeeds = Picture / 8
	// Picture ends the work on a theorem whose figures are too dear to search, after some seconds.
	Picture = 1_000_000_000
)

// Discovery, in which one hard guess must not take the time of all later ones.
const (
	// Guess is for proving one guess.
	Guess = 100_000_000
	// Answer is for proving that the answers together are complete, which is done once.
	Answer = 2_000_000_000
	// Branches is for writing down all branches of a figure but the first.
	Branches = 30_000_000
	// SpareEquation is what the equation of a curve is worth when there are words for it.
	SpareEquation = 100_000_000
)

// What words presuppose and require.
const (
	// Presupposition is for showing that one follows from the other hypotheses; failing that, it is printed.
	Presupposition = 400_000
	// Presuppositions is for all those of a theorem.
	Presuppositions = 4 * Presupposition
	// StrictPresupposition is for one under --strict, where the verdict depends on it, and for one of an inequality, whose
	// radicands are mostly positive for reasons of their own.
	StrictPresupposition = 64_000_000
	// StrictPresuppositions is for all of them there.
	StrictPresuppositions = 4 * StrictPresupposition
	// Requirements is for proving that the segments of all ratios are parallel, and the like; and as much again for
	// finding the one that is not. Most take less than a thousandth of it, but a verdict is lost where it is too little.
	Requirements = 200_000_000
)

// Notes on a statement that is not true, which are for the small problems of a textbook.
const (
	// NearMiss is for proving one other reading, and NearMisses for all.
	NearMiss   = 10_000_000
	NearMisses = 12_000_000
	// WrongValue is for each step in finding the value that a false equation gets wrong.
	WrongValue = 30_000_000
	// Drawing is for completing the saved drawing of a file to a figure of its theorem.
	Drawing = 10_000_000
	// SpecialPosition is for proving a false goal in one special position of that drawing, and SpecialPositions for all.
	SpecialPosition  = 10_000_000
	SpecialPositions = 40_000_000
)
