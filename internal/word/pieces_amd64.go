//go:build !purego

package word

// The assembly jumps to these with operands past the limits of pieces.go. A carry
// comes into a piece after the piece's own work: the two never both carry out of
// a sum, and for a product the total fits a word as the true carry does.

func addInPieces(z, x, y []Word) (carry Word) {
	inPieces(len(z), func(from, to int) {
		z := z[from:to]
		carry = addAsm(z, x[from:to], y[from:to]) + AddWord(z, z, carry)
	})
	return carry
}

func subInPieces(z, x, y []Word) (borrow Word) {
	inPieces(len(z), func(from, to int) {
		z := z[from:to]
		borrow = subAsm(z, x[from:to], y[from:to]) + SubWord(z, z, borrow)
	})
	return borrow
}

func mulWordInPieces(z, x []Word, y, carry Word) Word {
	inPieces(len(z), func(from, to int) { carry = mulWordAsm(z[from:to], x[from:to], y, carry) })
	return carry
}

func addMulWordInPieces(z, x []Word, y Word) (carry Word) {
	inPieces(len(z), func(from, to int) {
		z := z[from:to]
		carry = addMulWordAsm(z, x[from:to], y) + AddWord(z, z, carry)
	})
	return carry
}

func subMulWordInPieces(z, x []Word, y Word) (borrow Word) {
	inPieces(len(z), func(from, to int) {
		z := z[from:to]
		borrow = subMulWordAsm(z, x[from:to], y) + SubWord(z, z, borrow)
	})
	return borrow
}

// Of long products, the backend sends only whole ones with a short operand.
func mulTopInPieces(z, x, y []Word) {
	if len(x) < len(y) {
		x, y = y, x
	}
	if len(z) != len(x)+len(y) || len(y) > productWords/2 {
		mulTopGo(z, x, y)
		return
	}
	MulByPieces(z, x, productWords-len(y), func(z, piece []Word) { mulTopAsm(z, piece, y) })
}

func quoRemInPieces(q, u, v []Word, inverse Word) {
	if len(v) > productWords/2 {
		quoRemGo(q, u, v, inverse) // its rows are calls to assembly
		return
	}
	for len(q) > 0 {
		k := min(len(q), productWords-len(v))
		quoRemPiece(top(q, k), top(u, k+len(v)), v, inverse)
		q, u = q[:len(q)-k], u[:len(u)-k]
	}
}

//go:noinline
func quoRemPiece(q, u, v []Word, inverse Word) { quoRemAsm(q, u, v, inverse) }
