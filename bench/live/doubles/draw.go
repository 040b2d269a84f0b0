package doubles

import (
	"hash/fnv"
	"iter"
	"math"
	"math/big"
	"math/rand/v2"
)

// Cases yields n pairs of arguments, finite and not 0, the same for the same seed.
// One in sixteen is the hardest of up to 2^hardness neighbours.
func (f Function) Cases(seed string, n, hardness int) iter.Seq2[float64, float64] {
	return func(yield func(x, y float64) bool) {
		hash := fnv.New64()
		hash.Write([]byte(f.Name + seed))
		d := draw{rand.New(rand.NewPCG(hash.Sum64(), 0))}
		for i := range n {
			if !yield(f.drawCase(d, i, hardness)) {
				return
			}
		}
	}
}

func (f Function) drawCase(d draw, i, hardness int) (x, y float64) {
	if f.exact != nil && (i%4 == 1 || f.from == f.to) {
		return f.exact(d)
	}
	place := func(last float64) (x, y float64) { return last, 0 }
	if f.first != nil {
		first := f.first(d)
		place = func(last float64) (x, y float64) { return first, last }
	}
	if i%16 == 0 {
		return place(f.hardest(d.everyday(f.from, f.to), 1<<(hardness-d.IntN(6)), place))
	}
	return place(d.number(f.from, f.to))
}

// hardest returns the number, of count from start outward, at which f is nearest to a
// midpoint of two float64s. It follows the value, modulo its last place, along the
// parabola through MPFR's first three.
func (f Function) hardest(start float64, count int, place func(float64) (x, y float64)) float64 {
	at := func(k int) float64 { return math.Float64frombits(math.Float64bits(start) + uint64(k)) }
	var tails [3]uint64
	for k := range tails {
		x, y := place(at(k))
		args := []*big.Float{big.NewFloat(x), big.NewFloat(y)}
		if f.first == nil {
			args = args[:1]
		}
		r, err := f.peer.Round(53+64, big.ToNearestEven, args...)
		if err != nil || r.Value.IsInf() {
			return start
		}
		r.Value.MantExp(r.Value)
		whole, _ := r.Value.SetMantExp(r.Value, 53+64).Int(nil)
		tails[k] = whole.And(whole.Abs(whole), new(big.Int).SetUint64(math.MaxUint64)).Uint64()
	}
	miss, slope, bend := tails[0]+1<<63, tails[1]-tails[0], tails[2]-2*tails[1]+tails[0]
	best, least := 0, uint64(math.MaxUint64)
	for k := range count {
		if size := min(miss, -miss); size < least {
			best, least = k, size
		}
		miss, slope = miss+slope, slope+bend
	}
	return at(best)
}

type draw struct{ *rand.Rand }

func (d draw) sign() float64 { return float64(1 - 2*d.IntN(2)) }

// scaled returns a positive number with an exponent from least to most.
func (d draw) scaled(least, most int) float64 {
	return math.Ldexp(1+d.Float64(), least+d.IntN(most-least+1))
}

// everyday returns a number of the range, half the time from its part below 20.
func (d draw) everyday(from, to float64) float64 {
	if d.IntN(2) == 0 {
		from, to = max(from, -20), min(to, 20)
	}
	return from + float64((to-from)*d.Float64())
}

// landmarks are where results overflow, turn subnormal or vanish, and arguments
// known to be hard for exp, for log and for the reduction of angles.
var landmarks = []float64{
	1024 * math.Ln2, 1025 * math.Ln2, -1022 * math.Ln2, -1074 * math.Ln2, -1075 * math.Ln2, 1024, -1022, -1075,
	171.6243769563027, -177.5, 26.55, 27.22, -2.4570247382208006, 2.404825557695773, 0.8935769662791675,
	0x1p-1022, 0x1p-1068, 0x1.fffffffffffp1023,
	0x1.9e9cbbfd6080bp-31, 0x1.62a88613629b6p+678, 0x1.6ac5b262ca1ffp+849,
}

func (d draw) number(from, to float64) float64 {
	beside := func(x float64) float64 {
		return math.Float64frombits(math.Float64bits(x) + uint64(d.IntN(9)) - 4)
	}
	switch d.IntN(16) {
	case 0:
		return d.sign() * d.scaled(-1074, 1023)
	case 1, 2:
		return d.sign() * d.scaled(-60, 30)
	case 3:
		return d.sign() * d.scaled(-12, 8)
	case 4: // few bits, where a short series ends on or beside a midpoint
		return d.sign() * math.Ldexp(float64(1+d.IntN(64)), d.IntN(70)-60)
	case 5:
		return d.sign() * (1 + d.sign()*d.scaled(-53, -2))
	case 6:
		return beside(d.sign() * float64(1+d.IntN(360)) / 2)
	case 7:
		return beside(d.sign() * math.Ceil(d.scaled(0, 22)) * (math.Pi / 2))
	case 8:
		return beside(landmarks[d.IntN(len(landmarks))])
	case 9: // a cube, or a power of ten
		root := math.Ceil(d.scaled(0, 16))
		return [...]float64{root * root * root, math.Pow10(d.IntN(23))}[d.IntN(2)]
	}
	return d.everyday(from, to)
}

func (d draw) base() float64 {
	if d.IntN(4) == 0 {
		return d.number(-20, 20)
	}
	return math.Abs(d.number(0, 20))
}

// exactPower draws (a^2^j)^(n/2^j), where a^n has about 54 bits, or is subnormal.
func (d draw) exactPower() (x, y float64) {
	n, j := 2+d.IntN(20), d.IntN(3)
	a := float64(int64(math.Exp2((52+3*d.Float64())/float64(n))) | 1)
	if j == 0 && d.IntN(2) == 0 {
		a = math.Ldexp(d.sign()*float64(1+2*d.IntN(4)), -1075/n)
	}
	for range j {
		a *= a
	}
	return a, math.Ldexp(float64(n), -j)
}

// legs draws a right triangle with whole sides, the longest of about 54 bits.
func (d draw) legs() (x, y float64) {
	m := 1<<26 + 1<<24 + d.Int64N(1<<24)
	n := m/3 + d.Int64N(m/4)
	scale := [...]int{0, -53, 970, -1074, -1080}[d.IntN(5)]
	return math.Ldexp(float64(m*m-n*n), scale), math.Ldexp(float64(2*m*n), scale)
}
