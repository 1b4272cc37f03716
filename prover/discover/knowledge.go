package discover

import (
	"slices"

	"github.com/geoprove/geoprove/prover/internal/subset"
)

// partition is a union-find structure.
type partition []int

func newPartition(size int) partition {
	p := make(partition, size)
	for i := range p {
		p[i] = i
	}
	return p
}

func (p partition) root(i int) int {
	for p[i] != i {
		p[i], i = p[p[i]], p[p[i]]
	}
	return i
}

// together reports whether the members are in one class.
func (p partition) together(members ...int) bool {
	return !slices.ContainsFunc(members, func(i int) bool { return p.root(i) != p.root(members[0]) })
}

// knowledge is facts with their immediate consequences: parallels through one point are one line, directions and
// lengths are transitive, three points fix a circle, and a circle is the points at one distance from its centre.
type knowledge struct {
	cast
	places, lengths partition
	// directions holds that of element e at e, and the one at right angles to it at e + turned.
	directions partition
	turned     int
	// carried holds the points on each named line.
	carried map[element][]int
	// circles holds sets of concyclic points, and pencils sets of concurrent elements.
	circles, pencils [][]int
	// grown tells that something was added whose consequences are yet to be drawn.
	grown bool
}

func newKnowledge(c cast) *knowledge {
	elements := c.line(len(c.lines))
	return &knowledge{
		cast: c, places: newPartition(len(c.points)), lengths: newPartition(elements),
		directions: newPartition(2 * elements), turned: elements, carried: map[element][]int{},
	}
}

// spokes returns the segments from a point to each other of some points.
func (k *knowledge) spokes(hub int, points []int) (all []element) {
	for _, i := range points {
		if i != hub {
			all = append(all, k.segment(hub, i))
		}
	}
	return all
}

func (k *knowledge) implies(f fact) bool {
	switch f.relation {
	case coincident:
		return k.places.together(f.points...)
	case collinear:
		return k.directions.together(k.spokes(f.points[0], f.points)...)
	case incident:
		return common(k.carried[f.elements[0]], f.points) == len(f.points)
	case concyclic:
		return slices.ContainsFunc(k.circles, func(c []int) bool { return common(c, f.points) == len(f.points) })
	case parallel:
		return k.directions.together(f.elements...)
	case perpendicular:
		return k.directions.together(f.elements[0], f.others[0]+k.turned)
	case equalLength:
		return k.lengths.together(f.elements...)
	default:
		return slices.ContainsFunc(k.pencils, func(pencil []element) bool {
			return !slices.ContainsFunc(f.aliases, func(line []element) bool { return common(pencil, line) == 0 })
		})
	}
}

// join merges two classes of one of the partitions.
func (k *knowledge) join(p partition, i, j int) {
	if !p.together(i, j) {
		p[p.root(j)], k.grown = p.root(i), true
	}
}

// align makes elements parallel.
func (k *knowledge) align(elements ...element) {
	for _, e := range elements {
		k.join(k.directions, elements[0], e)
		k.join(k.directions, elements[0]+k.turned, e+k.turned)
	}
}

func (k *knowledge) equate(segments ...element) {
	for _, e := range segments {
		k.join(k.lengths, segments[0], e)
	}
}

// carry puts points on a named line.
func (k *knowledge) carry(line element, points []int) {
	if common(k.carried[line], points) < len(points) {
		k.carried[line], k.grown = union(k.carried[line], points), true
	}
}

func (k *knowledge) learn(facts ...fact) {
	for _, f := range facts {
		switch f.relation {
		case coincident:
			k.identify(f.points)
		case collinear:
			k.align(k.spokes(f.points[0], f.points)...)
		case incident:
			k.carry(f.elements[0], f.points)
		case concyclic:
			k.encircle(f.points)
		case parallel:
			k.align(f.elements...)
		case perpendicular:
			k.join(k.directions, f.elements[0], f.others[0]+k.turned)
			k.join(k.directions, f.elements[0]+k.turned, f.others[0])
		case equalLength:
			k.equate(f.elements...)
		case concurrent:
			k.pencils = append(k.pencils, f.elements)
		}
	}
	for k.grown {
		k.grown = false
		for hub := range k.points {
			k.closeLines(hub)
			k.closeCircles(hub)
		}
	}
}

func union(a, b []int) []int {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

// identify lets the first of some coincident points inherit what is known of the others.
func (k *knowledge) identify(points []int) {
	for _, twin := range points[1:] {
		k.join(k.places, points[0], twin)
		for i := range k.points {
			if !slices.Contains(points, i) {
				k.align(k.segment(i, points[0]), k.segment(i, twin))
				k.equate(k.segment(i, points[0]), k.segment(i, twin))
			}
		}
		for _, c := range slices.Clone(k.circles) {
			if slices.Contains(c, twin) {
				k.encircle(union(c, points))
			}
		}
	}
}

// encircle adds a circle, merged with those that share three points with it.
func (k *knowledge) encircle(points []int) {
	if len(points) < 4 || k.implies(fact{relation: concyclic, points: points}) {
		return
	}
	for {
		i := slices.IndexFunc(k.circles, func(c []int) bool { return k.distinct(c, points) >= 3 })
		if i < 0 {
			k.circles, k.grown = append(k.circles, points), true
			return
		}
		points = union(points, k.circles[i])
		k.circles = slices.Delete(k.circles, i, i+1)
	}
}

// distinct counts the places at which two sets share a point.
func (k *knowledge) distinct(a, b []int) int {
	var places []int
	for _, i := range a {
		if slices.Contains(b, i) {
			places = append(places, k.places.root(i))
		}
	}
	return len(union(places, nil))
}

// fans groups the points by the class of their segment from a hub.
func (k *knowledge) fans(hub int, p partition) [][]int {
	var others []int
	for i := range k.points {
		if !k.places.together(i, hub) {
			others = append(others, i)
		}
	}
	return classes(others, func(i, j int) bool { return p.root(k.segment(hub, i)) == p.root(k.segment(hub, j)) })
}

// closeLines concludes that parallels through one point are one line.
func (k *knowledge) closeLines(hub int) {
	for _, fan := range k.fans(hub, k.directions) {
		for p := range subset.Of(fan, 2) {
			if !k.places.together(p...) {
				k.align(k.segment(hub, p[0]), k.segment(p[0], p[1]))
			}
		}
		for i := range k.lines {
			l, spoke := k.line(i), k.segment(hub, fan[0])
			if slices.Contains(k.carried[l], hub) && (common(k.carried[l], fan) > 0 || k.directions.together(l, spoke)) {
				k.align(l, spoke)
				k.carry(l, fan)
			}
		}
	}
}

// closeCircles concludes that points at one distance from a centre are concyclic, and conversely.
func (k *knowledge) closeCircles(center int) {
	for _, fan := range k.fans(center, k.lengths) {
		k.encircle(fan)
		for _, c := range k.circles {
			if len(fan) >= 3 && k.distinct(c, fan) >= 3 {
				k.equate(k.spokes(center, c)...)
			}
		}
	}
}
