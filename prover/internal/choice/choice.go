// Package choice guesses a further hypothesis that makes a partly true statement true, such as "D is between B and C".
//
// It samples figures in which the conclusion holds and figures in which it fails, and evaluates a catalogue of statements
// about order in each. A guess is a short conjunction of these that holds in many figures of the first kind and in none
// of the second, found greedily as in Quinlan's FOIL. Guesses prove nothing: the caller proves each before it is shown.
package choice

import (
	"cmp"
	"iter"
	"math"
	"math/bits"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/sample/arrange"
	"github.com/geoprove/geoprove/translate"
)

// Limits of the search for a choice.
const (
	// The figures of both kinds must fit into one [set].
	maxHolding = 24
	maxFailing = 39
	draws      = 48
	// With less than enough figures of a kind, a random walk takes walkSteps to find more.
	enough    = 12
	walkSteps = 24
	// maxLiterals bounds the statements of one choice, and beginnings the first statements that are tried.
	maxLiterals = 4
	beginnings  = 8
)

// Sorter tells the figures of a partly true statement in which the conclusion holds from those in which it fails.
type Sorter struct {
	meter            *work.Meter
	problem          *translate.Problem
	holding, failing []sample.Coordinates
	proposed         map[string]bool
}

// NewSorter samples figures of both kinds, beside those that the proof of the verdict has.
func NewSorter(m *work.Meter, p *translate.Problem, found *proof.Proof) *Sorter {
	s := &Sorter{meter: m, problem: p, proposed: map[string]bool{}}
	if found.Example != nil {
		s.note(found.Example.Rounded, true)
	}
	s.Refute(found.Counterexample)
	sampler := sample.New(m, p)
	if sampler == nil {
		return s
	}
	random := sample.NewRandom()
	var seeds [][]complex128
	for i := range draws {
		if i == draws/2 {
			// Where a kind is rare, look next to figures that are known.
			if len(s.holding) > maxHolding/2 && len(s.failing) > maxFailing/2 {
				break
			}
			seeds = sampler.Seeds(len(s.holding) <= maxHolding/2)
		}
		choices := sampler.Scatter(random)
		for j := range choices {
			if len(seeds) > 0 {
				choices[j] = seeds[i%len(seeds)][j] + choices[j]/8
			}
		}
		s.visit(sampler, choices)
	}
	return s
}

// Widen adds figures of a kind that has too few to learn from, as where no plan finds any, by a random walk from the latest.
// It takes no more work than is allowed.
func (s *Sorter) Widen(allowed int64) {
	for _, kind := range []*[]sample.Coordinates{&s.failing, &s.holding} {
		if len(*kind) == 0 || len(*kind) >= enough {
			continue
		}
		s.meter.Within(allowed/2, func() {
			for f, holds := range arrange.Wander(s.meter, s.problem, (*kind)[len(*kind)-1], walkSteps, sample.NewRandom()) {
				s.note(f, holds)
			}
		})
	}
}

// visit takes a few figures of each kind from one choice of the free points.
func (s *Sorter) visit(sampler *sample.Sampler, choices []complex128) {
	const perKind, maxBranches = 4, 64
	count := map[bool]int{}
	sampler.Figures(choices, func(f sample.Coordinates, holds bool) bool {
		count[holds]++
		if count[holds] <= perKind {
			s.note(f, holds)
		}
		return count[true]+count[false] < maxBranches
	})
}

func (s *Sorter) note(f sample.Coordinates, holds bool) {
	switch {
	case holds && len(s.holding) < maxHolding:
		s.holding = append(s.holding, f)
	case !holds && len(s.failing) < maxFailing:
		s.failing = append(s.failing, f)
	}
}

// Refute adds a figure in which the conclusion fails, unless it is nil, in place of the oldest if there are enough.
func (s *Sorter) Refute(f *sample.Figure) {
	if f == nil {
		return
	}
	if len(s.failing) == maxFailing {
		s.failing = s.failing[1:]
	}
	s.note(f.Rounded, false)
}

