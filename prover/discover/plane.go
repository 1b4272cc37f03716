package discover

import (
	"math/rand/v2"

	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

type vector = translate.Vector[uint64]

// plane is geometry modulo the prime. Division by zero gives zero, which at worst makes a guess that fails its proof.
type plane struct {
	sample.Modular
	coincide, collinear, coconic func(...vector) bool
}

func newPlane(m *work.Meter) plane {
	// Where a point has two positions, the words for it can depend on which one is drawn first, and so on this seed.
	f := sample.NewModular(m, rand.New(rand.NewPCG(5, 6))) //nolint:gosec // The choices must be repeatable, not secret.
	test := func(word string, indices ...int) func(...vector) bool {
		predicate := recognize.NewPredicate[uint64](f, word, len(indices))
		return func(points ...vector) bool { return predicate.Holds(points, indices...) }
	}
	return plane{f, test("=", 0, 1), test("collinear", 0, 1, 2), test("coconic", 0, 1, 2, 3, 4, 5)}
}

func (f plane) over(a, b uint64) uint64 {
	if b == 0 {
		return 0
	}
	return f.Mul(a, f.Inv(b))
}

// These have names of their own, since Mul, Add and Sub of an [atlas] could be taken for those of its circuit.
func (f plane) times(a, b uint64) uint64 { return f.Mul(a, b) }
func (f plane) plus(a, b uint64) uint64  { return f.Add(a, b) }
func (f plane) minus(a, b uint64) uint64 { return f.Sub(a, b) }

func (f plane) arrow(from, to vector) vector {
	return vector{X: f.minus(to.X, from.X), Y: f.minus(to.Y, from.Y)}
}

// along returns p + k·v.
func (f plane) along(p vector, k uint64, v vector) vector {
	return vector{X: f.plus(p.X, f.times(k, v.X)), Y: f.plus(p.Y, f.times(k, v.Y))}
}

func (f plane) perp(v vector) vector     { return vector{X: f.minus(0, v.Y), Y: v.X} }
func (f plane) dot(u, v vector) uint64   { return f.plus(f.times(u.X, v.X), f.times(u.Y, v.Y)) }
func (f plane) cross(u, v vector) uint64 { return f.dot(f.perp(u), v) }

// turn returns twice the signed area of a triangle.
func (f plane) turn(p, q, r vector) uint64 { return f.cross(f.arrow(p, q), f.arrow(p, r)) }

// quadrance returns the squared distance.
func (f plane) quadrance(p, q vector) uint64 { return f.dot(f.arrow(p, q), f.arrow(p, q)) }

func (f plane) midpoint(p, q vector) vector { return f.along(p, f.Inv(2), f.arrow(p, q)) }

// ray is a line, as a point and a direction.
type ray struct{ through, direction vector }

func (f plane) join(p, q vector) ray { return ray{p, f.arrow(p, q)} }

func (f plane) on(p vector, l ray) bool { return f.cross(l.direction, f.arrow(l.through, p)) == 0 }

func (f plane) meet(l, m ray) vector {
	k := f.over(f.cross(f.arrow(l.through, m.through), m.direction), f.cross(l.direction, m.direction))
	return f.along(l.through, k, l.direction)
}

func (f plane) normal(p vector, l ray) ray { return ray{p, f.perp(l.direction)} }

func (f plane) bisector(p, q vector) ray { return f.normal(f.midpoint(p, q), f.join(p, q)) }

func (f plane) circumcenter(p, q, r vector) vector { return f.meet(f.bisector(p, q), f.bisector(p, r)) }
