package semialgebraic

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/poly"
)

// Proof shows that no real point meets some constraints.
//
// It speaks of numbered atoms. An atom is a number at the supposed point, of which a set of possible signs is known and,
// until a step leaves it out of Keep, a polynomial. Atom 0 is 1, the constraints follow, and then those that steps name.
// Every relation narrows the signs of its atoms from then on, and a case ends when some atom has no sign left.
type Proof struct {
	// Ring has the variables of the constraints that occur, and some to spare. Variables gives for each of its own the one
	// of the caller's ring, or -1.
	Ring      *poly.Ring
	Variables []int
	First     *Step

	constraints []Constraint
}

// Step is one inference. The fields that it has depend on its rule.
type Step struct {
	Rule     Rule
	Atom, By int
	Signs    Signs
	Variable int
	Poly     poly.Poly
	Terms    []Product
	// Keep lists the atoms whose polynomials are rewritten in the new variables, and freed of a positive content.
	Keep    []int
	Weights []int
	Cells   *Decomposition
	Roots   *Isolation
	// Ending is set where a case ends.
	Ending *Ending
	// Next follows, unless the case ends here. After a Split it is the first case, and Else the second.
	Next, Else *Step
}

// Product is a polynomial times powers of atoms. The signs of the polynomial are read off its terms.
type Product struct {
	Cofactor poly.Poly
	Powers   []Power
}

// Power is a positive power of an atom.
type Power struct{ Atom, Exponent int }

// Rule is what a step does.
type Rule uint8

// The rules.
const (
	// Begin says nothing.
	Begin Rule = iota
	// Name makes Poly the next atom.
	Name
	// Read narrows the signs of Atom to those that its terms allow, given the signs of the atoms that are variables.
	Read
	// Relate says that the Terms add up to zero.
	Relate
	// Split has the case in which the sign of Atom is one of Signs, and that in which it is not.
	Split
	// Define gives Variable the value Poly / By, where By is not zero. The next atom is By · Variable - Poly, a zero.
	Define
	// Solve eliminates Variable by Atom, a zero that is linear in it. By is its coefficient, and has the one sign Signs.
	Solve
	// Homogenize makes Variable, whose value is 1, the next atom, and uses it to make all terms of an atom one degree.
	Homogenize
	// Scale multiplies each variable by a positive number to the power of its weight, so that the positive Variable is 1.
	Scale
	// Minimum has a first case in which the zero Atom has the one sign Signs instead, and that knows only what is strict.
	// So the atom has an extremum at the point, and in the second case the next atoms are its derivatives, all zero.
	Minimum
	// Decompose ends a case by Cells.
	Decompose
	// Absurd ends a case in which some atom has no sign.
	Absurd
	// Isolate ends a case by Roots. No atom has its Variable.
	Isolate
)

// Decomposition is an open cylindrical decomposition: the atoms of its levels keep their signs in each of its cells, and
// every point is in the closure of one.
type Decomposition struct {
	// Levels has one variable after another, with the atoms that have it and no later one.
	Levels []Level
	// Cells are those of the first level.
	Cells []Cell
}

// Level is a variable of a decomposition, with its atoms. The factors of their discriminants and resultants are atoms of
// earlier levels, or have terms of one sign.
type Level struct {
	Variable int
	Atoms    []int
}

// Cell is an interval between roots, by a fraction in it. Unless the signs so far are absurd, it has cells above it.
type Cell struct {
	Sample *big.Rat
	Above  []Cell
}
