package gclc_test

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/dsltest"
	"github.com/geoprove/geoprove/prover"
)

// sketch writes a random file, and works out its drawing with arithmetic of its own.
type sketch struct {
	*rand.Rand
	words []string
	// points has where each label is now, and named where each point of the theorem is, by the name that it has there.
	points, named map[string]complex128
	versions      map[string]int
	// facts are goals that held when they were noted. A label that is assigned again may have undone them.
	facts []goal
}

// goal is a conjecture about some labels, with a number that is zero where it holds.
type goal struct {
	form   string
	labels []string
	miss   func(p []complex128) float64
}

func cross(u, v complex128) float64 { return imag(cmplx.Conj(u) * v) }
func dot(u, v complex128) float64   { return real(cmplx.Conj(u) * v) }
func norm(u complex128) float64     { return dot(u, u) }

func meet(p, u, q, v complex128) complex128 { return p + u*complex(cross(q-p, v)/cross(u, v), 0) }

var conjectures = map[string]goal{
	"collinear":     {form: "collinear $ $ $", miss: func(p []complex128) float64 { return cross(p[1]-p[0], p[2]-p[0]) }},
	"parallel":      {form: "parallel $ $ $ $", miss: func(p []complex128) float64 { return cross(p[1]-p[0], p[3]-p[2]) }},
	"perpendicular": {form: "perpendicular $ $ $ $", miss: func(p []complex128) float64 { return dot(p[1]-p[0], p[3]-p[2]) }},
	"midpoint":      {form: "midpoint $ $ $", miss: func(p []complex128) float64 { return cmplx.Abs(2*p[0] - p[1] - p[2]) }},
	"identical":     {form: "identical $ $", miss: func(p []complex128) float64 { return cmplx.Abs(p[0] - p[1]) }},
	"lengths":       {form: "same_length $ $ $ $", miss: func(p []complex128) float64 { return norm(p[1]-p[0]) - norm(p[3]-p[2]) }},
	"segment": {
		form: "equal { segment $ $ } { mult 4 { segment $ $ } }",
		miss: func(p []complex128) float64 { return norm(p[1]-p[0]) - 4*norm(p[3]-p[2]) },
	},
	"angles": {
		form: "equal { angle $ $ $ } { angle $ $ $ }",
		miss: func(p []complex128) float64 { return cross((p[2]-p[1])*(p[3]-p[4]), (p[5]-p[4])*(p[0]-p[1])) },
	},
	"half right": {
		form: "equal { angle $ $ $ } 1",
		miss: func(p []complex128) float64 { return cross(p[0]-p[1], p[2]-p[1]) - dot(p[0]-p[1], p[2]-p[1]) },
	},
	"sum": {
		form: "alg_sum_zero3 { segment $ $ } { segment $ $ } { segment $ $ }",
		miss: func(p []complex128) float64 {
			x, y, z := cmplx.Abs(p[1]-p[0]), cmplx.Abs(p[3]-p[2]), cmplx.Abs(p[5]-p[4])
			return x + y + z - 2*max(x, y, z)
		},
	},
}

var labels = []string{"A", "B", "C", "D", "M_{ab}", "P'", "Q_1"}

// say writes words in the place of each $ of a form, and breaks the lines anywhere.
func (s *sketch) say(form string, args ...string) {
	for _, arg := range args {
		form = strings.Replace(form, "$", arg, 1)
	}
	for word := range strings.FieldsSeq(form) {
		s.words = append(s.words, word, []string{" ", " ", " ", "\n", "\t", " % point A 1 1\n"}[s.IntN(6)])
	}
}

func (s *sketch) put(label string, z complex128) {
	name := strings.NewReplacer("{", "", "}", "").Replace(label)
	if s.versions[label]++; s.versions[label] > 1 {
		name = fmt.Sprintf("%s_%d", name, s.versions[label])
	}
	s.points[label], s.named[name] = z, z
}

func (s *sketch) note(conjecture string, labels ...string) {
	g := conjectures[conjecture]
	g.labels = labels
	s.facts = append(s.facts, g)
}

func (s *sketch) free(x string) {
	z := complex(float64(s.IntN(6)), float64(s.IntN(6))) // a coarse grid makes for special positions
	s.say("point $ $ $", x, fmt.Sprint(real(z)), fmt.Sprint(imag(z)))
	s.put(x, z)
}

func (s *sketch) used() []string {
	used := slices.DeleteFunc(slices.Clone(labels), func(label string) bool { return s.versions[label] == 0 })
	s.Shuffle(len(used), func(i, j int) { used[i], used[j] = used[j], used[i] })
	return used
}

