//go:build !amd64 || purego

package ntt

// HasVector reports whether this CPU and build have the engine in assembly.
func HasVector() bool { return false }

// Vector stands in for the engine in assembly.
func Vector() *Engine { return Portable() }
