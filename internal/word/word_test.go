package word

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

// source draws operands rich in the words that make carries run.
type source struct{ *rand.Rand }

func newSource() source { return source{rand.New(rand.NewPCG(1, 2))} }

func (r source) word() Word { return r.words(1)[0] }

func (r source) words(n int) []Word {
	edges := [...]Word{^Word(0), 0, 1, ^Word(1), 1 << (Bits - 1), 1<<(Bits-1) - 1}
	style := r.IntN(5)
	x := make([]Word, n)
	for i := range x {
		switch {
		case style == 0:
			x[i] = edges[0]
		case style == 1:
			x[i] = edges[r.IntN(2)]
		case style == 2 && r.IntN(4) > 0:
			x[i] = edges[r.IntN(len(edges))]
		default:
			x[i] = Word(r.Uint64())
		}
	}
	return x
}

// value reads x with more words on top.
func value(x []Word, top ...Word) *big.Int {
	return new(big.Int).SetBits(slices.Concat(x, top))
}

func same(t *testing.T, want, got *big.Int, what string) {
	t.Helper()
	if want.Cmp(got) != 0 {
		require.Equal(t, want.Text(16), got.Text(16), what)
	}
}

func rounds(n int) int {
	if testing.Short() {
		return max(n/10, 1)
	}
	return n
}

func TestLinear(t *testing.T) {
	r := newSource()
	for n := range 70 {
		for range rounds(100) {
			x, y, w, s := r.words(n), r.words(n), r.word(), r.UintN(Bits)
			bx, by, bw, zero := value(x), value(y), value(nil, w), make([]Word, n)
			var want big.Int
			// check runs f both in place and not; the returned word counts sign·B^n.
			check := func(what string, sign int, want *big.Int, f func(z, x []Word) Word) {
				for _, inPlace := range []bool{false, true} {
					z, arg := r.words(n), slices.Clone(x)
					if inPlace {
						z = arg
					}
					top := value(zero, f(z, arg))
					same(t, want, top.Add(top.Mul(top, big.NewInt(int64(sign))), value(z)), what)
				}
			}
			check("Add", 1, want.Add(bx, by), func(z, x []Word) Word { return Add(z, x, y) })
			check("Sub", -1, want.Sub(bx, by), func(z, x []Word) Word { return Sub(z, x, y) })
			check("Sub from", -1, want.Sub(by, bx), func(z, x []Word) Word { return Sub(z, y, x) })
			check("AddWord", 1, want.Add(bx, bw), func(z, x []Word) Word { return AddWord(z, x, w) })
			check("SubWord", -1, want.Sub(bx, bw), func(z, x []Word) Word { return SubWord(z, x, w) })
			check("Neg", -1, want.Neg(bx), Neg)
			check("Lsh", 1, want.Lsh(bx, s), func(z, x []Word) Word { return Lsh(z, x, s) })
			check("MulWord", 1, want.Mul(bx, bw), func(z, x []Word) Word { return MulWord(z, x, w) })
			check("AddMulWord", 1, want.Add(bx, want.Mul(by, bw)), func(z, x []Word) Word { copy(z, x); return AddMulWord(z, y, w) })
			check("SubMulWord", -1, want.Sub(bx, want.Mul(by, bw)), func(z, x []Word) Word { copy(z, x); return SubMulWord(z, y, w) })
			require.Equal(t, bx.Cmp(by), Cmp(x, y))
			require.Equal(t, bx.Sign() == 0, IsZero(x))

			z := slices.Clone(x)
			out := Rsh(z, z, s)
			same(t, want.Lsh(bx, Bits-s), value([]Word{out}, z...), "Rsh")

			d := max(w>>s, 1)
			copy(z, x)
			rem := QuoWord(z, z, d)
			q, m := new(big.Int).QuoRem(bx, value(nil, d), new(big.Int))
			same(t, q, value(z), "QuoWord")
			same(t, m, value(nil, rem), "QuoWord's remainder")
		}
	}
}

