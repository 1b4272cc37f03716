package theorems_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover"
)

// A theorem could be true for the wrong reason: its hypotheses might collapse the figure, so that anything holds, or
// its conclusion might say nothing. Then a conclusion that is slightly off would hold too.
//
// The inequalities of the corpus are sharp. A comparison is between positive numbers, and fails if the smaller one grows
// a little; an order word fails if its first point moves a little, in the direction from the first point of the theorem
// to the second.

func TestPerturbedConclusionsFail(t *testing.T) {
	each(t, func(t *testing.T, e entry) {
		stated := e.answered(t)
		for _, conclusion := range conclusions(stated) {
			wrong := perturbed(t, stated, conclusion)
			result := prove(wrong)
			assert.NotEmpty(t, result.Counterexample, "%s%s: %s", wrong, result.Verdict, result.Reason)
			// What a theorem denies may well hold on a family that its conditions exclude.
			assert.False(t, result.Verdict == dsl.PartlyTrue && !conclusion.Is("not"), "%s", wrong)
		}
	}, dsl.True)
}

// A counterexample is confirmed exactly, so that of a wrong conclusion is a real figure of the hypotheses.
func TestTheoremsHaveProperFigures(t *testing.T) {
	each(t, func(t *testing.T, e entry) {
		wrong := e.Theorem
		if e.Expect == dsl.True {
			stated := e.answered(t)
			wrong = perturbed(t, stated, conclusions(stated)[0])
			for _, condition := range e.result().Conditions {
				wrong = assuming(t, wrong, condition.Statement)
			}
		}
		result := prove(wrong)
		// A figure with small coordinates may put two points together by chance; then ask for one that does not.
		for range len(result.Counterexample) {
			if pair, found := coincidence(e.Theorem, result.Counterexample); found {
				wrong = assuming(t, wrong, pair[0]+" != "+pair[1])
				result = prove(wrong)
			}
		}
		require.NotEmpty(t, result.Counterexample, "%s%s: %s", wrong, result.Verdict, result.Reason)
		pair, found := coincidence(e.Theorem, result.Counterexample)
		assert.False(t, found, "%v coincide in %v", pair, result.Counterexample)
	}, dsl.True, dsl.PartlyTrue, dsl.False)
}

func TestCollapsedFigureIsNoticed(t *testing.T) {
	theorem := parse(t, `theorem collapsed {
		points A, B, C
		let M = midpoint(AB)
		let N = foot(circumcenter(A, B, C), AB)
		prove collinear(M, N, C)
	}`)
	result := prove(perturbed(t, theorem, conclusions(theorem)[0]))
	pair, _ := coincidence(theorem, result.Counterexample)
	assert.Equal(t, [2]string{"M", "N"}, pair)
}

// answered returns the theorem with a conclusion in place of each find line, that its quantity has one of the values found.
func (e entry) answered(t *testing.T) *dsl.Theorem {
	t.Helper()
	stated := e.Without(dsl.Find)
	for _, found := range e.result().Found {
		var values []string
		for _, v := range found.Values {
			values = append(values, found.Quantity+" = "+v.Exact)
		}
		answer, err := stated.ParseStatement("answer", strings.Join(values, " or "))
		require.NoError(t, err)
		stated = stated.With(dsl.Prove, answer)
	}
	return stated
}

func parse(t *testing.T, text string) *dsl.Theorem {
	t.Helper()
	parsed, err := dsl.Parse(t.Name(), text)
	require.NoError(t, err)
	return parsed[0]
}

func assuming(t *testing.T, theorem *dsl.Theorem, statement string) *dsl.Theorem {
	t.Helper()
	hypothesis, err := theorem.ParseStatement("hypothesis", statement)
	require.NoError(t, err)
	stronger := *theorem
	stronger.Items = append(slices.Clone(theorem.Items), dsl.Item{Kind: dsl.Assume, Expr: hypothesis})
	return &stronger
}

// operands returns the statements that a connective joins, or the statement alone.
func operands(e *geometry.Expr, connective string) []*geometry.Expr {
	if e.Is(connective) {
		return e.Args
	}
	return []*geometry.Expr{e}
}

