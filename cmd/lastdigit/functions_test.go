package main

import (
	"os"
	"strings"
	"testing"

	"github.com/lastdigit-go/lastdigit/expr"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestReferencePageIsCurrent(t *testing.T) {
	page, err := os.ReadFile("../../docs/functions.md")
	require.NoError(t, err)
	assert.Equal(t, runCommand("functions", "--markdown").out, strings.ReplaceAll(string(page), "\r\n", "\n"),
		"run: go run ./cmd/lastdigit functions --markdown > docs/functions.md")
}

func TestFunctionsListsTheTable(t *testing.T) {
	list := runCommand("functions").out
	for _, f := range expr.Functions() {
		assert.Contains(t, list, "  "+f.Signature+"  ")
	}
	assert.Equal(t, outcome{out: "asin(x)  The inverse sine (also ArcSin)\n"}, runCommand("functions", "ARCSIN"))
	assert.Equal(t, outcome{"", "lastdigit: unknown name \"sqtr\"; did you mean sqrt?\n", exitFailed}, runCommand("functions", "sqtr"))
}