func checkProducts(t *testing.T, r source, x, y []Word, keep int, full, high func(z []Word)) {
	t.Helper()
	want := new(big.Int).Mul(value(x), value(y))
	z := r.words(len(x) + len(y))
	full(z)
	same(t, want, value(z), "product")

	// Words on either side show a store out of place.
	room := r.words(keep + 2)
	before := slices.Clone(room)
	high(room[1 : keep+1])
	dropped := uint(len(z)-keep) * Bits
	want.Sub(want.Rsh(want, dropped), value(room[1:keep+1]))
	if want.Sign() < 0 || want.Cmp(big.NewInt(HighError-1)) > 0 || room[0] != before[0] || room[keep+1] != before[keep+1] {
		t.Fatalf("top %d words of %x · %x are short by %v", keep, x, y, want)
	}
}

func TestProducts(t *testing.T) {
	r := newSource()
	for i := range rounds(30000) {
		limit := [...]int{4, 10, 10, 20, 20, 40, 90}[i%7]
		if i%500 == 0 {
			limit = 300
		}
		x, y := r.words(1+r.IntN(limit)), r.words(1+r.IntN(limit))
		keep := r.IntN(len(x) + len(y) + 1)
		if i%3 == 0 {
			y, keep = r.words(len(x)), len(x)+r.IntN(2)
		}
		checkProducts(t, r, x, y, keep, func(z []Word) { Mul(z, x, y) }, func(z []Word) { MulHigh(z, x, y) })
		checkProducts(t, r, x, x, min(keep, 2*len(x)), func(z []Word) { Sqr(z, x) }, func(z []Word) { SqrHigh(z, x) })
	}
}

func TestQuoRem(t *testing.T) {
	r := newSource()
	for i := range rounds(30000) {
		limit := [...]int{3, 6, 20, 50}[i%4]
		v, want := r.words(1+r.IntN(limit)), r.words(r.IntN(limit))
		v[len(v)-1] |= 1 << (Bits - 1)
		rem := value(r.words(len(v)))
		if rem.Mod(rem, value(v)); i%3 == 0 {
			rem.Sub(value(v), big.NewInt(1))
		}
		u := make([]Word, len(v)+len(want))
		n := new(big.Int).Mul(value(v), value(want))
		copy(u, n.Add(n, rem).Bits())
		q := r.words(len(want))
		QuoRem(q, u, v)
		same(t, value(want), value(q), "quotient")
		same(t, rem, value(u[:len(v)]), "remainder")
	}
}

func TestSqrtRem(t *testing.T) {
	r := newSource()
	for i := range rounds(30000) {
		n := 1 + r.IntN([...]int{1, 4, 10, 40}[i%4])
		want := r.words(n)
		want[n-1] |= 1 << (Bits - 1)
		root := value(want)
		rem := new(big.Int).Lsh(root, 1) // the largest there is
		switch r.IntN(3) {
		case 0:
			rem.SetInt64(r.Int64N(2))
		case 1:
			rem.Mod(value(r.words(n+1)), rem)
		}
		square := new(big.Int).Mul(root, root)
		s := r.words(n)
		SqrtTop(s, slices.Clone(square.Add(square, rem).Bits()), r.words(2*n+2))
		miss := value(s)
		require.LessOrEqual(t, miss.Sub(miss, root).CmpAbs(big.NewInt(3)), 0)
		exact := SqrtRem(s, square.Bits(), r.words(2*n+2))
		same(t, root, value(s), "root")
		require.Equal(t, rem.Sign() == 0, exact)
	}
}

