package vectors

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
)

// Exact functions have records "Func Args... = Result...", with integers and
// fractions in decimal. The result is "domain" for ErrDomain, and passes
// through Digest.

// Digest returns a short result as it is, and a hash in place of a long one.
func Digest(result string) string {
	if len(result) <= 100 {
		return result
	}
	return fmt.Sprintf("sha256:%.12x", sha256.Sum256([]byte(result)))
}

// Args are the arguments of an exact function, and the options to call it with.
type Args struct {
	Rats []*big.Rat
	Opts []lastdigit.Option
}

// Int returns argument i, an integer.
func (a Args) Int(i int) *big.Int { return a.Rats[i].Num() }

// Int64 returns argument i, a small integer.
func (a Args) Int64(i int) int64 { return a.Int(i).Int64() }

// An Exact calls an exact function and returns its result as text.
type Exact = func(Args) (string, error)

// Text adapts a function's results to an Exact's.
func Text[T any](value T, err error) (string, error) { return fmt.Sprint(value), err }

// ReplayExact checks a topic's records on both backends, a tenth of them in a
// short test. Every function must have records, and leave its arguments alone.
func ReplayExact(t *testing.T, topic string, functions map[string]Exact) {
	t.Helper()
	each := backends.Each(t)
	if len(each) > 1 {
		each = append(each, backend.Default()) // it mixes the two
	}
	seen := map[string]int{}
	for i, record := range Read(t, topic) {
		name := record[0]
		if functions[name] == nil || !slices.Contains(record, "=") {
			t.Fatalf("bad record %v", record)
		}
		if seen[name]++; testing.Short() && seen[name]%10 != 1 {
			continue
		}
		fields, want := splitExact(record)
		for _, b := range backends.InTurn(each, i) {
			if got := callExact(functions[name], fields, lastdigit.WithBackend(b)); got != want {
				t.Errorf("%s %.200s on %s: got %s, want %s", name, fields, b.Name(), got, want)
			}
		}
	}
	if len(seen) != len(functions) {
		t.Errorf("only these functions have records: %v", seen)
	}
}

func splitExact(record []string) (args []string, result string) {
	equals := slices.Index(record, "=")
	return record[1:equals], strings.Join(record[equals+1:], " ")
}

const interrupted = "ErrLimit or cancellation"

func callExact(f Exact, fields []string, opts ...lastdigit.Option) string {
	args := Args{Opts: opts}
	for _, field := range fields {
		x, ok := new(big.Rat).SetString(field)
		if !ok {
			return "a bad argument"
		}
		args.Rats = append(args.Rats, x)
	}
	text, err := f(args)
	for i, x := range args.Rats {
		if x.RatString() != fields[i] {
			return "a changed argument"
		}
	}
	switch {
	case errors.Is(err, lastdigit.ErrDomain):
		return "domain"
	case errors.Is(err, lastdigit.ErrLimit), errors.Is(err, context.Canceled):
		return interrupted
	case err != nil:
		return err.Error()
	}
	return Digest(text)
}

// InterruptExact makes a sample of a topic's calls fail at ever later points,
// by cancellation and by the size limit. Each must give that error or the right
// result, also when it finds in the caches what the failures before it left.
func InterruptExact(t *testing.T, topic string, functions map[string]Exact) {
	t.Helper()
	stride := 13
	if testing.Short() {
		stride = 211
	}
	for i, record := range Read(t, topic) {
		if i%stride != 0 {
			continue
		}
		fields, want := splitExact(record)
		lastdigit.FreeCaches()
		for _, option := range []func(int64) lastdigit.Option{lastdigit.WithMaxBits, func(polls int64) lastdigit.Option {
			return lastdigit.WithContext(testkit.CancelAfter(polls))
		}} {
			got := interrupted
			for allowed := int64(1); got == interrupted && allowed < 1<<20; allowed += allowed/2 + 1 {
				got = callExact(functions[record[0]], fields, option(allowed))
			}
			if got != want && got != interrupted {
				t.Errorf("%s %.200s: got %s, want %s", record[0], fields, got, want)
			}
		}
	}
}
