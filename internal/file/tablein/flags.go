package tablein

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// columnFlags are what --columns says: a header for each column in turn, or HEADER=NAME for some.
type columnFlags []string

func isPositional(flags []string) bool {
	return slices.ContainsFunc(flags, func(flag string) bool { return !strings.Contains(flag, "=") })
}

// nameOf returns what the flags call a column, if anything.
func (flags columnFlags) nameOf(c *column) (name string, given bool) {
	if isPositional(flags) {
		return append(flags[min(c.index, len(flags)):len(flags):len(flags)], "-")[0], true
	}
	for _, flag := range flags {
		if which, name, _ := strings.Cut(flag, "="); c.isCalled(which) {
			return strings.TrimSpace(name), true
		}
	}
	return "", false
}

// isCalled reports whether a text is the column's header or its number.
func (c *column) isCalled(text string) bool {
	return text == strconv.Itoa(c.index+1) || c.header != "" && usertext.Fold(text) == usertext.Fold(c.header)
}

// claims returns a column's claims: by the name that the flags give it, or else by its header.
func (flags columnFlags) claims(c *column, shape *Shape) []claim {
	name, given := flags.nameOf(c)
	if !given {
		return c.claims(shape)
	}
	if c.ignored = strings.Trim(name, "-_") == ""; c.ignored {
		return nil
	}
	claims := (&column{header: name, words: wordsOf(name)}).claims(shape)
	for i := range claims {
		bid := &claims[i]
		if bid.qualities == (qualities{}) { // the header's own unit still holds
			bid.qualify(bid.field, c.words)
			bid.part, bid.strange = wholePart, ""
		}
		if bid.column = c; bid.basis == byName || name == bid.field.Key {
			bid.basis = byFlag
		}
	}
	return claims
}

// check refuses a flag HEADER=NAME that gives no column a meaning.
func (flags columnFlags) check(r *Reading) error {
	for _, flag := range flags {
		which, name, isPair := strings.Cut(flag, "=")
		i := slices.IndexFunc(r.columns, func(c *column) bool { return c.isCalled(which) })
		switch {
		case isPair && isPositional(flags):
			return errors.New("--columns takes a name for each column, or HEADER=NAME for some, but not both")
		case !isPair:
		case i < 0:
			return fmt.Errorf("--columns: no column is called %s", usertext.Quote(which))
		case r.owners[i] == nil && !r.columns[i].ignored:
			return fmt.Errorf("--columns: %s has no column %s, or has it twice", r.Shape.Name, usertext.Quote(name))
		}
	}
	return nil
}
