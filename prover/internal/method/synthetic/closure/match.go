package closure

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// Scope says which instances are wanted.
type Scope struct {
	// From leaves out those whose points all come before it.
	From int
	// Quoted adds the theorems that give nothing new, but that people quote.
	Quoted bool
	// Measured adds every rational ratio of squares, where otherwise the powers of two must do. Unit adds the unit of length.
	Measured, Unit bool
}

type matcher struct {
	*Survey
	Scope
	found []rule.Instance
	arena []point
	// triples are the collinear ones, with the middle point second and the shorter part first.
	triples     [][3]point
	proportions map[[2]int64]*rule.Rule
}

// Match returns the instances of the rules that the figure shows.
func (s *Survey) Match(scope Scope) []rule.Instance {
	m := &matcher{Survey: s, Scope: scope, proportions: map[[2]int64]*rule.Rule{{1, 1}: equal, {4, 1}: double, {1, 4}: half}}
	m.lines()
	m.circles()
	m.centres()
	m.perpendiculars()
	m.lengths()
	m.bisectors()
	m.dividedAlike()
	m.transversals()
	m.similarities()
	if scope.Quoted {
		m.parallelograms()
	}
	return m.found
}

var equal, double, half = rule.Proportion(1, 1), rule.Proportion(4, 1), rule.Proportion(1, 4)

func (m *matcher) emit(r *rule.Rule, points ...point) {
	if int(slices.Max(points)) < m.From {
		return
	}
	m.meter.Tick(6)
	if cap(m.arena)-len(m.arena) < len(points) {
		m.arena = make([]point, 0, 1024)
	}
	m.arena = append(m.arena, points...)
	m.found = append(m.found, rule.Instance{Rule: r, Points: m.arena[len(m.arena)-len(points):]})
}

func (m *matcher) lines() {
	for a := range m.n {
		for b := range m.all().After(a).All() {
			for c := range m.Line(a, b).After(b).All() {
				if m.apart(a, c) && m.apart(b, c) {
					m.triple(a, b, c)
				}
			}
		}
	}
}

func (m *matcher) triple(a, b, c point) {
	switch longest := max(m.log(a, b), m.log(b, c), m.log(a, c)); longest {
	case m.log(a, b):
		b, c = c, b
	case m.log(b, c):
		a, b = b, a
	}
	m.emit(rule.Collinear, a, b, c)
	if near(m.log(a, b), m.log(b, c)) {
		m.emit(rule.Midpoint, b, a, c)
		for p := range m.off(a, c).All() {
			m.emit(rule.Median, b, a, c, p)
		}
	}
	m.emit(rule.Between, a, b, c)
	if m.log(a, b) > m.log(b, c)+rule.Same {
		a, c = c, a
	}
	m.triples = append(m.triples, [3]point{a, b, c})
}

func (m *matcher) circles() {
	for _, on := range m.Circles {
		on.Quadruples(func(a, b, c, d point) {
			m.emit(rule.Concyclic, a, b, c, d)
			for _, q := range [][4]point{{a, b, c, d}, {a, c, b, d}, {a, d, b, c}} {
				if m.parallel(q[0], q[1], q[2], q[3]) {
					m.emit(rule.Chords, q[:]...)
				}
				if p := m.Line(q[0], q[1]) & m.Line(q[2], q[3]); p != 0 && m.Quoted {
					m.emit(rule.Power, p.First(), q[0], q[1], q[2], q[3])
				}
			}
		})
	}
}

func (m *matcher) centres() {
	for i, circle := range m.Centred {
		o, on := circle.Centre, circle.On
		m.meter.Tick(len(m.Centred))
		for a := range on.All() {
			for b := range on.After(a).All() {
				m.chord(circle, a, b)
			}
		}
		for _, other := range m.Centred[:i] {
			if common := on & other.On; common.Len() == 2 {
				m.kite(other.Centre, o, common.First(), common.After(common.First()).First())
			}
		}
		if m.Quoted {
			on.Quadruples(func(a, b, c, d point) { m.emit(rule.Circle, o, a, b, c, d) })
		}
	}
}

