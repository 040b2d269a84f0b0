package run

import (
	"sync"
	"sync/atomic"
)

// A Budget counts the bytes that one call holds. A public function called as a
// step of it has a Budget of its own, which adds to the call's while the step
// runs and is forgotten with it. A nil Budget stands for no limit.
type Budget struct {
	*ledger
	outer *Budget // nil unless this is a step's
	held  atomic.Int64
}

// A ledger is what a call shares with all its steps.
type ledger struct {
	limit  int64
	room   int64        // the part of limit that counted bytes may fill
	cached atomic.Int64 // the sum over grown
	widest atomic.Int64 // the most that one worker has needed beyond the call's own count

	lock      sync.Mutex
	grown     map[*sync.Once]growth // by cache
	abandoned bool
}

// A growth is what a call has stored in one cache.
type growth struct {
	bytes int64
	stamp uint64 // of the entry stored last
	undo  func(stamp uint64)
}

// NewBudget returns a budget of the given bytes, or nil for zero or less.
func NewBudget(bytes int64) *Budget {
	if bytes <= 0 {
		return nil
	}
	both := new(struct {
		budget Budget
		ledger ledger
	})
	both.ledger.limit, both.ledger.room = bytes, min(bytes, MostBytes)*roomParts/limitParts
	both.budget.ledger = &both.ledger
	return &both.budget
}

// Counted bytes may fill 3/5 of a limit. The collector lets the heap double
// between its runs, and with what is allocated during one, and the gaps between
// long blocks, the peak comes to about three times the count.
const roomParts, limitParts = 3, 5

// LimitFor returns about the least limit that has room for the given count.
func LimitFor(counted int64) int64 { return (counted*limitParts + roomParts - 1) / roomParts }

// MostBytes is past every budget's room. A larger request counts as this much,
// so that sums do not overflow.
const MostBytes int64 = 1 << 52

// Step returns the budget for one step of the call.
func (b *Budget) Step() *Budget {
	if b == nil {
		return nil
	}
	return &Budget{ledger: b.ledger, outer: b}
}

// Limit returns the bytes that the budget was made with.
func (b *Budget) Limit() int64 { return b.limit }

// Add counts bytes, which may be negative.
func (b *Budget) Add(bytes int64) { b.held.Add(bytes) }

// Free returns the bytes that may still be counted.
func (b *Budget) Free() int64 { return b.room - b.used() }

// used returns the bytes counted by b, the calls that it is a step of, and the
// caches that they grew.
func (b *Budget) used() int64 {
	used := b.cached.Load()
	for ; b != nil; b = b.outer {
		used += b.held.Load()
	}
	return used
}

// Need notes that a worker is about to use bytes of work space, and returns the
// total with them and whether there is room for it.
func (b *Budget) Need(bytes int64) (total int64, ok bool) {
	for ; b.outer != nil; b = b.outer {
		bytes += b.held.Load()
	}
	for old := b.widest.Load(); bytes > old && !b.widest.CompareAndSwap(old, bytes); {
		old = b.widest.Load()
	}
	total = b.used() + bytes
	return total, total <= b.room
}

// workers returns how many of the given cores have room for their work space at
// once, and as much again for the temporaries that they are yet to take. Workers do
// not count each other's work space, so this is what bounds the sum.
func (b *Budget) workers(cores int) int {
	widest := 2 * min(b.widest.Load(), b.room)
	if free := b.Free(); free < widest*int64(min(cores, 1<<9)) {
		return int(max(1, free/max(widest, 1)))
	}
	return cores
}

// TakeBack removes what the call has added to caches. It does nothing for a step,
// whose caller may carry on.
func (b *Budget) TakeBack() { b.takeBack(false) }

// Abandon is TakeBack for a call that has failed, whose workers may add no more.
func (b *Budget) Abandon() { b.takeBack(true) }

func (b *Budget) takeBack(forGood bool) {
	if b == nil || b.outer != nil {
		return
	}
	b.lock.Lock()
	defer b.lock.Unlock()
	for _, g := range b.grown {
		g.undo(g.stamp)
	}
	b.cached.Store(0)
	b.grown, b.abandoned = nil, b.abandoned || forGood
}
