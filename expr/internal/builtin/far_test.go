package builtin

import (
	"testing"

	"github.com/lastdigit-go/lastdigit/expr/internal/number"

	"github.com/stretchr/testify/assert"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// The values are mpmath's.
func TestValuesWithAHugeExponential(t *testing.T) {
	assertPrints(t, digits(20), map[string]string{
		"erfc(1e10)":              "4.3504398860242971116e-43429448190325182776",
		"erfi(1e10)":              "7.3167287567023956295e+43429448190325182754",
		"erfi(-1e10/3)":           "-8.0864243604125647180e+4825494243369464741",
		"erfc(pi*1e30)":           "4.3946450075390843176e-4286314729961157049467190900226716380911145119079558797645361",
		"erfc(2e7)":               "5.2400401716368259512e-173717792761309",
		"erfc(-1e10)":             "2.0000000000000000000",
		"ei(1e20)":                "1.2968564060848289594e+43429448190325182745",
		"ei(-1e20)":               "-7.7109539291167196516e-43429448190325182786",
		"airyai(1e20)":            "2.4007127836123297458e-289529654602167885100752612617",
		"airybi(1e20)":            "6.6294870497759587498e+289529654602167885100752612605",
		"besseli(1/3, 1e20)":      "5.1737085199668807848e+43429448190325182754",
		"besseli(3, -1e20)":       "-5.1737085199668807846e+43429448190325182754",
		"besseli(-1e10, 1e20)":    "3.1380128417763844759e+43429448190325182754",
		"besselk(2.5, 1e20)":      "9.6642475715504885645e-43429448190325182776",
		"besselk(pi, 1e60)":       "2.0648764628871150680e-434294481903251827651128918916605082294397005803666566114484",
		"gammaupper(1/3, 1e20)":   "3.5791077653890749297e-43429448190325182779",
		"gammaupper(-1e15, 1e20)": "7.7108768203485161664e-43449448190325182786",
		"gammaupper(3, 1e20)":     "7.7109539291167196518e-43429448190325182726",
		"ln(erfc(1e1000))":        "-1.0000000000000000000e+2000",
		"besseli(1/3, -1e20)":     "2.5868542599834403924e+43429448190325182754+4.4805630100673083885e+43429448190325182754i",
		"besseli(0.5, -1e20)":     "5.1737085199668807848e+43429448190325182754i",
		"besselk(2, -1e20)":       "9.6642475715504885644e-43429448190325182776-1.6253684678142874780e+43429448190325182755i",
		"1+erfc(1e1000000)":       "1.0000000000000000000",
		"1+besselk(0,1e1000000)":  "1.0000000000000000000",
	})
}

// About 800 bits cancel here, and the first attempt must not lose them.
func TestFractionalOrderOutlastsCancellation(t *testing.T) {
	c := &call{Machine: number.Machine{Context: ball.NewContext(), Prec: 100}, Args: []value{fraction(10001, 10), whole(1000)}}
	c.Job = job.Of(c.Context)
	lengthenOrder(c)
	assert.Greater(t, special.BesselJ(c.Context, new(ball.Real), c.Real(0), c.Real(1), c.Prec).Accuracy(), 85)
}
