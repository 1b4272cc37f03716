package geogebra_test

import (
	"flag"
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/dsltest"
	"github.com/geoprove/geoprove/prover"
)

var constructions = flag.Int("constructions", 40, "how many random constructions to try")

// model draws a construction as GeoGebra does, and shares no code with the reader. Free points lie on a small grid, so that
// many are in special positions, as if they had been dragged there.
type model struct {
	*rand.Rand
	steps   []string
	points  []spot
	paths   []path
	numbers []amount
}

type spot struct {
	label string
	at    complex128
}

// path is a line, ray or segment from p to q; or a circle about p, of which an arc runs counterclockwise from q through an extent.
type path struct {
	label, kind string
	p, q        complex128
	extent      float64
}

// amount is a number. A careless reader may take it for a number that is loose, and an angle modulo 180° or for its negative.
type amount struct {
	text         string
	value, loose float64
	angle        bool
}

const exact = 1e-9

func near(x, y float64) bool { return math.Abs(x-y) < exact }

func sweep(from, to complex128) float64 {
	if turn := cmplx.Phase(to / from); turn < -exact {
		return turn + 2*math.Pi
	}
	return math.Abs(cmplx.Phase(to / from))
}

func (c path) round() bool { return c.kind == "circle" || c.kind == "arc" }

func (c path) radius() float64 { return cmplx.Abs(c.q - c.p) }

// closest returns the nearest point of a straight path, or of the whole of any.
func (c path) closest(x complex128, whole bool) complex128 {
	if c.round() {
		return c.p + (x-c.p)*complex(c.radius()/cmplx.Abs(x-c.p), 0)
	}
	t := real((x - c.p) / (c.q - c.p))
	if !whole && c.kind != "line" {
		t = max(t, 0)
	}
	if !whole && c.kind == "segment" {
		t = min(t, 1)
	}
	return c.p + complex(t, 0)*(c.q-c.p)
}

func (c path) has(x complex128, whole bool) bool {
	return near(cmplx.Abs(c.closest(x, whole)-x), 0) && (whole || c.kind != "arc" || sweep(c.q-c.p, x-c.p) < c.extent+exact)
}

// common returns the intersections of two whole paths.
func common(c, d path) []complex128 {
	if !c.round() {
		c, d = d, c
	}
	switch {
	case !c.round():
		return []complex128{c.p + (c.q-c.p)*complex(imag((d.p-c.p)/(d.q-d.p))/imag((c.q-c.p)/(d.q-d.p)), 0)}
	case d.round():
		gap := cmplx.Abs(d.p - c.p)
		foot := c.p + (d.p-c.p)*complex((gap*gap+c.radius()*c.radius()-d.radius()*d.radius())/(2*gap*gap), 0)
		d = path{kind: "line", p: foot, q: foot + 1i*(d.p-c.p)}
	}
	foot := d.closest(c.p, true)
	square := c.radius()*c.radius() - math.Pow(cmplx.Abs(foot-c.p), 2)
	if near(square, 0) {
		square = 0
	}
	half := (d.q - d.p) * complex(math.Sqrt(square)/d.radius(), 0)
	return []complex128{foot - half, foot + half}
}

func pick[T any](m *model, from ...T) T { return from[m.IntN(len(from))] }

func (m *model) label(letter string) string { return fmt.Sprintf("%s_{%d}", letter, len(m.steps)) }

func (m *model) point(at complex128, format string, args ...any) {
	if cmplx.Abs(at) < 100 {
		p := spot{m.label("P"), at}
		m.points = append(m.points, p)
		m.steps = append(m.steps, fmt.Sprintf("%s:point %v %v", p.label, real(at), imag(at))+fmt.Sprintf(format, args...))
	}
}

