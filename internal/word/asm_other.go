//go:build !amd64 || purego

package word

func addAsm(z, x, y []Word) Word                 { return addGo(z, x, y) }
func subAsm(z, x, y []Word) Word                 { return subGo(z, x, y) }
func mulWordAsm(z, x []Word, y, carry Word) Word { return mulWordGo(z, x, y, carry) }
func addMulWordAsm(z, x []Word, y Word) Word     { return addMulWordGo(z, x, y) }
func subMulWordAsm(z, x []Word, y Word) Word     { return subMulWordGo(z, x, y) }
func mulTopAsm(z, x, y []Word)                   { mulTopGo(z, x, y) }
func sqrAsm(z, x []Word)                         { sqrGo(z, x) }
func quoRemAsm(q, u, v []Word, inverse Word)     { quoRemGo(q, u, v, inverse) }

func hornerAsm(z, x, coef []Word, stride, terms, bits, gain int) {
	hornerGo(z, x, coef, stride, terms, bits, gain)
}

const shiftByProduct = false
