// Package circuit holds the algebra of a statement before any coordinates are chosen: polynomial expressions in
// unknown points and numbers, as a graph whose nodes are numbers or plane vectors.
//
// Equal expressions are one node, and signs and scalar factors are pulled outwards, so that an expression such as
// cross(B-A, D-C) stays recognisable. Nothing is ever expanded, and there is no division.
package circuit

import (
	"math/big"
	"slices"
)

// Op is the operation of a node.
type Op uint8

// The operations. Add, Sub and Neg serve numbers and vectors alike.
const (
	Constant   Op = iota // the number Value
	ZeroVector           // the vector (0, 0)
	Variable             // Unknown, a number or a point
	Add                  // A + B
	Sub                  // A - B
	Neg                  // -A
	Mul                  // the number A times the number or vector B
	Dot                  // the inner product of A and B
	Cross                // the determinant of A and B
	Perp                 // A turned by +90°
	Pair                 // the vector (A, B)
)

// Node is a number or a vector. Nodes are immutable, and numbered so that operands come first.
type Node struct {
	ID      int
	Op      Op
	Vector  bool
	A, B    *Node
	Value   *big.Rat
	Unknown *Unknown
	// Length counts the operations in the node when no part is shared, up to a billion. An unknown counts as one,
	// unless its maker says what it stands for.
	Length int

	unknowns []int // sorted indices of the unknowns below the node
	nested   *Node
}

// Role says where an unknown comes from.
type Role uint8

// The roles.
const (
	Declared    Role = iota // named by points or variables; free wherever the hypotheses allow
	Parameter               // named by parameters; always free
	Defined                 // introduced by let or by a construction, with equations of its own
	Length                  // the non-negative square root of Radicand
	Algebraic               // the constant 2cos(360°/Order)
	Orientation             // 1 or -1, with the sign of some number
)

// Unknown is a point or a number to be solved for or chosen freely.
type Unknown struct {
	Index    int
	Name     string // empty for an auxiliary unknown
	Role     Role
	Node     *Node
	Radicand *Node
	Order    int64
	// Over and Under are set for a quotient, whose own facts say that it is the one over the other.
	Over, Under *Node
}

// IsPoint reports whether the unknown has two coordinates.
func (u *Unknown) IsPoint() bool { return u.Node.Vector }

// Unknowns returns the indices of the unknowns that n mentions, in increasing order. The slice is shared.
func (n *Node) Unknowns() []int { return n.unknowns }

// Mentions reports whether u occurs in n.
func (n *Node) Mentions(u *Unknown) bool {
	_, found := slices.BinarySearch(n.unknowns, u.Index)
	return found
}

// IsZero reports whether n is written as zero.
func (n *Node) IsZero() bool { return n.Op == ZeroVector || n.Op == Constant && n.Value.Sign() == 0 }

// IsNorm reports whether n is written as the squared length of the vector n.A.
func (n *Node) IsNorm() bool { return n.Op == Dot && n.A == n.B }

// Unsigned returns n without its minus sign, if it is written with one.
func (n *Node) Unsigned() *Node {
	if n.Op == Neg {
		return n.A
	}
	return n
}

// Ends returns the points P and Q if n is Q - P.
func (n *Node) Ends() (p, q *Unknown, ok bool) {
	if n.Op == Sub && n.Vector && n.A.Op == Variable && n.B.Op == Variable {
		return n.B.Unknown, n.A.Unknown, true
	}
	return nil, nil, false
}

// Circuit is a growing set of nodes and unknowns. It is not safe for concurrent use.
type Circuit struct {
	Unknowns []*Unknown

	count int
	// bulk is the memory taken, in nodes, and longest the greatest length of an operation.
	bulk, longest int

	spare      []Node
	operations map[uint64]*Node
	integers   map[int64]*Node
	fractions  map[string]*Node
	zeroVector *Node
}

// New returns an empty circuit.
func New() *Circuit {
	c := &Circuit{operations: make(map[uint64]*Node, 256), integers: map[int64]*Node{}, fractions: map[string]*Node{}}
	c.zeroVector = c.add(Node{Op: ZeroVector, Vector: true})
	return c
}

// Len returns the number of nodes; every ID is below it.
func (c *Circuit) Len() int { return c.count }

// Extent returns the memory that the circuit takes, counted in nodes, and the greatest [Node.Length] of an operation.
func (c *Circuit) Extent() (bulk, longest int) { return c.bulk, c.longest }

// NewUnknown adds a point or a number.
func (c *Circuit) NewUnknown(name string, role Role, point bool) *Unknown {
	u := &Unknown{Index: len(c.Unknowns), Name: name, Role: role}
	u.Node = c.add(Node{Op: Variable, Vector: point, Unknown: u, unknowns: []int{u.Index}})
	c.Unknowns = append(c.Unknowns, u)
	return u
}

// Int returns the constant n.
func (c *Circuit) Int(n int64) *Node {
	node := c.integers[n]
	if node == nil {
		node = c.add(Node{Op: Constant, Value: new(big.Rat).SetInt64(n)})
		c.integers[n] = node
	}
	return node
}

// Rat returns the constant r.
func (c *Circuit) Rat(r *big.Rat) *Node {
	if r.IsInt() && r.Num().IsInt64() {
		return c.Int(r.Num().Int64())
	}
	key := r.RatString()
	node := c.fractions[key]
	if node == nil {
		node = c.add(Node{Op: Constant, Value: r})
		c.fractions[key] = node
		c.bulk += len(key) / digitsPerNode
	}
	return node
}

// ZeroVector returns the vector (0, 0).
func (c *Circuit) ZeroVector() *Node { return c.zeroVector }

// What costs as much as a node: digits of a constant, and entries in a list of unknowns.
const digitsPerNode, unknownsPerNode = 4, 16

const maxLength = 1_000_000_000

func (c *Circuit) add(n Node) *Node {
	if len(c.spare) == 0 {
		c.spare = make([]Node, 64)
	}
	node := &c.spare[0]
	c.spare = c.spare[1:]
	*node = n
	node.ID, node.Length = c.count, max(1, n.Length)
	c.count++
	c.bulk++
	return node
}

func (c *Circuit) operation(op Op, vector bool, a, b *Node) *Node {
	key := uint64(op)<<60 | uint64(a.ID)<<30
	unknowns := a.unknowns
	if b != nil {
		key |= uint64(b.ID)
	}
	if node := c.operations[key]; node != nil {
		return node
	}
	length := 1 + a.Length
	if b != nil && b != a {
		unknowns, length = union(unknowns, b.unknowns), min(length+b.Length, maxLength)
		if len(unknowns) > max(len(a.unknowns), len(b.unknowns)) {
			c.bulk += len(unknowns) / unknownsPerNode
		}
	}
	c.longest = max(c.longest, length)
	node := c.add(Node{Op: op, Vector: vector, A: a, B: b, Length: length, unknowns: unknowns})
	c.operations[key] = node
	return node
}

func union(a, b []int) []int {
	if len(a) < len(b) {
		a, b = b, a
	}
	if !slices.ContainsFunc(b, func(i int) bool { _, found := slices.BinarySearch(a, i); return !found }) {
		return a
	}
	all := slices.Concat(a, b)
	slices.Sort(all)
	return slices.Compact(all)
}
