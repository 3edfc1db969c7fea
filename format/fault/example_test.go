package fault_test

import (
	"fmt"
	"strconv"

	"github.com/nullcert/nullcert/format/fault"
)

func sum(words ...string) (total int, err error) {
	defer fault.Catch(&err)
	for _, word := range words {
		n, err := strconv.Atoi(word)
		fault.Check(err)
		total += n
	}
	return total, nil
}

func Example() {
	fmt.Println(sum("1", "2"))
	fmt.Println(sum("1", "two", "3"))
	// Output:
	// 3 <nil>
	// 1 strconv.Atoi: parsing "two": invalid syntax
}
