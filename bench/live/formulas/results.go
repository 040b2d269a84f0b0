package formulas

import (
	"fmt"
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/expr"
)

// An answer is a result of the library, of any kind.
type answer struct {
	text         string
	parts        [2]*big.Rat
	sides        [2]*big.Accuracy // on which side of the truth it claims to be, if it does
	negativeZero bool
}

// A reader turns a result into an answer. It is apart from the call, whose allocations are counted.
type reader func() (answer, error)

// A request is a call for one kind of result.
type request struct {
	kind    string
	mode    big.RoundingMode
	spacing spacing      // nil for the value itself
	limit   *big.Rat     // the power of 2 that overflows, and stands for infinity
	format  *expr.Format // set if the result is text, which may be complex

	ask func(e *expr.Expr, vars expr.Vars) (reader, error)
}

// round returns the right answer for x.
func (q request) round(x *big.Rat) (z *big.Rat, isTie bool) {
	if q.spacing == nil {
		return x, false
	}
	if z, isTie = q.spacing.round(x, q.mode); q.limit == nil || new(big.Rat).Abs(z).Cmp(q.limit) < 0 {
		return z, isTie
	}
	if z.Set(q.limit); q.mode == big.ToZero || q.mode == big.ToNegativeInf && x.Sign() > 0 || q.mode == big.ToPositiveInf && x.Sign() < 0 {
		z.Sub(z, q.spacing(new(big.Rat).Sub(z, big.NewRat(1, 1))))
	}
	return z.Mul(z, big.NewRat(int64(x.Sign()), 1)), isTie
}

const noLowest = math.MinInt32

// requests returns one request of each kind, with the grid's sizes.
func requests(g grid, mode big.RoundingMode) []request {
	point := max(g.places, 0) % 100
	return []request{
		textRequest("Decimal", expr.Format{Base: 10, Digits: g.digits, Mode: mode}),
		textRequest("Fixed", expr.Format{Base: 10, Fixed: true, Places: point, Mode: mode}),
		textRequest("Result", expr.Format{Base: g.base, Digits: g.digits, Fixed: g.digits%2 == 0, Places: point, Mode: mode}),
		floatRequest("Float", (*expr.Expr).Float, g.digits, mode),
		floatRequest("FloatValue", (*expr.Expr).FloatValue, g.digits, mode),
		machineRequest("Float64", (*expr.Expr).Float64, 53, -1074, 1024, mode),
		machineRequest("Float32", (*expr.Expr).Float32, 24, -149, 128, mode),
		fractionRequest("Int", places(10, 0), mode, func(e *expr.Expr, vars expr.Vars) (*big.Rat, error) {
			n, err := e.Int(new(big.Int), mode, vars)
			return new(big.Rat).SetInt(n), err
		}),
		fractionRequest("Round", places(10, g.places%100), mode, func(e *expr.Expr, vars expr.Vars) (*big.Rat, error) {
			return e.Round(nil, g.places%100, mode, vars)
		}),
		fractionRequest("Rat", nil, mode, func(e *expr.Expr, vars expr.Vars) (*big.Rat, error) { return e.Rat(nil, vars) }),
	}
}

func realAnswer(x *big.Rat) answer {
	return answer{text: x.RatString(), parts: [2]*big.Rat{x, new(big.Rat)}, sides: [2]*big.Accuracy{nil, new(big.Exact)}}
}

func fractionRequest(kind string, s spacing, mode big.RoundingMode, call func(*expr.Expr, expr.Vars) (*big.Rat, error)) request {
	return request{kind: kind, mode: mode, spacing: s, ask: func(e *expr.Expr, vars expr.Vars) (reader, error) {
		x, err := call(e, vars)
		return func() (answer, error) { return realAnswer(x), nil }, err
	}}
}

func floatRequest(kind string, call func(*expr.Expr, *big.Float, expr.Vars, ...lastdigit.Option) (*big.Float, error), bits int, mode big.RoundingMode) request {
	return request{kind: kind, mode: mode, spacing: significant(2, bits, noLowest), ask: func(e *expr.Expr, vars expr.Vars) (reader, error) {
		z, err := call(e, new(big.Float).SetPrec(uint(bits)).SetMode(mode), vars)
		return func() (answer, error) {
			x, _ := z.Rat(nil)
			if x == nil {
				return answer{}, fmt.Errorf("got %v", z)
			}
			a := realAnswer(x)
			if a.negativeZero = z.Sign() == 0 && z.Signbit(); kind == "Float" {
				a.sides[0] = new(z.Acc())
			}
			return a, nil
		}, err
	}}
}

func machineRequest[T float32 | float64](kind string, call func(*expr.Expr, big.RoundingMode, expr.Vars, ...lastdigit.Option) (T, error), bits, lowest, overflow int, mode big.RoundingMode) request {
	limit := power(2, overflow)
	return request{kind: kind, mode: mode, spacing: significant(2, bits, lowest), limit: limit, ask: func(e *expr.Expr, vars expr.Vars) (reader, error) {
		z, err := call(e, mode, vars)
		return func() (answer, error) {
			f := float64(z)
			x := new(big.Rat).SetFloat64(f)
			if x == nil {
				x = new(big.Rat).Mul(limit, big.NewRat(int64(math.Copysign(1, f)), 1))
			}
			a := realAnswer(x)
			a.text, a.negativeZero = fmt.Sprintf("%x", f), f == 0 && math.Signbit(f)
			return a, nil
		}, err
	}}
}

func textRequest(kind string, format expr.Format) request {
	q := request{kind: kind, mode: format.Mode, spacing: significant(format.Base, format.Digits, noLowest), format: &format}
	if format.Fixed {
		q.spacing = places(format.Base, format.Places)
	}
	q.ask = func(e *expr.Expr, vars expr.Vars) (_ reader, err error) {
		var text string
		switch kind {
		case "Decimal":
			text, err = e.Decimal(format.Digits, format.Mode, vars)
		case "Fixed":
			text, err = e.Fixed(format.Places, format.Mode, vars)
		default:
			var r expr.Result
			r, err = e.Result(format, vars)
			text = r.String()
		}
		return func() (answer, error) { return readText(text, format) }, err
	}
	return q
}