func TestOperandsStayOnTheStack(t *testing.T) {
	require.Zero(t, testing.AllocsPerRun(10, func() {
		var z, scratch [10]Word
		var s [4]Word
		x := [4]Word{1, 2, 3, ^Word(1)}
		Add(s[:], x[:], x[:])
		Sub(s[:], x[:], x[:])
		Lsh(s[:], x[:], 1)
		Rsh(s[:], x[:], 1)
		MulWord(s[:], x[:], 3)
		QuoWord(s[:], x[:], 3)
		MulHigh(s[:], x[:], x[:])
		SqrHigh(s[:], x[:])
		Mul(z[:8], x[:], x[:])
		QuoRem(s[:], z[:8], x[:])
		Sqr(z[:8], x[:])
		SqrtRem(s[:], z[:8], scratch[:])
	}))
}

func TestTruncatedProducts(t *testing.T) {
	r := newSource()
	for range rounds(5000) {
		x, y := r.words(1+r.IntN(50)), r.words(1+r.IntN(50))
		within := func(z, x, y []Word, bound int) {
			short := new(big.Int).Mul(value(x), value(y))
			short.Sub(short.Rsh(short, uint(len(x)+len(y)-len(z))*Bits), value(z))
			require.True(t, short.Sign() >= 0 && short.Cmp(big.NewInt(int64(bound))) < 0, "short by %v", short)
		}
		z := r.words(1 + r.IntN(len(x)+len(y)))
		MulTop(z, x, y)
		within(z, x, y, 2*len(z)+1)
		z = top(z, 2*len(x))
		SqrTop(z, x, r.words(len(z)+1))
		within(z, x, x, 2*len(z)+4)
	}
}

func TestQuoTop(t *testing.T) {
	r := newSource()
	for i := range rounds(10000) {
		v, q := r.words(2+r.IntN(30)), r.words(1+r.IntN(30))
		v[len(v)-1] |= 1 << (Bits - 1)
		u := value(r.words(len(v)))
		if u.Mod(u, value(v)); i%3 == 0 { // just under a short quotient
			short := r.words(1 + r.IntN(len(q)))
			u.Rsh(u.Mul(value(v), value(short)), uint(len(short))*Bits)
		}
		work := make([]Word, len(q)+len(v))
		copy(work, r.words(len(q)))
		copy(work[len(q):], u.Bits())
		miss := value(work)
		QuoTop(q, work, v)
		miss.Sub(miss, u.Mul(value(q), value(v)))
		require.Negative(t, miss.CmpAbs(u.Lsh(value(v), 1)))
	}
}

// polynomial is a random argument list for Horner.
type polynomial struct {
	x, coef                   []Word
	stride, terms, bits, gain int
}

func (r source) polynomial() polynomial {
	n := 1 + r.IntN(HornerWords)
	p := polynomial{x: r.words(n), stride: n + r.IntN(3), terms: 1 + r.IntN(12), bits: n*Bits - r.IntN(Bits), gain: 1 + r.IntN(150)}
	small := value(p.x)
	clear(p.x)
	copy(p.x, small.Rsh(small, uint(p.gain)).Bits())
	c := r.words(p.stride)
	for range p.terms {
		p.coef = append(p.coef, c...)
		QuoWord(c[:n], c[:n], 1+Word(r.IntN(3)))
	}
	p.coef = p.coef[:(p.terms-1)*p.stride+n]
	return p
}

func TestHorner(t *testing.T) {
	r := newSource()
	for range rounds(5000) {
		p := r.polynomial()
		n := len(p.x)
		z := r.words(n)
		Horner(z, p.x, p.coef, p.stride, p.terms, p.bits, p.gain)

		var exact, term big.Int // scaled by B^(n·terms)
		for j := p.terms - 1; j >= 0; j-- {
			term.Lsh(value(p.coef[j*p.stride:][:n]), uint((p.terms-1-j)*n*Bits))
			exact.Sub(&term, exact.Mul(&exact, value(p.x)))
		}
		exact.Sub(&exact, term.Lsh(value(z), uint((p.terms-1)*n*Bits)))
		bound := term.Lsh(big.NewInt(int64(p.terms*(2*n+2))), uint(p.terms*n*Bits-p.bits))
		require.Negative(t, exact.CmpAbs(bound))
	}
}
