package geogebra

import (
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// opening is an ordinary angle, from 0° to 180°. Every angle of GeoGebra is a sum of a constant and multiples of such.
type opening struct {
	size string
	// corner has three points that make it, with the vertex in the middle, if there are such.
	corner []string
	// whole, unless it is nil, has three points whose counterclockwise turn is twice the size.
	whole []string
}

// doubled returns twice the size as a directed angle, which needs no square root.
func (o opening) doubled() string { return text.Fill("angle($*)", o.whole...) }

// unit returns the multiple of the size that is an angle of the file.
func (o opening) unit() *big.Rat {
	if o.whole != nil {
		return big.NewRat(2, 1)
	}
	return big.NewRat(1, 1)
}

func (o opening) times(k int64) quantity {
	return quantity{power: 1, constant: new(big.Rat), parts: []part{{o, big.NewRat(k, 1)}}}
}

func ordinary(corner ...string) opening {
	return opening{size: text.Fill("measure($*)", corner...), corner: corner}
}

func arccosine(x string) opening { return opening{size: "arccos(" + x + ")"} }

// counterclockwise returns the turn about b from a to c, from 0° to below 360°. It is twice the ordinary angle between the
// tangent at a and the chord of its arc.
func (r *reader) counterclockwise(a, b, c string) quantity {
	e := r.parse(text.Fill("angle($*)", a, b, c))
	if r.byConstruction(func(s sketch) bool { return math.Abs(math.Sin(s.shape(e).size)) < tolerance }) {
		// There may be no chord. Points that are collinear by construction make 0° or 180°, either way round.
		return ordinary(a, b, c).times(1)
	}
	half := ordinary(text.Fill("($1 + perp($1 - $2))", a, b), a, onCircle(c, b, a))
	half.whole = []string{a, b, c}
	r.halves = append(r.halves, half)
	return half.times(2)
}

// zeroAngles returns a note for the angles that a theorem measures by their chords, which an angle of 0° does not have.
func (r *reader) zeroAngles(t *dsl.Theorem) []string {
	var names []string
	written, scope := t.String(), t.Scope()
	for _, half := range r.halves {
		name := "Angle(" + strings.Join(half.whole, ", ") + ")"
		if e := r.parse(half.size); e != nil && !slices.Contains(names, name) && strings.Contains(written, scope.Source(e)) {
			names = append(names, name)
		}
	}
	if names == nil {
		return nil
	}
	return []string{"the verdict leaves out the figures in which " + strings.Join(names, " or ") + " is exactly 0°"}
}

// onCircle returns the point where the ray from a centre through p meets the circle through another point.
func onCircle(p, center, through string) string {
	return text.Fill("dilate($1, $2, dist($2, $3) / dist($2, $1))", p, center, through)
}

// style says how an angle counts.
type style int

const (
	asItIs style = iota
	neverReflex
	alwaysReflex
	unbounded
)

func (r *reader) styleOf(element *node) style {
	switch val, given := element.AngleStyle.get("val"); {
	case given && len(val) == 1 && '0' <= val[0] && val[0] <= '3':
		return style(val[0] - '0')
	case given:
		r.fail("the angleStyle %.20q is not supported", val)
	case element.ForceReflex.is("true"):
		return alwaysReflex
	case element.AllowReflex.is("false"):
		return neverReflex
	}
	return asItIs
}

// reach returns the least and the greatest value of an angle, in half turns.
func (q quantity) reach() (low, high float64) {
	low, _ = q.constant.Float64()
	high = low
	for _, p := range q.parts {
		times, _ := p.times.Float64()
		low, high = low+min(times, 0), high+max(times, 0)
	}
	return low, high
}

// whole returns the three points of an angle that is just their counterclockwise turn, or nil.
func (q quantity) whole() []string {
	if len(q.parts) == 1 && q.constant.Sign() == 0 && q.parts[0].times.Cmp(big.NewRat(2, 1)) == 0 {
		return q.parts[0].whole
	}
	return nil
}

func (q quantity) explement() quantity { return q.negative().shifted(halfTurns(2, 1).quantity) }

// styled returns the value that GeoGebra gives an angle of that style.
func (r *reader) styled(q quantity, s style) quantity {
	if s == unbounded {
		return q
	}
	q = r.asAngle(q)
	if q.fixed() {
		// A whole turn, or several, stay one.
		turns := new(big.Int).Div(q.constant.Num(), new(big.Int).Lsh(q.constant.Denom(), 1))
		rest := new(big.Rat).Sub(q.constant, new(big.Rat).SetInt(turns.Lsh(turns, 1)))
		if rest.Sign() == 0 && q.constant.Sign() > 0 {
			rest.SetInt64(2)
		}
		q.constant = rest
	}
	switch low, high := q.reach(); {
	case s == alwaysReflex:
		return r.styled(q, neverReflex).explement()
	case low >= 0 && (high <= 1 || high <= 2 && s == asItIs):
		return q
	case s == asItIs:
		return r.wrapped(q)
	case low >= 1 && high <= 2:
		return q.explement()
	case q.whole() != nil:
		return ordinary(q.whole()...).times(1)
	}
	return arccosine("cos(" + r.directed(q) + ")").times(1)
}

// wrapped takes whole turns from an angle until it is from 0° to 360°.
func (r *reader) wrapped(q quantity) quantity {
	turn := r.directed(q)
	e := r.parse(turn)
	if r.byConstruction(func(s sketch) bool { return math.Abs(math.Remainder(s.shape(e).size, 2*math.Pi)) < tolerance }) {
		r.fail("a sum of angles that makes whole turns is only supported with the angleStyle 3, as it may count as 0° or as 360°")
	}
	a, b := "(1, 0)", origin
	for _, p := range q.parts {
		if p.whole != nil {
			a, b = p.whole[0], p.whole[1]
		} else if p.corner != nil {
			a, b = p.corner[0], p.corner[1]
		}
	}
	return r.counterclockwise(a, b, text.Fill("rotate($*)", a, b, turn))
}

// asAngle returns a quantity as a sum of constant and ordinary angles.
func (r *reader) asAngle(q quantity) quantity {
	switch s := r.sliders[q.factor]; {
	case q.zero():
		return halfTurns(0, 1).quantity
	case q.factor == "" && q.power == 1:
		return q
	case s != nil && len(q.parts) == 0 && q.power == 1:
		return r.turnOf(s, true).scaled(new(big.Rat).Mul(q.constant, big.NewRat(180, 1)))
	case s != nil && len(q.parts) == 0 && q.power == 0:
		return r.turnOf(s, false).scaled(q.constant)
	case q.rational() != nil:
		r.fail("an angle of %s radians is not supported; give it in degrees or as a part of pi",
			new(big.Rat).Abs(q.constant).RatString())
	}
	r.fail("an angle is only supported as a sum of constant multiples of angles, or of a slider")
	return q
}

func degrees(halfTurns *big.Rat) string {
	return fraction(new(big.Rat).Mul(halfTurns, big.NewRat(180, 1))) + "°"
}

// written returns the sum of some terms and the constant of an angle.
func (q quantity) written(terms []string) string {
	if q.constant.Sign() != 0 || terms == nil {
		terms = append(terms, degrees(q.constant))
	}
	return "(" + strings.Join(terms, " + ") + ")"
}

// measure returns an angle as a real number of degrees.
func (q quantity) measure() string {
	var terms []string
	for _, p := range q.parts {
		terms = append(terms, multiple(p.times, p.size))
	}
	return q.written(terms)
}

// directed returns an angle to turn by, in which whole turns do not count.
func (r *reader) directed(q quantity) string {
	q = r.asAngle(q)
	var doubled, parted []string
	for _, p := range q.parts {
		if half := new(big.Rat).Quo(p.times, big.NewRat(2, 1)); p.whole != nil && half.IsInt() {
			doubled = append(doubled, multiple(half, p.doubled()))
		}
		parted = append(parted, r.parted(p))
	}
	if len(doubled) == len(q.parts) {
		return q.written(doubled)
	}
	return q.written(parted)
}

// parted writes a multiple of an angle with no finer parts than halves, which is what the language turns by.
func (r *reader) parted(p part) string {
	divisible := func(n int64) bool { return new(big.Int).Mod(p.times.Denom(), big.NewInt(n)).Sign() == 0 }
	switch {
	case p.times.Denom().Cmp(big.NewInt(2)) <= 0:
		return multiple(p.times, p.size)
	case divisible(3) && p.corner != nil:
		third := text.Fill("abs($1) / sqrt(1 + $1^2)", text.Fill("cot-third($*)", p.corner...))
		return r.parted(part{arccosine(third), new(big.Rat).Mul(p.times, big.NewRat(3, 1))})
	case divisible(2) && p.times.Denom().Cmp(big.NewInt(16)) <= 0:
		return r.parted(part{arccosine("cos(" + p.size + " / 2)"), new(big.Rat).Mul(p.times, big.NewRat(2, 1))})
	}
	r.fail("this part of an angle is not supported for turning by; halves, thirds, quarters, sixths and eighths are")
	return ""
}

// compareAngles states how a difference of angles, of which one at least is not constant, stands to zero.
func compareAngles(operator string, difference quantity) object {
	difference = difference.scaled(new(big.Rat).Quo(difference.parts[0].unit(), new(big.Rat).Abs(difference.parts[0].times)))
	// Each side gets the terms that are positive there.
	left, right := difference, difference.negative()
	for _, q := range []*quantity{&left, &right} {
		q.parts = slices.DeleteFunc(slices.Clone(q.parts), func(p part) bool { return p.times.Sign() < 0 })
		if q.constant.Sign() < 0 {
			q.constant = new(big.Rat)
		}
	}
	x, y := left.belowTurn(), right.belowTurn()
	// The first equation is modulo 180°, and the second rules out a half turn.
	switch equal := statement("$1 = $2 and cos($1 - $2) = 1", x, y); {
	case x == "" || y == "":
	case operator == "=", operator == "<=" && right.zero(), operator == ">=" && left.zero():
		return equal
	case operator == ">" && right.zero(), operator == "<" && left.zero(): // it all depends on 0°, which has no chord
		return statement("not $1", equal.text)
	}
	return statement("$1 $2 $3", left.measure(), operator, right.measure())
}

// belowTurn returns the directed angle of one that is less than a whole turn, if it has one.
func (q quantity) belowTurn() string {
	switch {
	case q.whole() != nil:
		return q.parts[0].doubled()
	case len(q.parts) == 0 && q.constant.Cmp(big.NewRat(2, 1)) < 0:
		return degrees(q.constant)
	}
	return ""
}

// angleOf returns the value of the command Angle, before its style counts.
func (r *reader) angleOf(args []object) (object, bool) {
	directed := func(o object) bool { return o.straight() || o.kind == vector }
	switch taken := kinds(args); {
	case taken == "PPP":
		return r.counterclockwise(args[0].text, args[1].text, args[2].text).object(), true
	case taken == "P" || taken == "V":
		return r.angleOf([]object{r.apply("Vector", value(point, "(1, 0)")), r.apply("Vector", args[0])})
	case taken == "N":
		return r.styled(args[0].quantity, asItIs).object(), true
	case len(args) == 2 && directed(args[0]) && directed(args[1]):
		g, h := args[0], args[1]
		if !g.oriented || !h.oriented {
			r.fail("Angle needs the direction of each line, and that of this one is not known; give the angle by three points")
		}
		return r.counterclockwise(g.tip(g.start), g.start, h.tip(g.start)).object(), true
	}
	return object{}, false
}

// shows reports whether the file has that value for an angle, but for whole turns.
func (r *reader) shows(label string, q quantity) bool {
	size := r.saved.shape(r.parse(r.directed(q))).size
	return math.Abs(math.Remainder(size-r.elements[label].size(), 2*math.Pi)) < visible
}

// angleOfLines defines the angle from one line to another. Its saved value knows best how they are directed.
func (r *reader) angleOfLines(label string, g, h object) {
	if g.direction != "" && h.direction != "" && !math.IsNaN(r.elements[label].size()) {
		g.oriented, h.oriented = true, true
		if r.shows(label, r.apply("Angle", g, h.reversed()).quantity) {
			h = h.reversed()
		}
	}
	r.define(label, r.apply("Angle", g, h))
}

// anglesOfPolygon defines an angle at each vertex. They are the inner ones if the vertices run counterclockwise.
func (r *reader) anglesOfPolygon(command string, labels, vertices []string) {
	n := len(vertices)
	if command == "InteriorAngles" && n != 3 {
		r.fail("InteriorAngles is only supported for a triangle; give each angle by three points")
	}
	for i, label := range labels[:min(n, len(labels))] {
		next, vertex, previous := vertices[(i+1)%n], vertices[i], vertices[(i+n-1)%n]
		q := r.counterclockwise(next, vertex, previous)
		if command == "InteriorAngles" {
			q = ordinary(next, vertex, previous).times(1)
		}
		if label != "" && !math.IsNaN(r.elements[label].size()) && !r.shows(label, q) {
			r.fail("%s of this polygon is not supported: the saved angle %q is not that at its vertex %d", command, label, i+1)
		}
		r.define(label, q.object())
	}
}

// orient gives a line the direction that the file has for it, where no rule is known.
func (r *reader) orient(o object, element *node) object {
	if o.oriented || o.direction == "" {
		return o
	}
	sense := agreement(element.line().along, r.at(o.direction))
	if o.oriented = sense != 0; sense < 0 {
		return o.reversed()
	}
	return o
}
