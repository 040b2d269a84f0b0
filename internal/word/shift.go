package word

import "math/big"

// shiftsItself reports whether x is too long for math/big, or faster without it.
func shiftsItself(x []Word) bool {
	return len(x) > SweepWords || (shiftByProduct && len(x) >= intShiftWords)
}

// LshInt is big.Int.Lsh, without a long call to assembly.
func LshInt(z, x *big.Int, n uint) *big.Int {
	xw := x.Bits()
	if !shiftsItself(xw) {
		return z.Lsh(x, n)
	}
	whole, s, negative := int(n/Bits), n%Bits, x.Sign() < 0
	zw := room(z, whole+len(xw)+1)
	moved, inPlace := zw[whole:], Overlap(zw, xw)
	moved[len(xw)] = 0
	// From the top down, so that no word of x is overwritten before it is read.
	inPieces(len(xw), func(from, to int) {
		from, to = len(xw)-to, len(xw)-from
		source, target := xw[from:to], moved[from:to]
		if inPlace || s == 0 {
			copy(target, source)
			source = target
		}
		if s != 0 {
			moved[to] |= Lsh(target, source, s)
		}
	})
	inPieces(whole, func(from, to int) { clear(zw[from:to]) })
	return Result{Words: zw}.Store(z, negative)
}

// RshInt is big.Int.Rsh, without a long call to assembly.
func RshInt(z, x *big.Int, n uint) *big.Int {
	xw, s := x.Bits(), n%Bits
	kept := xw[min(n/Bits, uint(len(xw))):]
	if !shiftsItself(xw) || len(kept) == 0 {
		return z.Rsh(x, n)
	}
	negative := x.Sign() < 0
	roundsAway := negative && x.TrailingZeroBits() < n
	zw := room(z, len(kept))
	inPieces(len(kept), func(from, to int) {
		if out := Rsh(zw[from:to], kept[from:to], s); from > 0 {
			zw[from-1] |= out
		}
	})
	if roundsAway && AddWord(zw, zw, 1) != 0 {
		zw = append(zw, 1)
	}
	return Result{Words: zw}.Store(z, negative)
}

// room returns n words for z: its own if it has them, even where they are an operand's.
func room(z *big.Int, n int) []Word { return NewResult(z, n, nil, nil).Words }
