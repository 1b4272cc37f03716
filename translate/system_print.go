package translate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
)

// String lists the coordinates, and the polynomials of the hypotheses and the conclusions, each with its source.
func (s *System) String() string {
	var out strings.Builder
	fmt.Fprintf(&out, "theorem %s\ncoordinates\n", s.Theorem.Name)
	for _, u := range s.Unknowns {
		s.writeUnknown(&out, u)
	}
	s.writeFrame(&out)
	s.writeFreedom(&out)
	s.writeFacts(&out, "hypotheses", s.Hypotheses)
	s.writeFacts(&out, "conclusions", s.Goals)
	return out.String()
}

func (s *System) writeUnknown(out *strings.Builder, u *circuit.Unknown) {
	value := strings.Join(format(s.Coordinates(u.Node), s.inFull, ""), ", ")
	if u.IsPoint() {
		value = "(" + value + ")"
	}
	if name := s.Describe(u); name == value {
		fmt.Fprintf(out, "  %s\n", name)
	} else {
		fmt.Fprintf(out, "  %s = %s\n", name, value)
	}
}

func (s *System) writeFrame(out *strings.Builder) {
	switch f := s.Frame; {
	case f.Unit:
		fmt.Fprintf(out, "frame\n  the statement is invariant under similarities; this frame needs %s != %s\n",
			s.Describe(f.Origin), s.Describe(f.Axis))
	case f.Origin != nil:
		out.WriteString("frame\n  the statement is invariant under rigid motions; this frame loses no figure\n")
	}
}

// writeFreedom lists what a plan leaves free. Without one, that is only known once the equations are solved.
func (s *System) writeFreedom(out *strings.Builder) {
	plan, ok := s.Plan(Strategy{})
	if !ok {
		return
	}
	var free []string
	for _, step := range plan.Steps {
		switch name := s.Describe(step.Unknown); step.Freedom() {
		case 0:
		case Dimension(step.Unknown.Node):
			free = append(free, name)
		default:
			free = append(free, name+" (on a curve)")
		}
	}
	if len(free) > 0 {
		fmt.Fprintf(out, "free\n  %s\n", strings.Join(free, ", "))
	}
}

func (s *System) writeFacts(out *strings.Builder, title string, facts []geometry.Fact) {
	previous := ""
	for i, f := range facts {
		if i == 0 {
			fmt.Fprintln(out, title)
		}
		source := "a new point differs from the earlier ones"
		if f.Source != nil {
			source = s.Scope.Source(f.Source)
		}
		if heading := fmt.Sprintf("  line %d: %s\n", f.Pos.Line, source); heading != previous {
			out.WriteString(heading)
			previous = heading
		}
		for _, line := range s.Statements(f.Formula, s.inFull) {
			fmt.Fprintf(out, "    %s\n", line)
		}
	}
}

// Statements returns statements about polynomials, each written by show, that together say f.
func (s *System) Statements(f circuit.Formula, show func(poly.Poly) string) []string {
	if f.Node != nil {
		return format(s.Polys(f), show, [...]string{" = 0", " != 0", " > 0", " >= 0"}[f.Relation])
	}
	var parts []string
	for _, part := range f.Parts {
		if lines := s.Statements(part, show); f.Relation == circuit.And || len(lines) == 1 {
			parts = slices.Concat(parts, lines)
		} else {
			parts = append(parts, strings.Join(lines, " and "))
		}
	}
	if f.Relation == circuit.Or {
		return []string{"(" + strings.Join(parts, " or ") + ")"}
	}
	return parts
}

func (s *System) inFull(p poly.Poly) string { return s.Ring.Format(p, s.Names()) }

func format(polys []poly.Poly, show func(poly.Poly) string, suffix string) []string {
	texts := make([]string, len(polys))
	for i, p := range polys {
		texts[i] = show(p) + suffix
	}
	return texts
}
