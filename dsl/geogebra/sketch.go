package geogebra

import (
	"math"
	"math/cmplx"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/drawn"
)

// sketch is one figure of the theorem so far, by name. It knows the words that the reader writes.
type sketch map[string]shape

func (s sketch) shape(e *geometry.Expr) shape {
	switch {
	case e == nil || e.Kind == geometry.Truth:
		return unknown()
	case e.Value != nil:
		x, _ := e.Value.Float64()
		return numberShape(x)
	case e.Word == nil:
		if named, ok := s[e.Name]; ok {
			return named
		}
		return unknown()
	}
	a := make([]shape, len(e.Args))
	for i, arg := range e.Args {
		a[i] = s.shape(arg)
	}
	switch name := e.Word.Name; {
	case name == "reflect" || name == "rotate" || name == "translate" || name == "dilate":
		return imageShape(name, a)
	case e.Kind == geometry.Point:
		return pointShape(sketchPoint(name, a))
	case e.Kind == geometry.Segment || e.Kind == geometry.Line:
		return sketchLine(name, a)
	case e.Kind == geometry.Circle || e.Kind == geometry.Conic:
		return sketchCurve(name, a)
	default:
		return numberShape(sketchNumber(name, a))
	}
}

func imageShape(name string, a []shape) shape {
	of := func(p complex128) complex128 {
		switch by := a[1]; {
		case name == "translate":
			return p + by.along
		case name == "rotate":
			return by.at + (p-by.at)*cmplx.Rect(1, a[2].size)
		case name == "dilate":
			return by.at + scaled(a[2].size, p-by.at)
		case known(by.along):
			return by.at + by.along*cmplx.Conj((p-by.at)/by.along)
		default:
			return 2*by.at - p
		}
	}
	switch o := a[0]; {
	case known(o.along):
		return straightShape(of(o.at), of(o.at+o.along)-of(o.at))
	case o.size >= 0:
		return circleShape(of(o.at), cmplx.Abs(of(o.at+complex(o.size, 0))-of(o.at)))
	default:
		return pointShape(of(o.at))
	}
}

func circumcenter(a []shape) complex128 {
	u, v := a[1].at-a[0].at, a[2].at-a[0].at
	return a[0].at + 1i*scaled(1/(2*drawn.Cross(u, v)), scaled(drawn.Dot(v, v), u)-scaled(drawn.Dot(u, u), v))
}

func incenter(a []shape) complex128 {
	x, y, z := cmplx.Abs(a[1].at-a[2].at), cmplx.Abs(a[2].at-a[0].at), cmplx.Abs(a[0].at-a[1].at)
	return scaled(1/(x+y+z), scaled(x, a[0].at)+scaled(y, a[1].at)+scaled(z, a[2].at))
}

func sketchPoint(name string, a []shape) complex128 {
	switch name {
	case "+":
		return a[0].at + a[1].at
	case "-":
		if len(a) == 1 {
			return -a[0].at
		}
		return a[0].at - a[1].at
	case "*":
		return scaled(a[0].size, a[1].at)
	case "/":
		return scaled(1/a[1].size, a[0].at)
	case "pair":
		return complex(a[0].size, a[1].size)
	case "perp":
		return 1i * a[0].at
	case "midpoint":
		return a[0].at + a[0].along/2
	case "divide":
		return a[0].at + scaled(a[1].size, a[0].along)
	case "foot":
		return a[1].at + scaled(real((a[0].at-a[1].at)/a[1].along), a[1].along)
	case "intersect":
		return meet(a[0], a[1], nowhere())[0]
	case "invert":
		return a[1].polar(a[0].at).foot(a[1].at)
	case "pole":
		return a[1].polar(a[0].foot(a[1].at)).foot(a[1].at)
	case "center":
		return a[0].center()
	case "centroid":
		return (a[0].at + a[1].at + a[2].at) / 3
	case "circumcenter":
		return circumcenter(a)
	case "orthocenter":
		return a[0].at + a[1].at + a[2].at - 2*circumcenter(a)
	case "incenter":
		return incenter(a)
	}
	return nowhere()
}

