package playground_test

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/playground"
	"github.com/geoprove/geoprove/prover/suite"
)

const (
	midline = "theorem midline {\n  points A, B, C\n  prove parallel(midpoint(AB), midpoint(AC), BC)\n}\n"
	jgex    = "halves\na b = segment a b; m = midpoint m a b ? cong m a m b\n"
)

func prove(ctx context.Context, t *dsl.Theorem) prover.Result {
	return prover.Prove(ctx, t, prover.Options{})
}

func start(t *testing.T, runner suite.Runner) string {
	t.Helper()
	server := httptest.NewServer(playground.Handler(playground.Options{
		Runner: runner, Hosts: []string{"geometry.test"},
		Examples: []playground.Example{{Subject: "triangles", Name: "midline", Title: "The midline", Text: midline}},
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func textBody(t *testing.T, text string) string {
	t.Helper()
	body, err := json.Marshal(map[string]string{"text": text})
	require.NoError(t, err)
	return string(body)
}

func post(t *testing.T, url, body string, adjust ...func(*http.Request)) (int, string) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, url, strings.NewReader(body))
	require.NoError(t, err)
	for _, f := range adjust {
		f(request)
	}
	response, err := http.DefaultClient.Do(request)
	require.NoError(t, err)
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	require.NoError(t, err)
	return response.StatusCode, string(answer)
}

func TestHostAndOrigin(t *testing.T) {
	url := start(t, suite.Runner{Prove: prove})
	for _, c := range []struct {
		host, origin string
		status       int
	}{
		{"localhost:1", "", http.StatusOK},
		{"[::1]:1", "http://[::1]:1", http.StatusOK},
		{"Geometry.test", "https://Geometry.test", http.StatusOK},
		{"other.test", "http://other.test", http.StatusForbidden},
		{"localhost.other.test", "", http.StatusForbidden},
		{"192.0.2.1", "", http.StatusForbidden},
		{"localhost:1", "http://localhost:2", http.StatusForbidden},
		{"localhost:1", "null", http.StatusForbidden},
	} {
		// Only the headers change: every request goes to the test's own server.
		status, _ := post(t, url+"/api/read", textBody(t, midline), func(r *http.Request) {
			r.Host = c.host
			r.Header.Set("Origin", c.origin)
		})
		assert.Equal(t, c.status, status, c)
	}
}

func TestAnswers(t *testing.T) {
	url := start(t, suite.Runner{Prove: prove})
	for _, c := range []struct {
		path, body string
		status     int
		answer     string
	}{
		{"read", textBody(t, "theorem a {\n  points A\n  prove A = Q\n}"), 200, `"fault":{"line":3,"column":13,`},
		{"read", textBody(t, "theorem a {\n  prove A = A\n  prove B = B\n}"), 200,
			`{"start":{"line":2,"column":8},"end":{"line":2,"column":9}}`},
		{"assist", `{"text": "theorem a { triangle ABC; let D = foo", "cursor": {"column": 37}}`, 200, `"text":"foot"`},
		{"assist", `{"text": "theorem a {", "cursor": {"line": 1}}`, 400, "outside the text"},
		{"look", textBody(t, midline), 400, "not one of this theorem"},
		{"draw", `{"text": "theorem a { triangle ABC }", "measure": ["AQ"]}`, 200, `"asked":"AQ","fault":"unknown name`},
		{"latex", textBody(t, midline), 200, `\\begin{tikzpicture}`},
		{"synthetic", textBody(t, "theorem a { parameters u; prove u^2 >= 0 }"), 200, `"noProof":"No synthetic proof was found`},
		{"read", textBody(t, ""), 200, "there is no theorem"},
		{"read", "{", 400, "not sound JSON"},
		{"read", textBody(t, strings.Repeat("#", 1<<20)), 413, "limit of 1 MiB"},
		{"prove", textBody(t, midline), 200, `"verdict":"true"`},
		{"prove", textBody(t, "theorem a { points A, B }"), 200, `"name":"holds"`},
		{"prove", textBody(t, "theorem a {\n parameters u\n prove u / (u - u) = 1 }"), 200, `"fault":{"line":3,`},
		{"prove", `{"index": -1}`, 400, "no theorem number 0"},
		{"draw", textBody(t, midline), 200, `"name":"holds"`},
		{"drag", textBody(t, midline), 400, "not one of this theorem"},
		{"import", "# kept\n" + midline, 200, `"text":"# kept\ntheorem midline`},
		{"import", jgex, 200, `let m = midpoint(ab)`},
		{"import", "PK\x03\x04damaged", 400, "zip"},
		{"import", strings.Repeat(" ", 8<<20+1), 413, "limit of 8 MiB"},
	} {
		status, answer := post(t, url+"/api/"+c.path, c.body)
		assert.Equal(t, c.status, status, answer)
		assert.Contains(t, answer, c.answer)
	}
}

func TestEveryStarterHasItsVerdict(t *testing.T) {
	_, answer := post(t, start(t, suite.Runner{Prove: prove})+"/api/starters", "", func(r *http.Request) { r.Method = http.MethodGet })
	var starters []playground.Example
	require.NoError(t, json.Unmarshal([]byte(answer), &starters))
	file, err := os.ReadFile("assets/starters.geo")
	require.NoError(t, err)
	require.Len(t, starters, len(provertest.Parse(t, string(file))))
	for _, example := range starters {
		theorem := provertest.Parse(t, example.Text)[0]
		assert.Equal(t, cmp.Or(theorem.Expect, dsl.True), prove(t.Context(), theorem).Verdict, example.Name)
	}
}

func TestNoFileIsServedByName(t *testing.T) {
	url := start(t, suite.Runner{Prove: prove})
	for _, path := range []string{"/playground.go", "/assets/index.html", "/%2e%2e/playground/api.go"} {
		status, _ := post(t, url+path, "", func(r *http.Request) { r.Method = http.MethodGet })
		assert.Equal(t, http.StatusNotFound, status, path)
	}
}

// endless is a prover that works until it is stopped, and tells when it starts and ends.
func endless(events chan<- string) suite.ProveFunc {
	return func(ctx context.Context, _ *dsl.Theorem) prover.Result {
		events <- "started"
		<-ctx.Done()
		events <- "stopped"
		return prover.Result{Verdict: dsl.Unknown, Reason: context.Cause(ctx).Error()}
	}
}

func TestAProofRunsOutOfTime(t *testing.T) {
	url := start(t, suite.Runner{Prove: endless(make(chan string, 2)), Timeout: time.Millisecond})
	_, answer := post(t, url+"/api/prove", textBody(t, midline))
	assert.Contains(t, answer, `"verdict":"unknown"`)
	assert.Contains(t, answer, "timeout after 1ms")
}

func TestProofsAreLimitedAndEndWithTheirRequests(t *testing.T) {
	events := make(chan string, 2)
	url := start(t, suite.Runner{Prove: endless(events), Jobs: 1})
	ctx, leave := context.WithCancel(t.Context())
	defer leave()
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, url+"/api/prove", strings.NewReader(textBody(t, midline)))
	require.NoError(t, err)
	failed := make(chan error)
	go func() {
		_, err := http.DefaultClient.Do(request)
		failed <- err
	}()
	require.Equal(t, "started", <-events)

	status, _ := post(t, url+"/api/prove", textBody(t, midline))
	assert.Equal(t, http.StatusServiceUnavailable, status)
	status, _ = post(t, url+"/api/read", textBody(t, midline))
	assert.Equal(t, http.StatusOK, status, "a proof does not hold up the editor")

	leave()
	require.ErrorIs(t, <-failed, context.Canceled)
	assert.Equal(t, "stopped", <-events)
}