// saved returns an output for a path, and keeps the path.
func (m *model) saved(letter string, c path) string {
	c.label = m.label(letter)
	m.paths = append(m.paths, c)
	if c.round() {
		return fmt.Sprintf("%s:conic %v %v %v", c.label, real(c.p), imag(c.p), c.radius())
	}
	normal := 1i * (c.q - c.p)
	return fmt.Sprintf("%s:%s %v %v %v", c.label, c.kind, real(normal), imag(normal), -real(normal*cmplx.Conj(c.p)))
}

func (m *model) path(c path, format string, args ...any) {
	if c.radius() > 0.01 {
		m.steps = append(m.steps, m.saved("c", c)+" = "+fmt.Sprintf(format, args...))
	}
}

func (m *model) angle(raw float64, format string, args ...any) {
	style := m.IntN(3)
	lesser := min(raw, 2*math.Pi-raw)
	value := []float64{raw, lesser, 2*math.Pi - lesser}[style]
	m.numbers = append(m.numbers, amount{m.label("α"), value, value, true})
	m.steps = append(m.steps, fmt.Sprintf(`%s:angle %v|<angleStyle val="%d"/>`, m.label("α"), raw, style)+fmt.Sprintf(format, args...))
}

// three returns points that lie apart, if it finds such.
func (m *model) three() (a, b, c spot, ok bool) {
	a, b, c = pick(m, m.points...), pick(m, m.points...), pick(m, m.points...)
	return a, b, c, min(cmplx.Abs(a.at-b.at), cmplx.Abs(b.at-c.at), cmplx.Abs(c.at-a.at)) > 0.01
}

func (m *model) stepByPoints() {
	a, b, c, ok := m.three()
	if !ok {
		return
	}
	switch m.IntN(10) {
	case 0:
		m.point((a.at+b.at)/2, " = Midpoint(%s; %s)", a.label, b.label)
	case 1:
		m.point(2*b.at-a.at, " = Mirror(%s; %s)", a.label, b.label)
	case 2:
		degrees := pick(m, 60.0, 90, -90, 210, 270)
		m.point(b.at+(a.at-b.at)*cmplx.Rect(1, degrees*math.Pi/180), " = Rotate(%s; %v°; %s)", a.label, degrees, b.label)
	case 3, 4:
		name := pick(m, "Line", "Ray", "Segment")
		m.path(path{kind: strings.ToLower(name), p: a.at, q: b.at}, "%s(%s; %s)", name, a.label, b.label)
	case 5:
		m.path(path{kind: "circle", p: a.at, q: b.at}, "Circle(%s; %s)", a.label, b.label)
	case 6:
		if extent := sweep(b.at-a.at, c.at-a.at); m.IntN(2) == 0 && extent > 0.01 {
			m.path(path{kind: "arc", p: a.at, q: b.at, extent: extent}, "CircleArc(%s; %s; %s)", a.label, b.label, c.label)
		} else {
			m.path(path{kind: "arc", p: (a.at + b.at) / 2, q: b.at, extent: math.Pi}, "Semicircle(%s; %s)", a.label, b.label)
		}
	case 7:
		middle := (a.at + b.at) / 2
		m.path(path{kind: "line", p: middle, q: middle + 1i*(b.at-a.at)}, "LineBisector(%s; %s)", a.label, b.label)
	case 8:
		m.angle(sweep(a.at-b.at, c.at-b.at), " = Angle(%s; %s; %s)", a.label, b.label, c.label)
	case 9:
		if turns := slices.DeleteFunc(slices.Clone(m.numbers), func(x amount) bool { return !x.angle }); len(turns) > 0 {
			turn, parts := pick(m, turns...), pick(m, 1.0, 2)
			m.point(b.at+(a.at-b.at)*cmplx.Rect(1, turn.value/parts), " = Rotate(%s; %s / %v; %s)", a.label, turn.text, parts, b.label)
		}
	}
}

