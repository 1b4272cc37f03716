package algebra

import (
	"errors"
	"regexp"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/variety"
	"github.com/geoprove/geoprove/engine/work"
)

// expression evaluates a number from the command line. Its divisors do not change the system.
//
// The language has no indices, so the variable x[1] of an .ms file goes through it as x'1'. That is as long, which keeps the
// places of faults right, and no .ms file can have such a name.
func (s *System) expression(text string) (value variety.Fraction, err error) {
	index := regexp.MustCompile(`\[([\pL\d_]+)\]`)
	primed := func(text string) string { return index.ReplaceAllString(text, "'$1'") }
	scratch := System{Scope: s.Scope, Definitions: slices.Clone(s.Definitions)}
	theorem, names := s.theorem, s.namesOf(s.Variables)
	indexed := slices.ContainsFunc(names, func(name string) bool { return primed(name) != name })
	if indexed {
		for i, name := range names {
			names[i] = primed(name)
			scratch.Definitions = append(scratch.Definitions, Definition{names[i], s.values[name]})
		}
		text, theorem = primed(text), &dsl.Theorem{Items: []dsl.Item{{Kind: dsl.Variables, Names: names}}}
	}
	e, err := theorem.ParseExpr("polynomial", text, geometry.Number)
	if fault, ok := errors.AsType[*dsl.Error](err); ok && indexed {
		primes := regexp.MustCompile(`'([\pL\d_]+)'`)
		fault.Cause, fault.Excerpt = primes.ReplaceAllString(fault.Cause, "[$1]"), primes.ReplaceAllString(fault.Excerpt, "[$1]")
	}
	if err != nil {
		return value, err
	}
	err = work.Catch(func() { value = scratch.evaluate(e) })
	return value, err
}
