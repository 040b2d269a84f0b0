//go:build gmp

// GMP keeps temporaries on the stack, and its manual promises only that 512 KiB
// suffice. A thread may have far less: 128 KiB is musl's default.

#define _GNU_SOURCE
#include "stack.h"

enum { needed_bytes = 512 << 10, stack_bytes = 2 * needed_bytes };

#if defined(__linux__) && (defined(__x86_64__) || defined(__aarch64__)) && !defined(LASTDIGIT_NO_STACK_SWITCH)

// Each thread that calls GMP gets a second stack for it. Switching takes a few
// instructions, and only the pages that GMP touches take memory.

#include <pthread.h>
#include <sys/mman.h>

// lastdigit_call_on calls op(c) with the stack pointer at top.
__attribute__((visibility("hidden"))) void lastdigit_call_on(struct call *c, operation *op, char *top);

__asm__(
	".pushsection .text\n"
	".p2align 4\n"
	".globl lastdigit_call_on\n"
	".hidden lastdigit_call_on\n"
	".type lastdigit_call_on, %function\n"
	"lastdigit_call_on:\n"
	".cfi_startproc\n"
#ifdef __x86_64__
	"push %rbp\n"
	".cfi_def_cfa_offset 16\n"
	".cfi_offset %rbp, -16\n"
	"mov %rsp, %rbp\n"
	".cfi_def_cfa_register %rbp\n"
	"mov %rdx, %rsp\n"
	"call *%rsi\n"
	"leave\n"
	".cfi_def_cfa %rsp, 8\n"
#else
	"stp x29, x30, [sp, #-16]!\n"
	".cfi_def_cfa_offset 16\n"
	".cfi_offset x29, -16\n"
	".cfi_offset x30, -8\n"
	"mov x29, sp\n"
	".cfi_def_cfa_register x29\n"
	"mov sp, x2\n"
	"blr x1\n"
	"mov sp, x29\n"
	"ldp x29, x30, [sp], #16\n"
	".cfi_def_cfa sp, 0\n"
	".cfi_restore x29\n"
	".cfi_restore x30\n"
#endif
	"ret\n"
	".cfi_endproc\n"
	".size lastdigit_call_on, .-lastdigit_call_on\n"
	".popsection\n");

// The guard is longer than any one of GMP's temporaries, and a whole number of pages.
enum { guard_bytes = 64 << 10, mapped_bytes = guard_bytes + stack_bytes };

static __thread char *mapping;
static pthread_key_t owner; // unmaps a thread's stack when the thread ends
static int has_owner;

static void unmap(void *start) {
	munmap(start, mapped_bytes);
	mapping = NULL;
}

static void create_owner(void) { has_owner = pthread_key_create(&owner, unmap) == 0; }

static char *map(void) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	char *start = mmap(NULL, mapped_bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
	if (start == MAP_FAILED)
		return NULL;
	mprotect(start, guard_bytes, PROT_NONE);
	pthread_once(&once, create_owner);
	if (has_owner)
		pthread_setspecific(owner, start);
	return start;
}

void lastdigit_run_deep(operation *op, struct call *c) {
	if (mapping || (mapping = map()))
		lastdigit_call_on(c, op, mapping + mapped_bytes);
	else
		op(c); // memory has run out, and the thread's own stack may yet do
}

#elif defined(__linux__) || defined(__APPLE__)

// A long call that finds too little stack runs on a thread of its own.

#include <pthread.h>
#include <signal.h>
#include <stdint.h>

// Operands of this many words in all stay, as a thread would cost many times
// their arithmetic. The tests run them on a stack of 64 KiB.
enum { short_words = 256 };

// stack_floor returns the lowest address of this thread's stack, or the highest
// of all if that is not known.
static uintptr_t stack_floor(void) {
#ifdef __APPLE__
	return (uintptr_t)pthread_get_stackaddr_np(pthread_self()) - pthread_get_stacksize_np(pthread_self());
#else
	pthread_attr_t attr;
	void *low;
	size_t size;
	if (pthread_getattr_np(pthread_self(), &attr) != 0)
		return UINTPTR_MAX;
	int failed = pthread_attr_getstack(&attr, &low, &size);
	pthread_attr_destroy(&attr);
	return failed ? UINTPTR_MAX : (uintptr_t)low;
#endif
}

static int has_room(void) {
	static __thread uintptr_t lowest;
	if (!lowest)
		lowest = stack_floor();
	uintptr_t here = (uintptr_t)__builtin_frame_address(0);
	return here > lowest && here - lowest >= needed_bytes;
}

struct task {
	operation *op;
	struct call *c;
};

static void *perform(void *argument) {
	struct task *t = argument;
	t->op(t->c);
	return NULL;
}

// ran_on_new_thread reports whether a thread could be had. It takes no signals,
// which are for the threads that Go knows.
static int ran_on_new_thread(struct task t) {
	pthread_attr_t attr;
	pthread_t thread;
	sigset_t all, before;
	if (pthread_attr_init(&attr) != 0)
		return 0;
	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &before);
	int started = pthread_attr_setstacksize(&attr, stack_bytes) == 0 && pthread_create(&thread, &attr, perform, &t) == 0;
	pthread_sigmask(SIG_SETMASK, &before, NULL);
	pthread_attr_destroy(&attr);
	if (started)
		pthread_join(thread, NULL);
	return started;
}

void lastdigit_run_deep(operation *op, struct call *c) {
	if (words_in(c) <= short_words || has_room() || !ran_on_new_thread((struct task){op, c}))
		op(c);
}

#else

// Windows and the BSDs give their threads enough by default.
void lastdigit_run_deep(operation *op, struct call *c) { op(c); }

#endif
