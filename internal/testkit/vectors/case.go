package vectors

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lastdigit-go/lastdigit"
)

// A Result is a rounded value and the side of the truth that it lies on.
type Result struct {
	Value *big.Float
	Acc   big.Accuracy
}

// ResultOf returns z with its accuracy.
func ResultOf(z *big.Float) Result { return Result{z, z.Acc()} }

// Equal reports whether r and s agree in value, sign of zero and accuracy.
func (r Result) Equal(s Result) bool { return Identical(r.Value, s.Value) && r.Acc == s.Acc }

func (r Result) String() string { return FormatFloat(r.Value) + " " + r.Acc.String() }

// Identical reports whether x and y agree in value and in sign.
func Identical(x, y *big.Float) bool { return x.Cmp(y) == 0 && x.Signbit() == y.Signbit() }

// A Case is one call of a correctly rounded function.
type Case struct {
	Func string
	Prec uint
	Mode big.RoundingMode
	Args []*big.Float
	Want []Result // one for each value that the call sets; none for ErrDomain
}

// NewFloat returns a destination with the case's precision and mode.
func (c Case) NewFloat() *big.Float { return new(big.Float).SetPrec(c.Prec).SetMode(c.Mode) }

// Check returns nil if a call's error and values are the ones wanted, and
// otherwise an error that spells out the case.
func (c Case) Check(err error, got ...*big.Float) error {
	if len(c.Want) == 0 && errors.Is(err, lastdigit.ErrDomain) {
		return nil
	}
	if err != nil {
		return fmt.Errorf("%v\n\tgot %w", c, err)
	}
	results := make([]Result, len(got))
	for i, z := range got {
		results[i] = ResultOf(z)
	}
	if len(c.Want) == 0 || !slices.EqualFunc(results, c.Want, Result.Equal) {
		return fmt.Errorf("%v\n\tgot %v", c, results)
	}
	return nil
}

// Record returns the fields "Func Prec Mode Args... = Value Acc ...".
func (c Case) Record() []string {
	fields := []string{c.Func, strconv.FormatUint(uint64(c.Prec), 10), c.Mode.String()}
	for _, x := range c.Args {
		fields = append(fields, FormatFloat(x))
	}
	fields = append(fields, "=")
	for _, r := range c.Want {
		fields = append(fields, FormatFloat(r.Value), r.Acc.String())
	}
	return fields
}

func (c Case) String() string { return strings.Join(c.Record(), " ") }

// ReadCases is [Read] for a topic whose records are cases.
func ReadCases(t testing.TB, topic string) []Case {
	t.Helper()
	records := Read(t, topic)
	cases := make([]Case, len(records))
	for i, fields := range records {
		var err error
		if cases[i], err = ParseCase(fields); err != nil {
			t.Fatalf("vectors for %s, line %d: %v", topic, i+1, err)
		}
	}
	return cases
}

// ParseCase undoes [Case.Record].
func ParseCase(fields []string) (Case, error) {
	equals := slices.Index(fields, "=")
	if equals < 3 || (len(fields)-equals)%2 != 1 {
		return Case{}, errors.New("not a case")
	}
	prec, precErr := strconv.ParseUint(fields[1], 10, 32)
	mode, modeErr := parseName(fields[2], big.ToNearestEven, big.ToPositiveInf)
	c := Case{Func: fields[0], Prec: uint(prec), Mode: mode}
	errs := []error{precErr, modeErr}
	for _, field := range fields[3:equals] {
		x, err := ParseFloat(field)
		c.Args, errs = append(c.Args, x), append(errs, err)
	}
	for pair := range slices.Chunk(fields[equals+1:], 2) {
		value, valueErr := ParseFloat(pair[0])
		acc, accErr := parseName(pair[1], big.Below, big.Above)
		c.Want, errs = append(c.Want, Result{value, acc}), append(errs, valueErr, accErr)
	}
	return c, errors.Join(errs...)
}

func parseName[T interface {
	big.RoundingMode | big.Accuracy
	fmt.Stringer
}](name string, first, last T) (T, error) {
	for v := first; v <= last; v++ {
		if v.String() == name {
			return v, nil
		}
	}
	return first, fmt.Errorf("unknown name %q", name)
}

// FormatFloat returns x exactly, in hexadecimal, in time linear in its length.
func FormatFloat(x *big.Float) string { return x.Text('p', 0) }

// ParseFloat undoes [FormatFloat]. The result has the least precision that holds it.
func ParseFloat(field string) (*big.Float, error) {
	x, _, err := big.ParseFloat(field, 0, 4*uint(len(field)), big.ToNearestEven)
	if err != nil {
		return nil, err
	}
	return x.SetPrec(max(x.MinPrec(), 1)), nil
}
