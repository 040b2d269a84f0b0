package eval

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
)

// Attempt evaluates f once, on a machine that change has adjusted.
func (f *Formula) Attempt(c *ball.Context, prec int, change func(m *number.Machine)) number.Value {
	r := new(run)
	r.unsparing.Store(true)
	m := r.begin(c, prec)
	change(&m)
	r.update(m, f)
	return f.value
}
