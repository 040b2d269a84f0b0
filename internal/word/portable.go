package word

// The portable twins of the assembly routines.

func addGo(z, x, y []Word) (carry Word) {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		z[i], carry = add(x[i], y[i], carry)
	}
	return carry
}

func subGo(z, x, y []Word) (borrow Word) {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		z[i], borrow = sub(x[i], y[i], borrow)
	}
	return borrow
}

func mulWordGo(z, x []Word, y, carry Word) Word {
	x = x[:len(z)]
	for i, w := range x {
		hi, lo := mul(w, y)
		lo, c := add(lo, carry, 0)
		carry, _ = add(hi, 0, c)
		z[i] = lo
	}
	return carry
}

func addMulWordGo(z, x []Word, y Word) Word { return addRow(z, x, y, 0) }

func addRow(z, x []Word, y, carry Word) Word {
	x = x[:len(z)]
	for i, w := range x {
		hi, lo := mul(w, y)
		lo, c := add(lo, z[i], 0)
		hi, _ = add(hi, 0, c)
		lo, c = add(lo, carry, 0)
		carry, _ = add(hi, 0, c)
		z[i] = lo
	}
	return carry
}

func subMulWordGo(z, x []Word, y Word) (borrow Word) {
	x = x[:len(z)]
	for i, w := range x {
		hi, lo := mul(w, y)
		lo, c := sub(z[i], lo, 0)
		hi, _ = add(hi, 0, c)
		lo, c = sub(lo, borrow, 0)
		borrow, _ = add(hi, 0, c)
		z[i] = lo
	}
	return borrow
}

func mulTopGo(z, x, y []Word) {
	x, y = top(x, len(z)), top(y, len(z))
	if len(x) < len(y) {
		x, y = y, x
	}
	cut := len(x) + len(y) - len(z)
	clear(z[:len(x)-cut])
	for j, w := range y {
		end := len(x) + j - cut
		if j >= cut {
			z[end] = addRow(z[j-cut:end], x, w, 0)
			continue
		}
		hi, _ := mul(x[cut-j-1], w)
		z[end] = addRow(z[:end], x[cut-j:], w, hi)
	}
}

func sqrGo(z, x []Word) {
	n := len(x)
	clear(z[:n])
	for i, w := range x {
		z[n+i] = addRow(z[2*i+1:n+i], x[i+1:], w, 0)
	}
	var carry, shifted Word
	for i, w := range x {
		hi, lo := mul(w, w)
		z0, z1 := z[2*i], z[2*i+1]
		z[2*i], carry = add(z0<<1|shifted, lo, carry)
		z[2*i+1], carry = add(z1<<1|z0>>(Bits-1), hi, carry)
		shifted = z1 >> (Bits - 1)
	}
}

func hornerGo(z, x, coef []Word, stride, terms, bits, gain int) {
	var product [HornerWords]Word
	clear(z)
	for j := terms - 1; j >= 0; j-- {
		n := max(bits-j*gain+Bits-1, Bits) / Bits
		mulTopGo(product[:n], z, x)
		subGo(top(z, n), top(coef[:j*stride+len(z)], n), product[:n])
	}
}
