package main

import (
	"log"
	"math/big"
)

func logLadder(s *source) {
	s.printf("var logLadder = ladder{\ncurved: 1<<64 - 1,\n")
	ladder(s, levelBits+1, logarithm)
}

func atanLadder(s *source) {
	s.printf("var atanLadder = ladder{\n")
	ladder(s, levelBits, arctangent)
}

func ladder(s *source, firstShift int, f func(a, b int64, words int) *big.Int) {
	shifts := [levels]int{firstShift}
	for level := 1; level < levels; level++ {
		shifts[level] = levelBits * (level + 1)
	}
	s.printf("shift: [levels]uint8{")
	for _, shift := range shifts {
		s.printf("%d,", shift)
	}
	s.printf("},\nstart: [64]uint8{")
	a := int64(0)
	for i := range uint64(64) {
		for a+2 < rungs && f(a+1, 1<<firstShift, 1).Uint64() < i<<58 {
			a++
		}
		s.printf("%d,", a)
	}
	s.printf("},\nrungs: [levels][rungs][maxWords]Word{\n")
	for _, shift := range shifts {
		s.printf("{\n{},\n")
		for a := int64(1); a < rungs; a++ {
			s.printf("{")
			s.words(f(a, 1<<shift, maxWords), maxWords)
			s.printf("},\n")
		}
		s.printf("},\n")
	}
	s.printf("},\n}\n")
}

// logarithm returns -log(1 - a/b), which is the sum of (a/b)^k/k.
func logarithm(a, b int64, words int) *big.Int {
	x := big.NewRat(a, b)
	return sum(x, words, func(k int64) *big.Rat { return new(big.Rat).Mul(x, big.NewRat(k, k+1)) })
}

// arctangent returns atan(a/b) by Euler's series, whose terms are positive.
func arctangent(a, b int64, words int) *big.Int {
	x := big.NewRat(a, b)
	square := new(big.Rat).Mul(x, x)
	norm := new(big.Rat).Add(square, big.NewRat(1, 1))
	square.Quo(square, norm)
	return sum(x.Quo(x, norm), words, func(k int64) *big.Rat { return new(big.Rat).Mul(square, big.NewRat(2*k, 2*k+1)) })
}

// sum returns the floor, in the given words past the point, of a series of
// positive terms whose ratios are at most 2/3.
//
// Each term is short by under 3 of the last guard bits and the tail is under
// 9, so the floor is sure unless the guard bits are within 2^32 of carrying.
func sum(first *big.Rat, words int, ratio func(k int64) *big.Rat) *big.Int {
	const guard = 1024 // a rung of a deep level has long runs of ones
	total, term := new(big.Int), new(big.Int).Lsh(big.NewInt(1), uint(64*words+guard))
	for k, r := int64(1), first; term.Sign() > 0; k, r = k+1, ratio(k) {
		total.Add(total, term.Quo(term.Mul(term, r.Num()), r.Denom()))
	}
	upper := new(big.Int).Add(total, big.NewInt(1<<32))
	if total.Rsh(total, guard).Cmp(upper.Rsh(upper, guard)) != 0 {
		log.Fatal("too few guard bits")
	}
	return total
}
