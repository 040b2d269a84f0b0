//go:build !(386 || arm || mips || mipsle)

package fixed

import "github.com/lastdigit-go/lastdigit/internal/word"

// A series is the sum of c(k)·(-x)^k, where c(0) = 1 and c does not increase.
// So the sum lies in (0, 1], its slope is at most 1, and its tail is below the
// first term left out.
type series struct {
	coef  [hornerTerms * hornerWords]Word // c(k) as fractions, short by at most an ulp
	small [maxTerms + 1]int16             // c(k) <= 2^-small[k]
	terms [maxTerms]term
}

// minGain is the least smallness of x for which the bounds here are proved.
const minGain = 10

// length returns how many terms leave a tail below 2^-acc, for x < 2^-gain.
func (s *series) length(gain, acc int) int {
	terms := int(uint32(acc+gain-1) / uint32(gain))
	for terms > 1 && (terms-1)*gain+int(s.small[min(terms-1, maxTerms)]) >= acc {
		terms--
	}
	return terms
}

// sum sets z, of words(acc) words, to the series at the fraction x < 2^-gain,
// which is no shorter. It returns a bound on the error in units of 2^-acc, or 0
// to decline. With again set, x and gain are those of the last sum, and acc
// and the coefficients are no larger.
func (w *Work) sum(z, x []Word, s *series, gain, acc int, again bool) (err int) {
	if gain < minGain {
		return 0
	}
	n, terms := len(z), s.length(gain, acc)
	x = top(x, n)
	// Three units come on top of the steps' own: the tail, the words cut from x,
	// and the shortfall of the coefficients or the step down from 1.
	switch {
	case n <= word.HornerWords && terms <= hornerTerms:
		word.Horner(z, x, s.coef[hornerWords-n:], hornerWords, terms, acc, gain)
		return terms*(2*n+2) + 3
	case n <= hornerWords && terms <= min(hornerTerms, rectangularTerms-1):
		w.horner(z, x, s, terms, gain, acc)
		return terms*(2*n+2) + 3
	case terms > maxTerms:
		return 0
	}
	if !again {
		w.powers.raise(x, terms, gain, w.product[:])
	}
	w.powers.sum(z, s, terms, acc, w.product[:])
	return terms*(3*w.powers.n+9) + 3
}

// horner extends word.Horner, and its bound, to longer sums.
func (w *Work) horner(z, x []Word, s *series, terms, gain, acc int) {
	// Step k works on the top size words.
	k := min(terms-1, (acc-64*word.HornerWords+gain-1)/gain)
	size := words(acc - k*gain)
	if size <= word.HornerWords {
		word.Horner(top(z, size), top(x, size), s.coef[(k+1)*hornerWords-size:], hornerWords, terms-k, acc-k*gain, gain)
	} else {
		copy(top(z, size), s.coef[(k+1)*hornerWords-size:])
	}
	zeros := gain >> 6
	for k--; k >= 0; k-- {
		last := top(z, size)
		size = words(acc - k*gain)
		product := w.product[:size]
		word.MulTop(product[:size-zeros], last, x[:len(x)-zeros])
		for i := size - zeros; i < size; i++ {
			product[i] = 0
		}
		word.Sub(top(z, size), s.coef[(k+1)*hornerWords-size:], product)
	}
}

// timesSum sets z to t times the series at x, for t < 2^-small, and returns
// what sum does.
func (w *Work) timesSum(z, t, x []Word, s *series, small, gain, acc int, again bool) (err int) {
	factor := w.term[:words(acc-small)]
	if err = w.sum(factor, x, s, gain, acc-small, again); err == 0 {
		return 0
	}
	word.MulTop(z, t, factor)
	return err + 2*len(z) + 1
}
