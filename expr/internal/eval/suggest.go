package eval

import "fmt"

// Suggest returns a clause that offers the candidate nearest to name, or
// nothing if none is near.
func Suggest(name string, candidates []string) string {
	nearest, least := "", 1+min((len(name)+1)/3, 3)
	for _, candidate := range candidates {
		if max(len(name)-len(candidate), len(candidate)-len(name)) > least {
			continue
		}
		if d := editDistance(name, candidate); d < least || d == least && nearest != "" && shared(name, candidate) > shared(name, nearest) {
			nearest, least = candidate, d
		}
	}
	if nearest == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %s?", nearest)
}

// shared returns the length of the common prefix.
func shared(a, b string) (n int) {
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}

// editDistance counts insertions, deletions, replacements and swaps of neighbours.
func editDistance(a, b string) int {
	older, above, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for k := range row {
		row[k] = k
	}
	for i := range len(a) {
		older, above, row = above, row, older
		row[0] = i + 1
		for k := range len(b) {
			row[k+1] = 1 + min(above[k], above[k+1], row[k])
			switch {
			case a[i] == b[k]:
				row[k+1] = above[k]
			case i > 0 && k > 0 && a[i] == b[k-1] && a[i-1] == b[k]:
				row[k+1] = min(row[k+1], older[k-1]+1)
			}
		}
	}
	return row[len(b)]
}
