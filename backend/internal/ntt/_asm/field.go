package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// A chain is a run of dependent steps that has not been emitted yet.
type chain []func()

// zip emits independent chains in turns, which hides their latency.
func zip(chains ...chain) {
	for step, more := 0, true; more; step++ {
		more = false
		for _, c := range chains {
			if step < len(c) {
				c[step]()
				more = true
			}
		}
	}
}

// A field holds the primes in registers.
type field struct {
	prime, reciprocal Op
	rounder           VecVirtual
}

// Adding rounder to a double of at most 2^51 rounds it to an integer.
const rounder = 0x1.8p52

// Products that are summed onto anchor are rounded to multiples of 2^49.
const anchor = 0x1.8p101

// fieldByLane has one prime in each lane.
func fieldByLane(c Register) field {
	return field{loaded(row(c, primesRow)), loaded(row(c, reciprocalsRow)), loaded(doubles(rounder))}
}

// fieldInMemory is fieldByLane with two registers fewer.
func fieldInMemory(c Register) field {
	return field{row(c, primesRow), row(c, reciprocalsRow), loaded(doubles(rounder))}
}

// reduce takes the nearest multiple of the prime from x.
func (f field) reduce(x VecVirtual) chain {
	q := YMM()
	return chain{
		func() { VMOVAPD(x, q); VFMADD132PD(f.reciprocal, f.rounder, q) },
		func() { VSUBPD(f.rounder, q, q) },
		func() { VFNMADD231PD(f.prime, q, x) },
	}
}

// mul sets x to x·w modulo the prime.
func (f field) mul(x, w VecVirtual) chain {
	high := YMM()
	c := chain{func() { VMULPD(w, x, high) }}
	rest := f.reduce(high)
	c = append(c, func() { rest[0](); VFMSUB213PD(high, w, x) })
	return append(c, rest[1], rest[2], func() { VADDPD(high, x, x) })
}

// A dot is an exact sum of products, high − origin + low.
type dot struct {
	high, low VecVirtual
}

// add takes in one more product. The first starts the sum from origin.
func (d *dot) add(x VecVirtual, y, origin Op) chain {
	next, rest := YMM(), d.high
	first := rest == nil
	if first {
		rest = YMM()
		d.low = rest
	}
	d.high = next
	low := d.low
	return chain{
		func() {
			if first {
				VMOVUPD(origin, rest)
			}
			VMOVUPD(y, next)
			VFMADD213PD(rest, x, next)
		},
		func() { VSUBPD(next, rest, rest) },
		func() { VFMADD231PD(y, x, rest) },
		func() {
			if !first {
				VADDPD(rest, low, low)
			}
		},
	}
}

// residue leaves a sum that began at anchor, modulo the prime in d.high.
func (f field) residue(d *dot) chain {
	q := YMM()
	return chain{
		func() { VSUBPD(doubles(anchor), d.high, d.high) },
		func() { VADDPD(d.high, d.low, q) },
		func() { VFMADD132PD(f.reciprocal, f.rounder, q) },
		func() { VSUBPD(f.rounder, q, q) },
		func() { VFNMADD231PD(f.prime, q, d.high) },
		func() { VADDPD(d.low, d.high, d.high) },
	}
}

func sumDiff(x, y VecVirtual) (sum, diff VecVirtual) {
	sum, diff = YMM(), YMM()
	VADDPD(y, x, sum)
	VSUBPD(y, x, diff)
	return sum, diff
}
