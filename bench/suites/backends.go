package suites

import (
	"os"
	"os/exec"
	"time"

	"github.com/lastdigit-go/lastdigit/bench/backendwork"
	"github.com/lastdigit-go/lastdigit/bench/harness"
)

func init() {
	register(harness.Suite{
		Name: "backends",
		About: "The CPU time of one call on one core, from empty caches, by decimal digits; a factorial goes by its argument. " +
			"The default is that of the gmp tag, which picks a backend for each length. " +
			"GODEBUG=cpu.avx2=off stands in for other CPUs.",
		Budget: 2500 * time.Millisecond,
		Rows: func() []harness.Row {
			return append(backendRows("With AVX2", false), backendRows("With AVX2 off", true)...)
		},
	})
}

func backendRows(table string, portable bool) (rows []harness.Row) {
	for _, w := range backendwork.All() {
		on := func(backend string) func() (harness.Sample, error) {
			return harness.Built("bench/cmd/backendwork", true, func(program string) (harness.Sample, error) {
				cmd := exec.Command(program, w.Name, backend)
				if portable {
					cmd = exec.Command(program, "-portable", w.Name, backend)
					cmd.Env = append(os.Environ(), "GODEBUG=cpu.avx2=off")
				}
				return harness.Child(cmd)
			})
		}
		row := harness.Row{Name: w.Name, Table: table, Contenders: []harness.Contender{
			{Name: harness.GMP, Probe: on("gmp")},
			{Name: "default", Probe: on("default")},
			{Name: harness.Native, Peer: true, Probe: on("native")},
		}}
		if portable {
			row.Name += "/off"
		}
		if w.Size >= 1e6 {
			row.Cost = harness.Heavy
		}
		rows = append(rows, row)
	}
	return rows
}
