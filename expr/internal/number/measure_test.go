package number

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The degrees, and the heights rounded down, come from the minimal polynomials that
// PARI's algdep finds: of e^x for a logarithm x, and of e^2ix for an angle.
var minimalPolynomials = []struct {
	text           string
	degree, height float64
}{
	{"sqrt(2)", 2, 0.5000},
	{"sqrt(1/1000)", 2, 4.9828},
	{"pow(3,2/5)", 5, 0.6339},
	{"pow(3,-7/2)", 2, 5.5473},
	{"pow(2,1/2)*pow(3,1/3)", 6, 1.0283},
	{"pow(5,1/4)/pow(7,1/2)", 4, 1.4036},
	{"sqrt(2)+1000", 2, 9.9657},
	{"sqrt(2)+1/1000", 2, 10.4657},
	{"sqrt(2)*1000+1", 2, 10.4657},
	{"sqrt(2)/1000+1", 2, 9.4668},
	{"sqrt(2)+sqrt(3)", 4, 0.8268},
	{"sqrt(1000003)+1", 2, 9.9657},
	{"pow(2,1/2)+pow(2,1/3)", 6, 0.7827},
	{"pow(2,1/4)+pow(2,1/6)", 12, 0.6142},
	{"sqrt(1+sqrt(2))", 4, 0.3178},
	{"sqrt(2+sqrt(2+sqrt(2)))", 8, 0.4644},
	{"pow(1+sqrt(2),40)", 2, 25.4310},
	{"pow(1-sqrt(2),-9)", 2, 5.7219},
	{"pow(1+sqrt(2),1/3)+sqrt(2)", 6, 0.6812},
	{"sqrt(sqrt(2)*sqrt(3))", 4, 0.6462},
	{"(1+sqrt(2))*(1+sqrt(3))", 4, 0.9303},
	{"sqrt((1-sqrt(2))*(1-sqrt(3)))", 8, 0.4651},
	{"pow(2,1/7)+1", 7, 0.5297},
	{"pow(2,1/3)+pow(2,2/3)+1", 3, 0.6479},
	{"exp(log(3)/5)", 5, 0.3169},
	{"exp(log(1+sqrt(2))*7/3)", 6, 1.4834},
	{"cos(pi/7)", 3, 1.0000},
	{"sin(pi/7)", 6, 1.0000},
	{"sin(pi/3)", 2, 1.0000},
	{"cos(pi/12)", 4, 1.0000},
	{"sin(pi/5)", 4, 1.0000},
	{"cos(pi*2/13)", 6, 1.0000},
	{"cos(pi/4)+cos(pi/5)", 4, 1.1558},
	{"sin(pi/3)+cos(pi/5)", 4, 1.2442},
	{"cos(atan2(1,2))", 2, 1.1609},
	{"sin(atan2(1,1000))", 2, 9.9657},
	{"cos(atan2(1,2)/3)", 6, 1.0536},
	{"sin(atan2(sqrt(2),3)/2)", 4, 1.1148},
	{"cos(atan2(1,2)*41)", 2, 47.5995},
	{"cos(atan2(1,2)+pi/3)", 4, 2.1609},
	{"cos(atan2(1,2))+cos(atan2(2,3))+cos(atan2(1,4))", 8, 5.4242},
	{"log(1000)", 1, 9.9657},
	{"log(1+sqrt(2))", 2, 0.6357},
	{"log(pow(3,1/3)+1/7)", 3, 3.3361},
	{"atan2(1,2)", 2, 1.1609},
	{"atan2(1,1000)", 2, 9.9657},
	{"atan2(1000,1)", 2, 9.9657},
	{"atan2(sqrt(2),3)", 2, 1.7297},
	{"atan2(sqrt(2),sqrt(3))", 2, 1.1609},
	{"atan2(1,pow(2,1/3))", 6, 0.9798},
	{"atan2(1,-1/1000)", 2, 9.9657},
	{"atan2(1/1001,1/1000)", 2, 10.4665},
}

func TestMeasuresBoundMinimalPolynomials(t *testing.T) {
	for _, c := range minimalPolynomials {
		m := newProvingMachine(200)
		f := evaluate(t, m, c.text).form
		require.NotNil(t, f, c.text)
		s := measureOfSum(f.constant, f.terms)
		if !f.allOf(algebraic) {
			require.True(t, f.allOf(logarithm) || f.allOf(angle), c.text)
			s = measureOfProduct(f.terms)
		}
		assert.GreaterOrEqual(t, s.degree(m.pi()), c.degree, c.text)
		assert.GreaterOrEqual(t, s.height, c.height, c.text)
		assert.False(t, math.IsInf(s.degree(m.pi())*s.height, 0), c.text)
	}
}

// The bound for an angle is loose enough to hide a fault in that for its cosine.
func TestMeasureOfACosineFromATrueHeight(t *testing.T) {
	m := newProvingMachine(200)
	evaluate(t, m, "atan2(1,2)").form.terms[0].atom.measure.height = 1.1610
	assert.GreaterOrEqual(t, evaluate(t, m, "cos(atan2(1,2)*41)").form.terms[0].atom.measure.height, 47.5995)
}

func TestTotientCountsCoprimes(t *testing.T) {
	for n := int64(1); n < 300; n++ {
		count := 0
		for k := range n {
			if new(big.Int).GCD(nil, nil, big.NewInt(k), big.NewInt(n)).BitLen() == 1 {
				count++
			}
		}
		require.Equal(t, count, totient(int(n)), n)
	}
}

// What is too large to count must be infinite, and so prove nothing.
func TestMeasuresOverflowUpward(t *testing.T) {
	root := func(height float64, by *big.Rat) measure {
		return measureOfProduct([]term{{&atom{measure: measure{height: height}}, by}})
	}
	long := new(big.Int).Lsh(big.NewInt(1), 2000)
	assert.True(t, math.IsInf(root(1, big.NewRat(1, 1<<27+1)).degree(nil), 1))
	assert.True(t, math.IsInf(root(1, new(big.Rat).SetFrac(big.NewInt(1), long)).degree(nil), 1))
	assert.Positive(t, root(1, new(big.Rat).SetFrac(big.NewInt(1), long)).height)
	assert.True(t, math.IsInf(root(1, new(big.Rat).SetInt(long)).height, 1))
	var many measure
	for range 3 * formTerms {
		many = many.times(root(1, big.NewRat(1, 2)))
	}
	assert.GreaterOrEqual(t, many.degree(nil)*many.height, math.Ldexp(3*formTerms/2, 3*formTerms))
}
