package cert

import (
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/semialgebraic"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// premise is one of a certificate whose values are not written down yet.
type premise struct {
	certificate.Premise
	value, times element
	zero         *line
}

// unsignable writes the line that ends a case by an argument over the reals.
func (t *transcript) unsignable(p *place) {
	l := &line{rule: certificate.OverReals, absurd: true, reals: &certificate.Reals{Moves: t.writeMoves(nil, p.Signs.Ring, p.Signs.First)}}
	for _, v := range p.Signs.Variables {
		if v >= 0 {
			v = p.naming.variables[v]
		}
		l.reals.Variables = append(l.reals.Variables, v)
	}
	for _, source := range p.Premises {
		own, number := premise{value: t.convert(p.naming, source.Constraint), times: t.One()}, t.convert(p.naming, source.Value)
		switch {
		case source.Zero != nil:
			own.zero = t.zeroOf(source.Zero)
			number = own.zero.value
		case source.Fact == nil:
			number = t.Mul(number, number)
		case source.Fact.Node == nil:
			own.Axis = true
			t.coordinatesAt(p.moving, t.frame.Points[1].Index)
		default:
			own.Fact = new(t.fact(*source.Fact))
			for _, u := range source.Fact.Node.Unknowns() {
				t.coordinatesAt(p.moving, u)
			}
		}
		if !t.IsZero(number) {
			t.Refine(own.value, number)
			own.times = t.quotient(own.value, number)
		}
		if t.secureValue(p, own.times); source.Weakened {
			t.secureValue(p, t.Inv(own.times))
		}
		l.premises = append(l.premises, own)
	}
	t.add(p, l)
}

func (p *pool) writeReals(l *line) *certificate.Reals {
	for _, own := range l.premises {
		own.Value, own.Times = p.products(product{value: own.value}), p.products(product{value: own.times})
		if own.zero != nil {
			own.Zero = new(own.zero.number)
		}
		l.reals.Premises = append(l.reals.Premises, own.Premise)
	}
	return l.reals
}

// overReals writes the argument that closes a branch of a construction.
func (s *stepWriter) overReals(signs *proof.Signs) *certificate.Signs {
	argument := signs.Reals
	flat, ring := argument.Flattening, argument.Proof.Ring
	reals := &certificate.Reals{Moves: s.writer.writeMoves(nil, ring, argument.Proof.First)}
	to := make([]int, flat.Ring.Variables())
	for own, v := range argument.Proof.Variables {
		named := slices.Index(flat.Parameters, v)
		if level := slices.Index(flat.Generators, v); level >= 0 {
			named = s.chart.Variables + level
		}
		if reals.Variables = append(reals.Variables, named); v >= 0 {
			to[v] = own
		}
	}
	write := func(p poly.Poly) certificate.Sum { return writePolynomial(ring, ring.Rename(flat.Ring, p, to)) }
	written := &certificate.Signs{Reals: reals}
	for i, c := range argument.Constraints {
		reals.Premises = append(reals.Premises, certificate.Premise{Value: write(c.Poly)})
		if i >= len(argument.Positive) {
			continue
		}
		reals.Premises[i].Atom, reals.Premises[i].Times = &i, write(argument.Denominators[i])
		if f := signs.Facts[i]; f != nil {
			written.Atoms = append(written.Atoms, certificate.Atom{Fact: s.factOf(f)})
		} else {
			written.Atoms = append(written.Atoms, certificate.Atom{Value: s.sum(argument.Positive[i])})
		}
	}
	return written
}

// writeMoves appends those from a step on, in preorder.
func (w *Writer) writeMoves(moves []certificate.Move, r *poly.Ring, s *semialgebraic.Step) []certificate.Move {
	for s != nil {
		if s.Rule != semialgebraic.Begin {
			moves = append(moves, w.writeMove(r, s))
		}
		switch {
		case s.Rule == semialgebraic.Absurd, s.Rule == semialgebraic.Decompose:
			return moves
		case s.Else != nil:
			moves, s = w.writeMoves(moves, r, s.Next), s.Else
		default:
			s = s.Next
		}
	}
	return moves
}

func (w *Writer) writeMove(r *poly.Ring, s *semialgebraic.Step) certificate.Move {
	m := certificate.Move{Atom: s.Atom, By: s.By, Variable: s.Variable, Keep: s.Keep, Weights: s.Weights}
	m.Kind = [...]certificate.MoveKind{
		semialgebraic.Name: certificate.NameAtom, semialgebraic.Read: certificate.ReadTerms,
		semialgebraic.Relate: certificate.Relate, semialgebraic.Split: certificate.Split,
		semialgebraic.Define: certificate.Introduce, semialgebraic.Solve: certificate.Solve,
		semialgebraic.Homogenize: certificate.Homogenize, semialgebraic.Scale: certificate.Scale,
		semialgebraic.Minimum: certificate.Extremum, semialgebraic.Decompose: certificate.Decompose,
		semialgebraic.Absurd: certificate.Absurd, semialgebraic.Isolate: certificate.Isolate,
	}[s.Rule]
	for i, sign := range []semialgebraic.Signs{semialgebraic.Negative, semialgebraic.Zero, semialgebraic.Positive} {
		if s.Signs.Has(sign) {
			m.Signs += certificate.SignSet("-0+"[i])
		}
	}
	if !s.Poly.IsZero() {
		m.Value = writePolynomial(r, s.Poly)
	}
	for _, t := range s.Terms {
		term := certificate.Product{Times: writePolynomial(r, t.Cofactor)}
		for _, p := range t.Powers {
			term.Atoms = append(term.Atoms, slices.Repeat([]int{p.Atom}, p.Exponent)...)
		}
		m.Terms = append(m.Terms, term)
	}
	if s.Cells != nil {
		m.Levels, m.Cells = writeLevels(s.Cells.Levels), writeCells(s.Cells.Cells)
	}
	if s.Roots != nil {
		m.Levels, m.Roots = writeLevels(s.Roots.Levels), w.writeRoots(s.Roots.Roots)
	}
	return m
}

func writeLevels(levels []semialgebraic.Level) (written []certificate.Level) {
	for _, level := range levels {
		written = append(written, certificate.Level(level))
	}
	return written
}

func writeCells(cells []semialgebraic.Cell) (written []certificate.Cell) {
	for _, c := range cells {
		sample := certificate.NewSum()
		if c.Sample.Sign() != 0 {
			sample = certificate.NewSum(certificate.Term{Coefficient: field.Rationals{}.FromRat(c.Sample)})
		}
		written = append(written, certificate.Cell{Sample: sample, Above: writeCells(c.Above)})
	}
	return written
}
