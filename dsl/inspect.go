package dsl

import (
	"iter"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// Inspect is [Split] for package analysis. It reads each entry at once, and yields the statements that are sound, as a theorem,
// with the faults of the others. A theorem that has faults must not be proved: it lacks lines.
func Inspect(file string, lines iter.Seq[string]) iter.Seq2[*Theorem, []*geometry.Error] {
	return func(yield func(*Theorem, []*geometry.Error) bool) {
		for p := range passages(file, lines) {
			c := newChecker(&Theorem{Name: p.name(), Pos: p.Start, Source: p})
			if last := p.fault(func() { c.whole(syntax.NewParser(p.Start, p.Text)) }); last != nil {
				c.faults = append(c.faults, last)
			}
			if !yield(c.theorem, c.faults) {
				return
			}
		}
	}
}
