package oracle

import "slices"

// part is a side, a ray or an arc. It counts as its whole curve, except where a point is put on it.
type part struct {
	curve
	// has reports whether a point of the curve is in the part.
	has func(point) bool
}

var parts = map[string]func(call) part{
	"side": func(c call) part { return part{c.line(0), seenUnder(c.line(0), -1)} },
	"ray": func(c call) part {
		l := c.line(0)
		return part{l, func(x point) bool { return x.sub(l.through).dot(l.direction).sign() > 0 }}
	},
	"extension": func(c call) part {
		l := c.line(0)
		return part{l, func(x point) bool { return x.sub(l.end()).dot(l.direction).sign() > 0 }}
	},
	"minor-arc": func(c call) part { return arc(c, -1) },
	"major-arc": func(c call) part { return arc(c, 1) },
}

// seenUnder tests whether the angle under which a point sees a segment has a cosine of that sign.
func seenUnder(l line, sign int) func(point) bool {
	return func(x point) bool {
		return !l.direction.isZero() && l.through.sub(x).dot(l.end().sub(x)).sign() == sign
	}
}

// arc uses that a chord is seen under an obtuse angle from its minor arc, and an acute one from its major arc.
func arc(c call, sign int) part {
	chord, round := 0, 1
	if is[circle](c, 0) {
		chord, round = 1, 0
	}
	if k, l := c.circle(round), c.line(chord); !k.at(l.through).isZero() || !k.at(l.end()).isZero() {
		c.beyond()
	}
	return part{c.circle(round), seenUnder(c.line(chord), sign)}
}

// pieces are the parts among some curves.
type pieces []part

// whole returns a value, or the curve of a part, which it notes.
func (ps *pieces) whole(v value) value {
	if p, ok := v.(part); ok {
		*ps = append(*ps, p)
		return p.curve
	}
	return v
}

func (ps *pieces) have(x point) bool {
	return !slices.ContainsFunc(*ps, func(p part) bool { return !p.has(x) })
}
