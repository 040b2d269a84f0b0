package job

import (
	"fmt"
	"math/big"
	"math/bits"
	"unsafe"

	"github.com/lastdigit-go/lastdigit/internal/run"
)

// workPerByte is the memory that an operation takes for each byte of its longest
// number. A transform has two buffers of 3.3 each at the worst length, and the
// result and the operands take 1 each. Its tables count as a cache.
const workPerByte = 9

// pooledBytes is the most that a worker keeps in the pools of short buffers, which
// have a few of every power of two up to its own length.
const pooledBytes = 2 << 20

// WorkSpace returns the bytes that Fits asks for a number of the given bits.
func WorkSpace(bits int64) int64 {
	bytes := min(bits, run.MostBytes) / 8 * workPerByte
	return bytes + min(bytes, pooledBytes)
}

// IntBytes returns the memory that x takes in a list, with its pointer.
func IntBytes(x *big.Int) int64 {
	return int64(unsafe.Sizeof(x)+unsafe.Sizeof(*x)) + int64(cap(x.Bits()))*(bits.UintSize/8)
}

// ListBytes estimates the memory of count balls, floats or fractions of the given
// mean length in bits, with their headers and the allocator's rounding.
func ListBytes(count int, bits float64) int64 {
	const header, rounding = 112, 1.125
	return Bytes(float64(count) * (header + rounding*bits/8))
}

// Bytes converts an estimate, which may be past the range of an int64, for Hold and Affords.
func Bytes(estimate float64) int64 { return int64(min(estimate, float64(run.MostBytes))) }

// MaxMemory returns the cap on the bytes that the call holds, or 0 for none.
func (j *Job) MaxMemory() int64 {
	if j.settings.Memory == nil {
		return 0
	}
	return j.settings.Memory.Limit()
}

// Budget returns the job's count of memory, for a cache's Grow. It is nil without a limit.
func (j *Job) Budget() *run.Budget { return j.settings.Memory }

// Hold counts bytes as kept by the call until Drop, whatever it reports. Past
// the part of the cap that the collector does not need, it records ErrLimit and
// reports false. The count ends with the public call, so a result needs no Drop.
func (j *Job) Hold(bytes int64) bool { return j.settings.Memory == nil || j.hold(bytes) }

func (j *Job) hold(bytes int64) bool {
	j.settings.Memory.Add(min(bytes, run.MostBytes))
	return j.need(0)
}

// Drop takes back bytes that Hold counted.
func (j *Job) Drop(bytes int64) {
	if j.settings.Memory != nil {
		j.settings.Memory.Add(-min(bytes, run.MostBytes))
	}
}

// Affords is Hold and Drop at once, for work space inside which nothing else is counted.
func (j *Job) Affords(bytes int64) bool { return j.settings.Memory == nil || j.need(bytes) }

// Spares reports whether bytes are so small a part of the memory left that they
// may go to a table that the call could do without. It records no error.
func (j *Job) Spares(bytes int64) bool {
	const share = 8
	b := j.settings.Memory
	return b == nil || bytes <= b.Free()/share
}

func (j *Job) need(bytes int64) bool {
	b := j.settings.Memory
	total, ok := b.Need(min(bytes, run.MostBytes))
	if !ok && !j.Failed() {
		j.FailLimit(fmt.Sprintf("needs at least %s of memory, and the limit is %s", sizeText(run.LimitFor(total)), sizeText(b.Limit())))
	}
	return ok
}

func sizeText(bytes int64) string {
	if bytes < 10e6 {
		return fmt.Sprintf("%d bytes", bytes)
	}
	return fmt.Sprintf("%.1f MB", float64(bytes)/1e6)
}
