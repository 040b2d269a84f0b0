package word

// SqrtPair returns the root of hi·B + lo, for hi ≥ B/4, and the two words of the remainder.
func SqrtPair(hi, lo uint) (root, restHi, restLo uint) {
	s, r1, r0 := sqrtWord(Word(hi), Word(lo))
	return uint(s), uint(r1), uint(r0)
}
