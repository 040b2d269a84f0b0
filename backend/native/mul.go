package native

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/backend/internal/ntt"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// mul sets z, of len(x)+len(y) words, to x·y. It overlaps neither.
func (a *arithmetic) mul(z, x, y []big.Word) {
	if len(x) < len(y) {
		x, y = y, x
	}
	square := word.Same(x, y)
	bigFrom, transformFrom := a.bigMul, a.transformMul
	if square {
		bigFrom, transformFrom = a.bigSqr, a.transformSqr
	} else if len(x) >= max(lopsidedRatio*len(y), lopsidedFromWords) {
		transformFrom = a.transformLopsided
	}
	switch {
	case len(y) >= transformFrom && len(z) <= ntt.MaxWords:
		a.engine().Mul(z, x, y, a.pool)
	case len(y) >= bigFrom && len(x) > max(word.SweepWords, len(y)):
		// math/big would pass over all of x in one call to its assembly.
		word.MulByPieces(z, x, max(word.SweepWords, len(y)), func(z, piece []big.Word) { a.mul(z, piece, y) })
	case len(y) >= bigFrom:
		var product, left, right big.Int
		product.SetBits(z[:0:len(z)])
		if left.SetBits(x); square {
			product.Mul(&left, &left)
		} else {
			product.Mul(&left, right.SetBits(y))
		}
		fill(z, product.Bits())
	case square:
		word.Sqr(z, x)
	default:
		word.Mul(z, x, y)
	}
}

func (a *arithmetic) MulHigh(z, x, y []big.Word) {
	short, whole := min(len(x), len(y)), len(x)+len(y)
	square, balanced := word.Same(x, y), whole <= (lopsidedRatio+1)*short
	limit := a.wholeMulHigh
	if square {
		limit = a.wholeSqrHigh
	}
	switch {
	case len(z) == whole:
		a.mul(z, x, y)
	case square && short < limit && len(z) <= short+short/2:
		word.SqrHigh(z, x)
	case whole < 2*limit && len(z) <= whole-short/2:
		word.MulHigh(z, x, y)
	case balanced && short >= a.transformMul && whole <= ntt.MaxWords:
		f := a.engine().NewFactor(y, whole)
		f.MulHigh(z, x, a.pool)
		f.Release()
	default:
		product := word.NewScratch(whole)
		a.mul(product.Words, x, y)
		copy(z, top(product.Words, len(z)))
		product.Release()
	}
}

// fill sets z to x, which is no longer.
func fill(z, x []big.Word) { clear(z[copy(z, x):]) }

// top returns the leading n words of x.
func top(x []big.Word, n int) []big.Word { return x[len(x)-n:] }

// A factor is a number that takes part in several products, or in one whose
// leading words are known. The transform gains from both.
type factor struct {
	*arithmetic
	y           []big.Word
	transformed *ntt.Factor // nil when that does not pay
}

// newFactor readies y for operands of about other words, and for results of at
// most length words, which no operand exceeds.
func (a *arithmetic) newFactor(y []big.Word, other, length int) factor {
	f := factor{arithmetic: a, y: y}
	if min(len(y), other) >= a.transformFactor && length <= ntt.MaxWords {
		f.transformed = a.engine().NewFactor(y, length)
	}
	return f
}

func (f factor) release() {
	if f.transformed != nil {
		f.transformed.Release()
	}
}

// high sets z to the top words of x·y, short by less than two units.
func (f factor) high(z, x []big.Word) {
	if f.transformed != nil {
		f.transformed.MulHigh(z, x, f.pool)
	} else {
		f.MulHigh(z, x, f.y)
	}
}

// residual sets r to u − x·y, which is known to be nonnegative and to fit r,
// and not to be all ones. r is no longer than u or x·y, and may start u.
func (f factor) residual(r, u, x []big.Word) {
	if f.transformed == nil {
		product := word.NewScratch(len(x) + len(f.y))
		f.mul(product.Words, x, f.y)
		word.Sub(r, u[:len(r)], product.Words[:len(r)])
		product.Release()
		return
	}
	// The residual is below B^n − 1, so working modulo that loses nothing. Nor
	// can it come out as the modulus, which takes the modulus less a true zero: the
	// product is that only if x·y is, and then u is the residual.
	n := f.transformed.Length()
	scratch := word.NewScratch(2 * n)
	product, sum := scratch.Cut(n), scratch.Cut(n)
	f.transformed.Mul(product, x, f.pool)
	fill(sum, u[:min(n, len(u))])
	for at := n; at < len(u); at += n {
		word.AddWord(sum, sum, word.AddTo(sum, u[at:min(at+n, len(u))]))
	}
	word.SubWord(sum, sum, word.Sub(sum, sum, product))
	copy(r, sum)
	scratch.Release()
}
