package closure

import (
	"math"

	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

func (m *matcher) bisects(a, b, c, d point) bool {
	return straight(2*m.dir(a, d) - m.dir(a, b) - m.dir(a, c))
}

// bisectors looks, for each angle BAC, at the points D on its two bisectors.
func (m *matcher) bisectors() {
	// Directions are parts of a word, which wraps as they do. Their leading bits find the few points worth a closer look.
	const cellShift, slack = 22, 16
	var cells [1 << (32 - cellShift)]rule.Points
	var single [rule.MaxPoints]uint32
	for a := range m.n {
		m.meter.Tick(int(m.n) * int(m.n) / 2)
		for d := range m.n {
			if m.apart(a, d) {
				single[d] = uint32(m.dir(a, d) * (1 << 32))
				cells[(2*single[d]-slack)>>cellShift] |= 1 << d
				cells[(2*single[d]+slack)>>cellShift] |= 1 << d
			}
		}
		for b := range m.n {
			for c := range m.off(a, b).After(b).All() {
				if candidates := cells[(single[b]+single[c])>>cellShift]; candidates != 0 {
					m.bisected(a, b, c, candidates)
				}
			}
		}
		for _, x := range single[:m.n] {
			cells[(2*x-slack)>>cellShift], cells[(2*x+slack)>>cellShift] = 0, 0
		}
	}
}

func (m *matcher) bisected(a, b, c point, candidates rule.Points) {
	for d := range candidates.All() {
		if !m.bisects(a, b, c, d) {
			continue
		}
		m.bisector(a, b, c, d)
		for e := range candidates.After(d).All() {
			if m.Quoted && m.perpendicular(a, d, a, e) {
				m.emit(rule.TwoBisectors, a, b, c, d, e)
			}
		}
	}
}

func (m *matcher) bisector(a, b, c, d point) {
	switch {
	case m.Line(b, c).Has(d):
		m.emit(rule.Bisector, a, b, c, d)
	case near(m.log(d, b), m.log(d, c)) && !near(m.log(a, b), m.log(a, c)):
		m.emit(rule.ArcMidpoint, a, b, c, d)
	case a < b && m.bisects(b, a, c, d):
		m.emit(rule.Incentre, a, b, c, d)
	}
}

// dividedAlike matches the collinear triples that have one ratio.
func (m *matcher) dividedAlike() {
	for i, t := range m.triples {
		m.sorter.add(m.log(t[0], t[1])-m.log(t[1], t[2]), i)
	}
	for run := range m.sorter.runs(m.meter) {
		m.meter.Tick(2 * len(run) * len(run))
		for j, second := range run {
			for _, first := range run[:j] {
				t, u := m.triples[first], m.triples[second]
				halved := near(m.log(t[0], t[1]), m.log(t[1], t[2]))
				if m.twoTriples(t, u, halved); halved {
					m.twoTriples(t, [3]point{u[2], u[1], u[0]}, true)
				} else {
					m.emit(rule.Division, t[0], t[1], t[2], u[0], u[1], u[2])
				}
			}
		}
	}
}

func (m *matcher) twoTriples(t, u [3]point, halved bool) {
	if m.Line(t[0], t[1]) == m.Line(u[0], u[1]) {
		return
	}
	for i := range t {
		if j, k := (i+1)%3, (i+2)%3; t[i] == u[i] {
			if halved && i != 1 && m.Quoted {
				m.emit(rule.Midline, t[i], t[2-i], u[2-i], t[1], u[1])
			}
			m.emit(rule.Intercept, t[i], t[j], t[k], u[j], u[k])
			return
		}
	}
	if m.parallel(t[0], u[0], t[1], u[1]) {
		m.emit(rule.Parallels, t[0], t[1], t[2], u[0], u[1], u[2])
	}
}

// transversals matches the triangles that have a further point on each side.
func (m *matcher) transversals() {
	further := func(a, b point) rule.Points { return m.Line(a, b) &^ (1<<a | 1<<b) }
	for a := range m.n {
		for b := range m.all().After(a).All() {
			if further(a, b) == 0 {
				continue
			}
			for c := range m.off(a, b).After(b).All() {
				for d := range further(b, c).All() {
					for e := range further(c, a).All() {
						m.transversal(a, b, c, d, e, further(a, b))
					}
				}
			}
		}
	}
}

func (m *matcher) transversal(a, b, c, d, e point, third rule.Points) {
	m.meter.Tick(2)
	if f := third & m.Line(d, e); f != 0 {
		m.emit(rule.Menelaus, a, b, c, d, e, f.First())
	}
	if p := m.Line(a, d) & m.Line(b, e); p != 0 && m.Quoted {
		if f := third & m.Line(c, p.First()); f != 0 {
			m.emit(rule.Ceva, a, b, c, d, e, f.First(), p.First())
		}
	}
}

// similarities sorts the triangles by their shape.
func (m *matcher) similarities() {
	for a := range m.n {
		for b := range m.all().After(a).All() {
			for c := range m.off(a, b).After(b).All() {
				t := m.bySides([3]point{a, b, c})
				longest := m.log(t[0], t[1])
				m.sorter.add(longest-m.log(t[1], t[2])+math.Phi*(longest-m.log(t[0], t[2])), int(t[0])<<12|int(t[1])<<6|int(t[2]))
			}
		}
	}
	unpack := func(item int) [3]point { return [3]point{point(item >> 12), point(item >> 6 & 63), point(item & 63)} }
	for run := range m.sorter.runs(m.meter) {
		m.meter.Tick(2 * len(run) * len(run))
		for j, second := range run {
			for _, first := range run[:j] {
				t, u := unpack(first), unpack(second)
				for _, order := range [...][3]int{{0, 1, 2}, {1, 0, 2}, {0, 2, 1}} {
					m.similar(t, [3]point{u[order[0]], u[order[1]], u[order[2]]})
				}
			}
		}
	}
}

// bySides orders the vertices by the sides that they face, the shortest first.
func (m *matcher) bySides(t [3]point) [3]point {
	if m.log(t[1], t[2]) > m.log(t[0], t[2]) {
		t[0], t[1] = t[1], t[0]
	}
	if m.log(t[0], t[2]) > m.log(t[0], t[1]) {
		t[1], t[2] = t[2], t[1]
	}
	if m.log(t[1], t[2]) > m.log(t[0], t[2]) {
		t[0], t[1] = t[1], t[0]
	}
	return t
}

func (m *matcher) similar(t, u [3]point) {
	scale := m.log(t[0], t[1]) - m.log(u[0], u[1])
	if !near(scale, m.log(t[1], t[2])-m.log(u[1], u[2])) || !near(scale, m.log(t[0], t[2])-m.log(u[0], u[2])) {
		return
	}
	similar, congruent, right := rule.Mirrored, rule.Reflected, rule.RightMirrored
	if m.counterclockwise(t[0], t[1], t[2]) == m.counterclockwise(u[0], u[1], u[2]) {
		similar, congruent, right = rule.Similar, rule.Congruent, rule.RightSimilar
	}
	if m.Quoted && near(scale, 0) {
		m.emit(congruent, t[0], t[1], t[2], u[0], u[1], u[2])
	}
	m.emit(similar, t[0], t[1], t[2], u[0], u[1], u[2])
	if m.perpendicular(t[0], t[2], t[1], t[2]) {
		m.emit(right, t[0], t[2], t[1], u[0], u[2], u[1])
	}
}
