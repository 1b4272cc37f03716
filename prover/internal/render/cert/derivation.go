package cert

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sign"
	"github.com/geoprove/geoprove/translate"
)

// transcript writes a derivation for the present facts. It starts from the absurd line at the end, and writes another only
// once a line needs it; so whole cases are left out if it never matters that their value is not zero.
type transcript struct {
	*Writer
	*ratfun.Field
	source *proof.Derivation
	ring   *poly.Ring
	frame  frame.Frame
	root   *place
	places map[*proof.Line]*place
	// start holds the coordinates in the frame, before any is replaced.
	start  *translate.Evaluator[element]
	primes *sign.Primes
	// origins gives the prime of the derivation that a factor was converted from.
	origins map[*ratfun.Factor]origin
	// signs holds the number of each inequality that has been read at the start.
	signs map[int]product
}

// place is a line of the derivation on its path.
type place struct {
	*proof.Line
	previous, next *place
	// naming is the one from this line on.
	naming *naming
	// excluding and moving are the latest places before this one that show a value not to be zero, and that substitute.
	excluding, moving *place

	// lines are those of the certificate for it, once it is needed. The last that they show to be zero is zero.
	needed bool
	lines  []*line
	zero   *line
	// excluded is its own value, once that is asked for as one that is not zero; nonZero are others that its lines show.
	excluded *element
	nonZero  []element
	// moves are its substitutions, and coordinates their results, by unknown, as far as they are needed.
	moves       []move
	coordinates map[int]vector
}

func (w *Writer) transcribe(d *proof.Derivation) *certificate.Derivation {
	t := &transcript{
		Writer: w, source: d, places: map[*proof.Line]*place{}, origins: map[*ratfun.Factor]origin{}, signs: map[int]product{},
	}
	if d.Frame != nil {
		t.frame = *d.Frame
	}
	t.begin(t.survey(d.First))
	t.close(t.root)
	written := &certificate.Derivation{Frame: writeFrame(t.frame)}
	written.Lines = w.newPool(t.Field, &written.Chart).writeCase(nil, t.root.path(), 0)
	return written
}

// survey finds the frame from the lines that follow one, and returns how many variables they define at most.
func (t *transcript) survey(l *proof.Line) (defined int) {
	if l == nil {
		return 0
	}
	cases := append([]*proof.Line{l.Next}, l.Cases...)
	switch {
	case l.Rule == proof.Radical:
		return len(l.NonZero) + 1
	case l.Rule == proof.Name:
		return 1 + t.survey(l.Next)
	case l.Rule == proof.Pin && l.Cases == nil && t.frame.Kind == frame.Unpinned:
		t.frame = frame.Pin(t.source.Symmetry, l.Unknown)
	case l.Rule == proof.Pin && l.Cases != nil:
		cases = []*proof.Line{t.after(l)}
		if cases[0] == l.Cases[0] {
			t.frame = frame.Pin(t.source.Symmetry, t.frame.Points[0], l.Unknown)
		}
	}
	for _, next := range cases {
		defined = max(defined, t.survey(next))
	}
	return defined
}

// after returns the line that comes after one, given the present facts.
func (t *transcript) after(l *proof.Line) *proof.Line {
	switch {
	case l.Rule == proof.Choose:
		for i, part := range l.Fact.Parts {
			if !slices.ContainsFunc(part.Conjuncts(), func(f formula) bool { return t.Find(f) < 0 }) {
				return l.Cases[i]
			}
		}
		work.Abort(&undecidedError{fact: t.fact(l.Fact)})
	case l.Rule == proof.Pin && l.Cases != nil:
		for i, relation := range []circuit.Relation{circuit.NonZero, circuit.Zero} {
			if t.Find(circuit.Atom(relation, t.gap(l))) >= 0 {
				return l.Cases[i]
			}
		}
		work.Abort(&undecidedError{gap: t.gap(l)})
	}
	return l.Next
}

// gap returns the vector from the origin to the point that a line pins.
func (t *transcript) gap(pin *proof.Line) node {
	return t.Problem.Sub(t.Import(pin.Unknown.Node), t.Import(t.frame.Points[0].Node))
}

