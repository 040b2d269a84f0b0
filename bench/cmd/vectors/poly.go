package main

import (
	_ "embed"
	"strings"

	"github.com/lastdigit-go/lastdigit/bench/peer/pari"
)

//go:embed poly.gp
var polyScript string

func init() {
	for topic, call := range map[string]string{
		"poly-analysis":   "analyses()",
		"poly-arithmetic": "arithmetic()",
		"poly-factors":    "factorisations()",
		"poly-gcd":        "gcds()",
		"ortho-exact":     "families()",
	} {
		register(topic, func() ([][]string, error) { return gpRecords(polyScript + call + "\n") })
	}
}

// gpRecords returns the fields of each line that a script prints.
func gpRecords(script string) ([][]string, error) {
	lines, err := pari.Run(script)
	records := make([][]string, len(lines))
	for i, line := range lines {
		records[i] = strings.Fields(line)
	}
	return records, err
}
