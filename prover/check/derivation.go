package check

import (
	"fmt"
	"maps"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/certificate"
)

// derivation follows identities in the coordinates of one real figure, any that meets the facts. Every value is a
// number in that figure, since it divides by no factor that might be zero.
type derivation struct {
	figure
	source *certificate.Derivation
	read   int // lines so far
	knowledge
}

// knowledge is what holds in the present case.
type knowledge struct {
	zeros   []element
	nonZero map[int]bool
	// lacks holds the signs that each factor is known not to have.
	lacks       map[int]signs
	coordinates []vector
	// example holds the value of each variable at the example that the figure is near to.
	example []interval
}

func (k *checker) derivation(source *certificate.Derivation) {
	d := &derivation{figure: k.newFigure(&algebra{chart: k.newChart(&source.Chart)}), source: source}
	d.nonZero, d.lacks = map[int]bool{}, map[int]signs{}
	d.pin(source.Frame)
	d.refuteCase(0)
	need(d.read == len(source.Lines), "the derivation goes on after its end")
}

// pin moves the figure into a frame, and gives a variable to each coordinate that is left.
func (d *derivation) pin(frame certificate.Frame) {
	var used []circuit.Formula
	for _, line := range d.source.Lines {
		if line.Rule == certificate.Read {
			used = append(used, d.fact(line.Of))
		}
	}
	points := d.framePoints(frame, d.symmetry(used))
	need(len(points) < 3, "a derivation cannot take the frame %q", frame.Kind)
	if frame.Kind == certificate.Unit && d.near == nil {
		gap := d.problem.Norm(d.problem.Sub(points[1].Node, points[0].Node))
		need(slices.ContainsFunc(d.facts, func(f circuit.Formula) bool { return f.ExcludesZero() && d.number(f) == gap }),
			"the frame is not general: no fact keeps its points apart")
	}
	for _, u := range d.problem.Unknowns {
		var v vector
		switch i := slices.Index(points, u); {
		case i == 1 && frame.Kind == certificate.Unit:
			v.X = integer(1)
		case i == 1:
			v.X = d.choose()
			d.lacks[d.variables-1] = negative
		case i < 0 && u.IsPoint():
			v.X, v.Y = d.choose(), d.choose()
		case i < 0:
			v.X = d.choose()
		}
		d.coordinates = append(d.coordinates, v)
		d.values.Set(u, v)
		if d.near != nil {
			d.locate(v, d.near.values.Vector(u.Node))
		}
	}
}

// locate notes the values of new variables at the example, which must be in the frame already.
func (d *derivation) locate(v, example vector) {
	for _, c := range [][2]element{{v.X, example.X}, {v.Y, example.Y}} {
		if len(c[0].powers) == 0 {
			need(d.near.equal(c[0], c[1]), "the example is not in the frame")
			continue
		}
		d.example = append(d.example, d.near.enclose(c[1]))
		need(d.lacks[c[0].powers[0].factor] == 0 || d.near.enclose(c[1]).sign() > 0, "the example is not in the frame")
	}
}

// refuteCase reads lines up to a contradiction.
func (d *derivation) refuteCase(depth int) {
	need(depth < maxDepth, "the cases are nested too deeply")
	for closed := false; !closed; {
		need(d.read < len(d.source.Lines), "the derivation ends without a contradiction")
		number, line := d.read, d.source.Lines[d.read]
		d.read++
		var value element
		within(func() string { return fmt.Sprintf("line %d", number) }, func() {
			value = d.sum(d.defined(line.Value))
			closed = d.infer(line, value)
		})
		if line.Rule == certificate.Suppose {
			d.suppose(value, depth)
			closed = d.learnNonZero(value)
		}
	}
}

func (d *derivation) suppose(zero element, depth int) {
	before, variables := d.knowledge, d.variables
	d.meter.Tick(len(d.nonZero) + len(d.coordinates) + len(d.zeros))
	d.nonZero, d.lacks, d.coordinates = maps.Clone(d.nonZero), maps.Clone(d.lacks), slices.Clone(d.coordinates)
	d.zeros = append(d.zeros, zero)
	d.refuteCase(depth + 1)
	d.knowledge, d.variables = before, variables
	for i, u := range d.problem.Unknowns {
		d.values.Set(u, d.coordinates[i])
	}
}

