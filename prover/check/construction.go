package check

import (
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/prover/certificate"
)

// construction follows the branches, or choices of roots, of a general figure: one whose free choices are variables.
//
// Where the pivot of a step is not zero, its solution moves along with the points before it. So a figure that meets
// the facts is, step by step, a limit of general figures that all lie on one branch. The check keeps this invariant:
// if those general figures lie on the present branch so far, they go on along one of the listed solutions.
type construction struct {
	figure
	source *certificate.Construction
	read   int // steps so far
	// single tells that one branch is followed to a real figure, and not all to a contradiction.
	single bool
	path

	// raw has a variable for each coordinate, to expand pivots in; nonZero are its factors that facts keep from zero.
	raw     figure
	nonZero map[int]bool
}

// path is what is known of the present branch.
type path struct {
	placed []bool
	// positive are numbers that the frame makes positive.
	positive []element
	// pivots are those of a single branch. None may be zero in its real figure.
	pivots []node
	// realIf are checks that only an argument by signs needs: that the general figures and their generators can be real.
	realIf []func()
	// convergesIf are checks that only a quotient needs: that the variables of those figures converge to real numbers.
	convergesIf []func()
	// lengths are the unknowns that are not negative in those figures.
	lengths []node
}

type state struct {
	path
	generators []generator
	variables  int
}

func (c *construction) save() state { return state{c.path, c.generators, c.variables} }

func (c *construction) restore(s state) {
	c.path, c.generators, c.variables = s.path, s.generators, s.variables
}

func (k *checker) construction(source *certificate.Construction, single bool) {
	c := &construction{figure: k.newFigure(&algebra{chart: k.newChart(&source.Chart)}), source: source, single: single}
	c.placed = make([]bool, len(k.problem.Unknowns))
	if !single {
		c.readNonZero()
	}
	c.frame(source.Frame)
	need(c.read == len(source.Steps), "the construction goes on after its end")
}

func (c *construction) readNonZero() {
	c.raw, c.nonZero = c.newFigure(&algebra{chart: c.newChart(&c.source.Pivots)}), map[int]bool{}
	for _, u := range c.problem.Unknowns {
		v := vector{X: c.raw.choose()}
		if u.IsPoint() {
			v.Y = c.raw.choose()
		}
		c.raw.values.Set(u, v)
	}
	for _, i := range c.source.NonZero {
		need(c.fact(i).ExcludesZero(), "fact %d does not keep a number from being zero", i)
		for _, p := range c.raw.values.Number(c.number(c.fact(i))).powers {
			c.nonZero[p.factor] = true
		}
	}
}

// pivot checks that a number is not zero in the figure: as a polynomial, it is a product of factors of the facts.
func (c *construction) pivot(n node) {
	if c.single {
		c.pivots = append(c.pivots, n)
		return
	}
	x := c.raw.values.Number(n)
	need(!x.isZero() && !slices.ContainsFunc(x.powers, func(p power) bool { return !c.nonZero[p.factor] }),
		"no hypothesis or condition keeps its pivot from being zero")
}

func (c *construction) set(u *circuit.Unknown, value vector) {
	need(!c.placed[u.Index], "an unknown is placed twice")
	c.meter.Tick(len(c.placed))
	c.placed = slices.Clone(c.placed)
	c.placed[u.Index] = true
	c.values.Set(u, value)
}

// isPlaced reports whether a node mentions only placed unknowns, and perhaps one more.
func (c *construction) isPlaced(n node, also *circuit.Unknown) bool {
	return !slices.ContainsFunc(n.Unknowns(), func(i int) bool { return !c.placed[i] && c.problem.Unknowns[i] != also })
}

// branch checks the steps of the present branch, to all its ends.
func (c *construction) branch() {
	need(c.read < len(c.source.Steps), "the construction ends before all branches are closed")
	number, step := c.read, &c.source.Steps[c.read]
	c.read++
	var next []func()
	within(func() string { return c.describeStep(number) }, func() {
		if step.Unknown == nil {
			c.close(step)
		} else {
			next = c.place(step)
		}
	})
	for _, enter := range next {
		enter()
		c.branch()
	}
}

func (c *construction) describeStep(number int) string {
	if i := c.source.Steps[number].Unknown; i != nil && *i >= 0 && *i < len(c.placed) {
		return fmt.Sprintf("step %d (%s)", number, c.problem.Describe(c.problem.Unknowns[*i]))
	}
	return fmt.Sprintf("step %d", number)
}

// close checks that the figure is no limit of the present branch. What is zero all along it is zero in the limit.
func (c *construction) close(step *certificate.Step) {
	switch {
	case c.single:
		c.reachSample()
	case step.Fails != nil:
		if c.fact(*step.Fails).Holds(c.possible) {
			refuse("%s may hold on this branch", c.describe(*step.Fails))
		}
	case step.Vanishes != "":
		n := c.node(step.Vanishes)
		need(!n.Vector && c.isPlaced(n, nil) && c.vanishes(n), "the number is not zero on this branch")
		c.pivot(n)
	case step.Signs != nil:
		c.signs(step.Signs)
	case step.Quotient != nil:
		c.quotient(step.Quotient)
	default:
		refuse("the branch is not closed")
	}
}

// possible reports whether an atom may hold in a limit of the branch.
func (c *construction) possible(atom circuit.Formula) bool {
	return !atom.ExcludesZero() || !c.isPlaced(atom.Node, nil) || !c.vanishes(atom.Node)
}

// reachSample ends a single branch. The conclusion and the equations among the hypotheses must hold all along it, and
// all hypotheses in the real figure that has the values of the certificate's sample for its variables.
func (c *construction) reachSample() {
	need(!slices.Contains(c.placed, false), "the branch must place every unknown")
	need(!c.facts[0].Holds(c.possible), "the conclusion is not shown to hold on this branch")
	for i, f := range c.facts[1:] {
		if f.Relation == circuit.Zero && !c.vanishes(f.Node) {
			refuse("%s does not hold on this branch", c.describe(i+1))
		}
	}
	need(len(c.source.Sample) == c.variables, "the sample must give each of the %d variables", c.variables)
	at := make([]field.Rat, c.ring.Variables())
	for v, text := range c.source.Sample {
		at[v] = c.rational(text)
	}
	numbers, image := c.specialize(at)
	f := c.newFigure(numbers)
	for _, u := range c.problem.Unknowns {
		v := c.values.Vector(u.Node)
		f.values.Set(u, vector{X: image(v.X), Y: image(v.Y)})
	}
	f.meets(c.problem.Goal(), "hold")
	f.judge()
	for _, n := range c.pivots {
		needNumeric(f.shows(circuit.Atom(circuit.NonZero, n)), "a pivot is not shown to be non-zero at the sample")
	}
	if c.certificate.Converse {
		// Steps that use the conclusion may build a mere part of a family, but then there is another direction to move in.
		needNumeric(f.corank() <= c.variables+motions[c.source.Frame.Kind], "the branch is not shown to be a whole family")
	}
}