func sketchLine(name string, a []shape) shape {
	switch name {
	case "line", "segment", "side", "ray":
		if len(a) == 1 {
			return a[0]
		}
		return straightShape(a[0].at, a[1].at-a[0].at)
	case "parallel":
		return straightShape(a[0].at, a[1].along)
	case "perpendicular":
		return straightShape(a[0].at, 1i*a[1].along)
	case "perpendicular-bisector":
		return straightShape(a[0].at+a[0].along/2, 1i*a[0].along)
	case "bisector":
		return straightShape(a[1].at, unit(a[0].at-a[1].at)+unit(a[2].at-a[1].at))
	case "external-bisector":
		return straightShape(a[1].at, unit(a[0].at-a[1].at)-unit(a[2].at-a[1].at))
	case "polar", "tangent-at":
		return a[1].polar(a[0].at)
	}
	return unknown()
}

func sketchCurve(name string, a []shape) shape {
	distance := func(i, j int) float64 { return cmplx.Abs(a[i].at - a[j].at) }
	focal := func(axis float64) shape {
		return conicShape(func(p complex128) float64 {
			f, g := drawn.Dot(p-a[0].at, p-a[0].at), drawn.Dot(p-a[1].at, p-a[1].at)
			return 4*axis*axis*f - (axis*axis+f-g)*(axis*axis+f-g)
		})
	}
	switch {
	case name == "circle" && len(a) == 3:
		return circleShape(circumcenter(a), cmplx.Abs(circumcenter(a)-a[0].at))
	case name == "circle" && known(a[1].at):
		return circleShape(a[0].at, distance(0, 1))
	case name == "circle":
		return circleShape(a[0].at, a[1].size)
	case name == "diameter-circle":
		return circleShape(a[0].at+a[0].along/2, cmplx.Abs(a[0].along)/2)
	case name == "incircle":
		return circleShape(incenter(a), straightShape(a[0].at, a[1].at-a[0].at).offset(incenter(a)))
	case name == "ellipse":
		return focal(distance(2, 0) + distance(2, 1))
	case name == "hyperbola":
		return focal(distance(2, 0) - distance(2, 1))
	case name == "conic" && len(a) == 3:
		return focal(a[2].size)
	case name == "conic":
		pair := func(j, k int, p complex128) float64 {
			return drawn.Cross(a[j].at-a[0].at, p-a[0].at) * drawn.Cross(a[3].at-a[k].at, p-a[k].at)
		}
		return conicShape(func(p complex128) float64 {
			return pair(1, 2, a[4].at)*pair(2, 1, p) - pair(2, 1, a[4].at)*pair(1, 2, p)
		})
	case name == "parabola":
		focus, at, along := a[0].at, a[1].at, unit(a[1].along)
		return conicShape(func(p complex128) float64 {
			return drawn.Dot(p-focus, p-focus) - drawn.Cross(along, p-at)*drawn.Cross(along, p-at)
		})
	}
	return unknown()
}

func sketchNumber(name string, a []shape) float64 {
	if f := map[string]func(float64) float64{
		"abs": math.Abs, "sqrt": math.Sqrt, "sin": math.Sin, "cos": math.Cos, "tan": math.Tan, "arccos": math.Acos,
	}[name]; f != nil {
		return f(a[0].size)
	}
	switch name {
	case "+":
		return a[0].size + a[1].size
	case "-":
		if len(a) == 1 {
			return -a[0].size
		}
		return a[0].size - a[1].size
	case "*":
		return a[0].size * a[1].size
	case "/":
		return a[0].size / a[1].size
	case "^":
		return math.Pow(a[0].size, a[1].size)
	case "°":
		return a[0].size * math.Pi / 180
	}
	return sketchMeasurement(name, a)
}

func sketchMeasurement(name string, a []shape) float64 {
	switch name {
	case "dist":
		if len(a) == 1 {
			return cmplx.Abs(a[0].along)
		}
		return math.Abs(a[1].offset(a[0].at))
	case "radius":
		return a[0].size
	case "abscissa":
		return real(a[0].at)
	case "ordinate":
		return imag(a[0].at)
	case "dot":
		if known(a[0].along) {
			return drawn.Dot(a[0].along, a[1].along)
		}
		return drawn.Dot(a[0].at, a[1].at)
	case "ratio":
		return real(a[0].along / a[1].along)
	case "area":
		twice := 0.0
		for i := 2; i < len(a); i++ {
			twice += drawn.Cross(a[i-1].at-a[0].at, a[i].at-a[0].at)
		}
		return twice / 2
	case "unsigned-area":
		return math.Abs(sketchMeasurement("area", a))
	case "angle":
		return cmplx.Phase((a[2].at - a[1].at) / (a[0].at - a[1].at))
	case "measure":
		return math.Abs(sketchMeasurement("angle", a))
	case "cot-third":
		return 1 / math.Tan(sketchMeasurement("angle", a)/3)
	}
	return math.NaN()
}