func (m *matcher) chord(circle Centred, a, b point) {
	o, on := circle.Centre, circle.On
	diameter := m.Line(a, b).Has(o)
	if !diameter {
		m.emit(rule.Isosceles, o, a, b)
	}
	if o < a && near(m.log(o, a), m.log(a, b)) {
		if m.counterclockwise(o, a, b) {
			m.emit(rule.Equilateral, o, a, b)
		} else {
			m.emit(rule.Equilateral, o, b, a)
		}
	}
	for c := range (on & m.off(a, b)).All() {
		if c > b {
			m.emit(rule.Centre, o, a, b, c)
		}
		if !m.Quoted {
			continue
		}
		if diameter {
			m.emit(rule.Thales, o, a, b, c)
		}
		for x := range m.n {
			if m.apart(c, x) && m.perpendicular(o, c, c, x) {
				m.emit(rule.TangentChord, o, c, a, b, x)
			}
		}
	}
}

func (m *matcher) kite(p, q, a, b point) {
	m.emit(rule.Kite, p, q, a, b)
	if m.perpendicular(p, a, q, a) {
		m.emit(rule.Tangents, p, q, a, b)
		m.emit(rule.Tangents, q, p, a, b)
	}
}

func (m *matcher) counterclockwise(a, b, c point) bool {
	return imag((m.Figure[c]-m.Figure[a])*cmplx.Conj(m.Figure[b]-m.Figure[a])) > 0
}

// segmentsBy visits each two segments that have the same key.
func (m *matcher) segmentsBy(key func(a, b point) float64, visit func(a, b, c, d point)) {
	for b := range m.n {
		for a := range b {
			m.sorter.add(key(a, b), int(b)<<6|int(a))
		}
	}
	for run := range m.sorter.runs(m.meter) {
		m.meter.Tick(len(run) * len(run) / 2)
		for j, second := range run {
			for _, first := range run[:j] {
				visit(point(first&63), point(first>>6), point(second&63), point(second>>6))
			}
		}
	}
}

func (m *matcher) perpendiculars() {
	m.segmentsBy(func(a, b point) float64 { return turn(2 * m.dir(a, b)) }, func(a, b, c, d point) {
		switch {
		case m.parallel(a, b, c, d):
		case a == c:
			m.emit(rule.Pythagoras, b, d, a)
		case b == c:
			m.emit(rule.Pythagoras, a, d, b)
		case b == d:
			m.emit(rule.Pythagoras, a, c, b)
		default:
			m.emit(rule.Orthodiagonal, a, b, c, d)
			if m.Quoted && b < c && m.perpendicular(a, c, b, d) {
				m.emit(rule.Orthocentre, a, b, c, d)
			}
		}
	})
}

func (m *matcher) parallelograms() {
	m.segmentsBy(m.log, func(a, b, c, d point) {
		if !m.parallel(a, b, c, d) || m.Line(a, b).Has(c) {
			return
		}
		if !m.parallel(a, d, b, c) {
			c, d = d, c
		}
		if a < min(c, d) && b < d {
			m.emit(rule.Parallelogram, a, b, c, d)
			for centre := range m.n {
				if m.Line(a, c).Has(centre) && m.Line(b, d).Has(centre) {
					m.emit(rule.Diagonals, a, b, c, d, centre)
				}
			}
		}
	})
}

func (m *matcher) lengths() {
	key := func(a, b point) float64 { return turn(m.log(a, b) / math.Ln2) }
	if m.Measured {
		key = func(a, b point) float64 { return 0 * m.log(a, b) }
	}
	m.segmentsBy(key, m.proportion)
	for b := range m.n {
		for a := range b {
			if m.Unit && m.apart(a, b) {
				m.proportion(a, b, a, a)
			}
		}
	}
}

func (m *matcher) proportion(a, b, c, d point) {
	m.meter.Tick(8)
	square := rule.Norm(m.Vector(rule.Segment{A: a, B: b})) / rule.Norm(m.Vector(rule.Segment{A: c, B: d}))
	over, under, ok := fraction(square)
	if !ok {
		return
	}
	key := [2]int64{over, under}
	if m.proportions[key] == nil {
		m.proportions[key] = rule.Proportion(over, under)
	}
	m.emit(m.proportions[key], a, b, c, d)
}

// fraction recognises a ratio of small numbers, by its continued fraction.
func fraction(x float64) (over, under int64, ok bool) {
	const largest = 1e8 // of their product
	p, q, pBefore, qBefore := 1.0, 0.0, 0.0, 1.0
	for rest := x; p*q < largest; {
		whole := math.Floor(rest + rule.Flat)
		p, q, pBefore, qBefore = whole*p+pBefore, whole*q+qBefore, p, q
		if math.Abs(p-x*q) < 1e-11*p {
			return int64(p), int64(q), p*q < largest
		}
		rest = 1 / (rest - whole)
		if !(rest > 0) {
			break
		}
	}
	return 0, 0, false
}
