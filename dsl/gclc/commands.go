package gclc

import "strings"

// kind is the type of an object, as a letter in the tables.
type kind = byte

const (
	point  kind = 'P'
	line   kind = 'L'
	circle kind = 'C'
	number kind = 'N'
	// opaque is the kind of what the reader knows nothing about.
	opaque kind = '?'
)

// form is one way to use a command: the kinds of what it makes and of what it takes, and its meaning as .geo text, in
// which $1, $2, ... are the arguments in the order of the file.
type form struct{ makes, takes, text string }

const (
	twoRoots = "let $1 on $3, $4; let $2 on $3, $4 != $1"
	// twoRootsOfOne is for a circle and itself, on which "let ... on" would leave a point free.
	twoRootsOfOne = "let $1, $2 = intersect($3, $4)"
	copied        = "let $1 = $2"
)

// commands is never written to.
var commands = map[string][]form{
	"point":     {{"P", "NN", "points $1"}},
	"number":    {{"N", "N", copied}},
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
	"random":    {{"N", "", "parameters $1; assume 0 <= $1 and $1 <= 1"}},
	"set_equal": {{"P", "P", copied}, {"L", "L", copied}, {"C", "C", copied}, {"N", "N", copied}},
	"getcenter": {{"P", "C", "let $1 = center($2)"}},
	"distance":  {{"N", "PP", "let $1 = dist($2, $3)"}},
	"sim": {
		{"P", "PP", "let $1 = reflect($3, $2)"}, {"P", "LP", "let $1 = reflect($3, $2)"},
		{"P", "CP", "let $1 = invert($3, $2)"},
	},
}

// joins lists the commands whose last two arguments are points that must differ.
var joins = []string{"line", "med", "online", "onsegment"}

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
