\\ Reference values for counting primes, lists of divisors, and GCDs of fractions.

{
foreach(concat([[-1..130], [10^k | k <- [3..10]], [random(2^k) | k <- [8..32]]]), n, emit("PrimePi", [n], primepi(n)));
forprime(p = 3, 110, for(e = 2, 4, for(d = -1, 0, emit("PrimePi", [p^e + d], primepi(p^e + d)))));
foreach(concat([[-1..130], [10^k | k <- [3..8]], [1 + random(2^k) | k <- [8..26]]]), n,
  emit("Prime", [n], if(n < 1, "domain", prime(n))));
foreach(concat([-12..40], [2^300, 6^40, 20!, 735134400, 2^64 + 1, 2 * 1000003^3, 10^25]), n,
  emit("Divisors", [n], if(n, listed(divisors(n)), "domain")));
my(v = concat([0, 1, -6, 3/4, -9/10], [signed(b) / (1 + random(2^b)) * 35/12 | b <- [8, 70, 3000]]));
foreach(v, x, foreach(v, y,
  emit("GCDRat", [x, y], ratio(abs(gcd(x, y)))); emit("LCMRat", [x, y], ratio(abs(lcm(x, y))))));
}