// step adds a construction, whose label may be in use. A point that GCLC picks at random is picked here.
func (s *sketch) step() {
	x, l := labels[s.IntN(len(labels))], s.used()
	a, b, c, d, t := s.points[l[0]], s.points[l[1]], s.points[l[2]], s.points[l[3]], s.Float64()
	foot := meet(a, b-a, c, 1i*(b-a))
	steps := []struct {
		form, fact, about string
		z                 complex128
	}{
		{"midpoint x a b", "midpoint", "xab", (a + b) / 2},
		{"midpoint x a b", "segment", "abax", (a + b) / 2},
		{"intersec x a b c d", "collinear", "xab", meet(a, b-a, c, d-c)},
		{"line l a b parallel m c l online x a b", "sum", "axxbab", a + complex(3*t-1, 0)*(b-a)},
		{"onsegment x a b", "collinear", "abx", a + complex(t, 0)*(b-a)},
		{"oncircle x a b", "lengths", "axab", a + cmplx.Rect(1, 7*t)*(b-a)},
		{"line l a b foot x c l", "perpendicular", "xcab", foot},
		{"line l a b symmetrical x l c", "lengths", "acax", 2*foot - c},
		{"sim x a b", "midpoint", "abx", 2*a - b},
		{"circle k a b sim x k c", "collinear", "acx", a + (c-a)*complex(norm(b-a)/norm(c-a), 0)},
		{"translate x a b c", "parallel", "abcx", c + b - a},
		{"number r 1 expression r {r/2} towards x a b r", "midpoint", "xab", (a + b) / 2},
		{"rotate x a 45 b", "half right", "bax", a + cmplx.Rect(1, math.Pi/4)*(b-a)},
		{"rotate x a -45 b", "half right", "bax", a + cmplx.Rect(1, -math.Pi/4)*(b-a)},
		{"med l a b line m c d intersection x l m", "lengths", "xaxb", meet((a+b)/2, 1i*(b-a), c, d-c)},
		{"line m a b perp l c m line m a d intersec x l m", "perpendicular", "cxab", meet(c, 1i*(b-a), a, d-a)},
		{"bis l a b c line m a c intersec x l m", "angles", "abxxbc", meet(b, cmplx.Sqrt(a-b)*cmplx.Sqrt(c-b), a, c-a)},
		{"drawline a b set_equal x c", "identical", "xc", c},
		{"printat a {5\\%} call half { a b x }", "midpoint", "xab", (a + b) / 2},
		{"if_then_else {1<2} { set_equal x c } { }", "identical", "xc", c},
		{"cmark_lt a turtle x a 0 1", "identical", "xa", a + 1},
	}
	step, letters := steps[s.IntN(len(steps))], map[string]string{"x": x, "a": l[0], "b": l[1], "c": l[2], "d": l[3]}
	if cmplx.IsNaN(step.z) || cmplx.Abs(step.z) > 100 || strings.Contains(step.form, "call") && slices.Contains(l[:2], x) {
		return
	}
	for word := range strings.FieldsSeq(step.form) {
		if letters[word] != "" {
			word = letters[word]
		}
		s.say(word)
	}
	var about []string
	for _, letter := range step.about {
		about = append(about, letters[string(letter)])
	}
	s.note(step.fact, about...)
	s.put(x, step.z)
}

// fails reports whether a condition denies a conjecture that holds in the drawing.
func (s *sketch) fails(e *geometry.Expr) bool {
	var p []complex128
	var gather func(e *geometry.Expr) bool
	gather = func(e *geometry.Expr) bool {
		if e.Is("segment") {
			return gather(e.Args[0]) && gather(e.Args[1])
		}
		z, ok := s.named[e.Name]
		p = append(p, z)
		return ok
	}
	name := "identical"
	if e.Is("not") {
		e = e.Args[0]
		name = strings.Replace(e.Word.Name, "equal-length", "lengths", 1)
	} else if !e.Is("!=") {
		return false
	}
	g, ok := conjectures[name]
	if !ok || slices.ContainsFunc(e.Args, func(arg *geometry.Expr) bool { return !gather(arg) }) {
		return false
	}
	return math.Abs(g.miss(p)) < 1e-9
}

// excused reports whether a printed condition is seen to fail in the drawing.
func (s *sketch) excused(t *testing.T, theorem *dsl.Theorem, result prover.Result) bool {
	return slices.ContainsFunc(slices.Concat(result.Conditions, result.Defined), func(condition prover.Condition) bool {
		with, err := theorem.WithGoal("condition", condition.Statement)
		require.NoError(t, err)
		return s.fails(with.Items[len(with.Items)-1].Expr)
	})
}

func TestAConditionExcusesOnlyADrawingThatBreaksIt(t *testing.T) {
	theorem := dsltest.Sound(t, "t.gcl", triangle+"intersec X A B A C prove { identical X A }", "")[0]
	result := prover.Prove(dsltest.Context(t), theorem, prover.Options{})
	flat := sketch{named: map[string]complex128{"B": 1, "C": 2, "A": 0}}
	proper := sketch{named: map[string]complex128{"B": 1, "C": 2i, "A": 0}}
	assert.True(t, flat.excused(t, theorem, result))
	assert.False(t, proper.excused(t, theorem, result))
}

func TestAGoalThatFailsInTheDrawingIsNotTrue(t *testing.T) {
	const files = 600
	counts := map[string]int{}
	for seed := range uint64(files) {
		s := sketch{Rand: rand.New(rand.NewPCG(seed, 1)), versions: map[string]int{}}
		s.points, s.named = map[string]complex128{}, map[string]complex128{}
		s.say("procedure half {X Y Z} {midpoint Z X Y}")
		for _, label := range labels[:4] {
			s.free(label)
		}
		for len(s.facts) < 1+int(seed%5) {
			s.step()
		}
		g := s.facts[s.IntN(len(s.facts))]
		var p []complex128
		for _, label := range g.labels {
			p = append(p, s.points[label])
		}
		s.say("prove { "+g.form+" }", g.labels...)
		content := strings.Join(s.words, "")
		theorems, faults := dsltest.Read(t, "t.gcl", content, "")
		if faults != nil {
			assert.Regexp(t, `"(if_then_else|turtle)" is not supported`, faults[0].Cause, content)
			continue
		}
		result := prover.Prove(dsltest.Context(t), theorems[0], prover.Options{Conditions: prover.Quick, Budget: 2_000_000})
		holds := math.Abs(g.miss(p)) < 1e-6
		counts[fmt.Sprint(result.Verdict, " ", holds)]++
		if result.Verdict == dsl.True && !holds {
			assert.True(t, s.excused(t, theorems[0], result), "%s\n%s%v", content, theorems[0], result.Conditions)
		}
	}
	assert.Greater(t, counts["true true"], files/4)
	assert.Greater(t, counts["false false"], files/8)
}
