package proof

import "github.com/geoprove/geoprove/engine/poly"

// Question is Kapur's test for another program to run: it passes if, over the field of the parameters, there is no
// solution at which all of Zero vanish and none of NonZero.
type Question struct {
	Ring *poly.Ring
	// Meanings tell people what the variables of the ring stand for.
	Meanings      []string
	Parameters    []int
	Zero, NonZero []poly.Poly
	// Known tells that the equations rely on incidences that the probe found, and that the test does not check.
	Known bool
}
