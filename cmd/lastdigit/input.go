package main

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// readFile executes the lines of a file, or of standard input for "-".
func (a *app) readFile(name string) error {
	in := a.in
	if name == "-" {
		name = "standard input"
	} else {
		file, err := os.Open(name)
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }()
		in = file
	}
	lines := lineReader{in: decoded(in), limit: longestLine}
	for number := 1; ; number++ {
		text, err := lines.next()
		from := origin{file: name, line: number, text: text}
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case errors.Is(err, errLongLine):
			err = a.show(from, nil, err)
		case err == nil:
			err = a.execute(context.Background(), from)
		}
		if err != nil {
			return err
		}
	}
}

// decoded returns in as UTF-8. Other encodings show by a byte-order mark, or by
// the zero bytes of an ASCII character.
func decoded(in io.Reader) *bufio.Reader {
	r := bufio.NewReaderSize(in, 1<<16)
	// Wait for no more than a first line might hold: its writer may want the answer.
	head, _ := r.Peek(1)
	if len(head) == 1 && head[0] != '\n' && head[0] != '\r' {
		_, _ = r.Peek(2)
	}
	head, _ = r.Peek(min(r.Buffered(), 4))
	var e encoding.Encoding
	switch text := string(head); {
	case text == "\xff\xfe\x00\x00" || text == "\x00\x00\xfe\xff":
		e = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case len(head) < 2:
		return r
	case text[:2] == "\xff\xfe" || text[:2] == "\xfe\xff" || head[1] == 0:
		e = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case head[0] == 0:
		e = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	default:
		if bytes.HasPrefix(head, []byte("\uFEFF")) {
			_, _ = r.Discard(len("\uFEFF"))
		}
		return r
	}
	return bufio.NewReader(e.NewDecoder().Reader(r))
}

// longestLine is the most bytes that package expr reads.
const longestLine = 1 << 28

var errLongLine = fmt.Errorf("the line is longer than %d bytes", longestLine)

// A lineReader splits at LF, CRLF and CR. Unlike a bufio.Scanner it survives an
// overlong line, and never searches a byte twice.
type lineReader struct {
	in      *bufio.Reader
	limit   int
	afterCR bool
}

func (l *lineReader) next() (string, error) {
	var line []byte
	for length := 0; ; {
		_, err := l.in.Peek(1)
		if err != nil && (length == 0 || !errors.Is(err, io.EOF)) {
			return "", err
		}
		chunk, _ := l.in.Peek(l.in.Buffered())
		end := bytes.IndexAny(chunk, "\r\n")
		used, secondHalf := len(chunk), l.afterCR && end == 0 && chunk[0] == '\n'
		if l.afterCR = end >= 0 && chunk[end] == '\r'; end >= 0 {
			chunk, used = chunk[:end], end+1
		}
		if length += len(chunk); length <= l.limit {
			line = append(line, chunk...)
		}
		_, _ = l.in.Discard(used)
		switch {
		case secondHalf || end < 0 && err == nil:
		case length > l.limit:
			return "", errLongLine
		default:
			// Ctrl-Z marks the end of a DOS file.
			return string(bytes.TrimSuffix(line, []byte{0x1a})), nil
		}
		length = min(length, l.limit+1)
	}
}
