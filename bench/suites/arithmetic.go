package suites

import (
	"fmt"
	"math/big"
	"math/bits"

	"github.com/remyoudompheng/bigfft"

	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/backend/gmp"
	"github.com/lastdigit-go/lastdigit/backend/native"
	"github.com/lastdigit-go/lastdigit/bench/backendwork"
	"github.com/lastdigit-go/lastdigit/bench/harness"
	"github.com/lastdigit-go/lastdigit/bench/sample"
)

const (
	portableTransform = "portable"
	bigFFT            = "bigfft"
)

func init() {
	register(harness.Suite{
		Name: "arithmetic",
		About: "The backends' own operations on one core, by the words in an operand; a dividend or radicand has twice as many. " +
			"Portable is the transform without assembly. " +
			"A million digits are 51,906 words.",
		Unit: "words",
		Rows: arithmeticRows,
		Bars: []harness.Bar{
			{Rows: "^mul/(5191|51906|519052)$", Of: harness.Library, To: harness.GMP, AtMost: 0.6},
			{Rows: "^mul/(51906|519052)$", Of: []string{portableTransform}, To: bigFFT, AtMost: 1},
			{Rows: "^(quorem|sqrt)/51906$", Of: harness.Library, To: harness.GMP, AtMost: 1},
		},
	})
}

// longOperands are x and y of n words, and double of 2n.
type longOperands struct{ x, y, double, z, r *big.Int }

func timeOperands(words int, once func(o longOperands)) harness.Loop {
	source, length := sample.New("arithmetic"), uint(words*bits.UintSize)
	o := longOperands{source.Odd(length), source.Odd(length), source.Odd(2 * length), new(big.Int), new(big.Int)}
	return harness.Repeat(func() error { once(o); return nil })
}

func arithmeticRows() []harness.Row {
	var rows []harness.Row
	for _, op := range []struct {
		name string
		run  func(b backend.Backend, o longOperands)
	}{
		{"mul", func(b backend.Backend, o longOperands) { b.Mul(o.z, o.x, o.y) }},
		{"sqr", func(b backend.Backend, o longOperands) { b.Mul(o.z, o.x, o.x) }},
		{"quorem", func(b backend.Backend, o longOperands) { b.QuoRem(o.z, o.r, o.double, o.y) }},
		{"sqrt", func(b backend.Backend, o longOperands) { b.Sqrt(o.z, o.double) }},
	} {
		for _, words := range []int{52, 520, 5191, 51906, 519052} {
			on := func(b backend.Backend) harness.Loop {
				return timeOperands(words, func(o longOperands) { op.run(b, o) })
			}
			row := harness.Row{
				Name: fmt.Sprintf("%s/%d", op.name, words), Table: op.name, Curve: op.name, Size: float64(words),
				Contenders: []harness.Contender{
					{Name: harness.Native, Setup: func() harness.Loop { return on(native.New()) }},
					harness.Peer(harness.GMP, func() harness.Loop { return on(gmp.New()) }),
				},
			}
			if words > 1e5 {
				row.Cost = harness.Heavy
			}
			if op.name == "mul" && words > 1000 {
				row.Contenders = append(row.Contenders, pureGoProducts(words)...)
			}
			rows = append(rows, row)
		}
	}
	return rows
}

func pureGoProducts(words int) []harness.Contender {
	return []harness.Contender{
		{Name: portableTransform, Setup: func() harness.Loop {
			z, portable := new(big.Int), backendwork.Portable()
			return timeOperands(words, func(o longOperands) { portable.Mul(z, o.x, o.y) })
		}},
		harness.Peer(bigFFT, func() harness.Loop { return timeOperands(words, func(o longOperands) { bigfft.Mul(o.x, o.y) }) }),
	}
}
