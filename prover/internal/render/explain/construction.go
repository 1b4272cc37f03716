package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// What is written of a construction. The rest is only counted.
const (
	shownBranches  = 4
	shownSolutions = 200
)

// narrator writes the tree of a construction.
type narrator struct {
	*page
	frame    frame.Frame
	guided   bool
	notation *notation.Notation
	// solutions and branches count those that were written, and unshown the ends of the branches that were not.
	solutions, branches, unshown int
}

func (out *page) construction(f proof.Family) {
	c := f.Construction
	out.use(f.Frame)
	if c.Surplus != nil {
		out.say("The figure is first built without the hypothesis that %s.", out.words(c.Surplus))
	}
	if c.Guide != nil {
		out.say("Only one branch is followed: that of the example, in which the conclusion holds.")
	}
	n := &narrator{page: out, frame: f.Frame, guided: c.Guide != nil, notation: out.notation(c.Field.Ring())}
	for i, v := range c.Parameters {
		n.notation.Names[i] = n.parameterName(v, c.Sampler.Freedom(v.Unknown))
	}
	root := &proof.Solution{End: c.Starts[0].End}
	for _, start := range c.Starts {
		root.Next = append(root.Next, start.Next...)
	}
	n.write(root, 0, 1, "")
	if n.unshown > 0 {
		out.say("Not shown: %s.", notation.Count(n.unshown, "further branch", "further branches"))
	}
	if proved, all := count(root); proved > 1 || n.unshown > 0 && proved > 0 {
		out.say("In all, the conclusion holds on %s, and %s left out.",
			notation.Count(proved, "branch", "branches"), notation.Count(all-proved, "is", "are"))
	}
	out.closeSteps(f)
}

// closeSteps names the points that a construction does without, and notes which of its steps needs each pivot.
func (out *page) closeSteps(f proof.Family) {
	c := f.Construction
	var spare []string
	equations := map[*circuit.Unknown][]*geometry.Fact{}
	for _, r := range c.Sampler.Rules {
		equations[r.Unknown] = r.Equations
		if !slices.Contains(c.Rules, r) && r.Unknown.Name != "" {
			spare = append(spare, r.Unknown.Name)
		}
	}
	if len(spare) > 0 {
		out.say("The proof does not need %s.", notation.List(spare))
	}
	out.blamePivots(f, equations)
}

func (n *narrator) parameterName(v translate.Variable, freedom int) string {
	switch {
	case len(n.frame.Points) == 3 && v.Unknown == n.frame.Points[2]:
		return n.fresh([2]string{"p", "q"}[v.Axis])
	case v.Unknown.IsPoint() && freedom < 2:
		return n.name(v.Unknown) + ".t"
	}
	return n.coordinate(v.Unknown, v.Axis)
}

// count returns the branches from a solution on which the conclusion holds, and all of them.
func count(s *proof.Solution) (proved, all int) {
	for _, next := range s.Next {
		some, of := count(next)
		proved, all = proved+some, all+of
	}
	if s.End.Kind == proof.Proved || s.End.Kind == proof.Divided {
		proved++
	}
	return proved, max(all, 1)
}

func isRejected(s *proof.Solution) bool {
	return s.End.Kind == proof.Filtered || s.End.Kind == proof.Unreal
}

// write writes the steps that follow a solution, whose tower has a height. A branch is labelled by the choices that lead
// to it.
func (n *narrator) write(s *proof.Solution, height, number int, label string) {
	for ; len(s.Next) > 0; number++ {
		if n.skips(s) {
			return
		}
		r, kept := s.Next[0].Rule, slices.DeleteFunc(slices.Clone(s.Next), isRejected)
		heading, given := n.heading(r), n.frame.Gives(r.Unknown)
		if len(s.Next) == 1 && len(kept) == 1 && (given || len(r.Equations) == 0) {
			lines := n.describe(kept[0], height)
			if r.Unknown.IsPoint() || given {
				heading = strings.TrimSuffix(heading, ".") + ": " + lines[0]
			}
			n.item("%d. %s", number, heading)
			n.indent(func() { n.items(lines[1:]) })
			s, height = kept[0], kept[0].Tower.Height()
			continue
		}
		n.item("%d. %s", number, heading)
		n.indent(func() { n.solutionsOf(s, kept, height, number, label) })
		if len(kept) != 1 {
			return
		}
		s, height = kept[0], kept[0].Tower.Height()
	}
	n.ending(s.End, number)
}

// skips reports whether there is no room for a solution, and then counts its branches.
func (n *narrator) skips(s *proof.Solution) bool {
	if n.branches < shownBranches && n.solutions < shownSolutions {
		return false
	}
	_, all := count(s)
	n.unshown += all
	return true
}

