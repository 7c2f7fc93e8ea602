package routefile

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// factList gathers what nodes hold beyond what kurs understands.
type factList []voyage.Fact

func shortName(name string) string { return strings.Trim(usertext.Quote(name), `"`) }

// name adds a fact that is known by its name alone, once.
func (l *factList) name(name string) {
	if f := (voyage.Fact{Name: name}); len(*l) <= maxLosses && !slices.Contains(*l, f) {
		*l = append(*l, f)
	}
}

// attributes names a node's attributes, but for those that are understood and those that only declare.
func (l *factList) attributes(n *node, understood ...string) {
	if n == nil {
		return
	}
	for _, a := range n.attrs {
		declares := a.Name.Space == "xmlns" || a.Name.Local == "xmlns" || a.Name.Local == "schemaLocation"
		if !declares && !slices.Contains(understood, a.Name.Local) {
			l.name(shortName(a.Name.Local))
		}
	}
}

// elements names a node's children, but for the first of each name that is understood.
func (l *factList) elements(n *node, understood ...string) {
	for _, kid := range n.children() {
		if kid.name != "" && (!slices.Contains(understood, kid.name) || n.child(kid.name) != kid) {
			l.name("<" + shortName(kid.name) + ">")
		}
	}
}

// sharedWith returns the list, or an earlier one that is the same, so that a long route holds few.
func (l factList) sharedWith(earlier *voyage.Facts) voyage.Facts {
	if !slices.Equal(voyage.Facts(l), *earlier) {
		*earlier = voyage.Facts(l)
	}
	return *earlier
}
