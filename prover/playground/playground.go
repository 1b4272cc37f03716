// Package playground serves a page on which theorems are written, proved and dragged.
//
// The server keeps nothing between requests: each brings the whole text, and the state of the figure. It opens no
// file. It answers only under its own names, which defeats DNS rebinding, and only to its own page. The size, the
// time and the number of requests are limited, and the work on a request ends when its client has gone.
package playground

import (
	"cmp"
	"context"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/geoprove/geoprove/dsl/analysis"
	"github.com/geoprove/geoprove/prover/internal/render/html"
	"github.com/geoprove/geoprove/prover/suite"
)

// Options configure a playground. Only Runner.Prove is required.
type Options struct {
	// Runner proves, within its limits of time and memory. Its Jobs is the number of proofs that run at once.
	Runner   suite.Runner
	Examples []Example
	// Hosts are names to answer under, beside localhost and the server's own addresses.
	Hosts []string
}

// Example is a theorem that the page offers.
type Example struct {
	Subject string `json:"subject"`
	Name    string `json:"name"`
	Title   string `json:"title"`
	Text    string `json:"text"`
}

// Limits on requests.
const (
	maxRequest = 1 << 20
	maxUpload  = 8 << 20
	// patience is how long a request waits for its turn, and quickLimit how long any work but a proof may take.
	patience   = 2 * time.Second
	quickLimit = 10 * time.Second
	// quickSlots are kept apart from the proofs, so that a long proof does not hold up the editor.
	quickSlots = 8
	// mostMeasured bounds the quantities that a request has measured.
	mostMeasured = 12
)

//go:embed assets
var assets embed.FS

// Handler returns the page and its interface.
func Handler(options Options) http.Handler {
	proofs := queue{slots: make(chan struct{}, cmp.Or(options.Runner.Jobs, runtime.GOMAXPROCS(0)))}
	quick := queue{slots: make(chan struct{}, quickSlots), timeout: quickLimit}
	mux := http.NewServeMux()
	mux.Handle("GET /{$}", asset("text/html", "", "index.html"))
	mux.Handle("GET /playground.css", asset("text/css", html.Style, "playground.css"))
	mux.Handle("GET /playground.js", asset("text/javascript", html.Script,
		"dom.js", "editor.js", "completion.js", "words.js", "zoom.js", "gauges.js", "stage.js", "playground.js"))
	mux.Handle("GET /icon.svg", asset("image/svg+xml", "", "icon.svg"))
	mux.HandleFunc("GET /api/examples", func(w http.ResponseWriter, _ *http.Request) { reply(w, options.Examples, nil) })
	mux.HandleFunc("GET /api/starters", func(w http.ResponseWriter, _ *http.Request) { reply(w, starters(), nil) })
	mux.HandleFunc("GET /api/words", func(w http.ResponseWriter, _ *http.Request) { reply(w, analysis.Glossary(), nil) })
	mux.Handle("POST /api/assist", endpoint(quick, maxRequest, decoded(assist)))
	mux.Handle("POST /api/read", endpoint(quick, maxRequest, decoded(read)))
	mux.Handle("POST /api/prove", endpoint(proofs, maxRequest, decoded(options.prove)))
	mux.Handle("POST /api/synthetic", endpoint(proofs, maxRequest, decoded(options.argue)))
	mux.Handle("POST /api/latex", endpoint(proofs, maxRequest, decoded(options.typeset)))
	mux.Handle("POST /api/look", endpoint(quick, maxRequest, decoded(look)))
	mux.Handle("POST /api/draw", endpoint(quick, maxRequest, decoded(draw)))
	mux.Handle("POST /api/drag", endpoint(quick, maxRequest, decoded(drag)))
	mux.Handle("POST /api/import", endpoint(quick, maxUpload, convert))
	return options.guard(mux)
}

// Serve answers on a listener until ctx ends.
func Serve(ctx context.Context, listener net.Listener, options Options) error {
	server := &http.Server{
		Handler: Handler(options), BaseContext: func(net.Listener) context.Context { return ctx },
		ReadTimeout: quickLimit, IdleTimeout: time.Minute, MaxHeaderBytes: 64 << 10,
	}
	defer context.AfterFunc(ctx, func() { server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// asset serves embedded files as one, after the style or script that the page shares with the HTML report.
func asset(mediaType, shared string, names ...string) http.HandlerFunc {
	for _, name := range names {
		content, err := assets.ReadFile("assets/" + name)
		if err != nil {
			panic(err)
		}
		shared += string(content)
	}
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", mediaType+"; charset=utf-8")
		_, _ = io.WriteString(w, shared) // it fails only if the client has gone
	}
}

// guard turns away requests under a foreign name or from a foreign page.
func (o Options) guard(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-cache")
		switch {
		case !o.answersTo(r):
			http.Error(w, fmt.Sprintf("this server does not answer to the host %q", r.Host), http.StatusForbidden)
		case isForeign(r):
			http.Error(w, "this server answers only to its own page", http.StatusForbidden)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

func (o Options) answersTo(r *http.Request) bool {
	host := strings.ToLower((&url.URL{Host: r.Host}).Hostname())
	if host == "localhost" || slices.ContainsFunc(o.Hosts, func(name string) bool { return strings.EqualFold(name, host) }) {
		return true
	}
	address, err := netip.ParseAddr(host)
	local, connected := r.Context().Value(http.LocalAddrContextKey).(*net.TCPAddr)
	return err == nil && (address.IsLoopback() || connected && local.AddrPort().Addr().Unmap() == address)
}

// isForeign reports whether a browser sent the request for a page from elsewhere. Following a link names no origin.
func isForeign(r *http.Request) bool {
	origin := r.Header.Get("Origin")
	return origin != "" && origin != "http://"+r.Host && origin != "https://"+r.Host
}

// queue limits requests of one kind. Its slots hold a token for each that is being worked on.
type queue struct {
	slots   chan struct{}
	timeout time.Duration // zero for proofs, which the runner limits
}

// endpoint answers in JSON with what f makes of a request's body.
func endpoint[T any](q queue, limit int64, f func(context.Context, []byte) (T, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		select {
		case q.slots <- struct{}{}:
			defer func() { <-q.slots }()
		case <-time.After(patience):
			w.Header().Set("Retry-After", "1")
			http.Error(w, "the server is busy; try again", http.StatusServiceUnavailable)
			return
		}
		body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, limit))
		if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
			http.Error(w, fmt.Sprintf("this is larger than the limit of %d MiB", limit>>20), http.StatusRequestEntityTooLarge)
			return
		}
		ctx, cancel := suite.WithTimeout(r.Context(), q.timeout)
		defer cancel()
		var answer T
		if err == nil {
			answer, err = f(ctx, body)
		}
		reply(w, answer, err)
	}
}

func reply[T any](w http.ResponseWriter, answer T, err error) {
	// A client that does not read must not keep its slot.
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(quickLimit))
	var data []byte
	if err == nil {
		data, err = json.Marshal(answer)
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	_, _ = w.Write(data) // it fails only if the client has gone
}
