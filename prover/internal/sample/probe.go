package sample

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// freeValues gives each free coordinate, by unknown, a value in hundredths.
type freeValues [][2]int64

// Sighting is a real figure that the probe has seen, with what it takes to find it again.
type Sighting struct {
	Frame   frame.Frame
	Rounded Coordinates

	free freeValues
	// roots holds the root taken for each unknown, and last the frame's.
	roots []float64
	// solved, unless it is nil, takes the place of one free value.
	solved *algebraic
}

// Value returns the free choice for a coordinate.
func (s *Sighting) Value(u *circuit.Unknown, axis int) *big.Rat {
	return big.NewRat(s.free[u.Index][axis], denominator)
}

// Rough returns [Sighting.Value] in floating point.
func (s *Sighting) Rough(u *circuit.Unknown, axis int) doubledouble.Number {
	var f doubledouble.Field
	if s.solved.replaces(u, axis) {
		return s.solved.rough
	}
	return f.Mul(doubledouble.Of(float64(s.free[u.Index][axis])), f.Inv(doubledouble.Of(denominator)))
}

// Root returns the root that a step took, or with nil the one that the frame did.
func (s *Sighting) Root(r *step.Rule) float64 { return s.roots[s.rootIndex(r)] }

func (s *Sighting) rootIndex(r *step.Rule) int {
	if r == nil {
		return len(s.roots) - 1
	}
	return r.Unknown.Index
}

// Probe walks all real branches of a plan in floating point, for one choice of the free values after another.
type Probe struct {
	// Holding and Failing are a few figures in which the conclusion does so.
	Holding, Failing []*Sighting
	// Selective are the filters that have turned a solution away.
	Selective map[*geometry.Fact]bool
	// Overdetermined is set once a solution has failed an equation that no step solves.
	Overdetermined bool
	// Branching is set once a step has had a choice of roots.
	Branching bool
	// Furthest counts the steps that any choice has passed since the latest figure.
	Furthest int

	doubledouble.Field
	sampler *Sampler
	w       *step.Walker[doubledouble.Number]
	meets   func(circuit.Formula) bool
	random  *rand.Rand
	now     Sighting
	// best is the choice that has come furthest, and bestMet counts the filters that it met at the next step.
	best    freeValues
	bestMet int
	// depth, met and leaves count the steps that the present choice has passed, the filters that it meets at the next, and
	// its figures.
	depth, met, leaves int
	// degenerate are the steps at which a pivot was zero, in the order met; blocked is set if any step had no solutions.
	degenerate []*step.Rule
	blocked    bool
	// onAdmit sees each solution of a step before its filters do, and onLeaf each figure.
	onAdmit func(*step.Rule)
	onLeaf  func()
}

// Limits of the probe: the figures of each kind that it keeps, and those that it looks at for one choice.
const (
	keptFigures = 4
	maxLeaves   = 1 << 10
)

// NewProbe returns a probe in a frame that has seen nothing yet.
func (s *Sampler) NewProbe(f frame.Frame) *Probe {
	p := &Probe{sampler: s, random: NewRandom(), Selective: map[*geometry.Fact]bool{}}
	p.now = Sighting{Frame: f, roots: make([]float64, len(s.Unknowns)+1)}
	p.attach(p, p)
	return p
}

func (p *Probe) attach(f step.Arithmetic[doubledouble.Number], o step.Observer) {
	s := p.sampler
	p.w = step.NewWalker(s.Meter, s.Circuit, f, o, s.Rules, p.now.Frame)
	p.meets = Test(p.Field, p.w.Evaluator, roughSign)
}

// Frame returns the frame of the probe's figures.
func (p *Probe) Frame() frame.Frame { return p.now.Frame }

// Search tries so many choices, or fewer if done says so, and reports whether it did.
func (p *Probe) Search(choices int, done func() bool) bool {
	for ; choices > 0 && !done(); choices-- {
		for !p.try(p.draw()) {
			p.sampler.Meter.Tick(step.Work)
		}
		switch {
		case p.leaves > 0:
			p.best, p.Furthest = nil, 0
		case p.depth > p.Furthest, p.depth == p.Furthest && (p.met >= p.bestMet || p.best == nil):
			p.best, p.Furthest, p.bestMet = p.now.free, p.depth, p.met
		}
	}
	return done()
}

// Watch is [Probe.Search] that shows each figure to visit, until that returns true. It begins with the free values of
// a sighting, if one is given. During a visit, holds tests atoms in the figure.
func (p *Probe) Watch(first *Sighting, choices int, visit func(seen *Sighting, holds func(circuit.Formula) bool) bool) bool {
	done := false
	p.onLeaf = func() { done = done || visit(p.sighting(), p.meets) }
	defer func() { p.onLeaf = nil }()
	if first != nil {
		p.try(first.free)
	}
	return p.Search(choices, func() bool { return done })
}

// try walks one choice, and reports whether the frame admits it.
func (p *Probe) try(free freeValues) bool {
	p.now.free, p.depth, p.met, p.leaves = free, 0, 0, 0
	return p.w.Walk()
}

