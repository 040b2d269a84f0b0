package run

import (
	"sync"
	"sync/atomic"
)

// A Cache holds the largest version yet computed of one immutable value. The
// zero Cache is empty. Readers never wait.
//
// Goroutines that miss at the same time each compute for themselves, so one
// call's deadline, size limit or backend never affects another's.
type Cache[T any] struct {
	held     atomic.Pointer[entry[T]]
	register sync.Once
}

type entry[T any] struct {
	value T
	size  int
}

// Load returns the value held and its size, which is 0 when the cell is empty.
// The caller must not change the value.
func (c *Cache[T]) Load() (value T, size int) {
	if e := c.held.Load(); e != nil {
		return e.value, e.size
	}
	return value, 0
}

// Store keeps value unless the cell holds one at least as large. The caller
// must have finished computing it, and must not change it afterwards.
func (c *Cache[T]) Store(value T, size int) {
	c.register.Do(func() { OnFree(func() { c.held.Store(nil) }) })
	fresh := &entry[T]{value, size}
	for {
		old := c.held.Load()
		if (old != nil && old.size >= size) || c.held.CompareAndSwap(old, fresh) {
			return
		}
	}
}

var registry struct {
	sync.Mutex
	frees []func()
}

// OnFree adds a function for FreeCaches to call.
func OnFree(free func()) {
	registry.Lock()
	defer registry.Unlock()
	registry.frees = append(registry.frees, free)
}

// FreeCaches empties every cache.
func FreeCaches() {
	registry.Lock()
	defer registry.Unlock()
	for _, free := range registry.frees {
		free()
	}
}
