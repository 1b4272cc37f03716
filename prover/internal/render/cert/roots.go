package cert

import (
	"slices"

	"github.com/geoprove/geoprove/engine/semialgebraic"
	"github.com/geoprove/geoprove/prover/certificate"
)

// isolated is the roots of a level as they are written, with the numbers that their intervals are taken from.
type isolated struct {
	written []certificate.Root
	exact   []*semialgebraic.Root
}

// Narrow gives the roots that derivations isolate intervals of a precision, in bits. Until then they have none.
func (w *Writer) Narrow(precision uint) {
	for _, roots := range w.isolated {
		roots.narrow(precision)
	}
}

func (w *Writer) writeRoots(exact []*semialgebraic.Root) []certificate.Root {
	written := rootTree(exact)
	w.isolated = append(w.isolated, isolated{written, exact})
	return written
}

func rootTree(exact []*semialgebraic.Root) (written []certificate.Root) {
	for _, root := range exact {
		written = append(written, certificate.Root{Fails: root.Fails, Vanishes: root.Vanishes, Above: rootTree(root.Above)})
	}
	return written
}

// narrow returns the precision that the level below needs. A root of multiplicity m moves by the m-th root of what that does.
func (r isolated) narrow(precision uint) uint {
	needs := []uint{0}
	for i, root := range r.exact {
		bits := isolated{r.written[i].Above, root.Above}.narrow(precision)
		low, high := root.Value.Interval(int(bits))
		r.written[i].Between = []certificate.Sum{beyond(low, bits, -1), beyond(high, bits, 2)}
		needs = append(needs, bits*uint(root.Multiplicity))
	}
	return slices.Max(needs) + precision
}
