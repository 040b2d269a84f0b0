package expr_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRecipesAreTheExamples(t *testing.T) {
	read := func(name string) string {
		text, err := os.ReadFile(name)
		require.NoError(t, err)
		return strings.ReplaceAll(string(text), "\r\n", "\n")
	}
	examples := read("example_recipes_test.go")
	blocks := regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(read("../docs/recipes.md"), -1)
	require.Len(t, blocks, strings.Count(examples, "func Example"))
	for _, block := range blocks {
		assert.Contains(t, examples, block[1])
	}
}
