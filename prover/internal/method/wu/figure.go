package wu

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// Samples for one stratum: few if only bad luck can spoil one, and more if it has roots or inequalities.
const (
	plainSamples   = 12
	rareSamples    = 150
	patientSamples = 600
	// fussySamples are the first for a family, and pass over figures that are out of shape.
	fussySamples = 12
)

// triangular returns a stratum for sampling.
func (x *search) triangular(st *stratum, required ...formula) *sample.Triangular {
	system := &sample.Triangular{
		Circuit: x.problem.Circuit, Field: x.field, Values: st.values, Required: circuit.All(required...), Frame: st.frame,
		Relations: triangle(st.relations),
	}
	for _, v := range x.variables {
		system.Lengths = append(system.Lengths, v.Unknown.Role == circuit.Length)
	}
	return system
}

// open returns the variables that the values of a stratum may have.
func (x *search) open(st *stratum) (variables []int) {
	for v, variable := range x.variables {
		if st.values[variable.Unknown.Index] != nil && !st.solved[v] {
			variables = append(variables, v)
		}
	}
	return variables
}

func (x *search) choose(st *stratum, draw func() *big.Rat) []*big.Rat {
	free := make([]*big.Rat, len(x.variables))
	for _, v := range x.open(st) {
		free[v] = draw()
	}
	return free
}

// sample returns a real figure of st that exactly meets what is required, or nil. The free variables are small whole
// numbers at first, and then fractions.
func (x *search) sample(st *stratum, required []formula) (figure *sample.Figure) {
	samples := plainSamples
	switch {
	case x.Refute && x.Scope != Local && x.Depth == 0 && (!x.inOrder || x.Record), x.Near != nil:
		return nil
	case len(st.held) > 0:
		return nil
	case len(x.open(st)) == len(st.relations):
		samples = 1
	case len(st.relations)+len(st.signs) > 0 && x.Patient:
		samples = patientSamples
	case len(st.relations)+len(st.signs) > 0 && !x.inOrder && !x.Real:
		samples = rareSamples
	}
	var landmarks sample.Landmarks
	if !x.Space.symmetry.Rigid && x.General {
		landmarks = sample.LandmarksOf(x.problem)
	}
	if x.inOrder && samples > 1 {
		samples += fussySamples
	}
	system := x.triangular(st, required...)
	for i := 0; i < samples && figure == nil; i++ {
		draw := sample.Small(x.random, int64(4+i))
		if i >= rareSamples {
			draw = sample.Widening(x.random, i-rareSamples)
		} else if x.General || i > 2 {
			draw = sample.Even(x.random)
		}
		free := x.choose(st, draw)
		if near := landmarks.Pick(x.random); near != nil {
			for _, v := range x.open(st) {
				if x.variables[v].Unknown.IsPoint() && !slices.Contains(st.slopes, v) {
					free[v] = near.Shift(x.variables[v].Axis, free[v])
				}
			}
		}
		if system.Tolerance = 0; x.inOrder && samples > 1 && i < fussySamples {
			system.Tolerance = 1 + float64(i*i)/2
		}
		figure = system.Figure(free)
	}
	return figure
}
