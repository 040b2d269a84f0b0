package word

import "math/bits"

// Division follows Möller and Granlund, "Improved division by invariant
// integers": one hardware division gives a reciprocal, and products do the rest.

// QuoWord sets z = x / d, for d != 0, and returns the remainder. z may be x.
func QuoWord(z, x []Word, d Word) (rem Word) {
	z = z[:len(x)]
	if d&(d-1) == 0 {
		s := uint(bits.TrailingZeros(uint(d)))
		return Rsh(z, x, s) >> (-s & (Bits - 1))
	}
	if len(x) < reciprocalWords {
		for i := len(x) - 1; i >= 0; i-- {
			z[i], rem = div(rem, x[i], d)
		}
		return rem
	}
	s := uint(bits.LeadingZeros(uint(d))) & (Bits - 1)
	d <<= s
	inverse := reciprocal(d)
	for i := len(x) - 1; i >= 0; i-- {
		// rem is kept shifted, so its low bits are free for the top of x[i].
		hi, lo := rem|x[i]>>1>>(Bits-1-s), x[i]<<s
		q, fraction := mul(hi, inverse)
		fraction, c := add(fraction, lo, 0)
		q, _ = add(q, hi+1, c)
		rem = lo - q*d
		_, over := sub(fraction, rem, 0)
		q, rem = q-over, rem+d&-over
		if rem >= d {
			q, rem = q+1, rem-d
		}
		z[i] = q
	}
	return rem >> s
}

// QuoRem sets q = u / v and leaves the remainder in u[:len(v)]. The top bit of
// v is set, the top len(v) words of u are less than v, and q has
// len(u)-len(v) words.
func QuoRem(q, u, v []Word) {
	n := len(v)
	if n == 1 {
		rem := u[len(q)]
		for j := len(q) - 1; j >= 0; j-- {
			q[j], rem = div(rem, u[j], v[0])
		}
		u[0] = rem
		return
	}
	quoRemAsm(q, u[:len(q)+n], v, reciprocal2(v[n-1], v[n-2]))
}

// QuoTop sets q to work / v, within 2 units either way, and destroys work. The
// operands are as for QuoRem, and v has at least two words.
//
// Once k words of the quotient are left to find, only the top k+1 of the
// divisor matter: cutting it and the remainder there moves their ratio by less
// than 2/B units, and the last floor loses under one.
func QuoTop(q, work, v []Word) {
	inverse := reciprocal2(v[len(v)-1], v[len(v)-2])
	for work = work[:len(q)+len(v)]; len(q) > 0; {
		if len(v) > len(q)+1 {
			v = top(v, len(q)+1)
			if Cmp(top(work, len(v)), v) >= 0 { // equal, so the ratio is all but 1
				setOnes(q)
				return
			}
		}
		k := min(len(q), quoTopRun)
		quoRemAsm(top(q, k), top(work, k+len(v)), v, inverse)
		q, work = q[:len(q)-k], work[:len(work)-k]
	}
}

// quoRemGo is QuoRem for two or more words of v, given their reciprocal.
func quoRemGo(q, u, v []Word, inverse Word) {
	n := len(v) - 2
	d1, d0 := v[n+1], v[n]
	r1, r0 := u[len(u)-1], u[len(u)-2] // the remainder's top words
	for j := len(q) - 1; j >= 0; j-- {
		low := u[j : j+n]
		if r1 == d1 && r0 == d0 { // the digit is B-1
			q[j] = ^Word(0)
			u[j+n+1] = r0
			SubMulWord(u[j:j+n+2], v, q[j])
			r1, r0 = u[j+n+1], u[j+n]
			continue
		}

		// Divide the top three words by the top two of v.
		digit, fraction := mul(r1, inverse)
		fraction, c := add(fraction, r0, 0)
		digit, _ = add(digit, r1, c)
		t1, t0 := mul(digit, d0)
		r0, r1 = sub2(u[j+n], r0-digit*d1, d0, d1)
		r0, r1 = sub2(r0, r1, t0, t1)
		_, fits := sub(r1, fraction, 0)
		r0, c = add(r0, d0&(fits-1), 0)
		r1, _ = add(r1, d1&(fits-1), c)
		digit += fits
		if r1 > d1 || r1 == d1 && r0 >= d0 {
			digit++
			r0, r1 = sub2(r0, r1, d0, d1)
		}

		// That digit is right for the whole of v, or one too large.
		r0, c = sub(r0, SubMulWord(low, v[:n], digit), 0)
		if r1, c = sub(r1, 0, c); c != 0 {
			digit--
			r0, c = add(r0, d0, Add(low, low, v[:n]))
			r1, _ = add(r1, d1, c)
		}
		q[j] = digit
	}
	u[n+1], u[n] = r1, r0
}

// reciprocal returns floor((B²-1)/d) - B, for d with its top bit set.
func reciprocal(d Word) Word {
	inverse, _ := div(^d, ^Word(0), d)
	return inverse
}

// reciprocal2 returns floor((B³-1)/(d1·B+d0)) - B, for d1 with its top bit set.
func reciprocal2(d1, d0 Word) Word {
	// The reciprocal of d1 is at most four too large. Step it down until the
	// remainder (sign, r1, r0) of B³-1 is no longer negative.
	inverse, r1 := div(^d1, ^Word(0), d1)
	t1, t0 := mul(inverse, d0)
	r0 := ^t0
	r1, b1 := sub(r1, t1, 0)
	r1, b2 := sub(r1, d0, 0)
	for debt := b1 + b2; debt != 0; inverse-- {
		var c Word
		r0, c = add(r0, d0, 0)
		r1, c = add(r1, d1, c)
		debt -= c
	}
	return inverse
}

// sub2 subtracts two-word numbers, low words first, modulo B².
func sub2(x0, x1, y0, y1 Word) (z0, z1 Word) {
	z0, b := sub(x0, y0, 0)
	z1, _ = sub(x1, y1, b)
	return z0, z1
}

func div(hi, lo, d Word) (quo, rem Word) {
	q, r := bits.Div(uint(hi), uint(lo), uint(d))
	return Word(q), Word(r)
}
