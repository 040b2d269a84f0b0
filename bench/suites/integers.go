package suites

import (
	"fmt"
	"math/big"
	"math/rand"
	"runtime"
	"strings"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/harness"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/pari"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
	"github.com/lastdigit-go/lastdigit/numtheory"
)

const (
	plainGMP = "mpz_fac_ui"
	pariGP   = "PARI"
)

func init() {
	register(harness.Suite{
		Name: "integers",
		About: "Exact functions on all cores, against peers on one. Caches are emptied before each call, on both sides. " +
			"The factoring row is the total for 16 products of two random 20-digit primes, and gp times itself.",
		Rows: func() []harness.Row {
			return []harness.Row{
				exactRow("factorial", 1e6, ints.Factorial, plainGMP, func(n uint64) { arb.Factorial(n) }),
				exactRow("bernoulli", 1e5, ints.Bernoulli, harness.Arb, func(n uint64) { arb.Bernoulli(n) }),
				exactRow("bernoulli-table", 5000, bernoulliTable, harness.Arb, func(n uint64) { arb.FillBernoulli(int(n)) }),
				exactRow("partitions", 1e10, ints.Partitions, harness.Arb, func(n uint64) { arb.Partitions(n) }),
				semiprimeRow(),
			}
		},
		Bars: []harness.Bar{
			{Rows: "^factorial/", Of: harness.Library, To: plainGMP, AtMost: 1.2},
			{Rows: "^bernoulli/", Of: harness.Library, To: harness.Arb, AtMost: 2},
			{Rows: "^partitions/", Of: harness.Library, To: harness.Arb, AtMost: 3},
			{Rows: "^factor/", Of: harness.Library, To: pariGP, AtMost: 10},
		},
	})
}

func bernoulliTable(_ *big.Rat, n int64, opts ...lastdigit.Option) (*big.Rat, error) {
	_, err := ints.BernoulliTable(n, opts...)
	return nil, err
}

func exactRow[T any](name string, n int64, ours func(*T, int64, ...lastdigit.Option) (*T, error), peer string, theirs func(uint64)) harness.Row {
	contenders := harness.Ours(harness.AllCores, func(opts []lastdigit.Option) harness.Loop {
		return harness.Repeat(func() error {
			lastdigit.FreeCaches()
			_, err := ours(nil, n, opts...)
			return err
		})
	})
	contenders = append(contenders, harness.Peer(peer, func() harness.Loop {
		return harness.Repeat(func() error {
			runtime.LockOSThread() // Arb's caches belong to a thread
			defer runtime.UnlockOSThread()
			arb.FreeCaches()
			theirs(uint64(n))
			return nil
		})
	}))
	return harness.Row{Name: fmt.Sprint(name, "/", n), Table: name, Cost: harness.Heavy, Contenders: contenders}
}

func semiprimes() []*big.Int {
	random, least := rand.New(rand.NewSource(1)), new(big.Int).SetUint64(1e19)
	prime := func() *big.Int {
		for {
			p := new(big.Int).Rand(random, new(big.Int).Mul(least, big.NewInt(10)))
			if p.Cmp(least) >= 0 && p.ProbablyPrime(0) {
				return p
			}
		}
	}
	products := make([]*big.Int, 16)
	for i := range products {
		products[i] = new(big.Int).Mul(prime(), prime())
	}
	return products
}

func semiprimeRow() harness.Row {
	contenders := harness.Ours(harness.AllCores, func(opts []lastdigit.Option) harness.Loop {
		products := semiprimes()
		return harness.Repeat(func() error {
			for _, n := range products {
				if _, err := numtheory.Factor(n, opts...); err != nil {
					return err
				}
			}
			return nil
		})
	})
	contenders = append(contenders, harness.Contender{Name: pariGP, Peer: true, Probe: func() (harness.Sample, error) {
		var work strings.Builder
		for _, n := range semiprimes() {
			fmt.Fprintf(&work, "factor(%v);", n)
		}
		seconds, err := pari.Seconds("", work.String())
		return harness.Sample{Seconds: seconds}, err
	}})
	return harness.Row{Name: "factor/20x20", Table: "factor", Cost: harness.Heavy, Contenders: contenders}
}