func (m *model) stepByPaths() {
	a, c, d := pick(m, m.points...), pick(m, m.paths...), pick(m, m.paths...)
	switch choice := m.IntN(8); {
	case choice < 3 && c != d && (c.round() || d.round() || math.Abs(imag((c.q-c.p)/(d.q-d.p))) > 0.01):
		roots := common(c, d)
		if i := m.IntN(len(roots)); c.has(roots[i], false) && d.has(roots[i], false) {
			m.point(roots[i], " = Intersect(%s; %s; %d)", c.label, d.label, i+1)
		}
	case choice == 3 && c.round():
		m.point(c.p+(c.q-c.p)*cmplx.Rect(1, pick(m, 0.25, 0.5, 0.37)*max(c.extent, 0.1)), " = Point(%s)", c.label)
	case choice == 3:
		m.point(c.p+(c.q-c.p)*pick[complex128](m, 0, 0.5, 0.3), " = Point(%s)", c.label)
	case choice == 4 && c.kind != "arc":
		m.point(c.closest(a.at, false), " = ClosestPoint(%s; %s)", c.label, a.label)
	case choice == 5 && !c.round():
		m.path(path{kind: "line", p: a.at, q: a.at + 1i*(c.q-c.p)}, "OrthogonalLine(%s; %s)", a.label, c.label)
	case choice == 6 && !c.round() && !d.round():
		m.angle(sweep(c.q-c.p, d.q-d.p), " = Angle(%s; %s)", c.label, d.label)
	case choice == 7 && c.kind == "segment":
		m.point(c.p+(c.q-c.p)/4, " = Point(%s; 0.25)", c.label)
	case choice >= 5 && c.kind == "circle" && !d.round():
		m.tangents(c, d.label, common(c, path{kind: "line", p: c.p, q: c.p + 1i*(d.q-d.p)}))
	case choice >= 5 && c.kind == "circle" && cmplx.Abs(a.at-c.p) > c.radius()+0.01:
		m.tangents(c, a.label, common(c, path{kind: "circle", p: (a.at + c.p) / 2, q: c.p}))
	}
}

func (m *model) tangents(c path, from string, touches []complex128) {
	tangent := func(at complex128) path { return path{kind: "line", p: at, q: at + 1i*(at-c.p)} }
	m.steps = append(m.steps, fmt.Sprintf("%s, %s = Tangent(%s; %s)",
		m.saved("t", tangent(touches[0])), m.saved("u", tangent(touches[1])), from, c.label))
}

func newModel(seed uint64) *model {
	m := &model{Rand: rand.New(rand.NewPCG(seed, 0))}
	for _, i := range m.Perm(9)[:3] {
		m.point(complex(float64(i%3), float64(i/3)), "")
	}
	if m.IntN(4) == 0 {
		m.angle(pick(m, 0.7, 4, math.Pi/2), "")
	}
	for len(m.steps) < 9 {
		if len(m.paths) > 0 && m.IntN(2) == 0 {
			m.stepByPaths()
		} else {
			m.stepByPoints()
		}
	}
	return m
}

// goal is a statement, and whether it holds in the drawing.
type goal struct {
	text  string
	holds bool
	// closed tells that it has an angle with arms that coincide, which the text of a counterclockwise angle may exclude.
	closed bool
}

