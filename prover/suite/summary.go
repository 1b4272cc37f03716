package suite

import (
	"iter"
	"slices"
	"time"

	"github.com/geoprove/geoprove/dsl"
)

// listed is the length of the lists in a summary.
const listed = 5

// Summary counts the outcomes of a run, in constant memory. The zero value is ready to use.
type Summary struct {
	Total int
	// Unexpected counts the verdicts that were not the expected ones, and FirstUnexpected holds the first few.
	Unexpected      int
	FirstUnexpected []*Outcome
	// Changed counts the outcomes that differ from a baseline, and Gone holds those that only the baseline has.
	Changed int
	Gone    []*Outcome
	// Slowest holds the few outcomes that took longest, the longest first.
	Slowest []*Outcome
	// Elapsed is the duration of the run, and Interrupted says that it was stopped early. The caller sets them.
	Elapsed     time.Duration
	Interrupted bool

	counts map[dsl.Verdict]int
}

// Add counts one outcome.
func (s *Summary) Add(o *Outcome) {
	if s.counts == nil {
		s.counts = map[dsl.Verdict]int{}
	}
	s.Total++
	s.counts[o.Verdict]++
	if !o.AsExpected() {
		s.Unexpected++
		if s.Unexpected <= listed {
			s.FirstUnexpected = append(s.FirstUnexpected, o)
		}
	}
	if len(o.Changes) > 0 {
		s.Changed++
	}
	rank := len(s.Slowest)
	for rank > 0 && s.Slowest[rank-1].Seconds < o.Seconds {
		rank--
	}
	if rank < listed && o.Verdict != dsl.Invalid {
		s.Slowest = slices.Insert(s.Slowest[:min(len(s.Slowest), listed-1)], rank, o)
	}
}

// Count returns the number of outcomes with the verdict.
func (s *Summary) Count(v dsl.Verdict) int { return s.counts[v] }

// Counts yields the verdicts that occurred, from true to error, with their numbers.
func (s *Summary) Counts() iter.Seq2[dsl.Verdict, int] {
	return func(yield func(dsl.Verdict, int) bool) {
		for _, v := range verdicts() {
			if s.counts[v] > 0 && !yield(v, s.counts[v]) {
				return
			}
		}
	}
}

// Passed reports whether every outcome passed and no theorem of a baseline has gone.
func (s *Summary) Passed() bool { return s.Unexpected+s.Changed+len(s.Gone) == 0 }

func verdicts() []dsl.Verdict {
	return []dsl.Verdict{dsl.True, dsl.PartlyTrue, dsl.False, dsl.Vacuous, dsl.Unknown, dsl.Invalid}
}