// draw makes the next choice. Where real figures are rare, it mostly varies the one that came furthest.
func (p *Probe) draw() freeValues {
	climb := p.best != nil && p.random.IntN(4) > 0
	free, near := make(freeValues, len(p.sampler.Unknowns)), p.sampler.landmarks.Pick(p.random)
	for i := range free {
		for axis := range 2 {
			if climb && p.random.IntN(3) > 0 {
				free[i][axis] = p.best[i][axis]
			} else {
				free[i][axis] = hundredths(p.random)
				if near != nil && p.sampler.Freedom(p.sampler.Unknowns[i]) == 2 {
					free[i][axis] = near.shift(axis, free[i][axis])
				}
			}
		}
	}
	return free
}

// Parameter is the present choice.
func (p *Probe) Parameter(u *circuit.Unknown, axis int) doubledouble.Number {
	return p.now.Rough(u, axis)
}

// Roots visits the real roots.
func (p *Probe) Roots(r *step.Rule, polynomial []doubledouble.Number, visit func(doubledouble.Number) bool) bool {
	var roots []doubledouble.Number
	if r != nil && r.Unknown.Role == circuit.Algebraic {
		roots = []doubledouble.Number{p.TwiceCosine(r.Unknown.Order)}
	} else {
		p.sampler.Meter.Tick(doubledouble.RootsWork(len(polynomial) - 1))
		roots, p.Branching = p.RealRoots(polynomial), p.Branching || len(polynomial) > 2
	}
	for _, x := range roots {
		p.now.roots[p.now.rootIndex(r)] = x.Float()
		if !visit(x) {
			return false
		}
	}
	return true
}

// Positive goes on if the numbers are.
func (p *Probe) Positive(numbers []doubledouble.Number, next func() bool) bool {
	return slices.ContainsFunc(numbers, func(x doubledouble.Number) bool { return x.Float() <= 0 }) || next()
}

// Pivot needs no note: where one is zero, its step is blocked.
func (*Probe) Pivot(*step.Rule, *circuit.Node) {}

// Curve needs none either.
func (*Probe) Curve(*step.Rule) {}

// Blocked notes the steps at which branches end.
func (p *Probe) Blocked(r *step.Rule, why step.Obstacle) {
	p.blocked = true
	if why == step.Degenerate && !slices.Contains(p.degenerate, r) {
		p.degenerate = append(p.degenerate, r)
	}
}

// Admit applies the filters of a step.
func (p *Probe) Admit(r *step.Rule) bool {
	if p.onAdmit != nil {
		p.onAdmit(r)
	}
	place := p.sampler.place[r.Unknown.Index]
	vanishes := func(n *circuit.Node) bool { return p.meets(circuit.Atom(circuit.Zero, n)) }
	if slices.ContainsFunc(p.sampler.guards[place], vanishes) {
		return false
	}
	met := p.passed(r.Filters)
	switch {
	case met < len(r.Filters) && place == p.depth:
		p.met = max(p.met, met)
	case met == len(r.Filters) && place >= p.depth:
		p.depth, p.met = place+1, 0
	}
	return met == len(r.Filters)
}

// passed counts the filters before the first that fails.
func (p *Probe) passed(filters []*geometry.Fact) int {
	for i, f := range filters {
		if !f.Holds(p.meets) {
			p.Selective[f] = true
			p.Overdetermined = p.Overdetermined || f.Uses(circuit.Zero)
			return i
		}
	}
	return len(filters)
}

// Leaf keeps a figure, if there are few of its kind.
func (p *Probe) Leaf() bool {
	if !p.isFigure() {
		return true
	}
	p.leaves++
	if p.onLeaf != nil {
		p.onLeaf()
	}
	list := &p.Failing
	if p.sampler.Goal.Holds(p.meets) {
		list = &p.Holding
	}
	if len(*list) < keptFigures {
		*list = append(*list, p.sighting())
	}
	return p.leaves < maxLeaves
}

// isFigure reports whether the end of a branch meets the hypotheses without unknowns, and has not overflowed.
func (p *Probe) isFigure() bool {
	return p.passed(p.sampler.Plan.Given) == len(p.sampler.Plan.Given) && !slices.ContainsFunc(p.sampler.Unknowns, func(u *circuit.Unknown) bool {
		v := p.w.Vector(u.Node)
		return !(math.Abs(v.X.Float())+math.Abs(v.Y.Float()) < math.MaxFloat64)
	})
}

func (p *Probe) sighting() *Sighting {
	return &Sighting{Frame: p.now.Frame, Rounded: p.coordinates(), free: p.now.free, roots: slices.Clone(p.now.roots), solved: p.now.solved}
}

func (p *Probe) coordinates() Coordinates {
	rounded := make(Coordinates, len(p.sampler.Unknowns))
	for i, u := range p.sampler.Unknowns {
		v := p.w.Vector(u.Node)
		rounded[i] = translate.Vector[float64]{X: v.X.Float(), Y: v.Y.Float()}
	}
	return rounded
}

// settled reports whether it is known if figures in general position exist.
func (p *Probe) settled() bool { return p.SawFigure() || p.Overdetermined }

// SawFigure reports whether a real figure has been seen.
func (p *Probe) SawFigure() bool { return p.SawHolding() || p.SawFailing() }

// SawHolding reports whether the conclusion held in one.
func (p *Probe) SawHolding() bool { return len(p.Holding) > 0 }

// SawFailing reports whether the conclusion failed in one.
func (p *Probe) SawFailing() bool { return len(p.Failing) > 0 }
