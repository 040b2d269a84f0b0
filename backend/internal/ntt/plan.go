package ntt

import "math/bits"

const (
	wordBytes = bits.UintSize / 8
	// A group of digits fills a whole number of words.
	groupDigits = 8
	// minLevels makes half a transform a whole number of groups.
	minLevels = 4
)

// A plan is the shape of a transform.
type plan struct {
	leaf       int // coefficients in a leaf
	levels     int
	digitBytes int
}

func (p plan) length() int { return p.leaf << p.levels }

// wordsIn converts whole groups of digits to words.
func (p plan) wordsIn(digits int) int {
	return digits / groupDigits * (groupDigits / wordBytes * p.digitBytes)
}

func (p plan) words() int { return p.wordsIn(p.length()) }

// cost estimates the time of that many transforms, with their share of the rest.
func (p plan) cost(transforms int) int64 {
	return int64(transforms) * int64(p.length()) * int64(p.levels+p.leaf/3+costBesidesLevels)
}

func ceilDiv(x, y int) int { return (x + y - 1) / y }

// plan returns the shortest transform that holds the given number of words,
// when one operand has at most short words.
func (e *Engine) plan(words, short int) plan {
	p := plan{digitBytes: e.longDigitBytes}
	if ceilDiv(short*wordBytes, p.digitBytes) > e.maxLongDigits {
		p.digitBytes--
	}
	need := ceilDiv(words*wordBytes, p.digitBytes)
	for _, leaf := range e.leafSizes {
		levels := max(bits.Len(uint((need-1)/leaf)), minLevels)
		// Between equal lengths, odd levels spare a pass of radix 2.
		if n := leaf << levels; p.leaf == 0 || n < p.length() || (n == p.length() && levels%2 == 1) {
			p.leaf, p.levels = leaf, levels
		}
	}
	return p
}

// planPieces returns the best transform for a product whose longer operand may
// be cut into pieces, all multiplied by one transform of the shorter.
func (e *Engine) planPieces(long, short int) plan {
	best := e.plan(long+short, short)
	lowest := best.cost(3)
	for times := 1; times <= maxPieceRatio && times*short < long; times *= 2 {
		pieces := ceilDiv(long, times*short)
		p := e.plan(ceilDiv(long, pieces)+short, short)
		if cost := p.cost(1 + 2*ceilDiv(long, p.words()-short)); cost < lowest || long > 4*maxPieceRatio*short && times == 1 {
			best, lowest = p, cost
		}
	}
	return best
}
