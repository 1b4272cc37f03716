package budget

// Synthesis bounds the parts of the search for a synthetic proof.
type Synthesis struct {
	// Figure is for drawing the figures, and Search for finding points that reach the goal.
	Figure, Search int64
	// Alternatives is for finding other points, which may give a shorter proof.
	Alternatives int64
	// Trace is for one way back from the goal. Within that, Polish is for shortening it, for each unit of its length.
	Trace, Polish int64
	// Sign is for proving one sign that was read from the figure, and Signs for all. The others are printed as the case.
	Sign, Signs int64
	// Samples is for the figures that the case is tried on, and Confirm for the prover's own verdict on the claims.
	Samples, Confirm int64
	// Lemma is for finding and proving a lemma by computation, where all else has failed.
	Lemma int64
}

// The efforts for a synthetic proof: when it is asked for, and when it is to be quick, as where it would only lead an explanation.
var (
	FullSynthesis = Synthesis{
		Figure: 50_000_000, Search: 500_000_000, Alternatives: 60_000_000, Trace: 60_000_000, Polish: 200_000,
		Sign: 8_000_000, Signs: 80_000_000, Samples: 5_000_000, Confirm: 20_000_000, Lemma: 60_000_000,
	}
	QuickSynthesis = Synthesis{
		Figure: 5_000_000, Search: 5_000_000, Alternatives: 2_000_000, Trace: 5_000_000, Polish: 3_000,
		Sign: 1_000_000, Signs: 5_000_000, Samples: 60_000, Confirm: 1_000_000,
	}
)
