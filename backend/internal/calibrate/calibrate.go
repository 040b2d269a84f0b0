// Package calibrate holds what the backends' tests and benchmarks share.
package calibrate

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/lastdigit-go/lastdigit/internal/run"
)

// Random returns a number of exactly n words.
func Random(rng *rand.Rand, n int) *big.Int {
	x := make([]big.Word, n)
	for i := range x {
		x[i] = big.Word(rng.Uint64())
	}
	x[n-1] |= 1
	return new(big.Int).SetBits(x)
}

// Operations returns calls by name, on operands of n words. Dividends and
// radicands have twice as many, and the longer side of a lopsided product tenfold.
func Operations(b run.Backend, n int) map[string]func() {
	rng := rand.New(rand.NewPCG(1, 2))
	x, y, double, tenfold := Random(rng, n), Random(rng, n), Random(rng, 2*n), Random(rng, 10*n)
	z, r, top := new(big.Int), new(big.Int), make([]big.Word, n)
	return map[string]func(){
		"mul":      func() { b.Mul(z, x, y) },
		"sqr":      func() { b.Mul(z, x, x) },
		"lopsided": func() { b.Mul(z, tenfold, x) },
		"mulhigh":  func() { b.(run.HighMultiplier).MulHigh(top, x.Bits(), y.Bits()) },
		"sqrhigh":  func() { b.(run.HighMultiplier).MulHigh(top, x.Bits(), x.Bits()) },
		"quorem":   func() { b.QuoRem(z, r, double, y) },
		"quo":      func() { b.(run.Divider).Quo(z, double, y) },
		"sqrt":     func() { b.Sqrt(z, double) },
	}
}

// Benchmark times one of the Operations.
func Benchmark(backend run.Backend, operation string, n int) func(*testing.B) {
	return func(b *testing.B) {
		run := Operations(backend, n)[operation]
		for b.Loop() {
			run()
		}
	}
}