func conclusions(theorem *dsl.Theorem) []*geometry.Expr {
	var all []*geometry.Expr
	for _, item := range theorem.Items {
		if item.Kind == dsl.Prove {
			all = append(all, operands(item.Expr, "and")...)
		}
	}
	return all
}

// coincidence finds two named points at one place, of which the theorem does not say so.
func coincidence(theorem *dsl.Theorem, figure prover.Figure) (pair [2]string, found bool) {
	const tolerance = 1e-9
	stated := map[[2]string]bool{}
	for _, conclusion := range conclusions(theorem) {
		for _, e := range operands(conclusion, "or") {
			if e.Is("=") {
				stated[[2]string{e.Args[0].Name, e.Args[1].Name}] = true
			}
		}
	}
	points := slices.DeleteFunc(slices.Clone(figure), func(p prover.Placement) bool { return len(p.Coordinates) < 2 })
	for i, q := range points {
		for _, p := range points[:i] {
			gap := math.Hypot(p.Coordinates[0]-q.Coordinates[0], p.Coordinates[1]-q.Coordinates[1])
			if gap < tolerance && !stated[[2]string{p.Name, q.Name}] && !stated[[2]string{q.Name, p.Name}] {
				return [2]string{p.Name, q.Name}, true
			}
		}
	}
	return pair, false
}

// perturbed returns the theorem with one conclusion, which is a little off the given one.
func perturbed(t *testing.T, theorem *dsl.Theorem, conclusion *geometry.Expr) *dsl.Theorem {
	t.Helper()
	n := nudger{scope: theorem.Scope()}
	for _, name := range names(theorem) {
		if n.scope[name] == geometry.Point {
			n.points = append(n.points, name)
		}
	}
	n.points = append(n.points, "(2, 3)", "(5, 7)") // for a theorem that names fewer than two
	wrong, err := theorem.WithGoal("perturbation", n.nudge(conclusion))
	require.NoError(t, err)
	return wrong
}

// nudger writes expressions that are a little off. It measures by the first two points, so that a statement that is
// invariant under similarity stays so.
type nudger struct {
	scope  geometry.Scope
	points []string
}

func (n nudger) moved(point string) string {
	return fmt.Sprintf("(%s + (%[2]s - %[3]s) / 17 + perp(%[2]s - %[3]s) / 29)", point, n.points[1], n.points[0])
}

func (n nudger) nudge(e *geometry.Expr) string {
	text, a, b := n.scope.Source(e), n.points[0], n.points[1]
	switch e.Kind {
	case geometry.Point:
		return n.moved(text)
	case geometry.Number:
		return "(" + text + ") * 18 / 17"
	case geometry.Angle:
		return fmt.Sprintf("%s + angle(%s, %s, %s)", text, b, a, n.moved(b))
	case geometry.Measure:
		return text + " + 15°"
	case geometry.Line:
		return fmt.Sprintf("line(%s, foot(%s, %s))", n.moved("foot("+a+", "+text+")"), b, text)
	case geometry.Circle:
		return fmt.Sprintf("circle(%s, radius(%s))", n.moved("center("+text+")"), text)
	default:
		return n.nudgeInside(e)
	}
}

// nudgeInside changes the smaller side of a comparison, the first argument of another predicate or a segment, and every
// alternative of a disjunction.
func (n nudger) nudgeInside(e *geometry.Expr) string {
	args, changed := make([]string, len(e.Args)), 0
	if e.Is(">") || e.Is(">=") {
		changed = 1
	}
	for i, arg := range e.Args {
		if args[i] = n.scope.Source(arg); i == changed && !e.Is("not") || e.Is("or") {
			args[i] = n.nudge(arg)
		}
	}
	switch {
	case e.Is("not"):
		return args[0] // an inequation survives a small change
	case slices.ContainsFunc([]string{"or", "=", "<", "<=", ">", ">="}, e.Is):
		return strings.Join(args, " "+e.Word.Name+" ")
	default:
		return e.Word.Name + "(" + strings.Join(args, ", ") + ")"
	}
}
