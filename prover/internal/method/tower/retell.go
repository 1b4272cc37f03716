package tower

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/prose"
	"github.com/geoprove/geoprove/translate"
)

// retell writes a proof for a person.
func (p *proof) retell(out *prose.Page) {
	out.Begin("Construction")
	out.Use(p.w.frame.inWords(out))
	if p.guide != nil {
		out.Say("Only one branch is followed: that of the example, in which the conclusion holds.")
	}
	n := narrate(out, p)
	n.write(n.trail[0], 1, "")
	if n.unshown > 0 {
		out.Say("Not shown: %s.", prose.Count(n.unshown, "further branch", "further branches"))
	}
	if n.proved > 1 || n.unshown > 0 && n.proved > 0 {
		out.Say("In all, the conclusion holds on %s, and %s left out.",
			prose.Count(n.proved, "branch", "branches"), prose.Count(n.omitted, "is", "are"))
	}
	var spare []string
	for _, r := range p.solver.rules {
		if !slices.Contains(p.part.rules, r) && r.Unknown.Name != "" {
			spare = append(spare, r.Unknown.Name)
		}
	}
	if len(spare) > 0 {
		out.Say("The proof does not need %s.", prose.List(spare))
	}
}

// write writes the steps that follow a solution. A branch is labelled by the choices that lead to it.
func (n *narrator) write(s *solved, number int, label string) {
	out := n.page
	for ; len(s.next) > 0; number++ {
		heading, first := n.heading(s.next[0].rule), s.next[0]
		if len(s.next) == 1 && len(first.lines) == 1 && !first.omitted && n.isChosen(first.rule) {
			if s = first; s.rule.Unknown.IsPoint() || n.w.frame.gives(s.rule.Unknown) {
				heading = strings.TrimSuffix(heading, ".") + ": " + s.lines[0]
			}
			out.Item("%d. %s", number, heading)
			continue
		}
		out.Item("%d. %s", number, heading)
		var kept []*solved
		for _, solution := range s.next {
			if solution.omitted {
				out.Indent(func() { n.writeOmitted(solution) })
			} else {
				kept = append(kept, solution)
			}
		}
		if len(kept) != 1 {
			for i, solution := range kept {
				n.writeBranch(solution, number, fmt.Sprintf("%s%c", label, 'a'+i%26))
			}
			return
		}
		s = kept[0]
		out.Indent(func() { n.writeLines(s.lines) })
	}
	out.Say("%s", s.ending)
}

func (n *narrator) writeBranch(s *solved, number int, label string) {
	n.page.Indent(func() {
		n.page.Say("Branch %s:", label)
		n.page.Indent(func() {
			n.writeLines(s.lines)
			n.write(s, number+1, label)
		})
	})
}

func (n *narrator) writeOmitted(s *solved) {
	if len(s.lines) == 0 {
		n.page.Item("The branch ends: %s.", s.ending)
		return
	}
	n.page.Item("Left out: %s, as %s.", s.lines[0], s.ending)
	n.page.Indent(func() { n.writeLines(s.lines[1:]) })
}

func (n *narrator) writeLines(lines []string) {
	for _, line := range lines {
		n.page.Item("%s", line)
	}
}

func (n *narrator) isChosen(r *rule) bool { return len(r.Equations) == 0 || n.w.frame.gives(r.Unknown) }

func (n *narrator) heading(r *rule) string {
	name := n.page.Name(r.Unknown)
	switch {
	case n.w.frame.gives(r.Unknown) && r.Unknown.Name == "":
		return fmt.Sprintf("%s, which is %s, is given by the frame.", name, n.Describe(r.Unknown))
	case n.w.frame.gives(r.Unknown):
		return name + " is placed by the frame."
	case len(r.Equations) == 0:
		return name + " is free."
	case r.Freedom() > 0:
		return fmt.Sprintf("%s. The parameter %s.t is its place on that curve.", n.page.Because(r.Equations), name)
	}
	return n.page.Because(r.Equations) + "."
}

func (f frame) inWords(out *prose.Page) prose.Frame {
	if len(f.points) < 3 {
		points := append(slices.Clone(f.points), nil, nil)
		return out.Pinning(translate.Frame{Origin: points[0], Axis: points[1], Unit: f.kind == unit})
	}
	words := map[frameKind]string{
		circumscribed: "put %[1]s, %[2]s and %[3]s on the unit circle, with %[1]s at (-1, 0). The parameters %[4]s and " +
			"%[5]s are the slopes of the chords from %[1]s to %[2]s and to %[3]s.",
		inscribed: "make the incircle of the triangle %[1]s, %[2]s, %[3]s the unit circle about (0, 1), with %[1]s and " +
			"%[2]s on the x axis. The parameters %[4]s and %[5]s are the cotangents of half the angles at %[1]s and " +
			"%[2]s. Then the sides need no square roots.",
		trisected: "put %[1]s at (0, 0) and %[2]s at (1, 0). The point %[3]s is given by %[4]s and %[5]s, the " +
			"cotangents of a third of the angles at %[1]s and %[2]s.",
	}[f.kind]
	return prose.Frame{Words: prose.Similar + " " + fmt.Sprintf(words,
		out.Name(f.points[0]), out.Name(f.points[1]), out.Name(f.points[2]), out.Fresh("p"), out.Fresh("q"))}
}

// exhibit is a specimen that writes down its figure.
type exhibit struct {
	*specimen
	page *prose.Page
}

// retellFailure returns what writes the exact counterexample of a sighting, after the proof of a branch if there is one.
func (s *solver) retellFailure(seen *sighting, branch func(*prose.Page)) func(*prose.Page) {
	return func(out *prose.Page) {
		if branch != nil {
			branch(out)
		}
		out.Begin("Counterexample")
		out.Use(seen.frame.inWords(out))
		x := exhibit{s.newSpecimen(seen, s.rules, false), out}
		x.w.observer = x
		x.w.walk()
	}
}

func (x exhibit) leaf() bool {
	out := x.page
	roots := prose.Roots{Notation: out.Notation(x.base.Ring()), Tower: x.Tower, Base: x.base}
	out.Say("In exact numbers, this figure meets every hypothesis:")
	out.Indent(func() {
		for _, u := range x.Unknowns {
			out.Item("%s = %s", out.Name(u), roots.Value(u.Node, x.w.Vector(u.Node)))
		}
		for i := range x.Height() {
			root, _, _ := x.Generator(i + 1)
			value, _ := x.Float(root)
			out.Item("with %s (the root that is about %.6g)", roots.Equation(i), value)
		}
	})
	for i, goal := range x.Goals {
		if goal.Holds(x.atom) {
			continue
		}
		out.Say("But it is not so that %s.", out.Words(&x.Goals[i]))
		if goal.Relation == circuit.Zero {
			out.Indent(func() { out.Item("What should be zero is %s.", roots.Value(goal.Node, x.w.Vector(goal.Node))) })
		}
		break
	}
	return false
}
