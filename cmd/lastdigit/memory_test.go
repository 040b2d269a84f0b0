package main

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

func TestOversizedRequestsUnderAMemoryCap(t *testing.T) {
	if !testkit.UnderMemoryCap(t) {
		return
	}
	for _, b := range backend.Available() {
		for _, line := range []string{
			"--exact 2^(10^16)", "sin(2^(10^16))", "--exact (10^12)!", "--exact 1e10000000000000000",
			"N(pi,10^15)", "N(1/3,10^15)", "--exact bernoulli(10^12)", "roots (x+1)^1000000",
		} {
			var out, complaint strings.Builder
			status := run(append(strings.Fields(line), "--backend", b.Name()), strings.NewReader(""), &out, &complaint)
			assert.Equal(t, exitFailed, status, line)
			assert.Contains(t, complaint.String(), lastdigit.ErrLimit.Error(), line)
			assert.Empty(t, out.String(), line)
		}
	}
	assert.Equal(t, exitUsage, run([]string{"-d", "1e15", "pi"}, strings.NewReader(""), io.Discard, io.Discard))
}

// Each of these is within the size limit, and would end the process.
func TestRequestsPastTheMemoryAreRefused(t *testing.T) {
	if !testkit.UnderMemoryCap(t) {
		return
	}
	for _, b := range backend.Available() {
		for _, args := range [][]string{
			{"-d", "3e7", "e"}, {"N(e, 3e7)"}, {"--exact", "3^(10^8)"}, {"digits 3e7", "sqrt(2)"}, {"--exact", "(4*10^6)!"},
			{"roots", "-d", "3e7", "x^2-2"}, {"--json", "-d", "3e7", "1/3"},
		} {
			got := runCommand(append(args, "--backend", b.Name())...)
			assert.Equal(t, exitFailed, got.status, args)
			assert.Regexp(t, `needs at least [0-9.]+ MB of memory, and the limit is [0-9.]+ MB, all that ulimit -v leaves\n`, got.err, args)
		}
		got := runCommand("-d", "5e5", "e", "--backend", b.Name())
		assert.Zero(t, got.status, got.err)
		assert.Len(t, got.out, len("2.\n")+499_999)
	}
}
