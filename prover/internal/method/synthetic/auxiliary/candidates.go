package auxiliary

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/closure"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// Limits on the place of a new point, as parts of the size of the first figure.
const (
	nearest  = 1e-3
	farthest = 20
)

// drawn is a line or a circle of a figure, with all its points.
type drawn struct {
	on rule.Points
	// A line passes through at, along a unit vector. A circle has its centre there, and a positive radius.
	at, along complex128
	radius    float64
	// centre is the point at the centre, or -1.
	centre int
}

// spot is a way to construct a point: from two curves, from a point and a line, or from two points.
type spot struct {
	at   complex128
	kind kind
	i, j int16
}

// The families of candidates.
const (
	ofLines = iota
	ofCircles
	ofMidpoints
	ofHalfTurns
	ofFeet
	ofMirrors
	families
)

// candidates are those of one figure.
type candidates struct {
	meter  *work.Meter
	figure rule.Figure
	size   float64
	curves []drawn
	lines  int // the first curves
	spots  []spot
	// places has for each family the coincidences, each with its spots of that family.
	places [families][][]spot
	keys   []uint64
}

// find lists the candidates of a figure, in the memory of the last list.
func (c *candidates) find(s *closure.Survey) {
	c.figure, c.curves, c.spots, c.places = s.Figure, c.curves[:0], c.spots[:0], [families][][]spot{}
	c.findCurves(s)
	f := c.figure
	for a := range f {
		for b := range f {
			if a < b {
				c.add((f[a]+f[b])*0.5, midpoint, a, b)
			}
			if a != b {
				c.add(2*f[b]-f[a], halfTurn, a, b)
			}
		}
	}
	for j := range c.curves {
		k := &c.curves[j]
		for i := range j {
			c.meet(i, j)
		}
		for a := 0; j < c.lines && a < len(f); a++ {
			if x := k.at + k.along*complex(real((f[a]-k.at)*cmplx.Conj(k.along)), 0); !k.on.Has(point(a)) {
				if c.add(x, foot, a, j); k.on.Len() > 2 {
					c.add(2*x-f[a], mirrored, a, j)
				}
			}
		}
	}
	c.group()
}

func (c *candidates) findCurves(s *closure.Survey) {
	f := c.figure
	for b := range point(len(f)) {
		for a := range b {
			if on := s.Line(a, b); on.First() == a && on.After(a).First() == b {
				c.curves = append(c.curves, drawn{on: on, at: f[a], along: (f[b] - f[a]) * complex(1/f.Length(seg(a, b)), 0)})
			}
		}
	}
	c.lines = len(c.curves)
	for _, k := range s.Centred {
		c.curves = append(c.curves, drawn{on: k.On, at: f[k.Centre], radius: f.Length(seg(k.Centre, k.On.First())), centre: int(k.Centre)})
	}
	circles := s.Circles
	if len(f) > 2 && !s.Line(0, 1).Has(2) && !slices.ContainsFunc(circles, func(on rule.Points) bool { return on&7 == 7 }) {
		circles = append(slices.Clip(circles), 7)
	}
	for _, on := range circles {
		if !slices.ContainsFunc(s.Centred, func(k closure.Centred) bool { return k.On == on }) {
			centre := place(circumcentre, f, [3]point(slices.Collect(on.All())))
			c.curves = append(c.curves, drawn{on: on, at: centre, radius: cmplx.Abs(f[on.First()] - centre), centre: -1})
		}
	}
}

func (c *candidates) add(at complex128, k kind, i, j int) {
	if rule.Norm(at-c.figure[0]) < farthest*farthest*c.size*c.size {
		c.spots = append(c.spots, spot{at, k, int16(i), int16(j)})
	}
}

