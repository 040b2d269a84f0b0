package formulas

import (
	"errors"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/expr"
)

// A span is a ball for a variable, as fractions.
type span struct{ mid, rad *big.Rat }

// balls draws balls at the rational variables' values, and returns the formula with the other values written in.
// Most integers stay exact, as they may be counts.
func (c trial) balls(wide bool) (*expr.Expr, map[string]*ball.Real, map[string]span) {
	var context ball.Context
	fixed, balls, spans := *c.formula, map[string]*ball.Real{}, map[string]span{}
	fixed.variables = nil
	for _, v := range c.variables {
		if v.rat == nil {
			fixed.variables = append(fixed.variables, v)
			continue
		}
		mid := new(big.Float).SetPrec(uint(sample.Pick(c.source, 12, 53, 100))).SetRat(v.rat)
		x, s := new(ball.Real).SetFloat(&context, mid), span{rad: new(big.Rat)}
		if s.mid, _ = mid.Rat(nil); wide && (!s.mid.IsInt() || c.source.IntN(8) == 0) {
			exponent := mid.MantExp(nil) + 2 - c.source.Spread(1, 60)
			x.AddError(ball.Pow2(int64(exponent)))
			s.rad = power(2, exponent)
		}
		balls[v.name], spans[v.name] = x, s
	}
	return c.parse(fixed.text(true)), balls, spans
}

// at returns the formula's value at random ends and inner points of the spans. Identities
// are not taken at their word, since they may need a variable to keep its value.
func (c trial) at(spans map[string]span) value {
	r := newReference(c.formula, false)
	for _, v := range c.variables {
		if s, ok := spans[v.name]; ok {
			x := big.NewRat(int64(sample.Pick(c.source, -8, 8, 0, c.source.Between(-7, 7))), 8)
			r.globals[v.name] = rational(x.Mul(x, s.rad).Add(x, s.mid))
		}
	}
	return r.run()
}

func (c trial) checkEnclosure(kind string, points int) {
	e, balls, spans := c.balls(kind == "wide")
	context := ball.NewContext()
	defer context.Close()
	prec := sample.Pick(c.source, c.source.Between(2, 30), c.source.Between(31, 200))
	z := e.Enclose(context, nil, balls, prec)
	lo, hi := new(big.Float).SetPrec(4*referenceBits), new(big.Float).SetPrec(4*referenceBits)
	isFinite := z.IsFinite() && z.Bounds(context, lo, hi)
	for range points {
		v := c.at(spans)
		switch s := v.asReal(); {
		case s == unknown:
		case s == undefined && isFinite:
			c.fault("Enclose at %d bits gives %v, but there is no real value at some point of %v", prec, z, balls)
		case s == undefined:
			c.seen[kind+" undefined"]++
		case !isFinite && kind == "exact" && context.Err() != nil:
			c.fault("Enclose at %d bits refuses %v: %v", prec, balls, context.Err())
		case !isFinite:
			c.seen[kind+" indeterminate"]++
		default:
			low, high := v.bounds(0)
			if bound, _ := lo.Rat(nil); bound != nil && bound.Cmp(high) > 0 {
				c.fault("Enclose at %d bits gives %v, which is above %s, on %v", prec, z, show(high), balls)
			}
			if bound, _ := hi.Rat(nil); bound != nil && bound.Cmp(low) < 0 {
				c.fault("Enclose at %d bits gives %v, which is below %s, on %v", prec, z, show(low), balls)
			}
			if c.seen[kind+" enclosed"]++; z.Accuracy() > prec/2 {
				c.seen[kind+" narrow"]++
			}
		}
	}
	if isFinite && len(balls) > 0 {
		// Only a compiled program allocates nothing.
		if testing.AllocsPerRun(1, func() { e.Enclose(context, z, balls, prec) }) == 0 {
			c.seen[kind+" compiled"]++
		} else {
			c.seen[kind+" allocating"]++
		}
	}
}

// checkPrintedEnclosure checks the radius of a result that is asked for with one, or is undecided.
func (c trial) checkPrintedEnclosure() {
	format := expr.Format{Base: c.grid.base, Digits: c.grid.digits, Places: max(c.grid.places, 0), Fixed: c.source.IntN(2) == 0, Mode: c.source.Mode(), Enclosure: c.source.IntN(2) == 0}
	r, err := c.named.WithWorkingDigits(lowCeiling/4).Result(format, c.vars)
	for i, part := range []expr.Part{r.Re, r.Im} {
		if c.truth.state != finite || part.Radius == "" || part.Radius == "inf" {
			continue
		}
		mid, _, midErr := readNumber(part.Digits, format.Base)
		rad, _, radErr := readNumber(part.Radius, format.Base)
		require.NoError(c, errors.Join(midErr, radErr))
		if lo, hi := c.truth.bounds(i); new(big.Rat).Add(mid.value, rad.value).Cmp(lo) < 0 || new(big.Rat).Sub(mid.value, rad.value).Cmp(hi) > 0 {
			c.fault("%+v gives %v, but part %d is %s", format, r, i, show(lo))
		}
		if c.seen["printed"]++; err != nil {
			c.seen["printed undecided"]++
		}
	}
}

func TestEnclosures(t *testing.T) {
	seen := eachTrial(t, 900, func(c trial) {
		c.checkEnclosure("exact", 1)
		c.checkEnclosure("wide", 3)
		c.checkPrintedEnclosure()
	})
	seen.require(t, 5, "printed", "printed undecided")
	for _, kind := range []string{"exact", "wide"} {
		seen.require(t, 100, kind+" enclosed", kind+" undefined", kind+" compiled", kind+" allocating")
	}
	// An indeterminate or a vast ball is never wrong, so they are bounded in number.
	seen.require(t, 9*seen["exact indeterminate"], "exact enclosed")
	seen.require(t, 3*seen["wide indeterminate"], "wide enclosed")
	seen.require(t, seen["exact enclosed"]*3/4, "exact narrow")
}
