package word

import "math"

// SqrtRem sets s = floor(sqrt(u)) and reports whether the root is exact. u has
// 2·len(s) words, has one of its top two bits set, and is destroyed. scratch
// has at least 2·len(s)+2 words.
func SqrtRem(s, u, scratch []Word) (exact bool) {
	return sqrtRem(s, u, scratch) == 0 && IsZero(u[:len(s)])
}

// SqrtTop is SqrtRem without the remainder, and within 4 units of the real root
// either way. The low half is the quotient of sqrtRem: QuoTop's error is under
// 2, the square left out is at most 1, and the words left out far less.
func SqrtTop(s, u, scratch []Word) {
	n, l := len(s), len(s)/2
	if n < 3 {
		sqrtRem(s, u, scratch)
		return
	}
	low, high := s[:l], s[l:]
	u[n+l] = sqrtRem(high, u[2*l:], scratch)
	Rsh(u[l:n+l+1], u[l:n+l+1], 1)
	if Cmp(u[2*l:n+l], high) < 0 {
		QuoTop(low, u[l:n+l], high)
	} else {
		setOnes(low)
	}
}

// sqrtRem is Zimmermann's square root by halves. It leaves the remainder in
// u[:len(s)] and returns the remainder's one further bit.
func sqrtRem(s, u, scratch []Word) (over Word) {
	n := len(s)
	if n == 1 {
		s[0], over, u[0] = sqrtWord(u[1], u[0])
		return over
	}
	l := n / 2
	low, high, rem := s[:l], s[l:], u[l:n]
	u[n+l] = sqrtRem(high, u[2*l:], scratch)

	// The low half is the quotient by 2·high, or one less.
	q := scratch[:l+1]
	QuoRem(q, u[l:n+l+1], high)
	if Rsh(q, q, 1) != 0 {
		over = Add(rem, rem, high)
	}
	if q[l] != 0 { // the low half cannot carry into the high one
		SubWord(q, q, 1)
		over += AddMulWord(rem, high, 2)
	}
	copy(low, q)

	square := scratch[:2*l]
	Sqr(square, low)
	over -= SubWord(u[2*l:n], u[2*l:n], Sub(u[:2*l], u[:2*l], square))
	if int(over) < 0 {
		SubWord(s, s, 1)
		over += AddMulWord(u[:n], s, 2)
		over += AddWord(u[:n], u[:n], 1)
	}
	return over
}

// sqrtWord returns the root and remainder of a two-word number with hi >= B/4.
func sqrtWord(hi, lo Word) (s, remHi, remLo Word) {
	// A Newton step from any start ends at or above the root, so the float
	// only decides how few steps down are left.
	s = ^Word(0)
	if guess := math.Sqrt(float64(hi>>1)*2) * (1 << (Bits/2 - 1)); guess < 1<<(Bits-1) {
		if start := Word(int(guess)) << 1; start > hi {
			s = start
		}
	}
	if hi < s {
		q, _ := div(hi, lo, s)
		sum, c := add(s, q, 0)
		s = sum>>1 | c<<(Bits-1)
	}
	for {
		sqHi, sqLo := mul(s, s)
		remLo, b := sub(lo, sqLo, 0)
		remHi, b := sub(hi, sqHi, b)
		if b == 0 {
			return s, remHi, remLo
		}
		s--
	}
}
