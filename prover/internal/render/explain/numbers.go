package explain

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/translate"
)

// Limits on figures in numbers.
const (
	// basePoints are the first ones, of which two go on the x axis.
	basePoints = 5
	// longestExact bounds the text of a value. A longer one is rounded.
	longestExact = 60
	mostLeaves   = 64
	mostFigures  = 6
)

type vector = translate.Vector[tower.Element]

// leaf is the figure at the end of a branch on which the conclusion holds.
type leaf struct {
	*tower.Tower
	values map[*circuit.Unknown]vector
}

// leaves appends those below a solution, which follows some others.
func leaves(all []leaf, path []*proof.Solution, s *proof.Solution) []leaf {
	path = append(slices.Clip(path), s)
	for _, next := range s.Next {
		if len(all) <= mostLeaves {
			all = leaves(all, path, next)
		}
	}
	if s.End.Kind != proof.Proved || len(path) == 1 {
		return all
	}
	l := leaf{s.Tower, map[*circuit.Unknown]vector{}}
	for _, earlier := range path[1:] {
		l.values[earlier.Rule.Unknown] = earlier.Value
	}
	return append(all, l)
}

// inNumbers writes the figures of a true statement as a textbook would, if its given lengths and ordinary angles fix them.
// They are those of the proof, moved so that two points lie on the x axis. It reports whether it did so.
func (out *page) inNumbers(p *proof.Proof) bool {
	symmetry := out.Symmetry()
	if p.Verdict != dsl.True || len(p.Families) != 1 || p.Families[0].Construction == nil || p.Families[0].Converse ||
		p.HasSurplus() || !symmetry.Rigid || symmetry.Scaling && !slices.ContainsFunc(out.Unknowns, isOrientation) {
		return false
	}
	var all []leaf
	for _, start := range p.Families[0].Construction.Starts {
		all = leaves(all, nil, start)
	}
	if len(all) == 0 || len(all) > mostLeaves {
		return false
	}
	base, figures := out.plainest(all, symmetry)
	if figures == nil || len(figures) > mostFigures {
		return false
	}
	out.begin("Figure")
	out.say("%s", placement(out.name(base[0]), out.name(base[1]), symmetry, len(figures)))
	for i, lines := range figures {
		if len(figures) > 1 {
			out.say("Figure %d:", i+1)
		}
		out.indent(func() { out.items(lines) })
	}
	out.say("With these coordinates:")
	out.indent(func() { out.sources(out.Goals) })
	out.closeSteps(p.Families[0])
	return true
}

func placement(origin, axis string, symmetry translate.Symmetry, figures int) string {
	text := "Moving and turning a figure change nothing in the statement, so we may put " + origin + " at (0, 0) and " + axis +
		" on the x axis."
	if symmetry.Scaling {
		text = "Moving, turning and scaling a figure change nothing in the statement, so we may put " + origin +
			" at (0, 0) and " + axis + " at (1, 0)."
	}
	if symmetry.Mirror {
		text += " The figure may turn either way, and its mirror image is left out."
	}
	if figures == 1 {
		return text + " The hypotheses then give:"
	}
	return text + " The hypotheses then give one of these:"
}

// plainest returns the two points to put on the x axis that give the shortest text, and the lines of each figure that
// differs from the others. There are none if no such points make all values constant.
func (out *page) plainest(all []leaf, symmetry translate.Symmetry) (base [2]*circuit.Unknown, figures [][]string) {
	var points []*circuit.Unknown
	for _, u := range out.Unknowns {
		if _, solved := all[0].values[u]; solved && u.IsPoint() && u.Name != "" && len(points) < basePoints {
			points = append(points, u)
		}
	}
	least := math.MaxInt
	for i, origin := range points {
		for _, axis := range points[i+1:] {
			candidates := out.figuresOn([2]*circuit.Unknown{origin, axis}, all, symmetry)
			text := strings.Join(slices.Concat(candidates...), "")
			if size := len(text) + longestExact*strings.Count(text, "≈"); candidates != nil && size < least {
				base, figures, least = [2]*circuit.Unknown{origin, axis}, candidates, size
			}
		}
	}
	return base, figures
}

