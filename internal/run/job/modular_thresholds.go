package job

// BenchmarkGCD and BenchmarkModPow time both sides of these.
const (
	// lehmerToWords is the longest operand left to math/big's GCD.
	lehmerToWords = 600
	// halfGCDFromBits is the shortest leading part worth reducing by recursion.
	halfGCDFromBits = 1024
	// montgomeryToWords is the longest modulus left to math/big's modular power.
	montgomeryToWords = 96
)

// The longest calls handed over whole, since those cannot be cancelled.
const (
	unpolledGCDWords = 1 << 12
	// unpolledModPowWork is in exponent bits times the modulus's words squared.
	unpolledModPowWork = 1 << 25
)
