package prover

import (
	"cmp"
	"context"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// noteDrawing tells how the verdict stands to the drawing in the file, where a user who looks at that would be surprised.
// It is silent about a drawing that is too rough to meet the hypotheses.
func (r *Result) noteDrawing(ctx context.Context, theorem *dsl.Theorem, p *proof.Proof) {
	conditions := slices.Concat(p.Conditions, p.Defined)
	decided := r.Verdict == dsl.False || r.Verdict == dsl.PartlyTrue || r.Verdict == dsl.True && len(conditions) > 0
	if theorem.Drawing == nil || !decided || r.Found != nil {
		return
	}
	switch saved := savedFigureOf(ctx, theorem); {
	case r.Verdict == dsl.True && (saved == nil || !saved.holds):
		if c := firstUnmet(ctx, theorem.Without(dsl.Prove), conditions); c != nil {
			r.Notes = append(r.Notes, "the verdict does not cover the saved drawing, which fails the condition that "+
				p.Problem.Scope.English(c))
		}
	case saved == nil:
	case r.Verdict == dsl.PartlyTrue && saved.holds:
		r.Notes = append(r.Notes, "the goal holds in the saved drawing, but fails when the points are arranged otherwise")
	case r.Verdict == dsl.PartlyTrue:
		r.Notes = append(r.Notes, "the goal fails in the saved drawing")
	case r.Verdict == dsl.False && saved.holds:
		r.Notes = append(r.Notes, saved.specialPosition(ctx, p, r.Counterexample)...)
	}
}

// firstUnmet returns a condition that fails in the drawing of a theorem without goals, or nil.
func firstUnmet(ctx context.Context, theorem *dsl.Theorem, conditions []*geometry.Expr) *geometry.Expr {
	if savedFigureOf(ctx, theorem) == nil {
		return nil
	}
	for _, c := range conditions {
		if saved := savedFigureOf(ctx, theorem.With(dsl.Prove, c)); saved != nil && !saved.holds {
			return c
		}
	}
	return nil
}

// savedFigure is the drawing of a file as a figure of its theorem.
type savedFigure struct {
	*translate.Problem
	at sample.Coordinates
	// holds tells that the goal does, to nine digits.
	holds bool
}

// savedFigureOf takes the drawn points as free and solves for the rest. It returns nil if that gives no figure of the theorem, or
// several that disagree about the goal.
func savedFigureOf(ctx context.Context, theorem *dsl.Theorem) (saved *savedFigure) {
	p, err := translate.Translate(theorem)
	if err != nil {
		return nil
	}
	choices, drawn := make(sample.Choices, len(p.Unknowns)), map[*circuit.Unknown]bool{}
	for _, u := range p.Unknowns {
		i := slices.IndexFunc(theorem.Drawing, func(placed dsl.Placed) bool { return placed.Name == u.Name })
		if i >= 0 {
			choices[u.Index], drawn[u] = complex(theorem.Drawing[i].X, theorem.Drawing[i].Y), true
		}
	}
	defining := slices.DeleteFunc(slices.Clone(p.Hypotheses), func(f geometry.Fact) bool { return f.Owner == nil || drawn[f.Owner] })
	agreed := true
	look := func(at sample.Coordinates, _ bool) bool {
		at = withoutRounding(at)
		test := roughTest(p.Circuit, at)
		if slices.ContainsFunc(p.Hypotheses, func(f geometry.Fact) bool { return !f.Holds(test) }) {
			return true
		}
		holds := p.Goal().Holds(test)
		agreed = saved == nil || saved.holds == holds
		saved = &savedFigure{p, at, holds}
		return agreed
	}
	finished := false
	_ = work.Run(ctx, func(m *work.Meter) {
		finished = m.Within(budget.Drawing, func() {
			s := sample.New(m, p.Restated(defining, nil))
			misplaced := func(u *circuit.Unknown) bool {
				return drawn[u] && s.Freedom(u) != translate.Dimension(u.Node) || !drawn[u] && s.Freedom(u) != 0
			}
			if s != nil && !slices.ContainsFunc(p.Unknowns, misplaced) {
				s.Figures(choices, look)
			}
		})
	})
	if !finished || !agreed {
		return nil
	}
	return saved
}

// withoutRounding returns a figure in which what is left of a zero coordinate is zero.
func withoutRounding(at sample.Coordinates) sample.Coordinates {
	const rounding = 1e-13
	at = slices.Clone(at)
	for i := range at {
		for _, x := range []*float64{&at[i].X, &at[i].Y} {
			if math.Abs(*x) < rounding {
				*x = 0
			}
		}
	}
	return at
}

func roughTest(c *circuit.Circuit, at sample.Coordinates) func(circuit.Formula) bool {
	values := sample.Load[float64](c, recognize.Rough{}, at)
	return sample.Test(recognize.Rough{}, values, func(x float64) (int, bool) { return cmp.Compare(x, 0), !math.IsNaN(x) })
}

// Limits on the predicates that are tried as the special position of a drawing, and on those that are named unproved.
const (
	maxAccidents = 8
	maxNamed     = 3
)

// specialPosition says why a false goal holds in the drawing: by what holds there and not in the counterexample.
func (f *savedFigure) specialPosition(ctx context.Context, p *proof.Proof, counterexample Figure) []string {
	const start = "the goal holds in the saved drawing"
	given, derived := f.accidents(ctx, p, counterexample)
	left := int64(budget.SpecialPositions)
	for _, choices := range []iter.Seq[[]*geometry.Expr]{subset.Of(given, 1), subset.Of(given, 2), subset.Of(derived, 1)} {
		for chosen := range choices {
			hypothesis := geometry.Conjunction(slices.Clone(chosen))
			mended, spent := lemma(ctx, f.Theorem.With(dsl.Assume, hypothesis), min(left, budget.SpecialPosition))
			if left -= spent; mended.Verdict == dsl.True {
				return []string{
					start + ", which is in a special position: " + f.english(chosen),
					"it is true with: assume " + f.Scope.Source(hypothesis),
				}
			}
		}
	}
	switch {
	case f.Goal().Ordered() || f.Goal().Uses(circuit.NonZero):
		return []string{start + ", but not in every figure"}
	case len(given) > 0:
		return []string{start + ", which is in a special position: " + f.english(given[:min(len(given), maxNamed)])}
	case len(derived) > 0:
		return []string{start + ", which is in a special position: " + f.english(derived[:1])}
	}
	return []string{start + ", but only because its free points and numbers are in a special position"}
}

func (f *savedFigure) english(statements []*geometry.Expr) string {
	texts := make([]string, len(statements))
	for i, e := range statements {
		texts[i] = f.Scope.English(e)
	}
	return strings.Join(texts, ", and ")
}

// savedValue returns the equation that a number has its saved value, unless that would only be a rounded one.
func (f *savedFigure) savedValue(u *circuit.Unknown) []*geometry.Expr {
	const digits = 5
	saved := f.at[u.Index].X
	short, _ := strconv.ParseFloat(strconv.FormatFloat(saved, 'g', digits, 64), 64)
	e, err := f.Theorem.ParseStatement("drawing", u.Name+" = "+strconv.FormatFloat(short, 'f', -1, 64))
	if err != nil || (recognize.Rough{}).Sub(saved, short) != 0 {
		return nil
	}
	return []*geometry.Expr{e}
}

// accidents returns what holds in the drawing and not in a counterexample: of the points and numbers that can be dragged, and
// of the others. Of those, it leaves out what only repeats the goal.
func (f *savedFigure) accidents(ctx context.Context, p *proof.Proof, counterexample Figure) (given, derived []*geometry.Expr) {
	general := make(sample.Coordinates, len(f.Unknowns))
	var free, named []*circuit.Unknown
	var values []*geometry.Expr
	for _, u := range f.Unknowns {
		i := slices.IndexFunc(counterexample, func(placed Placement) bool { return placed.Name == u.Name })
		if i < 0 {
			continue
		}
		at := counterexample[i].Coordinates
		general[u.Index], named = translate.Vector[float64]{X: at[0], Y: at[len(at)-1]}, append(named, u)
		if u.Role == circuit.Parameter {
			values = append(values, f.savedValue(u)...)
		}
		if slices.ContainsFunc(p.Problem.Unknowns, func(v *circuit.Unknown) bool { return v.Name == u.Name && p.Free[v] > 0 }) {
			free = append(free, u)
		}
	}
	_ = work.Run(ctx, func(m *work.Meter) {
		given = recognize.Accidents(m, f.Problem, free, f.at, general, maxAccidents)
		derived = recognize.Accidents(m, f.Problem, named, f.at, general, maxAccidents)
	})
	// Sorted, the letters of a statement do not tell the order of its points.
	letters := func(e *geometry.Expr) string { return string(slices.Sorted(slices.Values([]rune(f.Scope.Source(e))))) }
	said := slices.Clone(given)
	for _, goal := range f.Goals {
		said = append(said, goal.Source)
	}
	return append(given, values...), slices.DeleteFunc(derived, func(e *geometry.Expr) bool {
		return slices.ContainsFunc(said, func(other *geometry.Expr) bool { return letters(other) == letters(e) })
	})
}
