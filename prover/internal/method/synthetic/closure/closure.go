// Package closure finds all that follows from some facts by the rules and by linear algebra.
//
// The instances of the rules are matched once, on the figure. Then they are swept: one fires as soon as the tables know the rows of
// one of its ways, and adds its other rows. Nothing is kept of why a row holds; package trace finds that afterwards.
package closure

import (
	"math/bits"
	"slices"

	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/lattice"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// State is what is known of a figure.
type State struct {
	meter  *work.Meter
	figure rule.Figure
	tiny   float64 // a squared length that counts as zero
	tables [rule.Tables]*table
	// whole, unless it is nil, has the angles again, to tell which follow without a division.
	whole *lattice.Lattice
	open  []candidate
}

// candidate is an instance that has not fired.
type candidate struct {
	rule.Instance
	known rule.Set
	// number is its place among those that were offered.
	number int32
}

// New returns the state of a figure of which nothing is known.
func New(m *work.Meter, f rule.Figure) *State {
	s := &State{meter: m}
	for i := range s.tables {
		s.tables[i] = &table{}
	}
	return s.Grown(f)
}

// Grown returns a copy of the state for a figure with further points.
func (s *State) Grown(f rule.Figure) *State {
	tiny := rule.Flat * f.Size()
	grown := &State{meter: s.meter, figure: f, tiny: tiny * tiny, open: slices.Clone(s.open)}
	s.meter.Tick(100 + 6*rule.Segments(len(f)) + len(s.open))
	for i, t := range s.tables {
		grown.tables[i] = t.grown(rule.Segments(len(f)))
	}
	return grown
}

// Assume adds all rows of an instance.
func (s *State) Assume(in rule.Instance) {
	s.meter.Tick(2 * len(in.Rows))
	for i := range in.Rows {
		r := &in.Rows[i]
		s.tables[r.Table].add(s.meter, r.Terms, in.Points)
		if s.whole != nil && r.Table == rule.Angles {
			s.whole.Add(lattice.Of(*r, in.Points))
		}
	}
}

// Offer adds instances that may fire.
func (s *State) Offer(instances []rule.Instance) {
	s.open = slices.Grow(s.open, len(instances))
	for i, in := range instances {
		s.open = append(s.open, candidate{Instance: in, number: int32(i)})
	}
}

// Open returns the instances that have not fired.
func (s *State) Open() []rule.Instance {
	open := make([]rule.Instance, len(s.open))
	for i, c := range s.open {
		open[i] = c.Instance
	}
	return open
}

// Knows reports whether all rows of an instance follow, perhaps by a division.
func (s *State) Knows(in rule.Instance) bool { return s.knowsAll(in, true) }

func (s *State) knowsAll(in rule.Instance, dividing bool) bool {
	for i := range in.Rows {
		if !s.knows(&in.Rows[i], in.Points, dividing) {
			return false
		}
	}
	return true
}

func (s *State) knows(r *rule.Row, points []rule.Point, dividing bool) bool {
	return s.tables[r.Table].residue(r.Terms, points) == 0 &&
		(dividing || r.Table != rule.Angles || s.whole.Contains(lattice.Of(*r, points)))
}

// ready returns the ways of a candidate whose rows are known, and whose case is that of the figure.
func (s *State) ready(c *candidate, dividing bool) (ways uint32) {
	var unknown rule.Set
	for w := range c.Ways {
		way := &c.Ways[w]
		for missing := way.From &^ c.known; missing != 0 && way.From&unknown == 0; missing &= missing - 1 {
			if i := bits.TrailingZeros16(uint16(missing)); s.knows(&c.Rows[i], c.Points, dividing) {
				c.known |= 1 << i
			} else {
				unknown |= 1 << i
			}
		}
		if way.From&unknown == 0 && s.meets(way.Case, c.Points) {
			ways |= 1 << w
		}
	}
	return ways
}

func (s *State) meets(conditions []rule.Condition, points []rule.Point) bool {
	for _, c := range conditions {
		if s.meter.Tick(8); !s.figure.Meets(c.At(points)) {
			return false
		}
	}
	return true
}

// proper reports whether an instance is not degenerate in the figure.
func (s *State) proper(in rule.Instance) bool {
	for i := range in.Rows {
		for _, t := range in.Rows[i].Terms {
			a, b := in.Points[t.A], in.Points[t.B]
			if rule.Norm(s.figure[a]-s.figure[b]) < s.tiny && (a != b || in.Headline != rule.Restated) {
				return false
			}
		}
	}
	return s.meets(in.Proper, in.Points)
}

// Saturate fires instances until the goal is known or none is ready, and reports which. It divides angles freely.
func (s *State) Saturate(goal rule.Instance) bool {
	for progress := true; progress && !s.Knows(goal); {
		progress = false
		s.meter.Tick(5 * len(s.open))
		open := s.open[:0]
		for i := range s.open {
			switch c := &s.open[i]; {
			case s.Knows(c.Instance):
			case s.ready(c, true) == 0:
				open = append(open, *c)
			case s.proper(c.Instance):
				s.Assume(c.Instance)
				progress = true
			}
		}
		s.open = open
	}
	return s.Knows(goal)
}

// Firing tells that an instance became ready.
type Firing struct {
	// Number is its place in the list of instances, and Round counts from 1. It rests on earlier rounds alone.
	Number, Round int
	// Ways has a bit for each that was ready.
	Ways uint32
}

// Rounds closes a problem breadth first, and returns the firings if they reach the goal. A round takes the ready ways of the least
// delay. Angles are divided only when nothing else is ready, unless that is to be done freely.
func Rounds(m *work.Meter, p *rule.Problem, instances []rule.Instance, delay func(*rule.Rule, *rule.Way) int, freely bool) ([]Firing, bool) {
	s, goal := New(m, p.Figure), rule.Stated("", p.Goals...)
	if !freely {
		s.whole = lattice.New(m, rule.Segments(len(p.Figure)), true)
	}
	for _, g := range p.Givens {
		s.Assume(g.Instance)
	}
	s.Offer(instances)
	var log []Firing
	for round := 1; ; round++ {
		// One round more may find the theorem that states the goal.
		last := s.knowsAll(goal, freely)
		fired := s.round(round, delay, freely)
		if len(fired) == 0 && !last && !freely {
			fired = s.round(round, delay, true)
		}
		if log = append(log, fired...); last || len(fired) == 0 {
			return log, s.Knows(goal)
		}
		for _, f := range fired {
			s.Assume(instances[f.Number])
		}
	}
}

func (s *State) round(round int, delay func(*rule.Rule, *rule.Way) int, dividing bool) (fired []Firing) {
	s.meter.Tick(8 * len(s.open))
	least := 1 << 30
	for i := range s.open {
		c := &s.open[i]
		known := c.known
		ways := s.ready(c, dividing)
		if dividing && s.whole != nil {
			c.known = known
		}
		if ways == 0 {
			continue
		}
		wait := delay(c.Rule, &c.Ways[bits.TrailingZeros32(ways)])
		if wait > least || !s.proper(c.Instance) {
			continue
		}
		if wait < least {
			least, fired = wait, fired[:0]
		}
		fired = append(fired, Firing{int(c.number), round, ways})
	}
	rest := fired
	s.open = slices.DeleteFunc(s.open, func(c candidate) bool {
		gone := len(rest) > 0 && rest[0].Number == int(c.number)
		if gone {
			rest = rest[1:]
		}
		return gone
	})
	return fired
}
