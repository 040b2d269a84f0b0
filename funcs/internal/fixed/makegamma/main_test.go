package main

import (
	"bytes"
	"os"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestTableIsCurrent(t *testing.T) {
	if testing.Short() {
		t.Skip("computes the whole table")
	}
	want, err := source()
	require.NoError(t, err)
	got, err := os.ReadFile("../" + path)
	require.NoError(t, err)
	require.True(t, bytes.Equal(want, got), "run go generate in funcs/internal/fixed")
}
