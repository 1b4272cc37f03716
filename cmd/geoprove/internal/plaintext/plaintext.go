// Package plaintext undoes what editors and shells do to the files that hold no theorems: systems of polynomials,
// results, baselines and certificates. Unlike the readers of theorems, it puts no limit on a line.
package plaintext

import (
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Reader returns r as UTF-8, without a byte-order mark, and with LF for every line end.
func Reader(r io.Reader) io.Reader {
	return transform.NewReader(r, transform.Chain(unicode.BOMOverride(transform.Nop), new(lineEnds)))
}

// lineEnds turns CRLF and CR into LF.
type lineEnds struct{ afterCR bool }

func (l *lineEnds) Reset() { l.afterCR = false }

func (l *lineEnds) Transform(dst, src []byte, _ bool) (written, read int, err error) {
	for _, b := range src {
		if written == len(dst) {
			return written, read, transform.ErrShortDst
		}
		if b == '\r' {
			dst[written], written = '\n', written+1
		} else if b != '\n' || !l.afterCR {
			dst[written], written = b, written+1
		}
		l.afterCR, read = b == '\r', read+1
	}
	return written, read, nil
}
