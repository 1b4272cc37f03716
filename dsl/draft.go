package dsl

import (
	"errors"
	"slices"
	"strconv"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// Draft builds a theorem from another format. Its reader says in .geo text what each step means, and so gets the checks
// and limits of the language, with every place pointing at the step in the original file.
type Draft struct {
	checker *checker
	// taken counts, for each name given out, the numbered names that were made from it.
	taken map[string]int
}

// NewDraft starts a theorem that is read from a passage.
func NewDraft(name string, source Passage) *Draft {
	return &Draft{newChecker(&Theorem{Name: name, Pos: source.Start, Imported: true, Source: source}), map[string]int{}}
}

// Fresh returns a name of the language that is as like the given one as can be, and that it has not returned before.
func (d *Draft) Fresh(like string) string {
	stem := syntax.Identifier(like)
	if geometry.Reserved(stem) {
		stem += "_"
	}
	name := stem
	for d.taken[name] > 0 {
		d.taken[stem]++
		name = stem + "_" + strconv.Itoa(d.taken[stem])
	}
	d.taken[name] = 1
	return name
}

// Add appends statements that stand for the step at pos. It returns the first fault, or nil.
func (d *Draft) Add(pos geometry.Position, statements string) *geometry.Error {
	t := d.checker.theorem
	first := len(t.Items)
	fault := syntax.Catch(func() {
		parser := syntax.NewParser(pos, statements)
		for parser.More() {
			d.checker.statement(parser.Statement())
		}
		parser.End()
	})
	if fault != nil {
		return &geometry.Error{Pos: pos, Cause: fault.Cause}
	}
	for i := first; i < len(t.Items); i++ {
		t.Items[i].Pos = pos
		t.Items[i].walk(func(e *geometry.Expr) { e.Pos = pos })
	}
	return nil
}

// Expr checks an expression of any kind about what has been added, and adds nothing.
func (d *Draft) Expr(expression string) (e *geometry.Expr, err error) {
	err = alone("", expression, func(written syntax.Expr) { e = d.checker.expr(written).Expr })
	return e, err
}

// walk visits every expression in the item.
func (item Item) walk(visit func(*geometry.Expr)) {
	walk(visit, item.Expr, item.Where)
	walk(visit, item.On...)
	walk(visit, item.Except...)
}

func walk(visit func(*geometry.Expr), list ...*geometry.Expr) {
	for _, e := range list {
		if e != nil {
			visit(e)
			walk(visit, e.Args...)
		}
	}
}

// Skip notes why the object of that name could not be read, in case a goal given to [Draft.Conclude] mentions it.
func (d *Draft) Skip(name string, fault *geometry.Error) {
	d.checker.scope[name], d.checker.names[name] = geometry.Point, binding{fault: fault}
}

// Conclude adds a goal, unless it is empty, and returns the theorem without the objects that no goal depends on.
// Without any goal, all objects stay. Errors call the text of the goal by the name origin.
func (d *Draft) Conclude(origin, goal string) (*Theorem, error) {
	t := d.Theorem()
	if goal != "" {
		err := alone(origin, goal, func(e syntax.Expr) { t.Items = append(t.Items, d.checker.claim(Prove, e.Start(), e)) })
		if fault, ok := errors.AsType[*Error](err); ok && fault.Pos.File != origin {
			return nil, t.Source.Errorf(fault.Pos, "%s", fault.Cause)
		} else if ok {
			return nil, err
		}
	}
	if t.HasGoal() {
		t.Items = needed(t.Items)
	}
	t.Items = joinPoints(t.Items)
	return t, nil
}

// needed returns the claims, and the items that declare what they depend on.
func needed(items []Item) []Item {
	var kept []Item
	used := map[string]bool{}
	for _, item := range slices.Backward(items) {
		if len(item.Names) == 0 || slices.ContainsFunc(item.Names, func(name string) bool { return used[name] }) {
			item.walk(func(e *geometry.Expr) { used[e.Name] = true })
			kept = append(kept, item)
		}
	}
	slices.Reverse(kept)
	return kept
}

// joinPoints makes one item of free points that follow one another.
func joinPoints(items []Item) []Item {
	var joined []Item
	for _, item := range items {
		if last := len(joined) - 1; last >= 0 && item.Kind == Points && joined[last].Kind == Points {
			joined[last].Names = append(joined[last].Names, item.Names...)
		} else {
			joined = append(joined, item)
		}
	}
	return joined
}

// Theorem returns what has been added.
func (d *Draft) Theorem() *Theorem { return d.checker.theorem }
