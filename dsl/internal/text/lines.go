// Package text turns files, as people save them, into lines of UTF-8.
//
// A byte-order mark or the zero bytes of the first characters reveal UTF-16 and UTF-32. Anything else is UTF-8, except
// that a line which is not valid UTF-8 is Windows-1252. Lines end at LF, CRLF or CR. Memory is bounded by [MaxPassage],
// whatever the size of the file.
package text

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Limits in bytes, of one theorem and of a whole file.
const (
	MaxPassage = 1 << 20
	maxFile    = 1 << 30
)

// Reader yields the lines of a file.
type Reader struct {
	in      *bufio.Reader
	line    []byte
	size    int
	afterCR bool
	// number is that of the latest line, and legacy that of the first which was not UTF-8.
	number, legacy int
	err            error
}

// NewReader detects the encoding of r.
func NewReader(r io.Reader) *Reader {
	in := bufio.NewReader(r)
	head, err := in.Peek(4)
	if err != nil && !errors.Is(err, io.EOF) {
		return &Reader{err: err}
	}
	if wide := wideEncoding(head); wide != nil {
		in = bufio.NewReader(wide.NewDecoder().Reader(in))
	}
	return &Reader{in: in}
}

func wideEncoding(head []byte) encoding.Encoding {
	if len(head) < 4 {
		head = append(bytes.Clone(head), "    "...)
	}
	switch mark := string(head[:4]); {
	case mark == "\xff\xfe\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case mark == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case mark[:2] == "\xff\xfe", head[0] != 0 && head[1] == 0 && head[2] != 0:
		return utf16.UTF16(utf16.LittleEndian, utf16.IgnoreBOM)
	case mark[:2] == "\xfe\xff", head[0] == 0 && head[1] != 0 && head[3] != 0:
		return utf16.UTF16(utf16.BigEndian, utf16.IgnoreBOM)
	}
	return nil
}

// Err returns what ended the lines early, if anything did.
func (r *Reader) Err() error {
	if errors.Is(r.err, io.EOF) {
		return nil
	}
	return r.err
}

// Legacy returns the number of the first line so far that was read as Windows-1252, or 0. Nothing tells that code page
// from the others, so its letters are a guess.
func (r *Reader) Legacy() int { return r.legacy }

// Lines yields the lines not yet read, without their ends. One that is over [MaxPassage] is cut, but stays over it.
func (r *Reader) Lines() iter.Seq[string] {
	return func(yield func(string) bool) {
		for r.scan() {
			if r.number++; r.legacy == 0 && !utf8.Valid(r.line) {
				r.legacy = r.number
			}
			if !yield(decode(r.line)) {
				return
			}
		}
	}
}

func (r *Reader) scan() bool {
	r.line = r.line[:0]
	for r.err == nil {
		if _, r.err = r.in.Peek(1); r.err != nil {
			return len(r.line) > 0 && r.Err() == nil
		}
		block, _ := r.in.Peek(r.in.Buffered())
		if r.afterCR && block[0] == '\n' {
			r.afterCR = false
			r.skip(1)
			continue
		}
		end := bytes.IndexAny(block, "\n\r\x00")
		if end < 0 {
			end = len(block)
		}
		if len(r.line) <= 2*MaxPassage {
			r.line = append(r.line, block[:end]...)
		}
		r.afterCR = end < len(block) && block[end] == '\r'
		switch {
		case end == len(block):
			r.skip(end)
		case block[end] == 0:
			r.err = errors.New("this is not a text file: it holds a zero byte")
		default:
			r.skip(end + 1)
			return true
		}
	}
	return false
}

func (r *Reader) skip(n int) {
	_, r.err = r.in.Discard(n)
	if r.size += n; r.size > maxFile {
		r.err = fmt.Errorf("the file is larger than the limit of %d GiB", maxFile>>30)
	}
}

func decode(line []byte) string {
	line = bytes.TrimPrefix(line, []byte("\ufeff"))
	if utf8.Valid(line) {
		return string(line)
	}
	var out strings.Builder
	for _, b := range line {
		out.WriteRune(charmap.Windows1252.DecodeByte(b))
	}
	return out.String()
}

// Decode returns a file that is held in memory as UTF-8, with LF at the end of each line.
func Decode(content string) (string, error) {
	var out strings.Builder
	r := NewReader(strings.NewReader(content))
	for line := range r.Lines() {
		out.WriteString(line)
		out.WriteByte('\n')
	}
	return out.String(), r.Err()
}

// IsSpace reports whether r shows as a gap or as nothing: white space, zero-width marks, the soft hyphen, and the
// end-of-file mark of DOS.
func IsSpace(r rune) bool {
	return unicode.IsSpace(r) || r == 0x1a || r > 0x7f && unicode.Is(unicode.Cf, r)
}

// Trim removes the spaces around s.
func Trim(s string) string { return strings.TrimFunc(s, IsSpace) }

// Plain returns the character that a word processor replaces by r, or r itself.
func Plain(r rune) rune {
	switch r {
	case '−', '–', '—', '‐', '‑':
		return '-'
	case '·', '×', '⋅', '∙', '∗':
		return '*'
	case '÷', '∕', '⁄':
		return '/'
	case '′', '’', '‘', 'ʹ', '´':
		return '\''
	case '“', '”', '„':
		return '"'
	case 'º', '˚':
		return '°'
	}
	if '₀' <= r && r <= '₉' {
		return '0' + r - '₀'
	}
	return r
}
