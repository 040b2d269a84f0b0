package word

// HighError bounds, in units of z[0], how far MulHigh and SqrHigh fall short.
// They take one more word than z from MulTop or SqrTop, whose error is then a
// small part of a unit, and dropping that word loses under one more.
const HighError = 2

// HornerWords is the longest sum that Horner takes.
const HornerWords = 8

// Lengths of the buffers on the stack.
const shortBuffer, mediumBuffer, longBuffer = 8, 32, 640

// Mul sets z = x·y. z has len(x)+len(y) words and overlaps neither.
func Mul(z, x, y []Word) { mulTopAny(z[:len(x)+len(y)], x, y) }

// Sqr sets z = x². z has 2·len(x) words and does not overlap x.
func Sqr(z, x []Word) {
	if z = z[:2*len(x)]; len(x) < sqrWords {
		mulTopAsm(z, x, x)
	} else if len(x) < fmaSqrWords || !tryFMA(z, x, x) {
		sqrAsm(z, x)
	}
}

// MulTop is MulHigh for callers with guard bits of their own: it falls short
// by less than 2·len(z)+1 units of z[0].
//
// Each of the top len(z) words of x loses less than one unit to the words of y
// that it skips, and less than one to the low half of the first word product
// that it keeps. The rest of x loses less than one more.
func MulTop(z, x, y []Word) { mulTopAny(z, x, y) }

// SqrTop is MulTop for x², short by less than 2·len(z)+4 units. It needs
// len(z)+1 words of scratch.
func SqrTop(z, x, scratch []Word) {
	if len(z) < sqrTopWords {
		mulTopAsm(z, x, x)
		return
	}
	if len(z) >= fmaSqrTopWords && tryFMA(z, x, x) {
		return
	}
	// With x = high·B^half + low, the square of low is under one unit, that of
	// high is exact but for a dropped word, and the cross product, of at most
	// len(z)/2 words, counts twice.
	half := len(x) - (len(z)+1)/2
	low, high := x[:half], x[half:]
	square := scratch[:2*len(high)]
	Sqr(square, high)
	copy(z, top(square, len(z)))
	if half > 0 {
		cross := scratch[:len(z)-len(high)]
		mulTopAsm(cross, low, high)
		rest := z[len(cross):]
		AddWord(rest, rest, AddMulWord(z[:len(cross)], cross, 2))
	}
}

// MulHigh sets z to the top len(z) words of the product x·y: never above the
// truth, and below it by less than HighError. z overlaps neither operand.
func MulHigh(z, x, y []Word) {
	// Go clears a buffer before use, so its size follows the need.
	switch n := len(z) + 1; {
	case n > len(x)+len(y):
		mulTopAny(z, x, y)
	case n <= shortBuffer:
		var t [shortBuffer]Word
		mulTopAsm(t[:n], x, y)
		copy(z, t[1:])
	case n > fmaTopWords && tryFMA(z, x, y):
	case n <= mediumBuffer:
		var t [mediumBuffer]Word
		mulTopAsm(t[:n], x, y)
		copy(z, t[1:])
	default:
		longHigh(z, x, y)
	}
}

// SqrHigh is MulHigh for x².
func SqrHigh(z, x []Word) {
	switch n := len(z) + 1; {
	case n > 2*len(x):
		Sqr(z, x)
	case n < sqrTopWords:
		MulHigh(z, x, x)
	case n > fmaSqrTopWords && tryFMA(z, x, x):
	default:
		longHigh(z, x, nil)
	}
}

// longHigh is MulHigh, or SqrHigh for a nil y, apart from its callers so that
// their frames stay small.
func longHigh(z, x, y []Word) {
	n := len(z) + 1
	var t []Word
	switch {
	case 2*n < longBuffer/4:
		t = make([]Word, longBuffer/4)
	case 2*n < longBuffer:
		t = make([]Word, longBuffer)
	default:
		t = make([]Word, 2*n+1)
	}
	if y == nil {
		SqrTop(t[:n], x, t[n:])
	} else {
		mulTopAsm(t[:n], x, y)
	}
	copy(z, t[1:])
}

// Horner sets z to the sum of c(j)·(-x)^j for j < terms, where z, x and the
// coefficients c(j) = coef[j·stride:][:len(z)] are fractions of the same
// length, at most HornerWords. The coefficients do not increase. Step j works
// on the words that hold the top bits - j·gain bits, where bits reaches into
// z[0].
//
// If x < 2^-gain, each step errs by less than 2·len(z)+2 units of 2^-bits:
// MulTop's error and the coefficient's dropped words, scaled by x^j.
func Horner(z, x, coef []Word, stride, terms, bits, gain int) {
	if len(z) > HornerWords || (bits+Bits-1)/Bits != len(z) || bits < 1 || terms < 1 || stride < 0 || gain < 0 {
		panic("word: Horner's lengths disagree")
	}
	hornerAsm(z, x[:len(z)], coef[:(terms-1)*stride+len(z)], stride, terms, bits, gain)
}
