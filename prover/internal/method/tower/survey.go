package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/variety"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// Surveyor writes the figures of a statement with polynomials, for those who look for theorems. It follows real
// figures that it has sampled, and so may miss a rare branch.
type Surveyor struct{ s *solver }

// Survey is the branches of a statement in one frame, which has no unit.
type Survey struct {
	Frame    translate.Frame
	Branches []*Branch
}

// Branch gives a family of figures in terms of free parameters and of roots.
type Branch struct {
	Ring *poly.Ring
	// Variables are those of the ring, in the order in which the construction takes them.
	Variables []Variable
	// Values holds the coordinates of every unknown and of every atom of the goal. No denominator has a root in it.
	Values map[*circuit.Node][]variety.Fraction
}

// Variable is a parameter or a root.
type Variable struct {
	// Unknown and Axis tell which choice a parameter stands for. Unknown is nil for a root.
	Unknown *circuit.Unknown
	Axis    int
	// Minimal is the polynomial of a root, in it and earlier variables, and Value the root in one figure.
	Minimal poly.Poly
	Value   float64
}

// NewSurveyor returns nil if the hypotheses cannot be solved one point at a time.
func NewSurveyor(m *work.Meter, p *translate.Problem) *Surveyor {
	s := sample.New(m, p)
	if s == nil {
		return nil
	}
	return &Surveyor{&solver{Sampler: s}}
}

// Plan returns the order in which the unknowns are found.
func (v *Surveyor) Plan() *translate.Plan { return v.s.Plan }

// maxGuides bounds the real figures whose branches are written down.
const maxGuides = 40

// Survey pins the first free points, but never the unknown that is to move, which may be nil.
func (v *Surveyor) Survey(moving *circuit.Unknown) Survey {
	s := v.s
	var free []*circuit.Unknown
	for _, r := range s.Rules {
		if r.Unknown.IsPoint() && len(r.Equations) == 0 && r.Unknown != moving {
			free = append(free, r.Unknown)
		}
	}
	f := frame.Pin(translate.Symmetry{Rigid: s.Symmetry.Rigid}, free...)
	survey := Survey{Frame: f.Pinned()}
	guides := s.sightings(f)
	follow := func(guide *sample.Sighting) {
		if b := s.branch(guide); b != nil && !slices.ContainsFunc(survey.Branches, b.same) {
			survey.Branches = append(survey.Branches, b)
		}
	}
	for ; len(guides) > 0 && len(survey.Branches) == 0; guides = guides[1:] {
		follow(guides[0])
	}
	if s.Probe.Branching {
		s.Meter.Within(budget.Branches, func() {
			for _, guide := range guides[:min(len(guides), maxGuides)] {
				follow(guide)
			}
		})
	}
	return survey
}

// sightings returns real figures, with the second pinned point on the right of the first.
func (s *solver) sightings(f frame.Frame) (all []*sample.Sighting) {
	s.NewProbe(f).Watch(nil, sample.Rare, func(seen *sample.Sighting, _ func(circuit.Formula) bool) bool {
		if f.Kind != frame.Axis || seen.Value(f.Points[1], 0).Sign() > 0 {
			all = append(all, seen)
		}
		return len(all) > maxGuides
	})
	return all
}

// tracing is a guided walk that writes down the branch at its end.
type tracing struct {
	*attempt
	// heights holds the number of generators that there were when each parameter was chosen.
	heights map[translate.Variable]int
	found   *Branch
}

func (s *solver) branch(guide *sample.Sighting) *Branch {
	t := &tracing{attempt: s.newAttempt(s.whole(), guide.Frame, guide), heights: map[translate.Variable]int{}}
	t.w = step.NewWalker[tower.Element](s.Meter, s.Circuit, t, t, s.Rules, guide.Frame)
	t.w.Walk()
	return t.found
}

func (t *tracing) Parameter(u *circuit.Unknown, axis int) tower.Element {
	t.heights[translate.Variable{Unknown: u, Axis: axis}] = t.Height()
	return t.attempt.Parameter(u, axis)
}

func (t *tracing) Leaf() bool {
	b := &Branch{Ring: poly.NewRing(t.Meter, len(t.parameters)+t.Height()), Values: map[node][]variety.Fraction{}}
	flat := tower.Flattening{Ring: b.Ring}
	rootsUpTo := func(height int) {
		for len(flat.Generators) < height {
			flat.Generators, b.Variables = append(flat.Generators, len(b.Variables)), append(b.Variables, Variable{})
		}
	}
	for _, c := range t.parameters {
		rootsUpTo(t.heights[c])
		flat.Parameters = append(flat.Parameters, len(b.Variables))
		b.Variables = append(b.Variables, Variable{Unknown: c.Unknown, Axis: c.Axis})
	}
	rootsUpTo(t.Height())
	for g, v := range flat.Generators {
		b.Variables[v].Minimal, b.Variables[v].Value = t.Defining(flat, g)
	}
	write := func(n node) {
		value := t.w.Vector(n)
		fractions := make([]variety.Fraction, translate.Dimension(n))
		for i := range fractions {
			fractions[i].Numerator, fractions[i].Denominator = t.Fraction(flat, [2]tower.Element{value.X, value.Y}[i])
		}
		b.Values[n] = fractions
	}
	for _, u := range t.Unknowns {
		write(u.Node)
	}
	for atom := range t.Goal.Atoms {
		write(atom.Node)
	}
	t.found = b
	return false
}

// same reports whether two branches are written alike.
func (b *Branch) same(c *Branch) bool {
	if !slices.EqualFunc(b.Variables, c.Variables, func(u, v Variable) bool { return u.Minimal.Equal(v.Minimal) }) {
		return false
	}
	for n, value := range b.Values {
		if !slices.EqualFunc(value, c.Values[n], func(x, y variety.Fraction) bool {
			return x.Numerator.Equal(y.Numerator) && x.Denominator.Equal(y.Denominator)
		}) {
			return false
		}
	}
	return true
}
