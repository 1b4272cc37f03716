package discover

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/subset"
)

// straight is a maximal line of a figure.
type straight struct {
	// elements are all that lie on it. The first stands for it.
	elements []element
	points   []int
}

// facts returns what holds in every drawing. Later facts take the earlier ones for granted.
func (o *observation) facts() []fact {
	if len(o.drawings) == 0 {
		return nil
	}
	var segments []element
	for p := range subset.Of(o.present, 2) {
		segments = append(segments, o.segment(p[0], p[1]))
	}
	lines := o.straights(slices.Concat(segments, o.drawn))
	lengths := groups(equalLength, classes(segments, o.related(equalLength)))
	return slices.Concat(o.coincidences, o.alignments(lines), o.circles(), o.directions(lines), lengths, o.concurrences(lines))
}

// groups returns a fact for each class of more than one element.
func groups(r relation, classes [][]element) (all []fact) {
	for _, class := range classes {
		if len(class) > 1 {
			all = append(all, fact{relation: r, elements: class})
		}
	}
	return all
}

// passes reports whether an element passes through a place.
func (o *observation) passes(e element, place int) bool {
	a, b := o.ends(e)
	return o.always(collinear, a, b, place)
}

func (o *observation) straights(elements []element) (all []straight) {
	for _, class := range classes(elements, func(e, f element) bool {
		a, b := o.ends(f)
		return o.passes(e, a) && o.passes(e, b)
	}) {
		points := slices.DeleteFunc(slices.Clone(o.present), func(i int) bool { return !o.passes(class[0], i) })
		all = append(all, straight{class, points})
	}
	return all
}

func (o *observation) alignments(lines []straight) (all []fact) {
	for _, l := range lines {
		if len(l.points) > 2 {
			all = append(all, fact{relation: collinear, points: l.points})
		}
		for _, e := range l.elements {
			if o.isLine(e) && len(l.points) > 0 {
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
		if seen || o.always(collinear, a, b, c) {
			continue
		}
		points := slices.Clone(p)
		for _, x := range o.present {
			if x > c && o.always(concyclic, a, b, c, x) {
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

func (o *observation) directions(lines []straight) []fact {
	elements := make([]element, len(lines))
	for i, l := range lines {
		elements[i] = l.elements[0]
	}
	parallels := classes(elements, o.related(parallel))
	all := groups(parallel, parallels)
	for p := range subset.Of(parallels, 2) {
		if o.related(perpendicular)(p[0][0], p[1][0]) {
			all = append(all, fact{relation: perpendicular, elements: p[0], others: p[1]})
		}
	}
	return all
}

// concurrences finds the lines that meet in a point without a name. To spare testing every three lines, it sorts the
// crossings along each line of the first drawing, and tests only those that lie close together.
func (o *observation) concurrences(lines []straight) (all []fact) {
	const near = 100 * recognize.Tolerance
	type crossing struct {
		// along is the arctangent of the distance along the line, so that far crossings need not be as close.
		along float64
		line  int
		// from and to are two places on the line that crosses.
		from, to int
	}
	met, at := map[[2]int]bool{}, o.drawings[0].at
	for i, l := range lines {
		a, b := o.ends(l.elements[0])
		var crossings []crossing
		for j := i + 1; j < len(lines); j++ {
			c, d := o.ends(lines[j].elements[0])
			if common(l.points, lines[j].points) == 0 && !met[[2]int{i, j}] && !o.always(parallel, a, b, c, d) {
				u, v := at(b)-at(a), at(d)-at(c)
				crossings = append(crossings, crossing{math.Atan(cmplx.Abs(u) * imag((at(c)-at(a))/v) / imag(u/v)), j, c, d})
			}
		}
		slices.SortStableFunc(crossings, func(x, y crossing) int { return cmp.Compare(x.along, y.along) })
		for len(crossings) > 0 {
			first := crossings[0]
			group := []int{i, first.line}
			for crossings = crossings[1:]; len(crossings) > 0 && crossings[0].along-first.along < near; crossings = crossings[1:] {
				if x := crossings[0]; o.always(concurrent, a, b, first.from, first.to, x.from, x.to) {
					group = append(group, x.line)
				}
			}
			if len(group) > 2 {
				all = append(all, pencil(lines, group, met))
			}
		}
	}
	return all
}

// pencil returns the fact that some lines are concurrent, and marks each two of them as met.
func pencil(lines []straight, group []int, met map[[2]int]bool) fact {
	slices.Sort(group)
	f := fact{relation: concurrent}
	for k, i := range group {
		f.elements, f.aliases = append(f.elements, lines[i].elements[0]), append(f.aliases, lines[i].elements)
		for _, j := range group[:k] {
			met[[2]int{j, i}] = true
		}
	}
	return f
}
