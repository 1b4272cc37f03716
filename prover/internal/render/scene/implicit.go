package scene

import (
	"math"
	"slices"
)

// cell is the side of the grid on which curves are traced, in pixels.
const cell = 5

// edge is a side of a cell: it leads right or down from a corner of the grid.
type edge struct {
	column, row int
	down        bool
}

// tracer follows the zeros of a function by marching squares.
type tracer struct {
	f func(complex128) float64
	// links holds the edges to which the curve goes on from each, and order the edges as they were met.
	links map[edge][]edge
	order []edge
}

// Implicit adds the curve on which f changes its sign, and returns points along it.
func (s *Scene) Implicit(style Style, f func(complex128) float64) (points []complex128) {
	t := tracer{f: f, links: map[edge][]edge{}}
	t.march(int(s.Width/cell)+2, int(s.Height/cell)+2)
	// Open pieces are followed from an end; what remains are loops.
	for _, degree := range []int{1, 2} {
		for _, e := range t.order {
			if len(t.links[e]) == degree {
				piece := t.follow(e)
				points = append(points, piece...)
				s.Path(style, simplify(piece)...)
			}
		}
	}
	return points
}

// corner returns a point of the grid. It avoids the whole numbers, where a figure in special position would have zeros.
func corner(column, row int) complex128 {
	return complex(cell*(float64(column)-0.37), cell*(float64(row)-0.41))
}

func (t *tracer) march(columns, rows int) {
	above, below := make([]bool, columns+1), make([]bool, columns+1)
	for row := 0; row <= rows; row++ {
		above, below = below, above
		for column := range below {
			below[column] = t.f(corner(column, row)) > 0
		}
		for column := 0; row > 0 && column < columns; column++ {
			t.square(column, row-1, [4]bool{above[column], above[column+1], below[column+1], below[column]})
		}
	}
}

// square links the crossed sides of a cell, given the signs at its corners, clockwise from the top left.
func (t *tracer) square(column, row int, positive [4]bool) {
	sides := [4]edge{{column, row, false}, {column + 1, row, true}, {column, row + 1, false}, {column, row, true}}
	crossed := make([]edge, 0, 4)
	for i, side := range sides {
		if positive[i] != positive[(i+1)%4] {
			crossed = append(crossed, side)
		}
	}
	// At a saddle, the sign in the middle says which sides belong together.
	if len(crossed) == 4 && (t.f(corner(column, row)+complex(cell/2., cell/2.)) > 0) != positive[0] {
		crossed[1], crossed[3] = crossed[3], crossed[1]
	}
	for pair := range slices.Chunk(crossed, 2) {
		a, b := pair[0], pair[1]
		t.links[a], t.links[b], t.order = append(t.links[a], b), append(t.links[b], a), append(t.order, a, b)
	}
}

// follow returns the piece of the curve that starts at an edge, and removes its links.
func (t *tracer) follow(e edge) []complex128 {
	points := []complex128{t.zero(e)}
	for len(t.links[e]) > 0 {
		next := t.links[e][0]
		t.links[e] = t.links[e][1:]
		t.links[next] = slices.DeleteFunc(t.links[next], func(back edge) bool { return back == e })
		points, e = append(points, t.zero(next)), next
	}
	return points
}

// zero returns where the curve crosses an edge, by bisection.
func (t *tracer) zero(e edge) complex128 {
	x, step := corner(e.column, e.row), complex(cell, 0)
	if e.down {
		step *= 1i
	}
	positive := t.f(x) > 0
	for range 8 {
		step /= 2
		if (t.f(x+step) > 0) == positive {
			x += step
		}
	}
	return x
}

// simplify drops the points that change a path by less than can be seen (Douglas and Peucker, 1973).
func simplify(points []complex128) []complex128 {
	const unseen = 0.08
	last, split, worst := len(points)-1, 0, math.Inf(-1)
	for i, x := range points {
		if d := Distance(x, points[0], points[last]); d > worst {
			split, worst = i, d
		}
	}
	if worst < unseen {
		return []complex128{points[0], points[last]}
	}
	return append(simplify(points[:split+1]), simplify(points[split:])[1:]...)
}
