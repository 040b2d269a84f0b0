package formulas

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
)

// stateOf returns v's state as the request sees it.
func (q request) stateOf(v value) state {
	if q.format == nil {
		return v.asReal()
	}
	return v.state
}

// isTie reports whether v's real part is halfway between two results.
func (q request) isTie(v value) (isTie bool) {
	if q.stateOf(v) == finite && v.exact[0] != nil {
		_, isTie = q.round(v.exact[0])
	}
	return isTie
}

// isDecidedBy reports whether v leaves just one right outcome.
func (q request) isDecidedBy(v value) bool {
	if s := q.stateOf(v); s != finite {
		return s == undefined
	}
	for i := range 2 {
		lo, hi := v.bounds(i)
		low, _ := q.round(lo)
		high, _ := q.round(hi)
		needsSide := q.kind == "Float" || i == 1 && low.Sign() == 0
		if low.Cmp(high) != 0 || needsSide && v.exact[i] == nil && lo.Cmp(low) <= 0 && hi.Cmp(low) >= 0 {
			return false
		}
	}
	return true
}

// judge returns what is wrong with an outcome, if the truth is v. It lets an undecided one pass.
func (q request) judge(v value, got answer, err error) error {
	switch s := q.stateOf(v); {
	case errors.Is(err, lastdigit.ErrUndecided), s != finite && errors.Is(err, lastdigit.ErrDomain):
		return nil
	case err != nil:
		return err
	case s == undefined:
		return fmt.Errorf("got %s, but there is no such value", got.text)
	}
	for i, x := range got.parts {
		lo, hi := v.bounds(i)
		low, _ := q.round(lo)
		high, _ := q.round(hi)
		side, inside := got.sides[i], x.Cmp(lo) >= 0 && x.Cmp(hi) <= 0
		isWhole := q.format != nil && side != nil && x.IsInt() && inside
		switch {
		case !isWhole && (x.Cmp(low) < 0 || x.Cmp(high) > 0):
			return fmt.Errorf("got %s, but part %d is %s and rounds to %s", got.text, i, show(lo), show(low))
		case side != nil && (*side == big.Exact && !inside || *side == big.Below && x.Cmp(hi) >= 0 || *side == big.Above && x.Cmp(lo) <= 0):
			return fmt.Errorf("got %s, which claims to be %v, but part %d is %s", got.text, *side, i, show(lo))
		}
	}
	if hasSignedZero := q.limit != nil || got.negativeZero; hasSignedZero && got.parts[0].Sign() == 0 &&
		(v.sign(0) != 0 || v.isZero()) && got.negativeZero != (v.sign(0) < 0) {
		return fmt.Errorf("got %s, a zero of the wrong sign", got.text)
	}
	return nil
}

func show(x *big.Rat) string { return new(big.Float).SetPrec(referenceBits).SetRat(x).Text('g', 70) }
