package geogebra

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl/internal/text"
)

// arcOf returns an arc or a sector by the name of its command.
func (r *reader) arcOf(name string, args []object) (object, bool) {
	p := texts(args)
	var o object
	switch taken := kinds(args); {
	case name == "Semicircle" && taken == "PP":
		o = object{text: text.Fill("diameter-circle($*)", p...), points: p, sense: -1, quantity: halfTurns(1, 1).quantity}
	case strings.HasPrefix(name, "Circle") && taken == "PPP":
		o = object{text: text.Fill("circle($1, $2)", p...), points: []string{p[1], onCircle(p[2], p[0], p[1])}, sense: 1,
			quantity: r.counterclockwise(p[1], p[0], p[2])}
	case strings.HasPrefix(name, "Circumcircle") && taken == "PPP":
		o = object{text: text.Fill("circle($*)", p...), points: []string{p[0], p[2]}, via: p[1],
			quantity: ordinary(p...).times(2).explement()}
	default:
		return o, false
	}
	if o.kind = arc; strings.HasSuffix(name, "Sector") {
		o.kind = sector
	}
	return o, true
}

// ends returns the points at which a path stops.
func (o object) ends() []string {
	switch o.kind {
	case segment, arc:
		return o.points
	case ray:
		return o.points[:1]
	}
	return nil
}

// bulge returns the triangle that a point of an arc makes with the ends, in the order that is counterclockwise if the
// arc has a sense.
func (o object) bulge(p string) string {
	if o.sense < 0 {
		return text.Fill("($3, $2, $1)", o.points[0], p, o.points[1])
	}
	return text.Fill("($*)", o.points[0], p, o.points[1])
}

// limit returns the curve to put a point on, and a statement that keeps it on the path if the curve does not. An end counts
// only if the goal can tell it or the drawing has the point there: a strict inequality is easier on the prover.
func (r *reader) limit(path object, p string) (curve string, clauses []string) {
	closed := slices.ContainsFunc(path.ends(), func(end string) bool { return r.mayBeAt(p, end) })
	switch {
	case closed && path.kind == segment:
		return path.text, []string{text.Fill("dot($1 - $2, $1 - $3) <= 0", p, path.points[0], path.points[1])}
	case closed && path.kind == ray:
		return path.text, []string{text.Fill("dot($1 - $2, $3) >= 0", p, path.start, path.direction)}
	case closed && path.sense != 0:
		return path.text, []string{"area" + path.bulge(p) + " >= 0"}
	case closed:
		return path.text, []string{"area" + path.bulge(p) + " * area" + path.bulge(path.via) + " >= 0"}
	case path.kind == segment:
		return text.Fill("side($*)", path.points...), nil
	case path.kind == ray:
		return text.Fill("ray($*)", path.points...), nil
	case path.kind == arc && path.sense != 0:
		return path.text, []string{"counterclockwise" + path.bulge(p)}
	case path.kind == arc:
		return path.text, []string{text.Fill("same-side($1, $2, line($3, $4))", p, path.via, path.points[0], path.points[1])}
	}
	return path.text, nil
}

// mayBeAt reports whether it must be said that a point can be at an end of its path.
func (r *reader) mayBeAt(p, end string) bool {
	r.widened = true
	return r.care == pointwise || r.together(r.placeOf(p), r.at(end))
}

func where(clauses ...string) string {
	if clauses = slices.DeleteFunc(clauses, func(c string) bool { return c == "" }); len(clauses) == 0 {
		return ""
	}
	return " where " + strings.Join(clauses, " and ")
}

// pointOn defines a point that is free on a path.
func (r *reader) pointOn(label string, path object) {
	name := r.output(label)
	if path.kind != polygon {
		curve, clauses := r.limit(path, name)
		r.add("let $1 on $2$3", name, curve, where(clauses...))
		r.record(label, value(point, name))
		return
	}
	var places []string
	for _, side := range path.sides() {
		places = append(places, text.Fill("between($*)", name, side.points[0], side.points[1]))
		if r.mayBeAt(name, side.start) {
			places = append(places, name+" = "+side.start)
		}
	}
	r.add("let $1 where $2", name, strings.Join(places, " or "))
	r.record(label, value(point, name))
}

