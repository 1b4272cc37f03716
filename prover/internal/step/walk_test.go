package step_test

import (
	"cmp"
	"math/big"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// exact is a walk through all branches in algebraic numbers.
type exact struct {
	*tower.Tower
	*step.Walker[tower.Element]
	problem *translate.Problem
	rules   []*step.Rule
}

// arithmetic gives the free choices of a walk their values, by axis.
type arithmetic struct {
	*tower.Tower
	free [2]*big.Rat
	// near, if it is set, picks one real root of the frame's.
	near float64
}

func (a arithmetic) Parameter(_ *circuit.Unknown, axis int) tower.Element {
	return a.FromRat(a.free[axis])
}

func (a arithmetic) Roots(r *step.Rule, p []tower.Element, visit func(tower.Element) bool) bool {
	if r == nil && a.near != 0 {
		return a.RootNear(p, a.near, visit)
	}
	return a.Tower.Roots(p, visit)
}

func (a arithmetic) Positive(numbers []tower.Element, next func() bool) bool {
	return slices.ContainsFunc(numbers, func(n tower.Element) bool { sign, _ := a.Sign(n); return sign <= 0 }) || next()
}

// observer passes on what a test has asked to see.
type observer struct {
	pivot   func(*step.Rule, *circuit.Node)
	admit   func(*step.Rule) bool
	leaf    func() bool
	blocked []step.Obstacle
	curves  int
}

func (o *observer) Pivot(r *step.Rule, n *circuit.Node) {
	if o.pivot != nil {
		o.pivot(r, n)
	}
}

func (o *observer) Curve(*step.Rule)                        { o.curves++ }
func (o *observer) Blocked(_ *step.Rule, why step.Obstacle) { o.blocked = append(o.blocked, why) }
func (o *observer) Admit(r *step.Rule) bool                 { return o.admit == nil || o.admit(r) }
func (o *observer) Leaf() bool                              { return o.leaf() }

func newExact(t *testing.T, body string, a arithmetic, o *observer) exact {
	t.Helper()
	p, err := translate.Translate(provertest.Theorem(t, body))
	require.NoError(t, err)
	plan, ok := p.Plan(translate.Strategy{})
	require.True(t, ok)
	a.Tower = sample.Reals(nil)
	rules := step.Compile(plan, nil)
	return exact{a.Tower, step.NewWalker[tower.Element](nil, p.Circuit, a, o, rules, frame.Frame{}), p, rules}
}

func (x exact) holds(f circuit.Formula) bool {
	return f.Holds(sample.Test(x.Tower, x.Evaluator, x.Sign))
}

func (x exact) meetsHypotheses() bool {
	return !slices.ContainsFunc(x.problem.Hypotheses, func(f geometry.Fact) bool { return !x.holds(f.Formula) })
}

// conjugates returns the number of solutions that the present one stands for.
func (x exact) conjugates() int {
	n := 1
	for level := 1; level <= x.Height(); level++ {
		_, minimal, _ := x.Generator(level)
		n *= len(minimal) - 1
	}
	return n
}

func rat(t *testing.T, text string) *big.Rat {
	t.Helper()
	r, ok := new(big.Rat).SetString(text)
	require.True(t, ok, text)
	return r
}

func TestStepsFindAllSolutions(t *testing.T) {
	text, err := os.ReadFile("testdata/steps.txt")
	require.NoError(t, err)
	for _, paragraph := range strings.Split(string(text), "\n\n")[1:] {
		title, rest, _ := strings.Cut(paragraph, "\n")
		body, want := "", map[string]string{}
		for line := range strings.Lines(rest) {
			switch key, value, _ := strings.Cut(strings.TrimSpace(line), " "); key {
			case "free", "way", "roots", "blocked", "pivots":
				want[key] = value
			case "gives":
				body += "prove " + value + "\n"
			default:
				body += line
			}
		}
		t.Run(title[2:], func(t *testing.T) { checkStep(t, body, want) })
	}
}

func checkStep(t *testing.T, body string, want map[string]string) {
	ways := [...]string{
		step.Directly: "directly", step.OnSecant: "secant", step.OnLine: "line", step.OnChord: "chord", step.OnGraph: "graph",
	}
	free, o := rat(t, cmp.Or(want["free"], "1/2")), &observer{}
	x := newExact(t, body, arithmetic{free: [2]*big.Rat{free, free}}, o)
	last := x.rules[len(x.rules)-1]
	var pivots []string
	o.pivot = func(r *step.Rule, n *circuit.Node) {
		if value, _ := x.Float(x.Number(n)); r == last {
			pivots = append(pivots, strconv.FormatFloat(max(value, -value), 'g', -1, 64))
		}
	}
	roots, found := 0, make([]int, len(x.problem.Goals))
	o.leaf = func() bool {
		// A test for zero can split the tower and start the visit again, so all come before the counting.
		require.True(t, x.meetsHypotheses())
		i := slices.IndexFunc(x.problem.Goals, func(g geometry.Fact) bool { return x.holds(g.Formula) })
		if i >= 0 {
			found[i]++
		}
		roots += x.conjugates()
		assert.Equal(t, want["way"], ways[x.Last.Way])
		return true
	}
	assert.True(t, x.Walk())
	assert.Equal(t, slices.Repeat([]int{1}, len(found)), found)
	assert.Equal(t, cmp.Or(want["roots"], strconv.Itoa(len(found))), strconv.Itoa(roots))
	obstacles := map[string][]step.Obstacle{"degenerate": {step.Degenerate}, "unsupported": {step.Unsupported}}
	assert.Equal(t, obstacles[want["blocked"]], o.blocked)
	assert.Equal(t, last.Curve != nil && last.Freedom() == 1 && roots > 0, o.curves > 0)
	if want["pivots"] != "" {
		assert.Equal(t, want["pivots"], strings.Join(pivots, " "))
	}
}

func TestTheObserverSteersTheWalk(t *testing.T) {
	o := &observer{}
	x := newExact(t, "variables x, y, z; assume x^2 = 1; assume y^2 = 4; assume z^2 = 9; prove y = 2", arithmetic{}, o)
	count := func(limit int) (leaves int) {
		o.leaf = func() bool {
			leaves++
			return leaves < limit
		}
		x.Walk()
		return leaves
	}
	assert.Equal(t, 8, count(100))
	assert.Equal(t, 3, count(3))
	o.admit = func(r *step.Rule) bool { return r.Unknown.Name != "y" || x.holds(x.problem.Goal()) }
	assert.Equal(t, 4, count(100))
}

func TestFramesPlaceKnownTriangles(t *testing.T) {
	const (
		sides  = "let a = dist(BC); let b = dist(CA); let c = dist(AB); prove a + b + c = 12\n"
		thirds = "let p = cot-third(B, A, C); let q = cot-third(C, B, A); let r = cot-third(A, C, B)\n"
		mixed  = "let p = cot-third(C, A, B); let q = cot-third(C, B, A); let r = cot-third(B, C, A)\n"
	)
	for _, c := range []struct {
		kind frame.Kind
		// first and second are the parameters. The figure is empty if the frame has no place for them.
		lets, first, second, figure string
	}{
		{frame.Origin, "", "2", "3", "A = (0, 0) and B = (2, 3)"},
		{frame.Axis, "", "2", "3", "A = (0, 0) and B = (2, 0) and C = (2, 3)"},
		{frame.Unit, "", "2", "3", "A = (0, 0) and B = (1, 0) and C = (2, 3)"},
		{frame.Circumscribed, "", "1", "-1/2", "A = (-1, 0) and B = (0, 1) and C = (3/5, -4/5)"},
		// The incircle of the triangle with the sides 3, 4 and 5 has the radius 1, and tangents of 1, 2 and 3.
		{frame.Inscribed, sides, "1", "2", "A = (-1, 0) and B = (2, 0) and C = (-1, 4) and a = 5 and b = 4 and c = 3"},
		{frame.Inscribed, sides, "2", "3", "C = (-1/5, 12/5) and a = 4 and b = 3 and c = 5"},
		{frame.Inscribed, sides, "-1", "-2", "A = (1, 0) and C = (1, 4) and a = 5 and b = 4 and c = 3"},
		{frame.Inscribed, sides, "2", "1/2", ""}, // two sides are parallel
		{frame.Inscribed, sides, "1", "1/2", ""}, // the circle is an excircle
		{frame.Inscribed, sides, "2", "-3", ""},
		// The angle whose third has the cotangent 3 has the cotangent 9/13, and with 2 it is 2/11.
		{frame.Trisected, thirds, "3", "3", "C = (1/2, 13/18) and p = 3 and q = 3"},
		{frame.Trisected, mixed, "3", "2", "C = (99/125, 143/125) and p = -3 and q = 2"},
		{frame.Trisected, thirds, "3", "-3", ""},
	} {
		t.Run(c.first+" "+c.second+" "+c.figure, func(t *testing.T) {
			o, free := &observer{}, [2]*big.Rat{rat(t, c.first), rat(t, c.second)}
			x := newExact(t, "points A, B, C\n"+c.lets+"prove "+cmp.Or(c.figure, "A = B"), arithmetic{free: free, near: 1}, o)
			placed := map[frame.Kind]int{frame.Origin: 1, frame.Axis: 2, frame.Unit: 2, frame.Circumscribed: 3}
			x.Frame = frame.Frame{Kind: c.kind, Points: x.problem.Unknowns[:placed[c.kind]]}
			if c.lets != "" {
				x.Frame = frame.General(x.problem, translate.Symmetry{Rigid: true, Scaling: true}, step.Steps(x.rules))[0]
				require.Equal(t, c.kind, x.Frame.Kind)
			}
			figures := 0
			o.admit = func(r *step.Rule) bool {
				return !slices.ContainsFunc(r.Filters, func(f *geometry.Fact) bool { return !x.holds(f.Formula) })
			}
			o.leaf = func() bool {
				figures++
				return assert.True(t, x.meetsHypotheses()) && assert.True(t, x.holds(x.problem.Goal()))
			}
			assert.Equal(t, c.figure != "", x.Walk())
			assert.Equal(t, min(len(c.figure), 1), figures)
		})
	}
}
