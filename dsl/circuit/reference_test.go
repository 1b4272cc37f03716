package circuit_test

import (
	"flag"
	"fmt"
	"math/big"
	"os"
	"testing"

	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/dsl/circuit"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// exact is a vector, or a number if y is nil.
type exact struct{ x, y *big.Rat }

func (e exact) String() string {
	if e.y == nil {
		return e.x.RatString()
	}
	return fmt.Sprintf("(%s, %s)", e.x.RatString(), e.y.RatString())
}

func plus(a, b *big.Rat) *big.Rat  { return new(big.Rat).Add(a, b) }
func minus(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
func times(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }

// compute is the definition of each operation in coordinates.
func compute(op circuit.Op, a, b exact) exact {
	switch op {
	case circuit.Add:
		if a.y == nil {
			return exact{x: plus(a.x, b.x)}
		}
		return exact{plus(a.x, b.x), plus(a.y, b.y)}
	case circuit.Sub:
		return compute(circuit.Add, a, compute(circuit.Neg, b, exact{}))
	case circuit.Neg:
		return compute(circuit.Mul, exact{x: big.NewRat(-1, 1)}, a)
	case circuit.Mul:
		if b.y == nil {
			return exact{x: times(a.x, b.x)}
		}
		return exact{times(a.x, b.x), times(a.x, b.y)}
	case circuit.Dot:
		return exact{x: plus(times(a.x, b.x), times(a.y, b.y))}
	case circuit.Cross:
		return exact{x: minus(times(a.x, b.y), times(a.y, b.x))}
	case circuit.Perp:
		return exact{new(big.Rat).Neg(a.y), a.x}
	default:
		return exact{a.x, b.x}
	}
}

// evaluate returns the value of n for the values of the unknowns, by their indices.
func evaluate(n *circuit.Node, at []exact) exact {
	switch {
	case n == nil:
		return exact{}
	case n.Op == circuit.Constant:
		return exact{x: n.Value}
	case n.Op == circuit.ZeroVector:
		return exact{new(big.Rat), new(big.Rat)}
	case n.Op == circuit.Variable:
		return at[n.Unknown.Index]
	}
	return compute(n.Op, evaluate(n.A, at), evaluate(n.B, at))
}

// form is an operation with the kinds of its operands: n for a number and v for a vector.
type form struct {
	op       circuit.Op
	operands string
}

var forms = []form{
	{circuit.Add, "nn"}, {circuit.Add, "vv"}, {circuit.Sub, "nn"}, {circuit.Sub, "vv"}, {circuit.Neg, "n"},
	{circuit.Neg, "v"}, {circuit.Mul, "nn"}, {circuit.Mul, "nv"}, {circuit.Dot, "vv"}, {circuit.Cross, "vv"},
	{circuit.Perp, "v"}, {circuit.Pair, "nn"},
}

// pool is a circuit, its nodes by kind, and values for its unknowns.
type pool struct {
	*circuit.Circuit
	nodes map[byte][]*circuit.Node
	at    []exact
}

// newPool starts with three numbers and three points, whose values obey no small relation, and some constants.
func newPool() *pool {
	p := &pool{Circuit: circuit.New(), nodes: map[byte][]*circuit.Node{}}
	whole := func(n int64) *big.Rat { return big.NewRat(n, 1) }
	p.at = []exact{
		{x: whole(101)}, {x: whole(-1009)}, {x: big.NewRat(10007, 3)},
		{whole(37), whole(-211)}, {whole(2003), whole(59)}, {whole(-509), whole(7919)},
	}
	for i, value := range p.at {
		p.keep(p.NewUnknown(string("xyzABC"[i]), circuit.Declared, value.y != nil).Node)
	}
	p.keep(p.Int(0), p.Int(1), p.Int(-1), p.Int(2), p.Rat(big.NewRat(-2, 3)), p.ZeroVector())
	return p
}

func (p *pool) keep(nodes ...*circuit.Node) {
	for _, n := range nodes {
		kind := byte('n')
		if n.Vector {
			kind = 'v'
		}
		p.nodes[kind] = append(p.nodes[kind], n)
	}
}

func (p *pool) value(n *circuit.Node) exact { return evaluate(n, p.at) }

func (p *pool) draw(t *rapid.T, kind byte) *circuit.Node {
	// Counted from the end, because small numbers are drawn more often and late nodes are the deep ones.
	nodes := p.nodes[kind]
	return nodes[len(nodes)-1-rapid.IntRange(0, len(nodes)-1).Draw(t, "operand")]
}

// grow applies a random operation to random nodes.
func (p *pool) grow(t *rapid.T) (op circuit.Op, a, b, result *circuit.Node) {
	f := rapid.SampledFrom(forms).Draw(t, "form")
	a = p.draw(t, f.operands[0])
	if len(f.operands) == 2 {
		b = p.draw(t, f.operands[1])
	}
	result = p.Apply(f.op, a, b)
	p.keep(result)
	return f.op, a, b, result
}

func drawPool(t *rapid.T) *pool {
	p := newPool()
	for range 20 {
		p.grow(t)
	}
	return p
}
