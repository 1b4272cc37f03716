package jgex

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// Dialect names the program that a file was written for.
type Dialect string

// The dialects. A file of none has Newclid's aconst, and AlphaGeometry's simtri and contri.
const (
	unnamed       Dialect = ""
	AlphaGeometry Dialect = "alphageometry"
	Newclid       Dialect = "newclid"
)

// differences say how each dialect departs from the unnamed one. It is never written to.
var differences = map[Dialect]string{
	AlphaGeometry: "aconst a b c d turns cd to ab",
	Newclid:       "simtri and contri keep the orientation",
}

func (d Dialect) text(g predicate) string {
	switch d {
	case AlphaGeometry:
		return cmp.Or(g.alphaGeometry, g.text)
	case Newclid:
		return cmp.Or(g.newclid, g.text)
	default:
		return g.text
	}
}

// admit refuses a word that would silently give a problem the other dialect's idea of orientation.
func (d Dialect) admit(word text.Word) {
	if name := tableName(word.Text); d == AlphaGeometry && (name == "simtrir" || name == "contrir") {
		syntax.Fail(word.Pos, "%s is Newclid's; in AlphaGeometry, %s takes either orientation", word.Text, name[:len(name)-1])
	}
}

// read returns the theorem of a problem. If the dialect is unnamed, it lists the readings that differ.
func (d Dialect) read(name string, passage dsl.Passage) (*dsl.Theorem, error) {
	switch {
	case d != unnamed && differences[d] == "":
		return nil, passage.Errorf(passage.Start, "the dialect %q is neither %s nor %s", d, AlphaGeometry, Newclid)
	case len(passage.Text) > text.MaxPassage:
		return nil, passage.Errorf(passage.Start, "the problem is longer than the limit of %d MiB", text.MaxPassage>>20)
	}
	words := text.Words(passage.Start, passage.Text, signs, '#')
	theorem, err := parse(name, passage, d, words)
	if err != nil || d != unnamed {
		return theorem, err
	}
	_, goals, _ := cut(words, "?")
	for _, other := range []Dialect{AlphaGeometry, Newclid} {
		disputed := func(w text.Word) bool { g := predicates[tableName(w.Text)]; return other.text(g) != g.text }
		if !slices.ContainsFunc(goals, disputed) {
			continue
		}
		// A problem that the dialect refuses is not in it.
		if t, err := parse(name, passage, other, words); err == nil && t.String() != theorem.String() {
			how := fmt.Sprintf("with --dialect %s, where %s", other, differences[other])
			theorem.Readings = append(theorem.Readings, dsl.Reading{How: how, Theorem: t})
		}
	}
	return theorem, nil
}
