package formulas

// A family is patterns of one kind. In a pattern, a capital stands for one random subtree:
//
//	A, B  any value          P, Q  a rational, perhaps by way of irrationals
//	X, Y  mostly a real      U, V  a positive rational
//	N, M  from 1 to 6        K, J  an integer from −6 to 6
//	T     a tiny real        D     a short decimal or binary fraction
//	H     a huge integer     C     a comparison
//	L     from 32 to 70      F     a term of a loop over k
type family struct {
	name     string
	patterns []string
}

func calls(arguments string, names ...string) (patterns []string) {
	for _, name := range names {
		patterns = append(patterns, name+"("+arguments+")")
	}
	return patterns
}

func operators() family {
	return family{"operators", []string{
		"A + B", "A - B", "A * B", "A / B", "-A", "A * K", "N * A", "A / N", "A * A", "A + B*A", "A - B - A/N", "A / B / N",
		"raise(A, K)", "raise(A, 2)", "raise(A, B)", "-raise(A, -N)", "pow(A, P)", "raise(A, raise(N, -M))", "X + Y*i", "A * 1i",
		"A * H", "A / H", "A + H - H", "If(C, sin(A), B) + sin(A)", "If(C, A*B, -(A*B))", "If(C, If(P, A, B), A + B) * (A + B)",
	}}
}

func realFunctions() family {
	return family{"real functions", append(
		calls("X", "sin", "cos", "atan", "exp", "tanh", "asinh", "erf", "cbrt", "abs", "sinc", "sech", "degrees", "expm1", "acot"),
		"X + Y", "X - Y", "X * Y", "X / Y", "X / N", "raise(X, K)", "sqrt(abs(X))", "log(1 + X*X)", "raise(U, X)", "hypot(A, B)",
		"re(A)", "im(A)", "arg(A)", "abs(A)", "atan2(X, Y)", "sin(degrees(X))", "agm(U, abs(X))", "lgamma(X)", "log(U, V)",
	)}
}

func steps() family {
	return family{"steps", append(
		calls("X", "floor", "ceil", "trunc", "round", "frac", "sign"),
		"round(X, K)", "mod(X, Y)", "div(X, Y)", "min(X, Y)", "max(X, Y, P)",
		"X < Y", "X <= Y", "X > Y", "X >= Y", "A == B", "A != B", "If(X < Y, X, Y)", "If(X > 0, sqrt(X), Y)", "If(floor(X), 1/X, Y)",
		"floor(H + X) - H", "frac(H*X)", "mod(H, X)", "round(H + X, K)", "min(H + X, H)", "sign(X + T - X)",
	)}
}

func elementary() family {
	return family{"elementary functions", append(
		calls("A", "sqrt", "rsqrt", "cbrt", "exp", "exp2", "exp10", "expm1", "log", "log2", "log10", "log1p", "sign", "conj", "degrees",
			"sin", "cos", "tan", "sec", "csc", "cot", "sinc", "sinpi", "cospi", "tanpi", "asin", "acos", "atan", "asec", "acsc", "acot",
			"sinh", "cosh", "tanh", "sech", "csch", "coth", "asinh", "acosh", "atanh", "asech", "acsch", "acoth"),
		"root(A, N)", "log(A, B)", "If(A, B, A)", "If(P > Q, A, B)",
	)}
}

func special() family {
	return family{"special functions", append(append(
		calls("A", "gamma", "lgamma", "loggamma", "digamma", "zeta", "erf", "erfc", "erfi", "ei", "li2", "airyai", "airybi", "bang"),
		calls("P, A", "besselj", "bessely", "besseli", "besselk", "gammaupper", "gammalower")...),
		"lambertw(A)", "lambertw(A, K)", "beta(A, B)", "besselj(K, A)", "gammaupper(A, B)",
	)}
}

func loops() family {
	return family{"loops", []string{
		"sum(F, k, K, N)", "prod(F, k, N, M)", "sum(F, k, K, L)", "prod(1 + F/(k*k), k, 1, L)", "sum(F/raise(2, k), k, 0, L)",
		"sum(sum(F*j, k, 1, j), j, 1, N)", "sum(sum(k/(j + U), k, j, L), j, 1, N)", "sum(If(k > L/2, F, 1/(k - L)), k, 1, L)",
		"sum(raise(-1, k)*F, k, 1, L)", "sum(N/(i + e), i, K, L)*i", "sum(sum(k, k, 1, k)*F, k, 1, N)", "prod(F, k, L, N)",
	}}
}

