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
	stamp uint64 // unique, if a call may take the entry back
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
func (c *Cache[T]) Store(value T, size int) { c.replace(&entry[T]{value: value, size: size}) }

func (c *Cache[T]) replace(fresh *entry[T]) (old *entry[T], replaced bool) {
	c.register.Do(func() { OnFree(func() { c.held.Store(nil) }) })
	for {
		old = c.held.Load()
		if old != nil && old.size >= fresh.size {
			return nil, false
		}
		if c.held.CompareAndSwap(old, fresh) {
			return old, true
		}
	}
}

// uncountedBytes is the size up to which a cached value is outside every budget.
const uncountedBytes = 1 << 15

var stamps atomic.Uint64

// Grow is Store for a value of that many bytes, computed by the call with budget
// b. All of them count from then on, so that a run of calls cannot raise a cache
// past their limit. If the call fails, the cell gets back what it held before.
func (c *Cache[T]) Grow(b *Budget, value T, size int, bytes int64) {
	if b == nil || bytes <= uncountedBytes {
		c.Store(value, size)
		return
	}
	b.lock.Lock()
	defer b.lock.Unlock()
	if b.abandoned {
		return
	}
	fresh := &entry[T]{value, size, stamps.Add(1)}
	old, replaced := c.replace(fresh)
	if !replaced {
		return
	}
	g := b.grown[&c.register]
	if g.undo == nil || old == nil || old.stamp != g.stamp {
		g.undo = func(stamp uint64) {
			if last := c.held.Load(); last != nil && last.stamp == stamp {
				c.held.CompareAndSwap(last, old)
			}
		}
	}
	if b.grown == nil {
		b.grown = map[*sync.Once]growth{}
	}
	b.cached.Add(bytes - g.bytes)
	b.grown[&c.register] = growth{bytes, fresh.stamp, g.undo}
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
