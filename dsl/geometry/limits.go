package geometry

// Names let a short text stand for equations of any size. These limits keep a translation, which no meter stops, well
// within a second, and every condition that is read back from it short enough to print.
const (
	// maxBulk bounds the nodes of a circuit, where a fact counts as factBulk of them.
	maxBulk  = 1_000_000
	factBulk = 4
	// maxLength bounds the operations in one number or vector with its names written out.
	maxLength = 1_000_000
	// maxAngles bounds the angles in a sum with its names written out.
	maxAngles = 1_000
)

// charge counts facts, and refuses a statement that has outgrown the limits. Later work on it is metered instead.
func (b *Builder) charge(facts int) {
	b.facts += facts
	switch bulk, longest := b.Extent(); {
	case b.finished:
	case bulk+factBulk*b.facts > maxBulk:
		b.fail("the equations of the theorem have more operations than the limit of %d", maxBulk)
	case longest > maxLength:
		b.fail("with its names written out, the expression has more operations than the limit of %d", maxLength)
	}
}

// length counts the words, names and numbers in e, up to just above the limit.
func (e *Expr) length() int { return 1 + e.below }
