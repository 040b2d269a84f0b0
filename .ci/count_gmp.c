// Preloaded into a program, this writes a byte to descriptor 3 for each call of
// mpn_mul, so that a check can tell whether GMP multiplied.

#define _GNU_SOURCE
#include <dlfcn.h>
#include <gmp.h>
#include <stdlib.h>
#include <unistd.h>

static __typeof__(mpn_mul) *real;

__attribute__((constructor)) static void find(void) { real = dlsym(RTLD_NEXT, "__gmpn_mul"); }

mp_limb_t mpn_mul(mp_ptr z, mp_srcptr x, mp_size_t xn, mp_srcptr y, mp_size_t yn) {
	if (write(3, ".", 1) != 1)
		abort();
	return real(z, x, xn, y, yn);
}
