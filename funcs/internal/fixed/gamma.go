//go:build !(386 || arm || mips || mipsle)

package fixed

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/word"
)

// A gammaTerm is a coefficient b(k) of S(u) = 1/(4·Γ(1 + u/2)), which lies between
// 1/8 and 1/2 for |u| < 1. Its size is a fraction of gammaWords words, within 2 ulps,
// and is stored without the small/64 words at the top.
type gammaTerm struct {
	end   uint16 // of its words in gammaDigits
	small int16  // the sizes of b(k), b(k+1), … add up to less than 2^-(small+1)
	neg   bool
}

// low returns the words of the coefficient as a fraction of n words.
func (t gammaTerm) low(n int) []Word {
	return gammaDigits[int(t.end)-(n-int(t.small>>6)) : t.end]
}

// Gamma returns Γ(x) for a moderate x, as Γ(1 + t) with |t| < 1/2, times or over the
// factors between. It declines the multiples of 1/2, and the closest neighbours of
// those and of the poles.
func (w *Work) Gamma(x *Number, prec int) *Result {
	if x.Exp > 10 || x.Exp < -64 || prec > 64*gammaWords {
		return nil
	}
	var head [2]Word
	x.load(head[:], 1, 0)
	above := head[0]>>63 != 0 // |x| is nearer the integer above
	nearest := int(head[1] + head[0]>>63)
	loss := 0
	if x.Neg && nearest > 0 {
		loss = leading(head[:1], -(head[0] >> 63)) // t is a factor
	}
	acc := max(prec, 1) + 4
	n := max(2, words(acc+loss+2*bits.Len(uint(acc))-4))
	if nearest > 40+prec/8 || loss == 64 || n > gammaWords {
		return nil
	}

	// y is |x| and t the distance to the nearest integer, both within an ulp.
	y, t, u := w.arg[:n+1], w.second[:n], w.first[:n]
	x.load(y, n, 0)
	if copy(t, y); above {
		word.Neg(t, t)
	}
	if word.Lsh(u, t, 1) != 0 || word.IsZero(u) {
		return nil
	}
	tNeg := above != x.Neg
	sum := w.square[:n]
	err := 8*w.gammaSeries(sum, u, tNeg, acc) + 2
	var s, p Number
	s.normalise(w.seed[:n], sum, 2)

	// Each factor is at least 1/2, and so errs by 2 ulps and 2 more when it is cut.
	factors := nearest - 1
	if x.Neg {
		factors = nearest
	} else {
		y[n]--
	}
	p, room := one, 0
	times := func(f *Number) {
		w.mul(&p, w.turn[room][:], &p, f, n)
		room, err = room^1, err+productError(n)+4
	}
	var f Number
	for range factors {
		f.normalise(w.term[:n], y, 64)
		times(&f)
		y[n]--
	}

	var r *Result
	switch {
	case nearest == 0:
		times(&s)
		times(x)
		r = w.quo(&one, &p, x.Neg, 2*err, n)
	case x.Neg:
		times(&s)
		f.normalise(w.term[:n], t, 0)
		times(&f)
		r = w.quo(&one, &p, tNeg != (nearest&1 == 1), 2*err, n)
	default:
		r = w.quo(&p, &s, false, 2*err, n)
	}
	// Doubling err has covered its square. In units of 2^-acc, the series' tail adds
	// a relative 4 and the ulp in t less than 1; the rest is rounding.
	spare := uint(64*n - acc)
	r.Err, r.ErrExp = r.Err>>spare+7, r.ErrExp+int64(spare)
	return r
}

// normalise sets z to the fraction x, which is not 0, times 2^scale, cut to room.
func (z *Number) normalise(room, x []Word, scale int64) {
	zeros := leading(x, 0)
	load(room, x, zeros+64*(len(room)-len(x)))
	z.Mant, z.Exp = room, scale-int64(zeros)
}

// gammaSeries sets z to S(±u) by Horner's rule, with a tail below half of 2^-acc, and
// returns the other errors in ulps. The sum from term k on has no more words than b(k).
// A step errs by 2n+1 in its product, 3 in its coefficient, and 1 for the 2 ulps in u.
func (w *Work) gammaSeries(z, u []Word, uNeg bool, acc int) (err int) {
	n, gain := len(z), leading(u, 0)
	terms := 1
	for step := 512; step > 0; step >>= 1 {
		if k := terms + step - 1; k < len(gammaTerms) && int(gammaTerms[k].small)+k*gain < acc {
			terms += step
		}
	}
	clear(z)
	k, size := terms-1, 2
	neg := shortGammaSteps(z, u, uNeg, &k)
	for ; k >= 0; k-- {
		b := gammaTerms[k].low(n)
		product := w.product[:len(b)]
		word.MulTop(product[:size], z[:size], top(u, size))
		for ; size < len(b); size++ {
			product[size] = 0
		}
		if sum := z[:size]; (neg != uNeg) == gammaTerms[k].neg {
			word.Add(sum, b, product)
			neg = gammaTerms[k].neg
		} else if neg = gammaTerms[k].neg; word.Sub(sum, b, product) != 0 {
			word.Neg(sum, sum)
			neg = !neg
		}
	}
	return terms * (2*n + 5)
}

// shortGammaSteps takes the steps from term k down that fit in two words, in two's
// complement. It leaves their size in z and the next term in k, and returns their sign.
// A product lacks two low halves, a low word product and the rest of u: under 4 ulps.
func shortGammaSteps(z, u []Word, uNeg bool, k *int) (neg bool) {
	n := len(z)
	u1, u0 := uint64(u[n-1]), uint64(u[n-2])
	var hi, lo, flip uint64
	if uNeg {
		flip = 1
	}
	i := *k
	for ; i >= 0; i-- {
		term := gammaTerms[i]
		b := term.low(n)
		if len(b) > 2 {
			break
		}
		// The sum is kept as s(i)·(±1)^i, which needs only the size of u.
		p1, p0 := bits.Mul64(hi, u1)
		cross, _ := bits.Mul64(hi, u0)
		other, _ := bits.Mul64(lo, u1)
		p0, carry := bits.Add64(p0, cross, 0)
		p1 += carry
		p0, carry = bits.Add64(p0, other, 0)
		negative := uint64(int64(hi) >> 63)
		p0, borrow := bits.Sub64(p0, u0&negative, 0)
		p1 += carry - u1&negative - borrow

		var b1, minus uint64
		if len(b) == 2 {
			b1 = uint64(b[1])
		}
		if term.neg {
			minus = 1
		}
		minus ^= flip & uint64(i)
		lo, carry = bits.Add64(p0, uint64(b[0])^-minus, minus)
		hi, _ = bits.Add64(p1, b1^-minus, carry)
	}
	z[0], z[1], *k = Word(lo), Word(hi), i
	if neg = int64(hi) < 0; neg {
		word.Neg(z[:2], z[:2])
	}
	return neg != (flip&uint64(i+1) == 1)
}
