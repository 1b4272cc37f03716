package geogebra

import (
	"math"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/internal/text"
)

// form is one way to use a tool that has one value: the kinds that it takes, the kind that it makes, and its meaning. Where it
// takes a line, GeoGebra takes a segment or a ray for its whole line too.
type form struct {
	takes string
	makes kind
	text  string
}

// tools is never written to. The first form that fits is taken, and a tool without one that does is left to [reader.derived].
var tools = map[string][]form{
	"Line":            {{"PL", line, "parallel($*)"}, {"PV", line, "parallel($*)"}},
	"OrthogonalLine":  {{"PL", line, "perpendicular($*)"}, {"PV", line, "perpendicular($*)"}},
	"LineBisector":    {{"PP", line, "perpendicular-bisector($*)"}, {"S", line, "perpendicular-bisector($1)"}},
	"AngularBisector": {{"PPP", line, "bisector($*)"}},
	"Polar":           {{"PC", line, "polar($*)"}, {"PK", line, "polar($*)"}, {"LC", point, "pole($*)"}},

	"Circle":    {{"PP", circle, "circle($*)"}, {"PN", circle, "circle($*)"}, {"PPP", circle, "circle($*)"}},
	"Incircle":  {{"PPP", circle, "incircle($*)"}},
	"Conic":     {{"PPPPP", conic, "conic($*)"}},
	"Ellipse":   {{"PPP", conic, "ellipse($*)"}, {"PPN", conic, "conic($1, $2, 2 * $3)"}},
	"Hyperbola": {{"PPP", conic, "hyperbola($*)"}, {"PPN", conic, "conic($1, $2, 2 * $3)"}},
	"Parabola":  {{"PL", conic, "parabola($*)"}},

	"Midpoint": {
		{"PP", point, "midpoint($*)"}, {"S", point, "midpoint($1)"}, {"C", point, "center($1)"}, {"K", point, "center($1)"},
	},
	"Center": {{"C", point, "center($1)"}, {"K", point, "center($1)"}, {"B", point, "center($1)"}, {"Z", point, "center($1)"}},
	"Mirror": {{"PC", point, "invert($*)"}},
	"Point":  {{"PV", point, "translate($*)"}},

	"Length":      {{"S", magnitude, "dist($1)"}, {"V", magnitude, "dist($1)"}, {"P", magnitude, "dist((0, 0), $1)"}},
	"Radius":      {{"C", magnitude, "radius($1)"}, {"B", magnitude, "radius($1)"}, {"Z", magnitude, "radius($1)"}},
	"AffineRatio": {{"PPP", number, "ratio($1, $3, $1, $2)"}},
	"x":           {{"P", number, "abscissa($1)"}},
	"y":           {{"P", number, "ordinate($1)"}},
	"sqrt":        {{"N", magnitude, "sqrt($1)"}},
	"abs":         {{"N", magnitude, "abs($1)"}, {"V", magnitude, "dist($1)"}, {"P", magnitude, "dist((0, 0), $1)"}},
	"sin":         {{"A", number, "sin($1)"}},
	"cos":         {{"A", number, "cos($1)"}},
	"tan":         {{"A", number, "tan($1)"}},

	"AreCollinear":     {{"PPP", truth, "collinear($*)"}},
	"AreConcyclic":     {{"PPPP", truth, "concyclic($*)"}},
	"AreConcurrent":    {{"LLL", truth, "concurrent($*)"}},
	"AreParallel":      {{"LL", truth, "parallel($*)"}},
	"ArePerpendicular": {{"LL", truth, "perpendicular($*)"}},
	"IsTangent":        {{"LC", truth, "tangent($*)"}, {"LK", truth, "tangent($*)"}},
	"∥":                {{"LL", truth, "parallel($*)"}, {"VV", truth, "parallel($*)"}},
	"⊥":                {{"LL", truth, "perpendicular($*)"}, {"VV", truth, "perpendicular($*)"}},
	"∧":                {{"TT", truth, "($1 and $2)"}},
	"∨":                {{"TT", truth, "($1 or $2)"}},
	"→":                {{"TT", truth, "(not $1 or $2)"}},
	"¬":                {{"T", truth, "(not $1)"}},

	"+":    {{"PP", point, "($1 + $2)"}, {"PV", point, "translate($*)"}, {"VP", point, "translate($2, $1)"}},
	"-":    {{"PP", point, "($1 - $2)"}, {"P", point, "(-$1)"}},
	"*":    {{"NP", point, "($1 * $2)"}, {"PN", point, "($2 * $1)"}, {"VV", number, "dot($*)"}},
	"/":    {{"PN", point, "($1 / $2)"}},
	"pair": {{"NN", point, "($*)"}},

	"Segment": nil, "Ray": nil, "Vector": nil, "Polygon": nil, "Tangent": nil, "Intersect": nil, "ClosestPoint": nil,
	"Semicircle": nil, "CircleArc": nil, "CircleSector": nil, "CircumcircleArc": nil, "CircumcircleSector": nil,
	"Centroid": nil, "TriangleCenter": nil, "Rotate": nil, "Translate": nil, "Dilate": nil,
	"Distance": nil, "Area": nil, "Perimeter": nil, "Circumference": nil, "Angle": nil, "InteriorAngles": nil, "acos": nil,
	"AreEqual": nil, "AreCongruent": nil,
}

