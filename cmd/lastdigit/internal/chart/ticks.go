package chart

import (
	"math"
	"strconv"
	"strings"

	gonum "gonum.org/v1/plot"
)

// A tick's Value is its fraction of the axis. A minor one has no label.
type tick = gonum.Tick

// Limits on the steps from label to label along an axis.
const (
	mostSteps   = 8
	fewestSteps = 2.5 // round steps differ by up to this factor, so one label is sure
)

// slack lets in a tick that rounding has put just past an end, as a fraction of the axis.
const slack = 1e-9

// ticks marks round values, in about the given number of steps at most. Gonum's
// own ticks lose their digits on very small and very narrow ranges.
func (a axis) ticks(steps float64) []tick {
	switch {
	case !a.log:
		return a.evenTicks(a.From, a.To, steps)
	case a.length() < 1-slack:
		return a.evenTicks(math.Pow(10, a.From), math.Pow(10, a.To), steps)
	}
	return a.decadeTicks(steps)
}

// roundStep returns the least step, 1, 2 or 5 times a power of ten, of which so many cover a length.
func roundStep(length, steps float64) (multiple float64, exponent int) {
	exponent = int(math.Floor(math.Log10(length / steps)))
	for _, multiple = range []float64{1, 2, 5, 10} {
		if length/(multiple*math.Pow(10, float64(exponent))) <= steps {
			break
		}
	}
	return multiple, exponent
}

// evenTicks marks the multiples of a round step between two numbers.
func (a axis) evenTicks(from, to, steps float64) (marks []tick) {
	multiple, exponent := roundStep(to-from, steps)
	size := max(math.Abs(from), math.Abs(to))
	first := math.Ceil(from/(multiple*math.Pow(10, float64(exponent))) - slack)
	for i := range int(steps) + 1 {
		v := decimal(int64((first+float64(i))*multiple), exponent)
		if at := a.fraction(v); at <= 1+slack {
			marks = append(marks, tick{Value: max(0, min(at, 1)), Label: label(v, size < 1e-3 || size >= 1e7)})
		}
	}
	return marks
}

// decadeTicks labels powers of ten: every few on a long axis, and with their
// doubles and halves on a short one. Minor ticks lie between.
func (a axis) decadeTicks(steps float64) (marks []tick) {
	if a.size() <= 12+slack {
		steps *= 1.5 // these labels are short
	}
	stride := 1
	if a.length() > steps {
		multiple, exponent := roundStep(a.length(), steps)
		stride = int(decimal(int64(multiple), exponent))
	}
	short, scientific := 5*a.length() <= steps, a.From <= -5+slack || a.To >= 6-slack
	for exponent := int(math.Floor(a.From)); exponent <= int(math.Ceil(a.To)); exponent++ {
		for digit := 1; digit == 1 || digit < 10 && stride == 1; digit++ {
			at := (float64(exponent) + math.Log10(float64(digit)) - a.From) / a.length()
			if at < -slack || at > 1+slack {
				continue
			}
			mark := tick{Value: max(0, min(at, 1))}
			switch {
			case exponent%stride != 0 && stride > 5:
				continue
			case exponent%stride != 0 || digit != 1 && (!short || digit != 2 && digit != 5):
			case scientific && exponent != 0:
				mark.Label = strconv.Itoa(digit) + "e" + strconv.Itoa(exponent)
			default:
				mark.Label = label(decimal(int64(digit), exponent), false)
			}
			marks = append(marks, mark)
		}
	}
	return marks
}

// decimal returns the float64 nearest n·10^exponent, which has the shortest label.
func decimal(n int64, exponent int) float64 {
	v, _ := strconv.ParseFloat(strconv.FormatInt(n, 10)+"e"+strconv.Itoa(exponent), 64)
	return v
}

func label(v float64, scientific bool) string {
	if v == 0 || !scientific {
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e-").Replace(strconv.FormatFloat(v, 'e', -1, 64))
}
