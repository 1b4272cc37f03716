package dsl

import (
	"errors"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// maxFaults is how many are reported of one theorem.
const maxFaults = 20

// errFollowUp is raised by a name whose declaration was faulty. It ends a statement, and is not reported.
var errFollowUp = &geometry.Error{Cause: "the declaration of the name is faulty"}

// read checks a passage, and returns its faults in the order in which they were met.
func (c *checker) read(p Passage, check func(syntax.Parser)) error {
	err := p.catch(func() { check(syntax.NewParser(p.Start, p.Text)) })
	next, _ := errors.AsType[*Error](err)
	for _, fault := range slices.Backward(c.faults) {
		e := p.Errorf(fault.Pos, "%s", fault.Cause)
		e.Next, next, err = next, e, e
	}
	return err
}

// faulty notes the fault of a statement, so that checking can go on after it.
func (c *checker) faulty(fault *geometry.Error, undeclared []syntax.Word) {
	if len(c.faults) == maxFaults-1 && fault != errFollowUp || c.points > maxPoints || len(c.names) > maxNames {
		syntax.Raise(fault)
	}
	// An unknown name is one fault, however often it is used.
	repeats := func(earlier *geometry.Error) bool {
		return earlier.Cause == fault.Cause && strings.HasPrefix(fault.Cause, "unknown name")
	}
	if fault != errFollowUp && !slices.ContainsFunc(c.faults, repeats) {
		c.faults = append(c.faults, fault)
	}
	for _, word := range undeclared {
		c.spoil(word)
	}
}

// spoil keeps a word that has no meaning from causing further faults. So it does for its letters, which may be vertices.
func (c *checker) spoil(word syntax.Word) {
	if len(c.names) >= maxNames || c.resolves(word.Text) || geometry.Reserved(word.Text) {
		return
	}
	names := []syntax.Word{word}
	if word.Text == strings.ToUpper(word.Text) {
		names = syntax.Letters(word)
	}
	for _, name := range names {
		if _, declared := c.scope[name.Text]; !declared {
			c.scope[name.Text], c.names[name.Text] = geometry.Point, binding{fault: errFollowUp}
		}
	}
}
