package suites

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"github.com/ALTree/bigfloat"

	"github.com/lastdigit-go/lastdigit/bench/harness"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/sample"
)

func init() {
	const upTo100k = `/10{3,5}$`
	register(harness.Suite{
		Name: "digits",
		About: "One call by decimal digits of precision, on random full-length arguments. Cached constants and tables " +
			"are warm for every library alike, except in a first call, before which all are freed. " +
			"MPFR and Arb use one core, and threaded Arb all of them. Arb gives an enclosure, ALTree/bigfloat an estimate; the others round correctly.",
		Unit: "digits",
		Rows: digitsRows,
		Bars: []harness.Bar{
			{Rows: upTo100k, Of: harness.Library, To: harness.MPFR, Mean: true, AtMost: 0.6},
			{Rows: upTo100k, Of: harness.Library, To: harness.Arb, Mean: true, AtMost: 1.1},
			{Rows: upTo100k, Of: harness.Library, To: harness.MPFR, AtMost: 1},
			{Rows: "/1000000/all", Of: harness.Library, To: harness.Arb, Mean: true, AtMost: 0.6},
		},
	})
}

func digitsRows() []harness.Row {
	var rows []harness.Row
	warm := map[string]bool{}
	for _, f := range kernels {
		for _, digits := range []int{1e3, 1e4, 1e5, 1e6} {
			row := f.warmed(f.digitsRow("One core", digits, "", harness.OneCore), digits, warm)
			row.Curve = f.name
			rows = append(rows, row)
		}
	}
	for _, f := range kernels {
		f.mpfr = nil // it has no threads, and would double the wait
		for _, digits := range []int{1e5, 1e6} {
			row := f.warmed(f.digitsRow("All cores", digits, "/all", harness.AllCores), digits, warm)
			prec := sample.Bits(digits)
			row.Contenders = append(row.Contenders, harness.Peer(harness.ThreadedArb, func() harness.Loop {
				return arb.AllCores(f.arb.Loop(prec, f.calls(prec)...))
			}))
			rows = append(rows, row)
		}
	}
	return slices.Concat(rows, bigfloatRows(), firstCallRows())
}

// warmed makes, before the row is timed, the calls after which this library
// builds its reduction tables. Arb builds its own in the first.
func (f function) warmed(row harness.Row, digits int, warm map[string]bool) harness.Row {
	first, key, calls := &row.Contenders[0], fmt.Sprint(f.name, digits), 20
	if digits >= 1e5 {
		calls = 9
	}
	setup := first.Setup
	first.Setup = func() harness.Loop {
		loop := setup()
		if !warm[key] {
			warm[key] = loop(calls) == nil // the timed loop reports an error
		}
		return loop
	}
	return row
}

// firstCallRows empty the caches, so they come last.
func firstCallRows() []harness.Row {
	var rows []harness.Row
	for _, f := range kernels {
		for _, digits := range []int{1e4, 1e5, 1e6} {
			if digits == 1e6 {
				f.mpfr = nil
			}
			rows = append(rows, withColdCaches(f.digitsRow("First call, one core", digits, "/first", harness.OneCore)))
		}
	}
	return rows
}

// digitsRow returns the row "function/digits", with a suffix. It is not plotted.
func (f function) digitsRow(table string, digits int, suffix string, workers int) harness.Row {
	row := f.row(strconv.Itoa(digits)+suffix, sample.Bits(digits), workers)
	row.Table, row.Curve, row.Size = table, "", float64(digits)
	if digits >= 1e6 {
		row.Cost = harness.Heavy
	}
	return row
}

func bigfloatRows() []harness.Row {
	var rows []harness.Row
	for _, f := range kernels {
		theirs := map[string]func(*big.Float) *big.Float{"exp": bigfloat.Exp, "log": bigfloat.Log}[f.name]
		if theirs == nil {
			continue
		}
		f.mpfr, f.arb = nil, nil
		for _, digits := range []int{30, 300, 1000} {
			row := f.digitsRow("Against pure Go", digits, "/go", harness.OneCore)
			row.Contenders = append(row.Contenders, harness.Peer("bigfloat", func() harness.Loop {
				return harness.Cycle(f.calls(sample.Bits(digits)), func(args []*big.Float) error {
					theirs(args[0])
					return nil
				})
			}))
			rows = append(rows, row)
		}
	}
	return rows
}
