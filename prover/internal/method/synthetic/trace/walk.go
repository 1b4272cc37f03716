package trace

import (
	"cmp"
	"math"
	"slices"

	"github.com/geoprove/geoprove/prover/internal/method/synthetic/closure"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/lattice"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// walk is one way back from the goal.
type walk struct {
	*tracer
	// nodes are the givens, and then the firings in order.
	nodes  []node
	offers [rule.Tables][]offer
}

type node struct {
	rule.Step
	round int
	ways  uint32
	// price is a guess at what it costs to establish, until it is needed anyway.
	price  float64
	needed bool
	// wanted has the rows that later steps use.
	wanted rule.Set
}

// offer is a row that a sum may use.
type offer struct {
	node, row int
	vector    lattice.Vector
	price     float64
	// unsaid tells that its theorem is not cited for it, so that it is a last resort.
	unsaid bool
}

// derive closes the problem and walks back. It returns nil if the goal is not reached.
func (t *tracer) derive(instances []rule.Instance, o order, noise float64) *rule.Derivation {
	log, reached := closure.Rounds(t.meter, t.problem, instances, o.delay, o.freely)
	if !reached {
		return nil
	}
	w := &walk{tracer: t, nodes: make([]node, 0, len(t.problem.Givens)+len(log))}
	for i := range t.problem.Givens {
		w.add(node{Step: rule.Step{Instance: t.problem.Givens[i].Instance, Given: &t.problem.Givens[i]}})
	}
	used, depth, round := t.used(), 0.0, 0
	for _, f := range log {
		in := instances[f.Number]
		if f.Round > round && in.Weight >= 0.35 {
			depth, round = depth+1, f.Round
		}
		price := (in.Weight + 0.8*depth) * (1 + noise*t.random.Float64())
		if noise > 0 && used[identity(in)] {
			price /= 4
		}
		w.add(node{Step: rule.Step{Instance: in}, round: f.Round, ways: f.Ways, price: price})
	}
	goals, cost := w.sums(t.problem.Goals, math.MaxInt)
	if math.IsInf(cost, 1) {
		return nil
	}
	w.need(goals)
	for i := len(w.nodes) - 1; i >= len(t.problem.Givens); i-- {
		if w.nodes[i].needed && !w.establish(&w.nodes[i]) {
			return nil
		}
	}
	return w.derivation(goals)
}

func (w *walk) add(n node) {
	// A row that every ready way starts from is no news.
	premises, unsaid := ^rule.Set(0), ^rule.Set(0)
	for i, way := range n.Ways {
		if n.ways>>i&1 != 0 {
			premises, unsaid = premises&way.From, unsaid&(way.From|way.Unsaid)
		}
	}
	w.meter.Tick(10 * len(n.Rows))
	for i, r := range n.Rows {
		if n.Given == nil && premises.Has(i) {
			continue
		}
		if v := lattice.Of(r, n.Points); len(v) > 0 {
			w.offers[r.Table] = append(w.offers[r.Table], offer{node: len(w.nodes), row: i, vector: v, unsaid: n.Given == nil && unsaid.Has(i)})
		}
	}
	w.nodes = append(w.nodes, n)
}

// establish chooses the cheapest of the ready ways of a node.
func (w *walk) establish(n *node) bool {
	least := math.Inf(1)
	var solved [16]*rule.Sum
	var costs [16]float64
	for i := range n.Ways {
		if n.ways>>i&1 == 0 {
			continue
		}
		way := &n.Ways[i]
		cost := casePrice * float64(len(way.Case))
		if (way.From|way.Unsaid)&n.wanted != 0 {
			cost += unsaidPrice
		}
		var premises []rule.Sum
		for _, row := range way.From.Rows() {
			if solved[row] == nil {
				sum, price := w.solve(n.Row(row), n.round)
				solved[row], costs[row] = &sum, price
			}
			premises, cost = append(premises, *solved[row]), cost+costs[row]
		}
		if cost < least {
			least, n.Way, n.Premises = cost, way, premises
		}
	}
	w.need(n.Premises)
	return n.Way != nil
}

func (w *walk) sums(rows []rule.Row, round int) (sums []rule.Sum, cost float64) {
	for _, r := range rows {
		sum, price := w.solve(r, round)
		sums, cost = append(sums, sum), cost+price
		w.need(sums)
	}
	return sums, cost
}

func (w *walk) need(sums []rule.Sum) {
	for _, sum := range sums {
		for _, use := range sum.Uses {
			w.nodes[use.Step].needed = true
			w.nodes[use.Step].wanted |= 1 << use.Row
		}
	}
}

// derivation keeps the nodes that are needed, in the order in which the goals come to them.
func (w *walk) derivation(goals []rule.Sum) *rule.Derivation {
	d, places := &rule.Derivation{}, map[int]int{}
	var renumbered func(sums []rule.Sum) []rule.Sum
	renumbered = func(sums []rule.Sum) []rule.Sum {
		for i := range sums {
			uses := slices.Clone(sums[i].Uses)
			slices.SortFunc(uses, func(a, b rule.Use) int { return cmp.Or(a.Step-b.Step, a.Row-b.Row) })
			for j, use := range uses {
				if _, placed := places[use.Step]; !placed {
					step := w.nodes[use.Step].Step
					step.Premises = renumbered(step.Premises)
					places[use.Step], d.Steps = len(d.Steps), append(d.Steps, step)
				}
				uses[j].Step = places[use.Step]
			}
			sums[i].Uses = uses
		}
		return sums
	}
	d.Goals = renumbered(goals)
	return d
}
