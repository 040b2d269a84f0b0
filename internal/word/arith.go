package word

// Add sets z = x + y, for equal lengths, and returns the carry. z may be x or y.
func Add(z, x, y []Word) (carry Word) { return addAsm(z, x[:len(z)], y[:len(z)]) }

// Sub sets z = x - y, for equal lengths, and returns the borrow. z may be x or y.
func Sub(z, x, y []Word) (borrow Word) { return subAsm(z, x[:len(z)], y[:len(z)]) }

// MulWord sets z = x·y and returns the top word. z may be x.
func MulWord(z, x []Word, y Word) Word { return mulWordAsm(z, x[:len(z)], y, 0) }

// AddMulWord adds x·y to z, of x's length, and returns the carry.
func AddMulWord(z, x []Word, y Word) Word { return addMulWordAsm(z, x[:len(z)], y) }

// SubMulWord subtracts x·y from z, of x's length, and returns the borrow. x
// may overlap z from above: each word is read before it is written.
func SubMulWord(z, x []Word, y Word) Word { return subMulWordAsm(z, x[:len(z)], y) }

// Lsh sets z = x << s, for s < Bits, and returns the bits shifted out. z may
// be x, or overlap it from below.
func Lsh(z, x []Word, s uint) (out Word) {
	x = x[:len(z)]
	s &= Bits - 1
	if shiftByProduct && len(x) > shiftLoopWords {
		return MulWord(z, x, 1<<s)
	}
	for i, w := range x {
		z[i], out = w<<s|out, w>>1>>(Bits-1-s)
	}
	return out
}

// Rsh sets z = x >> s, for s < Bits, and returns the bits shifted out at the
// top of a word. z may be x, or overlap it from below.
func Rsh(z, x []Word, s uint) (out Word) {
	x = x[:len(z)]
	if s &= Bits - 1; s == 0 || len(x) == 0 {
		copy(z, x)
		return 0
	}
	back, last := -s&(Bits-1), len(x)-1
	out, rest := x[0]<<back, x[0]>>s
	if shiftByProduct && len(x) > shiftLoopWords {
		z[last] = mulWordAsm(z[:last], x[1:], 1<<back, rest)
		return out
	}
	for i, w := range x[1:] {
		z[i], rest = w<<back|rest, w>>s
	}
	z[last] = rest
	return out
}
