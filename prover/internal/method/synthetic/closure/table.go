package closure

import (
	"slices"

	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// prime is the modulus of the tables. A chance hit costs only time, as the traceback is exact.
const prime = 1<<31 - 1

// table keeps rows fully reduced modulo the prime. The free unknowns have random values, so a row is in the span just if it
// vanishes at the values. Constants are left out: each row that is asked about holds in the figure.
type table struct {
	values []int64
	// forms has each bound unknown in terms of free ones. A form is never written to, so copies of a table share them.
	forms [][]entry
	bound []bool
	// mentions has for each free unknown a superset of the forms that have it.
	mentions [][]int16
	dense    []int64
	touched  []int16
	arena    []entry
}

type entry struct {
	unknown int16
	value   int32
}

// grown returns a copy with so many unknowns.
func (t *table) grown(unknowns int) *table {
	u := &table{
		values: make([]int64, unknowns), forms: make([][]entry, unknowns), bound: make([]bool, unknowns),
		mentions: make([][]int16, unknowns), dense: make([]int64, unknowns),
	}
	copy(u.forms, t.forms)
	copy(u.bound, t.bound)
	for i, list := range t.mentions {
		u.mentions[i] = slices.Clip(list)
	}
	for i := copy(u.values, t.values); i < unknowns; i++ {
		x := uint64(i+1) * 0x9e3779b97f4a7c15
		x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
		x = (x ^ x>>27) * 0x94d049bb133111eb
		u.values[i] = int64((x ^ x>>31) % prime)
	}
	return u
}

// indices caches [rule.Segment.Index].
var indices = func() (all [rule.MaxPoints][rule.MaxPoints]int16) {
	for a := range rule.Point(rule.MaxPoints) {
		for b := range rule.Point(rule.MaxPoints) {
			all[a][b] = int16(rule.Segment{A: a, B: b}.Index())
		}
	}
	return all
}()

func index(a, b rule.Point) int16 { return indices[a%rule.MaxPoints][b%rule.MaxPoints] }

// residue is zero if the terms are in the span.
func (t *table) residue(terms []rule.Term, points []rule.Point) (sum int64) {
	for _, term := range terms {
		sum += term.Times * t.values[index(points[term.A], points[term.B])]
	}
	return sum % prime
}

func (t *table) accumulate(times int64, unknown int16) {
	if t.dense[unknown] == 0 {
		t.touched = append(t.touched, unknown)
	}
	t.dense[unknown] = (t.dense[unknown] + times) % prime
}

// collect returns what was accumulated, and starts anew.
func (t *table) collect() []entry {
	if cap(t.arena)-len(t.arena) < len(t.touched) {
		t.arena = make([]entry, 0, max(len(t.touched), 128, min(2*cap(t.arena), 2048)))
	}
	start := len(t.arena)
	for _, u := range t.touched {
		if t.dense[u] != 0 {
			t.arena, t.dense[u] = append(t.arena, entry{u, int32(t.dense[u])}), 0
		}
	}
	t.touched = t.touched[:0]
	return t.arena[start:len(t.arena):len(t.arena)]
}

// add makes the terms vanish.
func (t *table) add(m *work.Meter, terms []rule.Term, points []rule.Point) {
	residue := t.residue(terms, points)
	if residue == 0 {
		return
	}
	for _, term := range terms {
		u := index(points[term.A], points[term.B])
		if !t.bound[u] {
			t.accumulate(term.Times, u)
		}
		for _, e := range t.forms[u] {
			t.accumulate(term.Times*int64(e.value), e.unknown)
		}
	}
	row := t.collect()
	pivot := slices.MinFunc(row, func(a, b entry) int { return len(t.mentions[a.unknown]) - len(t.mentions[b.unknown]) })
	scale := -inverse(int64(pivot.value))
	t.forms[pivot.unknown], t.bound[pivot.unknown] = []entry{{pivot.unknown, 1}}, true
	for _, u := range append(t.mentions[pivot.unknown], pivot.unknown) {
		i := slices.IndexFunc(t.forms[u], func(e entry) bool { return e.unknown == pivot.unknown })
		if i < 0 {
			continue
		}
		m.Tick(4 + len(row) + len(t.forms[u]))
		times := int64(t.forms[u][i].value) * scale % prime
		for _, e := range t.forms[u] {
			t.accumulate(int64(e.value), e.unknown)
		}
		for _, e := range row {
			if t.dense[e.unknown] == 0 {
				t.mentions[e.unknown] = append(t.mentions[e.unknown], u)
			}
			t.accumulate(times*int64(e.value), e.unknown)
		}
		t.forms[u], t.values[u] = t.collect(), (t.values[u]+times*residue)%prime
	}
	t.mentions[pivot.unknown] = nil
}

func inverse(x int64) int64 {
	a, b, u, v := x, int64(prime), int64(1), int64(0)
	for b != 0 {
		q := a / b
		a, b, u, v = b, a-q*b, v, u-q*v
	}
	return u * a // a is 1 or -1
}
