// This file reads and writes the frames around messages. It bounds what it
// takes, where the stream of package jsonrpc2 would set a gibibyte aside on a
// header's word, and would collect a header line without end.

package wire

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// maxBody has room for the largest source file with every character escaped.
const maxBody = 128 << 20

// readFrame returns the body of the next message. If the input ends before the
// message does, the error is [io.EOF].
func readFrame(in *bufio.Reader) ([]byte, error) {
	length, err := readHeader(in)
	if err != nil {
		return nil, err
	}
	body, err := io.ReadAll(io.LimitReader(in, length))
	if err == nil && int64(len(body)) < length {
		err = io.EOF
	}
	return body, err
}

// readHeader returns the length that a header gives.
func readHeader(in *bufio.Reader) (int64, error) {
	length := int64(-1)
	for {
		raw, err := in.ReadSlice('\n')
		if errors.Is(err, bufio.ErrBufferFull) {
			return 0, fmt.Errorf("a line of a header is longer than %d bytes", in.Size())
		} else if err != nil {
			return 0, err
		}
		line := strings.TrimRight(string(raw), "\r\n")
		name, value, isField := strings.Cut(line, ":")
		switch {
		case line == "" && length < 0:
			return 0, errors.New("a header has no Content-Length")
		case line == "":
			return length, nil
		case !isField || strings.ContainsAny(name, `{"`):
			return 0, fmt.Errorf("a message must start with a header such as Content-Length: 52, not with %.40q", line)
		case strings.EqualFold(strings.TrimSpace(name), "Content-Length"):
			if length, err = lengthOf(strings.TrimSpace(value)); err != nil {
				return 0, err
			}
		}
	}
}

func lengthOf(value string) (int64, error) {
	length, err := strconv.ParseUint(value, 10, 63)
	switch {
	case errors.Is(err, strconv.ErrSyntax):
		return 0, fmt.Errorf("a header has the Content-Length %.40q, which is not a number of bytes", value)
	case length > maxBody:
		return 0, fmt.Errorf("a header announces %.40s bytes, and a message may have at most %d MiB", value, maxBody>>20)
	}
	return int64(length), nil
}

func writeFrame(out io.Writer, body []byte) error {
	_, err := out.Write(append(fmt.Appendf(nil, "Content-Length: %d\r\n\r\n", len(body)), body...))
	return err
}
