// Compare times the library beside its peers, or one backend beside the other, and prints
// Markdown tables of times, ratios and bars.
//
//	go run -tags gmp ./cmd/compare [flags] [suite...]
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/pprof"
	"slices"

	"github.com/lastdigit-go/lastdigit/bench/harness"
	"github.com/lastdigit-go/lastdigit/bench/harness/chart"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/bench/suites"
)

var (
	rows    = flag.String("rows", "", "run only the rows whose names match this `regexp`")
	quick   = flag.Bool("quick", false, "take short samples and leave out the long rows")
	huge    = flag.Bool("huge", false, "include the rows that take minutes")
	list    = flag.Bool("list", false, "list the suites and their rows, and measure nothing")
	verbose = flag.Bool("v", false, "name each row on standard error as it starts")
	plots   = flag.String("plot", "", "draw time against precision in `directory`/SUITE.svg")
	profile = flag.String("cpuprofile", "", "write a CPU profile to this `file`")
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("compare: ")
	flag.Parse()
	if err := run(flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func run(names []string) (err error) {
	filter, err := regexp.Compile(*rows)
	if err != nil {
		return err
	}
	chosen, err := choose(names)
	if err != nil {
		return err
	}
	if *list {
		printRows(chosen, filter)
		return nil
	}
	if *profile != "" {
		file, createErr := os.Create(*profile)
		if createErr != nil {
			return createErr
		}
		defer func() { err = errors.Join(err, file.Close()) }()
		if err := pprof.StartCPUProfile(file); err != nil {
			return err
		}
		defer pprof.StopCPUProfile()
	}
	return errors.Join(compare(chosen, filter), harness.RemovePrograms())
}

func choose(names []string) ([]harness.Suite, error) {
	all := suites.All()
	if len(names) == 0 {
		return all, nil
	}
	var chosen []harness.Suite
	for _, name := range names {
		i := slices.IndexFunc(all, func(s harness.Suite) bool { return s.Name == name })
		if i < 0 {
			return nil, fmt.Errorf("no suite %q: -list shows them, and flags go before suites", name)
		}
		chosen = append(chosen, all[i])
	}
	return chosen, nil
}

func printRows(chosen []harness.Suite, filter *regexp.Regexp) {
	for _, s := range chosen {
		fmt.Print(s.Name, ":")
		for _, row := range s.Rows() {
			if filter.MatchString(row.Name) {
				fmt.Print(" ", row.Name)
			}
		}
		fmt.Println()
	}
}

func effort() harness.Effort {
	e := harness.Full
	if *quick {
		e = harness.Quick
	}
	if *huge {
		e.Cost = harness.Huge
	}
	return e
}

func compare(chosen []harness.Suite, filter *regexp.Regexp) error {
	fmt.Printf("%s %s/%s, %d cores, MPFR %s, Arb %s. Each time is the least of interleaved rounds.\n",
		runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.GOMAXPROCS(0), mpfr.Version(), arb.Version())
	measured := 0
	for _, s := range chosen {
		report, err := harness.Run(s, filter, effort(), func(row harness.Row) {
			if *verbose {
				log.Print(s.Name, "/", row.Name)
			}
		})
		if len(report.Rows) > 0 {
			fmt.Print("\n", report.Markdown())
		}
		if err == nil && *plots != "" {
			err = chart.Save(report, filepath.Join(*plots, s.Name+".svg"))
		}
		if err != nil {
			return err
		}
		measured += len(report.Rows)
	}
	if measured == 0 {
		return errors.New("no row was chosen: -list shows them, and -quick leaves out the long ones")
	}
	return nil
}
