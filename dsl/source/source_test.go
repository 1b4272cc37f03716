package source_test

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/geoprove/geoprove/dsl/internal/dsltest"
	"github.com/geoprove/geoprove/dsl/source"
	"github.com/geoprove/geoprove/engine/enginetest"
)

// samples say the same in each text format.
func samples() map[string]string {
	return map[string]string{
		"geo":  "# é\ntheorem sample {\n  points A, É\n  let M' = midpoint(A, É)\n  prove collinear(A, M', É)\n}\n",
		"jgex": "sample\nA É = segment A É; M' = midpoint M' A É ? coll A M' É\n",
		"gclc": "% é\npoint A 1 2\npoint É 3 -4\nmidpoint M' A É\nprove { collinear A M' É }\n",
	}
}

const sampleRead = "theorem sample {\n  points A, É\n  let M' = midpoint(AÉ)\n  prove collinear(A, M', É)\n}\n"

func TestFilesAsPeopleSaveThem(t *testing.T) {
	encodings := []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	}
	habits := [][]string{
		{}, {"\n", "\r\n"}, {"\n", "\r"}, {"\n", " \n\n"}, {" ", "\t"}, {" ", "\u00a0"}, {"'", "’"}, {"-4", "–4"},
		{"}\n", "}", "É\n", "É\n\x1a"}, {"midpoint", "MidPoint", "prove", "PROVE", "coll", "Coll", "theorem", "Theorem"},
	}
	for format, clean := range samples() {
		for _, e := range encodings {
			for _, habit := range habits {
				saved, err := e.NewEncoder().String(strings.NewReplacer(habit...).Replace(clean))
				require.NoError(t, err)
				theorems := dsltest.Sound(t, "sample.txt", saved, "")
				assert.Equal(t, "["+sampleRead+"]", fmt.Sprint(theorems), "%s, %v, %q", format, e, habit)
			}
		}
	}
}

func TestLineEndsAcrossReads(t *testing.T) {
	r := iotest.OneByteReader(strings.NewReader("\r\n\r\r\n\ntheorem t {}"))
	for entry := range source.Read("t", r, source.Options{}) {
		assert.Equal(t, "t:5:1", entry.Pos.String())
	}
}

func TestFilesWithoutTheoremsFail(t *testing.T) {
	for content, summary := range map[string]string{
		"":                    "f.geo: there is no theorem in the file",
		"\ufeff \n# a\n":      "f.geo: there is no theorem in the file",
		"\x7fELF\x02\x00\x00": "f.geo: this is not a text file: it holds a zero byte",
		"Dear reader,\n":      `f.geo:1:1: expected "theorem NAME {", found "Dear"`,
		"Why?\n":              "f.geo:1:4: unexpected character '?'; if it stands for another character, save the file as UTF-8",
	} {
		assert.Equal(t, summary, dsltest.Fault(t, "f.geo", content, "").Summary())
	}
}

func TestReadErrorFollowsTheTheoremsBeforeIt(t *testing.T) {
	r := io.MultiReader(strings.NewReader("theorem a {}\n"), iotest.ErrReader(errors.New("disk gone")))
	var got []string
	for entry := range source.Read("f.geo", r, source.Options{}) {
		_, err := entry.Theorem()
		got = append(got, fmt.Sprint(entry.Name, " ", err))
	}
	assert.Equal(t, []string{"a <nil>", "f f.geo: disk gone"}, got)
}

// endless repeats a text for ever, and counts the bytes.
type endless struct {
	text string
	read int
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.read%len(e.text):])
	e.read += n
	return n, nil
}

func TestReadingStreams(t *testing.T) {
	for _, format := range []string{"geo", "jgex"} {
		r, n := &endless{text: samples()[format]}, 0
		for entry := range source.Read("-", r, source.Options{}) {
			require.Equal(t, "sample", entry.Name)
			if n++; n == 1000 {
				break
			}
		}
		assert.Equal(t, 1000, n)
		assert.Less(t, r.read, 1003*len(r.text))
	}
}

