package expr

import (
	"cmp"
	"math/big"

	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
)

// The number of significant digits unless one is asked for, and the most.
const (
	DefaultDigits = eval.DefaultDigits
	MaxDigits     = eval.MaxDigits
)

// A Format says how a value is rounded and written. The zero Format gives
// [DefaultDigits] significant digits, rounded to nearest.
type Format struct {
	Digits    int
	Mode      big.RoundingMode
	Exact     bool // write any integer or fraction whole
	Enclosure bool // add a bound on the distance from the true value
}

func (f Format) settings() eval.Settings {
	return eval.Settings{Digits: cmp.Or(f.Digits, DefaultDigits), Mode: f.Mode, Exact: f.Exact, Ball: f.Enclosure}
}

// A Result is a value as text.
type Result struct {
	Re, Im Part   // Im is empty for a real number
	Text   string // in their place, for a list or a factorization
}

// A Part is a real number as text.
type Part struct {
	Digits string
	Radius string // if set, the number is only known to be this close to Digits
	Exact  bool   // Digits is known to be the whole value
}

func resultOf(p eval.Printed) Result { return Result{Re: Part(p.Re), Im: Part(p.Im), Text: p.Text} }

// String returns the line that the calculator prints, which is empty for an assignment.
func (r Result) String() string {
	return eval.Printed{Re: eval.Part(r.Re), Im: eval.Part(r.Im), Text: r.Text}.String()
}