// infer checks a line, and reports whether it is a contradiction.
func (d *derivation) infer(line certificate.Line, value element) bool {
	switch line.Rule {
	case certificate.Read:
		return d.readFact(line, value)
	case certificate.Combine:
		need(line.Power >= 0 && line.Power < maxExponent, "the power is out of range")
		d.isCombination(d.pow(value, max(1, line.Power)), line)
	case certificate.Replace:
		v := &d.coordinates[d.unknown(line.Of).Index]
		d.isCombination(d.Sub(*axis(v, line.Axis), value), line)
		*axis(v, line.Axis) = value
		d.values.Set(d.unknown(line.Of), *v)
		return false
	case certificate.Define:
		if d.near != nil {
			d.example = append(slices.Clip(d.example), d.atExample(value))
		}
		value = d.Sub(d.choose(), value)
	case certificate.Balance:
		need(len(line.Parts) == 3, "a balance has three parts")
		p, q, r := d.nonNegative(line.Parts[0]), d.nonNegative(line.Parts[1]), d.nonNegative(line.Parts[2])
		need(d.equal(value, d.Sub(p, q)), "the value is not the difference of the first two parts")
		d.isCombination(d.Mul(value, d.Add(d.Add(p, q), r)), line)
	case certificate.Near:
		needNumeric(d.near != nil && d.atExample(value).sign() != 0, "the value is not shown to be non-zero at an example")
		return d.learnNonZero(value)
	case certificate.OverReals:
		d.reals(line.Reals)
		return true
	case certificate.Suppose:
		return false
	default:
		refuse("there is no rule %.20q", line.Rule)
	}
	return d.learnZero(value)
}

func axis(v *vector, i int) *element {
	need(i == 0 || i == 1, "there is no such axis")
	return [...]*element{&v.X, &v.Y}[i]
}

func (d *derivation) readFact(line certificate.Line, value element) bool {
	f := d.fact(line.Of)
	need(f.Node != nil, "the fact must be unfolded first")
	if f.Relation != circuit.Zero {
		f.Node = d.number(f)
	}
	v := d.values.Vector(f.Node)
	if !d.equal(*axis(&v, line.Axis), value) || line.Axis > 0 && !f.Node.Vector {
		refuse("this is not the polynomial of %s", d.describe(line.Of))
	}
	if f.Relation == circuit.Zero {
		return d.learnZero(value)
	}
	if f.Ordered() && len(value.powers) == 1 && value.powers[0].exponent == 1 {
		d.lacks[value.powers[0].factor] |= signOf(-value.constant.Sign())
	}
	absurd := f.Ordered() && len(value.powers) == 0 && value.constant.Sign() < 0
	return absurd || f.ExcludesZero() && d.learnNonZero(value)
}

func (d *derivation) learnZero(x element) (contradiction bool) {
	d.zeros = append(d.zeros, x)
	return len(x.powers) == 0 && !x.isZero()
}

func (d *derivation) learnNonZero(x element) (contradiction bool) {
	for _, p := range x.powers {
		d.nonZero[p.factor] = true
	}
	return x.isZero()
}

// defined reads terms that have a value in the figure: they divide only by factors shown not to be zero.
func (d *derivation) defined(text certificate.Sum) []element {
	terms := d.terms(text)
	for _, t := range terms {
		if slices.ContainsFunc(t.powers, func(p power) bool { return p.exponent < 0 && !d.nonZero[p.factor] }) {
			refuse("a denominator of %.60q is not shown to be non-zero", text)
		}
	}
	return terms
}

func (d *derivation) nonNegative(text certificate.Sum) element {
	terms := d.defined(text)
	for _, t := range terms {
		s := signOf(t.constant.Sign())
		for _, p := range t.powers {
			s = s.times((anySign &^ d.lacks[p.factor]).power(p.exponent))
		}
		need(s&negative == 0, "a term of %.60q might be negative", text)
	}
	return d.sum(terms)
}

func (d *derivation) isCombination(x element, line certificate.Line) {
	var sum element
	for _, m := range line.From {
		need(m.Zero >= 0 && m.Zero < len(d.zeros), "there is no zero %d", m.Zero)
		sum = d.Add(sum, d.Mul(d.sum(d.defined(m.Cofactor)), d.zeros[m.Zero]))
	}
	need(d.equal(sum, x), "the multiples do not add up to what is claimed")
}

func (d *derivation) atExample(x element) interval {
	at := slices.Concat(d.example, make([]interval, d.ring.Variables()-len(d.example)))
	return evaluate(d.chart, d.intervals(), x.product, at)
}