func TestOversizedTheoremHidesNoOther(t *testing.T) {
	padding := strings.Repeat("  ", 1<<20)
	for format, clean := range samples() {
		theorems, faults := dsltest.Read(t, "sample", strings.Replace(clean, "M' ", "M'"+padding, 1)+clean, "")
		require.Len(t, faults, 1, format)
		assert.Contains(t, faults[0].Cause, "longer than the limit of 1 MiB")
		if format != "gclc" {
			assert.Equal(t, "["+sampleRead+"]", fmt.Sprint(theorems))
		}
	}
}

func TestGoalReplacesThatOfTheFile(t *testing.T) {
	for format, clean := range samples() {
		theorem := dsltest.Sound(t, "sample", clean, "midpoint(M', AÉ)")[0]
		assert.Equal(t, strings.Replace(sampleRead, "collinear(A, M', É)", "midpoint(M', AÉ)", 1), theorem.String(), format)
		assert.Contains(t, dsltest.Fault(t, "sample", clean, "A = Z").Error(), "goal:1:5: unknown name \"Z\"")
	}
}

func TestSharedProblemsReadAndExport(t *testing.T) {
	for file, want := range map[string][2]int{
		"chou.geo": {58, 0}, "jgex/imo_ag_30.txt": {30, 0}, "jgex/jgex_ag_231.txt": {231, 0}, "jgex/false.txt": {417, 0},
		"jgex/olympiad.txt": {174, 0},
	} {
		path := enginetest.Shared(t, filepath.Join("problems", file))
		theorems, faults := dsltest.Read(t, path, dsltest.File(t, path), "")
		assert.Equal(t, want, [2]int{len(theorems), len(faults)}, file)
		for _, theorem := range theorems {
			require.Equal(t, theorem.String(), dsltest.ReadBack(t, theorem).String())
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for _, file := range []string{"chou.geo", "jgex/jgex_ag_231.txt"} {
		content := dsltest.File(b, enginetest.Shared(b, filepath.Join("problems", file)))
		b.Run(filepath.Base(file), func(b *testing.B) {
			for b.Loop() {
				dsltest.Read(b, file, content, "")
			}
		})
	}
}

func TestLegacyCodePagesAreWarnedOf(t *testing.T) {
	const problem = "\np q = segment; m = midpoint p q ? coll p m q\n"
	saved, err := charmap.Windows1251.NewEncoder().String("# заметка\nplain" + problem + "средняя" + problem)
	require.NoError(t, err)
	theorems := dsltest.Sound(t, "f.txt", saved, "")
	assert.Empty(t, theorems[0].Notes)
	require.Len(t, theorems[1].Notes, 1)
	assert.Contains(t, theorems[1].Notes[0], "warning: line 1 is not UTF-8")
	assert.Empty(t, dsltest.Sound(t, "f.txt", "средняя"+problem, "")[0].Notes)
	assert.Contains(t, dsltest.Fault(t, "f.txt", "p q = segment ? coll p q \xf1", "").Cause, "warning: line 1 is not UTF-8")
}

func TestJGEXsOwnFilesAreRefusedByName(t *testing.T) {
	for _, content := range []string{"GE\x00\x00\x01\x02", "POINT A B C\nMIDPOINT M A B\nSHOW: COLLINEAR A B M\n"} {
		assert.Contains(t, dsltest.Fault(t, "f.GEX", content, "").Cause, "JGEX's own .gex format is not read")
	}
}

func TestGCLCIsKnownWhateverItsLines(t *testing.T) {
	const rest = " midpoint M A B prove { collinear A M B }"
	dsltest.Sound(t, "-", "dim 80 80 point A 1 1 point B 2 2"+rest, "")
	dsltest.Sound(t, "f.gcl", "procedure f\n{\n}\n{\n}\npoint\nA 1 1 point\nB 2 2"+rest, "")
}
