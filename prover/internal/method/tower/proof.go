package tower

import (
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
)

// maxBranches bounds the branches of one proof.
const maxBranches = 1 << 14

// errBranches reports a statement with more than maxBranches branches.
var errBranches = fmt.Errorf("the figure has more branches than the limit of %d", maxBranches)

// proof is a walk in a tower over Q(u): along every branch, or along that of one real figure. It ends at the first
// branch on which the conclusion fails.
type proof struct {
	*tower.Tower
	*solver
	part
	w     *walker[tower.Element]
	base  *ratfun.Field
	guide *sighting

	variables []coordinate
	// path holds what is true of the branch being walked.
	path path

	needs needs
	// proved counts the branches on which the conclusion holds.
	proved             int
	failed, incomplete bool
	// lastLoss is the step at which a branch was last left out, with the filter or the pivot that did so.
	lastLoss  loss
	lastPivot node
}

type coordinate struct{ unknown, index int }

type path struct {
	// positive are numbers known to be positive, beside those of the filters.
	positive []tower.Element
	// irrational are the steps that took a root outside the tower.
	irrational []*rule
	// choices counts the steps that took one of several roots within it.
	choices int
}

type loss struct {
	rule   *rule
	filter *geometry.Fact
	pivot  node
}

func (s *solver) attempt(pt part, f frame, guide *sighting) *proof {
	p := s.newProof(pt, f, guide)
	p.w.walk()
	return p
}

func (s *solver) newProof(pt part, f frame, guide *sighting) *proof {
	parameters := f.parameters()
	for _, r := range pt.rules {
		if !f.gives(r.Unknown) {
			parameters += r.Freedom()
		}
	}
	p := &proof{solver: s, part: pt, base: ratfun.New(poly.NewRing(s.meter, parameters)), guide: guide}
	p.Tower = tower.New(p.base)
	p.Estimate = p.estimate
	p.w = newWalker[tower.Element](s, p, p, pt.rules, f)
	p.needs.frame(s.Circuit, f)
	return p
}

func (p *proof) parameter(u *circuit.Unknown, index int) tower.Element {
	i := slices.Index(p.variables, coordinate{u.Index, index})
	if i < 0 {
		i, p.variables = len(p.variables), append(p.variables, coordinate{u.Index, index})
	}
	return tower.Lift(p.base.FromPoly(p.base.Ring().Var(i)))
}

// estimate evaluates a rational function at the guide's sample.
func (p *proof) estimate(a ratfun.Element) float64 {
	var f doubledouble.Field
	at := make([]doubledouble.Number, p.base.Ring().Variables())
	for i, v := range p.variables {
		at[i] = p.guide.sample.estimate(v.unknown, v.index)
	}
	constant, powers := p.base.Factors(a)
	value := f.FromRat(constant)
	for _, power := range powers {
		factor := poly.Evaluate[doubledouble.Number](f, p.base.Ring(), power.Factor.Poly(), at)
		if power.Exponent < 0 {
			factor = f.Inv(factor)
		}
		for range max(power.Exponent, -power.Exponent) {
			value = f.Mul(value, factor)
		}
	}
	return value.Float()
}

func (p *proof) roots(r *rule, polynomial []tower.Element, visit func(tower.Element) bool) bool {
	if r != nil && r.Unknown.Role == circuit.Algebraic {
		return p.RootNear(polynomial, doubledouble.Field{}.TwiceCosine(r.Unknown.Order).Float(), visit)
	}
	if p.guide != nil {
		return p.RootNear(polynomial, *p.guide.root(r), visit)
	}
	if r == nil && len(p.part.rules) > 0 && p.part.rules[0].Unknown.Role == circuit.Algebraic {
		// The number of the constant angles is told from its conjugates by its value, so the frame's √3 needs one too.
		return p.RootNear(polynomial, 1, visit) && p.RootNear(polynomial, -1, visit)
	}
	before, height := p.path, p.Height()
	defer func() { p.path = before }()
	return p.Roots(polynomial, func(root tower.Element) bool {
		p.path = before
		if p.Height() > height && r != nil {
			p.path.irrational = append(slices.Clip(before.irrational), r)
		}
		if len(polynomial) > 3 || len(polynomial) == 3 && p.Height() == height {
			p.path.choices++
		}
		return visit(root)
	})
}

func (p *proof) positive(numbers []tower.Element, next func() bool) bool {
	p.path.positive = numbers
	if p.guide != nil && slices.ContainsFunc(numbers, func(n tower.Element) bool { return p.Value(n) <= 0 }) {
		return true
	}
	return next()
}

func (p *proof) pivot(n node) {
	p.needs.nonZero(n)
	p.lastPivot = n
}

func (p *proof) curve(r *rule) { p.needs.proper(r) }

func (p *proof) blocked(r *rule, why obstacle) {
	p.incomplete = p.incomplete || why == unsupported
	p.lastLoss = loss{rule: r, pivot: p.lastPivot}
}

func (p *proof) admit(r *rule) bool {
	if p.guide != nil {
		return true
	}
	ordered := false
	for _, f := range r.Filters {
		if !p.uses(f) {
			continue
		}
		if !f.Holds(p.possible) {
			p.lastLoss = loss{rule: r, filter: f}
			return false
		}
		ordered = ordered || isSign(f)
	}
	if ordered && p.path.choices > 0 && p.unreal(r, nil) {
		p.lastLoss = loss{rule: r}
		return false
	}
	return true
}

// possible reports whether an atom holds anywhere on the branch, as far as algebra alone can tell.
func (p *proof) possible(atom circuit.Formula) bool {
	if atom.Relation == circuit.Zero || atom.Relation == circuit.NonNegative {
		return true
	}
	return !vanishes(p.Tower, p.w.Vector(atom.Node))
}

func (p *proof) leaf() bool {
	holds := func(atom circuit.Formula) bool { return vanishes(p.Tower, p.w.Vector(atom.Node)) }
	if p.goal.Holds(holds) {
		if p.proved++; p.proved > maxBranches {
			work.Abort(errBranches)
		}
		return true
	}
	last := len(p.part.rules) - 1
	p.failed = p.guide != nil || last < 0 || !p.unrealLeaf(p.part.rules[last])
	if last >= 0 {
		p.lastLoss = loss{rule: p.part.rules[last]}
	}
	return !p.failed
}