// goals returns statements that hold in the drawing, and statements that fail there but would hold in a careless reading.
func (m *model) goals() (all []goal) {
	closed := false
	add := func(holds, loosely bool, format string, args ...any) {
		if holds || loosely {
			all = append(all, goal{fmt.Sprintf(format, args...), holds, closed})
		}
	}
	numbers := slices.Clone(m.numbers)
	for i, p := range m.points {
		for _, q := range m.points[:i] {
			add(near(cmplx.Abs(p.at-q.at), 0), false, "%s ≟ %s", p.label, q.label)
			gap := cmplx.Abs(p.at - q.at)
			numbers = append(numbers, amount{fmt.Sprintf("Distance[%s, %s]", p.label, q.label), gap, gap, false})
		}
		for _, c := range m.paths {
			add(c.has(p.at, false), c.has(p.at, true) || c.has(2*c.p-p.at, true), "%s ∈ %s", p.label, c.label)
			if x, y := cmplx.Abs(c.closest(p.at, false)-p.at), cmplx.Abs(c.closest(p.at, true)-p.at); !c.round() && !near(x, y) {
				numbers = append(numbers, amount{fmt.Sprintf("Distance[%s, %s]", p.label, c.label), x, y, false})
			}
		}
		if a, b, c, ok := m.three(); ok {
			size := sweep(a.at-b.at, c.at-b.at)
			numbers = append(numbers, amount{fmt.Sprintf("Angle[%s, %s, %s]", a.label, b.label, c.label), size, size, true})
		}
	}
	for _, degrees := range []float64{0, 30, 60, 90, 180, 270} {
		numbers = append(numbers, amount{fmt.Sprint(degrees, "°"), degrees * math.Pi / 180, degrees * math.Pi / 180, true})
	}
	modulo := func(x, y float64) bool { return near(math.Sin(x-y), 0) || near(math.Sin(x+y), 0) }
	for i, x := range numbers[:len(numbers)-6] {
		for _, y := range numbers[i+1:] {
			closed = x.angle && near(math.Sin(x.value/2)*math.Sin(y.value/2), 0)
			if x.angle == y.angle {
				add(near(x.value, y.value), near(x.loose, y.loose) || x.angle && modulo(x.value, y.value), "%s ≟ %s", x.text, y.text)
				add(x.value < y.value-exact && m.IntN(20) == 0, near(x.value, y.value) && m.IntN(4) == 0, "%s < %s", x.text, y.text)
			}
			if x.angle && y.angle {
				add(near(x.value/2, y.value), modulo(x.value, 2*y.value), "%s / 2 ≟ %s", x.text, y.text)
				add(near(x.value+y.value, math.Pi), modulo(x.value, y.value), "%s + %s ≟ pi", x.text, y.text)
			}
		}
	}
	return all
}

func TestVerdictsAgreeWithRandomDrawings(t *testing.T) {
	type outcome struct {
		holds   bool
		verdict dsl.Verdict
	}
	seen := map[outcome]int{}
	for seed := range uint64(*constructions) {
		m := newModel(seed)
		all := m.goals()
		m.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
		for _, want := range []bool{true, false, false} {
			i := slices.IndexFunc(all, func(g goal) bool { return g.holds == want })
			if i < 0 {
				continue
			}
			steps := append(slices.Clone(m.steps), "answer:boolean = Prove("+all[i].text+")")
			closed := all[i].closed
			all = slices.Delete(all, i, i+1)
			theorem := read(t, document(steps...))
			r := prover.Prove(dsltest.Context(t), theorem, prover.Options{Conditions: prover.Quick, Budget: 20_000_000})
			notes, story := strings.Join(r.Notes, "\n"), fmt.Sprintf("seed %d\n%s\n%s", seed, strings.Join(steps, "\n"), theorem)
			seen[outcome{want, r.Verdict}]++
			assert.False(t, r.Verdict == dsl.Invalid || r.Verdict == dsl.Vacuous && !closed, "%s%s", story, r.Reason)
			assert.NotContains(t, notes, "where its definition puts it", story)
			switch {
			case r.Verdict == dsl.True && !want:
				assert.Contains(t, notes, "which fails the condition", story)
			case r.Verdict == dsl.False && want && !closed:
				assert.Contains(t, notes, "holds in the saved drawing", story)
			case !want:
				assert.NotContains(t, notes, "holds in the saved drawing", story)
			}
		}
	}
	t.Log(seen)
	for _, o := range []outcome{{true, dsl.True}, {true, dsl.False}, {false, dsl.False}, {false, dsl.PartlyTrue}} {
		assert.NotZero(t, seen[o], o)
	}
}
