package geometry

import (
	"encoding/binary"
	"fmt"
	"iter"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

type (
	node    = *circuit.Node
	formula = circuit.Formula
)

// Fact is a hypothesis or a conclusion, never a conjunction, with the expression that it comes from.
type Fact struct {
	circuit.Formula
	// Owner is the unknown that the fact helps to define, if there is one.
	Owner *circuit.Unknown
	// Source is the predicate or construction that states the fact, and Pos the statement that holds it.
	Source *Expr
	Pos    Position
}

// Error is a well-formed expression that has no meaning, such as a division by the constant zero.
type Error struct {
	Pos   Position
	Cause string
	// Length counts the characters at fault where they are more than one token, and Replacement is what was probably
	// meant in their place, or empty.
	Length      int
	Replacement string
}

func (e *Error) Error() string { return e.Pos.String() + ": " + e.Cause }

// Auxiliary reports whether the fact defines an orientation or the number that constant angles share. No line states it,
// and any figure can meet it.
func (f Fact) Auxiliary() bool {
	return f.Owner != nil && (f.Owner.Role == circuit.Algebraic || f.Owner.Role == circuit.Orientation)
}

// Builder collects the equations of a statement. Its methods panic with an [*Error] below [Build], which returns it.
type Builder struct {
	*circuit.Circuit
	Hypotheses  []Fact
	Trisections []Trisection
	Scope       Scope
	// Pos is the statement being translated.
	Pos Position

	current      *Expr
	names        map[string]value
	known        map[*Expr]value // the arguments of the words being rewritten
	built        map[construction]value
	lengths      map[node]node
	orientations map[node]node
	halves       map[[2]node]node
	quotients    map[[2]node]node
	meanings     map[node]*Expr  // of unknowns, of the directions of lines, and of unsigned numbers
	guarantees   map[node][]node // simpler numbers that, if none is zero, keep a node from being zero
	curves       map[node]properCurve
	conicGuards  []node
	centered     map[*circuit.Unknown]arguments // the conic of each centre
	cyclotomy    cyclotomy
	tacit        tacitness
	facts        int // the atoms made so far
	finished     bool
	concluding   bool

	foreseen iter.Seq2[string, *Expr]
	arranged *arrangement
	equated  []angleEquation
	solved   solvedAngles
}

// Build runs translate on a new builder. It does so again if the equations of ordinary angles can be solved together.
func Build(translate func(*Builder)) (*Builder, error) {
	b, err := build(translate, nil)
	if err != nil {
		return nil, err
	}
	if solved := b.solveAngles(); len(solved) > 0 {
		// The values may be past the limit on constant angles.
		if plainer, err := build(translate, solved); err == nil {
			return plainer, nil
		}
	}
	return b, nil
}

// build runs translate twice if there are constant angles: they share one algebraic number, which is only known when all
// have been seen.
func build(translate func(*Builder), solved solvedAngles) (*Builder, error) {
	for order := int64(4); ; {
		b := &Builder{
			Circuit: circuit.New(), Scope: Scope{}, names: map[string]value{}, built: map[construction]value{},
			lengths: map[node]node{}, orientations: map[node]node{}, quotients: map[[2]node]node{}, meanings: map[node]*Expr{},
			halves: map[[2]node]node{}, known: map[*Expr]value{}, solved: solved,
			curves: map[node]properCurve{}, guarantees: map[node][]node{},
			centered: map[*circuit.Unknown]arguments{}, cyclotomy: cyclotomy{order: order, needed: order}, tacit: newTacitness(),
		}
		err := catch(func() { b.declareCyclotomy(); translate(b) })
		switch {
		case b.cyclotomy.needed != order:
			// An error counts for nothing yet: it may come from the stand-ins for the cosines, which are all equal.
			order = b.cyclotomy.needed
		case err != nil:
			return nil, err
		default:
			b.finished = true
			return b, nil
		}
	}
}

func catch(f func()) (err error) {
	defer func() {
		if r := recover(); r != nil {
			e, ok := r.(*Error)
			if !ok {
				panic(r)
			}
			err = e
		}
	}()
	f()
	return nil
}

func (b *Builder) fail(format string, args ...any) {
	pos := b.Pos
	if b.current != nil && b.current.Pos.Line > 0 {
		pos = b.current.Pos
	}
	panic(&Error{Pos: pos, Cause: fmt.Sprintf(format, args...)})
}

// Declare adds a named point or number.
func (b *Builder) Declare(name string, kind Kind, role circuit.Role) *circuit.Unknown {
	u := b.NewUnknown(name, role, kind == Point)
	b.meanings[u.Node] = Name(name, kind)
	if kind == Point {
		b.bind(name, kind, point{u.Node})
	} else {
		b.bind(name, kind, b.scalar(u.Node))
	}
	return u
}

func (b *Builder) bind(name string, kind Kind, v value) {
	b.Scope[name] = kind
	b.names[name] = v
}

// Let gives a name to the value of e. It returns the unknown of a point, and nil for other kinds.
func (b *Builder) Let(name string, e *Expr) *circuit.Unknown {
	var v value
	if e.Word != nil && e.Word.ambiguous {
		a := b.arguments(e)
		first := len(b.Unknowns)
		v = b.apply(e, a)
		key, _ := a.construction(e.Word)
		b.tacit.name(key)
		// Only the name stands for this choice of a root.
		for _, u := range b.Unknowns[first:] {
			b.meanings[u.Node] = b.meanings[u.Node].replaced(e, Name(name, e.Kind))
		}
	} else {
		v = b.eval(e)
	}
	if l, ok := v.(line); ok && b.meanings[l.direction] == e {
		b.meanings[l.direction] = Name(name, e.Kind)
	}
	p, ok := v.(point)
	if !ok {
		b.bind(name, e.Kind, v)
		return nil
	}
	if u := p.Unknown; u != nil && u.Name == "" {
		u.Name, u.Node.Length = name, 1
		b.meanings[u.Node] = Name(name, Point)
		b.bind(name, Point, p)
		return u
	}
	u := b.Declare(name, Point, circuit.Defined)
	b.record(u, e, circuit.Atom(circuit.Zero, b.Sub(u.Node, p.node)))
	return u
}

// Assume adds a hypothesis. If owner is not nil, the hypothesis is part of its definition.
func (b *Builder) Assume(e *Expr, owner *circuit.Unknown) {
	if e.Is("and") {
		for _, part := range e.Args {
			b.Assume(part, owner)
		}
		return
	}
	if e.Is("=") && e.Word.Params[0] == Measure {
		b.assumeEqualAngles(e, owner)
		return
	}
	if _, ordered := e.Ordered(); ordered && !e.onPart() {
		// It chooses among positions. The equation in between(X, A, B) may well repeat that X is on a line.
		owner = nil
	}
	b.record(owner, e, b.eval(e).(truth).Formula)
}

// AssumeNew adds the hypotheses that a point differs from every point named before it.
func (b *Builder) AssumeNew(u *circuit.Unknown) {
	for _, v := range b.Unknowns {
		if v != u && v.IsPoint() && v.Name != "" {
			b.record(u, nil, circuit.Atom(circuit.NonZero, b.Sub(u.Node, v.Node)))
			b.charge(1)
		}
	}
}

// Formula returns the meaning of a statement that is not assumed. The constructions inside it are added to the
// hypotheses, tacitly.
func (b *Builder) Formula(e *Expr) circuit.Formula {
	b.tacit.depth++
	defer func() { b.tacit.depth-- }()
	return b.eval(e).(truth).Formula
}

// Conclusion is [Builder.Formula] for a goal. An inequality in it is only squared if that leaves no root.
func (b *Builder) Conclusion(e *Expr) circuit.Formula {
	b.concluding = true
	defer func() { b.concluding = false }()
	return b.Formula(e)
}

func (b *Builder) record(owner *circuit.Unknown, source *Expr, f formula) {
	for _, part := range f.Conjuncts() {
		b.tacit.add(len(b.Hypotheses))
		b.Hypotheses = append(b.Hypotheses, Fact{Formula: part, Owner: owner, Source: source, Pos: b.Pos})
	}
}

// construction identifies the use of a word on particular arguments.
type construction struct {
	word *Word
	args string // the IDs of the nodes that determine them
}

func (b *Builder) eval(e *Expr) value {
	switch {
	case e.Value != nil:
		return b.scalar(b.Rat(e.Value))
	case e.Word == nil:
		return b.names[e.Name]
	case b.known[e] != nil:
		return b.known[e]
	}
	a := b.arguments(e)
	key, ok := a.construction(e.Word)
	if !ok {
		return b.apply(e, a)
	}
	if b.built[key] == nil {
		logged := len(b.tacit.log)
		b.built[key] = b.apply(e, a)
		b.tacit.built(key, logged)
	} else {
		b.tacit.reuse(key)
	}
	return b.built[key]
}

func (b *Builder) arguments(e *Expr) arguments {
	if e.Is("or") || e.Is("not") {
		b.tacit.depth++
		b.tacit.connectives++
		defer func() { b.tacit.depth--; b.tacit.connectives-- }()
	}
	both := make([]value, 2*len(e.Args))
	a := arguments{exprs: e.Args, values: both[:len(e.Args)], written: both[len(e.Args):]}
	for i, arg := range e.Args {
		a.written[i] = b.eval(arg)
		a.values[i] = b.taken(e, a.written[i], e.Word.Params[min(i, len(e.Word.Params)-1)])
	}
	return a
}

// taken returns an argument of an expression as the kind that its word takes.
func (b *Builder) taken(e *Expr, v value, want Kind) value {
	x, isMeasure := v.(measure)
	if !isMeasure && want != Measure {
		return whole(v)
	}
	defer func(outer *Expr) { b.current = outer }(b.current)
	if b.current == nil {
		b.tacit.written = e
	}
	if b.current = e; want == Angle {
		return b.directed(x)
	}
	return b.asMeasure(v)
}

func (b *Builder) apply(e *Expr, a arguments) value {
	outer := b.current
	b.current = e
	if outer == nil {
		b.tacit.written = e
	}
	v := e.Word.meaning(b, a)
	if l, ok := v.(line); ok && b.meanings[l.direction] == nil && l.direction.Op != circuit.Variable {
		b.meanings[l.direction] = e
	}
	t, _ := v.(truth)
	b.charge(len(t.Parts))
	b.current = outer
	return v
}

// construction returns the key under which the same expression denotes the same object throughout a statement.
func (a arguments) construction(w *Word) (construction, bool) {
	if w.Result == Truth || w.English == "" || w.Result == Segment || w.Result == Measure {
		return construction{}, false // these add no unknowns of their own
	}
	var ids []int
	for i, v := range a.values {
		identity := v.identity()
		if p, ok := a.written[i].(part); ok {
			identity = slices.Concat(identity, []node{nil}, p.marks)
		}
		for _, n := range identity {
			if n == nil {
				ids = append(ids, 0)
			} else {
				ids = append(ids, n.ID+1)
			}
		}
	}
	if w.symmetric {
		slices.Sort(ids)
	}
	key := make([]byte, 0, 32)
	for _, id := range ids {
		key = binary.AppendUvarint(key, uint64(id))
	}
	return construction{w, string(key)}, true
}

// auxiliary adds the unknown that the current expression denotes, with the facts that define it.
func (b *Builder) auxiliary(meaning *Expr, define func(x node) formula) node {
	u := b.NewUnknown("", circuit.Defined, meaning.Kind == Point)
	b.meanings[u.Node], u.Node.Length = meaning, meaning.length()
	b.record(u, meaning, define(u.Node))
	return u.Node
}

// meet adds the point that the current expression denotes, where the given equations hold.
func (b *Builder) meet(equations ...func(x node) node) point {
	return b.meetWhere(func(node) formula { return circuit.All() }, equations...)
}

// meetWhere is meet with further facts about the point.
func (b *Builder) meetWhere(further func(x node) formula, equations ...func(x node) node) point {
	return point{b.auxiliary(b.current, func(x node) formula {
		parts := make([]formula, len(equations))
		for i, equation := range equations {
			parts[i] = zero(equation(x))
		}
		return circuit.All(append(parts, further(x).Conjuncts()...)...)
	})}
}

// offset adds the point origin + v/divisor.
func (b *Builder) offset(origin, v, divisor node) point {
	return b.meet(func(x node) node { return b.Sub(b.Mul(divisor, b.Sub(x, origin)), v) })
}

// guarantee notes that n is not zero wherever none of the simpler numbers is.
func (b *Builder) guarantee(n node, simpler ...node) { b.guarantees[n.Unsigned()] = simpler }

func zero(n node) formula     { return circuit.Atom(circuit.Zero, n) }
func nonzero(n node) formula  { return circuit.Atom(circuit.NonZero, n) }
func positive(n node) formula { return circuit.Atom(circuit.Positive, n) }
