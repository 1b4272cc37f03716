package main

import (
	"slices"
	"strings"
	"sync"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// textbookNames are words that only the cases from firstTextbook on draw, so that a lower number always means one theorem.
var textbookNames = strings.Fields(`antipode unsigned-area perimeter inradius circumradius altitude median side ray
	minor-arc major-arc common-tangent outer-tangent inner-tangent circumcircle externally-tangent internally-tangent
	equilateral isosceles rectangle rhombus square regular cyclic extension orientation`)

func fromTextbook(w *geometry.Word) bool {
	switch w.Name {
	case "reflect", "rotate", "translate", "dilate":
		return w.Result != geometry.Point
	case "inside":
		return w.Variadic
	case "=", "!=":
		if w.Params[0] == geometry.Line {
			return true
		}
	}
	return w.Result == geometry.Measure || slices.Contains(w.Params, geometry.Measure) || slices.Contains(textbookNames, w.Name)
}

var textbookVocabulary = sync.OnceValue(func() vocabulary {
	const weight = 4
	return weightedVocabulary(weight)
})

// withTextbookWords lets a generator draw from the whole vocabulary.
func withTextbookWords(draw func(*composer) problem) func(*composer) problem {
	return func(c *composer) problem { return draw(&composer{Rand: c.Rand, words: textbookVocabulary()}) }
}

func (c *composer) hasTextbookWords() bool { return len(c.words[geometry.Measure]) > 0 }

// meetRequirement replaces random arguments with which a textbook word would be refused.
func (c *composer) meetRequirement(w *geometry.Word, args []expr) {
	switch w.Name {
	case "antipode":
		p := c.points(3)
		args[0], args[1] = p[0], pick(c.Rand, call("circle", p...), call("circle", p[1], p[0]))
	case "minor-arc", "major-arc":
		p, chord := c.points(3), slices.Index(w.Params, geometry.Segment)
		args[chord], args[1-chord] = call("segment", p[:2]...), call("circumcircle", p...)
	case "inside":
		if w.Variadic {
			p := c.points(3)
			copy(args[1:], append(p, call("translate", p[2], p[1], p[0])))
		}
	case "=", "!=":
		for i, arg := range args {
			if arg.Kind == geometry.Segment {
				args[i] = call("line", arg) // a segment would be its length
			}
		}
	}
}
