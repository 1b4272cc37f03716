package rule

import "math/big"

// Given is a fact that the statement or the definition of a point supplies. Where its Why is empty, a row speaks for itself.
type Given struct {
	Instance
	// Ordinary tells that its angles are ordinary ones, which the figure has given their directions.
	Ordinary bool
	// Computed marks a lemma that only the algebraic prover has shown.
	Computed bool
}

// Problem is what the search works on.
type Problem struct {
	Figure Figure
	Givens []Given
	// Goals are rows that must all follow.
	Goals []Row
}

// Derivation leads from the givens of a problem to its goals.
type Derivation struct {
	Steps []Step
	// Goals has a sum for each goal.
	Goals []Sum
}

// Step is a given, or an instance of a rule that follows in one of its ways.
type Step struct {
	Instance
	// Given is nil unless the step is one.
	Given *Given
	Way   *Way
	// Premises has a sum for each row that the way starts from, in order.
	Premises []Sum
}

// Sum says that a multiple of a row is the sum of multiples of rows of earlier steps.
type Sum struct {
	Row   Row
	Times int64
	Uses  []Use
}

// Use is a multiple of a row of a step.
type Use struct {
	Step, Row int
	Times     int64
}

// Division returns the conditions under which the row follows from its multiple. Only angles have any: if twice an angle is zero
// modulo 180°, it may still be right.
func (s Sum) Division() (conditions []Condition) {
	for k := int64(1); k < s.Times && s.Row.Table == Angles; k++ {
		other := s.Row
		other.Constant = new(big.Rat).Add(s.Row.Value(), big.NewRat(180*k, s.Times))
		conditions = append(conditions, Condition{Kind: Unequal, Row: other})
	}
	return conditions
}
