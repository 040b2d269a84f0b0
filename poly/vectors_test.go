package poly_test

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	"github.com/lastdigit-go/lastdigit/poly"
)

// must unwraps a result that only a broken build fails to give.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func parse(text string) *poly.Poly { return must(poly.Parse(nil, text)) }

func number(text string) *big.Rat { return parse(text).Coeff(0) }

// entries splits a list of the reference files into entries and their parts.
func entries(field string) (list [][]string) {
	for entry := range strings.SplitSeq(field, ";") {
		if entry != "-" {
			list = append(list, strings.Split(entry, ":"))
		}
	}
	return list
}

// analyses runs check on PARI's records, under -short on every fourth.
func analyses(t *testing.T, check func(t *testing.T, p *poly.Poly, record []string)) {
	for i, record := range vectors.Read(t, "poly-analysis") {
		if i%4 == 0 || !testing.Short() {
			t.Run(strconv.Itoa(i), func(t *testing.T) { check(t, parse(record[0]), record) })
		}
	}
}

func holds(c *ball.Context, enclosure *ball.Real, x *big.Rat) bool {
	return enclosure.IsFinite() && enclosure.Cmp(c, new(ball.Real).SetRat(c, x, 4000)) == 0
}

func TestArithmeticAgreesWithPARI(t *testing.T) {
	c := ball.NewContext()
	for _, r := range vectors.Read(t, "poly-arithmetic") {
		p, q, at := parse(r[0]), parse(r[1]), number(r[8])
		quo, rem, err := poly.QuoRem(nil, nil, p, q)
		require.NoError(t, err)
		for field, got := range map[int]*poly.Poly{
			0: parse(p.String()), 2: must(poly.Mul(nil, p, q)), 3: quo, 4: rem, 5: must(poly.GCD(nil, p, q)),
			6: must(poly.Compose(nil, p, q)), 7: must(poly.Derivative(nil, p)),
			11: must(poly.InvSeries(nil, parse("1+x("+r[0]+")"), must(strconv.Atoi(r[10])))),
		} {
			assert.Equal(t, r[field], strings.ReplaceAll(got.String(), " ", ""), "field %d of %v", field, r[:2])
			assert.True(t, got.Equal(parse(r[field])), "field %d of %v is not in lowest terms", field, r[:2])
		}
		assert.Equal(t, r[9], must(poly.Eval(nil, p, at)).RatString())
		x := new(ball.Real).SetRat(c, at, 10)
		assert.True(t, holds(c, poly.EvalBall(c, x, p, x, 10), number(r[9])), "%v at %v", p, at)
	}
}

func TestRootsAgreeWithPARI(t *testing.T) {
	analyses(t, func(t *testing.T, p *poly.Poly, record []string) {
		roots, want := must(poly.RealRoots(p)), entries(record[4])
		require.Len(t, roots, len(want))
		least, most, err := poly.RootBounds(p)
		require.NoError(t, err)
		var below *big.Rat
		for i, root := range roots {
			value := number(want[i][0])
			assert.Equal(t, want[i][1], strconv.Itoa(root.Multiplicity()))
			if exact := must(root.Rat()); want[i][2] == "1" {
				assert.Equal(t, value.String(), fmt.Sprint(exact))
			} else {
				assert.Nil(t, exact)
			}
			size := new(big.Rat).Abs(value)
			assert.True(t, size.Sign() == 0 || least.Cmp(size) < 0 && size.Cmp(most) < 0)
			lo, hi := root.Interval()
			assert.True(t, below == nil || below.Cmp(lo) < 0, "intervals overlap")
			if below = hi; i < 3 {
				assert.Equal(t, 1, must(poly.CountRoots(p, lo, hi)))
			}
			checkRounding(t, root, value, i)
		}
	})
}

