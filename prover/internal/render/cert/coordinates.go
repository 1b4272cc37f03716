package cert

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// move puts a value for a variable, from which it differs by a multiple of a zero.
type move struct {
	variable int
	value    element
	zero     *line
}

// pinToOrigin reads that a point is at the origin, which makes its two variables zero.
func (t *transcript) pinToOrigin(p *place) {
	at := t.start.Vector(t.Import(p.Unknown.Node))
	for axis, coordinate := range []element{at.X, at.Y} {
		zero := t.read(p, circuit.Atom(circuit.Zero, t.gap(p.Line)), axis, coordinate)
		variable, _ := t.Fraction(coordinate)
		p.moves = append(p.moves, move{slices.Index(t.ring.Degrees(variable), 1), element{}, zero})
	}
}

// coordinatesAt returns the coordinates of an unknown after the substitution at a place, and has the checker replace them
// there. With nil they are those of the start.
func (t *transcript) coordinatesAt(p *place, u int) vector {
	if p == nil {
		return t.start.Vector(t.Problem.Unknowns[u].Node)
	}
	if known, ok := p.coordinates[u]; ok {
		return known
	}
	value := t.coordinatesAt(p.moving, u)
	var after vector
	switch {
	case p.Rule == proof.Pin && p.Unknown.Index == u:
	case p.Rule == proof.Pin || p.Values[u] == nil:
		return value
	default:
		after = vector{X: t.convert(p.naming, p.Values[u].X), Y: t.convert(p.naming, p.Values[u].Y)}
	}
	for axis, change := range [2][2]element{{value.X, after.X}, {value.Y, after.Y}} {
		if !t.Equal(change[0], change[1]) {
			moves := t.need(p).moves
			from := t.completed(t.Sub(change[0], change[1]), moves[min(axis, len(moves)-1)].zero)
			t.add(p, &line{rule: certificate.Replace, of: u, axis: axis, value: change[1], from: from})
		}
	}
	if p.coordinates == nil {
		p.coordinates = map[int]vector{}
	}
	p.coordinates[u] = after
	return after
}

// follow returns the image of a value of the start under the substitutions up to a place, and multiples of zeros that add
// up to their difference.
func (t *transcript) follow(p *place, a element) (image element, from []multiple) {
	if p == nil {
		return a, nil
	}
	image, from = t.follow(p.moving, a)
	for _, m := range t.need(p).moves {
		at := make([]element, t.ring.Variables())
		for v := range at {
			at[v] = t.variable(v)
		}
		at[m.variable] = m.value
		next, _ := ratfun.Evaluate[element](t.Field, t.Field, image, at)
		image, from = next, append(from, t.completed(t.Sub(image, next), m.zero)...)
	}
	return image, from
}
