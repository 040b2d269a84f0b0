package bernoulli

// BenchmarkTable times the effect of these.
const (
	// tangentCount is how many of B(2), B(4), … come from tangent numbers.
	tangentCount = 40
	// batchPerCore is the fewest numbers that repay the start of another batch.
	batchPerCore = 200
	// shareFromBits is the first precision at which one number uses every core.
	shareFromBits = 20_000
	// reportFromBits is the first precision slow enough to report progress.
	reportFromBits = 20_000
)

// tableOverLimit is the size allowed to the whole table, in multiples of the
// size limit for one number, or of the default limit if that is larger.
const tableOverLimit = 8
