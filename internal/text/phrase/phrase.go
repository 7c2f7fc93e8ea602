// Package phrase puts kurs's words into the reader's language. A phrase is written in
// English where it is used, and that text is its key in the catalogue of any other language.
package phrase

import (
	"fmt"
	"strings"
)

// Language is a language that has a catalogue.
type Language uint8

// The languages.
const (
	English Language = iota
	German
)

// Phrase is a text whose language is chosen only when it is shown. It is an error too.
type Phrase struct {
	english string
	args    []any
}

// New returns a phrase with the verbs of [fmt.Errorf]. Arguments that are phrases are translated with it.
func New(english string, args ...any) Phrase { return Phrase{english, args} }

// Verbatim returns a phrase that is the same in all languages.
func Verbatim(text string) Phrase { return New("%s", text) }

// Of returns the words of an error.
func Of(err error) Phrase { return New("%w", err) }

// In returns the phrase in a language.
func (p Phrase) In(l Language) string {
	args := make([]any, len(p.args))
	for i, arg := range p.args {
		args[i] = arg
		if inner, isPhrase := arg.(Phrase); isPhrase {
			args[i] = inner.In(l)
		}
	}
	return fmt.Sprintf(strings.ReplaceAll(l.translate(p.english), "%w", "%v"), args...)
}

// Say returns a new phrase in the language.
func (l Language) Say(english string, args ...any) string { return New(english, args...).In(l) }

// Error returns the phrase in English.
func (p Phrase) Error() string { return p.In(English) }

// Unwrap returns the arguments that are errors.
func (p Phrase) Unwrap() (causes []error) {
	for _, arg := range p.args {
		if cause, isError := arg.(error); isError {
			causes = append(causes, cause)
		}
	}
	return causes
}
