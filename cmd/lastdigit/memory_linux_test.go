package main

import (
	"maps"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestRoomIsTheLeastThatAnyLimitLeaves(t *testing.T) {
	type files = map[string]string
	machine := files{"/proc/meminfo": "MemTotal:  9000 kB\nMemFree:  10 kB\nMemAvailable:    7000 kB\nSwapFree:   1000 kB\n"}
	free := room{8000 << 10, "all that is free"}
	group := func(bytes int64) room { return room{bytes, "all that the cgroup leaves"} }
	for name, c := range map[string]struct {
		files files
		want  room
	}{
		"no cgroups":                {nil, free},
		"version 2 without a limit": {files{"/proc/self/cgroup": "0::/a\n", "/sys/fs/cgroup/a/memory.max": "max\n"}, free},
		"version 2, bound by a parent": {files{
			"/proc/self/cgroup":                 "0::/a/b\n",
			"/sys/fs/cgroup/a/b/memory.max":     "900000\n",
			"/sys/fs/cgroup/a/b/memory.current": "1000\n",
			"/sys/fs/cgroup/a/memory.max":       "1000000\n",
			"/sys/fs/cgroup/a/memory.current":   "700000\n",
			"/sys/fs/cgroup/a/memory.stat":      "anon 400000\nfile 300000\ninactive_file 200000\nactive_file 50000\n",
		}, group(550_000)},
		"version 2 in a container": {files{
			"/proc/self/cgroup": "0::/\n", "/sys/fs/cgroup/memory.max": "5000\n", "/sys/fs/cgroup/memory.current": "1000\n",
		}, group(4000)},
		"version 1 without a limit": {files{
			"/proc/self/cgroup": "4:memory:/\n", "/sys/fs/cgroup/memory/memory.limit_in_bytes": "9223372036854771712\n",
		}, free},
		"version 1 in a container, beside version 2": {files{
			"/proc/self/cgroup":                           "5:cpu:/x\n4:pids,memory:/docker/1\n0::/\n",
			"/sys/fs/cgroup/memory/memory.limit_in_bytes": "5000\n",
			"/sys/fs/cgroup/memory/memory.usage_in_bytes": "3000\n",
			"/sys/fs/cgroup/memory/memory.stat":           "inactive_file 7\ntotal_inactive_file 500\n",
		}, group(2500)},
		"a limit above what is free": {files{"/proc/self/cgroup": "0::/\n", "/sys/fs/cgroup/memory.max": "9000000000\n"}, free},
	} {
		all := maps.Clone(machine)
		maps.Copy(all, c.files)
		assert.Equal(t, c.want, system(func(name string) string { return all[name] }).room(), name)
	}
	assert.Zero(t, system(func(string) string { return "" }).room(), "without /proc nothing is known")
}

func TestThisMachineHasRoom(t *testing.T) {
	assert.Greater(t, findRoom(0).bytes, int64(leastRoom))
}
