package certificate

// Reals shows that no real point gives some polynomials their signs. It needs version 2.
//
// It speaks of numbered atoms. An atom is a number at the supposed point. The signs that it may have are known, and so
// is a polynomial for a positive multiple of it, until a move gives that up. Atom 0 is 1, the premises follow, and then
// the atoms that moves make.
type Reals struct {
	// Variables gives, for each variable of the moves, the one of the chart that it is at first, or -1. In a construction the
	// generators are numbered after the variables of its chart.
	Variables []int     `json:"variables"`
	Premises  []Premise `json:"premises"`
	Moves     []Move    `json:"moves"`
}

// Premise is a polynomial in the chart of a derivation. It is Times a Zero; or it is not negative, because Times is not
// and it is that multiple of the number of an inequality or of the abscissa that the frame Axis leaves, and
// positive if the inequality is strict and no factor of Times is zero. With none of these it is not zero, as Times is its inverse.
//
// In a construction it is written in the variables of the moves. It is zero on the branch; or positive, as the square of the
// polynomial Times, which is not zero, times a positive Atom; or else not zero.
type Premise struct {
	Value Sum  `json:"value"`
	Times Sum  `json:"times,omitempty"`
	Atom  *int `json:"atom,omitempty"`
	Zero  *int `json:"zero,omitempty"`
	Fact  *int `json:"fact,omitempty"`
	Axis  bool `json:"axis,omitempty"`
}

// SignSet lists some of the signs "-", "0" and "+".
type SignSet string

// Move is one inference about signs. The fields that it has depend on its kind.
type Move struct {
	Kind     MoveKind `json:"move"`
	Atom     int      `json:"atom,omitempty"`
	By       int      `json:"by,omitempty"`
	Signs    SignSet  `json:"signs,omitempty"`
	Variable int      `json:"variable,omitempty"`
	// Value is a polynomial with whole coefficients.
	Value Sum       `json:"value,omitempty"`
	Terms []Product `json:"terms,omitempty"`
	// Keep lists the atoms that keep a polynomial. One that changes is divided by its positive content.
	Keep    []int   `json:"keep,omitempty"`
	Weights []int   `json:"weights,omitempty"`
	Levels  []Level `json:"levels,omitempty"`
	Cells   []Cell  `json:"cells,omitempty"`
	Roots   []Root  `json:"roots,omitempty"`
}

// Product is a polynomial times some atoms.
type Product struct {
	Times Sum   `json:"times"`
	Atoms []int `json:"atoms,omitempty"`
}

// MoveKind is what a move does.
type MoveKind string

// The kinds of move.
const (
	// NameAtom makes Value the next atom.
	NameAtom MoveKind = "name"
	// ReadTerms leaves Atom the signs that its terms allow, given those of the atoms that are variables.
	ReadTerms MoveKind = "terms"
	// Relate says that the Terms add up to zero. From then on, no atom has a sign with which they cannot.
	Relate MoveKind = "relate"
	// Split is followed by the case in which Atom has one of the Signs, and by that in which it has none.
	Split MoveKind = "split"
	// Introduce gives Variable the value of Value over the atom By. The next atom is By · Variable - Value, a zero.
	Introduce MoveKind = "introduce"
	// Solve eliminates Variable by the zero Atom, in which it has the coefficient By, which has the one sign Signs.
	Solve MoveKind = "solve"
	// Homogenize makes Variable, with the value 1, the next atom, and by it gives all terms of a polynomial one degree.
	Homogenize MoveKind = "homogenize"
	// Scale multiplies each variable by a positive number to the power of its weight, so that the positive Variable is 1.
	Scale MoveKind = "scale"
	// Extremum is followed by a case about any point at which the zero Atom has the one sign Signs instead, and the atoms
	// to Keep that are not zero have their signs. In the second case the next atoms are its derivatives, all zero.
	Extremum MoveKind = "extremum"
	// Decompose ends a case by an open cylindrical decomposition, with Levels and the Cells of the first.
	Decompose MoveKind = "decompose"
	// Isolate ends a case by the real solutions of a triangular system, with Levels of one zero each and the Roots of the
	// first. No atom that it uses has its Variable. It needs version 3.
	Isolate MoveKind = "isolate"
	// Absurd ends a case in which an atom has no sign left.
	Absurd MoveKind = "absurd"
)

// Level is a variable of a decomposition, with atoms that have it and no later one. If one of them is the variable itself
// and is not negative, or not positive, only that side has cells.
type Level struct {
	Variable int   `json:"variable"`
	Atoms    []int `json:"atoms"`
}

// Cell is an interval between the roots of a level, by a fraction in it. It has the cells of the next level above it, unless
// the signs so far are absurd.
type Cell struct {
	Sample Sum    `json:"at"`
	Above  []Cell `json:"above,omitempty"`
}

// Root is an interval for the variable of a level. Together they hold all real roots of its zero, wherever the earlier
// variables are in the intervals below.
type Root struct {
	Between []Sum `json:"between"`
	// Fails is an atom that has a wrong sign at any solution in these intervals, and Vanishes tells that it is zero there.
	// Without it, the roots of the next level are Above.
	Fails    int    `json:"fails,omitempty"`
	Vanishes bool   `json:"vanishes,omitempty"`
	Above    []Root `json:"above,omitempty"`
}
