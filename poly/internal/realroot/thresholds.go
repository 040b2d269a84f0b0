package realroot

// These choices change the time taken and never a root's value.
const (
	// leapAfter halvings that part no roots suggest a cluster.
	leapAfter = 5
	// shortestLeap is the fewest halvings that repay a leap's Taylor shifts.
	shortestLeap = 4
	// A cell is sampled on a grid of at least partsPerRoot parts for each root it may have.
	partsPerRoot = 2
	// spareBits keep the noise in a value below what the next secant needs.
	spareBits = 8
)
