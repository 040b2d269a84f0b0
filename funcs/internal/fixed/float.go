//go:build !(386 || arm || mips || mipsle)

package fixed

import (
	"math/big"
	"math/bits"
)

// floats is the scratch space that takes words into and out of a big.Float.
type floats struct {
	scaled big.Float
	whole  big.Int
	number Number
	word   [1]Word
}

// Read returns x, which lasts until w reads into the same slot, 0 or 1. It
// declines zero, the infinities, and mantissas too long to be worth copying.
func (w *Work) Read(slot int, x *big.Float) *Number {
	f, length := &w.floats[slot], x.MinPrec()
	if length == 0 || length > 64*constantWords {
		return nil
	}
	n, exp := words(int(length)), x.MantExp(nil)
	if f.scaled.SetMantExp(x, 64*n-exp); n == 1 && !x.Signbit() {
		word, _ := f.scaled.Uint64()
		f.word[0], f.number.Mant = Word(word), f.word[:]
	} else {
		f.scaled.Int(&f.whole)
		f.number.Mant = f.whole.Bits()
	}
	f.number.Exp, f.number.Neg = int64(exp), x.Signbit()
	return &f.number
}

// decides reports whether every number within r's error rounds to the same
// big.Float of prec bits, from the same side, in every mode and without
// leaving the exponent range.
//
// Every boundary of every mode is a number of prec+1 bits. r is clear of them
// if the bits from there down to its error are neither all 0 nor all 1.
func (r *Result) decides(prec, length int) bool {
	if exp := r.Exp + int64(length); exp <= big.MinExp || exp >= big.MaxExp {
		return false
	}
	below := length - prec - 1
	clean := min(below-int(r.ErrExp-r.Exp)-bits.Len64(r.Err), 64)
	if r.Err == 0 || clean < 2 {
		return r.Err == 0
	}
	var window [1]Word
	load(window[:], r.Words, 64-below)
	run := int64(window[0]) >> ((64 - clean) & 63)
	return run != 0 && run != -1
}

func (r *Result) length() int { return 64*len(r.Words) - leading(r.Words, 0) }

// Round sets z to r, in z's precision and mode, and reports whether it did. It
// leaves z alone if r is nil or does not decide the rounding.
func (w *Work) Round(z *big.Float, r *Result) bool {
	if r == nil {
		return false
	}
	prec, length := z.Prec(), r.length()
	if !r.decides(int(prec), length) {
		return false
	}
	mant, bitsIn := r.Words, length
	if r.Err != 0 {
		// A last bit set, two or more past the precision, stands for all the rest.
		mant = w.arg[:words(int(prec)+3)]
		bitsIn = 64 * len(mant)
		load(mant, r.Words, bitsIn-length)
		mant[0] |= 1
	}
	if z.SetPrec(big.MaxPrec); len(mant) == 1 {
		z.SetUint64(uint64(mant[0]))
	} else {
		var whole big.Int
		z.SetInt(whole.SetBits(mant))
	}
	if r.Neg {
		z.Neg(z)
	}
	// Scaling clears the accuracy flag, so the rounding comes last.
	z.SetMantExp(z, int(r.Exp)+length-bitsIn).SetPrec(prec)
	return true
}
