package lsp_test

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/lsp"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/suite"
)

const file = `"textDocument": {"uri": "untitled:Untitled-1"}`

// editor is the client of a server that runs in this process.
type editor struct {
	t        *testing.T
	pipe     net.Conn
	messages chan jsonrpc2.Message
	ended    chan error
	version  int
	// shown are the last diagnostics, each as "line severity message".
	shown     []string
	refreshed bool
}

func prove(ctx context.Context, t *dsl.Theorem) prover.Result {
	return prover.Prove(ctx, t, prover.Options{})
}

func connect(t *testing.T, runner suite.Runner) *editor {
	t.Parallel()
	ours, theirs := net.Pipe()
	t.Cleanup(func() { ours.Close() })
	e := &editor{t: t, pipe: ours, messages: make(chan jsonrpc2.Message, 1000), ended: make(chan error, 1)}
	go func() { e.ended <- lsp.Serve(t.Context(), theirs, theirs, io.Discard, runner) }()
	go func() {
		stream := jsonrpc2.NewStream(ours)
		for m, _, err := stream.Read(t.Context()); err == nil; m, _, err = stream.Read(t.Context()) {
			encoded, _ := jsonrpc2.EncodeMessage(m) // the stream reuses its buffer
			m, _ = jsonrpc2.DecodeMessage(encoded)
			e.messages <- m
		}
	}()
	return e
}

func start(t *testing.T, runner suite.Runner, text string) *editor {
	e := connect(t, runner)
	e.ask("initialize", `"capabilities": {"workspace": {"inlayHint": {"refreshSupport": true}}}`)
	e.tell("textDocument/didOpen", `"textDocument": {"uri": "untitled:Untitled-1", "version": 0, "text": `+quote(text)+"}")
	return e
}

func quote(text string) string {
	quoted, _ := json.Marshal(text)
	return string(quoted)
}

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func (e *editor) write(data string) {
	_, err := io.WriteString(e.pipe, data)
	require.NoError(e.t, err)
}

func (e *editor) tell(method, params string) {
	e.write(frame(fmt.Sprintf(`{"jsonrpc": "2.0", "method": %q, "params": {%s}}`, method, params)))
}

func (e *editor) edit(text string) {
	e.version++
	e.tell("textDocument/didChange", fmt.Sprintf(
		`"textDocument": {"uri": "untitled:Untitled-1", "version": %d}, "contentChanges": [{"text": %s}]`, e.version, quote(text)))
}

func (e *editor) next() jsonrpc2.Message {
	select {
	case err := <-e.ended:
		require.FailNow(e.t, "the server has ended", "%v", err)
	case <-time.After(time.Minute):
		require.FailNow(e.t, "the server is silent", "it shows %q", e.shown)
	case m := <-e.messages:
		if call, ok := m.(*jsonrpc2.Call); ok {
			e.refreshed = call.Method() == protocol.MethodWorkspaceInlayHintRefresh
		} else if n, ok := m.(*jsonrpc2.Notification); ok {
			var p protocol.PublishDiagnosticsParams
			require.NoError(e.t, protocol.Unmarshal(n.Params(), &p))
			e.shown = nil
			for _, d := range p.Diagnostics {
				e.shown = append(e.shown, fmt.Sprint(d.Range.Start.Line, " ", d.Severity, " ", d.Message))
			}
		}
		return m
	}
	return nil
}

func (e *editor) request(method, params string) *jsonrpc2.Response {
	e.write(frame(fmt.Sprintf(`{"jsonrpc": "2.0", "id": 7, "method": %q, "params": {%s}}`, method, params)))
	for {
		if r, ok := e.next().(*jsonrpc2.Response); ok && r.ID() == jsonrpc2.NewNumberID(7) {
			return r
		}
	}
}

func (e *editor) ask(method, params string) string {
	r := e.request(method, params)
	require.NoError(e.t, r.Err(), method)
	return string(r.Result())
}

