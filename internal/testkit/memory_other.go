//go:build !linux

package testkit

import "testing"

// UnderMemoryCap skips the test: only Linux has the cap.
func UnderMemoryCap(t *testing.T) bool {
	t.Skip("the memory cap needs Linux")
	return false
}

// Alone skips the test: only Linux reports the peak.
func Alone(t *testing.T) bool {
	t.Skip("the peak needs Linux")
	return false
}

// Peak skips the test, likewise.
func Peak(t *testing.T, _ func()) int64 {
	Alone(t)
	return 0
}
