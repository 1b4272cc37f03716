package certificate

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// Node is a polynomial expression in the unknowns, a number or a vector, in prefix notation. "cross - #1 #0 - #2 #0"
// is the determinant of B - A and C - A, if those are the first three unknowns.
type Node string

// Limits on a node. A circuit multiplies constants out at once, and nothing can stop it while it does.
const (
	maxTokens = 1 << 16
	maxBits   = 1 << 13 // of all its constants together
)

// operators holds the token of each operation, by its number.
func operators() []string {
	return []string{
		circuit.ZeroVector: "null", circuit.Add: "+", circuit.Sub: "-", circuit.Neg: "neg", circuit.Mul: "*",
		circuit.Dot: "dot", circuit.Cross: "cross", circuit.Perp: "perp", circuit.Pair: "pair",
	}
}

// NewNode writes a node of a circuit. One that is too long is cut short, and cannot be read.
func NewNode(n *circuit.Node) Node {
	var tokens []string
	var write func(n *circuit.Node)
	write = func(n *circuit.Node) {
		switch {
		case n == nil || len(tokens) > maxTokens:
		case n.Op == circuit.Constant:
			tokens = append(tokens, n.Value.RatString())
		case n.Op == circuit.Variable:
			tokens = append(tokens, "#"+strconv.Itoa(n.Unknown.Index))
		default:
			tokens = append(tokens, operators()[n.Op])
			write(n.A)
			write(n.B)
		}
	}
	write(n)
	return Node(strings.Join(tokens, " "))
}

// In returns the node in a circuit.
func (n Node) In(c *circuit.Circuit) (*circuit.Node, error) {
	r := nodeReader{Circuit: c, tokens: strings.SplitN(string(n), " ", maxTokens)}
	if read := r.node(); read != nil && len(r.tokens) == 0 {
		return read, nil
	}
	if r.bits > maxBits {
		return nil, fmt.Errorf("the constants of the expression %.60q are above the limit of %d bits", n, maxBits)
	}
	return nil, fmt.Errorf("cannot read the expression %.60q", n)
}

type nodeReader struct {
	*circuit.Circuit
	tokens []string
	bits   int
}

// node returns nil for what it cannot read.
func (r *nodeReader) node() *circuit.Node {
	if len(r.tokens) == 0 || r.tokens[0] == "" {
		return nil
	}
	token := r.tokens[0]
	r.tokens = r.tokens[1:]
	if op := slices.Index(operators(), token); op >= 0 {
		return r.operation(circuit.Op(op)) //nolint:gosec // There are few operations.
	}
	if digits, unknown := strings.CutPrefix(token, "#"); unknown {
		if i, err := strconv.Atoi(digits); err == nil && i >= 0 && i < len(r.Unknowns) {
			return r.Unknowns[i].Node
		}
	} else if value, ok := readRational(token); ok {
		c := value.Big()
		r.bits += max(0, c.Num().BitLen()+c.Denom().BitLen()-2)
		if r.bits <= maxBits {
			return r.Rat(c)
		}
	}
	return nil
}

func (r *nodeReader) operation(op circuit.Op) *circuit.Node {
	if op == circuit.ZeroVector {
		return r.ZeroVector()
	}
	a := r.node()
	b := a
	if a != nil && op != circuit.Neg && op != circuit.Perp {
		b = r.node()
	}
	if b == nil || !suits(op, a.Vector, b.Vector) {
		return nil
	}
	return r.Apply(op, a, b)
}

// suits reports whether an operation takes such operands, given which are vectors.
func suits(op circuit.Op, a, b bool) bool {
	switch op {
	case circuit.Mul:
		return !a
	case circuit.Pair:
		return !a && !b
	case circuit.Dot, circuit.Cross, circuit.Perp:
		return a && b
	default:
		return a == b
	}
}
