// Package vectors reads and writes the reference values under testdata/, which
// let tests check against MPFR and Arb without linking them.
//
// A file is gzipped text: one record a line, its fields separated by spaces.
// A [Case] is the record of a correctly rounded call; other topics choose their
// own fields.
package vectors

import (
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// FileName returns the name of a topic's file in testdata/.
func FileName(topic string) string { return topic + ".txt.gz" }

// Write writes records, whose fields must hold no white space.
func Write(w io.Writer, records [][]string) error {
	zw, err := gzip.NewWriterLevel(w, gzip.BestCompression)
	if err != nil {
		return err
	}
	for _, fields := range records {
		if _, err := fmt.Fprintln(zw, strings.Join(fields, " ")); err != nil {
			return err
		}
	}
	return zw.Close()
}

// Read returns a topic's records from the nearest testdata/ that has them, in
// the working directory or above it. A missing or empty file fails the test.
func Read(t testing.TB, topic string) [][]string {
	t.Helper()
	records, err := load(topic)
	if err != nil {
		t.Fatalf("vectors for %s: %v", topic, err)
	}
	return records
}

func load(topic string) ([][]string, error) {
	path, err := locate(topic)
	if err != nil {
		return nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	records, err := decode(file)
	return records, errors.Join(err, file.Close())
}

func locate(topic string) (string, error) {
	dir, err := os.Getwd()
	if err != nil {
		return "", err
	}
	for {
		path := filepath.Join(dir, "testdata", FileName(topic))
		_, err := os.Stat(path)
		if err == nil || dir == filepath.Dir(dir) {
			return path, err
		}
		dir = filepath.Dir(dir)
	}
}

func decode(r io.Reader) ([][]string, error) {
	zr, err := gzip.NewReader(r)
	if err != nil {
		return nil, err
	}
	text, err := io.ReadAll(zr)
	if err != nil {
		return nil, err
	}
	var records [][]string
	for line := range strings.Lines(string(text)) {
		records = append(records, strings.Fields(line))
	}
	if len(records) == 0 {
		return nil, errors.New("no records")
	}
	return records, nil
}
