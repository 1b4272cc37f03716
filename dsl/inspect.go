package dsl

import (
	"iter"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// Inspect is [Split] for package analysis. It yields the text of each entry, and a function that reads it. That returns the
// statements that are sound, as a theorem, and the faults of the others. A theorem with faults must not be proved: it lacks lines.
func Inspect(file string, lines iter.Seq[string]) iter.Seq2[Passage, func() (*Theorem, []*geometry.Error)] {
	return func(yield func(Passage, func() (*Theorem, []*geometry.Error)) bool) {
		for p := range passages(file, lines) {
			if !yield(p, p.inspect) {
				return
			}
		}
	}
}

func (p Passage) inspect() (*Theorem, []*geometry.Error) {
	c := newChecker(&Theorem{Name: p.name(), Pos: p.Start, Source: p})
	if last := p.fault(func() { c.whole(syntax.NewParser(p.Start, p.Text)) }); last != nil {
		c.faults = append(c.faults, last)
	}
	return c.theorem, c.faults
}
