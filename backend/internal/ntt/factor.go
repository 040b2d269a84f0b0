package ntt

import (
	"math/big"
	"math/bits"
	"sync"

	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// A Factor multiplies by one number, which it transforms only once. It is not
// safe for concurrent use.
type Factor struct {
	*Engine
	plan
	twiddles
	y        []big.Word
	spectrum *buffer // of y; nil before the first product

	// The state of one product.
	pool   *run.Pool
	a, b   []vector // b is a when squaring
	freshB bool     // b is still to be transformed
	x, z   []big.Word
	first  int // the first digit to be stored
	// The last, partial groups of x, y and z, padded.
	xTail, yTail, zTail [maxGroupWords]big.Word
}

const (
	maxGroupWords = 16 * groupDigits / wordBytes
	vectorWords   = lanes * 8 / wordBytes
)

var factors = sync.Pool{New: func() any { return new(Factor) }}

func (e *Engine) newFactor(p plan, y []big.Word) *Factor {
	f := factors.Get().(*Factor)
	f.Engine, f.plan, f.y = e, p, y
	return f
}

// Release frees f's work space, and ends its use.
func (f *Factor) Release() {
	if f.spectrum != nil {
		f.spectrum.release()
	}
	*f = Factor{}
	factors.Put(f)
}

// Length returns the n for which Mul works modulo B^n − 1, B being the word base.
func (f *Factor) Length() int { return f.words() }

// Mul sets z to x·y modulo B^Length − 1, for x of at most Length words. z is
// zero only if an operand is: other multiples come out as the modulus. z has Length
// words, or fewer if that is at least len(x)+len(y), and overlaps neither operand.
func (f *Factor) Mul(z, x []big.Word, pool *run.Pool) { f.mulFrom(z, x, 0, pool) }

// MulHigh is as word.MulHigh, for a whole product of at most Length words.
func (f *Factor) MulHigh(z, x []big.Word, pool *run.Pool) {
	whole := len(x) + len(f.y)
	// No coefficient fills a vector, so those skipped sum to under one unit of z[0].
	skipped := max(whole-len(z)-vectorWords, 0) / f.wordsIn(groupDigits) * groupDigits
	kept := word.NewScratch(whole - f.wordsIn(skipped))
	f.mulFrom(kept.Words, x, skipped, pool)
	copy(z, kept.Words[len(kept.Words)-len(z):])
	kept.Release()
}

// mulFrom is Mul without the coefficients below first, where z starts.
func (f *Factor) mulFrom(z, x []big.Word, first int, pool *run.Pool) {
	if f.forward == nil {
		f.twiddles = f.Engine.twiddles(f.levels, pool.Budget())
	}
	n := f.length()
	if n < parallelFromLength {
		pool = nil
	}
	product := newBuffer(n)
	f.pool, f.x, f.z, f.first, f.a = pool, x, z, first, product.vectors[:n]
	f.b, f.freshB = f.a, false
	if f.spectrum == nil && !word.Same(x, f.y) {
		f.spectrum, f.freshB = newBuffer(n), true
	}
	if f.spectrum != nil {
		f.b = f.spectrum.vectors[:n]
	}

	f.strips((*Factor).loadStrip)
	f.blocks(0, n/2, 0, 2)
	f.strips((*Factor).storeStrip)
	f.addCarries()
	product.release()
}

// strips runs step on the columns of the top level, whose rows are the halves.
func (f *Factor) strips(step func(f *Factor, from, to int)) {
	half := f.length() / 2
	if f.pool != nil {
		f.pool.For(ceilDiv(half, stripLength), func(i int) { step(f, i*stripLength, min((i+1)*stripLength, half)) })
		return
	}
	for from := 0; from < half; from += stripLength {
		step(f, from, min(from+stripLength, half))
	}
}

func (f *Factor) loadStrip(from, to int) {
	f.loadTopLevel(f.a, f.x, &f.xTail, from, to)
	if f.freshB {
		f.loadTopLevel(f.b, f.y, &f.yTail, from, to)
	}
}

// loadTopLevel does the top level on the way in: where x has no digits in the
// upper half, that is a copy.
func (f *Factor) loadTopLevel(a []vector, x []big.Word, tail *[maxGroupWords]big.Word, from, to int) {
	half := len(a) / 2
	low, high := a[from:to], a[half+from:half+to]
	digits := ceilDiv(len(x), f.wordsIn(groupDigits)) * groupDigits
	both := min(max(digits-half-from, 0), len(low))
	if both > 0 {
		f.loadDigits(low[:both], low[:both], x, tail, from)
		f.loadDigits(high[:both], high[:both], x, tail, half+from)
		f.sumDiff(low[:both], high[:both])
	}
	f.loadDigits(low[both:], high[both:], x, tail, from+both)
}

// loadDigits fills a and twin from digit number first of x onwards.
func (f *Factor) loadDigits(a, twin []vector, x []big.Word, tail *[maxGroupWords]big.Word, first int) {
	x = x[min(f.wordsIn(first), len(x)):]
	n := min(len(x)/f.wordsIn(groupDigits)*groupDigits, len(a))
	if n > 0 {
		f.load(a[:n], twin[:n], x, f.digitBytes)
	}
	if x = x[f.wordsIn(n):]; n < len(a) && len(x) > 0 {
		clear(tail[copy(tail[:], x):])
		f.load(a[n:n+groupDigits], twin[n:n+groupDigits], tail[:], f.digitBytes)
		n += groupDigits
	}
	clear(a[n:])
	clear(twin[n:])
}

func (f *Factor) storeStrip(from, to int) {
	half := len(f.a) / 2
	f.joinHalves(f.a[from:to], f.a[half+from:half+to], f.levels)
	f.storeDigits(from, to)
	f.storeDigits(half+from, half+to)
}

// wordsFrom returns the part of z from a digit upwards.
func (f *Factor) wordsFrom(digit int) []big.Word {
	return f.z[min(f.wordsIn(max(digit-f.first, 0)), len(f.z)):]
}

// storeDigits writes out a range of coefficients as far as z goes. It leaves
// their carry in place of the first.
func (f *Factor) storeDigits(from, to int) {
	start := min(max(from, f.first), to)
	z, a := f.wordsFrom(start), f.a[start:to]
	whole := min(len(z)/f.wordsIn(groupDigits)*groupDigits, len(a))
	var carry vector
	if whole > 0 {
		carry = f.store(z, a[:whole], f.plan, carry)
	}
	if z = z[f.wordsIn(whole):]; whole < len(a) && len(z) > 0 {
		carry = f.store(f.zTail[:], a[whole:whole+groupDigits], f.plan, carry)
		copy(z, f.zTail[:])
	}
	f.a[from] = carry
}

// addCarries joins the strips. What passes the top wraps around, and is zero
// if z is shorter than the modulus, because then z holds the whole product.
func (f *Factor) addCarries() {
	half := len(f.a) / 2
	for base := 0; base < len(f.a); base += half {
		for from := 0; from < half; from += stripLength {
			var carry [vectorWords]big.Word
			for i := range carry {
				carry[i] = big.Word(f.a[base+from][i*wordBytes/8] >> (i * bits.UintSize % 64))
			}
			z := f.wordsFrom((base + min(from+stripLength, half)) % len(f.a))
			for out := word.AddTo(z, carry[:min(len(carry), len(z))]); out != 0; {
				out = word.AddTo(f.z, []big.Word{1})
			}
		}
	}
}
