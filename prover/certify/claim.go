package certify

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/translate"
)

type (
	node    = *circuit.Node
	formula = circuit.Formula
)

// claim is that no real figure meets some facts, which are numbered as the checker numbers them.
type claim struct {
	*translate.Problem
	meter   *work.Meter
	options Options
	facts   []formula
	// order is that in which the unknowns are solved for; defining holds the facts that each is solved from.
	order    []*circuit.Unknown
	defining [][]int
	// near is the example of a partly true statement.
	near finding.Figure

	// A permissive proof takes for granted what it cannot show to be non-zero. Those conditions are missing.
	permissive bool
	stated     []string
	missing    []string
	raw        *translate.System
}

func (w *writer) newClaim() *claim {
	p := w.problem(true)
	c := &claim{Problem: p, meter: w.meter, options: w.options, stated: w.Conditions, facts: []formula{p.Not(p.Goal())}}
	for _, h := range p.Hypotheses {
		c.facts = append(c.facts, h.Formula)
	}
	c.order, c.defining = slices.Clone(p.Unknowns), make([][]int, len(p.Unknowns))
	if plan, ok := p.Plan(translate.Strategy{}); ok {
		for i, step := range plan.Steps {
			c.order[i] = step.Unknown
		}
	}
	lateness := func(u *circuit.Unknown) int {
		return slices.Index([]bool{u.Role == circuit.Algebraic, u.Role == circuit.Parameter, true}, true)
	}
	slices.SortStableFunc(c.order, func(u, v *circuit.Unknown) int { return lateness(u) - lateness(v) })
	for i, f := range c.facts {
		if u := lastUnknown(c.order, f); i > 0 && u != nil && f.Relation == circuit.Zero {
			c.defining[u.Index] = append(c.defining[u.Index], i)
		}
	}
	return c
}

// lastUnknown returns the last in an order that an atom mentions, or nil.
func lastUnknown(order []*circuit.Unknown, f formula) *circuit.Unknown {
	for _, u := range slices.Backward(order) {
		if f.Node != nil && f.Node.Mentions(u) {
			return u
		}
	}
	return nil
}

// imported returns a node of the statement without conditions in this claim's circuit.
func (c *claim) imported(n node) node {
	same, err := certificate.NewNode(n).In(c.Circuit)
	if err != nil {
		work.Abort(err)
	}
	return same
}

func (c *claim) number(atom formula) node {
	if atom.Node.Vector {
		return c.Norm(atom.Node)
	}
	return atom.Node
}

// assuming runs part of a proof with further facts.
func (c *claim) assuming(further []formula, part func() bool) bool {
	before := c.facts
	defer func() { c.facts = before }()
	c.facts = slices.Concat(before, further)
	return part()
}

func (c *claim) everyFact() []int {
	all := make([]int, len(c.facts))
	for i := range all {
		all[i] = i
	}
	return all
}

// refuteWithin looks for a proof from all the facts.
func (c *claim) refuteWithin(budget int64, proof *[]certificate.Inference) (found bool) {
	c.meter.Within(budget, func() {
		*proof = c.refute(c.everyFact())
		found = *proof != nil
	})
	return found
}

// refute returns a proof that some of the facts contradict each other, or nil. A hypothesis that offers a choice of
// inequations is unfolded only if there is no proof without it.
func (c *claim) refute(use []int) []certificate.Inference {
	compound := slices.IndexFunc(use, func(i int) bool {
		f := c.facts[i]
		return f.Node == nil && (i == 0 || i > len(c.Hypotheses) || f.Uses(circuit.Zero))
	})
	if compound < 0 {
		if d := c.derive(use); d != nil {
			return []certificate.Inference{{Derivation: d}}
		}
		if compound = slices.IndexFunc(use, func(i int) bool { return c.facts[i].Node == nil }); compound < 0 {
			return nil
		}
	}
	fact, rest := use[compound], slices.Delete(slices.Clone(use), compound, compound+1)
	cases := [][]formula{c.facts[fact].Parts}
	if c.facts[fact].Relation == circuit.Or {
		cases = slices.Collect(slices.Chunk(c.facts[fact].Parts, 1))
	}
	proof := []certificate.Inference{{Unfold: &fact}}
	for _, parts := range cases {
		if !c.assuming(parts, func() bool {
			next := c.refute(slices.Concat(rest, c.everyFact()[len(c.facts)-len(parts):]))
			proof = append(proof, next...)
			return next != nil
		}) {
			return nil
		}
	}
	return proof
}

// symmetry returns that of the present facts, but for the conditions that are not to be used.
func (c *claim) symmetry(use []int) translate.Symmetry {
	var kept []formula
	for i, f := range c.facts[1:] {
		stated := i < len(c.Hypotheses) && c.Hypotheses[i].Pos.File != certificate.ConditionOrigin
		if stated || f.Relation != circuit.NonZero || slices.Contains(use, i+1) {
			kept = append(kept, f)
		}
	}
	return translate.SymmetryOf(c.Circuit, append(kept, c.facts[0]))
}

// lack notes conditions that a proof needs.
func (c *claim) lack(statements []*geometry.Expr) (fresh bool) {
	for _, e := range statements {
		if text := c.Scope.Source(e); !slices.Contains(c.stated, text) {
			c.missing, fresh = append(c.missing, text), true
		}
	}
	return fresh
}
