package record

import (
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Select returns the places of the wanted columns among all, or of all if none are wanted.
func Select(all, wanted []string) ([]int, error) {
	if len(wanted) == 0 {
		wanted = all
	}
	places := make([]int, len(wanted))
	for i, name := range wanted {
		places[i] = Index(all, name)
		if places[i] < 0 {
			return nil, fmt.Errorf("unknown field %s: there are %s", usertext.Quote(name), usertext.Clean(strings.Join(all, ", ")))
		}
	}
	return places, nil
}

// Index returns the place of a column by its name, in another case if need be, or -1.
func Index(all []string, name string) int {
	if i := slices.Index(all, strings.TrimSpace(name)); i >= 0 {
		return i
	}
	return slices.IndexFunc(all, func(column string) bool { return strings.EqualFold(column, strings.TrimSpace(name)) })
}

// Pick appends the items at the given places to dst.
func Pick[T any](dst, items []T, places []int) []T {
	for _, i := range places {
		dst = append(dst, items[i])
	}
	return dst
}
