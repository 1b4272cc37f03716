package prover

import "github.com/geoprove/geoprove/dsl"

// Method is a way to decide a statement.
type Method string

// The methods.
const (
	Auto  Method = "auto"
	Kapur Method = "kapur"
	Tower Method = "tower"
)

// Options choose how a statement is decided. The zero value is the default.
type Options struct {
	Method Method
	// Strict adds no conditions: the statement is decided as written.
	Strict bool
	// Explain asks for the proof in words.
	Explain bool
	// Budget, unless it is zero, bounds the work on the verdict, in the units of package work. Unlike a deadline, it
	// gives the same answer on every machine.
	Budget int64
}

// Result is the answer about one theorem.
type Result struct {
	Verdict dsl.Verdict `json:"verdict"`
	// Method is the method that decided, if one did.
	Method Method `json:"method,omitempty"`
	// Conditions are the nondegeneracy conditions under which the conclusion holds.
	Conditions []Condition `json:"conditions"`
	// Choice is a further hypothesis that was proved to make a partly true theorem true.
	Choice *Condition `json:"choice,omitempty"`
	// Hint stands in for a choice that was not proved: among sampled figures, the conclusion held wherever it did.
	Hint string `json:"hint,omitempty"`
	// Free names the points and numbers that were taken as free, in whole or in part.
	Free []string `json:"free,omitempty"`
	// Counterexample is a real figure that meets the hypotheses and not the conclusion; this was confirmed exactly.
	Counterexample Figure `json:"counterexample,omitempty"`
	// Example is a real figure on a branch where a partly true conclusion holds.
	Example Figure `json:"example,omitempty"`
	Reason  string `json:"reason,omitempty"`
	// Explanation is the proof for a person, if the options ask for it.
	Explanation []Section `json:"explanation,omitempty"`
}

// Condition excludes degenerate figures.
type Condition struct {
	// Statement is .geo text that can follow assume.
	Statement string `json:"statement"`
	Text      string `json:"text"`
	// Necessary tells that the conclusion fails without the condition, in the real figure Witness, which meets the
	// hypotheses and the other conditions. A condition without the mark may or may not be necessary.
	Necessary bool   `json:"necessary,omitempty"`
	Witness   Figure `json:"witness,omitempty"`
}
