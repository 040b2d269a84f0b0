package partition

// BenchmarkCount and BenchmarkCosine time the effect of these.
const (
	// e^(C/k) is a root of e^C up to k = rootsUpTo, from rootsFromBits on.
	rootsUpTo     = 64
	rootsFromBits = 2000
	// chebyshevBitsPerStep is the precision, for each bit of the degree, from
	// which a cosine is refined as the root of a polynomial.
	chebyshevBitsPerStep = 400
	// reportFromBits is the first precision slow enough to report progress.
	reportFromBits = 100_000
)
