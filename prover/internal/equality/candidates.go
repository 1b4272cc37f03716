package equality

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// candidate is a statement, with a test of it in floating point.
type candidate struct {
	statement *geometry.Expr
	text      string
	holds     func(sample.Coordinates) bool
}

type point = translate.Vector[float64]

// maxPoints bounds the points that statements are made of.
const maxPoints = 8

// candidates returns statements that may hold in a figure, the most telling first.
func (s *search) candidates(figure sample.Coordinates) (all []candidate) {
	p := s.proof.Problem
	add := func(c candidate) {
		if s.meter.Tick(len(figure)); c.holds(figure) {
			c.text = cmp.Or(c.text, p.Scope.English(c.statement))
			all = append(all, c)
		}
	}
	var points []int
	for _, u := range recognize.NamedPoints(p.Unknowns, maxPoints) {
		points = append(points, u.Index)
	}
	for corners := range subset.Of(points, 3) {
		add(s.equilateral(corners[0], corners[1], corners[2]))
	}
	s.centres(points, add)
	s.orders(points, add)
	for e := range recognize.Candidates[float64](s.meter, p, recognize.Rough{}, recognize.NamedPoints(p.Unknowns, maxPoints), figure, nil) {
		add(candidate{statement: e, holds: s.test(e)})
	}
	s.numbers(add)
	slices.SortStableFunc(all, func(c, d candidate) int { return s.latest(c.statement) - s.latest(d.statement) })
	return all
}

// latest returns the index of the last unknown that an expression names.
func (s *search) latest(e *geometry.Expr) int {
	last := slices.IndexFunc(s.proof.Problem.Unknowns, func(u *circuit.Unknown) bool { return u.Name != "" && u.Name == e.Name })
	for _, arg := range e.Args {
		last = max(last, s.latest(arg))
	}
	return last
}

func (s *search) equilateral(a, b, c int) candidate {
	return candidate{
		geometry.Call("and", s.call("equal-length", a, b, b, c), s.call("equal-length", b, c, c, a)),
		s.list(a, b, c) + " form an equilateral triangle",
		func(f sample.Coordinates) bool {
			return near(distance(f[a], f[b]), distance(f[b], f[c])) && near(distance(f[b], f[c]), distance(f[c], f[a]))
		},
	}
}

func (s *search) list(points ...int) string {
	names := make([]string, len(points))
	for k, i := range points {
		names[k] = s.proof.Problem.Unknowns[i].Name
	}
	return notation.List(names)
}

// centres offers that a point is the centroid of a triangle, or the incentre of one that is known not to be flat.
func (s *search) centres(points []int, add func(candidate)) {
	problem, err := translate.Translate(s.proper)
	for corners := range subset.Of(points, 3) {
		a, b, c := corners[0], corners[1], corners[2]
		proper := err == nil && len(recognize.Unstated(problem, []*geometry.Expr{geometry.Denial(s.call("collinear", a, b, c))})) == 0
		for _, p := range points {
			if slices.Contains(corners, p) {
				continue
			}
			add(candidate{statement: geometry.Call("=", s.name(p), s.call("centroid", a, b, c)), holds: func(f sample.Coordinates) bool {
				return isMean(f[p], [3]point{f[a], f[b], f[c]}, [3]float64{1, 1, 1})
			}})
			add(candidate{statement: geometry.Call("=", s.name(p), s.call("incenter", a, b, c)), holds: func(f sample.Coordinates) bool {
				return proper && isMean(f[p], [3]point{f[a], f[b], f[c]}, [3]float64{distance(f[b], f[c]), distance(f[c], f[a]), distance(f[a], f[b])})
			}})
		}
	}
}

