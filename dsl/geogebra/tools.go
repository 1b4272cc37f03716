package geogebra

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/internal/text"
)

// form is one way to use a tool that has one value: the kinds that it takes, the kind that it makes, and its meaning.
type form struct {
	takes string
	makes kind
	text  string
}

func equality(sign string) []form {
	same := "($1 " + sign + " $2)"
	return []form{{"PP", truth, same}, {"AA", truth, same}, {"CC", truth, same}, {"NN", truth, same}}
}

func additive(sign string) []form {
	both := "($1 " + sign + " $2)"
	return []form{{"AA", angle, both}, {"PP", point, both}, {"NN", number, both}}
}

// tools is never written to. The first form that fits is taken.
var tools = map[string][]form{
	"Line":            {{"PP", line, "line($*)"}, {"PL", line, "parallel($*)"}, {"PV", line, "parallel($*)"}},
	"Segment":         {{"PP", segment, "segment($*)"}},
	"Ray":             {{"PP", ray, "line($*)"}},
	"Vector":          {{"PP", vector, "segment($*)"}, {"V", vector, "$1"}},
	"OrthogonalLine":  {{"PL", line, "perpendicular($*)"}, {"PV", line, "perpendicular($*)"}},
	"LineBisector":    {{"PP", line, "perpendicular-bisector($*)"}, {"S", line, "perpendicular-bisector($1)"}},
	"AngularBisector": {{"PPP", line, "bisector($*)"}},
	"Polar":           {{"PC", line, "polar($*)"}, {"PK", line, "polar($*)"}, {"LC", point, "pole($*)"}},

	"Circle":          {{"PP", circle, "circle($*)"}, {"PN", circle, "circle($*)"}, {"PPP", circle, "circle($*)"}},
	"Semicircle":      {{"PP", circle, "diameter-circle($*)"}},
	"CircleArc":       {{"PPP", circle, "circle($1, $2)"}},
	"CircumcircleArc": {{"PPP", circle, "circle($*)"}},
	"Incircle":        {{"PPP", circle, "incircle($*)"}},
	"Conic":           {{"PPPPP", conic, "conic($*)"}},
	"Ellipse":         {{"PPP", conic, "ellipse($*)"}, {"PPN", conic, "conic($1, $2, 2 * $3)"}},
	"Hyperbola":       {{"PPP", conic, "hyperbola($*)"}, {"PPN", conic, "conic($1, $2, 2 * $3)"}},
	"Parabola":        {{"PL", conic, "parabola($*)"}},

	"Midpoint":     {{"PP", point, "midpoint($*)"}, {"S", point, "midpoint($1)"}, {"C", point, "center($1)"}},
	"Center":       {{"C", point, "center($1)"}, {"K", point, "center($1)"}},
	"Intersect":    {{"LL", point, "intersect($*)"}, {"LLN", point, "intersect($1, $2)"}},
	"ClosestPoint": {{"LP", point, "foot($2, $1)"}},
	"Mirror":       {{"PP", point, "reflect($*)"}, {"PL", point, "reflect($*)"}, {"PC", point, "invert($*)"}},
	"Rotate":       {{"PAP", point, "rotate($1, $3, $2)"}, {"PA", point, "rotate($1, (0, 0), $2)"}},
	"Translate":    {{"PV", point, "translate($*)"}},
	"Dilate":       {{"PNP", point, "dilate($1, $3, $2)"}},

	"Distance":    {{"PP", number, "dist($*)"}, {"PL", number, "dist($*)"}},
	"Length":      {{"S", number, "dist($1)"}, {"V", number, "dist($1)"}},
	"Radius":      {{"C", number, "radius($1)"}},
	"Area":        {{"G", number, "$1"}, {"PPP", number, "abs(area($*))"}, {"PPPP", number, "abs(area($*))"}},
	"AffineRatio": {{"PPP", number, "ratio($1, $3, $1, $2)"}},
	"Angle":       {{"PPP", angle, "angle($*)"}, {"LL", angle, "angle($*)"}, {"VV", angle, "angle($*)"}},
	"sqrt":        {{"N", number, "sqrt($1)"}},
	"abs":         {{"N", number, "abs($1)"}},
	"sin":         {{"A", number, "sin($1)"}},
	"cos":         {{"A", number, "cos($1)"}},
	"tan":         {{"A", number, "tan($1)"}},

	"AreCollinear":     {{"PPP", truth, "collinear($*)"}},
	"AreConcyclic":     {{"PPPP", truth, "concyclic($*)"}},
	"AreConcurrent":    {{"LLL", truth, "concurrent($*)"}},
	"AreParallel":      {{"LL", truth, "parallel($*)"}},
	"ArePerpendicular": {{"LL", truth, "perpendicular($*)"}},
	"IsTangent":        {{"LC", truth, "tangent($*)"}, {"LK", truth, "tangent($*)"}},
	"AreCongruent": {
		{"SS", truth, "equal-length($*)"}, {"AA", truth, "($1 = $2)"}, {"CC", truth, "(radius($1) = radius($2))"},
	},
	"AreEqual": equality("="),
	"≟":        equality("="),
	"≠":        equality("!="),
	"∈":        {{"PL", truth, "on-line($*)"}, {"PC", truth, "on-circle($*)"}, {"PK", truth, "on-conic($*)"}},
	"∥":        {{"LL", truth, "parallel($*)"}},
	"⊥":        {{"LL", truth, "perpendicular($*)"}},
	"∧":        {{"TT", truth, "($1 and $2)"}},
	"∨":        {{"TT", truth, "($1 or $2)"}},
	"¬":        {{"T", truth, "(not $1)"}},

	"+":    append(additive("+"), form{"PV", point, "translate($*)"}),
	"-":    append(additive("-"), form{"A", angle, "(-$1)"}, form{"N", number, "(-$1)"}),
	"*":    {{"NA", angle, "($1 * $2)"}, {"AN", angle, "($1 * $2)"}, {"NP", point, "($1 * $2)"}, {"NN", number, "($1 * $2)"}},
	"/":    {{"AN", angle, "($1 / $2)"}, {"PN", point, "($1 / $2)"}, {"NN", number, "($1 / $2)"}},
	"^":    {{"NN", number, "($1^$2)"}},
	"°":    {{"N", angle, "(($1)°)"}},
	"pair": {{"NN", point, "($*)"}},
}

