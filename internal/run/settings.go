package run

import (
	"context"
	"math/bits"
)

const is64Bit = bits.UintSize / 64

const (
	// DefaultMaxBits is 2^32, or 2^28 on 32-bit targets.
	DefaultMaxBits int64 = 1 << (28 + 4*is64Bit)
	// HighestMaxBits keeps twice a precision within an int, and a product's
	// word count within GMP's.
	HighestMaxBits int64 = 1 << (29 + 7*is64Bit)
)

// Settings are the choices for one call. A zero field means the default.
type Settings struct {
	Backend  Backend
	Context  context.Context
	Workers  int
	MaxBits  int64
	Progress func(stage string, done float64)
	Memory   *Budget // nil without a limit
	Pool     *Pool   // of the call that this one is a step of; it overrides Workers
}

// An Effect is what an option can do to a call. Given nil Settings, an option
// only reports it: the shortest calls cost less than gathering their settings.
type Effect bool

// The effects.
const (
	Tunes     Effect = false // it changes only how the work is done
	MayRefuse Effect = true  // it can make the call fail
)
