package discover

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/prover/internal/subset"
)

// straight is a maximal line of a figure.
type straight struct {
	// elements are all that lie on it. The first stands for it.
	elements []element
	points   []int
}

// facts returns what holds in every figure. Later facts take the earlier ones for granted.
func (o *observation) facts() []fact {
	if len(o.figures) == 0 {
		return nil
	}
	var segments []element
	for p := range subset.Of(o.present, 2) {
		segments = append(segments, o.segment(p[0], p[1]))
	}
	lines := o.straights(segments)
	return slices.Concat(
		o.coincidences, o.alignments(lines), o.circles(), o.directions(lines), o.lengths(segments), o.concurrences(lines))
}

func (o *observation) parallel(e, f element) bool {
	return o.always(func(d *drawing) float64 { return imag(o.angle(d, e, f)) })
}

// passes reports whether an element passes through a point.
func (o *observation) passes(e element, point func(*drawing) complex128) bool {
	return o.always(func(d *drawing) float64 {
		from, way := o.span(d, e)
		return cross(unit(way), point(d)-from) / (1 + cmplx.Abs(point(d)))
	})
}

func (o *observation) straights(segments []element) (all []straight) {
	elements := slices.Clone(segments)
	for _, i := range o.drawn {
		elements = append(elements, o.line(i))
	}
	for _, class := range classes(elements, func(e, f element) bool {
		return o.parallel(e, f) && o.passes(e, func(d *drawing) complex128 { from, _ := o.span(d, f); return from })
	}) {
		l := straight{elements: class}
		for _, i := range o.present {
			if o.passes(class[0], func(d *drawing) complex128 { return d.points[i] }) {
				l.points = append(l.points, i)
			}
		}
		all = append(all, l)
	}
	return all
}

func (o *observation) alignments(lines []straight) (all []fact) {
	for _, l := range lines {
		if len(l.points) > 2 {
			all = append(all, fact{relation: collinear, points: l.points})
		}
		for _, e := range l.elements {
			if _, _, segment := o.ends(e); !segment && len(l.points) > 0 {
				all = append(all, fact{relation: incident, points: l.points, elements: []element{e}})
			}
		}
	}
	return all
}

func (o *observation) circles() (all []fact) {
	for p := range subset.Of(o.present, 3) {
		a, b, c := p[0], p[1], p[2]
		seen := slices.ContainsFunc(all, func(f fact) bool { return common(f.points, p) == 3 })
		if seen || o.parallel(o.segment(a, b), o.segment(a, c)) {
			continue
		}
		points := slices.Clone(p)
		for _, x := range o.present {
			// The chord ab is seen under one angle from c and from x.
			if x > c && o.always(func(d *drawing) float64 {
				return cross(o.angle(d, o.segment(c, a), o.segment(c, b)), o.angle(d, o.segment(x, a), o.segment(x, b)))
			}) {
				points = append(points, x)
			}
		}
		if len(points) > 3 {
			all = append(all, fact{relation: concyclic, points: points})
		}
	}
	return all
}

// common counts the members that two sets share.
func common(a, b []int) (count int) {
	for _, x := range b {
		if slices.Contains(a, x) {
			count++
		}
	}
	return count
}

func (o *observation) directions(lines []straight) (all []fact) {
	elements := make([]element, len(lines))
	for i, l := range lines {
		elements[i] = l.elements[0]
	}
	pencils := classes(elements, o.parallel)
	for _, pencil := range pencils {
		if len(pencil) > 1 {
			all = append(all, fact{relation: parallel, elements: pencil})
		}
	}
	for p := range subset.Of(pencils, 2) {
		if o.always(func(d *drawing) float64 { return real(o.angle(d, p[0][0], p[1][0])) }) {
			all = append(all, fact{relation: perpendicular, elements: p[0], others: p[1]})
		}
	}
	return all
}

func (o *observation) lengths(segments []element) (all []fact) {
	for _, class := range classes(segments, func(e, f element) bool {
		return o.always(func(d *drawing) float64 {
			_, u := o.span(d, e)
			_, v := o.span(d, f)
			return cmplx.Abs(u) - cmplx.Abs(v)
		})
	}) {
		if len(class) > 1 {
			all = append(all, fact{relation: equalLength, elements: class})
		}
	}
	return all
}

// crossing returns how far along e it meets f, and the point there.
func (o *observation) crossing(d *drawing, e, f element) (float64, complex128) {
	p, u := o.span(d, e)
	q, v := o.span(d, f)
	along := cross(q-p, v) / cross(unit(u), v)
	return along, p + complex(along, 0)*unit(u)
}

// concurrences finds the lines that meet in a point without a name, by sorting the crossings along each line.
func (o *observation) concurrences(lines []straight) (all []fact) {
	type crossing struct {
		along float64
		line  int
	}
	met := map[[2]int]bool{}
	for i, l := range lines {
		e := l.elements[0]
		var crossings []crossing
		for j := i + 1; j < len(lines); j++ {
			if f := lines[j].elements[0]; common(l.points, lines[j].points) == 0 && !met[[2]int{i, j}] && !o.parallel(e, f) {
				along, _ := o.crossing(&o.figures[0], e, f)
				crossings = append(crossings, crossing{math.Atan(along), j})
			}
		}
		slices.SortStableFunc(crossings, func(a, b crossing) int { return cmp.Compare(a.along, b.along) })
		for len(crossings) > 0 {
			first := crossings[0]
			point := func(d *drawing) complex128 { _, x := o.crossing(d, e, lines[first.line].elements[0]); return x }
			group := []int{i, first.line}
			for crossings = crossings[1:]; len(crossings) > 0 && crossings[0].along-first.along < 100*tolerance; {
				if o.passes(lines[crossings[0].line].elements[0], point) {
					group = append(group, crossings[0].line)
				}
				crossings = crossings[1:]
			}
			if slices.Sort(group); len(group) > 2 {
				all = append(all, pencil(lines, group, met))
			}
		}
	}
	return all
}

// pencil returns the fact that some lines are concurrent, and marks each two of them as met.
func pencil(lines []straight, group []int, met map[[2]int]bool) fact {
	f := fact{relation: concurrent}
	for k, i := range group {
		f.elements, f.aliases = append(f.elements, lines[i].elements[0]), append(f.aliases, lines[i].elements)
		for _, j := range group[:k] {
			met[[2]int{j, i}] = true
		}
	}
	return f
}
