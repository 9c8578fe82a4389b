// Package seeded makes the property tests of a package that imports it
// repeatable. -rapid.seed=0 draws fresh cases.
package seeded

import (
	"flag"

	_ "pgregory.net/rapid" // for its flags
)

func init() {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
}
