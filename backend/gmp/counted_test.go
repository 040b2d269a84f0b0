//go:build gmp

package gmp_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/backend/gmp"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
)

// Tests elsewhere rely on this to show that GMP ran.
func TestCountedOperandsReachGMP(t *testing.T) { require.True(t, gmp.TakesAll(backends.LongWords)) }
