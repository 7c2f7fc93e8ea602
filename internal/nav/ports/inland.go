package ports

import (
	_ "embed"
	"slices"
	"strings"
)

//go:embed data/inland.txt
var inlandText string

// isInland reports whether a key is the name of a port on a lake or far up a river, alone or with its country.
func isInland(wanted string) bool {
	for cells := range rows(inlandText) {
		country := Place{Country: cells[0]}
		if slices.ContainsFunc(keysOf(cells[1]), func(name string) bool {
			rest, found := strings.CutPrefix(wanted, name+" ")
			return wanted == name || found && country.liesIn(rest)
		}) {
			return true
		}
	}
	return false
}
