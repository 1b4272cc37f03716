// Package trace turns a closure that has reached its goal into a short derivation.
//
// It walks back from the goal, and writes each row that it needs as a cheap sum of earlier rows. The instances that this used are
// thinned out, one at a time, as long as the rest still close. All that is done several times, with other orders of firing and
// other prices, and the derivation that is easiest to read is kept.
package trace

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/closure"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/lattice"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// Prices, in the units of the weights of rules.
const (
	linkPrice     = 0.5  // a row in a sum
	renamePrice   = 0.03 // one that only names a line by other points
	casePrice     = 1.5  // an order or orientation
	divisionPrice = 4
	unsaidPrice   = 16 // a row that its theorem is not cited for
)

func sumsOf(d *rule.Derivation) []rule.Sum {
	sums := slices.Clone(d.Goals)
	for _, s := range d.Steps {
		sums = append(sums, s.Premises...)
	}
	return sums
}

// Cases is the part of the cost of a derivation that comes of what it reads from the figure.
func Cases(d *rule.Derivation) (cost float64) {
	for _, s := range d.Steps {
		if s.Way != nil {
			cost += casePrice * float64(len(s.Way.Case))
		}
	}
	for _, sum := range sumsOf(d) {
		if sum.Row.Table == rule.Angles {
			cost += divisionPrice * float64(sum.Times-1)
		}
	}
	return cost
}

// Cost is the effort that a derivation asks of a reader.
func Cost(d *rule.Derivation) float64 {
	cost := Cases(d)
	for _, s := range d.Steps {
		cost += s.Weight
	}
	for _, sum := range sumsOf(d) {
		links := 0.0
		for _, use := range sum.Uses {
			if way := d.Steps[use.Step].Way; way != nil && (way.From | way.Unsaid).Has(use.Row) {
				cost += divisionPrice
			}
			if cost += renamePrice; d.Steps[use.Step].Headline != rule.OnLine {
				links += 1 + 0.3*float64(min(4, max(use.Times, -use.Times)-1))
			}
		}
		// One link is a citation, and a long chain is harder than two short ones.
		cost += linkPrice * (max(links/4, links-0.75) + links*links/16)
	}
	return cost
}

type tracer struct {
	meter   *work.Meter
	problem *rule.Problem
	random  *rand.Rand
	lattice *lattice.Lattice
	best    *rule.Derivation
	cost    float64
	visit   func(*rule.Derivation)
	// seen has the costs of those that were visited, which tell them apart well enough.
	seen map[float64]bool
}

// order is a policy of firing.
type order struct {
	// cases delays the ways that have one, and heavy the rules of at least that weight.
	cases  bool
	heavy  float64
	freely bool
}

func (o order) delay(r *rule.Rule, w *rule.Way) (delay int) {
	switch {
	case r.Weight < 0.35:
		return -1 // bookkeeping comes first, so that a round is a step of thought
	case o.cases && len(w.Case) > 0:
		delay = 2
	}
	if r.Weight >= o.heavy {
		delay++
	}
	return delay
}

// Shortest visits derivations from some instances, each about as cheap as the best so far.
// It stops after so much work for each unit of the cost of the best.
func Shortest(m *work.Meter, p *rule.Problem, instances []rule.Instance, effort int64, visit func(*rule.Derivation)) {
	t := &tracer{meter: m, problem: p, random: rand.New(rand.NewPCG(1, 2)), visit: visit, seen: map[float64]bool{}}
	t.lattice = lattice.New(m, rule.Segments(len(p.Figure)), true)
	orders := []order{{true, 2, false}, {false, 9, false}, {true, 9, false}, {false, 2.4, true}, {false, 2, false}}
	start := m.Spent()
	t.attempt(instances, orders[0], 0)
	for i, stale := 1, 0; t.best != nil && float64(m.Spent()-start) < float64(effort)*t.cost && float64(stale) < t.cost; i++ {
		pool, noise, before := instances, 0.0, t.cost
		if i >= len(orders) {
			pool, noise = t.without(instances), 1
		}
		if t.attempt(pool, orders[i%len(orders)], noise); t.cost < before {
			stale = 0
		}
		stale++
	}
}

// without leaves out a step of the best derivation, and some of the instances that it does not use.
func (t *tracer) without(instances []rule.Instance) []rule.Instance {
	banned, share := t.best.Steps[t.random.IntN(len(t.best.Steps))].Instance, t.random.Float64()
	for range 3 {
		if banned.Weight < 0.5 || banned.Ways == nil {
			banned = t.best.Steps[t.random.IntN(len(t.best.Steps))].Instance
		}
	}
	used := t.used()
	return slices.DeleteFunc(slices.Clone(instances), func(in rule.Instance) bool {
		return identity(in) == identity(banned) || in.Weight > 1.1 && !used[identity(in)] && t.random.Float64() < share
	})
}

// identity tells matched instances apart, each of which has its own points.
func identity(in rule.Instance) *rule.Point { return &in.Points[0] }

func (t *tracer) used() map[*rule.Point]bool {
	used := map[*rule.Point]bool{}
	for i := 0; t.best != nil && i < len(t.best.Steps); i++ {
		used[identity(t.best.Steps[i].Instance)] = true
	}
	return used
}

func (t *tracer) attempt(instances []rule.Instance, o order, noise float64) {
	d := t.derive(instances, o, noise)
	if d == nil || !t.keep(d) && Cost(d) > 1.6*t.cost {
		return
	}
	var kept []rule.Instance
	for _, s := range d.Steps {
		if s.Way != nil {
			kept = append(kept, s.Instance)
		}
	}
	if thinned := t.thin(kept); len(thinned) < len(kept) {
		if d = t.derive(thinned, o, 0); d != nil {
			t.keep(d)
		}
	}
}

func (t *tracer) keep(d *rule.Derivation) bool {
	cost := Cost(d)
	better := t.best == nil || cost < t.cost
	if better {
		t.best, t.cost = d, cost
	}
	if cost <= 1.25*t.cost && !t.seen[cost] {
		t.seen[cost] = true
		t.visit(d)
	}
	return better
}

// thin drops the heavy instances that the others can do without. Light ones are often just what makes a proof readable.
func (t *tracer) thin(instances []rule.Instance) []rule.Instance {
	base, goal := closure.New(t.meter, t.problem.Figure), rule.Stated("", t.problem.Goals...)
	for _, g := range t.problem.Givens {
		base.Assume(g.Instance)
	}
	heaviest := slices.Clone(instances)
	slices.SortStableFunc(heaviest, func(a, b rule.Instance) int { return cmp.Compare(b.Weight, a.Weight) })
	for _, gone := range heaviest {
		if gone.Weight < 0.5 {
			break
		}
		rest := slices.DeleteFunc(slices.Clone(instances), func(in rule.Instance) bool { return identity(in) == identity(gone) })
		s := base.Grown(t.problem.Figure)
		if s.Offer(rest); s.Saturate(goal) {
			instances = rest
		}
	}
	return instances
}
