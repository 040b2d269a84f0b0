package ntt

import "math/bits"

// The transform goes depth first: a block of both operands is split, multiplied
// and joined again while it is in cache.

// blocks multiplies count blocks of size coefficients. They start at offset at,
// and the first has the given index in its level.
func (f *Factor) blocks(at, size, index, count int) {
	switch {
	case size*count <= cachedLength:
		f.cachedBlocks(at, size, index, count)
	case f.pool != nil && size*count >= parallelFromLength:
		f.pool.For(count, func(i int) { f.block(at+i*size, size, index+i) })
	default:
		for i := range count {
			f.block(at+i*size, size, index+i)
		}
	}
}

func (f *Factor) block(at, size, index int) {
	if size <= cachedLength {
		f.cachedBlocks(at, size, index, 1)
		return
	}
	radix := f.radixOf(size)
	f.sweep((*Factor).split, at, size/radix, index, radix)
	f.blocks(at, size/radix, index*radix, radix)
	f.sweep((*Factor).join, at, size/radix, index, radix)
}

// levelsIn returns how many levels lie between a block and its leaves.
func (f *Factor) levelsIn(size int) int { return bits.Len(uint(size)) - bits.Len(uint(f.leaf)) }

// radixOf spends an odd level first, so that only the top has radix 2.
func (f *Factor) radixOf(size int) int { return 4 >> (f.levelsIn(size) % 2) }

// sweep runs a pass over one long block, in strips.
func (f *Factor) sweep(step func(f *Factor, at, radix int, p pass), at, stride, index, radix int) {
	if f.pool != nil && stride > stripLength {
		f.pool.For(ceilDiv(stride, stripLength), func(i int) {
			from := i * stripLength
			step(f, at+from, radix, pass{stride, min(stripLength, stride-from), 1, index})
		})
		return
	}
	for from := 0; from < stride; from += stripLength {
		step(f, at+from, radix, pass{stride, min(stripLength, stride-from), 1, index})
	}
}

// cachedBlocks is blocks, level by level.
func (f *Factor) cachedBlocks(at, size, index, count int) {
	top := size
	for size > f.leaf {
		radix := f.radixOf(size)
		size /= radix
		f.split(at, radix, pass{size, size, count, index})
		index, count = index*radix, count*radix
	}
	end := at + size*count
	f.leaves(f.a[at:end], f.b[at:end], f.forward[index/2:], f.leaf)
	for size < top {
		radix := min(top/size, 4)
		index, count = index/radix, count/radix
		f.join(at, radix, pass{size, size, count, index})
		size *= radix
	}
}

// reduceEvery is the period of the forward passes of radix 4 that reduce.
const reduceEvery = 3

func (f *Factor) reduces(stride int) bool { return f.levelsIn(stride)/2%reduceEvery == reduceEvery-1 }

func (f *Factor) split(at, radix int, p pass) {
	f.splitOne(f.a[at:], radix, p)
	if f.freshB {
		f.splitOne(f.b[at:], radix, p)
	}
}

func (f *Factor) splitOne(a []vector, radix int, p pass) {
	if radix == 2 {
		f.forward2(a, f.forward, p)
		return
	}
	f.forward4(a, f.forward, p, f.reduces(p.stride))
}

func (f *Factor) join(at, radix int, p pass) {
	if radix == 2 {
		f.inverse2(f.a[at:], f.inverse, p)
		return
	}
	f.inverse4(f.a[at:], f.inverse, p)
}
