package sketch

import (
	"regexp"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// mostTelling bounds the quantities that are watched for a conclusion, and the corners of a polygon that is measured.
const (
	mostTelling = 12
	mostCorners = 4
)

// Telling returns the quantities that a theorem asks for, and those by which a reader sees whether its conclusion holds: the sides
// of a comparison, or the lengths and angles that a predicate is about.
func Telling(t *dsl.Theorem) []*geometry.Expr {
	w := &watch{definitions: map[string]expr{}}
	for _, item := range t.Items {
		switch item.Kind {
		case dsl.Let:
			if item.Expr != nil && item.Expr.Kind == geometry.Truth {
				w.definitions[item.Names[0]] = item.Expr
			}
		case dsl.Find:
			w.add(item.Expr)
		case dsl.Prove:
			w.statement(item.Expr)
		}
	}
	return w.quantities
}

// SidesAndAngles returns those of a triangle or a quadrilateral, given by the names of its corners.
func SidesAndAngles(corners []string) []*geometry.Expr {
	if len(corners) > mostCorners || slices.Contains(corners, "") {
		return nil
	}
	w, points := &watch{}, make([]expr, len(corners))
	for i, name := range corners {
		points[i] = geometry.Name(name, geometry.Point)
	}
	w.sides(points)
	w.angles(points)
	return w.quantities
}

var (
	angleOfPoints = regexp.MustCompile(`\bangle\((\pL[0-9']*), (\pL[0-9']*), (\pL[0-9']*)\)`)
	anyAngle      = regexp.MustCompile(`(^|[^\pL-])(angle|measure)\(`)
)

// Name returns a quantity as a textbook writes it, with the signs for both kinds of angle.
func Name(scope geometry.Scope, quantity *geometry.Expr) string {
	text := angleOfPoints.ReplaceAllString(typeset(scope.Source(quantity)), "∡$1$2$3")
	return anyAngle.ReplaceAllStringFunc(text, strings.NewReplacer("angle", "∡", "measure", "∠").Replace)
}

// watch collects quantities.
type watch struct {
	quantities []expr
	// definitions has the named statements that have not been looked at yet.
	definitions map[string]expr
}

func (w *watch) add(quantity expr) {
	if len(w.quantities) < mostTelling && isQuantity(quantity) && quantity.Named() {
		w.quantities = append(w.quantities, quantity)
	}
}

// call adds a word applied to arguments, if they fit it.
func (w *watch) call(word string, args ...expr) {
	if quantity, err := geometry.Apply(word, args...); err == nil {
		w.add(quantity)
	}
}

func (w *watch) sides(corners []expr) {
	for i, corner := range corners {
		w.call("dist", corner, corners[(i+1)%len(corners)])
	}
}

func (w *watch) angles(corners []expr) {
	for i, corner := range corners {
		w.call("measure", corners[(i+len(corners)-1)%len(corners)], corner, corners[(i+1)%len(corners)])
	}
}

func (w *watch) statement(e expr) {
	if e.Word == nil {
		if named := w.definitions[e.Name]; named != nil {
			delete(w.definitions, e.Name)
			w.statement(named)
		}
		return
	}
	switch a := e.Args; e.Word.Name {
	case "and", "or", "not":
		for _, part := range a {
			w.statement(part)
		}
	case "=", "!=", "<", "<=", ">", ">=":
		w.add(a[0])
		w.add(a[1])
		if a[0].Kind == geometry.Point {
			w.call("dist", a...)
		}
	default:
		w.predicate(e.Word.Name, a)
	}
}

func (w *watch) predicate(word string, a []expr) {
	switch word {
	case "equal-length":
		w.call("dist", a[0])
		w.call("dist", a[1])
	case "equal-angle":
		w.call("angle", a[:len(a)/2]...)
		w.call("angle", a[len(a)/2:]...)
	case "perpendicular", "parallel":
		w.call("angle", a...)
	case "midpoint":
		for _, end := range a[1].Args {
			w.call("dist", a[0], end)
		}
	case "collinear":
		for _, x := range a[2:] {
			w.call("measure", a[0], a[1], x)
		}
	case "between":
		w.call("measure", a[1], a[0], a[2])
	case "on-line":
		w.call("dist", a...)
	case "on-circle":
		w.call("dist", a[0], centerOf(a[1]))
		w.call("radius", a[1])
	case "concyclic", "cyclic":
		for _, x := range a[2:] {
			w.call("angle", a[0], x, a[1])
		}
	case "concurrent":
		for _, line := range a[2:] {
			w.call("dist", geometry.Call("intersect", a[0], a[1]), line)
		}
	case "tangent", "externally-tangent", "internally-tangent":
		w.tangent(a[0], a[1])
	case "inside", "outside":
		if len(a) == 2 {
			w.predicate("on-circle", a)
		}
	case "same-side", "opposite-side":
		w.call("signed-dist", a[0], a[2])
		w.call("signed-dist", a[1], a[2])
	case "harmonic":
		w.call("cross-ratio", a...)
	case "similar":
		w.angles(a[:3])
		w.angles(a[3:])
	case "congruent":
		w.sides(a[:3])
		w.sides(a[3:])
	case "equilateral", "isosceles", "rhombus", "parallelogram":
		w.sides(a)
	case "rectangle", "acute":
		w.angles(a)
	case "square", "regular":
		w.sides(a)
		w.angles(a)
	}
}

// tangent adds the distance of the centre from a line or from another centre, and the radii.
func (w *watch) tangent(curves ...expr) {
	var centers, others []expr
	for _, curve := range curves {
		if curve.Kind == geometry.Circle {
			centers = append(centers, centerOf(curve))
			w.call("radius", curve)
		} else {
			others = append(others, curve)
		}
	}
	w.call("dist", slices.Concat(centers, others)...)
}

// centerOf returns the centre of a circle, by its own name if the circle is given by it.
func centerOf(circle expr) expr {
	if circle.Is("circle") && len(circle.Args) == 2 {
		return circle.Args[0]
	}
	return geometry.Call("center", circle)
}