func rationals() family {
	return family{"rationals", []string{
		"P + Q", "P - Q", "P * Q", "P / Q", "-P", "P / N", "raise(P, K)", "abs(P)", "floor(P)", "ceil(P)", "round(P)", "trunc(P)", "frac(P)",
		"round(P, K)", "round(D, N - 1)", "round(D + T, N - 1)", "round(K/2)", "floor(K + T)", "mod(P, Q)", "mod(K*U, U)", "div(P, Q)", "sign(P)",
		"min(P, Q)", "max(P, P + T)", "P < Q", "P <= P", "P + Q - Q == P", "P + T > P", "P != Q", "If(P, Q, 1/U)", "If(P - P, 1/(P - P), Q)",
		"K << N", "floor(P) >> N", "bang(N)", "sum(P/k, k, 1, N)", "sum(k*P, k, K, L)", "sum(P/(k*(k + 1)), k, 1, L)", "prod(1 + 1/k, k, N, L)",
		"re((P + Q*i)/(U + V*i))", "im(raise(P + Q*i, N))",
		"H + P", "H + K", "H*P", "P/H", "floor(H + P)", "round(H + K/2)", "mod(H + K, N)", "(H + K) >> N", "H + T == H",
	}}
}

// provenIdentities has the kinds in the manual's table of exact values, and fractions too long for a first attempt.
// Each has a rational value.
func provenIdentities() []family {
	return []family{
		{"algebraic identities", []string{
			"proven(raise(sqrt(P), 2), P)", "proven(sqrt(P*P), abs(P))", "proven(raise(cbrt(P), 3), P)", "proven(raise(root(U, N), N), U)",
			"proven(sqrt(U)*sqrt(V)/sqrt(U*V), 1)", "proven((sqrt(U) + sqrt(V))*(sqrt(U) - sqrt(V)), U - V)", "proven(phi*phi - phi, 1)",
			"proven(sqrt(U + V + 2*sqrt(U*V)) - sqrt(U) - sqrt(V), 0)", "proven(cbrt(2 + sqrt(5)) + cbrt(2 - sqrt(5)), 1)",
			"proven(raise(raise(U, 1/N), N), U)", "proven(raise(hypot(P, Q), 2), P*P + Q*Q)", "proven(sqrt(4*U) == 2*sqrt(U), 1)",
			"proven(raise(abs(P + Q*i), 2), P*P + Q*Q)", "proven(raise(sqrt(P + U*i), 2) - U*i, P)", "proven(rsqrt(U)*sqrt(U), 1)",
			"proven(sum(sqrt(k + 1) - sqrt(k), k, 0, 3), 2)",
		}},
		{"angles", []string{
			"proven(sin(K*pi), 0)", "proven(cos(K*pi), raise(-1, K))", "proven(sin(degrees(30 + 360*K)), 1/2)", "proven(tan(pi/4 + K*pi), 1)",
			"proven(cos(degrees(90 + 180*K)), 0)", "proven(exp(i*pi*K), raise(-1, K))", "proven(raise(exp(2*pi*i/N), N), 1)",
			"proven(raise(sin(K*pi/N), 2) + raise(cos(K*pi/N), 2), 1)", "proven(8*cos(pi/9)*cos(2*pi/9)*cos(4*pi/9), 1)",
			"proven(sec(tau/6), 2)", "proven(raise(cot(degrees(30)), 2), 3)", "proven(2*cospi(1/5) - phi, 0)", "proven(sinpi(K + 1/6), raise(-1, K)/2)",
			"proven(sum(cos(2*pi*k/(N + 1)), k, 0, N), 0)",
		}},
		{"inverse angles", []string{
			"proven(6*asin(1/2)/pi, 1)", "proven(4*atan(1/5) - atan(1/239) - pi/4, 0)", "proven(atan(U) + atan(1/U) - pi/2, 0)",
			"proven(acos(-sqrt(2)/2)/pi, 3/4)", "proven(arg(-U)/pi, 1)", "proven(atan2(U, -U)/degrees(1), 135)",
			"proven(asin(1/(1 + U)) + acos(1/(1 + U)) - pi/2, 0)", "proven(im(log(-U))/pi, 1)",
		}},
		{"logarithms", []string{
			"proven(log(U*V) - log(U) - log(V), 0)", "proven(log(raise(1 + U, K))/log(1 + U), K)", "proven(log(raise(1 + U, K), 1 + U), K)",
			"proven(log2(raise(2, P)), P)", "proven(log10(raise(10, K)), K)", "proven(log(sqrt(1 + U))/log1p(U), 1/2)", "proven(ln10 - ln2 - log(5), 0)",
		}},
		{"long fractions", []string{
			"proven(P + raise(7/3, 2500) - raise(7/3, 2500), P)", "proven(P*raise(1.01, 2100)/raise(1.01, 2101)*1.01, P)",
			"proven(raise(1.001, 2100)*raise(1.001, -2100), 1)",
		}},
		{"cancellations", []string{
			"proven(log(exp(P)), P)", "proven(exp(log(U)), U)", "proven(exp(K*log(U)), raise(U, K))", "proven(log(raise(e, K)), K)",
			"proven(P*pi/pi, P)", "proven(P + pi - pi, P)", "proven(zeta(3)*P/zeta(3), P)", "proven(sin(U) + P - sin(U), P)",
			"proven(gamma(U)*pi/pi - gamma(U), 0)",
		}},
	}
}

