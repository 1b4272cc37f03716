package reading

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/translate"
)

const (
	// sievePrime is small enough to find roots by trial, and has square roots of -1, 2, 3 and 5.
	sievePrime = 10321
	rootTrials = 12
	// maxPoints bounds the points that predicates speak of; the earliest are taken.
	maxPoints = 32
)

// located is a named point with its coordinates as fractions.
type located struct {
	name     *geometry.Expr
	num, den translate.Vector[poly.Poly]
}

func (r *Reader) namedPoints() []located {
	if r.points != nil {
		return r.points
	}
	for _, u := range r.problem.Unknowns {
		if u.IsPoint() && u.Name != "" && len(r.points) < maxPoints {
			p, value := located{name: r.problem.Read(u.Node)}, r.chart.Value(u.Node)
			p.num.X, p.den.X = r.chart.Field.Fraction(value.X)
			p.num.Y, p.den.Y = r.chart.Field.Fraction(value.Y)
			r.points = append(r.points, p)
		}
	}
	return r.points
}

// pair is a number modulo the prime in two figures: one where the factor is zero, and a general one.
type pair struct{ special, general int64 }

func (a pair) plus(b pair) pair  { return pair{a.special + b.special, a.general + b.general} }
func (a pair) minus(b pair) pair { return pair{a.special - b.special, a.general - b.general} }

func (a pair) times(b pair) pair {
	return pair{a.special * b.special % sievePrime, a.general * b.general % sievePrime}
}

// vanishes reports whether a is zero with the factor, but not always.
func (a pair) vanishes() bool { return a.special%sievePrime == 0 && a.general%sievePrime != 0 }

type vector struct{ x, y pair }

func (a vector) dot(b vector) pair   { return a.x.times(b.x).plus(a.y.times(b.y)) }
func (a vector) cross(b vector) pair { return a.x.times(b.y).minus(a.y.times(b.x)) }

// sieve holds the named points in both figures.
type sieve struct {
	names  []*geometry.Expr
	points []vector
}

func (r *Reader) sieve(factor poly.Poly) (*sieve, bool) {
	f, err := field.NewPrime(sievePrime)
	if err != nil || len(r.namedPoints()) < 2 {
		return nil, false
	}
	special, ok := r.zeroOf(f, factor)
	if !ok {
		return nil, false
	}
	general, s := r.randomPoint(), &sieve{}
	for _, p := range r.namedPoints() {
		defined := true
		at := func(num, den poly.Poly, point []uint64) int64 {
			d := poly.Evaluate(f, r.ring, den, point)
			if defined = defined && d != 0; !defined {
				return 0
			}
			return int64(f.Mul(poly.Evaluate(f, r.ring, num, point), f.Inv(d))) //nolint:gosec // It is below the prime.
		}
		both := func(num, den poly.Poly) pair { return pair{at(num, den, special), at(num, den, general)} }
		if v := (vector{both(p.num.X, p.den.X), both(p.num.Y, p.den.Y)}); defined {
			s.names, s.points = append(s.names, p.name), append(s.points, v)
		}
	}
	return s, true
}

func (r *Reader) randomPoint() []uint64 {
	point := make([]uint64, r.ring.Variables())
	for i := range point {
		point[i] = r.random.Uint64N(sievePrime)
	}
	return point
}

// zeroOf looks for a zero of p on random lines along the variable in which it has the least degree.
func (r *Reader) zeroOf(f field.Prime, p poly.Poly) ([]uint64, bool) {
	degrees := r.ring.Degrees(p)
	v := slices.Index(degrees, slices.Min(slices.DeleteFunc(slices.Clone(degrees), func(d int) bool { return d == 0 })))
	coefficients := r.ring.Coefficients(p, v)
	values := make([]uint64, len(coefficients))
	for range rootTrials {
		point := r.randomPoint()
		for i, c := range coefficients {
			values[i] = poly.Evaluate(f, r.ring, c, point)
		}
		r.ring.Meter().Tick(sievePrime * len(values))
		for point[v] = 0; point[v] < sievePrime; point[v]++ {
			var sum uint64
			for _, c := range slices.Backward(values) {
				sum = (sum*point[v] + c) % sievePrime
			}
			if sum == 0 {
				return point, true
			}
		}
	}
	return nil, false
}

func (s *sieve) arrow(i, j int) vector {
	return vector{s.points[j].x.minus(s.points[i].x), s.points[j].y.minus(s.points[i].y)}
}

// shape is a predicate on some points, with a quantity that is zero where it holds.
type shape struct {
	word     string
	points   int
	quantity func(s *sieve, i []int) pair
}

// shapes lists the predicates on sets of points, plainest first.
func shapes() []shape {
	return []shape{
		{"=", 2, func(s *sieve, i []int) pair { return s.arrow(i[0], i[1]).dot(s.arrow(i[0], i[1])) }},
		{"collinear", 3, func(s *sieve, i []int) pair { return s.arrow(i[0], i[1]).cross(s.arrow(i[0], i[2])) }},
		{"concyclic", 4, func(s *sieve, i []int) pair {
			u, v, w, z := s.arrow(i[2], i[0]), s.arrow(i[2], i[1]), s.arrow(i[3], i[0]), s.arrow(i[3], i[1])
			return u.cross(v).times(w.dot(z)).minus(u.dot(v).times(w.cross(z)))
		}},
	}
}

// candidates yields the statements that pass the sieve, plainest first.
func (s *sieve) candidates(yield func(*geometry.Expr) bool) {
	all := shapes()
	_ = s.sets(all[0], nil, yield) && s.sets(all[1], nil, yield) &&
		s.segmentPairs("parallel", vector.cross, yield) && s.segmentPairs("perpendicular", vector.dot, yield) &&
		s.segmentPairs("equal-length", func(u, v vector) pair { return u.dot(u).minus(v.dot(v)) }, yield) &&
		s.sets(all[2], nil, yield)
}

func (s *sieve) call(word string, points ...int) *geometry.Expr {
	args := make([]*geometry.Expr, len(points))
	for k, i := range points {
		args[k] = s.names[i]
	}
	return geometry.Call(word, args...)
}

// sets goes through the ways to put earlier points before the chosen ones.
func (s *sieve) sets(sh shape, chosen []int, yield func(*geometry.Expr) bool) bool {
	if len(chosen) == sh.points {
		return !sh.quantity(s, chosen).vanishes() || yield(s.call(sh.word, chosen...))
	}
	limit := len(s.points)
	if len(chosen) > 0 {
		limit = chosen[0]
	}
	for i := range limit {
		if !s.sets(sh, append([]int{i}, chosen...), yield) {
			return false
		}
	}
	return true
}

func (s *sieve) segmentPairs(word string, quantity func(u, v vector) pair, yield func(*geometry.Expr) bool) bool {
	var earlier [][2]int
	for j := range s.points {
		for i := range j {
			for _, e := range earlier {
				if quantity(s.arrow(e[0], e[1]), s.arrow(i, j)).vanishes() && !yield(s.call(word, e[0], e[1], i, j)) {
					return false
				}
			}
			earlier = append(earlier, [2]int{i, j})
		}
	}
	return true
}
