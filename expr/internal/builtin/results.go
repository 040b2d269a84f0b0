package builtin

import (
	"fmt"
	"math/big"
	"strings"
)

// These take what a public function returns. On an error they fail the call, and give nil or "".

func ratResult(c *call) func(x *big.Rat, err error) *big.Rat {
	return func(x *big.Rat, err error) *big.Rat {
		if !c.Pass(err) {
			return nil
		}
		return x
	}
}

func intResult(c *call) func(n *big.Int, err error) *big.Rat {
	return func(n *big.Int, err error) *big.Rat {
		if !c.Pass(err) {
			return nil
		}
		return new(big.Rat).SetInt(n)
	}
}

func truthResult(c *call) func(holds bool, err error) *big.Rat {
	return func(holds bool, err error) *big.Rat {
		if holds {
			return intResult(c)(big.NewInt(1), err)
		}
		return intResult(c)(new(big.Int), err)
	}
}

func smallResult(c *call) func(n int, err error) *big.Rat {
	return func(n int, err error) *big.Rat {
		return intResult(c)(big.NewInt(int64(n)), err)
	}
}

func textResult(c *call) func(x fmt.Stringer, err error) string {
	return func(x fmt.Stringer, err error) string {
		if !c.Pass(err) {
			return ""
		}
		return x.String()
	}
}

func listResult(c *call) func(items []*big.Int, err error) string {
	return func(items []*big.Int, err error) string {
		var l list
		for i := 0; c.Pass(err) && i < len(items); i++ {
			l.add(c, items[i])
		}
		return l.close()
	}
}

// A list is text such as "[1, 2, 3]".
type list struct{ text strings.Builder }

// add reports whether there was memory for n.
func (l *list) add(c *call, n *big.Int) bool {
	item := c.IntText(n)
	// Growing holds the old text beside a longer one.
	if c.Keep(2 * int64(len(item)+len(", "))); c.Job.Failed() {
		return false
	}
	if l.text.Len() == 0 {
		l.text.WriteByte('[')
	} else {
		l.text.WriteString(", ")
	}
	l.text.WriteString(item)
	return true
}

func (l *list) close() string {
	if l.text.Len() == 0 {
		return "[]"
	}
	l.text.WriteByte(']')
	return l.text.String()
}
