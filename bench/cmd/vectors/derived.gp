\\ Reference values for the reciprocal functions, sinc, frac, and the rounded
\\ Bernoulli numbers, harmonic numbers and binomial coefficients.

\\ A value prints as m and e, for m·2^e. An inexact one is cut past the given
\\ number of bits and made odd, so that it rounds as the true value does.
cut(v, bits, trusted) =
{
  if(v === 0, return("0 0"));
  my(e = exponent(v * 1.) - bits - 3, t = abs(v) * 2^-e, m = floor(t), rest = t - m);
  if(type(v) == "t_REAL" && min(rest, 1 - rest) < 2^(bits + 100 - trusted), error("too near a boundary"));
  Str(sign(v) * (2 * m + (rest != 0)), " ", e - 1);
}
dyadic(x) = if(x, my(e = valuation(x, 2)); Str(x / 2^e, " ", e), "0 0");
size(x) = if(x, exponent(numerator(x)) + exponent(denominator(x)), 0);

\\ The function gets exact arguments, and inexact(x) is x at the working precision.
inexact(x) = x * 1.;
rounded(name, f, args) =
{
  foreach([1, 2, 24, 53, 64, 113, 300, 1100], bits, if(random(8) < 2 || !#args,
    my(trusted = 2 * bits + 5 * vecsum(apply(size, args)) + 300);
    localbitprec(trusted + 400);
    print(name, " ", bits, " ", strjoin(apply(dyadic, args), " "), " = ", cut(call(f, args), bits, trusted))));
}

draw(bits, e) = (2^bits + random(2^bits)) * 2^(e - bits);
Harmonic(x) = if(denominator(x) == 1 && x < 3000, sum(i = 1, x, 1 / i), psi(inexact(x) + 1) + Euler);
Bernoulli(n) = if(n < 3000, bernfrac(n), (-1)^(n / 2 + 1) * 2 * exp(lngamma(inexact(n) + 1) - n * log(2 * Pi)) * (1 + 2.^-n + 3.^-n));
byGamma(x, k) = exp(lngamma(inexact(x) + 1) - lngamma(inexact(k) + 1) - lngamma(inexact(x) - k + 1));
Binomial(x, k) =
{
  if(x < 0, return((-1)^k * Binomial(k - x - 1, k)));
  if(denominator(x) == 1, if(k > x, return(0)); k = min(k, x - k));
  if(k < 3000, binomial(x, k), real(byGamma(x, k)));
}

real_cases() =
{
  my(near = List(), far = List());
  foreach([1, 3, 30, 63, 64, 200], b, listput(near, 1 - 2^-b); listput(far, 1 + 2^-b));
  foreach([0, 1, 9, 52, 150], b, foreach([1, 2, 3, 7, 20, 33, 70, 600], e,
    listput(near, draw(b, -e)); listput(far, draw(b, e))));
  rounded("Phi", () -> (1 + sqrt(5)) / 2, []);
  rounded("Tau", () -> 2 * Pi, []);
  foreach(concat(near, far), a, my(x = a * (-1)^random(2));
    if(a < 2^6, rounded("Coth", x -> cotanh(inexact(x)), [x]), rounded("Coth", x -> cotanh(inexact(x)), [x / 2^(exponent(x) - 4)]));
    if(a < 2^22, rounded("Sech", x -> 1 / cosh(inexact(x)), [x]); rounded("Csch", x -> 1 / sinh(inexact(x)), [x]));
    rounded("Sinc", x -> sin(inexact(x)) / x, [x]);
    rounded("Frac", frac, [x]);
    rounded("Acot", x -> atan(1 / inexact(x)), [x]);
    rounded("Acsch", x -> asinh(1 / inexact(x)), [x]);
    if(x > 0 || denominator(x) > 1, rounded("Harmonic", Harmonic, [x]));
    if(a < 1, rounded("Asech", x -> acosh(1 / inexact(x)), [a]),
      rounded("Asec", x -> acos(1 / inexact(x)), [x]);
      rounded("Acsc", x -> asin(1 / inexact(x)), [x]);
      rounded("Acoth", x -> atanh(1 / inexact(x)), [x]));
    foreach([1, 2, 3, 8], k, if(random(2), rounded("Binomial", Binomial, [x, k])));
    rounded("Binomial", Binomial, [x, 9 + random(200)]);
    if(a < 2^72, rounded("Binomial", Binomial, [x, 2^12]));
    if(a < 2^10, rounded("Binomial", Binomial, [x, 10^30 + random(2)])));
  foreach(concat([0..30], [100, 151, 152, 700, 2500, 10^4, 10^6, 10^7 + 2]), n, for(i = 1, 2,
    rounded("Bernoulli", Bernoulli, [n]); rounded("Harmonic", Harmonic, [n])));
  foreach([10^12, 10^40], n, for(i = 1, 4, rounded("Harmonic", Harmonic, [n])));
  foreach([-9, -4, -3, -2, -1, 0, 1, 4, 5, 6, 10, 56, 57, 64, 67, 128, 300, 1100, 1/2, -1/2, 21/4], x,
    foreach([1, 2, 3, 5, 28, 32, 63, 127, 550], k, rounded("Binomial", Binomial, [x, k])));
  foreach([[10^9, 5 * 10^8], [10^9 + 1/2, 5 * 10^8], [10^6 + 1/4, 10^7], [-10^6, 10^7 + 1], [2^300, 2^300 - 2],
    [-3, 2^700], [-4, 3 * 2^700], [3 * 2^900, 3], [-3 * 2^900, 3], [2^-900, 2^80], [7 + 2^-300, 16], [4000 + 2^-300, 4000],
    [4000 - 2^-300, 4001], [-1 + 2^-200, 2^40]], pair, for(i = 1, 6, rounded("Binomial", Binomial, pair)));
}

\\ Points off the cuts, with each part of the value to 200 bits.
enclosed(name, f, args) =
{
  localbitprec(2000);
  my(v = call(f, apply(inexact, args)), parts = concat(apply(x -> [real(x), imag(x)], args)));
  print(name, " 200 ", strjoin(apply(dyadic, parts), " "), " = ", cut(real(v), 200, 1500), " ", cut(imag(v), 200, 1500));
}

complex_cases() =
{
  my(part = (e -> draw(20, e) * (-1)^random(2)), points = List());
  foreach([-150, -9, -1, 0, 1, 5], a, foreach([-140, -8, -1, 0, 2, 6], b, listput(points, part(a) + I * part(b))));
  foreach([1, -1, I, -I], u, listput(points, u + part(-70) + I * part(-70)));
  foreach(points, x,
    enclosed("Coth", cotanh, [x]); enclosed("Sech", x -> 1 / cosh(x), [x]); enclosed("Csch", x -> 1 / sinh(x), [x]);
    enclosed("Asec", x -> acos(1 / x), [x]); enclosed("Acsc", x -> asin(1 / x), [x]); enclosed("Acot", x -> atan(1 / x), [x]);
    enclosed("Asech", x -> acosh(1 / x), [x]); enclosed("Acsch", x -> asinh(1 / x), [x]);
    enclosed("Acoth", x -> atanh(1 / x), [x]); enclosed("Sinc", x -> sin(x) / x, [x]);
    enclosed("Harmonic", x -> psi(x + 1) + Euler, [x]);
    foreach([20, 1001, part(2), part(1) + I * part(0)], k, enclosed("Binomial", byGamma, [x, k])));
  for(i = 1, 60, enclosed("Binomial", (x, k) -> real(byGamma(x, k)), [part(random(7) - 2), part(random(7) - 2)]));
}
