package ball

// SetBackendWords sets every backend threshold to n, until restore is called.
func SetBackendWords(n int) (restore func()) {
	mul, quo, sqrt := backendMulWords, backendQuoWords, backendSqrtWords
	backendMulWords, backendQuoWords, backendSqrtWords = n, n, n
	return func() { backendMulWords, backendQuoWords, backendSqrtWords = mul, quo, sqrt }
}

// SetThreeProductWords sets that threshold to n, until restore is called.
func SetThreeProductWords(n int) (restore func()) {
	old := threeProductWords
	threeProductWords = n
	return func() { threeProductWords = old }
}

// ShortWords is the longest precision of the short paths.
const ShortWords = shortWords

// ShortTerms is the least length that the short dot product refuses.
const ShortTerms = shortTerms

// UsedScratch reports whether an operation has used c's scratch space since the last
// call. Every general path on nonzero midpoints of like size does, and no short one.
func (c *Context) UsedScratch() bool {
	used := c.words != nil
	c.words = nil
	return used
}

// UsedTemporaries reports whether c has handed out a temporary since the last call.
// The general dot product takes one, and the short one none.
func (c *Context) UsedTemporaries() bool {
	used := c.temporaries() != 0
	c.reals, c.complexes = arena[Real]{}, arena[Complex]{}
	return used
}

// RoundsPlainly is the condition on which Round takes its short path.
func (x *Real) RoundsPlainly(prec int) bool { return x.roundsPlainly(prec) }

// FirstScratchWords returns the length for which c's scratch space was allocated.
func (c *Context) FirstScratchWords() int { return len(c.words) }
