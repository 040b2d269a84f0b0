package ball

import (
	"math/big"
	"unsafe"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// A tally counts a context's temporaries and scratch space against the memory
// limit. Balls take their storage without a context, so it walks over them, as
// often as they can have grown by a small share of the limit or of themselves.
type tally struct {
	stride int64 // the share of the limit; 0 without one
	held   int64 // bytes, at the last walk
	items  int   // temporaries, at the last walk
	unseen int64 // the bytes of the operations since
}

const (
	stridesInLimit = 512
	walksToDouble  = 16
)

func wordBytes(n int) int64 { return int64(n) * (word.Bits / 8) }

func (c *Context) temporaries() int { return len(c.reals.items) + 2*len(c.complexes.items) }

// startTally first drops the storage that an earlier call left, unless it is too little to matter.
func (c *Context) startTally(limit int64) {
	c.tally = tally{stride: limit/stridesInLimit + 1}
	c.trim()
	c.tally.items = c.temporaries()
}

// endTally gives the count back, and keeps what was counted out of the pool.
func (c *Context) endTally() {
	job.Of(c).Drop(c.tally.held)
	c.trim()
	c.tally = tally{}
}

// trim goes by the scratch space, which is as long as any result so far, short ones aside.
func (c *Context) trim() {
	each := wordBytes(max(cap(c.words), shortWords)) + int64(unsafe.Sizeof(Real{}))
	if max(c.tally.held, each*int64(c.temporaries())) > c.tally.stride {
		c.reals, c.complexes = arena[Real]{}, arena[Complex]{}
		c.words, c.long, c.rest, c.operand = nil, big.Int{}, big.Int{}, Real{}
	}
}

// count notes an operation on n words.
func (c *Context) count(n int) {
	j, t := job.Of(c), &c.tally
	c.freeWords = freeWords(j)
	t.unseen += wordBytes(n)
	items := c.temporaries()
	if t.unseen <= t.stride+t.held/walksToDouble && items <= t.items+t.items/walksToDouble {
		return
	}
	bytes := c.storage()
	j.Hold(bytes - t.held)
	t.held, t.items, t.unseen = bytes, items, 0
}

// storage returns the bytes of the temporaries, without the scratch space, which
// Fits asks for. Another worker may be writing a temporary that was lent to it.
// A capacity is one word, so the read gives the old or the new, and either will do.
//
//go:norace
func (c *Context) storage() int64 {
	bytes := int64(c.temporaries())*int64(unsafe.Sizeof(Real{})+unsafe.Sizeof(c)) + wordBytes(cap(c.operand.mant))
	for _, x := range c.reals.items {
		bytes += wordBytes(cap(x.mant))
	}
	for _, x := range c.complexes.items {
		bytes += wordBytes(cap(x.Re.mant) + cap(x.Im.mant))
	}
	return bytes
}
