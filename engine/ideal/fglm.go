package ideal

import (
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
)

// fglm returns the reduced basis of the kernel of the map from the ring to into the residue ring of a basis with
// finitely many zeros, by the algorithm of Faugère, Gianni, Lazard and Mora: it walks up the monomials of to and finds
// the linear relations among their images. Variable v goes to images[v].
func fglm[E any](b *groebner.Basis[E], to *groebner.Ring[E], images []groebner.Poly[E]) []groebner.Poly[E] {
	// A candidate's image is the product of its two factors, which is put off since most are never needed.
	type candidate struct{ monomial, factor, cofactor groebner.Poly[E] }
	r := b.Ring()
	rows := echelon[E]{images: r, sources: to}
	var basis []groebner.Poly[E]
	var leading [][]int
	for queue := []candidate{{to.One(), r.One(), r.One()}}; len(queue) > 0; {
		next := queue[0]
		queue = queue[1:]
		exponents := to.Lead(next.monomial).Exponents
		if anyDivides(leading, exponents) {
			continue
		}
		image := b.Reduce(r.Mul(next.factor, next.cofactor))
		if relation, dependent := rows.insert(image, next.monomial); dependent {
			basis, leading = append(basis, relation), append(leading, exponents)
			continue
		}
		for v, factor := range images {
			c := candidate{to.Mul(next.monomial, to.Var(v)), factor, image}
			at, found := slices.BinarySearchFunc(queue, c, func(a, b candidate) int {
				return to.Compare(a.monomial, b.monomial)
			})
			if !found {
				queue = slices.Insert(queue, at, c)
			}
		}
	}
	return basis
}

// echelon holds linearly independent images, monic and with descending leading monomials, each with its source.
type echelon[E any] struct {
	images, sources *groebner.Ring[E]
	rows            []row[E]
}

type row[E any] struct{ image, source groebner.Poly[E] }

// insert adds a row, unless its image depends on the others: then it returns the combination of sources with image 0.
func (e *echelon[E]) insert(image, source groebner.Poly[E]) (relation groebner.Poly[E], dependent bool) {
	f := e.images.Field()
	at := 0
	for ; at < len(e.rows) && !image.IsZero(); at++ {
		order := e.images.Compare(image, e.rows[at].image)
		if order > 0 {
			break
		}
		if order == 0 {
			c := f.Neg(e.images.Lead(image).Coefficient)
			image = e.images.Add(image, e.images.Scale(e.rows[at].image, c))
			source = e.sources.Add(source, e.sources.Scale(e.rows[at].source, c))
		}
	}
	if image.IsZero() {
		return source, true
	}
	c := f.Inv(e.images.Lead(image).Coefficient)
	e.rows = slices.Insert(e.rows, at, row[E]{e.images.Scale(image, c), e.sources.Scale(source, c)})
	return relation, false
}
