package main

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"strings"
	"sync"
	"time"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/expr"
)

const (
	// frugalDigits is the precision from which the heap passes 100 MB, and
	// memory matters more than the time that reusing it sooner costs.
	frugalDigits = 5_000_000
	// frugalPercent is how far the heap then grows between collections.
	frugalPercent = 40
)

// spareMemory has the collector run sooner for a very long calculation, unless
// GOGC says otherwise, until restore is called.
func spareMemory(digits int) (restore func()) {
	if digits < frugalDigits || os.Getenv("GOGC") != "" {
		return func() {}
	}
	old := debug.SetGCPercent(frugalPercent)
	return func() { debug.SetGCPercent(old) }
}

// A room is how much more memory the process can take. The zero room is unknown.
type room struct {
	bytes int64
	cause string
}

func (r room) min(s room) room {
	if r.cause == "" || (s.cause != "" && s.bytes < r.bytes) {
		return s
	}
	return r
}

const (
	// roomLasts is how long a finding serves, so that the lines of a file share one.
	roomLasts = 250 * time.Millisecond
	// leastRoom keeps short calculations going on a full machine: the heap has that much already.
	leastRoom = 1 << 20
	// leastHeap is about what the runtime holds when idle; a lower limit would only keep it collecting.
	leastHeap = 16 << 20
)

// lastRoom belongs to the process, as the collector's settings do.
var lastRoom struct {
	sync.Mutex
	room
	found time.Time
}

// currentRoom returns the room for the next calculation, and keeps the collector within it.
func currentRoom() room {
	lastRoom.Lock()
	defer lastRoom.Unlock()
	var heap runtime.MemStats
	switch {
	case lastRoom.found.IsZero():
	case lastRoom.cause == "" || time.Since(lastRoom.found) < roomLasts:
		return lastRoom.room
	default:
		debug.FreeOSMemory()
		runtime.ReadMemStats(&heap)
	}
	r := findRoom(int64(heap.HeapIdle))
	if r.cause != "" {
		r.bytes = max(r.bytes, leastRoom)
		if os.Getenv("GOMEMLIMIT") == "" {
			// The limit is soft, and one product's buffers overshoot it before the collector runs.
			debug.SetMemoryLimit(int64(heap.HeapInuse) + max(r.bytes/2, leastHeap))
		}
	}
	lastRoom.room, lastRoom.found = r, time.Now()
	return r
}

// explain adds where the limit comes from to an error for want of memory.
func (r room) explain(err error) error {
	if !errors.Is(err, lastdigit.ErrLimit) || !strings.Contains(err.Error(), " of memory, and the limit is ") {
		return err
	}
	if located, ok := errors.AsType[*expr.Error](err); ok {
		located.Message += ", " + r.cause
		return located
	}
	return fmt.Errorf("%w, %s", err, r.cause)
}
