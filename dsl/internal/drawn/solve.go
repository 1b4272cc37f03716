package drawn

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// system is some equations, to be solved for some unknowns.
type system struct {
	*figure
	sought    []*circuit.Unknown
	equations []*circuit.Node
}

// row is one scalar equation near the figure. Its gradient has length one or zero, so its residual is about a distance.
type row struct {
	gradient []float64
	residual float64
}

func axes(n *circuit.Node) []complex128 {
	if n.Vector {
		return []complex128{1, 1i}
	}
	return []complex128{1}
}

func (s system) residuals() (values []float64) {
	for _, e := range s.equations {
		for _, axis := range axes(e) {
			values = append(values, Dot(axis, s.eval(e)))
		}
	}
	return values
}

func (s system) rows() []row {
	residuals := s.residuals()
	rows := make([]row, len(residuals))
	for _, u := range s.sought {
		z := s.at[u.Index]
		h := 1e-6 * max(s.size, cmplx.Abs(z-s.middle))
		for _, axis := range axes(u.Node) {
			s.set(u, z+axis*complex(h, 0))
			ahead := s.residuals()
			s.set(u, z-axis*complex(h, 0))
			for i, behind := range s.residuals() {
				rows[i].gradient = append(rows[i].gradient, (ahead[i]-behind)/(2*h))
			}
		}
		s.set(u, z)
	}
	for i, residual := range residuals {
		if slope := normalize(rows[i].gradient); residual != 0 {
			rows[i].residual = residual / slope
		}
	}
	return rows
}

// normalize scales a vector to length one, unless it is zero, and returns the length that it had.
func normalize(v []float64) float64 {
	norm := math.Sqrt(inner(v, v))
	for i := range v {
		if norm > 0 {
			v[i] /= norm
		}
	}
	return norm
}

func inner(u, v []float64) (sum float64) {
	for i := range u {
		sum += u[i] * v[i]
	}
	return sum
}

// span is an orthonormal basis of gradients, made by Gram and Schmidt's process.
type span []row

// with returns the span with one more row, unless its gradient is within the tolerance of the span.
func (s span) with(r row, tolerance float64) span {
	r.gradient = slices.Clone(r.gradient)
	for _, unit := range s {
		k := inner(unit.gradient, r.gradient)
		for i, x := range unit.gradient {
			r.gradient[i] -= k * x
		}
		r.residual -= k * unit.residual
	}
	if rest := normalize(r.gradient); rest > tolerance {
		return append(slices.Clip(s), row{r.gradient, r.residual / rest})
	}
	return s
}

func rank(rows []row) int {
	var s span
	for _, r := range rows {
		s = s.with(r, indistinct)
	}
	return len(s)
}

// settle moves the unknowns to a solution close by, and reports whether it has reached one. The method of Levenberg and
// Marquardt, damped by the residual, converges even where equations repeat each other or leave some freedom.
func (s system) settle() bool {
	const iterations = 60
	worst := 0.0
	for range iterations {
		rows := s.rows()
		worst = 0
		for _, r := range rows {
			worst = max(worst, math.Abs(r.residual)/s.size)
		}
		if worst < 1e-13 || math.IsNaN(worst) || math.IsInf(worst, 0) {
			break
		}
		var basis span
		for i, r := range rows {
			damping := make([]float64, len(rows))
			damping[i] = min(max(worst, indistinct), 0.01)
			basis = basis.with(row{slices.Concat(r.gradient, damping), r.residual}, 0)
		}
		s.step(basis)
	}
	return worst < solved
}

// step makes the shortest move that takes the residuals of a basis to zero.
func (s system) step(basis span) {
	column := 0
	for _, u := range s.sought {
		for _, axis := range axes(u.Node) {
			for _, unit := range basis {
				s.set(u, s.at[u.Index]-axis*complex(unit.residual*unit.gradient[column], 0))
			}
			column++
		}
	}
}

// freedom returns how many more coordinates there are than equations.
func (s system) freedom() (n int) {
	for _, u := range s.sought {
		n += len(axes(u.Node))
	}
	for _, e := range s.equations {
		n -= len(axes(e))
	}
	return n
}

// solution has the values of the sought unknowns.
type solution []complex128

func (s system) read(values []complex128) solution {
	found := make(solution, len(s.sought))
	for i, u := range s.sought {
		found[i] = values[u.Index]
	}
	return found
}

func (s system) put(values solution) {
	for i, u := range s.sought {
		s.set(u, values[i])
	}
}

func (s solution) distance(other solution) (d float64) {
	for i := range s {
		d = max(d, cmplx.Abs(s[i]-other[i]))
	}
	return d
}

// solutions returns those that the iteration reaches from the drawn position, from beside the points that the equations
// mention, and from afar. One that it misses is not ruled out, which can cost a verdict but never falsify one.
func (s system) solutions(starts int) (found []solution) {
	random, marks := rand.New(rand.NewPCG(1, 2)), s.mentioned()
	try := func(start solution) {
		s.put(start)
		settled := s.settle()
		end := s.read(s.at)
		if settled && !slices.ContainsFunc(found, func(other solution) bool { return slices.EqualFunc(end, other, s.together) }) {
			found = append(found, end)
		}
	}
	try(s.read(s.drawn))
	for i := range starts * len(s.sought) {
		start := make(solution, len(s.sought))
		for j, u := range s.sought {
			start[j] = cmplx.Rect(math.Pow(4, float64(i%4-2)), 2*math.Pi*random.Float64())
			switch {
			case !u.IsPoint():
				start[j] = complex(4*real(start[j]), 0)
			case marks != nil:
				start[j] = s.at[marks[random.IntN(len(marks))].Index] + start[j]*complex(s.size, 0)
			}
		}
		try(start)
	}
	return found
}

// given returns the other unknowns that the equations depend on, in their order.
func (s system) given() (given []*circuit.Unknown) {
	for _, e := range s.equations {
		given = append(given, s.inputs(e)...)
	}
	slices.SortFunc(given, func(u, v *circuit.Unknown) int { return u.Index - v.Index })
	return slices.DeleteFunc(slices.Compact(given), func(u *circuit.Unknown) bool { return slices.Contains(s.sought, u) })
}

// mentioned returns the points among the given unknowns.
func (s system) mentioned() (points []*circuit.Unknown) {
	for _, u := range s.given() {
		if u.IsPoint() {
			points = append(points, u)
		}
	}
	return points
}
