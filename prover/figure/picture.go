// Package figure draws theorems, as SVG or TikZ.
//
// [Draw] searches the real figures of a statement for one that shows it well, and adds those that a verdict calls
// for: counterexamples, branches and degenerate cases. [Drag] moves a point of a picture, and [Look] zooms. All of it is
// floating point and proves nothing; the same input gives the same pictures.
package figure

import (
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/render/scene"
	"github.com/geoprove/geoprove/prover/internal/render/sketch"
)

// Picture is one figure of a theorem, drawn.
type Picture struct {
	// Name is one of holds, fails, counterexample, proof, branch-N, value-N and condition-N, where N counts from 1.
	Name string
	// Caption says in a sentence what the picture shows. It is empty for a figure in general position.
	Caption string
	// Holds says whether the conclusion seems to hold in the figure.
	Holds bool
	// State is set if points of the picture can be dragged.
	State *State
	// Still takes its place in an interactive picture whose points are fixed. It serves [Look] alone.
	Still *State

	theorem *dsl.Theorem
	// values has those of all unknowns, and corners the names in the main polygon.
	values  []complex128
	corners []string
	figure  prover.Figure
	view    sketch.View
	scene   *scene.Scene
}

// SVG returns the picture as an svg element, which serves as a file and inside HTML.
func (p *Picture) SVG() string {
	p.scene.PlaceLabels()
	return p.scene.SVG()
}

// TikZ returns the picture as a tikzpicture environment.
func (p *Picture) TikZ() string {
	p.scene.PlaceLabels()
	return p.scene.TikZ()
}

// Theorem returns the theorem that the picture is of, which [Drag] and [Look] must be given.
func (p *Picture) Theorem() *dsl.Theorem { return p.theorem }

// Figure returns the named points and numbers that the picture shows.
func (p *Picture) Figure() prover.Figure { return p.figure }

// Trace adds a locus: the curve on which f changes its sign, in the coordinates of [Picture.Figure].
func (p *Picture) Trace(f func(x, y float64) float64) { trace(p.scene, p.view, f) }

// trace adds a locus to a scene, and returns pixels along it.
func trace(s *scene.Scene, view sketch.View, f func(x, y float64) float64) []complex128 {
	return s.Implicit(scene.Locus, func(pixel complex128) float64 {
		x := view.Point(pixel)
		return f(real(x), imag(x))
	})
}
