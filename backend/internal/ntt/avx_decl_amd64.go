//go:build !purego

package ntt

import "math/big"

// The generator in _asm describes each of these. All counts are positive.

//go:noescape
func loadAVX(a, twin *vector, n int, x *big.Word, digitBytes int, c *[2]vector)

//go:noescape
func sumDiffAVX(a, b *vector, n int)

//go:noescape
func forward2AVX(a *vector, stride, columns, blocks int, table *vector, index int, c *[2]vector)

//go:noescape
func forward4AVX(a *vector, stride, columns, blocks int, table *vector, index int, c *[2]vector)

//go:noescape
func forward4ReduceAVX(a *vector, stride, columns, blocks int, table *vector, index int, c *[2]vector)

//go:noescape
func inverse2AVX(a *vector, stride, columns, blocks int, table *vector, index int, c *[2]vector)

//go:noescape
func inverse4AVX(a *vector, stride, columns, blocks int, table *vector, index int, c *[2]vector)

//go:noescape
func leaves4AVX(a, b *vector, blocks int, table *vector, c *[2]vector)

//go:noescape
func leaves5AVX(a, b *vector, blocks int, table *vector, c *[2]vector)

//go:noescape
func leaves6AVX(a, b *vector, blocks int, table *vector, c *[2]vector)

//go:noescape
func leaves7AVX(a, b *vector, blocks int, table *vector, c *[2]vector)

//go:noescape
func leaves8AVX(a, b *vector, blocks int, table *vector, c *[2]vector)

//go:noescape
func leaves9AVX(a, b *vector, blocks int, table *vector, c *[2]vector)

//go:noescape
func joinHalvesAVX(a, b *vector, n int, scale *vector, c *[2]vector)

//go:noescape
func storeAVX(z *big.Word, a *vector, quads, digitBytes int, carry *[3]int64, basis *basis)
