package word

// The scheduler cannot interrupt assembly, so a collection stops every goroutine
// until the call returns. Long work is therefore cut into calls of under a
// millisecond. Between two of them must come the call of a Go function, which
// is where a goroutine notices that it is asked to yield.

const (
	// SweepWords is the most words that one call passes over.
	SweepWords = 1 << 16
	// productWords is the longest product or dividend of one call.
	productWords = 1 << 11
)

// inPieces calls step on ranges that cover n words, from the lowest up.
//
//go:noinline
func inPieces(n int, step func(from, to int)) {
	for from := 0; from < n; from += SweepWords {
		step(from, min(from+SweepWords, n))
	}
}

// MulByPieces sets z = x·y, given the means to multiply up to pieceWords words by
// y, which has len(z)−len(x) words.
func MulByPieces(z, x []Word, pieceWords int, timesY func(z, piece []Word)) {
	overlap := NewScratch(len(z) - len(x))
	for at := 0; at < len(x); at += pieceWords {
		piece := x[at:min(at+pieceWords, len(x))]
		window := z[at : at+len(piece)+len(overlap.Words)]
		copy(overlap.Words, window)
		if timesY(window, piece); at > 0 {
			AddTo(window, overlap.Words)
		}
	}
	overlap.Release()
}