func supported(name string) bool {
	return tools[name] != nil || slices.Contains([]string{"Point", "Polygon", "Tangent", "Centroid", "TriangleCenter"}, name)
}

// apply returns the value of a tool that has exactly one.
func (r *reader) apply(name string, args []object) object {
	o, ok := r.derived(name, args)
	for _, f := range tools[name] {
		if !ok {
			o, ok = f.apply(args)
		}
	}
	if !ok {
		r.fail("%q is not supported for (%s)", name, nouns(args))
	}
	if len(o.text) > maxExpression {
		r.fail("the expression is longer than the limit of %d bytes", maxExpression)
	}
	if o.is(line, segment, ray, vector) && o.points == nil {
		o.points = through(name, args)
	}
	if o.is(line, ray) && kinds(args) == "PP" && together(args[0].at, args[1].at) {
		// The line is undefined in the drawing. Without a direction it would be parallel and perpendicular to all.
		proper := r.draft.Fresh("undefined")
		r.add("let $1 = $2 where $3 != $4", proper, o.text, args[0].text, args[1].text)
		o.text = proper
	}
	return o
}

// through returns the arguments of a tool that its line passes through.
func through(name string, args []object) []object {
	switch name {
	case "Line", "Segment", "Ray", "Vector", "OrthogonalLine":
		return slices.DeleteFunc(slices.Clone(args), func(o object) bool { return o.kind != point })
	case "AngularBisector":
		return args[1:2]
	case "LineBisector":
		return []object{value(point, text.Fill("midpoint($*)", texts(args)...))}
	}
	return nil
}

func (f form) apply(args []object) (object, bool) {
	if len(args) != len(f.takes) {
		return object{}, false
	}
	written := make([]string, len(args))
	for i, arg := range args {
		if written[i] = arg.as(f.takes[i]); written[i] == "" {
			return object{}, false
		}
	}
	return value(f.makes, text.Fill(f.text, written...)), true
}

// as returns the text of an object where that kind is wanted, or nothing. As a number, a segment is its length and a
// polygon its area.
func (o object) as(want kind) string {
	switch {
	case o.kind == polygon && (want == number || want == polygon):
		return text.Fill("abs(area($*))", texts(o.points)...)
	case o.kind == want, want == line && o.straight():
		return o.text
	case o.kind == segment && want == number:
		return "dist(" + o.text + ")"
	}
	return ""
}

func nouns(args []object) string {
	names := map[kind]string{
		point: "point", line: "line", segment: "segment", ray: "ray", vector: "vector", circle: "circle", conic: "conic",
		polygon: "polygon", number: "number", angle: "angle", truth: "statement",
	}
	list := make([]string, len(args))
	for i, arg := range args {
		list[i] = names[arg.kind]
	}
	return strings.Join(list, ", ")
}

func kinds(args []object) string {
	letters := make([]kind, len(args))
	for i, arg := range args {
		letters[i] = arg.kind
	}
	return string(letters)
}
