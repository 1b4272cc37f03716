package baseline

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func FuzzDecode(f *testing.F) {
	f.Add(Signature + "1\n\nfile a.geo\ntheorem t: true\n  provided A != B\ntheorem \"a: b\": false\n")
	f.Add(Signature + "2\n\nfile a.geo\ntheorem t: true\n  statement 0123456789abcdef\n  provided A != B\n")
	f.Fuzz(func(t *testing.T, content string) {
		read, err := decode("baseline", content)
		if err != nil {
			require.ErrorContains(t, err, "baseline:")
			return
		}
		again, err := decode("baseline", string(read.encode()))
		require.NoError(t, err)
		require.Equal(t, string(read.encode()), string(again.encode()))
	})
}
