package geogebra

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/drawn"
)

// drawing has figures of the theorem so far: the one that was saved, and some with every free object nudged. What still
// holds in one of those is taken to hold by construction. That only ever chooses how a step is stated, and proves nothing.
type drawing struct {
	// places has, by name, where the file puts a point, the value of a number, or where a tangent touches.
	places map[string]complex128
	saved  sketch
	// A nudge may lose an intersection that was close to a tangency, so there are several.
	nudged [4]sketch
	// extent is the size of the saved figure.
	extent float64
	random *rand.Rand
}

// These are parts of the extent.
const (
	// tolerance is far above the rounding of a saved drawing, and far below the square of a nudge.
	tolerance = 1e-7
	nudge     = 5e-3
	// visible is a difference that no rounding explains, even in a file that another program has written.
	visible = 1e-3
)

func newDrawing(nodes []*node) drawing {
	d := drawing{places: map[string]complex128{}, saved: sketch{}, extent: 1, random: rand.New(rand.NewPCG(1, 2))}
	for i := range d.nudged {
		d.nudged[i] = sketch{}
	}
	var places []complex128
	for _, n := range nodes {
		if known(n.place()) {
			places = append(places, n.place())
		}
	}
	// The median is not misled by an intersection that is far away.
	var distances []float64
	for _, p := range places {
		if p != places[0] {
			distances = append(distances, cmplx.Abs(p-places[0]))
		}
	}
	if slices.Sort(distances); distances != nil {
		d.extent = distances[(len(distances)-1)/2]
	}
	return d
}

func (d *drawing) placeOf(name string) complex128 {
	if at, ok := d.places[name]; ok {
		return at
	}
	return nowhere()
}

// draw adds the objects of an item to all figures.
func (d *drawing) draw(item dsl.Item) {
	for _, name := range item.Names {
		at := d.placeOf(name)
		d.saved[name] = d.shapeOf(d.saved, item, at)
		var step complex128
		for i, s := range d.nudged {
			if step = -step; i%2 == 0 {
				step = cmplx.Rect(nudge*(1+d.random.Float64()), 2*math.Pi*d.random.Float64())
			}
			switch {
			case item.Kind == dsl.Parameters && known(at):
				s[name] = numberShape(real(at + step))
			case known(at):
				s[name] = d.shapeOf(s, item, at+scaled(d.extent, step))
			default:
				s[name] = d.shapeOf(s, item, scaled(d.extent/nudge/3, step))
			}
		}
	}
}

// shapeOf returns the object of an item in a figure. Where there is a choice, it is the one nearest to a place.
func (d *drawing) shapeOf(s sketch, item dsl.Item, near complex128) shape {
	e := item.Expr
	switch {
	case item.Kind == dsl.Parameters:
		return numberShape(real(near))
	case e != nil && e.Is("touch-point"):
		c := s.shape(e.Args[1])
		return pointShape(nearest(chord(c, c.polar(s.shape(e.Args[0]).at)), near))
	case e != nil && (e.Is("outer-tangent") || e.Is("inner-tangent")):
		c, other := s.shape(e.Args[0]), s.shape(e.Args[1])
		if e.Is("inner-tangent") {
			other.size = -other.size
		}
		axis := other.at - c.at
		touches := straightShape(c.at+scaled(c.size*(c.size-other.size)/drawn.Dot(axis, axis), axis), 1i*axis)
		return c.polar(nearest(chord(c, touches), near))
	case e != nil:
		return s.shape(e)
	case len(item.On) == 1:
		return pointShape(s.shape(item.On[0]).foot(near))
	case len(item.On) == 2:
		roots := meet(s.shape(item.On[0]), s.shape(item.On[1]), near)
		if len(roots) == 1 {
			return pointShape(roots[0])
		}
		return pointShape(nearest(slices.DeleteFunc(roots, func(p complex128) bool {
			return slices.ContainsFunc(item.Except, func(other *geometry.Expr) bool { return d.together(p, s.shape(other).at) })
		}), near))
	}
	return pointShape(near)
}

func nearest(points []complex128, near complex128) complex128 {
	best, least := nowhere(), math.Inf(1)
	for _, p := range points {
		if distance := cmplx.Abs(p - near); distance < least {
			best, least = p, distance
		}
	}
	return best
}

func (d *drawing) negligible(length float64) bool { return math.Abs(length) <= tolerance*d.extent }

func (d *drawing) together(p, q complex128) bool { return d.negligible(cmplx.Abs(p - q)) }

func (d *drawing) apart(p, q complex128) bool { return known(p-q) && !d.together(p, q) }

// byConstruction reports whether something holds even when the free objects are nudged.
func (d *drawing) byConstruction(holds func(sketch) bool) bool {
	return slices.ContainsFunc(d.nudged[:], holds)
}

// parse returns the expression of a text, for a sketch to draw. It is nil for a faulty one, which is reported where it is stated.
func (r *reader) parse(text string) *geometry.Expr {
	if _, named := r.saved[text]; named {
		return geometry.Name(text, geometry.Point) // a sketch goes by the name alone
	}
	e, err := r.draft.Expr(text)
	if err != nil {
		return nil
	}
	return e
}

// at returns a point or a vector of the saved figure.
func (r *reader) at(text string) complex128 { return r.saved.shape(r.parse(text)).at }

// liesOn reports whether a point is on a curve by construction.
func (d *drawing) liesOn(p, curve *geometry.Expr) bool {
	return d.byConstruction(func(s sketch) bool { return d.negligible(s.shape(curve).offset(s.shape(p).at)) })
}

// drawnAt reports whether the file shows a label where a point of the saved figure is.
func (r *reader) drawnAt(label, p string) bool {
	return cmplx.Abs(r.elements[label].place()-r.at(p)) <= visible*r.extent
}

// compareWithFile warns of a point that the file does not show where it is understood to be.
func (r *reader) compareWithFile(label, name string) {
	element := r.elements[label]
	switch {
	case element == nil || element.Coords.List == nil:
	case !known(element.place()):
		r.noteUndefined(name)
	case known(r.at(name)) && !r.drawnAt(label, name):
		r.note(name, "the saved drawing does not have $1 where its definition puts it; export --to geo shows how that was read", name)
	}
}

func (r *reader) noteUndefined(name string) {
	r.note(name, "$1 is undefined in the saved drawing; the verdict is about the figures in which it exists", name)
}

// placed returns the points and the free numbers of a theorem, as they were saved.
func (d *drawing) placed(t *dsl.Theorem) (all []dsl.Placed) {
	scope := t.Scope()
	for _, item := range t.Items {
		for _, name := range item.Names {
			at := d.placeOf(name)
			if !known(at) {
				at = d.saved[name].at
			}
			if known(at) && (scope[name] == geometry.Point || item.Kind == dsl.Parameters) {
				all = append(all, dsl.Placed{Name: name, X: real(at), Y: imag(at)})
			}
		}
	}
	return all
}