// contains states that a point is on a path, ends included. It uses equations alone, so that the verdict tells the
// families in which that holds from the others.
func contains(path object, p string) (object, bool) {
	switch path.kind {
	case line:
		return statement("on-line($*)", p, path.text), true
	case circle:
		return statement("on-circle($*)", p, path.text), true
	case conic:
		return statement("on-conic($*)", p, path.text), true
	case segment:
		return statement("on-line($1, $4) and dist($2, $1) + dist($1, $3) = dist($2, $3)", p, path.points[0], path.points[1], path.text), true
	case ray:
		return statement("on-line($1, $4) and dot($1 - $2, $3 - $2) = dist($2, $1) * dist($2, $3)",
			p, path.points[0], path.points[1], path.text), true
	case arc:
		if path.sense != 0 {
			return statement("on-circle($1, $2) and area$3 = unsigned-area$3", p, path.text, path.bulge(p)), true
		}
		return statement("on-circle($1, $2) and area$3 * unsigned-area$4 = unsigned-area$3 * area$4",
			p, path.text, path.bulge(p), path.bulge(path.via)), true
	}
	return object{}, false
}

// clamped returns the number from 0 to 1 that is nearest to a given one.
func clamped(t string) string { return text.Fill("((abs($1) - abs($1 - 1) + 1) / 2)", t) }

// closestPoint returns the point of a path that is nearest to a given one.
func closestPoint(path object, p string) (object, bool) {
	along := func() string { return text.Fill("(dot($1 - $2, $3) / dot($3, $3))", p, path.start, path.direction) }
	switch path.kind {
	case line:
		return value(point, text.Fill("foot($*)", p, path.text)), true
	case segment:
		return value(point, text.Fill("divide($*)", path.text, clamped(along()))), true
	case ray:
		return value(point, text.Fill("divide($1, $2, ($3 + abs($3)) / 2)", path.points[0], path.points[1], along())), true
	case circle:
		return value(point, text.Fill("dilate($1, $2, radius($3) / dist($2, $1))", p, path.center(), path.text)), true
	}
	return object{}, false
}

// distance returns that of a point from another, or from a path.
func distance(p, to object) (object, bool) {
	if p.kind != point {
		p, to = to, p
	}
	closest, ok := closestPoint(to, p.text)
	switch {
	case p.kind != point:
		return object{}, false
	case to.is(point, line):
		return variable(text.Fill("dist($*)", p.text, to.text), true).object(), true
	case to.kind == circle:
		return variable(text.Fill("abs(dist($1, $2) - radius($3))", p.text, to.center(), to.text), true).object(), true
	}
	return variable(text.Fill("dist($*)", p.text, closest.text), true).object(), ok
}

// pointAt returns the point of a segment that a parameter from 0 to 1 gives. Others count as the nearer of these.
func (r *reader) pointAt(path object, t quantity) object {
	s, fixed := r.sliders[t.factor], withinPath(t)
	written := clamped(r.plain(t))
	switch {
	case fixed != nil:
		written = fraction(fixed)
	case s != nil && written == clamped(t.factor) && t.unsigned && s.high.float() <= 1 && s.high.rational() != nil:
		written = t.factor
	}
	return value(point, text.Fill("divide($*)", path.text, written))
}

// withinPath returns the value of a constant parameter, or nil.
func withinPath(t quantity) *big.Rat {
	switch x := t.rational(); {
	case x == nil:
		return nil
	case x.Sign() < 0:
		return new(big.Rat)
	case x.Cmp(big.NewRat(1, 1)) > 0:
		return big.NewRat(1, 1)
	default:
		return x
	}
}

// placeAt defines the point that a constant parameter gives on any other path. Where a parameter starts depends on how the
// path was made, so the saved point must confirm it.
func (r *reader) placeAt(label string, path object, parameter quantity) {
	t := withinPath(parameter)
	if t == nil {
		r.slideAlong(label, path, parameter)
		return
	}
	if path.round() && !simple(t) {
		r.placeInGeneral(label, path, t)
		return
	}
	for _, p := range r.pointsAt(path, t) {
		if r.drawnAt(label, p) {
			r.define(label, value(point, p))
			return
		}
	}
	r.fail("Point with the parameter %s is not supported for this %s", t.RatString(), nouns(path))
}

// slideAlong defines a point that a slider takes over all of a path. That is a free point, if nothing else needs the slider.
func (r *reader) slideAlong(label string, path object, t quantity) {
	s := r.sliders[t.factor]
	itself := s != nil && t.power == 0 && len(t.parts) == 0 && t.coefficient() == t.factor
	if !itself || !(s.low.float() <= 0 && s.high.float() >= 1) || !path.curve() && path.kind != polygon {
		r.fail("Point on this %s is only supported for a constant parameter, or a slider that covers 0 to 1", nouns(path))
	}
	r.pointOn(label, path)
	s.uses = append(s.uses, use{name: r.name(label)})
}

// simple reports whether a part of a turn has a cosine that the prover can compute with.
func simple(t *big.Rat) bool { return t.Denom().Cmp(big.NewInt(360)) <= 0 }

// bearing is a point of a circle that a parameter such as 0.5187000747971198 has put in a general direction from the centre.
type bearing struct {
	t     *big.Rat
	point string
	path  object
}

