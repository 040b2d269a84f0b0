package quadsieve

import (
	"encoding/binary"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// A lane is one prime of the base and the first two positions of the interval
// at which it divides the current polynomial.
type lane struct {
	prime, first, second uint32
	log                  uint8
}

// A siever is one worker's state. It sieves ((ax + b)² − kn)/a for x from −M to
// M − 1, where b = ±terms[0] ± terms[1] ± … is a square root of kn modulo a.
// The numbers have a few words, so math/big multiplies them.
type siever struct {
	*base
	lanes       []lane
	reciprocals []uint64 // ⌈2^64/prime⌉
	scores      []uint8
	initial     uint8 // the score that makes a promising value reach 128
	largeBound  uint64

	aFactors         []int
	a, b             big.Int
	terms            []big.Int
	shifts           [][]uint32 // 2·terms[l]/a modulo each prime
	y, value, rem, t big.Int
	columns          []int32
}

func newSiever(b *base) *siever {
	s := &siever{base: b, lanes: make([]lane, len(b.primes)), scores: make([]uint8, b.interval)}
	for _, p := range b.primes {
		s.reciprocals = append(s.reciprocals, math.MaxUint64/uint64(p)+1)
	}
	s.largeBound = largePrimeRatio * uint64(b.primes[len(b.primes)-1])
	largest := (exact.Log2(b.kn)-1)/2 + math.Log2(float64(b.interval/2))
	s.initial = uint8(128 - int(largest-math.Log2(float64(s.largeBound))-unsievedBits))
	return s
}

// sieveFamily sieves every polynomial with the given leading coefficient. It
// hands over each one's relations, for as long as accept returns true.
func (s *siever) sieveFamily(aFactors []int, accept func([]relation) bool) {
	s.start(aFactors)
	for i := uint(1); accept(s.sieve()) && i < 1<<(len(aFactors)-1); i++ {
		// In Gray's code one sign changes at a time.
		l := bits.TrailingZeros(i)
		s.flip(l, i>>(l+1)&1 == 0)
	}
}

func (s *siever) start(aFactors []int) {
	s.aFactors = aFactors
	s.a.SetInt64(1)
	for _, i := range aFactors {
		s.a.Mul(&s.a, s.t.SetUint64(uint64(s.primes[i])))
	}
	s.b.SetInt64(0)
	s.terms = make([]big.Int, len(aFactors))
	for l, i := range aFactors {
		q, term := s.primes[i], &s.terms[l]
		term.Quo(&s.a, s.t.SetUint64(uint64(q)))
		inverse := word.InverseMod(uint32(word.Mod(term, uint(q))), q)
		term.Mul(term, s.t.SetUint64(uint64(inverse)*uint64(s.roots[i])%uint64(q)))
		s.b.Add(&s.b, term)
		if l == len(s.shifts) {
			s.shifts = append(s.shifts, make([]uint32, len(s.primes)))
		}
	}
	for i, prime := range s.primes {
		p, log := uint64(prime), uint8(bits.Len64(uint64(prime)*uint64(prime))/2)
		var inverse, b uint64
		if a := word.Mod(&s.a, uint(p)); a != 0 {
			inverse = uint64(word.InverseMod(uint32(a), prime))
		} else {
			log = 0 // the factors of a are tried on every candidate instead
		}
		for l := range s.terms {
			term := uint64(word.Mod(&s.terms[l], uint(p)))
			s.shifts[l][i] = uint32(2 * term * inverse % p)
			b += p - term
		}
		position := func(root uint64) uint32 { return uint32(((root+b)*inverse + uint64(s.interval/2)) % p) }
		s.lanes[i] = lane{prime, position(uint64(s.roots[i])), position(p - uint64(s.roots[i])), log}
	}
}

// flip changes the sign of one term of b.
func (s *siever) flip(l int, toNegative bool) {
	if s.t.Lsh(&s.terms[l], 1); toNegative {
		s.t.Neg(&s.t)
	}
	s.b.Add(&s.b, &s.t)
	for i, shift := range s.shifts[l] {
		n := &s.lanes[i]
		if !toNegative {
			shift = n.prime - shift
		}
		// Whichever of the two has wrapped around is the larger.
		n.first = min(n.first+shift, n.first+shift-n.prime)
		n.second = min(n.second+shift, n.second+shift-n.prime)
	}
}

// addLogs adds each lane's logarithm to the scores of the values it divides.
func addLogs(scores []uint8, lanes []lane) {
	end := uint(len(scores))
	for _, n := range lanes {
		low, high, p := uint(min(n.first, n.second)), uint(max(n.first, n.second)), uint(n.prime)
		for ; high < end && low < end; low, high = low+p, high+p {
			scores[low] += n.log
			scores[high] += n.log
		}
		if low < end {
			scores[low] += n.log
		}
	}
}

func (s *siever) sieve() (found []relation) {
	const topBits = 0x8080808080808080
	scores := s.scores
	scores[0] = s.initial
	for filled := 1; filled < len(scores); filled *= 2 {
		copy(scores[filled:], scores[:filled])
	}
	addLogs(scores, s.lanes[s.firstSieved:])
	for at := 0; at < len(scores); at += 32 {
		block, load := scores[at:at+32], binary.LittleEndian.Uint64
		if (load(block)|load(block[8:])|load(block[16:])|load(block[24:]))&topBits == 0 {
			continue
		}
		for i, score := range block {
			if score >= 128 {
				found = s.examine(found, uint32(at+i))
			}
		}
	}
	return found
}

// examine appends the relation at a position, if its value factors.
func (s *siever) examine(found []relation, position uint32) []relation {
	s.y.Add(s.y.Mul(&s.a, s.t.SetInt64(int64(position)-int64(s.interval/2))), &s.b)
	s.value.QuoRem(s.t.Sub(s.t.Mul(&s.y, &s.y), s.kn), &s.a, &s.rem)
	if s.value.Sign() == 0 {
		return found
	}
	s.columns = s.columns[:0]
	if s.value.Sign() < 0 {
		s.columns = append(s.columns, signColumn)
	}
	twos := s.value.TrailingZeroBits()
	for range twos {
		s.columns = append(s.columns, twoColumn)
	}
	s.value.Rsh(s.value.Abs(&s.value), twos)
	for _, i := range s.aFactors {
		s.columns = append(s.columns, int32(i+firstOddColumn))
		s.divideOut(i)
	}
	for i, reciprocal := range s.reciprocals {
		n := &s.lanes[i]
		rem, _ := bits.Mul64(reciprocal*uint64(position), uint64(n.prime)) // position mod prime
		if uint32(rem) == n.first || uint32(rem) == n.second {
			s.divideOut(i)
		}
	}
	if !s.value.IsUint64() || s.value.Uint64() > s.largeBound {
		return found
	}
	return append(found, relation{new(big.Int).Set(&s.y), slices.Clone(s.columns), s.value.Uint64()})
}

func (s *siever) divideOut(i int) {
	for p := s.primes[i]; word.Mod(&s.value, uint(p)) == 0; {
		words := s.value.Bits()
		word.QuoWord(words, words, big.Word(p))
		s.value.SetBits(words)
		s.columns = append(s.columns, int32(i+firstOddColumn))
	}
}
