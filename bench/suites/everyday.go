package suites

import (
	"os/exec"
	"strconv"

	"github.com/lastdigit-go/lastdigit/bench/harness"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/funcs"
)

// kernels are the functions that the other elementary ones are built on.
var kernels = []function{
	{"exp", unary(funcs.Exp), mpfr.Exp, arb.Exp, within(-10, 10)},
	{"log", unary(funcs.Log), mpfr.Log, arb.Log, within(0.1, 100)},
	{"sin", unary(funcs.Sin), mpfr.Sin, arb.Sin, within(-10, 10)},
	{"atan", unary(funcs.Atan), mpfr.Atan, arb.Atan, within(-4, 4)},
}

func init() {
	const warm = `/\d+$`
	register(harness.Suite{
		Name: "everyday",
		About: "One call through package funcs on one core, by bits of precision, with z reused and 64 random " +
			"full-length arguments in turn. Arb gives an enclosure; the others round correctly.",
		Unit: "bits",
		Rows: everydayRows,
		Bars: []harness.Bar{
			{Rows: warm, Of: harness.Library, To: harness.MPFR, Mean: true, AtMost: 0.4},
			{Rows: warm, Of: harness.Library, To: harness.Arb, Mean: true, AtMost: 1.5},
			{Rows: warm, Of: harness.Library, To: harness.MPFR, AtMost: 1},
			{Rows: warm, Of: harness.Library, Metric: harness.Allocs, AtMost: 0},
			{Rows: "/first", Of: harness.Library, AtMost: 1e-3},
		},
	})
}

func everydayRows() []harness.Row {
	rows := rowsByBits("", kernels, 53, 128, 256, 1024)
	for _, f := range kernels {
		rows = append(rows, harness.Row{
			Name: f.name + "/first", Table: "The first call in a process, at 128 bits", Cost: harness.Heavy,
			Contenders: harness.Build("bench/cmd/firstcall", func(program string) (harness.Sample, error) {
				return harness.Child(exec.Command(program, f.name))
			}),
		})
	}
	return rows
}

// rowsByBits returns a table of one-core rows named "function/bits".
func rowsByBits(table string, functions []function, precs ...int) []harness.Row {
	var rows []harness.Row
	for _, f := range functions {
		for _, prec := range precs {
			row := f.row(strconv.Itoa(prec), uint(prec), harness.OneCore)
			row.Table = table
			rows = append(rows, row)
		}
	}
	return rows
}
