package main

import (
	"embed"
	"strings"

	"github.com/lastdigit-go/lastdigit/bench/peer/pari"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

//go:embed ints.gp numtheory.gp
var exactScripts embed.FS

// exactPrelude has the scripts print values as Go does.
const exactPrelude = `
setrand(1);
emit(name, args, result) = print(name, " ", strjoin(args, " "), " = ", result);
ratio(x) = Str(numerator(x), "/", denominator(x));
truth(x) = if(x, "true", "false");
listed(v) = Str("[", strjoin(v, " "), "]");
signed(bits) = random(2^(bits + 1)) - 2^bits;
`

func init() {
	for _, topic := range []string{"ints", "numtheory"} {
		register(topic, func() ([][]string, error) { return exactRecords(topic) })
	}
}

func exactRecords(topic string) ([][]string, error) {
	script, err := exactScripts.ReadFile(topic + ".gp")
	if err != nil {
		return nil, err
	}
	lines, err := pari.Run(exactPrelude + string(script))
	var records [][]string
	for _, line := range lines {
		call, result, _ := strings.Cut(line, " = ")
		records = append(records, strings.Fields(call+" = "+vectors.Digest(result)))
	}
	return records, err
}
