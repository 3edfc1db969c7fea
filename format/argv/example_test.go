package argv_test

import (
	"fmt"

	"github.com/nullcert/nullcert/format/argv"
)

func ExampleFlagsFirst() {
	takesValue := func(name string) bool { return name == "problem" }
	fmt.Println(argv.FlagsFirst([]string{"g.ncert", "--problem", "g.col", "-", "--json"}, takesValue))
	// Output: [--problem g.col --json -- g.ncert -]
}

func ExamplePrintable() {
	fmt.Println(argv.Printable("Grötzsch\n\x1b[2J"))
	// Output: Grötzsch\n\x1b[2J
}
