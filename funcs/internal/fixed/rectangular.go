//go:build !(386 || arm || mips || mipsle)

package fixed

import "github.com/lastdigit-go/lastdigit/internal/word"

// A term is a coefficient over a denominator that a run of terms shares. Runs
// start at even places and their denominators are below 2^63.
//
// The sum from the start of a run on, scaled to be at most 1, is
// (Σ ±num·x^i + carry·x^length·rest) / den, where rest is that of the next run.
type term struct {
	num   Word
	den   Word // 0 unless a run starts here
	carry Word // that of the run before, at most its den
}

// powers holds x, x², ... for rectangular splitting, as fractions of n words
// without their leading zero words.
type powers struct {
	n, gain int
	block   int // the even number of terms between full products
	size    [maxBlock + 1]int
	words   [maxBlock + 1][maxWords]Word
	total   [maxWords + 1]Word
}

func (p *powers) power(i int) []Word { return p.words[i][:p.size[i]] }

// raise prepares for sums of up to the given number of terms. Each power is
// short by under 2n+5 ulps: 2n+4 from its own product, and under one from its
// factors, whose errors shrink by 2^-minGain.
func (p *powers) raise(x []Word, terms, gain int, scratch []Word) {
	n := len(x)
	p.n, p.gain, p.block = n, gain, blockLength(terms)
	for i := 1; i <= min(p.block, terms-1); i++ {
		p.size[i] = n - i*gain>>6
		if i == 1 {
			copy(p.power(1), x)
			continue
		}
		a, b := p.power(i/2), p.power(i-i/2)
		if z := p.words[i][:len(a)+len(b)-n]; i%2 == 0 {
			word.SqrTop(z, a, scratch)
		} else {
			word.MulTop(z, a, b)
		}
	}
}

// sum sets z to the first terms of s, within terms·(3n+9) units of 2^-acc and
// one more if it has to step down from 1.
//
// The block from term k on is weighed by x^k, so it drops the words that would
// fall below a unit. Over the denominator, in the block's own ulps, a term errs
// by under 2n+6, a division by under 1, and a full product by under 4n+9: its
// own 2n+3 and the power's error. The product stands in for its block's first
// term, which is exact, and at most every other term has a product or a division.
//
// Terms go in by pairs, whose sum is never negative: a power that is not zero
// is far less than the one before.
func (p *powers) sum(z []Word, s *series, terms, acc int, scratch []Word) {
	n := p.n
	total := p.total[:n+1] // one word before the point
	clear(total)
	low := n
	for base := (terms - 1) / p.block * p.block; base >= 0; base -= p.block {
		last := total[low:]
		low = n - words(acc-base*p.gain)
		if base+p.block < terms {
			step := p.power(p.block)
			product := scratch[:len(step)+1-low]
			word.MulTop(product, last, step)
			copy(total[low:], product)
			clear(total[len(step)+1:])
		}
		for i := min(p.block-1, terms-1-base) &^ 1; i >= 0; i -= 2 {
			// The total so far is under 2·den·x^i, so it ends at the word high.
			t, high := &s.terms[base+i], n
			if i == 0 {
				total[n] += t.num
			} else {
				high = p.size[i]
				total[high] += word.AddMulWord(total[low:high], p.words[i][low:], t.num)
			}
			if base+i+1 < terms {
				end := p.size[i+1]
				borrow := word.SubMulWord(total[low:end], p.words[i+1][low:], s.terms[base+i+1].num)
				word.SubWord(total[end:high+1], total[end:high+1], borrow)
			}
			if live := total[low : high+1]; t.den != 0 {
				word.QuoWord(live, live, t.den)
				if t.carry > 1 {
					word.MulWord(live, live, t.carry)
				}
			}
		}
	}
	if total[n] == 0 {
		copy(z, total[low:n])
		return
	}
	for i := range z { // the sum is at most 1
		z[i] = ^Word(0)
	}
}
