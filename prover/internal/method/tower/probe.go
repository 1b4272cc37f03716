package tower

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/translate"
)

// sample gives each free coordinate, by unknown, a value in hundredths.
type sample [][2]int64

const sampleDenominator = 100

// sighting is a real figure that the probe has seen, with what it takes to find it again.
type sighting struct {
	frame  frame
	sample sample
	// roots holds the root taken for each unknown, and last the frame's.
	roots  []float64
	figure finding.Figure
}

func (s *sighting) root(r *rule) *float64 {
	if r == nil {
		return &s.roots[len(s.roots)-1]
	}
	return &s.roots[r.Unknown.Index]
}

// probe walks all real branches of a plan in floating point, at one sample after another.
type probe struct {
	doubledouble.Field
	*solver
	w      *walker[doubledouble.Number]
	random *rand.Rand
	now    sighting

	// holding and failing are the figures found so far, a few of each.
	holding, failing []*sighting
	// selective are the filters that have turned a solution away.
	selective map[*geometry.Fact]bool
	// obstacles are the steps at which a branch has ended, in the order met.
	obstacles []blockage
	// overdetermined is set once a solution has failed an equation that no step solves.
	overdetermined bool
	// branching is set once a step has had a choice of roots.
	branching bool
	// onAdmit sees each solution of a step before its filters do, and onLeaf each figure.
	onAdmit func(r *rule)
	onLeaf  func()

	// best is the sample that has come furthest, if none has reached a figure since.
	best sample
	// depth and record count the steps that the present and the best sample have passed.
	depth, record int
	leaves        int
}

type blockage struct {
	rule *rule
	why  obstacle
}

// Limits of the probe.
const (
	keptFigures = 4
	maxLeaves   = 1 << 10 // for each sample
)

func (s *solver) newProbe(f frame) *probe {
	p := &probe{solver: s, random: rand.New(rand.NewPCG(1, 2)), selective: map[*geometry.Fact]bool{}}
	p.now = sighting{frame: f, roots: make([]float64, len(s.Unknowns)+1)}
	p.w = newWalker[doubledouble.Number](s, p, p, s.rules, f)
	return p
}

// search tries samples until done says so, and reports whether it did.
func (p *probe) search(samples int, done func() bool) bool {
	for ; samples > 0 && !done(); samples-- {
		for !p.try(p.draw()) {
			p.meter.Tick(stepWork)
		}
		switch {
		case p.leaves > 0:
			p.best, p.record = nil, 0
		case p.depth >= p.record:
			p.best, p.record = p.now.sample, p.depth
		}
	}
	return done()
}

// try walks one sample, and reports whether the frame admits it.
func (p *probe) try(s sample) (placed bool) {
	p.now.sample, p.depth, p.leaves = s, 0, 0
	place(p.w, func() bool {
		placed = true
		return p.w.from(0)
	})
	return placed
}

// draw chooses the next sample. Where real figures are rare, it mostly varies the sample that came furthest.
func (p *probe) draw() sample {
	climb := p.best != nil && p.random.IntN(4) > 0
	s := make(sample, len(p.Unknowns))
	for i := range s {
		for j := range 2 {
			if climb && p.random.IntN(3) > 0 {
				s[i][j] = p.best[i][j]
			} else {
				s[i][j] = p.hundredths()
			}
		}
	}
	return s
}

// hundredths returns a number of the order of one, at times far from it, that is no multiple of a tenth.
func (p *probe) hundredths() int64 {
	reach := [...]int64{100, 100, 150, 150, 200, 300, 600, 2000}[p.random.IntN(8)]
	for {
		if n := p.random.Int64N(2*reach) - reach; n%5 != 0 {
			return n
		}
	}
}

func (p *probe) parameter(u *circuit.Unknown, coordinate int) doubledouble.Number {
	return p.now.sample.estimate(u.Index, coordinate)
}

func (s sample) estimate(unknown, coordinate int) doubledouble.Number {
	var f doubledouble.Field
	return f.Mul(doubledouble.Of(float64(s[unknown][coordinate])), f.Inv(doubledouble.Of(sampleDenominator)))
}

