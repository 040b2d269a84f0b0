package ntt

import (
	"math/big"
	"math/bits"
	"unsafe"
)

// The portable kernels use integers alone, modulo primes p < 2^61, so that a
// word holds 8p. Forward values are any word below 8p, and inverse values are
// below 2p. Constants are in Montgomery's form, w·2^64 mod p.
type portable struct {
	moduli [lanes]modulus
	// With Q_i the product of the first i primes, a coefficient is Σ v_i·Q_i for
	// Garner's digits 0 ≤ v_i < p_i. From the residues r_i of a transform,
	//
	//	v_i = r_i·scales[levels][i] + Σ_{j<i} v_j·garner[j][i]  (mod p_i)
	//
	// where the scales divide by Q_i, and garner[j][i] = −Q_j/Q_i.
	scales scales
	garner [lanes - 1]vector
}

var portableEngine = lazyEngine(newPortable,
	vector{0x1ffffea000000001, 0x1ffffd8000000001, 0x1ffffd4000000001, 0x1ffffbf000000001},
	14, 4, 5, 6, 7, 9)

// Portable returns the engine in plain Go.
func Portable() *Engine { return portableEngine() }

func newPortable(e *Engine) kernels {
	k := new(portable)
	for i, p := range e.primes {
		// p = 1 + c·2^36, so p·(2 − p) = 1 − c²·2^72.
		k.moduli[i] = modulus{p, 2 - p}
		inverse := invMod(residue(product(e.primes[:i]), p), p)
		for j := range i {
			k.garner[j][i] = k.encode(p-mulMod(residue(product(e.primes[:j]), p), inverse, p), p)
		}
	}
	// Loading each operand, and the leaves, all divide by 2^64.
	restore := func(w, p uint64) uint64 { return k.encode(mulMod(w, powMod(2, 3*64, p), p), p) }
	k.scales = newScales(e.primes, restore, func(i int) *big.Int { return product(e.primes[:i]) })
	return k
}

func (*portable) encode(w, p uint64) uint64 {
	_, rem := bits.Div64(w, 0, p)
	return rem
}

type modulus struct {
	p       uint64
	inverse uint64 // of p, modulo 2^64
}

// redc returns (hi·2^64 + lo)/2^64 modulo p, in (0, hi+p].
func (m modulus) redc(hi, lo uint64) uint64 {
	excess, _ := bits.Mul64(lo*m.inverse, m.p)
	return hi + m.p - excess
}

// shoup turns a constant into w and ⌊w·2^64/p⌋, which is (w·2^64 − constant)/p.
func (m modulus) shoup(constant uint64) (w, quotient uint64) {
	quotient = -constant * m.inverse
	w, _ = bits.Mul64(quotient, m.p)
	return w + 1, quotient
}

// times returns x·w modulo p, below 2p, for any word x.
func times(x, w, quotient, p uint64) uint64 {
	q, _ := bits.Mul64(x, quotient)
	return x*w - q*p
}

// below brings x from under twice a bound, at most 2^63, to under it.
func below(x, bound uint64) uint64 {
	x -= bound
	return x + bound&uint64(int64(x)>>63)
}

// sumDiff takes values below 2p.
func (k *portable) sumDiff(a, b []vector) {
	b = b[:len(a)]
	for lane, m := range &k.moduli {
		for i := range a {
			x, y := a[i][lane], b[i][lane]
			a[i][lane], b[i][lane] = x+y, x-y+2*m.p
		}
	}
}

func (k *portable) joinHalves(a, b []vector, _ int) { k.sumDiff(a, b) }

func (k *portable) forward2(a, twiddles []vector, ps pass) {
	for block := range ps.blocks {
		a0 := a[2*block*ps.stride:][:ps.columns]
		a1 := a[(2*block+1)*ps.stride:][:ps.columns]
		for lane, m := range &k.moduli {
			w, wq := m.shoup(twiddles[ps.index+block][lane])
			for i := range a0 {
				x0, x1 := below(a0[i][lane], 4*m.p), times(a1[i][lane], w, wq, m.p)
				a0[i][lane], a1[i][lane] = x0+x1, x0-x1+2*m.p
			}
		}
	}
}

func (k *portable) inverse2(a, twiddles []vector, ps pass) {
	for block := range ps.blocks {
		a0 := a[2*block*ps.stride:][:ps.columns]
		a1 := a[(2*block+1)*ps.stride:][:ps.columns]
		for lane, m := range &k.moduli {
			w, wq := m.shoup(twiddles[ps.index+block][lane])
			for i := range a0 {
				x0, x1 := a0[i][lane], a1[i][lane]
				a0[i][lane], a1[i][lane] = below(x0+x1, 2*m.p), times(x0-x1+2*m.p, w, wq, m.p)
			}
		}
	}
}

// A quartet is one lane of a block of radix 4. Read from memory, its fields
// leave the registers to the butterfly.
type quartet struct {
	p, p2, p4           uint64
	w, wq, u, uq, v, vq uint64
}

