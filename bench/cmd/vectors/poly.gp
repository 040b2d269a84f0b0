\\ Reference values for poly and funcs/ortho. Lists are joined by ";", and "-" is the empty list.
setrand(1);
default(realbitprecision, 2000);
text(v) = strjoin(strsplit(Str(v), " "));
joined(v) = if(#v, strjoin(apply(text, v), ";"), "-");
record(v) = print(strjoin(apply(text, v), " "));
signed(bits) = random(2^(bits + 1) + 1) - 2^bits;
dense(n, bits) = (1 + random(2^bits))*x^n + Pol(vector(n, i, signed(bits)));
ratio(bits) = signed(bits)/(1 + random(2^bits));
rational(n, bits) = dense(n, bits)/(1 + random(2^bits)) + Pol(vector(n, i, random(2)*ratio(3)));
swinnerton(k) = my(f = x); for(i = 1, k, f = polresultant(subst(f, x, x - y), y^2 - prime(i), y)); f;

\\ A number that rounds as the irrational r does, to 150 bits or fewer.
standin(r) = my(s = 160 - exponent(r)); (2*floor(r*2^s) + 1)/2^(s + 1);

factors(F) = joined([Str(F[i, 1], ":", F[i, 2]) | i <- [1..#F~]]);

\\ f, two bounds, the count of roots between them, roots as value:multiplicity:rational, factors as base:exponent.
analyse(f) =
{
  my(F = factor(f), lo = signed(3)/4, hi = lo + random(9)/4, roots = List(), count = 0);
  for(i = 1, #F~, my(g = F[i, 1]);
    count += polsturm(g, [lo, hi]);
    if(poldegree(g) == 1, listput(roots, [-polcoef(g, 0)/pollead(g), F[i, 2], 1]),
      foreach(polrootsreal(g), r, listput(roots, [standin(r), F[i, 2], 0]))));
  record([f, lo, hi, count, joined([strjoin(r, ":") | r <- vecsort(Vec(roots), 1)]),
    factors(F)]);
}

analyses() =
{
  foreach([(x + 31/10)^3*(x - 623/100), 52 - 304*x^3 - 23*x^8, prod(k = 1, 20, x - k), prod(k = 1, 20, x - k) - x^19/2^23,
    x^20 - 2*(1000*x - 1)^2, x^7 - 2*(10^9*x - 1)^2, x^5 - x - 1, x^3*(2*x - 1)*(4*x - 1)*(4*x - 3)*(x^2 - 2), 7*x^0 + 0*x,
    (x - 1)*(x - 2)*(x^2 - 10^300), (10^200*x^2 - 2)*(x^2 - 3), (x^2 - 2)*(10^40*x^2 - 2*10^40 - 1)^2,
    prod(k = 1, 40, x - 1024*k), prod(k = 1, 20, k*x^2 - 2*k - 3), x^60 - 1, x^105 - 1, x^48 + 1, x^12 + 64, x^8 - 16, 4*x^4 + 1,
    polchebyshev(30), pollegendre(25), polhermite(15), swinnerton(3), swinnerton(4)*swinnerton(3), subst(swinnerton(5), x, x + 1),
    subst(swinnerton(4), x, 3*x + 1)*subst(swinnerton(4), x, x - 2), (268435399*x + 1)*(x - 268435367)*x,
    (x^2 + x + 268435399)*(x^2 + x)^2, dense(100, 32), prod(i = 1, 4, dense(20, 32))], f, analyse(f));
  for(i = 1, 60, analyse(dense(1 + random(25), 1 + random(40))));
  for(i = 1, 90, analyse(prod(k = 1, 1 + random(5), dense(1 + random(6), 1 + random(8))^(1 + random(5)\3))/(1 + random(9))));
  for(i = 1, 20, analyse(prod(k = 1, 2 + random(6), 2^random(4)*x - signed(3))*dense(random(3), 3)));
  for(i = 1, 20, analyse(prod(k = 1, 2, subst(dense(1 + random(3), 2), x, x^(1 + random(6))))));
}

\\ p, q, their product, quotient, remainder, gcd and composition, p', a point, p there, n terms of 1/(1 + x*p).
arithmetic() =
{
  for(i = 1, 60,
    my(bits = 1 + random(if(i % 4, 8, 70)), common = rational(random(3), bits), p = common*rational(random(9), bits),
      q = common*rational(random(4), 3), g = gcd(p, q), at = ratio(6), n = 1 + random(12));
    record([p, q, p*q, p\q, p%q, g/pollead(g), subst(p, x, q), deriv(p), at, subst(p, x, at), n, truncate(1/(1 + x*p) + O(x^n))]));
}

\\ f and its factors. Degrees are high, or coefficients long, or factors longer than f, or small primes of no use.
factorisations() =
{
  foreach([x^200 - x - 1, x^1000 - x - 1, x^500 + x + 1, x^301 + x^2 + 1, x^400 + 3*x^77 - 4, 15*x^256 - 7*x^3 + 105, x^385 - 1,
    (x^150 - x - 1)*(x^150 + x + 3)*(x^149 - 2), (x^90 - x - 1)^2*(x^120 + 5*x + 1), dense(300, 4), prod(i = 1, 4, dense(50, 4)),
    dense(200, 2)*dense(2, 30)*dense(1, 3), prod(i = 1, 12, dense(8, 3)), dense(12, 1500), dense(5, 700)*dense(7, 700),
    dense(56, 2)*(x^56 + 3^1400*x + 2), (x^30 + 2^2000*x + 1)*(x^31 - 2^2000*x^2 - 1), (x^41 - 1)*(x - 1)^3 + 0*x,
    prod(k = 1, 7, x^(2*k) - 1)/(x^2 - 1)^6, vecprod(primes(60))*x^40 + x + 1, (x^3 - x - 1)*(x^3 - x - 1 - vecprod(primes(60))),
    polchebyshev(96), subst(swinnerton(4), x, x^3 + x)], f, record([f, factors(factor(f))]));
}

\\ Two formulas and their monic gcd. The primes next below 2^28 divide a leading coefficient or the cofactors' resultant.
gcds() =
{
  my(below = primes([2^28 - 2000, 2^28]), every = vecprod(below), some = vecprod([p | p <- below, p % 3 == 1]),
    long = (n, bits) -> Str("(", strjoin(vector(n + 1, i,
      Str("(", signed(4), "*", prime(i + 1), "^", bits\log(prime(i + 1)), "+", 1 + random(99), ")*x^", i - 1)), "+"), ")"),
    show = (g, p, q) -> my(texts = [Str(g, "*", c) | c <- [p, q]], d = gcd(eval(texts[1]), eval(texts[2])));
      record(concat(texts, d/pollead(d))));
  foreach([[1, 20], [2, 60], [3, 300], [2, 3000], [20, 60], [1, 9000]], c,
    show(long(c[1], c[2]), long(c[1], c[2]), long(c[1] + 1, c[2])));
  show(long(2, 30), long(4, 20000), long(3, 20000));
  show("1", long(4, 20000), long(3, 20000));
  show(long(2, 2500), "1", long(3, 10));
  show("(x^300-7^900*x+1)", "(x^2000+1)", "(x-3)");
  show("(x-2^28)", "(x^500+1)", "(x^499-3)");
  foreach([every, some], m,
    show(long(2, 1000), "x", Str("(x+", m, ")"));
    show("(x+2)", "(x-1)", Str("(x+", m - 1, ")"));
    show(long(1, 1000), Str("(", m, "*x+1)"), Str("(", m, "*x^2+5)")));
}

\\ A family, its parameters, a degree and that member.
families() =
{
  my(jacobi = (n, a, b) -> sum(k = 0, n, binomial(n + a, n - k)*binomial(n + b, k)*((x - 1)/2)^k*((x + 1)/2)^(n - k)));
  foreach([0, 1, 2, 3, 4, 5, 6, 17, 40], n,
    record(["legendre", "-", n, pollegendre(n)]);
    record(["chebyshevt", "-", n, polchebyshev(n, 1)]);
    record(["chebyshevu", "-", n, polchebyshev(n, 2)]);
    record(["hermite", "-", n, polhermite(n)]);
    foreach([0, 1/2, -3, -7/3], a,
      record(["laguerre", a, n, pollaguerre(n, a)]);
      record(["gegenbauer", a, n, subst(polcoef((1 - 2*y*x + x^2 + O(x^(n + 2)))^-a, n, x), y, x)]));
    foreach([[0, 0], [1/2, -1/3], [-1/2, -1/2], [-1, -1], [2, -7], [-5/2, -3/2], [-4, 9]], ab,
      record(["jacobi", joined(ab), n, jacobi(n, ab[1], ab[2])])));
}