// meet adds the points where two curves cross, but for those of the figure.
func (c *candidates) meet(i, j int) {
	k, l := &c.curves[i], &c.curves[j]
	shared := k.on & l.on
	if j < c.lines {
		if sine := imag(l.along * cmplx.Conj(k.along)); shared == 0 && math.Abs(sine) > nearest {
			c.add(k.at+k.along*complex(imag(l.along*cmplx.Conj(l.at-k.at))/sine, 0), meeting, i, j)
		}
		return
	}
	if shared.Len() > 1 {
		return
	}
	at, along := k.at, k.along
	if i >= c.lines {
		axis := l.at - k.at
		square := rule.Norm(axis)
		at = k.at + axis*complex((square+k.radius*k.radius-l.radius*l.radius)/(2*square), 0)
		along = axis * complex(0, 1/math.Sqrt(square))
	}
	middle := at + along*complex(real((l.at-at)*cmplx.Conj(along)), 0)
	switch rest := l.radius*l.radius - rule.Norm(middle-l.at); {
	case !(rest > nearest*nearest*c.size*c.size):
	case shared != 0:
		c.add(2*middle-c.figure[shared.First()], meeting, i, j)
	default:
		c.add(middle+along*complex(math.Sqrt(rest), 0), meeting, i, j)
		c.add(middle-along*complex(math.Sqrt(rest), 0), meeting, i, j)
	}
}

// group finds the spots that coincide. It hashes their places, which misses the few that rounding puts into different cells.
func (c *candidates) group() {
	c.meter.Tick(6*len(c.spots) + len(c.curves)*len(c.curves)/2)
	const cellBits, placeBits = 26, 20
	size := 1 << 10
	for size < 2*len(c.spots) {
		size *= 2
	}
	c.keys = slices.Grow(c.keys[:0], size)[:size]
	clear(c.keys)
	groups := map[int][]spot{}
	var order []int
	scale := (1 << cellBits) / c.size
	cell := func(x float64) uint64 { return uint64(int64(math.Floor(x*scale + 0.37))) } // no round number is on an edge
	for n, s := range c.spots[:min(len(c.spots), 1<<placeBits-1)] {
		at := s.at - c.figure[0]
		hash := (cell(real(at))*0x9e3779b97f4a7c15 ^ cell(imag(at))) * 0xbf58476d1ce4e5b9
		slot := int(hash>>40) & (size - 1)
		for c.keys[slot] != 0 && c.keys[slot]>>placeBits != hash>>placeBits {
			slot = (slot + 1) & (size - 1)
		}
		if c.keys[slot] == 0 {
			c.keys[slot] = hash>>placeBits<<placeBits | uint64(n+1)
			continue
		}
		c.meter.Tick(10)
		first := int(c.keys[slot]&(1<<placeBits-1)) - 1
		if groups[first] == nil {
			groups[first], order = append(make([]spot, 0, 4), c.spots[first]), append(order, first)
		}
		groups[first] = append(groups[first], s)
	}
	for _, first := range order {
		if group := groups[first]; c.free(c.figure, group[0].at) {
			c.file(group)
		}
	}
}

// file lists a coincidence under each family that it has a spot of.
func (c *candidates) file(group []spot) {
	slices.SortStableFunc(group, func(s, t spot) int { return c.family(s) - c.family(t) })
	for len(group) > 0 {
		family, count := c.family(group[0]), 1
		for count < len(group) && c.family(group[count]) == family {
			count++
		}
		// Two lines alone are the weaker definition of what a construction has given.
		if family != ofLines || count > 1 || len(group) > 1 && c.family(group[1]) == ofCircles {
			c.places[family] = append(c.places[family], group[:count])
		}
		group = group[count:]
	}
}

func (c *candidates) family(s spot) int {
	switch {
	case s.kind != meeting:
		return ofCircles + int(s.kind)
	case int(s.j) >= c.lines:
		return ofCircles
	}
	return ofLines
}

// free reports whether a place is neither far off nor near a point of a figure.
func (c *candidates) free(f rule.Figure, at complex128) bool {
	return rule.Norm(at-f[0]) < farthest*farthest*c.size*c.size &&
		!slices.ContainsFunc(f, func(p complex128) bool { return rule.Norm(p-at) < nearest*nearest*c.size*c.size })
}

// draw returns a construction at random, for a figure that may have grown since the candidates were found.
func (c *candidates) draw(random *rand.Rand, f rule.Figure) (Construction, bool) {
	family := [...]int{ofLines, ofCircles, ofCircles, ofMidpoints, ofHalfTurns, ofFeet, ofMirrors, families, families}[random.IntN(9)]
	var made Construction
	if family < families && len(c.places[family]) > 0 {
		group := c.places[family][random.IntN(len(c.places[family]))]
		made = c.construction(random, group[random.IntN(len(group))], 0)
	} else {
		made = c.arbitrary(random, f)
	}
	return made, c.free(f, made.At)
}

