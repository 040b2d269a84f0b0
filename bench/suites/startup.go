package suites

import (
	"math"
	"os/exec"
	"time"

	"github.com/lastdigit-go/lastdigit/bench/harness"
)

func init() {
	const empty = "empty program"
	register(harness.Suite{
		Name:  "startup",
		About: "A whole process: `lastdigit 1+1`, and a Go program that does nothing.",
		Rows: func() []harness.Row {
			peer := harness.Contender{Name: empty, Peer: true, Probe: harness.Built("bench/cmd/empty", false, quickestRun)}
			return []harness.Row{{Name: "1+1", Contenders: append(harness.Build("cmd/lastdigit", quickestRun), peer)}}
		},
		Bars: []harness.Bar{{Of: harness.Library, To: empty, AtMost: 5}},
	})
}

func quickestRun(program string) (harness.Sample, error) {
	const runs = 30
	least := math.Inf(1)
	for range runs {
		start := time.Now()
		if err := exec.Command(program, "1+1").Run(); err != nil {
			return harness.Sample{}, err
		}
		least = min(least, time.Since(start).Seconds())
	}
	return harness.Sample{Seconds: least}, nil
}
