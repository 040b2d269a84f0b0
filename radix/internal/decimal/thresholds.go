package decimal

// BenchmarkCalibrate times these.
var (
	// leafDigits is the longest piece converted word by word.
	leafDigits = 1200
	// dividedDigits is the longest number printed by dividing it by a word at a time.
	dividedDigits = 700
)

const (
	// forkDigits is the shortest piece whose halves go to separate cores.
	forkDigits = 20_000
	// reportDigits is the shortest conversion that reports progress.
	reportDigits = 100_000
)
