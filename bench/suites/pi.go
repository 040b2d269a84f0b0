package suites

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"

	"github.com/lastdigit-go/lastdigit/bench/harness"
)

func init() {
	const million, tenMillion, hundredMillion = "pi/1000000/all", "pi/10000000/all", "pi/100000000/all"
	register(harness.Suite{
		Name: "pi",
		About: "A whole process that computes π and prints it to a file, with its peak resident memory: " +
			"`lastdigit -d N pi`, and arb_const_pi with arb_get_str. All must print the same digits. " +
			"Arb uses one core, and threaded Arb all of them.",
		Unit: "digits",
		Rows: func() []harness.Row {
			return []harness.Row{
				piRow(1e6, harness.OneCore, harness.Light), piRow(1e7, harness.OneCore, harness.Heavy),
				piRow(1e6, harness.AllCores, harness.Light), piRow(1e7, harness.AllCores, harness.Heavy),
				piRow(1e8, harness.AllCores, harness.Huge),
			}
		},
		Bars: []harness.Bar{
			{Rows: million, Of: harness.Library, To: harness.Arb, AtMost: 1},
			{Rows: tenMillion, Of: harness.Library, To: harness.Arb, AtMost: 0.5},
			{Rows: tenMillion, Of: harness.Library, Metric: harness.Peak, AtMost: 400e6},
			{Rows: hundredMillion, Of: harness.Library, ToRow: tenMillion, AtMost: 16},
			{Rows: hundredMillion, Of: harness.Library, ToRow: tenMillion, Metric: harness.Peak, AtMost: 11},
		},
	})
}

func piRow(digits, workers int, cost harness.Cost) harness.Row {
	row := harness.Row{Name: fmt.Sprint("pi/", digits), Table: "One core", Cost: cost}
	race := &printRace{cores: strconv.Itoa(workers)}
	if workers == harness.AllCores {
		row.Name, row.Table, race.cores = row.Name+"/all", "All cores", strconv.Itoa(runtime.GOMAXPROCS(0))
	}
	d := strconv.Itoa(digits)
	withArb := func(name, threads string) harness.Contender {
		return harness.Contender{Name: name, Peer: true, Probe: harness.Built("bench/cmd/arbpi", false, race.probe("-d", d, "-threads", threads))}
	}
	row.Contenders = harness.Build("cmd/lastdigit", race.probe("-d", d, "pi"))
	if cost == harness.Huge {
		return row // its bars are against our own smaller row, and Arb would triple the wait
	}
	row.Contenders = append(row.Contenders, withArb(harness.Arb, "1"))
	if workers == harness.AllCores {
		row.Contenders = append(row.Contenders, withArb(harness.ThreadedArb, race.cores))
	}
	return row
}

// A printRace times programs that must all print the same.
type printRace struct {
	cores  string
	digest string // of the first output
}

func (r *printRace) probe(args ...string) func(program string) (harness.Sample, error) {
	return func(program string) (harness.Sample, error) {
		peak, err := harness.Program("bench/cmd/peak", false)
		if err != nil {
			return harness.Sample{}, err
		}
		output := filepath.Join(filepath.Dir(peak), "output")
		cmd := exec.Command(peak, append([]string{output, program}, args...)...)
		cmd.Env = append(os.Environ(), "GOMAXPROCS="+r.cores)
		s, err := harness.Child(cmd)
		if err != nil {
			return s, err
		}
		return s, r.compare(output)
	}
}

func (r *printRace) compare(output string) error {
	file, err := os.Open(output)
	if err != nil {
		return err
	}
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	digest := string(hash.Sum(nil))
	if r.digest == "" {
		r.digest = digest
	}
	if err == nil && digest != r.digest {
		err = errors.New("its digits differ from the first contender's")
	}
	return errors.Join(err, file.Close())
}
