package lastdigit

import "errors"

// The kinds of failure. A returned error names the function and the cause, and
// matches one of these, or the context's error, under [errors.Is].
var (
	// ErrDomain means that the function has no value at the arguments given.
	ErrDomain = errors.New("outside the domain")

	// ErrLimit means that the work needs more than [WithMaxBits] or
	// [WithMaxMemory] allows, or lies in a region documented as out of reach.
	ErrLimit = errors.New("past the size limit")

	// ErrUndecided means that no allowed precision tells the result from zero
	// or from a rounding boundary.
	ErrUndecided = errors.New("rounding is undecided")
)
