// Backendwork prints the seconds that one row of the backends suite takes on one
// backend, then a 0 for the memory that it does not measure. It is a process of
// its own because AVX2 can be turned off only at start-up.
//
//	backendwork [-portable] ROW native|gmp|default
package main

import (
	"flag"
	"fmt"
	"log"
	"slices"
	"time"

	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/backend/native"
	"github.com/lastdigit-go/lastdigit/bench/backendwork"
)

const patience = 40 * time.Millisecond

var portable = flag.Bool("portable", false, "fail if the vector transform is in use")

func main() {
	log.SetFlags(0)
	flag.Parse()
	byName := map[string]backend.Backend{"default": backend.Default()}
	for _, b := range backend.Available() {
		byName[b.Name()] = b
	}
	all := backendwork.All()
	i := slices.IndexFunc(all, func(w backendwork.Work) bool { return w.Name == flag.Arg(0) })
	b := byName[flag.Arg(1)]
	if i < 0 || b == nil {
		log.Fatal("usage: backendwork [-portable] ROW native|gmp|default")
	}
	if *portable && native.New() != backendwork.Portable() {
		log.Fatal("AVX2 is still on")
	}
	least, err := all[i].Time(b, patience)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(least.Seconds(), 0)
}