func (k *portable) forward4(a, twiddles []vector, ps pass, _ bool) { k.radix4(a, twiddles, ps, true) }

func (k *portable) inverse4(a, twiddles []vector, ps pass) { k.radix4(a, twiddles, ps, false) }

func (k *portable) radix4(a, twiddles []vector, ps pass, forward bool) {
	var t quartet
	for block := range ps.blocks {
		index := ps.index + block
		w, u, v := &twiddles[index], &twiddles[2*index], &twiddles[2*index+1]
		rows := a[4*block*ps.stride:][:3*ps.stride+ps.columns]
		for lane, m := range &k.moduli {
			t.p, t.p2, t.p4 = m.p, 2*m.p, 4*m.p
			t.w, t.wq = m.shoup(w[lane])
			t.u, t.uq = m.shoup(u[lane])
			t.v, t.vq = m.shoup(v[lane])
			if forward {
				t.forward(column{&rows[0][lane]}, ps.stride, ps.columns)
			} else {
				t.inverse(column{&rows[0][lane]}, ps.stride, ps.columns)
			}
		}
	}
}

// A column points into one lane. Four checked slices would not fit the registers.
type column struct{ first *uint64 }

func (c column) at(i int) *uint64 {
	return (*uint64)(unsafe.Add(unsafe.Pointer(c.first), i*int(unsafe.Sizeof(vector{}))))
}

func (t *quartet) forward(c column, stride, columns int) {
	for {
		x3 := times(*c.at(3 * stride), t.w, t.wq, t.p)
		x1 := below(*c.at(stride), t.p4)
		y1 := times(x1+x3, t.u, t.uq, t.p)
		y3 := times(x1-x3+t.p2, t.v, t.vq, t.p)
		x2 := times(*c.at(2 * stride), t.w, t.wq, t.p)
		x0 := below(*c.first, t.p4)
		y0, y2 := x0+x2, x0-x2+t.p2
		*c.first, *c.at(stride) = y0+y1, y0-y1+t.p2
		*c.at(2 * stride), *c.at(3 * stride) = y2+y3, y2-y3+t.p2
		if columns--; columns == 0 {
			return
		}
		c.first = c.at(1)
	}
}

func (t *quartet) inverse(c column, stride, columns int) {
	for {
		x0, x1 := *c.first, *c.at(stride)
		y0, y1 := x0+x1, times(x0-x1+t.p2, t.u, t.uq, t.p)
		x2, x3 := *c.at(2 * stride), *c.at(3 * stride)
		y2, y3 := x2+x3, times(x2-x3+t.p2, t.v, t.vq, t.p)
		*c.first = below(below(y0+y2, t.p4), t.p2)
		*c.at(stride) = below(y1+y3, t.p2)
		*c.at(2 * stride) = times(y0-y2+t.p4, t.w, t.wq, t.p)
		*c.at(3 * stride) = times(y1-y3+t.p2, t.w, t.wq, t.p)
		if columns--; columns == 0 {
			return
		}
		c.first = c.at(1)
	}
}

const maxPortableLeaf = 9

// leaves brings both sides below 2p, so that a sum is below 36p² < 4.5p·2^64.
func (k *portable) leaves(a, b, twiddles []vector, leaf int) {
	var left [maxPortableLeaf]uint64
	var right [2 * maxPortableLeaf]uint64 // b reversed, then w·b reversed
	for block := 0; len(a) > 0; block, a, b = block+1, a[leaf:], b[leaf:] {
		for lane, m := range &k.moduli {
			constant := twiddles[block/2][lane]
			if block%2 == 1 {
				constant = m.p - constant
			}
			w, wq := m.shoup(constant)
			for i := range leaf {
				left[i] = below(below(a[i][lane], 4*m.p), 2*m.p)
				right[leaf-1-i] = below(below(b[i][lane], 4*m.p), 2*m.p)
				right[2*leaf-1-i] = times(b[i][lane], w, wq, m.p)
			}
			for i := range leaf {
				sum := m.redc(dot(&left, (*[maxPortableLeaf]uint64)(right[leaf-1-i:]), leaf))
				a[i][lane] = below(below(sum, 4*m.p), 2*m.p)
			}
		}
	}
}

// dot sums the first n products, for n ≥ 4.
func dot(x, y *[maxPortableLeaf]uint64, n int) (hi, lo uint64) {
	hi, lo = bits.Mul64(x[0], y[0])
	hi, lo = addProduct(hi, lo, x[1], y[1])
	hi, lo = addProduct(hi, lo, x[2], y[2])
	hi, lo = addProduct(hi, lo, x[3], y[3])
	for i := 4; i < min(n, maxPortableLeaf); i++ {
		hi, lo = addProduct(hi, lo, x[i], y[i])
	}
	return hi, lo
}

func addProduct(hi, lo, x, y uint64) (sumHi, sumLo uint64) {
	h, l := bits.Mul64(x, y)
	lo, carry := bits.Add64(lo, l, 0)
	hi, _ = bits.Add64(hi, h, carry)
	return hi, lo
}