// orders offers that a point is between two others, and that four are concyclic or a parallelogram in some order.
func (s *search) orders(points []int, add func(candidate)) {
	for ends := range subset.Of(points, 2) {
		a, b := ends[0], ends[1]
		for _, p := range points {
			add(candidate{statement: s.call("between", p, a, b), holds: func(f sample.Coordinates) bool {
				whole := distance(f[a], f[b])
				return near(distance(f[a], f[p])+distance(f[p], f[b]), whole) && !near(distance(f[a], f[p]), whole) && !near(distance(f[p], f[b]), whole)
			}})
		}
	}
	for four := range subset.Of(points, 4) {
		for _, order := range [][4]int{{0, 1, 2, 3}, {0, 1, 3, 2}, {0, 2, 1, 3}} {
			a, b, c, d := four[order[0]], four[order[1]], four[order[2]], four[order[3]]
			cyclic, flat := s.call("concyclic", a, b, c, d), s.test(s.call("collinear", a, b, c))
			add(candidate{
				geometry.Call("and", cyclic, s.call("convex", a, b, c, d)), s.list(a, b, c, d) + " lie on a circle in this order",
				func(f sample.Coordinates) bool {
					products := float64(distance(f[a], f[b])*distance(f[c], f[d])) + float64(distance(f[b], f[c])*distance(f[d], f[a]))
					return !flat(f) && near(products, distance(f[a], f[c])*distance(f[b], f[d]))
				},
			})
			halved := geometry.Call("=", s.call("midpoint", a, c), s.call("midpoint", b, d))
			add(candidate{halved, s.list(a, b, c, d) + " form a parallelogram", func(f sample.Coordinates) bool {
				return near(f[a].X+f[c].X, f[b].X+f[d].X) && near(f[a].Y+f[c].Y, f[b].Y+f[d].Y)
			}})
		}
	}
}

// numbers offers that two declared numbers are equal, or that one is 0 or 1.
func (s *search) numbers(add func(candidate)) {
	var earlier []int
	for i, u := range s.proof.Problem.Unknowns {
		if u.IsPoint() || u.Role != circuit.Declared && u.Role != circuit.Parameter {
			continue
		}
		for _, j := range earlier {
			add(candidate{statement: geometry.Call("=", s.name(j), s.name(i)), holds: func(f sample.Coordinates) bool { return near(f[i].X, f[j].X) }})
		}
		earlier = append(earlier, i)
	}
	for _, i := range earlier {
		for _, value := range []int64{0, 1, -1} {
			add(candidate{statement: geometry.Call("=", s.name(i), geometry.Integer(value)), holds: func(f sample.Coordinates) bool { return near(f[i].X, float64(value)) }})
		}
	}
}

// test returns that of a predicate on named points.
func (s *search) test(e *geometry.Expr) func(sample.Coordinates) bool {
	p := s.proof.Problem
	f, values := p.Formula(e), translate.NewEvaluator[float64](p.Circuit, recognize.Rough{})
	return func(figure sample.Coordinates) bool {
		for i, u := range p.Unknowns {
			values.Set(u, figure[i])
		}
		return f.Holds(func(atom circuit.Formula) bool { return values.Vector(atom.Node) == point{} })
	}
}

func (s *search) name(i int) *geometry.Expr {
	return s.proof.Problem.Read(s.proof.Problem.Unknowns[i].Node)
}

func (s *search) call(word string, points ...int) *geometry.Expr {
	args := make([]*geometry.Expr, len(points))
	for k, i := range points {
		args[k] = s.name(i)
	}
	return geometry.Call(word, args...)
}

func distance(p, q point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

func near(x, y float64) bool { return recognize.Rough{}.Sub(x, y) == 0 }

func isMean(p point, corners [3]point, weights [3]float64) bool {
	var gap point
	var size float64
	for i, c := range corners {
		gap.X, gap.Y = gap.X+float64(weights[i]*(c.X-p.X)), gap.Y+float64(weights[i]*(c.Y-p.Y))
		size += float64(weights[i] * distance(c, p))
	}
	return distance(gap, point{}) <= recognize.Tolerance*size
}

func statements(candidates []candidate) (all []*geometry.Expr) {
	for _, c := range candidates {
		all = append(all, c.statement)
	}
	return all
}

// together returns the conjunction of some candidates. That of none has no statement, and holds in every figure.
func (s *search) together(candidates []candidate) proof.Choice {
	texts := make([]string, len(candidates))
	for i, c := range candidates {
		texts[i] = c.text
	}
	return proof.Choice{Statement: geometry.Conjunction(statements(candidates)), Text: strings.Join(texts, ", and "), Proved: true}
}
