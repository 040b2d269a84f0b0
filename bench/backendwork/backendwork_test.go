package backendwork

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lastdigit-go/lastdigit/backend"
)

func TestEveryWorkRunsAndReachesGMP(t *testing.T) {
	for _, w := range All() {
		if w.Size >= 1e6 {
			continue
		}
		for _, b := range backend.Available() {
			_, err := w.Time(b, 0)
			assert.NoError(t, err, "%s on %s", w.Name, b.Name())
		}
	}
}
