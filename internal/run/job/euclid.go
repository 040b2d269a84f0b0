package job

import (
	"math/big"
	"math/bits"
)

// Euclid's algorithm in subquadratic time, in the form of Möller, "On
// Schönhage's algorithm and subquadratic integer gcd computation" (2008).
//
// A step takes a multiple of one number of a pair from the other and leaves it
// positive. Steps compose to a matrix M of determinant 1 and no negative entry,
// with old pair = M·new pair. Any such M that leaves both numbers positive is a
// run of Euclid's own subtractions, so no step is ever taken back.

// A pair is two numbers, or one row of a matrix.
type pair [2]big.Int

func (v *pair) bitLen() int { return max(v[0].BitLen(), v[1].BitLen()) }

type euclid struct {
	job     *Job
	visit   func(side int, q *big.Int) // nil when nobody listens
	q, s, t big.Int
}

// Euclid runs Euclid's algorithm on positive x and y until both equal their
// GCD, which it returns. It calls visit for each step, in order: q times the
// other number was taken from x (side 0) or y (side 1). One quotient may come
// as several steps on one side. visit must not keep q.
func (j *Job) Euclid(x, y *big.Int, visit func(side int, q *big.Int)) *big.Int {
	e := euclid{job: j, visit: visit}
	return &e.run(x, y, 0, nil)[0]
}

// run steps from x and y until they are equal, or the shorter has at most
// stopWords words. It multiplies rows by the steps' matrix.
func (e *euclid) run(x, y *big.Int, stopWords int, rows []pair) *pair {
	// The pairs and matrices of all the levels, in lengths of an operand.
	const kept = 8
	bytes := kept * int64(max(x.BitLen(), y.BitLen())/8)
	defer e.job.Drop(bytes)
	e.job.Hold(bytes)
	e.job.Affords(WorkSpace(int64(max(x.BitLen(), y.BitLen()))))
	v := new(pair)
	v[0].Set(x)
	v[1].Set(y)
	for min(len(v[0].Bits()), len(v[1].Bits())) > stopWords && !e.job.Stopped() {
		e.reduceTop(v, v.bitLen()/2, 0, rows)
		if !e.step(v, 0, rows) {
			break
		}
	}
	return v
}

// step takes the largest step that leaves both numbers at least 2^floor, and
// reports whether there was one.
func (e *euclid) step(v *pair, floor int, rows []pair) bool {
	side := 0
	if v[0].Cmp(&v[1]) < 0 {
		side = 1
	}
	e.job.Lsh(&e.t, e.t.SetInt64(1), uint(floor))
	if e.s.Sub(&v[side], &e.t).Cmp(&v[1-side]) < 0 {
		return false
	}
	e.job.QuoRem(&e.q, &v[side], &e.s, &v[1-side])
	v[side].Add(&v[side], &e.t)
	for i := range rows {
		row := &rows[i]
		row[1-side].Add(&row[1-side], e.job.Mul(&e.t, &e.q, &row[side]))
	}
	if e.visit != nil {
		e.visit(side, &e.q)
	}
	return true
}

// reduceTop takes the steps that the leading bits of v, at most top of them,
// decide. Both numbers stay at least 2^floor.
//
// Cut v at bit p, leaving k bits, and reduce those to numbers of at least 2^h,
// h = ⌊k/2⌋ + 1. The entries of M are below 2^(k−h) ≤ 2^(h−1), so the low parts
// move each number by less than 2^(p+h−1), and it stays above 2^(p+h−1). That is
// at least 2^floor when k ≤ 2(n − floor) for n = p + k.
func (e *euclid) reduceTop(v *pair, top, floor int, rows []pair) {
	n := v.bitLen()
	if top < halfGCDFromBits {
		top = 64
	}
	k := min(top, n, 2*(n-floor))
	p, h := uint(n-k), k/2+1
	if min(v[0].BitLen(), v[1].BitLen()) <= int(p)+h {
		return
	}
	var m [2]pair
	if k <= 64 {
		e.reduceWords([2]uint64{window(&v[0], p), window(&v[1], p)}, h, &m)
		e.divide(v, &m)
	} else {
		var high pair
		for i := range v {
			e.job.Rsh(&high[i], &v[i], p)
			v[i].Sub(&v[i], e.job.Lsh(&e.t, &high[i], p))
			m[i][i].SetInt64(1)
		}
		for !e.job.Stopped() {
			e.reduceTop(&high, k/2, h, m[:])
			if !e.step(&high, h, m[:]) {
				break
			}
		}
		e.divide(v, &m)
		for i := range v {
			v[i].Add(&v[i], e.job.Lsh(&e.t, &high[i], p))
		}
	}
	for i := range rows {
		e.combine(&rows[i], &m[0][0], &m[1][0], &m[0][1], &m[1][1], (*big.Int).Add)
	}
}

// window returns ⌊x/2^p⌋, which must fit in 64 bits.
func window(x *big.Int, p uint) uint64 {
	words := x.Bits()[p/bits.UintSize:]
	skip := p % bits.UintSize
	w := uint64(words[0]) >> skip
	for i, word := range words[1:] {
		w |= uint64(word) << (uint(i+1)*bits.UintSize - skip)
	}
	return w
}

// reduceWords sets m to all the steps that leave v at least 2^floor.
func (e *euclid) reduceWords(v [2]uint64, floor int, m *[2]pair) {
	w := [2][2]uint64{{1, 0}, {0, 1}}
	for {
		side := 0
		if v[0] < v[1] {
			side = 1
		}
		q := (v[side] - 1<<floor) / v[1-side]
		if q == 0 {
			break
		}
		v[side] -= q * v[1-side]
		w[0][1-side] += q * w[0][side]
		w[1][1-side] += q * w[1][side]
		if e.visit != nil {
			e.visit(side, e.q.SetUint64(q))
		}
	}
	words := make([]big.Word, 4) // the entries are below 2^31
	for i := range words {
		words[i] = big.Word(w[i/2][i%2])
		m[i/2][i%2].SetBits(words[i : i+1 : i+1])
	}
}

// divide sets v to m⁻¹·v.
func (e *euclid) divide(v *pair, m *[2]pair) {
	e.combine(v, &m[1][1], &m[0][1], &m[1][0], &m[0][0], (*big.Int).Sub)
}

// combine sets (x, y) = v to (a·x ± b·y, d·y ± c·x).
func (e *euclid) combine(v *pair, a, b, c, d *big.Int, plusMinus func(z, x, y *big.Int) *big.Int) {
	j := e.job
	j.Mul(&e.s, a, &v[0])
	j.Mul(&e.q, c, &v[0])
	plusMinus(&v[0], &e.s, j.Mul(&e.t, b, &v[1]))
	plusMinus(&v[1], j.Mul(&e.t, d, &v[1]), &e.q)
}