// await reads messages until each diagnostic begins as given.
func (e *editor) await(beginnings ...string) {
	for !slices.EqualFunc(e.shown, beginnings, strings.HasPrefix) {
		e.next()
	}
}

func at(line, character int) string {
	return fmt.Sprintf(`%s, "position": {"line": %d, "character": %d}`, file, line, character)
}

func TestMalformedMessagesDoNotEndTheServer(t *testing.T) {
	e := start(t, suite.Runner{Prove: prove}, "theorem t { points A }")
	for _, damage := range []string{
		frame(""), frame("{"), frame("[]"), frame("null"), frame("\xff\x00"), frame(`{"jsonrpc": "2.0"}`),
		frame(`{"jsonrpc": "2.0", "id": {}, "method": 5}`), frame(`{"jsonrpc": "2.0", "id": 99, "result": null}`),
		frame(strings.Repeat("[", 100_000)),
		frame(`{"jsonrpc": "2.0", "id": 1, "method": "textDocument/hover", "params": {"x": ` + strings.Repeat("[", 100_000) + "}}"),
		frame(`{"jsonrpc": "2.0", "method": "textDocument/didChange", "params": 3}`),
		frame(`{"jsonrpc": "2.0", "method": "textDocument/didOpen"}`),
		"no header at all", "Content-Length: many\r\n\r\n{}", "Content-Length: -1\r\n\r\n{}", "Content-Type: x\r\n\r\n{}",
		"Content-Length: 99999999999999999999\r\n\r\n{}", "Content-Length: 1\r\n\r\n{" + strings.Repeat(" ", 9000) + "}",
	} {
		e.write(damage)
		assert.Contains(t, e.ask("textDocument/hover", at(0, 19)), "A: point", "after %.60q", damage)
	}
	assert.ErrorIs(t, e.request("textDocument/unheardOf", file).Err(), jsonrpc2.ErrMethodNotFound)
	assert.ErrorIs(t, e.request("textDocument/hover", file+`, "position": "here"`).Err(), jsonrpc2.ErrInvalidParams)
	assert.ErrorIs(t, e.request("textDocument/hover", `"textDocument": {"uri": "file:///other"}`).Err(), jsonrpc2.ErrInvalidParams)
	assert.Equal(t, "null", e.ask("textDocument/hover", at(4_000_000_000, 4_000_000_000)))

	e.write(frame("{"))
	answer, _ := e.next().(*jsonrpc2.Response)
	assert.ErrorIs(t, answer.Err(), jsonrpc2.ErrParse)
}

func TestATheoremThatExplodesGetsAVerdictAndSparesTheOthers(t *testing.T) {
	explosive := func(ctx context.Context, theorem *dsl.Theorem) prover.Result {
		switch theorem.Name {
		case "panics":
			panic("out of cheese")
		case "hoards":
			hoard := make([]byte, 256<<20)
			defer runtime.KeepAlive(hoard)
		case "fine":
			return prove(ctx, theorem)
		}
		<-ctx.Done()
		return prover.Result{Verdict: dsl.Unknown, Reason: context.Cause(ctx).Error()}
	}
	const body = " { points A; prove A = A }\n"
	t.Run("panic and memory", func(t *testing.T) {
		e := start(t, suite.Runner{Prove: explosive, Jobs: 1, MaxMemory: 200 << 20}, "theorem panics"+body+"theorem hoards"+body+"theorem fine"+body)
		e.await("0 1 internal error", "1 2 unknown, expected true; reason: memory limit of 200 MB reached", "2 4 true")
	})
	t.Run("time", func(t *testing.T) {
		e := start(t, suite.Runner{Prove: explosive, Timeout: time.Millisecond}, "theorem lasts"+body)
		e.await("0 2 unknown, expected true; reason: timeout")
	})
	t.Run("no limit", func(t *testing.T) {
		e := start(t, suite.Runner{Prove: explosive, Jobs: 2}, "theorem lasts"+body+"theorem fine"+body)
		e.await("1 4 true")
	})
}

