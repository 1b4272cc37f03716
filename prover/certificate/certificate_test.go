package certificate_test

import (
	"bytes"
	"context"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/certificate"
)

func TestSumsReadBack(t *testing.T) {
	for _, text := range []certificate.Sum{
		"0", "1", "-x0", "-3/2*x0^2*f4^-1*g0 + a1 - 1", "123456789012345678901234567890/11*f10",
	} {
		terms, err := text.Terms()
		require.NoError(t, err)
		assert.Equal(t, text, certificate.NewSum(terms...))
	}
	for _, text := range []certificate.Sum{"-", "x", "x0 +", "x0 x1", "x0*2", "x0^0", "x-1", "1/0", "1.5", "x0**x1", "x0 + "} {
		_, err := text.Terms()
		assert.Error(t, err, text)
	}
}

func TestNodesReadBack(t *testing.T) {
	c := circuit.New()
	a, b := c.NewUnknown("A", circuit.Declared, true).Node, c.NewUnknown("B", circuit.Declared, true).Node
	x := c.NewUnknown("x", circuit.Declared, false).Node
	for _, n := range []*circuit.Node{
		c.ZeroVector(), c.Neg(c.Cross(c.Sub(b, a), c.Pair(x, c.Rat(big.NewRat(-1, 2))))), c.Add(c.Perp(a), c.Mul(c.Norm(b), a)),
	} {
		back, err := certificate.NewNode(n).In(c)
		require.NoError(t, err)
		assert.Same(t, n, back)
	}
	for _, text := range []certificate.Node{"", "+ #0", "+ #0 #2", "#3", "perp #2", "* #0 #1", "#0 #1", "pair #0 1"} {
		_, err := text.In(c)
		assert.Error(t, err, text)
	}
}

func TestConstantsOfANodeAreLimited(t *testing.T) {
	_, err := certificate.Node(strings.Repeat("* 999999999999999989 ", 20000) + "1").In(circuit.New())
	assert.ErrorContains(t, err, "above the limit")
}

func TestReadingASumStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	err := work.Run(ctx, func(m *work.Meter) { _, _ = certificate.Sum("1/3 + x0").Read(m) })
	assert.ErrorIs(t, err, context.Canceled)
}

func TestTitleCannotControlATerminal(t *testing.T) {
	c := certificate.Certificate{Statement: []string{"theorem t \"Ω \x1b[8m\u202e\" { prove 1 = 1 }"}}
	stated, _, err := c.Theorem()
	require.NoError(t, err)
	assert.Equal(t, "Ω \ufffd[8m\ufffd", stated.Title)
}

func TestTextReadsBack(t *testing.T) {
	fact := 0
	c := &certificate.Certificate{
		Version: certificate.Version, Verdict: "true",
		Statement: []string{`theorem "<a> \" ]}" {`, "  prove 1 < 2 and 2 < 3 and 3 < 4", "}"},
		Proof: []certificate.Inference{
			{Unfold: &fact}, {Construction: &certificate.Construction{Steps: []certificate.Step{{Fails: &fact}}}},
		},
	}
	text, err := c.Text()
	require.NoError(t, err)
	back, err := certificate.Decode(bytes.NewReader(text))
	require.NoError(t, err)
	assert.Equal(t, c, back)
	_, err = certificate.Decode(bytes.NewReader(append(text, text...)))
	assert.ErrorContains(t, err, "text after the end")
}