// placeInGeneral defines such a point. The cosine of its angle has so high a degree that no polynomial of a construction can
// tell it from a variable. So for such goals the point is free, unless an earlier parameter differs by a simple part of a turn.
func (r *reader) placeInGeneral(label string, path object, t *big.Rat) {
	for _, earlier := range r.bearings {
		difference := new(big.Rat).Sub(t, earlier.t)
		if !simple(difference) && !simple(new(big.Rat).Add(t, earlier.t)) {
			continue
		}
		p := text.Fill("($1 + radius($2) / radius($4) * (rotate($5, $3, $6) - $3))", path.center(), path.text,
			earlier.path.center(), earlier.path.text, earlier.point, degrees(difference.Add(difference, difference)))
		if !simple(difference) || path.kind != circle || earlier.path.kind != circle || !r.drawnAt(label, p) {
			r.fail("Point is not supported for a parameter with many digits that is related to that of %s", earlier.point)
		}
		r.define(label, value(point, p))
		return
	}
	name := r.name(label)
	first := slices.IndexFunc(r.bearings, func(b bearing) bool { return b.path.kind == circle && b.path.text == path.text })
	confirmed := path.kind == circle && r.drawnAt(label, r.pointsAt(path, t)[0])
	switch r.widened = true; {
	case r.care == pointwise && confirmed:
		r.placeByDigits(label, path, "(-radius("+path.text+"), 0)", t)
	case r.care == pointwise:
		r.fail("Point with a parameter of many digits is not supported for this %s in an inequality or a denial", nouns(path))
	case r.care == piecewise && confirmed && first >= 0:
		// The first point stays free, which only turns the figure and is much easier on the prover.
		from := r.bearings[first]
		r.placeByDigits(label, path, text.Fill("($1 - $2)", from.point, path.center()), new(big.Rat).Sub(t, from.t))
	default:
		r.pointOn(label, path)
		r.note(name, "$1 is taken anywhere on its $2, as the angle of its parameter has too many digits to compute with",
			name, nouns(path))
	}
	r.bearings = append(r.bearings, bearing{t, name, path})
}

// placeByDigits defines the point of a circle that is a part of a turn from a radius, by the first digits of the tangent of half
// that angle.
func (r *reader) placeByDigits(label string, c object, radius string, part *big.Rat) {
	turns, _ := part.Float64()
	angle, sign := 2*math.Pi*turns, "+"
	if math.Cos(angle) < 0 { // from the other end of the diameter, the tangent stays small
		angle, sign = angle-math.Pi, "-"
	}
	const decimals = 9
	name, tangent := r.name(label), math.Tan(angle/2)*math.Pow10(decimals)
	first := math.Round(tangent) - 1
	slope := r.within(name+"_slope", strconv.FormatFloat(first/math.Pow10(decimals), 'f', decimals, 64), "0.000000002", (tangent-first)/2)
	turned := text.Fill("((1 - $2^2) * $1 + 2 * $2 * perp($1)) / (1 + $2^2)", radius, slope)
	r.define(label, value(point, text.Fill("($1 $2 $3)", c.center(), sign, turned)))
	r.note(name, "$1 stands for any point of its circle that has its parameter to eight decimals", name)
}

// pointsAt returns the points of a path that a parameter may mean.
func (r *reader) pointsAt(path object, t *big.Rat) []string {
	one := big.NewRat(1, 1)
	centred := new(big.Rat).Sub(new(big.Rat).Add(t, t), one)
	endless := func(x *big.Rat) []string {
		rest := new(big.Rat).Sub(one, new(big.Rat).Abs(x))
		if rest.Sign() == 0 || len(path.points) != 2 {
			return nil
		}
		return []string{text.Fill("divide($*)", path.points[0], path.points[1], fraction(rest.Quo(x, rest)))}
	}
	switch {
	case path.kind == ray:
		return endless(t)
	case path.kind == line:
		return endless(centred)
	case path.kind == circle:
		return []string{text.Fill("($1 + radius($2) * (cos($3), sin($3)))", path.center(), path.text, degrees(centred))}
	case path.kind == arc && path.sense != 0:
		turn := path.scaled(new(big.Rat).Mul(t, big.NewRat(int64(path.sense), 1)))
		return []string{
			text.Fill("rotate($*)", path.points[0], path.center(), r.directed(turn)),
			text.Fill("rotate($*)", path.points[1], path.center(), r.directed(turn.negative())),
		}
	case path.kind == polygon:
		along := new(big.Rat).Mul(t, big.NewRat(int64(len(path.points)), 1))
		i := new(big.Int).Div(along.Num(), along.Denom())
		side := path.sides()[int(i.Int64())%len(path.points)]
		return []string{text.Fill("divide($*)", side.text, fraction(along.Sub(along, new(big.Rat).SetInt(i))))}
	}
	return nil
}
