package suites

import (
	"fmt"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/harness"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/radix"
)

func init() {
	register(harness.Suite{
		Name:  "radix",
		About: "Decimal conversion on one core, against math/big's own methods.",
		Rows:  radixRows,
		Bars:  []harness.Bar{{Rows: "^float/tiny", Of: harness.Library, To: "math/big", AtMost: 0.001}},
	})
}

// conversionRow times two conversions of the operand that prepare builds.
func conversionRow[T any](name string, prepare func() T, ours func(T, []lastdigit.Option) error, theirs func(T)) harness.Row {
	contenders := harness.Ours(harness.OneCore, func(opts []lastdigit.Option) harness.Loop {
		x := prepare()
		return harness.Repeat(func() error { return ours(x, opts) })
	})
	return harness.Row{Name: name, Cost: harness.Heavy, Contenders: append(contenders, harness.Peer("math/big", func() harness.Loop {
		x := prepare()
		return harness.Repeat(func() error { theirs(x); return nil })
	}))}
}

func floatRow(name string, digits int, prepare func() *big.Float) harness.Row {
	return conversionRow(name, prepare, func(x *big.Float, opts []lastdigit.Option) error {
		_, err := radix.FormatFloat(x, 'g', digits, opts...)
		return err
	}, func(x *big.Float) { _ = x.Text('g', digits) })
}

func radixRows() []harness.Row {
	rows := []harness.Row{floatRow("float/tiny", 10, func() *big.Float { return new(big.Float).SetMantExp(big.NewFloat(1.3), -1_000_000) })}
	for _, digits := range []int{30, 1000, 100_000} {
		row := floatRow(fmt.Sprint("float/", digits), digits, func() *big.Float { return sample.New("radix").Float(sample.Bits(digits), 1) })
		if digits == 30 {
			row.Cost = harness.Light
		}
		rows = append(rows, row)
	}
	for _, digits := range []int{1000, 1_000_000} {
		integer := func() *big.Int { return sample.New("radix").Odd(sample.Bits(digits)) }
		rows = append(rows,
			conversionRow(fmt.Sprint("print/", digits), integer, func(x *big.Int, opts []lastdigit.Option) error {
				_, err := radix.FormatInt(x, opts...)
				return err
			}, func(x *big.Int) { _ = x.String() }),
			conversionRow(fmt.Sprint("parse/", digits), func() string { return integer().String() }, func(text string, opts []lastdigit.Option) error {
				_, err := radix.ParseInt(nil, text, 10, opts...)
				return err
			}, func(text string) { new(big.Int).SetString(text, 10) }))
	}
	return rows
}
