// Package algebra is the toolbox behind "geoprove algebra": it reads polynomial systems, hands them to the engine and
// words the answers.
//
// A [System] holds a file's polynomials over Z; its field is Q, F_p or Q(parameters). It stands for the ideal of its
// equations, saturated by whatever must not vanish: divisors, and the differences in "!=" lines. Every operation
// returns a [Report], and runs below [work.Run] on the meter that the system was read with.
package algebra

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/variety"
)

// System is the content of one file. Systems that were read together share their ring.
type System struct {
	File string
	*Scope
	// Variables lists the file's own variables, greatest first.
	Variables []int
	// Equations are the differences of the two sides, in lowest terms.
	Equations []variety.Fraction
	NonZero   []poly.Poly
	// Definitions are the let lines.
	Definitions []Definition

	theorem *dsl.Theorem
}

// Definition is a named rational function.
type Definition struct {
	Name  string
	Value variety.Fraction
}

// Scope is the ring of one or more systems: first all their variables, then their parameters, then one spare variable
// for each name that they define.
type Scope struct {
	Ring           *poly.Ring
	Names          []string
	Characteristic uint64
	// Unknowns and Parameters count the first two groups of variables.
	Unknowns, Parameters int
	// values gives the meaning of each name of a variable or parameter.
	values map[string]variety.Fraction
}

// Numerators returns the equations as polynomials.
func (s *System) Numerators() []poly.Poly {
	polys := make([]poly.Poly, len(s.Equations))
	for k, e := range s.Equations {
		polys[k] = e.Numerator
	}
	return polys
}

// Ideal returns the ideal of the system in r, whose variables are the unknowns of the scope.
func Ideal[E any](s *System, r *groebner.Ring[E]) *ideal.Ideal[E] {
	i := ideal.New(r, r.FromPolys(s.Ring, s.Numerators(), nil)...)
	for _, p := range r.FromPolys(s.Ring, s.NonZero, nil) {
		i = i.Saturate(ideal.New(r, p))
	}
	return i
}

func (s *System) errorf(format string, arguments ...any) error {
	return fmt.Errorf("%s: %s", s.File, fmt.Sprintf(format, arguments...))
}

// variablesNamed looks up the value of a flag.
func (s *System) variablesNamed(flag string, names []string) ([]int, error) {
	var variables []int
	for _, name := range names {
		v := slices.Index(s.Names[:s.Unknowns], name)
		if v < 0 {
			return nil, s.errorf("%s names %q, but the variables are %s",
				flag, name, strings.Join(s.Names[:s.Unknowns], ", "))
		}
		if !slices.Contains(variables, v) {
			variables = append(variables, v)
		}
	}
	return variables, nil
}

func (s *Scope) namesOf(variables []int) []string {
	names := make([]string, len(variables))
	for k, v := range variables {
		names[k] = s.Names[v]
	}
	return names
}

// needCharacteristicZero refuses a system over F_p.
func (s *System) needCharacteristicZero(command string) error {
	if s.Characteristic != 0 {
		return s.errorf("%s works in characteristic 0, and this file has %d", command, s.Characteristic)
	}
	return nil
}

// needRationals refuses a system over any field but Q.
func (s *System) needRationals(command string) error {
	if s.Parameters > 0 {
		return s.errorf("%s works over Q: give the parameters values with --set %s=..., or declare them as variables",
			command, s.Names[s.Unknowns])
	}
	return s.needCharacteristicZero(command)
}

// narrowed returns polynomials in the first n variables of the scope as elements of a ring of just those.
func (s *Scope) narrowed(n int, polys []poly.Poly) (*poly.Ring, []poly.Poly) {
	r := poly.NewRing(s.Ring.Meter(), n)
	same := span(0, s.Ring.Variables())
	renamed := make([]poly.Poly, len(polys))
	for k, p := range polys {
		renamed[k] = r.Rename(s.Ring, p, same)
	}
	return r, renamed
}

// span returns from, from+1, …, to-1.
func span(from, to int) []int { return groebner.Lex.On(to).Variables()[from:] }
