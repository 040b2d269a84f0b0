package formulas

import (
	"go/ast"
	"math"
	"math/big"
	"slices"
	"strings"
	"sync"

	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
)

// derivedFunctions restates the manual. In it, real(x) refuses an x that is not real.
const derivedFunctions = `
	i() = 1i; e() = exp(1); tau() = 2*pi; phi() = (1 + sqrt(5))/2; ln2() = log(2); ln10() = log(10); apery() = zeta(3)
	raise(x, y) = pow(x, y); degrees(x) = x*pi/180; bang(x) = gamma(x + 1); shl(x, n) = x*pow(2, n); shr(x, n) = floor(x/pow(2, n))
	sign(x) = If(x, If(im(x), x/abs(x), If(x > 0, 1, -1)), 0); hypot(x, y) = abs(abs(x) + abs(y)*i); atan2(y, x) = arg(real(x) + real(y)*i)
	min(x, y) = If(x < y, x, y); max(x, y) = If(x > y, x, y); max(x, y, z) = max(max(x, y), z)
	round(x, n) = round(x*pow(10, n))/pow(10, n); frac(x) = x - floor(x); div(x, y) = trunc(real(x)/real(y)); mod(x, y) = x - y*div(x, y)
	rsqrt(x) = 1/sqrt(x); cbrt(x) = root(x, 3); root(x, n) = If(If(im(x), 0, mod(n, 2)*(re(x) < 0)), -pow(-x, 1/n), pow(x, 1/n))
	exp2(x) = pow(2, x); exp10(x) = pow(10, x); log(x, b) = log(x)/log(b); log2(x) = log(x, 2); log10(x) = log(x, 10)
	sec(x) = 1/cos(x); csc(x) = 1/sin(x); cot(x) = 1/tan(x); tanpi(x) = sinpi(x)/cospi(x)
	asec(x) = acos(1/x); acsc(x) = asin(1/x); acot(x) = If(x, atan(1/x), pi/2)
	sech(x) = 1/cosh(x); csch(x) = 1/sinh(x); coth(x) = 1/tanh(x)
	asech(x) = acosh(1/x); acsch(x) = asinh(1/x); acoth(x) = If(x, atanh(1/x), i*pi/2)
	lgamma(x) = If(im(x), loggamma(x), re(loggamma(x))); lambertw(x) = lambertw(x, 0); beta(x, y) = gamma(x)*gamma(y)/gamma(x + y)`

var derived = sync.OnceValue(func() (all []definition) {
	for text := range strings.FieldsFuncSeq(derivedFunctions, func(r rune) bool { return r == ';' || r == '\n' }) {
		head, body, _ := strings.Cut(text, " = ")
		call := mustParse(head).(*ast.CallExpr)
		d := definition{name: call.Fun.(*ast.Ident).Name, body: mustParse(body)}
		for _, parameter := range call.Args {
			d.parameters = append(d.parameters, parameter.(*ast.Ident).Name)
		}
		all = append(all, d)
	}
	return all
})

var arbSteps = sync.OnceValue(arb.Steps)

func (r *reference) apply(name string, args ...value) value {
	worst := finite
	for _, x := range args {
		worst = max(worst, x.state)
	}
	if worst != finite {
		return value{state: worst}
	}
	v := r.applyToNumbers(name, args)
	if name == "beta" && v.state == undefined {
		v.state = unknown // poles may cancel
	}
	if v.state == finite {
		r.called[name] = true
	}
	return v
}

func (r *reference) applyToNumbers(name string, args []value) value {
	for _, list := range [][]definition{r.definitions, derived()} {
		for _, d := range list {
			if d.name == name && len(d.parameters) == len(args) {
				return r.enter(d, args)
			}
		}
	}
	switch name {
	case "+", "-", "*", "/":
		if name == "/" && args[1].isZero() {
			return value{state: undefined}
		} else if args[0].isExact() && args[1].isExact() {
			return arithmetic(name, args[0].exact, args[1].exact)
		}
	case "<<":
		return r.apply("shl", args...)
	case ">>":
		return r.apply("shr", args...)
	case "<", "<=", ">", ">=", "==", "!=":
		return r.compare(name, args[0], args[1])
	case "floor", "ceil", "trunc", "round":
		return toInteger(name, args[0])
	case "real":
		args[0].state = args[0].asReal()
		return args[0]
	case "re":
		return args[0].part(0)
	case "im":
		return args[0].part(1)
	case "conj":
		return args[0].negated(1)
	case "abs":
		if x := args[0]; x.isReal() && x.sign(0) < 0 {
			return x.negated(0)
		} else if x.isReal() && x.sign(0) > 0 {
			return x
		}
	case "pow":
		if v, ok := r.plainPower(args[0], args[1]); ok {
			return v
		}
	}
	return byArb(name, args)
}

