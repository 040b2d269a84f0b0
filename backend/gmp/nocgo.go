//go:build gmp && !cgo

package gmp

import "github.com/lastdigit-go/lastdigit/internal/run"

// New is here to stop the build, with the compiler quoting the reason.
func New() run.Backend {
	return "-tags gmp needs cgo: set CGO_ENABLED=1 and install a C compiler and GMP, or drop the tag"
}
