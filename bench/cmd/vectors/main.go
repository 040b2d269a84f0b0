// Vectors writes the reference values under testdata/ from MPFR and Arb.
//
//	go run -tags gmp ./cmd/vectors [-dir DIR] [topic...]
//
// Each topic is one file of this package, which registers itself. The output
// is reproducible.
package main

import (
	"bytes"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

var topics = map[string]func() ([][]string, error){}

// register adds a topic that tests load with vectors.Read.
func register(topic string, records func() ([][]string, error)) { topics[topic] = records }

// registerCases adds a topic that tests load with vectors.ReadCases.
func registerCases(topic string, generate func() ([]vectors.Case, error)) {
	register(topic, func() ([][]string, error) {
		cases, err := generate()
		records := make([][]string, len(cases))
		for i, c := range cases {
			records[i] = c.Record()
		}
		return records, err
	})
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("vectors: ")
	dir := flag.String("dir", filepath.Join("..", "testdata"), "the `directory` to write in")
	flag.Parse()
	names := flag.Args()
	if len(names) == 0 {
		names = slices.Sorted(maps.Keys(topics))
	}
	for _, name := range names {
		if err := write(*dir, name); err != nil {
			log.Fatalf("%s: %v", name, err)
		}
	}
}

func write(dir, topic string) error {
	generate, ok := topics[topic]
	if !ok {
		return fmt.Errorf("not one of the topics %v", slices.Sorted(maps.Keys(topics)))
	}
	records, err := generate()
	if err != nil {
		return err
	}
	var file bytes.Buffer
	if err := vectors.Write(&file, records); err != nil {
		return err
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	path := filepath.Join(dir, vectors.FileName(topic))
	fmt.Printf("%s: %d records, %d bytes\n", path, len(records), file.Len())
	return os.WriteFile(path, file.Bytes(), 0o644)
}