func otherIdentities() family {
	return family{"unproven identities", []string{
		"unproven(raise(sin(X), 2) + raise(cos(X), 2), 1)", "unproven(gamma(U + 1)/gamma(U), U)", "unproven(erf(P) + erfc(P), 1)",
		"unproven(lambertw(U*exp(U)), U)", "unproven(tan(atan(P)), P)", "unproven(zeta(2)/raise(pi, 2), 1/6)", "unproven(A - A, 0)",
	}}
}

// cuts puts arguments on each branch cut, and with T in the place of the 0 beside it.
func cuts(zero string) (patterns []string) {
	for _, group := range [][]string{
		calls("-U + "+zero+"*i", "sqrt", "rsqrt", "cbrt", "log", "log2", "log10", "arg", "loggamma", "lgamma", "ei", "lambertw", "acosh", "asech"),
		calls("1 + U + "+zero+"*i", "asin", "acos", "atanh", "li2"),
		calls("-1 - U + "+zero+"*i", "asin", "acos", "atanh", "acosh", "log1p"),
		calls("K/7 + "+zero+"*i", "asec", "acsc", "acoth"),
		calls(zero+" + (1 + U)*i", "atan", "asinh"),
		calls(zero+" - (1 + U)*i", "atan", "asinh"),
		calls(zero+" + K/7*i", "acot", "acsch"),
		calls("P, -U + "+zero+"*i", "besselj", "bessely", "besseli", "besselk", "gammaupper", "gammalower"),
		calls("-U + "+zero+"*i, K", "lambertw"),
		calls("-U + "+zero+"*i, N", "root"),
		calls("-U + "+zero+"*i, P", "raise"),
		calls(zero+", -U", "atan2"),
	} {
		patterns = append(patterns, group...)
	}
	return patterns
}

func poles() family {
	return family{"poles", []string{
		"A / (P - P)", "log(P - P)", "raise(P - P, -N)", "gamma(1 - N)", "digamma(-N)", "loggamma(-N)", "bang(-N)", "zeta(U/U)", "atanh(U/U)", "atan(i*U/U)",
		"cot(P - P)", "csch(P - P)", "rsqrt(P - P)", "log1p(-U/U)", "ei(P - P)", "tanpi(K + 1/2)", "mod(X, P - P)", "log(A, U/U)", "asec(P - P)",
		"pole(tan(pi/2 + K*pi))", "pole(csc(K*pi))", "pole(sec(degrees(90 + 180*K)))", "1/proven(sin(K*pi), 0)", "gamma(proven(-raise(sqrt(N), 2), -N))",
		"sum(1/(k - N), k, 1, L)", "floor(X + U*i)", "X + U*i < Y",
	}}
}

func besidePoles() family {
	return family{"beside poles", []string{
		"1 / (P + T - P)", "gamma(T - N)", "gamma(T*i - N)", "digamma(T - N)", "zeta(1 + T)", "atanh(1 + T)", "atan(i + T)", "log1p(T - 1)",
		"tan(pi/2 + T)", "cot(K*pi + T)", "tanpi(K + 1/2 + T)", "lambertw(T - 1/e)", "acos(1 + T)", "(exp(T) - 1)/T", "bang(T - N)",
	}}
}
