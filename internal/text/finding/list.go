package finding

import (
	"slices"
	"strings"
)

// List is findings in the order in which they are shown.
type List []Finding

// Add appends a finding, unless the list has it already.
func (l *List) Add(f Finding) {
	text := f.Error()
	if !slices.ContainsFunc(*l, func(other Finding) bool { return other.Error() == text }) {
		*l = append(*l, f)
	}
}

// Has reports whether any finding is of a kind.
func (l List) Has(kind Kind) bool {
	return slices.ContainsFunc(l, func(f Finding) bool { return f.Kind == kind })
}

// Words returns the English words of the findings that have a severity, without their places.
func (l List) Words(severity Severity) (words []string) {
	for _, f := range l {
		if f.Severity == severity {
			words = append(words, f.Words.Error())
		}
	}
	return words
}

// Warning returns all warnings as one text, for the cell of a record.
func (l List) Warning() string { return strings.Join(l.Words(Warning), "; ") }

// AddOnce adds the findings whose words the list does not have yet.
func (l *List) AddOnce(more ...Finding) {
	for _, f := range more {
		words := f.Words.Error()
		if !slices.ContainsFunc(*l, func(known Finding) bool { return known.Kind == f.Kind && known.Words.Error() == words }) {
			l.Add(f)
		}
	}
}
