package jgex

import (
	"strings"

	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// predicate says what a goal or a hypothesis means, in the manner of a [construction]. One whose text has $* takes any
// further points, and lists them all there.
type predicate struct {
	params, text string
	// alphaGeometry and newclid take the place of the text in a dialect that reads it otherwise.
	alphaGeometry, newclid string
	// read takes the place of the text where the arguments have no fixed places. Then params are the fewest there can be.
	read func(p problem, word text.Word, args []text.Word) string
	kind predicateKind
	// lines tells that each two of the points are a line.
	lines bool
	// instead names the constructions that make the predicate hold.
	instead string
}

func states(params, text string) predicate { return predicate{params: params, text: text} }

type predicateKind uint8

const (
	equation   predicateKind = iota
	denial                   // of an equation
	inequality               // a fact about order
	quantity                 // no statement, but a value to find
)

func (k predicateKind) of(params, text string) predicate {
	return predicate{params: params, text: text, kind: k}
}

func (g predicate) madeBy(constructions string) predicate {
	g.instead = constructions
	return g
}

func (g predicate) ofLines() predicate {
	g.lines = true
	return g
}

func (g predicate) variadic() bool { return g.read != nil || strings.Contains(g.text, "$*") }

const (
	equalAngles = "equal-angle($a, $b, $c, $d, $e, $f, $g, $h)"
	equalRatios = "dist($a, $b) * dist($g, $h) = dist($c, $d) * dist($e, $f)"
	similar     = "similar($a, $b, $c, $d, $e, $f)"
	congruent   = "congruent($a, $b, $c, $d, $e, $f)"
	sides       = "dot($a, $b, $a, $c) * dot($x, $y, $x, $z)"
	turnsTo     = "angle($a, $b, $c, $d) = $θ"
	turnsFrom   = "angle($c, $d, $a, $b) = $θ"

	// The signed areas of similar triangles are as the squares of their sides, or as the negatives of those.
	directly = " and area($a, $b, $c) * dist($d, $e)^2 = area($d, $e, $f) * dist($a, $b)^2"
	mirrored = " and area($a, $b, $c) * dist($d, $e)^2 = area($f, $e, $d) * dist($a, $b)^2"
)

// predicates is never written to.
var predicates = map[string]predicate{
	"coll":     states("abc", "collinear($*)").madeBy("on_line"),
	"cyclic":   states("abcd", "concyclic($*)").madeBy("on_circum or on_circle"),
	"cong":     states("abcd", "equal-length($a, $b, $c, $d)").madeBy("eqdistance, on_circle, on_bline or iso_triangle"),
	"para":     states("abcd", "parallel($a, $b, $c, $d)").ofLines().madeBy("on_pline"),
	"perp":     states("abcd", "perpendicular($a, $b, $c, $d)").ofLines().madeBy("on_tline, on_dia or foot"),
	"midp":     states("mab", "midpoint($m, $a, $b)").madeBy("midpoint or mirror"),
	"overlap":  states("ab", "$a = $b"),
	"eqangle":  states("abcdefgh", equalAngles).ofLines().madeBy("on_aline, angle_bisector or eqangle3"),
	"eqangle6": states("abcdefgh", equalAngles).ofLines().madeBy("on_aline, angle_bisector or eqangle3"),
	"eqratio":  states("abcdefgh", equalRatios),
	"eqratio6": states("abcdefgh", equalRatios),
	"simtri":   {params: "abcdef", text: similar, newclid: similar + directly},
	"simtrir":  states("abcdef", similar+mirrored),
	"simtri2":  states("abcdef", similar).madeBy("simtri or simtrir"),
	"contri":   {params: "abcdef", text: congruent, newclid: congruent + directly},
	"contrir":  states("abcdef", congruent+mirrored),
	"contri2":  states("abcdef", congruent).madeBy("contri or contrir"),
	"aconst":   {params: "abcdθ", text: turnsTo, alphaGeometry: turnsFrom, lines: true},
	"s_angle":  states("abxθ", "angle($a, $b, $x) = $θ"),
	"rconst":   states("abcdr", "dist($a, $b) = $r * dist($c, $d)"),
	"r2const":  states("abcdr", "dist($a, $b)^2 = $r * dist($c, $d)^2"),
	"lconst":   states("abr", "dist($a, $b) = $r"),
	"l2const":  states("abr", "dist($a, $b)^2 = $r"),

	"circle":              {params: "oabc", read: problem.centered},
	"cyclic_with_centers": {params: "abcr", read: problem.cyclicWithCenters, instead: "on_circum or on_circle"},
	"lequation":           {params: "rabr", read: problem.lengthEquation},
	"aequation":           {params: "rabcdθ", read: problem.angleEquation},
	"distseq":             {params: "abr", read: problem.lengthSum},
	"distmeq":             {params: "abrr", read: problem.lengthProduct},
	"angeq":               {params: "abrθ", read: problem.directionSum},

	"diff":  denial.of("ab", "distinct($*)"),
	"ncoll": denial.of("abc", "not collinear($*)"),
	"npara": denial.of("abcd", "not parallel($a, $b, $c, $d)").ofLines(),
	"nperp": denial.of("abcd", "not perpendicular($a, $b, $c, $d)").ofLines(),

	"obtuse_angle": inequality.of("abc", "dot($b, $a, $b, $c) < 0").madeBy("between_bound or on_opline"),
	"sameclock":    inequality.of("abcxyz", "area($a, $b, $c) * area($x, $y, $z) > 0"),
	"sameside":     inequality.of("abcxyz", sides+" > 0"),
	"nsameside":    inequality.of("abcxyz", sides+" < 0"),

	"acompute": quantity.of("abcd", "angle($a, $b, $c, $d)").ofLines(),
	"lcompute": quantity.of("ab", "dist($a, $b)"),
	"rcompute": quantity.of("abcd", "dist($a, $b) / dist($c, $d)"),
}

// meaning returns a use of a predicate as .geo text.
func (p problem) meaning(word text.Word, g predicate, args []text.Word) string {
	if tableName(word.Text) == "s_angle" && len(args) == len("abcd")+1 { // with two lines, it is AlphaGeometry 2's
		g = states("abcdθ", turnsFrom).ofLines()
	}
	params, values := []rune(g.params), map[string]string{}
	p.dialect.admit(word)
	checkNoSigns(args)
	switch {
	case g.variadic() && len(args) < len(params):
		syntax.Fail(word.Pos, "%s takes at least %s, not %d", word.Text, count(len(params), "argument"), len(args))
	case g.read != nil:
		return g.read(p, word, args)
	case g.variadic():
		values["*"] = strings.Join(p.pointList(args), ", ")
	default:
		checkCount(word, params, args)
		for i, param := range params {
			values[string(param)] = p.argument(param, args[i])
		}
	}
	if g.lines {
		checkLines(word, args)
	} else if tableName(word.Text) == "s_angle" {
		checkLines(word, []text.Word{args[0], args[1], args[1], args[2]})
	}
	return p.expand(p.dialect.text(g), values)
}

// checkLines refuses a line that is given by one point twice. It would be parallel and perpendicular to all.
func checkLines(word text.Word, ends []text.Word) {
	for i := 1; i < len(ends); i += 2 {
		if ends[i].Text == ends[i-1].Text {
			syntax.Fail(ends[i].Pos, "a line of %s needs two points, and has %q twice", word.Text, ends[i].Text)
		}
	}
}

// refusePredicate says what to write for a predicate that stands where a construction belongs, or alone as a clause.
func refusePredicate(word text.Word, alone bool) {
	g, isPredicate := predicates[tableName(word.Text)]
	switch _, constructs := constructions[tableName(word.Text)]; {
	case !isPredicate, constructs && !alone:
		return
	case constructs:
		syntax.Fail(word.Pos, `expected new points and "=" before %s; as a goal, it stands after "?"`, word.Text)
	}
	advice := ""
	if g.instead != "" {
		advice = "; to make it hold, construct a point by " + g.instead
	}
	syntax.Fail(word.Pos, `%s is a goal, and stands after "?"%s`, word.Text, advice)
}

// centered reads "circle o a b c ...".
func (p problem) centered(_ text.Word, args []text.Word) string {
	points := p.pointList(args)
	return equidistant(points[:1], points[1:])
}

// cyclicWithCenters reads centres, points, and the number of centres.
func (p problem) cyclicWithCenters(word text.Word, args []text.Word) string {
	last := args[len(args)-1]
	points, centers := p.pointList(args[:len(args)-1]), wholeNumber(last, "the number of centres")
	switch {
	case centers == 0 && len(points) > 3:
		return text.Fill("concyclic($*)", points...)
	case centers <= 0 || centers > len(points)-2:
		syntax.Fail(last.Pos, "%s needs a centre and two points, or four points", word.Text)
	}
	return equidistant(points[:centers], points[centers:])
}

func equidistant(centers, points []string) string {
	var parts []string
	for _, center := range centers {
		for _, other := range points[1:] {
			parts = append(parts, text.Fill("equal-length($1, $2, $1, $3)", center, points[0], other))
		}
	}
	return strings.Join(parts, " and ")
}