func checkRounding(t *testing.T, root poly.Root, value *big.Rat, firstMode int) {
	for i, prec := range []uint{1, 2, 3, 24, 64, 150} {
		mode := big.RoundingMode((firstMode + i) % 6)
		want := new(big.Float).SetPrec(prec).SetMode(mode).SetRat(value)
		got := must(root.Float(new(big.Float).SetPrec(prec).SetMode(mode)))
		assert.True(t, vectors.ResultOf(want).Equal(vectors.ResultOf(got)), "%v at %d bits, %v", value, prec, mode)
	}
	c := ball.NewContext()
	enclosure := root.Ball(c, new(ball.Real), 20)
	assert.True(t, holds(c, enclosure, value))
	assert.GreaterOrEqual(t, enclosure.Accuracy(), 17)
}

func signChanges(sequence []*poly.Poly, x *big.Rat) (count int) {
	last := 0
	for _, p := range sequence {
		if sign := must(poly.Eval(nil, p, x)).Sign(); sign != 0 {
			if sign == -last {
				count++
			}
			last = sign
		}
	}
	return count
}

func TestCountsAgreeWithPARI(t *testing.T) {
	analyses(t, func(t *testing.T, p *poly.Poly, record []string) {
		lo, hi, want := number(record[1]), number(record[2]), must(strconv.Atoi(record[3]))
		assert.Equal(t, want, must(poly.CountRoots(p, lo, hi)))
		assert.Len(t, entries(record[4]), must(poly.CountRoots(p, nil, nil)))
		if p.Degree() <= 30 && must(poly.Eval(nil, p, lo)).Sign() != 0 && must(poly.Eval(nil, p, hi)).Sign() != 0 {
			sturm := must(poly.Sturm(p))
			assert.Equal(t, want, signChanges(sturm, lo)-signChanges(sturm, hi))
		}
	})
}

func expand(constant *big.Rat, powers []poly.Power) *poly.Poly {
	product := must(poly.New([]*big.Rat{constant}))
	for _, power := range powers {
		must(poly.Mul(product, product, must(poly.Pow(nil, power.Base, uint64(power.Exponent)))))
	}
	return product
}

func listed(powers []poly.Power) (list [][]string) {
	for _, power := range powers {
		list = append(list, []string{strings.ReplaceAll(power.Base.String(), " ", ""), strconv.Itoa(power.Exponent)})
	}
	return list
}

func TestLargeFactorsAgreeWithPARI(t *testing.T) {
	for i, record := range vectors.Read(t, "poly-factors") {
		if p := parse(record[0]); p.Degree() <= 300 || !testing.Short() {
			_, powers, err := poly.Factor(p)
			require.NoError(t, err, "record %d", i)
			assert.ElementsMatch(t, entries(record[1]), listed(powers), "record %d", i)
		}
	}
}

func TestLongGCDsAgreeWithPARI(t *testing.T) {
	for i, record := range vectors.Read(t, "poly-gcd") {
		p, q, want := parse(record[0]), parse(record[1]), parse(record[2])
		assert.True(t, want.Equal(must(poly.GCD(nil, p, q))), "record %d", i)
		assert.True(t, want.Equal(must(poly.GCD(nil, q, p))), "record %d", i)
	}
}

func TestFactorsAgreeWithPARI(t *testing.T) {
	analyses(t, func(t *testing.T, p *poly.Poly, record []string) {
		constant, powers, err := poly.Factor(p)
		require.NoError(t, err)
		parts := map[int]*poly.Poly{}
		for _, power := range powers {
			if parts[power.Exponent] == nil {
				parts[power.Exponent] = parse("1")
			}
			must(poly.Mul(parts[power.Exponent], parts[power.Exponent], power.Base))
		}
		assert.ElementsMatch(t, entries(record[5]), listed(powers))
		assert.True(t, expand(constant, powers).Equal(p))

		constant, powers, err = poly.SquareFree(p)
		require.NoError(t, err)
		for _, power := range powers {
			assert.True(t, power.Base.Equal(parts[power.Exponent]))
		}
		assert.True(t, expand(constant, powers).Equal(p))
	})
}
