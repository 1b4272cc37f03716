package singular

import (
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/certificate"
)

func (v *verifier) derivation(d *certificate.Derivation) {
	r := v.newRing("a derivation", d.Chart)
	coordinates := make([][2]string, len(v.Unknowns))
	for i, u := range v.Unknowns {
		switch pinned := slices.Index(d.Frame.Points, i); {
		case pinned == 1 && d.Frame.Kind == certificate.Unit:
			coordinates[i][0] = "1"
		case pinned == 1 || pinned < 0 && !u.IsPoint():
			coordinates[i][0] = r.choose()
		case pinned < 0:
			coordinates[i] = [2]string{r.choose(), r.choose()}
		}
	}
	lines := d.Lines
	r.lines(&lines, len(lines), coordinates, nil, 0)
	r.end()
}

// lines follows a case of a derivation.
func (r *ring) lines(lines *[]certificate.Line, count int, coordinates [][2]string, zeros []string, depth int) {
	wellFormed(depth < maxDepth)
	enter := func() {
		for i, u := range r.Unknowns {
			r.set(u, coordinates[i][:]...)
		}
	}
	enter()
	for closed := false; !closed; {
		place := fmt.Sprintf("line %d", count-len(*lines))
		line := shift(lines)
		value, sum, isZero := r.value(line.Value), "", true
		for _, m := range line.From {
			sum = r.Add(sum, r.Mul(r.value(m.Cofactor), item(zeros, m.Zero)))
		}
		sign, constant := signOf(line.Value)
		claimed := ""
		switch line.Rule {
		case certificate.Read:
			f := item(r.facts, line.Of)
			wellFormed(f.Node != nil)
			isZero = f.Relation == circuit.Zero
			if !isZero && f.Node.Vector {
				f.Node = r.Norm(f.Node)
			}
			at := r.values.Vector(f.Node)
			sum, claimed = item([]string{at.X, at.Y}, line.Axis), value
			closed = !isZero && constant && (sign == 0 && f.Relation != circuit.NonNegative || sign < 0 && f.Ordered())
		case certificate.Combine:
			claimed = fmt.Sprintf("%s^%d", value, max(1, line.Power))
		case certificate.Balance:
			p, q := r.value(item(line.Parts, 0)), r.value(item(line.Parts, 1))
			r.expect(r.Sub(r.Sub(p, q), value)+" == 0", place)
			claimed = r.Mul(value, r.Add(r.Add(p, q), r.value(item(line.Parts, 2))))
		case certificate.Replace:
			old := item(coordinates, line.Of)
			claimed, isZero = r.Sub(item(old[:], line.Axis), value), false
			coordinates[line.Of][line.Axis] = value
			r.set(r.Unknowns[line.Of], coordinates[line.Of][:]...)
		case certificate.Define:
			value = r.Sub(r.choose(), value)
		case certificate.Suppose:
			before := r.scope
			r.lines(lines, count, slices.Clone(coordinates), append(zeros, value), depth+1)
			r.scope, isZero = before, false
			enter()
		default:
			isZero, closed = false, line.Rule == certificate.OverReals
		}
		if claimed != "" {
			r.expect(r.Sub(sum, claimed)+" == 0", place)
		}
		if isZero {
			zeros, closed = append(zeros, value), constant && sign != 0 && line.Rule != certificate.Define
		}
	}
}

func signOf(text certificate.Sum) (sign int, constant bool) {
	terms, _ := text.Terms()
	if len(terms) == 0 {
		return 0, true
	}
	return terms[0].Coefficient.Sign(), len(terms) == 1 && len(terms[0].Powers) == 0
}
