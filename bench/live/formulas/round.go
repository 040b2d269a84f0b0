package formulas

import (
	"math"
	"math/big"
)

func power(base, n int) *big.Rat {
	z := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(max(n, -n))), nil))
	if n < 0 {
		z.Inv(z)
	}
	return z
}

// A spacing gives the distance between the numbers of a format around x.
type spacing func(x *big.Rat) *big.Rat

func places(base, n int) spacing {
	unit := power(base, -n)
	return func(*big.Rat) *big.Rat { return unit }
}

// significant is the spacing of so many digits, with no place below base^lowest.
func significant(base, digits, lowest int) spacing {
	return func(x *big.Rat) *big.Rat {
		size := new(big.Rat).Abs(x)
		length := int(float64(x.Num().BitLen()-x.Denom().BitLen()-1)/math.Log2(float64(base))) - 1
		for size.Cmp(power(base, length)) >= 0 {
			length++
		}
		return power(base, max(length-digits, lowest))
	}
}

// round returns the multiple of the spacing that x rounds to. Even means an even multiple.
func (s spacing) round(x *big.Rat, mode big.RoundingMode) (z *big.Rat, isTie bool) {
	unit := s(x)
	divisor := new(big.Int).Mul(x.Denom(), unit.Num())
	n, rest := new(big.Int).QuoRem(new(big.Int).Mul(x.Num(), unit.Denom()), divisor, new(big.Int))
	half := rest.Lsh(rest, 1).CmpAbs(divisor)
	away := mode == big.AwayFromZero || mode == big.ToPositiveInf && x.Sign() > 0 || mode == big.ToNegativeInf && x.Sign() < 0 ||
		mode == big.ToNearestAway && half >= 0 || mode == big.ToNearestEven && (half > 0 || half == 0 && n.Bit(0) == 1)
	if away && rest.Sign() != 0 {
		n.Add(n, big.NewInt(int64(x.Sign())))
	}
	z = new(big.Rat).SetInt(n)
	return z.Mul(z, unit), half == 0
}
