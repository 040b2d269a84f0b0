package job

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Mod sets z to x mod m, from 0 to |m| − 1. The modulus must not be zero.
func (j *Job) Mod(z, x, m *big.Int) *big.Int {
	var q, r big.Int
	j.QuoRem(&q, &r, x, m)
	if r.Sign() < 0 {
		return z.Add(&r, magnitude(m))
	}
	return z.Set(&r)
}

// magnitude returns |x| in x's own memory.
func magnitude(x *big.Int) *big.Int {
	if x.Sign() >= 0 {
		return x
	}
	return new(big.Int).SetBits(x.Bits())
}

// GCD sets z to the greatest common divisor of x and y, which is never
// negative, and zero only if both are. It polls the context: once the job has
// failed z may be any positive number.
func (j *Job) GCD(z, x, y *big.Int) *big.Int {
	switch {
	case x.Sign() == 0:
		return z.Abs(y)
	case y.Sign() == 0:
		return z.Abs(x)
	}
	return z.Set(j.gcd(nil, magnitude(x), magnitude(y)))
}

// ExtGCD returns g = GCD(x, y) and the u and v with u·x + v·y = g for which
// −|y|/2g < u·sign(x) ≤ |y|/2g; if y is zero, u is x's sign and v is zero. The
// results are fresh numbers, and meaningless once the job has failed.
func (j *Job) ExtGCD(x, y *big.Int) (g, u, v *big.Int) {
	if x.Sign() == 0 || y.Sign() == 0 {
		return j.GCD(new(big.Int), x, y), big.NewInt(int64(x.Sign())), big.NewInt(int64(y.Sign()))
	}
	u, v = new(big.Int), new(big.Int)
	g = j.gcd(u, magnitude(x), magnitude(y))
	if j.Failed() {
		return g, u, v
	}
	period := j.Quo(new(big.Int), magnitude(y), g)
	if j.Mod(u, u, period); j.Lsh(v, u, 1).Cmp(period) > 0 {
		u.Sub(u, period)
	}
	if x.Sign() < 0 {
		u.Neg(u)
	}
	return g, u, j.Quo(v, v.Sub(g, j.Mul(v, u, x)), y)
}

// ModInverse sets z to the inverse of x modulo m > 0. If there is none, or the
// job has failed, it leaves z alone and reports false.
func (j *Job) ModInverse(z, x, m *big.Int) bool {
	var u, r big.Int
	g := m
	if j.Mod(&r, x, m).Sign() != 0 {
		g = j.gcd(&u, &r, m)
	}
	if g.BitLen() != 1 || j.Failed() {
		return false
	}
	j.Mod(z, &u, m)
	return true
}

// gcd returns the GCD g of positive x and y. Unless u is nil it sets u so that
// u·x ≡ g (mod y).
func (j *Job) gcd(u, x, y *big.Int) *big.Int {
	g := new(big.Int)
	words := max(len(x.Bits()), len(y.Bits()))
	finish := func(g, u, x, y *big.Int) { g.GCD(u, nil, x, y) }
	finishWords := lehmerToWords
	if b, ok := j.settings.Backend.(run.GCDer); ok && words > 1 {
		finish, finishWords = b.GCD, unpolledGCDWords
	}
	if words <= finishWords {
		finish(g, u, x, y)
		return g
	}

	// With (x, y) = M·(a, b), a ≡ M[1][1]·x and b ≡ −M[1][0]·x modulo y.
	var rows []pair
	if u != nil {
		rows = make([]pair, 1)
		rows[0][1].SetInt64(1)
	}
	e := euclid{job: j}
	v := e.run(x, y, finishWords, rows)
	if j.Failed() {
		return g.SetInt64(1)
	}
	e.step(v, 0, rows) // one number is short; now both are
	a, b := &v[0], &v[1]
	switch {
	case a.Cmp(b) == 0:
		if g.Set(a); u != nil {
			u.Set(&rows[0][1])
		}
	case u == nil:
		finish(g, nil, a, b)
	default:
		var ua, ub big.Int
		finish(g, &ua, a, b)
		j.Quo(&ub, ub.Sub(g, j.Mul(&ub, &ua, a)), b)
		u.Sub(j.Mul(&ua, &ua, &rows[0][1]), j.Mul(&ub, &ub, &rows[0][0]))
	}
	return g
}

// ModPow sets z to x^n mod m, for n ≥ 0 and m > 0. It polls the context, so z
// is meaningless once the job has failed.
func (j *Job) ModPow(z, x, n, m *big.Int) *big.Int {
	if n.Sign() == 0 {
		return j.Mod(z, big.NewInt(1), m)
	}
	x = j.Mod(new(big.Int), x, m)
	if m.IsUint64() && n.IsUint64() {
		return z.SetUint64(word.PowMod(x.Uint64(), n.Uint64(), m.Uint64()))
	}
	words := float64(len(m.Bits()))
	if float64(n.BitLen())*(words+4)*(words+4) <= unpolledModPowWork {
		if b, ok := j.settings.Backend.(run.ModPower); ok {
			result := new(big.Int)
			b.ModPow(result, x, n, m)
			return z.Set(result)
		}
		if words <= montgomeryToWords {
			return z.Set(new(big.Int).Exp(x, n, m))
		}
	}
	return z.Set(j.barrettPow(x, n, m))
}

func (j *Job) barrettPow(x, n, m *big.Int) *big.Int {
	width := word.WindowWidth(n.BitLen())
	table := ListBytes(1<<(width-1), float64(m.BitLen()))
	defer j.Drop(table)
	if !j.Hold(table) || !j.Affords(WorkSpace(2*int64(m.BitLen()))) {
		return x
	}
	modulus := j.NewModulus(m)
	mul := func(x, y *big.Int) *big.Int { return modulus.Mul(new(big.Int), x, y) }
	return word.WindowPower(x, n, width, mul, j.Stopped)
}

// A Modulus multiplies modulo one number by Barrett's method. It is not safe
// for concurrent use.
type Modulus struct {
	job        *Job
	m          *big.Int
	bits       uint
	reciprocal big.Int // ⌊4^bits/m⌋
	product    big.Int
	q, t       big.Int
}

// NewModulus prepares for products modulo m > 0, which must not change.
func (j *Job) NewModulus(m *big.Int) *Modulus {
	r := &Modulus{job: j, m: m, bits: uint(m.BitLen())}
	j.Quo(&r.reciprocal, j.Lsh(&r.t, big.NewInt(1), 2*r.bits), m)
	return r
}

// Mul sets z to x·y mod m, for x and y from 0 to m − 1.
func (r *Modulus) Mul(z, x, y *big.Int) *big.Int {
	j := r.job
	j.Mul(&r.product, x, y)
	// Every rounding is downward, and together they lose less than 3.
	j.Mul(&r.t, j.Rsh(&r.q, &r.product, r.bits-1), &r.reciprocal)
	j.Mul(&r.t, j.Rsh(&r.q, &r.t, r.bits+1), r.m)
	for z.Sub(&r.product, &r.t); z.Cmp(r.m) >= 0; {
		z.Sub(z, r.m)
	}
	return z
}
