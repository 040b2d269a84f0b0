package intpoly

// kroneckerFromProductsPerSlot is the number of term-by-term products for each
// coefficient of the result from which one packed product is faster. See
// BenchmarkMul.
const kroneckerFromProductsPerSlot = 3
