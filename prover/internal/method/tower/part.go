package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/step"
)

// part is the steps and filters that a proof takes into account. Leaving any out only weakens the hypotheses.
type part struct {
	rules   []*step.Rule
	filters map[*geometry.Fact]bool
}

func (p part) uses(f *geometry.Fact) bool { return p.filters[f] }

// whole returns every step with every filter.
func (s *solver) whole() part {
	p := part{rules: s.Rules, filters: map[*geometry.Fact]bool{}}
	for _, r := range s.Rules {
		for _, f := range r.Filters {
			p.filters[f] = true
		}
	}
	return p
}

// relevant returns the steps that the conclusion depends on, with their inequalities and the filters that the probe saw
// choose among their solutions.
func (s *solver) relevant() part {
	p := part{filters: map[*geometry.Fact]bool{}}
	needed := make([]bool, len(s.Unknowns))
	need := func(f circuit.Formula) {
		for atom := range f.Atoms {
			for _, i := range atom.Node.Unknowns() {
				needed[i] = true
			}
		}
	}
	need(s.Goal)
	for _, r := range slices.Backward(s.Rules) {
		if !needed[r.Unknown.Index] {
			continue
		}
		p.rules = append(p.rules, r)
		for _, i := range r.Reads {
			needed[i] = true
		}
		for _, e := range r.Equations {
			need(e.Formula)
		}
		for _, f := range r.Filters {
			if s.Probe.Selective[f] || isSign(f) {
				p.filters[f] = true
				need(f.Formula)
			}
		}
	}
	slices.Reverse(p.rules)
	return p
}
