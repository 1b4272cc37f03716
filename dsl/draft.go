package dsl

import (
	"strconv"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// Draft builds a theorem from another format. Its reader says in .geo text what each step means, and so gets the checks
// and limits of the language, with every place pointing at the step in the original file.
type Draft struct {
	checker *checker
	taken   map[string]bool
}

// NewDraft starts a theorem that is read from a passage.
func NewDraft(name string, source Passage) *Draft {
	return &Draft{newChecker(&Theorem{Name: name, Pos: source.Start, Imported: true, Source: source}), map[string]bool{}}
}

// Fresh returns a name of the language that is as like the given one as can be, and that it has not returned before.
func (d *Draft) Fresh(like string) string {
	stem := syntax.Identifier(like)
	name := stem
	if geometry.Reserved(name) {
		name += "_"
	}
	for n := 2; d.taken[name]; n++ {
		name = stem + "_" + strconv.Itoa(n)
	}
	d.taken[name] = true
	return name
}

// Add appends statements that stand for the step at pos. After an error the draft is of no more use.
func (d *Draft) Add(pos geometry.Position, statements string) error {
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
		return t.Source.Errorf(pos, "%s", fault.Cause)
	}
	for i := first; i < len(t.Items); i++ {
		item := &t.Items[i]
		item.Pos = pos
		place(pos, item.Expr, item.Where)
		place(pos, item.On...)
		place(pos, item.Except...)
	}
	return nil
}

func place(pos geometry.Position, list ...*geometry.Expr) {
	for _, e := range list {
		if e != nil {
			e.Pos = pos
			place(pos, e.Args...)
		}
	}
}

// Theorem returns what has been added.
func (d *Draft) Theorem() *Theorem { return d.checker.theorem }
