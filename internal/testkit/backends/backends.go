// Package backends gives tests each backend of the build, with proof that GMP ran.
package backends

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lastdigit-go/lastdigit/backend"
)

// Each returns the native backend and, with the gmp tag, gmp.New(). The test then
// fails unless, by its end, some operation was long enough to go into GMP.
//
// backend.Default is no stand-in: with AVX2 it sends no product to GMP.
func Each(t testing.TB) []backend.Backend {
	t.Helper()
	all := backend.Available()
	for i, b := range all {
		if counter, ok := Count(b); ok {
			all[i] = counter
			t.Cleanup(func() {
				t.Logf("%d operations went into GMP", counter.Calls())
				assert.True(t, counter.Calls() > 0 || t.Skipped(), "no operand was long enough to reach GMP")
			})
		}
	}
	return all
}

// InTurn returns the backends in an order that changes with turn, so that each
// is at times the one that fills the caches.
func InTurn(all []backend.Backend, turn int) []backend.Backend {
	first := turn % len(all)
	return slices.Concat(all[first:], all[:first])
}
