package dsl

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/spelling"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// synonyms gives, for a word of the vocabulary or an example of what to write, the names that people try for it.
var synonyms = map[string]string{
	"bisector":               "angle-bisector internal-bisector internal-angle-bisector bisect",
	"external-bisector":      "external-angle-bisector exterior-bisector outer-bisector",
	"perpendicular-bisector": "mediator perp-bisector line-bisector segment-bisector",
	"dist":                   "distance length len norm magnitude segment-length side-length",
	"circumcenter":           "circumcentre circumscribed-center",
	"incenter":               "incentre",
	"centroid":               "barycenter barycentre center-of-mass center-of-gravity",
	"center":                 "centre",
	"midpoint":               "middle mid",
	"foot":                   "projection project proj perpendicular-foot foot-of-perpendicular foot-of-altitude altitude-foot",
	"reflect":                "mirror reflection mirror-image symmetric",
	"rotate":                 "rotation turn",
	"translate":              "translation shift move",
	"dilate":                 "dilation homothety scale enlarge enlargement",
	"invert":                 "inversion inverse",
	"intersect":              "intersection meet crossing intersection-point",
	"altitude":               "height",
	"antipode":               "opposite diametrically-opposite antipodal",
	"circumcircle":           "circumscribed-circle circle-through",
	"incircle":               "inscribed-circle",
	"excircle":               "escribed-circle",
	"tangent":                "touch touches tangent-line tangent-from",
	"touch-point":            "tangent-point tangency-point contact-point",
	"outer-tangent":          "external-tangent",
	"inner-tangent":          "internal-tangent",
	"perpendicular":          "normal perpendicular-line",
	"parallel":               "para parallel-line",
	"collinear":              "coll aligned",
	"concurrent":             "concur",
	"concyclic":              "cocyclic inscribed cyclic-quadrilateral",
	"on-line":                "lies-on incident",
	"extension":              "extend produce produced prolongation",
	"inside":                 "interior within",
	"measure":                "ordinary-angle undirected-angle unsigned-angle angle-measure",
	"angle":                  "directed-angle oriented-angle",
	"area":                   "signed-area",
	"perimeter":              "circumference",
	"sqrt":                   "root square-root",
	"arccos":                 "acos",
	"sin":                    "sine",
	"cos":                    "cosine",
	"tan":                    "tg",
	"AB = CD":                "equal equals cong",
	"∠ABC = 90°":             "right-angle right right-angled right-triangle",
	"∠ABC > 90°":             "obtuse",
	"[ABC]":                  "triangle-area surface",
	"AB ∥ CD":                "trapezoid trapezium",
	"on-line(P, side(AB))":   "on-segment on-side",
	"90° - arccos(x)":        "arcsin asin",

	"let D, E = midpoint(BC), midpoint(CA)":                               "midpoints",
	"touch-point(P, k) for the points, or tangent(P, k) for the lines":    "tangents",
	"diameter-circle(AB) for the circle, or 2 * radius(c) for the length": "diameter",
	"triangle ABC on a line of its own, and ABC among arguments":          "triangle",
}

// adviceOnWord suggests what to write for an unknown word: by its meaning, or else by its spelling.
func adviceOnWord(name string) syntax.Advice {
	bare := strings.NewReplacer("-", "").Replace
	meanings := map[string]string{}
	for meant, others := range synonyms {
		for other := range strings.FieldsSeq(others) {
			meanings[bare(other)] = meant
		}
	}
	var words []string
	for _, w := range geometry.Words() {
		if !isOperator(w.Name) {
			words, meanings[bare(w.Name)] = append(words, w.Name), w.Name
		}
	}
	key := bare(name)
	meant := cmp.Or(meanings[key], meanings[strings.TrimPrefix(key, "is")], meanings[strings.TrimPrefix(key, "are")],
		meanings[strings.TrimSuffix(key, "of")], meanings[strings.TrimSuffix(key, "to")],
		spelling.Nearest(name, slices.Values(words)), meanings[spelling.Nearest(key, maps.Keys(meanings))])
	if meant != "" && !geometry.Known(meant) {
		return syntax.Advice{Text: "; write " + meant}
	}
	return syntax.Meant(meant)
}
