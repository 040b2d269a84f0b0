#include <gmp.h>

// A call is the numbers that one use of GMP works on. What it does not use is zero.
struct call {
	mp_limb_t *z, *rest; // results
	const mp_limb_t *x, *y, *m;
	mp_size_t xn, yn, mn;
	mp_size_t rest_size; // of rest, where it has a sign
};

typedef void operation(struct call *);

// lastdigit_run does the operation on a stack that is deep enough for GMP,
// however little of it the calling thread has.
void lastdigit_run(operation *op, struct call *c);
