package geometry

import (
	"os"
	"slices"
)

// imageWords take the maps of points to segments, lines and circles.
func imageWords() (words []*Word) {
	maps := []struct {
		name, english, help string
		params              kinds
	}{
		{"reflect", "the reflection of $1 in $2", "$1 turned about $2 by 180°", kinds{Point}},
		{"reflect", "the reflection of $1 in $2", "the mirror image of $1 in $2", kinds{Line}},
		{"rotate", "$1 turned about $2 by $3", "$1 turned counterclockwise about $2 by $3", kinds{Point, Angle}},
		{"translate", "$1 moved along $2", "$1 moved by the length of $2, in its direction", kinds{Segment}},
		{"dilate", "$1 dilated from $2 by $3", "$1 scaled from $2 by the factor $3", kinds{Point, Number}},
	}
	for _, m := range maps {
		for _, kind := range []Kind{Segment, Line, Circle} {
			w := &Word{
				Name: m.name, Params: append(kinds{kind}, m.params...), Result: kind, English: m.english, meaning: image, added: true,
			}
			names := w.ParamNames()
			words = append(words, w.means(os.Expand(m.help, func(place string) string { return names[place[0]-'1'] })))
		}
	}
	return words
}

// image applies the current word to the points that give a line or a circle.
func image(b *Builder, a arguments) value {
	name := b.current.Word.Name
	if _, isPart := a.written[0].(part); isPart {
		b.fail("%s takes a whole line, segment or circle, not a part of one", name)
	}
	of := func(p node) node {
		own := arguments{exprs: slices.Clone(a.exprs), written: slices.Clone(a.written)}
		own.exprs[0], own.written[0] = b.Read(p), point{p}
		return b.evalWith(Call(name, own.exprs...), own).(point).node
	}
	if l, straight := a.values[0].(line); straight {
		start := of(l.through)
		return line{start, b.Sub(of(b.tip(l)), start)}
	}
	c := a.circle(0)
	if c.center = of(c.center); name == "dilate" {
		c.radius = b.times(b.absolute(a.number(2)), c.radius)
	}
	return c
}

// tip returns the point that the direction of a line leads to.
func (b *Builder) tip(l line) node {
	if p, q, ok := l.direction.Ends(); ok && p.Node == l.through {
		return q.Node
	} else if ok && q.Node == l.through {
		return p.Node
	}
	return b.Add(l.through, l.direction)
}