func (r *reference) compare(operator string, x, y value) value {
	if s := max(x.asReal(), y.asReal()); s != finite && operator != "==" && operator != "!=" {
		return value{state: s}
	}
	d := r.apply("-", x, y)
	if d.state != finite || !d.isZero() && !d.isNonzero() {
		return value{state: unknown}
	}
	holding := []string{"==", "<=", ">="}
	if d.sign(0) < 0 {
		holding = []string{"!=", "<=", "<"}
	} else if d.isNonzero() {
		holding = []string{"!=", ">=", ">"}
	}
	if slices.Contains(holding, operator) {
		return integer(1)
	}
	return integer(0)
}

func toInteger(name string, x value) value {
	if s := x.asReal(); s != finite {
		return value{state: s}
	}
	mode := map[string]big.RoundingMode{"floor": big.ToNegativeInf, "ceil": big.ToPositiveInf, "trunc": big.ToZero, "round": big.ToNearestAway}[name]
	lo, hi := x.bounds(0)
	lo, _ = places(10, 0).round(lo, mode)
	if hi, _ = places(10, 0).round(hi, mode); lo.Cmp(hi) != 0 {
		return value{state: unknown}
	}
	return rational(lo)
}

// plainPower is x^y where x is 0, or where it is a short product of fractions.
func (r *reference) plainPower(x, y value) (z value, ok bool) {
	n, isSmall := y.small()
	switch {
	case x.isZero() && !y.isZero():
		if !y.isReal() || y.sign(0) == 0 {
			return value{state: unknown}, true
		} else if y.sign(0) < 0 {
			return value{state: undefined}, true
		}
		return x, true
	case !isSmall || !x.isExact():
		return z, false
	}
	z = integer(1)
	for range max(n, -n) {
		z = r.apply("*", z, x)
	}
	if n < 0 {
		z = r.apply("/", integer(1), z)
	}
	return z, true
}

// mostExponent bounds the arguments of a function, past which Arb may be slow.
func mostExponent(name string) int {
	switch name {
	case "+", "-", "*", "/", "abs", "arg", "sqrt", "log":
		return math.MaxInt
	case "zeta", "gammaupper", "gammalower", "besselj", "bessely", "besseli", "besselk":
		return 7
	}
	return 64
}

func byArb(name string, args []value) value {
	boxes, arePoints := make([]arb.Box, len(args)), true
	for i, x := range args {
		boxes[i], arePoints = x.box, arePoints && x.box[0].Rad.Sign() == 0 && x.box[1].Rad.Sign() == 0
		if max(x.box[0].Mid.MantExp(nil), x.box[1].Mid.MantExp(nil)) > mostExponent(name) {
			return value{state: unknown}
		}
	}
	box, isFinite := arbSteps()[name].Enclose(referenceBits, boxes...)
	switch {
	case isFinite && len(args) == 1:
		return fromPositiveZero(name, args[0], enclosed(box))
	case isFinite:
		return enclosed(box)
	case len(args) == 1 && arePoints:
		return value{state: undefined}
	}
	return value{state: unknown}
}

// fromPositiveZero moves Arb's value z of a function to the side of the cut that the manual
// names: the one where the zero part of x is positive.
func fromPositiveZero(name string, x, z value) value {
	part, sign := 1, 1
	switch name {
	case "atan", "asinh":
		part = 0
	case "acos":
		sign = -1
	case "asin", "atanh", "li2":
	default:
		return z
	}
	if z.state == finite && x.isZeroPart(part) && z.sign(part) == -sign {
		return z.negated(part)
	}
	return z
}