// Proposal is a conjunction that holds in some figures where the conclusion does, and in none where it fails.
type Proposal struct {
	Statements []*geometry.Expr
	// Complete tells that it holds in all figures of the first kind. Unlike one that fits a few, that is seldom luck.
	Complete bool
}

// Proposals yields the widest and shortest first. Each takes account of the refutations so far.
func (s *Sorter) Proposals() iter.Seq[*Proposal] {
	return func(yield func(*Proposal) bool) {
		for len(s.holding) > 0 && len(s.failing) > 0 {
			if proposal := s.next(); proposal == nil || !yield(proposal) {
				return
			}
		}
	}
}

// conjunction is some literals, with the figures in which all of them hold.
type conjunction struct {
	literals []literal
	holds    set
}

// next returns the best conjunction that has not been proposed yet, or nil.
func (s *Sorter) next() *Proposal {
	figures := slices.Concat(s.holding, s.failing)
	good, all := set(1)<<len(s.holding)-1, set(1)<<len(figures)-1
	literals := newCatalogue(s.meter, s.problem, figures, len(s.holding))
	var found []conjunction
	for _, first := range s.telling(literals, all, good, beginnings) {
		if c := s.complete(first, literals, good); c.holds&^good == 0 {
			found = append(found, c)
		}
	}
	slices.SortStableFunc(found, func(a, b conjunction) int {
		return cmp.Or(bits.OnesCount64(b.holds)-bits.OnesCount64(a.holds), len(a.literals)-len(b.literals))
	})
	for _, c := range found {
		var statements []*geometry.Expr
		var texts []string
		for _, l := range c.literals {
			statements = append(statements, l.statement())
			texts = append(texts, s.problem.Scope.Source(statements[len(statements)-1]))
		}
		slices.Sort(texts)
		if key := strings.Join(texts, ";"); !s.proposed[key] {
			s.proposed[key] = true
			return &Proposal{statements, c.holds == good}
		}
	}
	return nil
}

// complete adds the most telling literals to a first one, until the conjunction holds in good figures only.
func (s *Sorter) complete(first literal, literals []literal, good set) conjunction {
	c := conjunction{[]literal{first}, first.holds}
	for c.holds&^good != 0 && len(c.literals) < maxLiterals {
		best := s.telling(literals, c.holds, good, 1)
		if len(best) == 0 {
			break
		}
		c.literals, c.holds = append(c.literals, best[0]), c.holds&best[0].holds
	}
	return c
}

// telling returns up to n literals that best single out the good figures among some: those with the greatest gain of
// information (Quinlan, 1990).
func (s *Sorter) telling(literals []literal, among, good set, n int) []literal {
	s.meter.Tick(len(literals))
	var logarithm [65]float64
	for i := range logarithm {
		logarithm[i] = math.Log(float64(i))
	}
	purity := func(s set) float64 { return logarithm[bits.OnesCount64(s&good)] - logarithm[bits.OnesCount64(s)] }
	var best []literal
	var gains []float64
	for _, l := range literals {
		after := among & l.holds
		gain := float64(bits.OnesCount64(after&good)) * (purity(after) - purity(among))
		i := len(best)
		for i > 0 && gains[i-1] < gain {
			i--
		}
		if after&good != 0 && gain > 0 && i < n {
			best, gains = slices.Insert(best, i, l), slices.Insert(gains, i, gain)
			best = best[:min(n, len(best))]
			gains = gains[:len(best)]
		}
	}
	return best
}

// Always reports whether a predicate on named points seems to hold in all figures where the conclusion does.
func (s *Sorter) Always(word string, points ...*geometry.Expr) bool {
	indices := make([]int, len(points))
	for i, point := range points {
		indices[i] = slices.IndexFunc(s.problem.Unknowns, func(u *circuit.Unknown) bool { return u.Name == point.Name })
	}
	predicate := recognize.NewPredicate[float64](recognize.Rough{}, word, len(points))
	return !slices.ContainsFunc(s.holding, func(f sample.Coordinates) bool { return !predicate.Holds(f, indices...) })
}