// solutionsOf writes those of the step after s. If several are kept, each begins a branch.
func (n *narrator) solutionsOf(s *proof.Solution, kept []*proof.Solution, height, number int, label string) {
	for _, next := range s.Next {
		if isRejected(next) {
			lines, why := n.describe(next, height), bySigns
			if next.End.Kind == proof.Filtered {
				why = "it contradicts that " + n.words(next.End.Filter)
			}
			if n.Signed(next.Rule.Unknown) != nil && (next.End.Filter == nil || next.End.Filter.Owner == next.Rule.Unknown) {
				why = "no real figure of this branch has that sign"
			}
			n.item("Left out: %s, as %s.", lines[0], why)
			n.indent(func() { n.items(lines[1:]) })
		}
	}
	for i, next := range kept {
		switch {
		case len(kept) == 1:
			n.items(n.describe(next, height))
		case !n.skips(next):
			own := fmt.Sprintf("%s%c", label, 'a'+i%26)
			n.say("Branch %s:", own)
			n.indent(func() {
				n.items(n.describe(next, height))
				n.write(next, next.Tower.Height(), number+1, own)
			})
		}
	}
}

const bySigns = "no real figure can give its lengths and inequalities the signs that they need"

func (n *narrator) ending(end proof.End, number int) {
	switch end.Kind {
	case proof.Blocked:
		n.item("%d. %s", number, n.heading(end.Rule))
		n.indent(func() { n.item("The branch ends: its equations do not determine it in any figure of this branch.") })
		return
	case proof.Proved:
		n.say("With these coordinates the conclusion reduces to 0 = 0.")
	case proof.Divided:
		n.quotient(end.Quotient)
	default:
		n.say("This branch is left out: %s.", bySigns)
	}
	n.branches++
}

// quotient says what the factors of the surplus equation mean.
func (n *narrator) quotient(q *proof.Quotient) {
	var cases []string
	for _, factor := range geometry.Factors(q.Factors...) {
		cases = append(cases, n.Scope.English(geometry.Denial(n.ReadNonZero(factor))))
	}
	if q.Conclusion > 0 {
		cases = append(cases, "the conclusion holds")
	}
	if len(cases) == 0 {
		n.say("With these coordinates the remaining hypothesis holds for no real values of the parameters.")
		return
	}
	n.say("With these coordinates the remaining hypothesis is an equation in the parameters. By its factors, it holds only if:")
	n.indent(func() { n.items(cases) })
	if len(q.Factors) > 0 {
		n.say("The hypotheses and the conditions leave %s.", map[bool]string{true: "only the last", false: "none"}[q.Conclusion > 0])
	}
}

func (n *narrator) heading(r *step.Rule) string {
	name := n.name(r.Unknown)
	switch {
	case n.frame.Gives(r.Unknown) && r.Unknown.Name == "":
		return fmt.Sprintf("%s, which is %s, is given by the frame.", name, n.Describe(r.Unknown))
	case n.frame.Gives(r.Unknown):
		return name + " is placed by the frame."
	case len(r.Equations) == 0:
		return name + " is free."
	case r.Freedom() > 0:
		return fmt.Sprintf("%s. The parameter %s.t is its place on that curve.", n.because(r.Equations), name)
	}
	return n.because(r.Equations) + "."
}

// describe writes the value of a solution, and the roots that it has added to a tower of some height.
func (n *narrator) describe(s *proof.Solution, height int) []string {
	n.solutions++
	u, roots := s.Rule.Unknown, notation.Roots{Notation: n.notation, Tower: s.Tower, Fresh: n.fresh}
	lines := []string{n.name(u) + " = " + roots.Value(u.Node, s.Value)}
	for i := height; i < s.Tower.Height(); i++ {
		which := "any root; they are all treated at once"
		if _, _, value := s.Tower.Generator(i + 1); value != 0 && n.guided {
			which = fmt.Sprintf("the root that is about %.6g in the example", value)
		} else if value != 0 {
			which = fmt.Sprintf("the root that is about %.6g", value)
		}
		lines = append(lines, fmt.Sprintf("with %s (%s)", roots.Equation(i), which))
	}
	return append(lines, roots.Definitions()...)
}

func (out *page) counterexample(p *proof.Proof) {
	if p.Counterexample == nil || p.Verdict == dsl.Unknown {
		return
	}
	x := p.Counterexample.Exact()
	out.begin("Counterexample")
	out.use(p.Counterexample.Frame)
	roots := notation.Roots{Notation: out.notation(x.Tower.Base().Ring()), Tower: x.Tower, Fresh: out.fresh}
	out.say("In exact numbers, this figure meets every hypothesis:")
	out.indent(func() {
		for i, u := range out.Unknowns {
			out.item("%s = %s", out.name(u), roots.Value(u.Node, x.Values[i]))
		}
		for i := range x.Tower.Height() {
			root, _, _ := x.Tower.Generator(i + 1)
			value, _ := x.Tower.Float(root)
			out.item("with %s (the root that is about %.6g)", roots.Equation(i), value)
		}
	})
	i := slices.IndexFunc(out.Goals, func(goal geometry.Fact) bool { return !x.Meets(out.Circuit, goal.Formula) })
	out.say("But it is not so that %s.", out.words(&out.Goals[i]))
	if goal := out.Goals[i]; goal.Relation == circuit.Zero {
		value := roots.Value(goal.Node, x.Evaluator(out.Circuit).Vector(goal.Node))
		out.indent(func() { out.item("What should be zero is %s.", value) })
	}
}
