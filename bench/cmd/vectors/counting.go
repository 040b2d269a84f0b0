package main

import (
	_ "embed"
	"strings"

	"github.com/lastdigit-go/lastdigit/bench/peer/pari"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

var (
	//go:embed counting.gp
	countingScript string
	//go:embed sequences.gp
	sequencesScript string
)

func init() {
	for topic, script := range map[string]string{"counting": countingScript, "sequences": sequencesScript} {
		register(topic, func() (records [][]string, err error) {
			lines, err := pari.Run(exactPrelude + script)
			for _, line := range lines {
				call, result, _ := strings.Cut(line, " = ")
				records = append(records, append(strings.Fields(call+" ="), strings.Fields(vectors.Digest(result))...))
			}
			return records, err
		})
	}
}
