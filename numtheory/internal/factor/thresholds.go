package factor

// BenchmarkSemiprime times the effect of these.
const (
	// trialFloor is the least bound of trial division.
	trialFloor = 1 << 10
	// reportFromBound is the first stage 1 bound slow enough to report progress.
	reportFromBound = 10_000
	// rhoSteps is how long rho runs on a number that the curves could take.
	rhoSteps = 1 << 12
	// rhoOnlyBits is the size up to which rho runs until it succeeds.
	rhoOnlyBits = 52
	// rhoBatch is the number of rho's steps between GCDs.
	rhoBatch = 256
	// chunkBits is the length of the multiplier between GCDs in stage 1.
	chunkBits = 2048
	// giantBatch is the number of giant steps between GCDs in stage 2.
	giantBatch = 128
	// stageTwoRatio is stage 2's bound over stage 1's.
	stageTwoRatio = 70
	// minusOneRatio is how much higher a bound p − 1 gets than a curve, being
	// run once and at a fifth of the cost.
	minusOneRatio = 4
)

// A level is a stage 1 bound and a number of curves that together should find
// most factors of the given number of digits. For a number shorter than
// sieveBelowBits the level would cost a large part of the quadratic sieve's time.
type level struct{ digits, bound, curves, sieveBelowBits int }

// levels ends with the one that is repeated for ever.
var levels = [...]level{
	{9, 150, 4, 90},
	{12, 500, 8, 130},
	{15, 2000, 16, 165},
	{18, 6000, 24, 190},
	{20, 11_000, 90, 215},
	{25, 50_000, 300, 245},
	{30, 250_000, 700, 290},
	{35, 1_000_000, 1800, 0},
	{40, 3_000_000, 5000, 0},
}
