package drawn

import (
	"cmp"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// Limits of the search for walls.
const (
	explorations = 300
	// explorationWork counts the moves of a point. As much again may go into finding the walls of the last sample.
	explorationWork = 600_000
	// waysTried is the number of figures from which a way to one figure is tried.
	waysTried = 3
	maxWalls  = 12
)

// wall is a quantity whose sign the family keeps. It is of degree two in the coordinates of some points.
type wall struct {
	points []*circuit.Unknown
	value  func(p []complex128) float64
	// states says that the quantity has a sign.
	states func(p []*geometry.Expr, sign float64) *geometry.Expr
}

func (w wall) in(figure []complex128) float64 {
	var p [4]complex128
	for i, u := range w.points {
		p[i] = figure[u.Index]
	}
	return w.value(p[:])
}

// explorer moves the free points of a figure whose roots have been chosen.
//
// A choice by order is not yet one of a family: where a root, or the point that it is compared with, passes through the
// dividing line, the same words begin to mean the other root. So the explorer looks for figures in which an equation among
// the goals fares otherwise than in the drawing, halves the way there, and names the quantity that changes its sign on it.
// As an equation holds throughout a family or almost nowhere in it, this never carves a truth out of a false statement.
type explorer struct {
	*chooser
	// drawing is the figure of the file, and holds tells whether the goals hold around it.
	drawing []complex128
	holds   bool
	// alike are figures within the walls in which the goals fare as there.
	alike [][]complex128
	walls []wall

	random *rand.Rand
	// limit is the time on the figure's clock at which sampling ends.
	limit int
}

func (e *explorer) beyond(w wall, figure []complex128) bool { return w.in(figure)*w.in(e.drawing) <= 0 }

// way returns how far the free points of two figures are apart.
func (e *explorer) way(x, y []complex128) (sum float64) {
	for _, s := range e.order {
		if s.freedom() > 0 {
			sum += s.read(x).distance(s.read(y))
		}
	}
	return sum
}

// findWalls returns the statements that keep the figures in the family of the drawing.
func (c *chooser) findWalls() (statements []*geometry.Expr) {
	if c.goals == nil || len(c.earlier) > MaxPoints || slices.ContainsFunc(c.order, func(s *step) bool { return !c.placed(s.sought[0]) }) {
		return nil
	}
	e := explorer{chooser: c, drawing: slices.Clone(c.at), limit: c.clock + explorationWork}
	e.random = rand.New(rand.NewPCG(3, 4))
	if !e.construct(e.moved(e.drawing, 1e-3)) { // the drawing itself may be special
		return nil
	}
	e.holds, e.alike = e.miss() < 10*solved, [][]complex128{slices.Clone(e.at)}
	for known := -1; known < len(e.walls); {
		known = len(e.walls)
		for _, far := range e.sample() {
			if len(e.walls) < maxWalls && !e.outside(far) {
				e.shutOut(far)
			}
		}
	}
	for _, w := range e.walls {
		var names []*geometry.Expr
		for _, u := range w.points {
			names = append(names, c.mark(u).Expr)
		}
		statements = append(statements, w.states(names, w.in(e.drawing)))
	}
	return statements
}

func (e *explorer) moved(figure []complex128, reach float64) []complex128 {
	positions := slices.Clone(figure)
	for i := range positions {
		positions[i] += cmplx.Rect(reach*e.size*e.random.Float64(), 2*math.Pi*e.random.Float64())
	}
	return positions
}

// sample adds to the figures that are like the drawing, and returns those that are clearly not.
func (e *explorer) sample() (unlike [][]complex128) {
	for i := 0; i < explorations && e.clock < e.limit; i++ {
		from := e.drawing
		if i%3 == 0 {
			from = e.alike[e.random.IntN(len(e.alike))]
		}
		if !e.construct(e.moved(from, 0.5*float64(int(1)<<(i%4)))) {
			continue
		}
		switch miss := e.miss(); {
		case miss > solved && miss < 100*indistinct:
		case miss <= solved == e.holds:
			e.alike = append(e.alike, slices.Clone(e.at))
		default:
			unlike = append(unlike, slices.Clone(e.at))
		}
	}
	return unlike
}

// shutOut adds a wall that has a figure beyond it, if it finds one.
func (e *explorer) shutOut(far []complex128) {
	slices.SortStableFunc(e.alike, func(x, y []complex128) int { return cmp.Compare(e.way(x, far), e.way(y, far)) })
	var walls []wall
	for i := 0; i < min(len(e.alike), waysTried) && walls == nil && e.clock < 2*e.limit; i++ {
		walls = e.between(e.alike[i], far)
	}
	if walls == nil { // every way leads through positions that have no figure
		walls = e.earliest(func(w wall) bool { return e.beyond(w, far) && e.loss(w) == 0 })
	}
	if walls != nil {
		w := slices.MinFunc(walls, func(v, w wall) int { return e.loss(v) - e.loss(w) })
		e.walls, e.alike = append(e.walls, w), slices.DeleteFunc(e.alike, func(x []complex128) bool { return e.beyond(w, x) })
	}
}

func (e *explorer) outside(figure []complex128) bool {
	return slices.ContainsFunc(e.walls, func(w wall) bool { return e.beyond(w, figure) })
}

// construct makes the figure whose free points are nearest to some positions. It reports whether there is one that meets
// the hypotheses and is within the walls.
func (e *explorer) construct(positions []complex128) bool {
	const starts = 6
	for _, s := range e.order {
		meets := func(x solution) bool {
			s.put(x)
			return !slices.ContainsFunc(s.filters, e.fails)
		}
		if s.freedom() > 0 {
			s.put(s.read(positions))
		}
		found := s.settle() && meets(s.read(e.at)) || s.freedom() <= 0 && slices.ContainsFunc(s.solutions(starts), meets)
		if !found {
			s.put(s.read(e.drawing))
			return false
		}
	}
	return e.close() && !slices.ContainsFunc(e.conditions, e.fails) && !e.outside(e.at)
}

// close moves all points until the closing equations hold too. It reports whether that ends in a figure that has not
// collapsed, and that the steps would choose.
func (e *explorer) close() bool {
	if e.closing == nil {
		return true
	}
	all, filters := system{figure: e.figure, equations: slices.Clip(e.closing)}, []geometry.Fact(nil)
	for _, s := range e.order {
		all.sought, all.equations = append(all.sought, s.sought...), append(all.equations, s.equations...)
		filters = append(filters, s.filters...)
	}
	proper := all.settle() && !slices.ContainsFunc(filters, e.fails)
	for i, u := range all.sought {
		for _, v := range all.sought[:i] {
			collapsed := cmplx.Abs(e.at[u.Index]-e.at[v.Index]) < math.Sqrt(indistinct)*e.size
			proper = proper && (!collapsed || e.together(e.drawing[u.Index], e.drawing[v.Index]))
		}
	}
	if !proper {
		all.put(all.read(e.drawing))
	}
	return proper
}

// miss returns how far the figure is from meeting the goals, as a part of its size.
func (e *explorer) miss() (worst float64) {
	goals := system{figure: e.figure, equations: e.goals}
	goals.sought = goals.mentioned()
	for _, r := range goals.rows() {
		worst = max(worst, math.Abs(r.residual)/e.size)
	}
	return worst
}

// between finds the walls on the way from positions at which the goals fare as in the drawing to some at which they do not.
func (e *explorer) between(near, far []complex128) []wall {
	const halvings, atWall = 14, 0.01
	for range halvings {
		middle := slices.Clone(near)
		for i := range middle {
			middle[i] = (near[i] + far[i]) / 2
		}
		if !e.construct(middle) {
			return nil
		}
		if e.miss() < 10*solved == e.holds {
			near = middle
		} else {
			far = middle
		}
	}
	e.construct(near)
	inside := slices.Clone(e.at)
	e.construct(far)
	return e.earliest(func(w wall) bool {
		return !e.beyond(w, inside) && e.beyond(w, e.at) && math.Abs(w.in(inside)-w.in(e.at)) < atWall*e.size*e.size
	})
}

// earliest returns the walls that pass a test and have the earliest last point. The drawing is clear of them.
func (e *explorer) earliest(passes func(wall) bool) []wall {
	asked := slices.DeleteFunc(slices.Clone(e.earlier), func(u *circuit.Unknown) bool { return !e.asked[u] })
	for i := 0; i < len(asked) && e.clock < 2*e.limit; i++ {
		walls := candidates(asked[:i], asked[i])
		e.clock += len(walls)
		walls = slices.DeleteFunc(walls, func(w wall) bool {
			return math.Abs(w.in(e.drawing)) < indistinct*e.size*e.size || e.beyond(w, e.alike[0]) || !passes(w)
		})
		if len(walls) > 0 {
			return walls
		}
	}
	return nil
}

// loss counts the figures that a wall shuts out needlessly.
func (e *explorer) loss(w wall) (n int) {
	for _, figure := range e.alike {
		if e.beyond(w, figure) {
			n++
		}
	}
	return n
}

// candidates returns the quantities of d and of earlier points that may be walls, those of three points first.
func candidates(earlier []*circuit.Unknown, d *circuit.Unknown) []wall {
	product := func(name string, f func(u, v complex128) float64, points ...*circuit.Unknown) wall {
		return wall{
			points, func(p []complex128) float64 { return f(p[1]-p[0], p[3]-p[2]) },
			func(p []*geometry.Expr, sign float64) *geometry.Expr { return signed(geometry.Call(name, p...), sign) },
		}
	}
	var threes, fours []wall
	for k, c := range earlier {
		for j, b := range earlier[:k] {
			threes = append(threes, wall{[]*circuit.Unknown{b, c, d}, area, turning},
				product("dot", Dot, b, c, b, d), product("dot", Dot, c, b, c, d), product("dot", Dot, d, b, d, c))
			for _, a := range earlier[:j] {
				for _, p := range [][]*circuit.Unknown{{a, b, c, d}, {a, c, b, d}, {b, c, a, d}} {
					fours = append(fours, product("cross", Cross, p...), product("dot", Dot, p...))
				}
			}
		}
	}
	return append(threes, fours...)
}

func area(p []complex128) float64 { return Cross(p[1]-p[0], p[2]-p[0]) }

func turning(p []*geometry.Expr, sign float64) *geometry.Expr {
	if sign > 0 {
		return geometry.Call("counterclockwise", p...)
	}
	return geometry.Call("counterclockwise", p[0], p[2], p[1])
}
