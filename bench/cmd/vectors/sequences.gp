\\ Reference values for the Fibonacci and Lucas numbers and the falling factorial.

foreach(concat([-70..200], [255, 256, 257, 1000, -1001, 4096, 12345, 300000, -300001, 393216, 1000002]), n, \
  emit("Fibonacci", [n], fibonacci(n)); emit("Lucas", [n], fibonacci(n - 1) + fibonacci(n + 1)));
foreach([-10^20, -7, -1, 0, 1, 2, 10, 700, 5000, 2^64, 10^30], n, foreach([-1, 0, 1, 2, 10, 11, 650], k, \
  emit("Perm", [n, k], if(k < 0, "domain", prod(i = 0, k - 1, n - i)))));
emit("Perm", [10^30, 10^30 + 1], 0);
