package main

import (
	"math"
	"os"
	"path"
	"runtime"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

const (
	// arenaBytes is the step in which Go's heap takes addresses, and the C library's for each thread.
	arenaBytes = 64 << 20
	// stackBytes is a thread's stack, in a program linked with the C library.
	stackBytes = 8 << 20
	// spareThreads is how many threads the runtime has besides one for each core.
	spareThreads = 4
	// An rlimit counts addresses. Of those left, one in gapShare goes to gaps in the
	// heap, and at most one in threadShare is set aside for threads yet to start.
	gapShare, threadShare = 10, 3
)

// An rlimit has a line of /proc/self/status that counts against it, in steps of arena bytes.
type rlimit struct {
	resource   int
	line, flag string
	arena      int64
}

// findRoom returns the least of what the rlimits, the cgroups and the machine leave.
// The heap's idle bytes count against an rlimit, but can be used again.
func findRoom(idle int64) room {
	return system(readShort).room().
		min(rlimit{unix.RLIMIT_AS, "VmSize:", "-v", arenaBytes}.room(idle)).
		min(rlimit{unix.RLIMIT_DATA, "VmData:", "-d", 0}.room(idle))
}

func (r rlimit) room(idle int64) room {
	var limit unix.Rlimit
	if unix.Getrlimit(r.resource, &limit) != nil || limit.Cur > math.MaxInt64/2 {
		return room{}
	}
	status := readShort("/proc/self/status")
	used, _ := field(status, r.line)
	threads, _ := field(status, "Threads:")
	left := max(int64(limit.Cur)-used<<10+idle, 0)
	toStart := max(int64(runtime.GOMAXPROCS(0))+spareThreads-threads, 0)
	left -= min(toStart*(stackBytes+r.arena)+r.arena, left/threadShare)
	return room{left - left/gapShare, "all that ulimit " + r.flag + " leaves"}
}

// readShort returns the start of a file, or nothing. It spares start-up the poller of package os.
func readShort(name string) string {
	fd, err := unix.Open(name, os.O_RDONLY|unix.O_CLOEXEC, 0)
	if err != nil {
		return ""
	}
	var buffer [4096]byte
	n, _ := unix.Read(fd, buffer[:])
	_ = unix.Close(fd) // nothing was written
	return string(buffer[:max(n, 0)])
}

// field returns the number that follows key at the start of a line.
func field(text, key string) (int64, bool) {
	for line := range strings.Lines(text) {
		if rest, ok := strings.CutPrefix(line, key); ok {
			n, err := strconv.ParseInt(strings.Trim(rest, " \t\nkB"), 10, 64)
			return n, err == nil
		}
	}
	return 0, false
}

// A system reads the kernel's files by name.
type system func(name string) string

// A hierarchy names the files of one version of cgroups.
type hierarchy struct{ root, limit, usage, cachePrefix string }

var (
	cgroupV1 = hierarchy{"/sys/fs/cgroup/memory", "memory.limit_in_bytes", "memory.usage_in_bytes", "total_"}
	cgroupV2 = hierarchy{"/sys/fs/cgroup", "memory.max", "memory.current", ""}
)

func (read system) room() (least room) {
	info := read("/proc/meminfo")
	if free, ok := field(info, "MemAvailable:"); ok {
		swap, _ := field(info, "SwapFree:")
		least = room{bytes: (free + swap) << 10, cause: "all that is free"}
	}
	h, group := read.cgroup()
	// A group is bound by those above it too. A container sees its own at the root.
	for ; group != ""; group = path.Dir(group) {
		if least = least.min(read.cgroupRoom(h, path.Join(h.root, group)+"/")); group == "/" {
			break
		}
	}
	return least
}

// cgroup returns the process's group in the hierarchy that controls memory, or none.
func (read system) cgroup() (h hierarchy, group string) {
	for line := range strings.Lines(read("/proc/self/cgroup")) {
		_, rest, _ := strings.Cut(strings.TrimSuffix(line, "\n"), ":")
		switch controllers, name, ok := strings.Cut(rest, ":"); {
		case strings.Contains(","+controllers+",", ",memory,"):
			return cgroupV1, path.Join("/", name)
		case ok && controllers == "":
			h, group = cgroupV2, path.Join("/", name)
		}
	}
	return h, group
}

func (read system) cgroupRoom(h hierarchy, dir string) room {
	limit, ok := field(read(dir+h.limit), "")
	if !ok || limit > math.MaxInt64/2 { // "max" in version 2
		return room{}
	}
	used, _ := field(read(dir+h.usage), "")
	// The kernel drops cached files before it ends a process.
	stat := read(dir + "memory.stat")
	for _, kind := range []string{"active_file ", "inactive_file "} {
		cached, _ := field(stat, h.cachePrefix+kind)
		used -= cached
	}
	return room{bytes: limit - max(used, 0), cause: "all that the cgroup leaves"}
}
