// Package pattern compiles a regular expression when it is first used. Compiled at start-up, the program's
// patterns would add milliseconds to every command, and most commands use none of them.
package pattern

import (
	"regexp"
	"sync"
)

// Lazy returns its regular expression.
type Lazy func() *regexp.Regexp

// New is [regexp.MustCompile], put off until the first call.
func New(expression string) Lazy {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
