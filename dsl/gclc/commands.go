package gclc

import (
	"slices"
	"strings"
)

// kind is the type of an object, as a letter in the tables.
type kind = byte

const (
	point  kind = 'P'
	line   kind = 'L'
	circle kind = 'C'
	number kind = 'N'
)

// form is one way to use a command: the kinds of what it makes and of what it takes, and its meaning as .geo text, in
// which $1, $2, ... are the arguments in the order of the file.
type form struct{ makes, takes, text string }

const twoRoots = "let $1 on $3, $4; let $2 on $3, $4 != $1"

// commands is never written to.
var commands = map[string][]form{
	"point":     {{"P", "NN", "points $1"}},
	"number":    {{"N", "N", "let $1 = $2"}},
	"line":      {{"L", "PP", "let $1 = line($2, $3)"}},
	"circle":    {{"C", "PP", "let $1 = circle($2, $3)"}},
	"intersec":  {{"P", "LL", "let $1 = intersect($2, $3)"}, {"P", "PPPP", "let $1 = intersect($2, $3, $4, $5)"}},
	"intersec2": {{"PP", "CL", twoRoots}, {"PP", "LC", twoRoots}, {"PP", "CC", twoRoots}},
	"midpoint":  {{"P", "PP", "let $1 = midpoint($2, $3)"}},
	"med":       {{"L", "PP", "let $1 = perpendicular-bisector($2, $3)"}},
	"bis":       {{"L", "PPP", "let $1 = bisector($2, $3, $4)"}},
	"perp":      {{"L", "PL", "let $1 = perpendicular($2, $3)"}},
	"parallel":  {{"L", "PL", "let $1 = parallel($2, $3)"}},
	"foot":      {{"P", "PL", "let $1 = foot($2, $3)"}},
	"online":    {{"P", "PP", "let $1 on $2, $3"}},
	"onsegment": {{"P", "PP", "let $1 where between($1, $2, $3)"}},
	"oncircle":  {{"P", "PP", "let $1 on circle($2, $3)"}},
	"translate": {{"P", "PPP", "let $1 = translate($4, $2, $3)"}},
	"towards":   {{"P", "PPN", "let $1 = divide($2, $3, $4)"}},
	"rotate":    {{"P", "PNP", "let $1 = rotate($4, $2, $3)"}},
	"getcenter": {{"P", "C", "let $1 = center($2)"}},
	"distance":  {{"N", "PP", "let $1 = dist($2, $3)"}},
	"sim": {
		{"P", "PP", "let $1 = reflect($3, $2)"}, {"P", "LP", "let $1 = reflect($3, $2)"},
		{"P", "CP", "let $1 = invert($3, $2)"},
	},
}

// commandName returns the name under which the table has a command.
func commandName(word string) string {
	switch word = strings.ToLower(word); word {
	case "intersection":
		return "intersec"
	case "intersection2":
		return "intersec2"
	case "mediatrice":
		return "med"
	case "bisector":
		return "bis"
	case "perpendicular":
		return "perp"
	case "symmetrical":
		return "sim"
	}
	return word
}

// isDrawing reports whether a command only draws, prints or sets an option, and so changes no object.
func isDrawing(name string) bool {
	prefixes := []string{"draw", "mark", "cmark", "print", "fill", "ang_draw", "ang3d_draw", "export", "animation", "prover"}
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) }) ||
		slices.Contains([]string{
			"dim", "area", "color", "background", "linethickness", "dash", "dashstyle", "normal", "double", "fontsize",
			"circleprecision", "bezierprecision", "conicprecision", "arrowstyle", "mcr", "mcp", "layer", "hide_layer",
			"hide_layers_from", "hide_layers_to", "trace", "prooflevel", "prooflimit", "theorem_name",
		}, name)
}

// phrase is a word of a conjecture: it takes points, or terms.
type phrase struct {
	points, terms int
	text          string
}

// predicates and terms are never written to.
var (
	predicates = map[string]phrase{
		"collinear":     {points: 3, text: "collinear($1, $2, $3)"},
		"parallel":      {points: 4, text: "parallel($1, $2, $3, $4)"},
		"perpendicular": {points: 4, text: "perpendicular($1, $2, $3, $4)"},
		"midpoint":      {points: 3, text: "midpoint($1, $2, $3)"},
		"same_length":   {points: 4, text: "equal-length($1, $2, $3, $4)"},
		"identical":     {points: 2, text: "$1 = $2"},
		"harmonic":      {points: 4, text: "harmonic($1, $2, $3, $4)"},
		"equal":         {terms: 2, text: "$1 = $2"},
	}
	terms = map[string]phrase{
		"sum":                    {terms: 2, text: "($1 + $2)"},
		"mult":                   {terms: 2, text: "($1 * $2)"},
		"ratio":                  {terms: 2, text: "($1 / $2)"},
		"sratio":                 {points: 4, text: "ratio($1, $2, $3, $4)"},
		"signed_area3":           {points: 3, text: "area($1, $2, $3)"},
		"signed_area4":           {points: 4, text: "area($1, $2, $3, $4)"},
		"pythagoras_difference3": {points: 3, text: "(dist($1, $2)^2 + dist($3, $2)^2 - dist($1, $3)^2)"},
		"pythagoras_difference4": {points: 4, text: "(dist($1, $2)^2 + dist($3, $4)^2 - dist($2, $3)^2 - dist($4, $1)^2)"},
	}
)
