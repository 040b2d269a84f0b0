package decimal

import (
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// printingSpace is the memory that printing takes beyond a number's own work space,
// for each of its bytes: the powers of five, the digits, and a longer dividend.
const printingSpace = 7

// AppendInt appends x in decimal, with a minus sign if it is negative. The
// digits are meaningless if the job fails.
func AppendInt(j *job.Job, buf []byte, x *big.Int) []byte {
	if x.IsInt64() {
		return x.Append(buf, 10)
	}
	if bits := int64(x.BitLen()); !j.Fits(bits) || !j.Affords(job.WorkSpace(bits)+printingSpace*(bits/8)) {
		return append(buf, '0')
	}
	if x.Sign() < 0 {
		buf = append(buf, '-')
	}
	start, length := len(buf), int(float64(x.BitLen())/BitsPerDigit)+2
	if length <= dividedDigits {
		buf = slices.Grow(buf, length)[:start+length]
		printByDivision(buf[start:], slices.Clone(x.Bits()))
	} else {
		buf = appendLong(j, buf, x, length)
	}
	if j.Failed() {
		return append(buf[:start], '0')
	}
	first := start
	for buf[first] == '0' {
		first++
	}
	return append(buf[:start], buf[first:]...)
}

// printByDivision fills out with w, which it destroys.
func printByDivision(out []byte, w []big.Word) {
	for end := len(out); end > 0; end -= wordDigits {
		var chunk big.Word
		if len(w) > 0 {
			if chunk = word.QuoWord(w, w, wordBase); w[len(w)-1] == 0 {
				w = w[:len(w)-1]
			}
		}
		printWord(out[max(0, end-wordDigits):end], chunk)
	}
}

func printWord(out []byte, w big.Word) {
	for i := len(out) - 1; i >= 0; i-- {
		out[i], w = '0'+byte(w%10), w/10
	}
}

// A printer holds a piece of k digits, of value v, as a fraction y with
//
//	v + 1/16 < y·10^k < v + 1,
//
// so that splitting it takes a product instead of a division: Bernstein's scaled
// remainder tree. A fraction has a word more than 10^k, so cutting one, or a
// product that falls short, lowers y·10^k by under 2^−30. A piece starts at
// v + 1/8 or above and is cut once a level and once for each word of a leaf, far
// fewer than the 2^26 times that would use up its margin.
type printer struct {
	*ladder
	tens []ten
}

// A ten is the power 10^k at which a level splits.
type ten struct {
	words  []big.Word // less its k/Bits low words, which are zero
	length int        // in bits
}

// fractionWords returns the length of a fraction for a power of ten of that many bits.
func fractionWords(length int) int { return (length+word.Bits-1)/word.Bits + 1 }

// appendLong appends at least length digits of |x|, with leading zeros.
func appendLong(j *job.Job, buf []byte, x *big.Int, length int) []byte {
	p := printer{ladder: newLadder(j, length, min(leafDigits, length-1), "decimal digits")}
	defer p.meter.End()
	if j.Stopped() {
		return buf
	}
	levels := len(p.fives)
	digits, five := p.leaf<<levels, j.Mul(new(big.Int), p.fives[levels-1], p.fives[levels-1])
	for i, five := range p.fives {
		k := p.leaf << i
		p.tens = append(p.tens, ten{length: five.BitLen() + k})
		p.tens[i].words = j.Lsh(five, five, uint(k%word.Bits)).Bits()
	}

	// y = (|x| + 1/2)/10^digits
	n := fractionWords(five.BitLen() + digits)
	shift := n*word.Bits - digits
	y := j.Lsh(new(big.Int), x, uint(shift))
	if j.Stopped() {
		return buf
	}
	w := j.Quo(y, y.Abs(y).SetBit(y, shift-1, 1), five).Bits()
	start := len(buf)
	buf = slices.Grow(buf, digits)[:start+digits]
	p.print(buf[start:], append(w, make([]big.Word, n-len(w))...), levels)
	return buf
}

// print fills out, which is leaf·2^level long, from y, which it destroys.
func (p printer) print(out []byte, y []big.Word, level int) {
	if p.job.Stopped() {
		return
	}
	if level == 0 {
		printFraction(out, y)
		return
	}
	// The low half's fraction is what y·10^k has after the point.
	k, ten := len(out)/2, p.tens[level-1]
	n := fractionWords(ten.length)
	product := word.NewScratch(n + len(ten.words))
	defer product.Release()
	p.job.MulHigh(product.Words, y[:len(y)-k/word.Bits], ten.words)
	high, low := y[len(y)-n:], product.Words[:n]

	// That is also the high half's margin. Below 1/2, it gets from 1/8 to 1/4 more.
	if low[n-1]>>(word.Bits-1) == 0 {
		at := n*word.Bits - ten.length - 2
		word.AddWord(high[at/word.Bits:], high[at/word.Bits:], 1<<(at%word.Bits))
	}
	p.both(len(out), func() { p.print(out[:k], high, level-1) }, func() { p.print(out[k:], low, level-1) })
}

// printFraction fills out with the first digits of y, which it destroys.
func printFraction(out []byte, y []big.Word) {
	count, scale := len(out)%wordDigits, big.Word(1)
	for range count {
		scale *= 10
	}
	for ; len(out) > 0; count, scale = wordDigits, wordBase {
		printWord(out[:count], word.MulWord(y, y, scale))
		out = out[count:]
		y = y[max(0, len(y)-fractionWords(len(out)*10/3+1)):] // 10/3 > log₂ 10
	}
}
