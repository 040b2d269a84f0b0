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

// UsedScratch reports whether an operation has used c's scratch space since the last
// call. Every general path on nonzero midpoints of like size does, and no short one.
func (c *Context) UsedScratch() bool {
	used := c.words != nil
	c.words = nil
	return used
}

// FirstScratchWords returns the length for which c's scratch space was allocated.
func (c *Context) FirstScratchWords() int { return len(c.words) }