// arbitrary returns a construction that no coincidence speaks for.
func (c *candidates) arbitrary(random *rand.Rand, f rule.Figure) Construction {
	k := [...]kind{midpoint, halfTurn, foot, mirrored, circumcentre, circumcentre, fourthCorner, meeting, meeting}[random.IntN(9)]
	for tries := 0; k == meeting && tries < 64 && len(c.spots) > 0; tries++ {
		s := c.spots[random.IntN(len(c.spots))]
		if s.kind != meeting {
			continue
		}
		k, l := c.curves[s.i].on, c.curves[s.j].on
		if k.Len()+l.Len() > 5 && (k&l != 0 || int(s.j) < c.lines) {
			return c.construction(random, s, 0)
		}
	}
	made := Construction{kind: max(k, midpoint), At: cmplx.Inf()}
	if len(f) < 3 {
		return made
	}
	made.of = pick(random, 1<<len(f)-1, 0)
	if made.kind == midpoint || made.kind == halfTurn {
		made.of[2] = made.of[0]
	} else if math.Abs(imag(f.Between(seg(made.of[0], made.of[1]), seg(made.of[0], made.of[2])))) < nearest {
		return made
	}
	made.At = place(made.kind, f, made.of)
	return made
}

// pick returns three points of a set in a random order, after those that must be among them. A smaller set repeats its first.
func pick(random *rand.Rand, set, first rule.Points) (chosen [3]point) {
	rest := slices.Collect((set &^ first).All())
	random.Shuffle(len(rest), func(i, j int) { rest[i], rest[j] = rest[j], rest[i] })
	list := append(slices.Collect(first.All()), rest...)
	for i := range chosen {
		chosen[i] = list[i%len(list)]
	}
	return chosen
}

// phantom returns another definition of a point of the figure, by two curves that are seen to pass through it but are not all known
// to. If the new point can be shown to meet the old definition, the two are one.
func (c *candidates) phantom(random *rand.Rand, x point, open func(on rule.Points, circle bool, centre int) bool) (Construction, bool) {
	var through, unproved []int
	for i, k := range c.curves {
		needs := 2
		if i >= c.lines {
			needs = map[bool]int{false: 3, true: 1}[k.centre >= 0]
		}
		if k.on.Has(x) && k.on.Len() > needs {
			if through = append(through, i); open(k.on, i >= c.lines, k.centre) {
				unproved = append(unproved, i)
			}
		}
	}
	if len(unproved) == 0 {
		return Construction{}, false
	}
	i, j := unproved[random.IntN(len(unproved))], through[random.IntN(len(through))]
	i, j = min(i, j), max(i, j)
	normal := func(n int) complex128 {
		if k := c.curves[n]; n >= c.lines {
			return (c.figure[x] - k.at) / complex(k.radius, 0)
		}
		return c.curves[n].along * 1i
	}
	crossing := math.Abs(imag(normal(i)*cmplx.Conj(normal(j)))) > nearest
	return c.construction(random, spot{c.figure[x], meeting, int16(i), int16(j)}, 1<<x), crossing
}

// construction defines a spot by some of the points of its curves, but without those of a set.
func (c *candidates) construction(random *rand.Rand, s spot, without rule.Points) Construction {
	made := Construction{kind: s.kind, At: s.at, of: [3]point{point(s.i), point(s.j), point(s.i)}}
	switch s.kind {
	case foot, mirrored:
		ends := pick(random, c.curves[s.j].on, 0)
		made.of[1], made.of[2] = min(ends[0], ends[1]), max(ends[0], ends[1])
	case meeting:
		shared := c.curves[s.i].on & c.curves[s.j].on &^ without
		made.of, made.besides, made.known = [3]point{}, shared.First(), shared != 0
		for n, i := range []int16{s.i, s.j} {
			k := c.curves[i]
			k.on &^= without
			switch of := pick(random, k.on, shared); {
			case int(i) < c.lines:
				made.curves[n] = curve{line, [3]point{of[0], of[1], of[0]}}
			case k.centre >= 0 && (k.on.Len() < 3 || random.IntN(4) > 0):
				made.curves[n] = curve{about, [3]point{point(k.centre), of[0], of[0]}}
			default:
				made.curves[n] = curve{through, of}
			}
		}
	}
	return made
}