func TestAnEditCancelsProofsAndKeepsTheVerdictsOfUnchangedTheorems(t *testing.T) {
	events := make(chan string, 10)
	watched := func(ctx context.Context, theorem *dsl.Theorem) prover.Result {
		if events <- theorem.Name; theorem.Name == "slow" {
			<-ctx.Done()
			events <- "cancelled"
		}
		return prove(ctx, theorem)
	}
	const kept = "theorem kept { points A, B, C; let D = foot(A, BC); prove AD ⊥ BC }\n"
	e := start(t, suite.Runner{Prove: watched, Jobs: 1}, kept+"theorem slow { points A; prove A = A }")
	e.await("0 4 true")
	require.Equal(t, []string{"kept", "slow"}, []string{<-events, <-events})

	e.edit("\n" + kept + "theorem mended { points A, B; prove A = B }")
	e.await("1 4 true", "2 2 false, expected true")
	assert.Equal(t, []string{"cancelled", "mended"}, []string{<-events, <-events})
	assert.Empty(t, events)

	// The old verdict must not stand beside a new statement even for a moment.
	e.edit("\n" + strings.Replace(kept, "AD ⊥", "AD ∥", 1))
	for _, published := e.next().(*jsonrpc2.Notification); !published; {
		_, published = e.next().(*jsonrpc2.Notification)
	}
	assert.Empty(t, e.shown)
}

func TestVerdictsShowTheirConditionsAndPlaces(t *testing.T) {
	const text = "theorem t {\r\n parameters u; variables x\r\n assume u * x = 0\r\n prove x = 0 }\r\n" +
		"theorem r { points A, B, C\r\n prove ratio(A, B, C) = 1 }\r\ntheorem drawn { points A }"
	e := start(t, suite.Runner{Prove: prove}, text)
	e.await("0 4 true; provided: u is not 0", "5 1 ")
	hints := e.ask("textDocument/inlayHint", file+`, "range": {"start": {"line": 0, "character": 0}, "end": {"line": 9, "character": 0}}`)
	assert.Regexp(t, `^\[\{"position":\{"line":0,"character":11\},"label":"true; provided: u is not 0[^{]*\}\]$`, hints)
	assert.True(t, e.refreshed)
	e.edit("\r\n\r\n" + text)
	e.await("2 4 true", "7 1 ")
	assert.Contains(t, e.ask("textDocument/formatting", file), `theorem t {\r\n  parameters u`)
	e.tell("textDocument/didClose", file)
	e.await()
}

func TestNoVerdictOutlivesAnOddChange(t *testing.T) {
	const text = "theorem t { points A; prove A = A }"
	e := start(t, suite.Runner{Prove: prove}, text)
	for change, want := range map[string][]string{
		"null": nil,
		`{"range": {"start": {"line": 0, "character": 0}, "end": {"line": 0, "character": 1}}, "text": ""}`: nil,
		`{"text": "theorem t { points A` + "\xff" + ` }"}`:                                                  {"0 1 unexpected character"},
	} {
		e.await("0 4 true")
		e.tell("textDocument/didChange", file+`, "contentChanges": [`+change+"]")
		e.await(want...)
		e.edit(text)
	}
}

func TestAlgebraNeedsNoTheorem(t *testing.T) {
	e := start(t, suite.Runner{Prove: prove}, "points A\nprove A = A")
	e.await(`0 1 expected "theorem NAME {"`)
	e.edit("variables x, y\nx^2 + y^2 = 1")
	e.await()
}

func TestTheSessionHasItsStages(t *testing.T) {
	for name, want := range map[string]error{"shutdown": nil, "textDocument/hover": lsp.ErrNoShutdown} {
		t.Run(name, func(t *testing.T) {
			e := connect(t, suite.Runner{Prove: prove})
			assert.ErrorContains(t, e.request("shutdown", "").Err(), "initialize")
			e.ask("initialize", "")
			assert.ErrorIs(t, e.request("initialize", "").Err(), jsonrpc2.ErrInvalidRequest)
			e.request(name, "")
			e.tell("exit", "")
			assert.Equal(t, want, <-e.ended)
		})
	}
}