// begin numbers the variables as the checker does, with some to spare.
func (t *transcript) begin(spare int) {
	pinned, first, count := t.frame.Pinned(), make([]int, len(t.Problem.Unknowns)), 0
	own := func(u *circuit.Unknown) int {
		if u.Index >= len(t.source.Problem.Unknowns) {
			return translate.Dimension(u.Node)
		}
		return pinned.Variables(t.source.Problem.Unknowns[u.Index])
	}
	for i, u := range t.Problem.Unknowns {
		first[i], count = count, count+own(u)
	}
	t.ring = poly.NewRing(t.meter, max(1, count+spare))
	t.Field = ratfun.New(t.ring)
	t.primes, t.start = sign.NewPrimes(t.Field), translate.NewEvaluator[element](t.Problem.Circuit, t.Field)
	for i, u := range t.Problem.Unknowns {
		var value [2]element
		for axis := range own(u) {
			value[axis] = t.variable(first[i] + axis)
		}
		if pinned.Unit && pinned.Axis.Index == i {
			value[0] = t.One()
		}
		t.start.Set(u, vector{X: value[0], Y: value[1]})
	}
	t.root = &place{Line: t.source.First, needed: true}
	t.root.naming = &naming{owner: t.root, count: count, factors: map[*ratfun.Factor]element{}}
	for _, v := range t.source.Variables {
		t.root.naming.variables = append(t.root.naming.variables, first[v.Unknown.Index]+v.Axis)
	}
}

func (t *transcript) variable(v int) element { return t.FromPoly(t.ring.Var(v)) }

// close lays out the case that begins at a place, and writes its absurd line.
func (t *transcript) close(p *place) {
	for l := t.after(p.Line); l != nil; l = t.after(l) {
		next := &place{Line: l, previous: p, naming: p.naming, excluding: p.excluding, moving: p.moving}
		switch {
		case p.Rule == proof.Suppose, p.Rule == proof.Keep, p.Rule == proof.Near, p.Rule == proof.Read && p.Fact.ExcludesZero():
			next.excluding = p
		case p.Rule == proof.Substitute, p.Rule == proof.Pin && p.Cases != nil && l == p.Cases[1]:
			next.moving = p
		}
		p.next, t.places[l], p = next, next, next
		if l.Rule == proof.Name {
			// Whether or not it is needed, it takes the number of a variable.
			p.naming = p.naming.with(p)
			t.need(p)
		}
	}
	t.need(p)
}

// path returns the lines of the case that begins at a place.
func (p *place) path() (lines []*line) {
	for ; p != nil; p = p.next {
		lines = append(lines, p.lines...)
	}
	return lines
}

// zeroOf returns the line of the certificate that shows the value of a line to be zero. For a supposition, that is in its
// case, which is being written.
func (t *transcript) zeroOf(l *proof.Line) *line { return t.need(t.places[l]).zero }

func (t *transcript) need(p *place) *place {
	if !p.needed {
		p.needed = true
		t.expand(p)
	}
	return p
}

// naming gives the variable of the certificate for each of the derivation.
type naming struct {
	// owner is the place from which on it holds, and count the number of variables so far.
	owner     *place
	count     int
	variables []int
	factors   map[*ratfun.Factor]element
}

// with gives the variable of a line the next number.
func (n *naming) with(p *place) *naming {
	next := &naming{p, n.count + 1, slices.Clone(n.variables), map[*ratfun.Factor]element{}}
	next.variables[p.Variable] = n.count
	return next
}

type origin struct {
	*sign.Prime
	naming *naming
}

// convert returns a value of the derivation, in irreducible factors as far as those are known.
func (t *transcript) convert(n *naming, a element) element {
	from := t.source.Primes.Field
	constant, powers := from.Factors(a)
	value := t.FromRat(constant)
	for _, p := range powers {
		value = t.Mul(value, field.Raise(t.Field, t.convertFactor(n, p.Factor), p.Exponent))
	}
	return value
}

func (t *transcript) convertFactor(n *naming, f *ratfun.Factor) element {
	if value, known := n.factors[f]; known {
		return value
	}
	rename := func(p poly.Poly) element {
		return t.FromPoly(t.ring.Rename(t.source.Primes.Field.Ring(), p, n.variables))
	}
	value, primes := t.One(), t.source.Primes.Known(f)
	if primes == nil {
		value = rename(f.Poly())
	}
	for _, p := range primes {
		prime := rename(p.Poly)
		_, own := t.Factors(prime)
		t.origins[own[0].Factor], value = origin{p.Prime, n}, t.Mul(value, field.Raise(t.Field, prime, p.Exponent))
	}
	n.factors[f] = value
	return value
}
