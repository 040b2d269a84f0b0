package testkit

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"
)

const (
	childVariable = "LASTDIGIT_TEST_CHILD"
	headroomBytes = 256 << 20
)

// UnderMemoryCap reruns the calling top-level test in a child process whose
// address space can grow by only 256 MiB. It returns true in the child, which
// goes on with the test, and false in the parent once the child has passed.
func UnderMemoryCap(t *testing.T) bool {
	t.Helper()
	// A thread reserves address space for its stack, and in C for an arena too.
	if !inChild(t, "GOMAXPROCS=2", "MALLOC_ARENA_MAX=1") {
		return false
	}
	capAddressSpace(t)
	return true
}

// inChild reports whether this is the child. The parent runs the test there first.
func inChild(t *testing.T, env ...string) bool {
	t.Helper()
	if os.Getenv(childVariable) != "" {
		return true
	}
	pattern := "^" + t.Name() + "$"
	if _, subtests, ok := strings.Cut(flag.Lookup("test.run").Value.String(), "/"); ok {
		pattern += "/" + subtests
	}
	child := exec.Command(os.Args[0], "-test.v", fmt.Sprint("-test.short=", testing.Short()),
		"-test.timeout="+flag.Lookup("test.timeout").Value.String(), "-test.run="+pattern)
	child.Env = slices.Concat(os.Environ(), env, []string{childVariable + "=1"})
	output, err := child.CombinedOutput()
	if errors.Is(err, syscall.ENOEXEC) {
		t.Skip("an emulated program cannot start itself")
	}
	require.NoError(t, err, "%s", output)
	if bytes.Contains(output, []byte("--- SKIP: "+t.Name()+" ")) {
		t.Skipf("%s", output)
	}
	t.Logf("%s", output)
	return false
}

func capAddressSpace(t *testing.T) {
	t.Helper()
	statm, err := os.ReadFile("/proc/self/statm")
	require.NoError(t, err)
	var pages uint64
	_, err = fmt.Sscan(string(statm), &pages)
	require.NoError(t, err)
	size := pages*uint64(os.Getpagesize()) + headroomBytes
	limit := syscall.Rlimit{Cur: size, Max: size}
	require.NoError(t, syscall.Setrlimit(syscall.RLIMIT_AS, &limit))
	if require.NoError(t, syscall.Getrlimit(syscall.RLIMIT_AS, &limit)); limit.Cur != size {
		t.Skip("the emulator ignores the cap")
	}
	_, err = syscall.Mmap(-1, 0, 2*headroomBytes, syscall.PROT_READ, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	require.ErrorIs(t, err, syscall.ENOMEM, "the cap must hold")
}

// Alone reruns the calling top-level test in a child process with the collector's
// default settings, in which Peak means something. It returns as UnderMemoryCap does.
func Alone(t *testing.T) bool {
	t.Helper()
	info, _ := debug.ReadBuildInfo()
	if info != nil && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"}) {
		t.Skip("the race detector has memory of its own")
	}
	return inChild(t, "GOGC=100", "GOMEMLIMIT=off")
}

// Peak runs f, and returns how far the process's resident memory rose at most, by the kernel's count.
func Peak(t *testing.T, f func()) int64 {
	t.Helper()
	debug.FreeOSMemory()
	if err := os.WriteFile("/proc/self/clear_refs", []byte("5"), 0); err != nil {
		t.Skip("the kernel does not reset the peak:", err)
	}
	before := highWater(t)
	f()
	return highWater(t) - before
}

func highWater(t *testing.T) (bytes int64) {
	t.Helper()
	status, err := os.ReadFile("/proc/self/status")
	require.NoError(t, err)
	_, line, _ := strings.Cut(string(status), "VmHWM:")
	_, err = fmt.Sscan(line, &bytes)
	require.NoError(t, err)
	return bytes << 10
}
