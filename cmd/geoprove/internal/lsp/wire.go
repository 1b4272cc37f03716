package lsp

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"

	"go.lsp.dev/jsonrpc2"
)

// maxMessage is far above any file that is edited by hand.
const maxMessage = 64 << 20

// received is a message, or why there is none.
type received struct {
	message jsonrpc2.Message
	err     error
}

// receive decodes the input until that ends.
func receive(ctx context.Context, in io.Reader) <-chan received {
	incoming := make(chan received)
	go func() {
		defer close(incoming)
		for r := bufio.NewReader(in); ; {
			var m received
			body, err := readFrame(r)
			if _, malformed := errors.AsType[*jsonrpc2.Error](err); malformed {
				m.err = err
			} else if err != nil {
				return
			} else if m.message, m.err = jsonrpc2.DecodeMessage(body); m.err != nil {
				m.message = nil
			}
			select {
			case incoming <- m:
			case <-ctx.Done():
				return
			}
		}
	}()
	return incoming
}

// contentLength need not begin its line: after a frame with a wrong header, the rest of that frame stands before it.
var contentLength = regexp.MustCompile(`(?i)content-length: *(\d+)\s*$`)

// readFrame returns the body after the next header that gives a length. It passes over anything else, and so finds its way
// back after damage.
func readFrame(r *bufio.Reader) ([]byte, error) {
	for length := int64(-1); ; {
		line, err := readLineEnd(r)
		if err != nil {
			return nil, err
		}
		if m := contentLength.FindSubmatch(line); m != nil {
			length, _ = strconv.ParseInt(string(m[1]), 10, 64) // too many digits give the largest number
		}
		switch {
		case len(bytes.TrimSpace(line)) > 0 || length < 0:
		case length > maxMessage:
			return nil, jsonrpc2.Errorf(jsonrpc2.InvalidRequest, "the message is longer than the limit of %d MiB", maxMessage>>20)
		default:
			body := make([]byte, length)
			_, err := io.ReadFull(r, body)
			return body, err
		}
	}
}

// readLineEnd returns a line, or the end of a long one.
func readLineEnd(r *bufio.Reader) (line []byte, err error) {
	const kept = 64
	for err = bufio.ErrBufferFull; errors.Is(err, bufio.ErrBufferFull); {
		var piece []byte
		piece, err = r.ReadSlice('\n')
		line = append(line[max(0, len(line)-kept):], piece...)
	}
	return line, err
}

func (s *server) send(message jsonrpc2.Message) {
	body, err := jsonrpc2.EncodeMessage(message)
	if err == nil {
		_, err = fmt.Fprintf(s.out, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	s.writeErr = errors.Join(s.writeErr, err)
}
