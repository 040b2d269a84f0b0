package run

import "sync/atomic"

// A Budget counts the bytes that one call holds, its steps included.
type Budget struct {
	limit int64
	held  atomic.Int64
}

// NewBudget returns a budget of the given bytes, or nil for zero or less.
func NewBudget(bytes int64) *Budget {
	if bytes <= 0 {
		return nil
	}
	return &Budget{limit: bytes}
}

// Limit returns the bytes allowed.
func (b *Budget) Limit() int64 { return b.limit }

// Add counts bytes, which may be negative, and returns the total.
func (b *Budget) Add(bytes int64) int64 { return b.held.Add(bytes) }
