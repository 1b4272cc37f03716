package conditions

import (
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/prover/internal/strata"
	"github.com/geoprove/geoprove/translate"
)

// style ranks statements by how far they are from what a geometer would write.
type style uint8

const (
	// plain statements speak of named objects only.
	plain style = iota
	// constructed ones also speak of objects without a name.
	constructed
	// computed ones have arithmetic on lengths, products or vectors.
	computed
)

func styleOf(e *geometry.Expr) style {
	own := plain
	switch {
	case e.Word == nil || e.Kind == geometry.Truth || e.Kind == geometry.Segment:
	case e.Kind == geometry.Point && e.Word.English == "":
		own = computed
	case e.Kind == geometry.Number:
		if e.Word.English != "" {
			own = computed
		}
	default:
		own = constructed
	}
	for _, arg := range e.Args {
		own = max(own, styleOf(arg))
	}
	return own
}

// Limits of a rewording.
const (
	maxStatements = 4
	maxCandidates = 6
	// maxPoints bounds the points that predicates speak of; the earliest are taken.
	maxPoints = 14
)

// reword replaces a member by plain statements that, given the others, say the same. Each is the denial of a predicate
// that holds in a figure which violates the member and meets the statements so far.
func (l *list) reword(c *condition, b *budget) {
	others := l.others(c)
	ask := func(f formula, more ...formula) strata.Answer {
		q := strata.Question{Case: f, Given: slices.Concat(others, more), General: true}
		return spend(b, func(allowed int64) strata.Answer { return l.ask(q, allowed) })
	}
	var general strata.Answer
	var statements []*condition
	var said []formula
	for {
		special := ask(l.Not(c.formula), said...)
		if special.Refuted() {
			l.replace(c, finding.Impossible, statements...)
			return
		}
		if special.Outcome != strata.Found || len(statements) == maxStatements {
			return
		}
		if general.Outcome != strata.Found {
			if general = ask(c.formula); general.Outcome != strata.Found {
				return
			}
		}
		candidates := l.accidents(special, general.Figure)
		i := slices.IndexFunc(candidates, func(s *condition) bool { return ask(c.formula, l.Not(s.formula)).Refuted() })
		if i < 0 {
			return
		}
		statements, said = append(statements, candidates[i]), append(said, candidates[i].formula)
	}
}

// accidents returns the denials of the plainest predicates that seem to hold in a special figure and not in a general one.
func (l *list) accidents(special strata.Answer, general finding.Figure) []*condition {
	var points []*circuit.Unknown
	for _, u := range l.Unknowns {
		if u.IsPoint() && u.Name != "" && slices.Contains(special.Placed, u) && len(points) < maxPoints {
			points = append(points, u)
		}
	}
	var found []*condition
	for _, s := range shapes() {
		for chosen := range s.choices(points) {
			l.meter.Tick(shapeWork)
			if s.holds(special.Figure, chosen) && !s.holds(general, chosen) {
				if found = append(found, l.plainly(geometry.Denial(l.call(s.word, chosen...)))); len(found) == maxCandidates {
					return found
				}
			}
		}
	}
	return found
}

// shapeWork is charged for trying one predicate in floating point.
const shapeWork = 10

func (l *list) call(word string, points ...*circuit.Unknown) *geometry.Expr {
	args := make([]*geometry.Expr, len(points))
	for i, u := range points {
		args[i] = l.Read(u.Node)
	}
	return geometry.Call(word, args...)
}

// shape is a predicate on a set of points or on two segments. It holds where its two sides are equal.
type shape struct {
	word     string
	points   int
	segments bool
	sides    func(z []complex128) (left, right float64)
}

func shapes() []shape {
	norm := func(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }
	parallel := func(u, v complex128) (float64, float64) { return real(u) * imag(v), imag(u) * real(v) }
	return []shape{
		{"=", 2, false, func(z []complex128) (float64, float64) { return math.Sqrt(norm(z[1] - z[0])), 0 }},
		{"collinear", 3, false, func(z []complex128) (float64, float64) { return parallel(z[1]-z[0], z[2]-z[0]) }},
		{"parallel", 4, true, func(z []complex128) (float64, float64) { return parallel(z[1]-z[0], z[3]-z[2]) }},
		{"perpendicular", 4, true, func(z []complex128) (float64, float64) { return parallel(z[1]-z[0], 1i*(z[3]-z[2])) }},
		{"equal-length", 4, true, func(z []complex128) (float64, float64) { return norm(z[1] - z[0]), norm(z[3] - z[2]) }},
		{"concyclic", 4, false, func(z []complex128) (float64, float64) {
			return parallel((z[0]-z[2])*(z[1]-z[3]), (z[1]-z[2])*(z[0]-z[3]))
		}},
	}
}

func (s shape) holds(figure finding.Figure, points []*circuit.Unknown) bool {
	const tolerance = 1e-9
	var z [4]complex128
	for i, u := range points {
		z[i] = position(figure[u.Index])
	}
	left, right := s.sides(z[:])
	return math.Abs(left-right) <= tolerance*(tolerance+math.Abs(left)+math.Abs(right))
}

func position(v translate.Vector[float64]) complex128 { return complex(v.X, v.Y) }

// choices yields the arguments of the predicate, those among the earliest points first. The slice is reused.
func (s shape) choices(points []*circuit.Unknown) func(yield func([]*circuit.Unknown) bool) {
	return func(yield func([]*circuit.Unknown) bool) {
		if !s.segments {
			subsets(points, make([]*circuit.Unknown, s.points), s.points, yield)
			return
		}
		var earlier [][2]*circuit.Unknown
		chosen := make([]*circuit.Unknown, 4)
		subsets(points, make([]*circuit.Unknown, 2), 2, func(ends []*circuit.Unknown) bool {
			for _, e := range earlier {
				if chosen[0], chosen[1], chosen[2], chosen[3] = e[0], e[1], ends[0], ends[1]; !yield(chosen) {
					return false
				}
			}
			earlier = append(earlier, [2]*circuit.Unknown(ends))
			return true
		})
	}
}

// subsets fills the first k places of chosen in every increasing way, until a yield returns false.
func subsets(points, chosen []*circuit.Unknown, k int, yield func([]*circuit.Unknown) bool) bool {
	if k == 0 {
		return yield(chosen)
	}
	for i, u := range points {
		if chosen[k-1] = u; !subsets(points[:i], chosen, k-1, yield) {
			return false
		}
	}
	return true
}
