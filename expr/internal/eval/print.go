package eval

import (
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A Printed is a result as text.
type Printed struct {
	Re, Im Part   // Im is empty for a real number
	Text   string // in their place, for a result that is no number
}

// A Part is a real number as text.
type Part struct {
	Digits string
	Radius string // set if the part is an enclosure
	Exact  bool   // Digits is the whole value
}

func (p Part) String() string {
	if p.Radius != "" {
		return p.Digits + " ± " + p.Radius
	}
	return p.Digits
}

// String returns the calculator's line.
func (p Printed) String() string {
	if p.Im.Digits == "" {
		return p.Text + p.Re.String()
	}
	bracket := func(part Part) string {
		if part.Radius != "" {
			return "(" + part.String() + ")"
		}
		return part.Digits
	}
	re, im := bracket(p.Re), bracket(p.Im)
	// 1/2i would read back as 1/(2i).
	if im += "i"; p.Im.Radius == "" && strings.Contains(im, "/") {
		im = im[:len(im)-1] + "*i"
	}
	switch {
	case p.Re.Exact && p.Re.Digits == "0":
		return im
	case im[0] == '-':
		return re + im
	}
	return re + "+" + im
}

// Print evaluates f and rounds it once. With lastdigit.ErrUndecided it returns
// the enclosure too, and with an error in factor(n) the factors found so far.
func (f *Formula) Print(s Settings, opts ...lastdigit.Option) (Printed, error) {
	if f.digits != nil {
		if err := f.digits.Check(s, opts...); err != nil {
			return Printed{}, err
		}
		if n := f.digits.value.re.rat; n != nil {
			s.Digits = int(n.Num().Int64())
		}
	}
	switch {
	case s.Digits < 1 || s.Mode > big.ToPositiveInf:
		return Printed{}, fmt.Errorf("%w: needs at least one digit and a valid rounding mode", lastdigit.ErrDomain)
	case s.Digits > MaxDigits:
		return Printed{}, fmt.Errorf("%w: at most %d digits", lastdigit.ErrLimit, MaxDigits)
	}
	c := ball.NewContext(opts...)
	defer c.Close()
	if bits := float64(s.Digits) * bitsPerDigit; !job.Of(c).FitsEstimate(bits) {
		return Printed{}, c.Err()
	}
	r := &run{Settings: s, target: int(float64(s.Digits)*bitsPerDigit) + 1}
	var out Printed
	root := f.root // which f forgets once its value is exact
	wantsWhole := s.Exact && !f.rounded
	s.Exact = s.Exact || f.fraction
	err := r.refine(c, f, func(m *machine, last bool) bool {
		if f.IsText() {
			out.Text = f.text
			return f.value.isFinite()
		}
		p := printer{m, s, !f.rounded && (s.Exact || root == nil || r.byChance.Load() != root)}
		if !f.value.isFinite() {
			out = Printed{Re: Part{Digits: "0", Radius: "inf"}}
			return false
		}
		if wantsWhole && f.root.isTooLong() {
			m.Job.FailLimit(tooLongToPrint)
			return true
		}
		// The imaginary part goes first, as the likelier to be undecided.
		var im, re bool
		if im = f.value.IsReal(); im {
			out.Im = Part{}
		} else {
			out.Im, im = p.part(f.value.im, last)
		}
		if im || last {
			out.Re, re = p.part(f.value.re, last)
		}
		return re && im
	})
	if err != nil && !errors.Is(err, lastdigit.ErrUndecided) {
		return Printed{Text: r.partial}, err
	}
	return out, err
}

// Check evaluates f once at a low precision, to find its errors early.
func (f *Formula) Check(s Settings, opts ...lastdigit.Option) error {
	c := ball.NewContext(opts...)
	defer c.Close()
	r := &run{Settings: s, target: 100}
	return r.refine(c, f, func(*machine, bool) bool { return f.value.isFinite() })
}

// undecided explains why the attempt at the ceiling, of prec bits, failed.
func (r *run) undecided(f *Formula, prec int) error {
	digits := int(float64(prec) * digitsPerBit)
	lost := r.lost.Load()
	if lost == nil || f.value.isFinite() {
		doubt := "the value from a rounding boundary"
		for _, x := range [...]scalar{f.value.re, f.value.im} {
			switch {
			case x.isExact():
			case x.sign() == 0:
				doubt = "the value from zero"
			case x.ball.MidSign() == 0:
				doubt = "how close to zero the value is"
			}
		}
		return fmt.Errorf("%w: %d working digits do not tell %s", lastdigit.ErrUndecided, digits, doubt)
	}
	for _, x := range lost.Args {
		if !x.IsExact() {
			doubt := "an argument from a pole or a singular point"
			if lost.term.function.Name == "/" {
				doubt = "the divisor from zero"
			}
			return lost.term.errorf(lastdigit.ErrUndecided,
				"%v: the value may be infinite or undefined, as %d working digits do not tell %s", lastdigit.ErrUndecided, digits, doubt)
		}
	}
	return lost.term.errorf(lastdigit.ErrLimit, "%v: the value is too large, or out of reach at %d working digits", lastdigit.ErrLimit, digits)
}
