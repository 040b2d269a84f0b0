#include <gmp.h>

// A call is the numbers that one use of GMP works on. What it does not use is zero.
struct call {
	mp_limb_t *z, *rest; // results
	const mp_limb_t *x, *y, *m;
	mp_size_t xn, yn, mn;
	mp_size_t rest_size; // of rest, where it has a sign
};

typedef void operation(struct call *);

// lastdigit_run_deep does the operation on a stack that is deep enough for GMP,
// however little of it the calling thread has.
void lastdigit_run_deep(operation *op, struct call *c);

// On operands of this many words in all, GMP uses its schoolbook methods, which
// keep a few kilobytes. They are also the only calls that a detour would slow.
enum { shallow_words = 64 };

static inline mp_size_t words_in(const struct call *c) { return c->xn + c->yn + c->mn; }

// run is the way into GMP.
static inline void run(operation *op, struct call *c) {
	if (words_in(c) <= shallow_words) {
		op(c);
		return;
	}
	struct call deep = *c; // so that the short way can keep c in registers
	lastdigit_run_deep(op, &deep);
	c->rest_size = deep.rest_size;
}