func supported(name string) bool {
	_, ok := tools[name]
	return ok
}

// apply returns the value of a tool that has exactly one.
func (r *reader) apply(name string, args ...object) object {
	var o object
	i := slices.IndexFunc(tools[name], func(f form) bool { return f.fits(args) })
	if i >= 0 {
		o = r.guarded(name, r.fill(tools[name][i], args), args)
	} else if derived, ok := r.derived(name, args); ok {
		o = derived
	} else {
		r.fail("%q is not supported for (%s)", name, nouns(args...))
	}
	if len(o.direction) > maxExpression {
		o.course = course{}
	}
	length := len(o.text) + len(o.factor) + len(o.via) + len(strings.Join(o.points, ""))
	for _, p := range o.parts {
		length += len(p.size)
	}
	if length > maxExpression {
		r.fail("the expression is longer than the limit of %d bytes", maxExpression)
	}
	return o
}

func (f form) fits(args []object) bool {
	return slices.EqualFunc([]kind(f.takes), args, func(want kind, o object) bool {
		return o.kind == want || want == line && o.straight() || want == number && o.numeric() || want == angle && o.kind == number
	})
}

func (r *reader) fill(f form, args []object) object {
	written := texts(args)
	for i, arg := range args {
		switch f.takes[i] {
		case number:
			written[i] = r.plain(r.number(arg))
		case line:
			if arg.kind == segment {
				written[i] = r.proper(arg, arg.points).text
			}
		case angle:
			written[i] = r.directed(arg.quantity)
		}
	}
	if f.makes == number || f.makes == magnitude {
		return variable(text.Fill(f.text, written...), f.makes == magnitude).object()
	}
	return value(f.makes, text.Fill(f.text, written...))
}

// guarded completes the value of a form: with the course of a line, and where GeoGebra and the language part ways.
func (r *reader) guarded(name string, o object, args []object) object {
	switch taken := kinds(args); {
	case name == "Circle" && len(args) == 2 && args[1].kind == number && !args[1].nonnegative():
		return r.provided(o, r.plain(args[1].quantity)+" >= 0")
	case o.kind != line:
	case name == "LineBisector":
		s := args[0]
		if taken == "PP" {
			s = joining(line, args[0].text, args[1].text)
		}
		if o.course = (course{"midpoint(" + strings.Join(s.points, ", ") + ")", "perp(" + s.direction + ")", true}); taken == "PP" {
			return r.proper(o, s.points)
		}
	case name == "AngularBisector":
		return r.bisector(o, args[0].text, args[1].text, args[2].text)
	case name == "Polar" && taken == "PC":
		o.course = course{start: text.Fill("invert($*)", texts(args)...), direction: text.Fill("perp($1 - $2)", args[0].text, args[1].center())}
	case name == "Line" && args[1].direction != "":
		o.course = course{args[0].text, args[1].direction, args[1].oriented}
	case name == "OrthogonalLine" && args[1].direction != "":
		o.course = course{args[0].text, "perp(" + args[1].direction + ")", args[1].oriented}
	}
	return o
}

// proper keeps apart the points that give a line, if the drawing has them together. GeoGebra has no line then, and in the
// language it would be parallel and perpendicular to all.
func (r *reader) proper(o object, points []string) object {
	p, q := r.parse(points[0]), r.parse(points[1])
	together := func(s sketch) bool { return r.together(s.shape(p).at, s.shape(q).at) }
	if together(r.saved) || r.byConstruction(together) {
		return r.provided(o, points[0]+" != "+points[1])
	}
	return o
}

// bisector mends that of three points that are collinear by construction. In the language a straight angle has none.
func (r *reader) bisector(o object, a, b, c string) object {
	e := r.parse(text.Fill("angle($*)", a, b, c))
	if !r.byConstruction(func(s sketch) bool { return math.Abs(math.Sin(s.shape(e).size)) < tolerance }) {
		o.course = course{start: b, direction: bisecting(joining(ray, b, a), joining(ray, b, c))}
		return o
	}
	o, position := joining(line, b, a), "on-ray($3, $2, $1)"
	if math.Cos(r.saved.shape(e).size) < 0 {
		o, position = r.apply("OrthogonalLine", value(point, b), o), "between($2, $1, $3)"
	}
	o.oriented = false
	o = r.provided(o, text.Fill(position, a, b, c))
	r.note(o.text, "the points of the bisected angle at $1 are taken to lie on their line in the order of the saved drawing", b)
	return o
}

