// Package harness times this library and its peers side by side.
package harness

import (
	"time"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/backend/native"
)

// The names of the usual contenders.
const (
	Native = "native"
	GMP    = "gmp.New()"
	MPFR   = "MPFR"
	Arb    = "Arb"

	ThreadedArb = "threaded Arb"
)

// Library names the contender of [Ours] and [Build], for a bar that it must meet.
var Library = []string{Native}

// A Suite is a list of rows and the bars that they must meet.
type Suite struct {
	Name  string
	About string // what is timed and how; printed above the tables
	Unit  string // of Row.Size, such as "bits"
	Rows  func() []Row
	Bars  []Bar

	Budget time.Duration // for a row, if less than the effort's
}

// A Row is one piece of work that several contenders do. Listing rows must be
// cheap: operands are built in a contender's Setup.
type Row struct {
	Name  string // unique in its suite and free of spaces, such as "exp/128"
	Table string // rows with the same title share a table and its means

	Curve string  // rows of one curve share a panel of the plot; "" is not plotted
	Size  float64 // the row's place on its curve

	Cycle int // if set, iterations come in multiples of it, so that all see the same operands
	Cost  Cost

	Contenders []Contender
}

// Cost says which runs include a row.
type Cost int

// The costs, in rising order.
const (
	Light Cost = iota // every run
	Heavy             // not in a quick run
	Huge              // only on request
)

// A Loop does a row's work n times.
type Loop = func(n int) error

// A Contender is one column of a row. It has either Setup or Probe.
type Contender struct {
	Name string
	Peer bool // ratios are of each non-peer to each peer

	Setup func() Loop            // builds operands, untimed, and returns the loop to time
	Probe func() (Sample, error) // does the work once and measures it, as for a child process
}

// A Sample is the cost of doing a row's work once.
type Sample struct {
	Seconds float64
	Allocs  float64 // on Go's heap
	Peak    float64 // resident bytes; 0 if not measured
}

// Peer returns another library's contender.
func Peer(name string, setup func() Loop) Contender {
	return Contender{Name: name, Peer: true, Setup: setup}
}

// The worker counts to give [Ours].
const (
	OneCore  = 1
	AllCores = 0
)

// Ours returns this library's contender, on the native backend.
func Ours(workers int, setup func(opts []lastdigit.Option) Loop) []Contender {
	return []Contender{{Name: Native, Setup: func() Loop {
		return setup([]lastdigit.Option{lastdigit.WithBackend(native.New()), lastdigit.WithWorkers(workers)})
	}}}
}

// Repeat returns the loop that calls once n times.
func Repeat(once func() error) Loop {
	return func(n int) error {
		for range n {
			if err := once(); err != nil {
				return err
			}
		}
		return nil
	}
}

// Cycle returns the loop that makes n calls, cycling through argument lists as
// the peers' loops do.
func Cycle[T any](calls []T, call func(args T) error) Loop {
	return func(n int) error {
		for i := 0; n > 0; n-- {
			if err := call(calls[i]); err != nil {
				return err
			}
			if i++; i == len(calls) {
				i = 0
			}
		}
		return nil
	}
}

// An Effort says how long to measure.
type Effort struct {
	Sample time.Duration // the least length of one timing
	Rounds int
	Budget time.Duration // for a row; once it is spent, two rounds are enough
	Cost   Cost          // of the dearest rows to include
}

// The usual efforts.
var (
	Quick = Effort{Sample: 2 * time.Millisecond, Rounds: 5, Budget: 300 * time.Millisecond, Cost: Light}
	Full  = Effort{Sample: 10 * time.Millisecond, Rounds: 15, Budget: 8 * time.Second, Cost: Heavy}
)
