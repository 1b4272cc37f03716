// Package oracle builds real figures of a theorem in 256-bit floating point, and evaluates statements in them.
//
// It is the second opinion on the prover, and shares only the parsed statement with it: every word has its own
// textbook formula here. Where a construction does not determine its point, as for the intersection of a line with
// itself, the point is chosen freely among those that fit. Where it has several solutions, each gives a figure.
package oracle

import (
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// Figure gives values to the names of the first items of a theorem, and meets their hypotheses.
type Figure struct {
	// Fails tells that a prove line so far does not hold.
	Fails bool
	// Undetermined tells that some construction left its point a free choice.
	Undetermined bool

	*origin
	names []binding
	// roots are the choices made for constructions without a name, which mean the same wherever they are written.
	roots []root
	// absent is set once a hypothesis fails or an object does not exist.
	absent bool
	// path holds the choices to make in the present item; those made so far had the given widths.
	path, widths []int
}

type binding struct {
	name  string
	value value
}

type root struct {
	key   uint64
	index int
}

// origin is what the figures from one start share.
type origin struct {
	random  *rand.Rand
	special bool
	// given are values that are checked and not computed.
	given []binding
	salt  uint64
	// doubtful is set if figures may have been missed.
	doubtful bool
}

// General returns an empty figure whose free points will lie in general position.
func General(random *rand.Rand) *Figure {
	return &Figure{origin: &origin{random: random, salt: random.Uint64()}}
}

// Special returns an empty figure whose free points will lie on a small grid, on each other and on earlier curves.
func Special(random *rand.Rand) *Figure {
	f := General(random)
	f.special = true
	return f
}

// Rounded returns an empty figure that will take the named points and numbers from coordinates in double precision.
func Rounded(random *rand.Rand, coordinates map[string][]float64) *Figure {
	return placed(random, coordinates, 0x1p-48)
}

// Exact is like Rounded, but takes the coordinates to have no error.
func Exact(random *rand.Rand, coordinates map[string][]float64) *Figure {
	return placed(random, coordinates, 0)
}

func placed(random *rand.Rand, coordinates map[string][]float64, relativeError float64) *Figure {
	f := General(random)
	for name, c := range coordinates {
		var v value = measured(c[0], relativeError)
		if len(c) == 2 {
			v = point{measured(c[0], relativeError), measured(c[1], relativeError)}
		}
		f.given = append(f.given, binding{name, v})
	}
	return f
}

// Again returns an empty figure that will take its named points and free numbers from f.
func (f *Figure) Again() *Figure {
	o := *f.origin
	o.given, o.doubtful = f.names, false
	return &Figure{origin: &o, Undetermined: f.Undetermined}
}

// Doubtful reports whether the figures that were built from the same start may not be all there are.
func (f *Figure) Doubtful() bool { return f.doubtful }

// Extend yields the figures that the items lead to, on every branch.
func (f *Figure) Extend(items ...dsl.Item) iter.Seq[*Figure] {
	return func(yield func(*Figure) bool) { f.extend(items, yield) }
}

func (f *Figure) extend(items []dsl.Item, yield func(*Figure) bool) bool {
	if len(items) == 0 {
		return yield(f)
	}
	for path := []int{}; path != nil; {
		g := *f
		g.names, g.roots, g.path, g.widths = slices.Clip(f.names), slices.Clip(f.roots), path, nil
		if g.add(items[0]); !g.absent && !g.extend(items[1:], yield) {
			return false
		}
		path = g.nextPath()
	}
	return true
}

// choose returns which of n solutions to take.
func (f *Figure) choose(n int) int {
	if f.widths = append(f.widths, n); len(f.path) < len(f.widths) {
		f.path = append(f.path, 0)
	}
	return min(f.path[len(f.widths)-1], n-1)
}

// nextPath counts the choices up like an odometer, and returns nil after the last.
func (f *Figure) nextPath() []int {
	for i, width := range slices.Backward(f.widths) {
		if f.path[i]+1 < width {
			return append(slices.Clone(f.path[:i]), f.path[i]+1)
		}
	}
	return nil
}

func (f *Figure) require(holds bool) { f.absent = f.absent || !holds }

// beyond ends a figure that the oracle has no formula for.
func (f *Figure) beyond() { f.absent, f.doubtful = true, true }

func (f *Figure) add(item dsl.Item) {
	switch item.Kind {
	case dsl.Points, dsl.Parameters, dsl.Variables:
		for _, name := range item.Names {
			v := lookUp(f.given, name)
			if v == nil && item.Kind == dsl.Points {
				v = f.freePoint()
			} else if v == nil {
				v = f.freeNumber(f.random)
			}
			f.names = append(f.names, binding{name, v})
		}
	case dsl.Let:
		f.let(item)
	case dsl.Assume:
		f.require(f.holds(item.Expr))
	case dsl.Prove:
		f.Fails = !f.holds(item.Expr) || f.Fails
	case dsl.Find: // it states nothing
	}
}

func (f *Figure) let(item dsl.Item) {
	name := item.Names[0]
	if item.Expr != nil && item.Expr.Kind != geometry.Point {
		f.names = append(f.names, binding{name, f.apply(item.Expr, true)})
	} else {
		x := f.locate(item)
		for _, other := range item.Except {
			f.require(!x.equals(f.eval(other).(point)))
		}
		f.require(!item.New || !slices.ContainsFunc(f.points(), x.equals))
		f.names = append(f.names, binding{name, x})
	}
	f.require(item.Where == nil || f.holds(item.Where))
}

// locate returns the point of a let.
func (f *Figure) locate(item dsl.Item) point {
	var where locus
	c := call{Figure: f, anew: true}
	if item.Expr == nil {
		for _, e := range item.On {
			where.curves = append(where.curves, where.pieces.whole(f.eval(e)).(curve))
		}
	} else if construct := constructions[wordOf(item.Expr)]; construct != nil {
		c = f.call(item.Expr, true)
		where = construct(c)
	} else {
		where = only(f.eval(item.Expr).(point))
	}
	if x, ok := lookUp(f.given, item.Names[0]).(point); ok {
		f.require(where.contains(x))
		return x
	}
	if item.Expr == nil && len(where.curves) < 2 {
		return f.freeOn(where)
	}
	return c.resolve(where)
}

func lookUp(names []binding, name string) value {
	for _, b := range names {
		if b.name == name {
			return b.value
		}
	}
	return nil
}

func (f *Figure) points() []point { return named[point](f) }

func named[T value](f *Figure) []T {
	var list []T
	for _, b := range f.names {
		if v, ok := b.value.(T); ok {
			list = append(list, v)
		}
	}
	return list
}

// Distinct reports whether no two named points coincide.
func (f *Figure) Distinct() bool {
	points := f.points()
	for i, p := range points {
		if slices.ContainsFunc(points[:i], p.equals) {
			return false
		}
	}
	return true
}

// Value returns roughly the value of a point or a number on the first branch, if it has one there.
func (f *Figure) Value(e *geometry.Expr) (complex128, bool) {
	g := *f
	g.roots, g.path, g.widths = slices.Clip(f.roots), nil, nil
	return rough(g.eval(e)), !g.absent
}

// Meets reports whether the statements can be assumed of the figure.
func (f *Figure) Meets(statements ...*geometry.Expr) bool {
	items := make([]dsl.Item, len(statements))
	for i, e := range statements {
		items[i] = dsl.Item{Kind: dsl.Assume, Expr: e}
	}
	return !f.extend(items, func(*Figure) bool { return false })
}

// String lists the named points and numbers.
func (f *Figure) String() string {
	var parts []string
	for _, b := range f.names {
		switch v := b.value.(type) {
		case point:
			parts = append(parts, fmt.Sprintf("%s = (%.6g, %.6g)", b.name, v.x.near, v.y.near))
		case ball:
			parts = append(parts, fmt.Sprintf("%s = %.6g", b.name, v.near))
		}
	}
	return strings.Join(parts, ", ")
}
