//go:build gmp && linux

package gmp

import (
	"bytes"
	"errors"
	"math/big"
	"math/rand"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"sync"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/backend/native"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

const stackVariable = "LASTDIGIT_TEST_STACK_KIB"

// The limit sizes the main thread's stack and, with glibc, every other thread's.
func TestSmallStacks(t *testing.T) {
	if kib := os.Getenv(stackVariable); kib != "" {
		var limit syscall.Rlimit
		require.NoError(t, syscall.Getrlimit(syscall.RLIMIT_STACK, &limit))
		require.Equal(t, kib, strconv.FormatUint(limit.Cur>>10, 10))
		var group sync.WaitGroup
		for range 2 {
			group.Go(func() {
				runtime.LockOSThread()
				everyCall(t)
			})
		}
		group.Wait()
		return
	}
	skipIfEmulated(t)
	for _, kib := range []string{"128", "64"} {
		child := exec.Command("sh", "-c", `ulimit -s "$1" && exec "$0" -test.v -test.run='^TestSmallStacks$'`, os.Args[0], kib)
		child.Env = append(os.Environ(), stackVariable+"="+kib)
		output, err := child.CombinedOutput()
		require.NoError(t, err, "%s KiB: %.2000s", kib, output)
		require.Contains(t, string(output), "--- PASS: TestSmallStacks")
	}
}

func skipIfEmulated(t *testing.T) {
	if errors.Is(exec.Command(os.Args[0], "-test.list=^$").Run(), syscall.ENOEXEC) {
		t.Skip("an emulated program cannot start itself")
	}
}

// everyCall goes through the lengths at which GMP keeps most on the stack: those
// just short of where it turns to the heap.
func everyCall(t *testing.T) {
	random, b, reference := rand.New(rand.NewSource(1)), arithmetic{}, native.New()
	operand := func(words int) *big.Int {
		x := new(big.Int).Rand(random, new(big.Int).Lsh(big.NewInt(1), uint(words*word.Bits)))
		return x.SetBit(x, words*word.Bits-1, 1).SetBit(x, 0, 1)
	}
	for _, n := range []int{12, 21, 32, 60, 85, 128, 500, 1000, 1421, 2000, 2800, 4000} {
		same := func(want, got *big.Int, what string) { assert.Zero(t, want.Cmp(got), "%s of %d words", what, n) }
		y := operand(n)
		same(reference.Mul(new(big.Int), y, y), b.Mul(new(big.Int), y, y), "square")
		for _, x := range []*big.Int{operand(n + 1), operand(n * 13 / 5), operand(2 * n), operand(4 * n)} {
			same(reference.Mul(new(big.Int), x, y), b.Mul(new(big.Int), x, y), "product")
			same(reference.Sqrt(new(big.Int), x), b.Sqrt(new(big.Int), x), "root")
			wantQ, wantR := reference.QuoRem(new(big.Int), new(big.Int), x, y)
			q, r := b.QuoRem(new(big.Int), new(big.Int), x, y)
			same(wantQ, q, "quotient")
			same(wantR, r, "remainder")
			same(wantQ, b.Quo(new(big.Int), x, y), "quotient alone")
		}

		x, g, u, alone := operand(n), new(big.Int), new(big.Int), new(big.Int)
		b.GCD(g, u, x, y)
		b.GCD(alone, nil, x, y)
		same(g, alone, "GCD")
		same(new(big.Int), new(big.Int).Mod(x, g), "GCD")
		same(new(big.Int), new(big.Int).Mod(y, g), "GCD")
		same(g, u.Mod(u.Mul(u, x), y), "cofactor")

		exponent := big.NewInt(5)
		if n <= 128 {
			exponent = operand(min(n, 40)) // for a long table of powers
		}
		b.ModPow(g, x.Mod(x, y), exponent, y)
		same(u.Exp(x, exponent, y), g, "modular power")
	}
}

func TestEndedThreadsLeaveNoStacks(t *testing.T) {
	const threads = 200
	mappings := func() int {
		maps, err := os.ReadFile("/proc/self/maps")
		require.NoError(t, err)
		return bytes.Count(maps, []byte("\n"))
	}
	x := new(big.Int).Lsh(big.NewInt(1), 64_000)
	before := mappings()
	for range threads {
		root := make(chan *big.Int)
		go func() {
			runtime.LockOSThread() // so that the thread ends with the goroutine
			root <- arithmetic{}.Sqrt(new(big.Int), x)
		}()
		require.Equal(t, 32_001, (<-root).BitLen())
	}
	assert.Less(t, mappings(), before+threads, "a stack left behind is two mappings")
}
