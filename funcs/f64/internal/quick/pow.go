package quick

import "math"

// Pow estimates x^y.
func Pow(x, y float64) Estimate {
	sign := 1.0
	if x < 0 {
		if !(math.Abs(y) < 0x1p62) || float64(int64(y)) != y {
			return declined()
		}
		x, sign = -x, float64(1-2*(int64(y)&1))
	}
	return Log(x).mul(exact(y)).exp().times(sign)
}

// Cbrt estimates the cube root of x.
//
// For any guess y, the root is y·(1 + d)^(1/3) with d = (x − y³)/y³. For |d| < 2^−45
// that is y + y·d/3 within 2^−93·|y|. Computing y·d/3 from the leading parts costs
// six roundings, under 2^−96·|y|. An error of 2^−90·|x| in the miss, and so in the
// cube, adds under 2^−91·|y|.
func Cbrt(x float64) Estimate {
	y := math.Cbrt(x)
	cube := exact(y).mul(exact(y)).mul(exact(y))
	miss := exact(x).add(cube.neg())
	d := miss.hi / cube.hi
	if !(math.Abs(d) < narrow && miss.err < 0x1p-90*math.Abs(x)) {
		return declined()
	}
	return estimate(y, y*d*(1.0/3), math.Abs(y)*0x1p-90)
}

// Hypot estimates √(p² + q²).
func Hypot(p, q float64) Estimate { return exact(p).mul(exact(p)).add(exact(q).mul(exact(q))).sqrt() }