func (p *probe) roots(r *rule, polynomial []doubledouble.Number, visit func(doubledouble.Number) bool) bool {
	var roots []doubledouble.Number
	if r != nil && r.Unknown.Role == circuit.Algebraic {
		roots = []doubledouble.Number{p.TwiceCosine(r.Unknown.Order)}
	} else {
		roots, p.branching = p.RealRoots(polynomial), p.branching || len(polynomial) > 2
	}
	for _, x := range roots {
		if *p.now.root(r) = x.Float(); !visit(x) {
			return false
		}
	}
	return true
}

func (p *probe) positive(numbers []doubledouble.Number, next func() bool) bool {
	return slices.ContainsFunc(numbers, func(x doubledouble.Number) bool { return x.Float() <= 0 }) || next()
}

func (*probe) pivot(node)  {}
func (*probe) curve(*rule) {}

func (p *probe) blocked(r *rule, why obstacle) {
	if b := (blockage{r, why}); !slices.Contains(p.obstacles, b) {
		p.obstacles = append(p.obstacles, b)
	}
}

func (p *probe) admit(r *rule) bool {
	if p.onAdmit != nil {
		p.onAdmit(r)
	}
	if !p.passes(r.Filters) {
		return false
	}
	p.depth = max(p.depth, p.place[r.Unknown.Index]+1)
	return true
}

func (p *probe) passes(filters []*geometry.Fact) bool {
	for _, f := range filters {
		if !f.Holds(p.holds) {
			p.selective[f] = true
			p.overdetermined = p.overdetermined || f.Uses(circuit.Zero)
			return false
		}
	}
	return true
}

func (p *probe) satisfies(equations []*geometry.Fact) bool {
	return !slices.ContainsFunc(equations, func(e *geometry.Fact) bool { return !p.holds(e.Formula) })
}

func (p *probe) holds(atom circuit.Formula) bool {
	v := p.w.Vector(atom.Node)
	if atom.Node.Vector {
		return (v.X.Float() == 0 && v.Y.Float() == 0) == (atom.Relation == circuit.Zero)
	}
	return satisfies(atom.Relation, v.X.Float())
}

func satisfies[N int | float64](r circuit.Relation, x N) bool {
	switch r {
	case circuit.Zero:
		return x == 0
	case circuit.NonZero:
		return x != 0
	case circuit.Positive:
		return x > 0
	default:
		return x >= 0
	}
}

func (p *probe) leaf() bool {
	if !p.passes(p.plan.Given) || !p.finite() {
		return true
	}
	p.leaves++
	if p.onLeaf != nil {
		p.onLeaf()
	}
	list := &p.failing
	if p.goal.Holds(p.holds) {
		list = &p.holding
	}
	if len(*list) < keptFigures {
		*list = append(*list, &sighting{p.now.frame, p.now.sample, slices.Clone(p.now.roots), p.figure()})
	}
	return p.leaves < maxLeaves
}

func (p *probe) finite() bool {
	return !slices.ContainsFunc(p.Unknowns, func(u *circuit.Unknown) bool {
		v := p.w.Vector(u.Node)
		return !(math.Abs(v.X.Float())+math.Abs(v.Y.Float()) < math.MaxFloat64)
	})
}

func (p *probe) figure() finding.Figure {
	figure := make(finding.Figure, len(p.Unknowns))
	for i, u := range p.Unknowns {
		v := p.w.Vector(u.Node)
		figure[i] = translate.Vector[float64]{X: v.X.Float(), Y: v.Y.Float()}
	}
	return figure
}

// settled reports whether it is known if figures in general position exist.
func (p *probe) settled() bool { return p.sawFigure() || p.overdetermined }

func (p *probe) sawFigure() bool  { return p.sawHolding() || p.sawFailing() }
func (p *probe) sawHolding() bool { return len(p.holding) > 0 }
func (p *probe) sawFailing() bool { return len(p.failing) > 0 }
