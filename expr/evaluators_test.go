package expr_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/expr"
)

// A sum with a small term is a ball on one side of the large one, and may hold many integers.
func TestIntegersBesideAShortNumber(t *testing.T) {
	got, err := parse(t, "x + 5").Decimal(3, big.ToNearestEven, expr.Vars{"x": parse(t, "2^100")})
	require.NoError(t, err)
	assert.Equal(t, "1267650600228229401496703205381", got)
}
