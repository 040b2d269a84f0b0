//go:build !amd64 || purego

package word

func mulTopAny(z, x, y []Word) { mulTopAsm(z, x, y) }

func tryFMA(_, _, _ []Word) bool { return false }