func (out *page) figuresOn(base [2]*circuit.Unknown, all []leaf, symmetry translate.Symmetry) (figures [][]string) {
	var seen [][]complex128
	for _, l := range all {
		moved, ok := l.moved(base, symmetry.Scaling)
		if !ok {
			return nil
		}
		lines, rounded := out.coordinatesOf(moved, base, symmetry.Mirror)
		if lines == nil {
			return nil
		}
		if rounded == nil && slices.ContainsFunc(figures, func(known []string) bool { return slices.Equal(known, lines) }) ||
			rounded != nil && slices.ContainsFunc(seen, func(known []complex128) bool { return slices.Equal(known, rounded) }) {
			continue
		}
		figures, seen = append(figures, lines), append(seen, rounded)
	}
	return figures
}

// moved returns the figure with one point at the origin and another on the positive x axis. Unless the figure may be
// scaled, their distance must be rational.
func (l leaf) moved(base [2]*circuit.Unknown, scale bool) (leaf, bool) {
	from := func(v vector) vector {
		return vector{X: l.Sub(v.X, l.values[base[0]].X), Y: l.Sub(v.Y, l.values[base[0]].Y)}
	}
	axis := from(l.values[base[1]])
	dot := func(v vector) tower.Element { return l.Add(l.Mul(axis.X, v.X), l.Mul(axis.Y, v.Y)) }
	divisor := dot(axis)
	if size, known := l.Float(divisor); !known || size == 0 {
		return l, false
	}
	if !scale {
		level, _, square := divisor.Parts()
		if level > 0 {
			return l, false
		}
		root, ok := l.Base().Sqrt(square)
		if !ok {
			return l, false
		}
		length, _ := l.Base().Rational(root)
		divisor = l.FromRat(new(big.Rat).Abs(length))
	}
	inverse, moved := l.Inv(divisor), leaf{l.Tower, map[*circuit.Unknown]vector{}}
	for u, v := range l.values {
		if u.IsPoint() {
			v = from(v)
			v = vector{X: l.Mul(inverse, dot(v)), Y: l.Mul(inverse, l.Sub(l.Mul(axis.X, v.Y), l.Mul(axis.Y, v.X)))}
		}
		// A number would change with the scale.
		if u.Name != "" && (u.IsPoint() || !scale) {
			moved.values[u] = v
		}
	}
	return moved, true
}

// coordinatesOf writes the named values of a figure, those of the base first, or returns nil if one is no constant. Rounded
// is nil unless all are known real numbers.
func (out *page) coordinatesOf(l leaf, base [2]*circuit.Unknown, mirror bool) (lines []string, rounded []complex128) {
	order := base[:]
	for _, u := range out.Unknowns {
		if _, solved := l.values[u]; solved && !slices.Contains(order, u) {
			order = append(order, u)
		}
	}
	flip := false
	if i := slices.IndexFunc(order, func(u *circuit.Unknown) bool { return !l.IsZero(l.values[u].Y) }); i >= 0 && mirror {
		sign, _ := l.Sign(l.values[order[i]].Y)
		flip = sign < 0
	}
	w, known := out.surds(l.Tower), true
	for _, u := range order {
		v := l.values[u]
		if flip {
			v.Y = l.Neg(v.Y)
		}
		if !w.isConstant(v.X) || !w.isConstant(v.Y) {
			return nil, nil
		}
		x, xKnown := l.Float(v.X)
		y, yKnown := l.Float(v.Y)
		known, rounded = known && xKnown && yKnown, append(rounded, complex128(complex(float32(x), float32(y))))
		lines = append(lines, out.name(u)+" = "+w.Value(u.Node, v))
		if last := &lines[len(lines)-1]; xKnown && yKnown && (len(*last) > longestExact || w.isNamed(v.X) || w.isNamed(v.Y)) {
			*last = out.name(u) + " ≈ " + notation.Pair(u.IsPoint(), x, y, func(x float64) string { return fmt.Sprintf("%.6g", x+0) })
		}
	}
	if !known {
		return append(lines, w.definitions()...), nil
	}
	return lines, rounded
}

// given writes the hypotheses in words alone.
func (out *page) given() {
	out.begin("Hypotheses")
	out.sources(slices.DeleteFunc(slices.Clone(out.Hypotheses), func(f geometry.Fact) bool {
		if f.Owner == nil {
			return f.Source != nil && f.Source.Kind != geometry.Truth
		}
		return f.Owner.Name == "" && !f.Owner.IsPoint()
	}))
}

// sources lists what some facts come from, each once.
func (out *page) sources(facts []geometry.Fact) {
	var lines []string
	for i := range facts {
		if words := out.words(&facts[i]); !slices.Contains(lines, words) {
			lines = append(lines, words)
		}
	}
	out.items(lines)
}
