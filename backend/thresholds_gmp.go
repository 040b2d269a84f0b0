//go:build gmp

package backend

import (
	"math"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/backend/internal/ntt"
)

// A band is the lengths, in words, at which GMP beats the native backend.
type band struct{ from, to int }

func (b band) holds(length int) bool { return b.from <= length && length < b.to }

// routes go by the shorter operand, the shorter of quotient and divisor, and
// the root. BenchmarkCalibrate times both backends.
type routes struct{ mul, quoRem, quo, sqrt band }

func routesHere() routes {
	if ntt.HasVector() {
		return routes{quo: band{12, 170}, sqrt: band{1, 400}}
	}
	// The transform in plain Go catches up with GMP only at great lengths, and
	// not at all without 64-bit products.
	all := band{1, 1 << 16}
	if bits.UintSize < 64 {
		all.to = math.MaxInt
	}
	return routes{all, all, all, all}
}