// bisecting returns a vector midway between the directions of two straight objects.
func bisecting(g, h object) string {
	return text.Fill("(dist($1, $2) * $6 + dist($4, $5) * $3)", g.start, g.tip(g.start), g.direction, h.start, h.tip(h.start), h.direction)
}

// derived returns the values that no form can give, as they look inside an argument.
func (r *reader) derived(name string, args []object) (object, bool) {
	taken := kinds(args)
	switch name {
	case "Line", "Ray", "Segment", "Vector":
		return r.straight(name[0], args)
	case "Semicircle", "CircleArc", "CircleSector", "CircumcircleArc", "CircumcircleSector":
		return r.arcOf(name, args)
	case "Polygon":
		return object{kind: polygon, points: texts(args)}, len(args) >= 3 && strings.Trim(taken, "P") == ""
	case "Angle":
		return r.angleOf(args)
	case "Area", "Perimeter", "Circumference", "Length":
		return r.size(name, args)
	case "+", "-", "*", "/", "^":
		if strings.Contains(taken, "V") {
			return r.vectorial(name, args)
		}
		return r.arithmetic(name, args)
	case "≟", "≠", "AreEqual", "AreCongruent", "∈", "<", "≤", ">", "≥":
		if len(args) == 2 {
			return r.relation(name, args[0], args[1])
		}
	case "Mirror", "Rotate", "Translate", "Dilate":
		if len(args) > 1 {
			return r.image(name, args[0], args[1:])
		}
	}
	switch {
	case name == "acos" && taken == "N":
		return arccosine(r.plain(args[0].quantity)).times(1).object(), true
	case name == "Centroid" && taken == "G" && len(args[0].points) == 3:
		return value(point, text.Fill("centroid($*)", args[0].points...)), true
	case name == "TriangleCenter" && taken == "PPPN" && args[3].rational() != nil:
		word := map[string]string{"1": "incenter", "2": "centroid", "3": "circumcenter", "4": "orthocenter"}[args[3].coefficient()]
		return value(point, text.Fill(word+"($1, $2, $3)", texts(args)...)), word != ""
	case name == "Distance" && len(args) == 2:
		return distance(args[0], args[1])
	case name == "ClosestPoint" && len(args) == 2 && args[1].kind == point:
		return closestPoint(args[0], args[1].text)
	case name == "Point" && taken == "SN":
		return r.pointAt(args[0], args[1].quantity), true
	case name == "Intersect" && crossing(args):
		return r.crossing("", args[0], args[1]), true
	}
	return object{}, false
}

// straight returns a line, a ray, a segment or a vector by its points.
func (r *reader) straight(k kind, args []object) (object, bool) {
	switch taken := kinds(args); {
	case taken == "PP" && (k == line || k == ray):
		return r.proper(joining(k, args[0].text, args[1].text), texts(args)), true
	case taken == "PP":
		return joining(k, args[0].text, args[1].text), true
	case taken == "PV" && k == ray:
		return joining(k, args[0].text, args[1].tip(args[0].text)), true
	case taken == "P" && k == vector:
		return joining(k, origin, args[0].text), true
	case taken == "V" && k == vector:
		return args[0], true
	}
	return object{}, false
}

// vectorial applies an operator to a vector.
func (r *reader) vectorial(operator string, args []object) (object, bool) {
	first, last := args[0], args[len(args)-1]
	switch operator + kinds(args) {
	case "-V":
		return joining(vector, last.points[1], last.points[0]), true
	case "+VV":
		return joining(vector, first.start, last.tip(first.points[1])), true
	case "-VV", "-PV":
		return r.apply("+", first, r.apply("-", last)), true
	case "*NV":
		return joining(vector, last.start, text.Fill("divide($*)", last.text, r.plain(first.quantity))), true
	case "*VN":
		return r.apply("*", last, first), true
	case "/VN":
		return r.apply("*", r.apply("/", constant(1), last), first), true
	}
	return object{}, false
}

// size returns an area or a length.
func (r *reader) size(name string, args []object) (object, bool) {
	if shape, ok := r.derived("Polygon", args); ok && name == "Area" {
		args = []object{shape}
	}
	switch name + kinds(args) {
	case "AreaG", "AreaZ", "LengthB":
		return r.number(args[0]).object(), true
	case "AreaC":
		return r.product(halfTurns(1, 1).quantity, variable("(radius("+args[0].text+")^2)", true)).object(), true
	case "PerimeterC", "CircumferenceC":
		return r.product(halfTurns(2, 1).quantity, variable("radius("+args[0].text+")", true)).object(), true
	case "PerimeterG", "CircumferenceG":
		sum := constant(0).quantity
		for _, side := range args[0].sides() {
			sum = r.sum(sum, r.number(side))
		}
		return sum.object(), true
	}
	return object{}, false
}
