package explain

import (
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// conditions writes where each condition came from, and what became of those that are gone.
func (out *page) conditions(p *proof.Proof) {
	if len(p.Conditions)+len(p.Dropped) == 0 {
		return
	}
	successors := out.trace(p)
	out.begin("Conditions")
	listed := map[string]bool{}
	for _, c := range p.Conditions {
		listed[out.Scope.English(c)] = true
		entry(out, c, func() {
			if p.Witnesses[c] != nil {
				out.say("It is necessary: without it, there is a real figure in which the conclusion fails.")
			}
		})
	}
	out.begin("Conditions that were dropped")
	for i, d := range p.Dropped {
		// A condition that arose twice is dropped once for being a repetition.
		text := out.Scope.English(d.Condition)
		// The guards of an inequality are all taken at first, so most say nothing new.
		routine := p.Method == proof.Reals && d.Argument == proof.Implied
		if !routine && !listed[text] && !slices.ContainsFunc(d.Given, func(c *geometry.Expr) bool { return out.Scope.English(c) == text }) {
			listed[text] = true
			entry(out, d.Condition, func() { out.say("%s", argument(d.Argument, english(out, successors[i]))) })
		}
	}
}

func entry(out *page, condition *geometry.Expr, more func()) {
	out.item("%s:", out.Scope.English(condition))
	out.indent(func() {
		out.say("It comes from %s.", out.origin(condition))
		more()
	})
}

const specialPosition = "a special position, in which the figures were not followed"

// trace gives every condition an origin, and returns those that took the place of each dropped one.
func (out *page) trace(p *proof.Proof) [][]*geometry.Expr {
	out.blame(specialPosition, p.Needed...)
	seen, successors := slices.Clone(p.Needed), make([][]*geometry.Expr, len(p.Dropped))
	for i, d := range p.Dropped {
		for _, c := range d.Given {
			if !slices.Contains(seen, c) {
				seen, successors[i] = append(seen, c), append(successors[i], c)
			}
		}
		out.blame(out.origin(d.Condition), successors[i]...)
	}
	for _, tacit := range out.Presuppositions() {
		reason := fmt.Sprintf("%s in line %d, which presupposes it", out.Scope.Source(tacit.Use), tacit.Line)
		out.blame(reason, slices.Concat(tacit.Plain(), tacit.Exact())...)
	}
	return successors
}

func english(out *page, statements []*geometry.Expr) string {
	return notation.List(sentences(out, statements))
}

func sentences(out *page, statements []*geometry.Expr) []string {
	words := make([]string, len(statements))
	for i, s := range statements {
		words[i] = out.Scope.English(s)
	}
	return words
}

func argument(a proof.Argument, successors string) string {
	switch {
	case successors != "" && a == proof.Holds:
		return "It is enough that " + successors + ": in the figures that this lets in, the conclusion was proved too."
	case a == proof.Turned:
		return "It names an axis. The figure can be moved so that it holds, given the other conditions."
	case successors != "":
		return "Given the hypotheses and the other conditions, it follows if " + successors + "."
	case a == proof.Implied:
		return "It follows at once from the hypotheses and the other conditions."
	case a == proof.Impossible:
		return "No real figure that meets the hypotheses and the other conditions violates it."
	}
	return "The figures that violate it were examined as a case of their own, and the conclusion holds there too."
}

// blamePivots gives each way in which a factor of a pivot may be put into words its origin. The equations are those of
// each step.
func (out *page) blamePivots(f proof.Family, equations map[*circuit.Unknown][]*geometry.Fact) {
	for _, pivot := range f.Pivots {
		for _, factor := range geometry.Factors(pivot.Node) {
			var reason string
			switch pivot.Role {
			case proof.Divisor:
				reason = out.divides(out.step(pivot.Unknown, equations[pivot.Unknown]), factor)
			case proof.ProperCurve:
				reason = out.step(pivot.Unknown, equations[pivot.Unknown]) + ", whose curve must not be the whole plane"
			case proof.ProperFrame:
				reason = "the frame, whose two points must differ"
				if f.Frame.Kind > frame.Unit {
					reason = "the frame, which needs a proper triangle"
				}
			case proof.RealLimit:
				reason = "leaving out a branch by its signs, which needs simple roots and strict inequalities"
			case proof.Guard:
				reason = "setting aside degenerate figures"
			case proof.Special:
				reason = specialPosition
			}
			out.blame(reason, append(out.NonZero(factor), out.ReadNonZero(factor))...)
			if f.Construction == nil {
				out.blame(reason, recognize.NonZero(out.Meter, out.Problem, factor)...)
			}
		}
	}
}
