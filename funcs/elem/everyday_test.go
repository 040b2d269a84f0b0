package elem

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/fixed"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Rounding to the precision usually covers for these errors, but not when it drops only zeros.
func TestTabledResultsCarryTheirOwnError(t *testing.T) {
	z := new(ball.Real)
	assert.True(t, setResult(z, &fixed.Result{Words: []fixed.Word{5}, Exp: -2, Err: 3, ErrExp: -1}, ball.Pow2(0), 10))
	assert.Equal(t, ball.NewMag(5, -1), z.Rad())

	if fixed.MaxPrec == 0 {
		return
	}
	half := func(n int) []fixed.Word { return append(make([]fixed.Word, n-1), 1<<(word.Bits-1)) }
	for _, prec := range []int{-1000, 0, word.Bits - 1} {
		assert.True(t, constantTabled(z, half, 2, prec))
		assert.Equal(t, ball.Pow2(2-word.Bits), z.Rad())
	}
}
