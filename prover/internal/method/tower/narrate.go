package tower

import (
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/prose"
)

// What a narrator writes down. The rest of the walk is only counted.
const (
	shownBranches  = 4
	shownSolutions = 200
)

// narrator walks a proof again and keeps, in words, the tree of its solutions.
type narrator struct {
	*proof
	page  *prose.Page
	roots prose.Roots
	// trail holds the root of the tree, and then the solution of each step so far.
	trail []*solved
	// blamed counts the pivots whose origin is known.
	blamed            int
	solutions, leaves int
	// omitted counts the branches that were left out, and unshown the ends of all that are not in the tree.
	omitted, unshown int
}

// solved is one solution of a step.
type solved struct {
	rule *rule
	// lines give its value, and ending says why the branch ends there, if it does.
	lines  []string
	ending string
	// omitted marks a solution that its own step rejects.
	omitted bool
	height  int // of the tower
	next    []*solved
}

// narrate walks the branches of a proof that has ended.
func narrate(p *prose.Page, done *proof) *narrator {
	n := &narrator{proof: done.newProof(done.part, done.w.frame, done.guide), page: p, trail: []*solved{{}}}
	n.roots = prose.Roots{Notation: p.Notation(n.base.Ring()), Tower: n.Tower, Base: n.base}
	n.blame(func(node) string { return "the frame, which needs a proper triangle" })
	n.w.observer = n
	n.w.walk()
	return n
}

// blame gives a reason to the factors of the pivots that have none yet.
func (n *narrator) blame(reason func(factor node) string) {
	for _, factor := range geometry.Factors(n.needs.pivots[n.blamed:]...) {
		n.blameFactor(reason(factor), factor)
	}
	n.blamed = len(n.needs.pivots)
}

// blameFactor gives a reason to each way in which a factor that must not be zero may be put into words.
func (n *narrator) blameFactor(reason string, factor node) {
	n.page.Blame(reason, append(n.NonZero(factor), n.ReadNonZero(factor))...)
}

func (n *narrator) blameStep(r *rule) {
	n.blame(func(factor node) string { return n.page.Divides(n.page.Step(r.Unknown, r.Equations), factor) })
}

const bySigns = "no real figure can give its lengths and inequalities the signs that they need"

func (n *narrator) blameSigns() {
	n.blame(func(node) string {
		return "leaving out a branch by its signs, which needs simple roots and strict inequalities"
	})
}

func (n *narrator) curve(r *rule) {
	n.proof.curve(r)
	alone := needs{curves: []*rule{r}}
	for _, factor := range geometry.Factors(alone.numbers(n.Problem)...) {
		n.blameFactor(n.page.Step(r.Unknown, r.Equations)+", whose curve must not be the whole plane", factor)
	}
}

// enter adds a solution of a step to the tree, if there is room.
func (n *narrator) enter(r *rule) (s *solved, shown bool) {
	n.trail = n.trail[:slices.Index(n.part.rules, r)+1]
	parent := n.trail[len(n.trail)-1]
	s = &solved{rule: r, height: n.Height()}
	if shown = n.leaves < shownBranches && n.solutions < shownSolutions; shown {
		n.solutions++
		parent.next = append(parent.next, s)
	}
	n.trail = append(n.trail, s)
	return s, shown
}

func (n *narrator) omit(s *solved, shown bool, why string) {
	s.omitted, s.ending = true, why
	if n.omitted++; !shown {
		n.unshown++
	}
}

func (n *narrator) blocked(r *rule, why obstacle) {
	n.proof.blocked(r, why)
	n.blameStep(r)
	s, shown := n.enter(r)
	n.omit(s, shown, "its equations do not determine it in any figure of this branch")
}

func (n *narrator) admit(r *rule) bool {
	n.blameStep(r)
	s, shown := n.enter(r)
	if shown {
		s.lines = n.describe(r, n.trail[len(n.trail)-2].height)
	}
	admitted := n.proof.admit(r)
	switch n.blameSigns(); {
	case admitted:
	case n.lastLoss.filter != nil:
		n.omit(s, shown, "it contradicts that "+n.page.Words(n.lastLoss.filter))
	default:
		n.omit(s, shown, bySigns)
	}
	return admitted
}

func (n *narrator) leaf() bool {
	proved := n.proved
	goOn, s := n.proof.leaf(), n.trail[len(n.trail)-1]
	n.blameSigns()
	if s.lines == nil && s.rule != nil {
		n.unshown++
	}
	switch n.leaves++; {
	case n.proved > proved:
		s.ending = "With these coordinates the conclusion reduces to 0 = 0."
	case n.goal.Relation == circuit.Or && len(n.goal.Parts) == 0:
		s.ending = "This branch is left out: " + bySigns + "."
		n.omitted++
	default:
		s.ending = "The conclusion fails here, but the branch is left out: " + bySigns + "."
		n.omitted++
	}
	return goOn
}

// describe writes the value of a step, and the roots that it has added to a tower of some height.
func (n *narrator) describe(r *rule, height int) []string {
	for i, v := range n.variables {
		n.roots.Names[i] = n.parameterName(n.Unknowns[v.unknown], v.index)
	}
	u := r.Unknown
	lines := []string{n.page.Name(u) + " = " + n.roots.Value(u.Node, n.w.Vector(u.Node))}
	for i := height; i < n.Height(); i++ {
		which := "any root; they are all treated at once"
		if _, _, value := n.Generator(i + 1); value != 0 && n.guide != nil {
			which = fmt.Sprintf("the root that is about %.6g in the example", value)
		} else if value != 0 {
			which = fmt.Sprintf("the root that is about %.6g", value)
		}
		lines = append(lines, fmt.Sprintf("with %s (%s)", n.roots.Equation(i), which))
	}
	return append(lines, n.roots.Definitions()...)
}

func (n *narrator) parameterName(u *circuit.Unknown, index int) string {
	switch f := n.w.frame; {
	case len(f.points) == 3 && u == f.points[2]:
		return n.page.Fresh([2]string{"p", "q"}[index])
	case u.IsPoint() && len(n.solver.rules[n.place[u.Index]].Equations) > 0:
		return n.page.Name(u) + ".t"
	}
	return n.page.Coordinate(u, index)
}
