package main

import "github.com/lastdigit-go/lastdigit/bench/live/doubles"

func init() {
	register("f64", func() (records [][]string, err error) {
		for _, f := range doubles.Functions() {
			for x, y := range f.Cases("recorded", 320, 24) {
				records = append(records, f.Record(x, y, f.Want(x, y)))
			}
		}
		return records, nil
	})
}
