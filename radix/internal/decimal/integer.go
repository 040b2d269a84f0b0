// Package decimal converts between binary numbers and decimal digits, in less
// than quadratic time.
package decimal

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

const (
	// BitsPerDigit is log₂ 10.
	BitsPerDigit = math.Ln10 / math.Ln2

	// wordDigits digits, which are below wordBase, fit in a word.
	wordDigits = 9 + 10*(word.Bits/64)
	wordBase   = 1e9 * (1 + (1e10-1)*(word.Bits/64))
)

// A ladder splits a number into 2^levels pieces of leaf digits each, by halves.
type ladder struct {
	job   *job.Job
	leaf  int
	fives []*big.Int // 5^(leaf·2^i): the powers of ten, less their twos
	meter *job.Meter
}

func newLadder(j *job.Job, digits, longestLeaf int, stage string) *ladder {
	l, levels := &ladder{job: j, leaf: digits}, 0
	for ; l.leaf > longestLeaf; levels++ {
		l.leaf = (l.leaf + 1) / 2
	}
	for i := 0; i < levels && !j.Stopped(); i++ {
		if i == 0 {
			l.fives = append(l.fives, j.Pow(new(big.Int), big.NewInt(5), uint64(l.leaf)))
		} else {
			l.fives = append(l.fives, j.Mul(new(big.Int), l.fives[i-1], l.fives[i-1]))
		}
	}
	if digits >= reportDigits {
		l.meter = j.Begin(stage, float64(digits)*float64(levels))
	}
	return l
}

// both runs the two halves of a piece of the given length.
func (l *ladder) both(digits int, high, low func()) {
	if digits >= forkDigits {
		l.job.Pool().Fork(high, low)
	} else {
		high()
		low()
	}
	l.meter.Add(float64(digits))
}

// parsingSpace is the memory that reading takes for each digit: the powers of five,
// the two halves and their product.
const parsingSpace = 5

// ParseDigits sets z to the value of digits, which holds only '0' to '9'. It is
// meaningless if the job fails.
func ParseDigits(j *job.Job, z *big.Int, digits string) *big.Int {
	for len(digits) > 0 && digits[0] == '0' {
		digits = digits[1:]
	}
	if !j.FitsEstimate(float64(len(digits)-1)*BitsPerDigit) || !j.Affords(parsingSpace*int64(len(digits))) {
		return z.SetInt64(0)
	}
	l := newLadder(j, len(digits), leafDigits, "reading digits")
	l.parse(z, digits, len(l.fives))
	l.meter.End()
	return z
}

func (l *ladder) parse(z *big.Int, digits string, level int) {
	if l.job.Stopped() {
		return
	}
	if level == 0 {
		z.SetBits(parseWords(digits))
		return
	}
	k := l.leaf << (level - 1)
	split := max(0, len(digits)-k)
	low := new(big.Int)
	l.both(len(digits), func() { l.parse(z, digits[:split], level-1) }, func() { l.parse(low, digits[split:], level-1) })
	if !l.job.Stopped() {
		l.job.Lsh(z, l.job.Mul(z, z, l.fives[level-1]), uint(k)).Add(z, low)
	}
}

func parseWords(digits string) []big.Word {
	w := make([]big.Word, 0, len(digits)/wordDigits+1)
	for n := (len(digits)-1)%wordDigits + 1; len(digits) > 0; digits, n = digits[n:], wordDigits {
		var chunk big.Word
		for _, d := range []byte(digits[:n]) {
			chunk = chunk*10 + big.Word(d-'0')
		}
		carry := word.MulWord(w, w, wordBase)
		w = append(w, carry+word.AddWord(w, w, chunk))
	}
	return w
}
