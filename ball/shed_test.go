package ball

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lastdigit-go/lastdigit/internal/word"
)

func TestReleaseKeepsNoHugeStorage(t *testing.T) {
	c := NewContext()
	one := c.Real().SetInt64(1)
	long := func(z *Real) *Real { return z.Add(c, one, z.Mul2Exp(one, -2*keptWords*word.Bits), Exact) }
	kept, mark := long(c.Real()), c.Mark()
	long(c.Real())
	long(&c.Complex().Im)
	c.Release(mark)

	assert.Zero(t, cap(c.Real().mant))
	assert.Zero(t, cap(c.Complex().Im.mant))
	assert.Zero(t, cap(c.words))
	assert.Equal(t, 2*keptWords*word.Bits+1, kept.MidPrec())
}
