package explain

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/notation"
)

// surds writes the constants of a tower, with sqrt(3) and the like for the generators that are such.
type surds struct {
	notation.Roots
	// radicals holds the text of each generator that needs no name.
	radicals map[int]string
}

func (out *page) surds(t *tower.Tower) surds {
	w, texts := surds{radicals: map[int]string{}}, map[string]string{}
	for level := 1; level <= t.Height(); level++ {
		_, minimal, value := t.Generator(level)
		if below, _, square := t.Neg(minimal[0]).Parts(); len(minimal) == 3 && t.IsZero(minimal[1]) && below == 0 && value > 0 {
			if r, rational := t.Base().Rational(square); rational {
				w.radicals[level] = "sqrt(" + r.RatString() + ")"
				texts["r"+strconv.Itoa(level)] = w.radicals[level]
			}
		}
	}
	n := &notation.Notation{Ring: t.Base().Ring(), Names: make([]string, t.Base().Ring().Variables()), Terms: shownTerms}
	w.Roots = notation.Roots{Notation: n, Tower: t, Fresh: func(name string) string {
		if text, ok := texts[name]; ok {
			return text
		}
		return out.fresh(name)
	}}
	return w
}

// isConstant reports whether an element is free of parameters.
func (w surds) isConstant(a tower.Element) bool {
	level, coefficients, base := a.Parts()
	if level == 0 {
		_, rational := w.Tower.Base().Rational(base)
		return rational
	}
	_, minimal, _ := w.Tower.Generator(level)
	return !slices.ContainsFunc(slices.Concat(coefficients, minimal), func(c tower.Element) bool { return !w.isConstant(c) })
}

// isNamed reports whether an element has a generator that is written by its name.
func (w surds) isNamed(a tower.Element) bool {
	level, coefficients, _ := a.Parts()
	return level > 0 && (w.radicals[level] == "" || slices.ContainsFunc(coefficients, w.isNamed))
}

// definitions gives the equations of the constant generators that are written by their names.
func (w surds) definitions() (lines []string) {
	for i := range w.Tower.Height() {
		if root, _, _ := w.Tower.Generator(i + 1); w.radicals[i+1] == "" && w.isConstant(root) {
			lines = append(lines, w.rootLine(i))
		}
	}
	return lines
}

func (w surds) rootLine(i int) string {
	if _, _, value := w.Tower.Generator(i + 1); value != 0 {
		return fmt.Sprintf("with %s (the root that is about %.6g)", w.Equation(i), value)
	}
	return fmt.Sprintf("with %s (any root)", w.Equation(i))
}
