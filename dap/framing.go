package dap

// This file reads messages.

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"strconv"
	"strings"

	"github.com/google/go-dap"
)

// maxMessage is the most bytes in a message. The largest source file fits, even
// with its escapes, which is why go-dap's reader will not do.
const maxMessage = 64 << 20

// A request has its arguments still to be decoded, so that wrong ones can be answered.
type request struct {
	dap.Request
	Arguments json.RawMessage `json:"arguments"`
}

// readRequests passes over a message that is no request. Broken framing ends it,
// since there is no telling where the next message begins.
func readRequests(ctx context.Context, in *bufio.Reader, requests chan<- request, logger *log.Logger) error {
	for {
		if _, err := in.Peek(1); errors.Is(err, io.EOF) {
			return nil
		}
		content, err := readMessage(in)
		if errors.Is(err, io.EOF) {
			return errors.New("the client has gone in the middle of a message")
		} else if err != nil {
			return fmt.Errorf("cannot read the client's message: %w", err)
		}
		// One with a number can be answered, whatever else is wrong with it.
		var r request
		if err := json.Unmarshal(content, &r); r.Type != "request" || err != nil && r.Seq == 0 {
			logger.Printf("ignoring a message that is not a request: %.200q", content)
			continue
		}
		select {
		case requests <- r:
		case <-ctx.Done():
			return nil
		}
	}
}

func readMessage(in *bufio.Reader) ([]byte, error) {
	length, err := readHeader(in)
	if err != nil {
		return nil, err
	}
	// The buffer grows with what comes, and not with what is announced.
	var content bytes.Buffer
	_, err = io.CopyN(&content, in, length)
	return content.Bytes(), err
}

// readHeader returns the length of the content. It refuses fields that it does
// not know, so that a web page cannot speak to an adapter that listens on a port.
func readHeader(in *bufio.Reader) (length int64, err error) {
	for length = -1; ; {
		line, err := in.ReadSlice('\n')
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return 0, err
		}
		name, value, _ := strings.Cut(strings.TrimSpace(string(line)), ":")
		switch {
		case err == nil && name == "" && length >= 0:
			return length, nil
		case err == nil && strings.EqualFold(name, "Content-Type"):
		case err == nil && strings.EqualFold(name, "Content-Length"):
			if length, err = strconv.ParseInt(strings.TrimSpace(value), 10, 64); err != nil || length < 0 || length > maxMessage {
				return 0, fmt.Errorf("its Content-Length is %.40q, and must be a number of bytes up to %d MiB", strings.TrimSpace(value), maxMessage>>20)
			}
		default:
			return 0, fmt.Errorf("it has %.40q where Content-Length should be", line)
		}
	}
}
