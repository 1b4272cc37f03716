package geometry

// requirement is what the arguments of a word must meet for its equations to mean what its name says. Unlike a
// [Presupposition] it is an equation, which the translation does not assume: elsewhere the word has a nearby meaning,
// as the ratio of a projection, that nobody who writes it wants.
type requirement struct {
	// statement gives what must hold of the arguments, and advice says what to write where it does not.
	statement func(args []*Expr) *Expr
	advice    string
}

func predicateOfAll(predicate, advice string) *requirement {
	return &requirement{func(args []*Expr) *Expr { return Call(predicate, args...) }, advice}
}

// Requirement returns the statement that must hold for the word of e to have its meaning, and advice for where it does
// not. The statement is nil for most words.
func (e *Expr) Requirement() (statement *Expr, advice string) {
	if e.Word == nil || e.Word.requires == nil {
		return nil, ""
	}
	return e.Word.requires.statement(e.Args), e.Word.requires.advice
}

// requiring makes a word require a predicate of its arguments.
func requiring(predicate, advice string, w *Word) *Word {
	w.requires = predicateOfAll(predicate, advice)
	return w
}

const (
	ratioAdvice = "assume that, or write dist(..) / dist(..) for a ratio of lengths, or dot(..) for a projection"
	rangeAdvice = "assume that, or write dist(..) / dist(..) for ratios of lengths; " +
		"for points of a circle or conic, take the lines to them from a fifth point of it"
	pencilAdvice  = "assume that, or take the parallels to them through one point"
	tangentAdvice = "assume that, or write polar(..), or tangent(..) for a tangent from a point outside a circle"
)
