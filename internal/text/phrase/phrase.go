// Package phrase puts kurs's words into the reader's language. A phrase is written in
// English where it is used, and that text is its key in the catalogue of any other language.
package phrase

import (
	"errors"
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

// New returns a phrase with the verbs of [fmt.Errorf]. Arguments that are phrases,
// [Figures] or errors are translated with it.
func New(english string, args ...any) Phrase { return Phrase{english, args} }

// Verbatim returns a phrase that is the same in all languages.
func Verbatim(text string) Phrase { return New("%s", text) }

// Of returns the words of an error. The phrases in it are translated however deeply they are wrapped.
func Of(err error) Phrase { return New("%w", err) }

// In returns the phrase in a language.
func (p Phrase) In(l Language) string {
	args := make([]any, len(p.args))
	for i, arg := range p.args {
		switch arg := arg.(type) {
		case error:
			args[i] = l.errorText(arg)
		case Figures:
			args[i] = l.Figures(string(arg))
		default:
			args[i] = arg
		}
	}
	return fmt.Sprintf(strings.ReplaceAll(l.translate(p.english), "%w", "%v"), args...)
}

// errorText returns an error in the language. Words that [fmt.Errorf] has put round a phrase stay as they are.
func (l Language) errorText(err error) string {
	if p, isPhrase := err.(Phrase); isPhrase { //nolint:errorlint // a wrapped phrase is found below, with the words round it
		return p.In(l)
	}
	english := err.Error()
	if l == English {
		return english
	}
	text := english
	for _, cause := range causesOf(err) {
		text = replaceLast(text, cause.Error(), l.errorText(cause))
	}
	if text != english {
		return text
	}
	return l.fromLibrary(english)
}

func causesOf(err error) []error {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		return joined.Unwrap()
	}
	if cause := errors.Unwrap(err); cause != nil {
		return []error{cause}
	}
	return nil
}

// replaceLast replaces the last occurrence, since a cause stands after the place and the input that it is about.
func replaceLast(text, old, replacement string) string {
	at := strings.LastIndex(text, old)
	if at < 0 {
		return text
	}
	return text[:at] + replacement + text[at+len(old):]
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

// Is lets a phrase without arguments serve as a sentinel for [errors.Is].
func (p Phrase) Is(target error) bool {
	sentinel, isPhrase := target.(Phrase)
	return isPhrase && len(sentinel.args) == 0 && sentinel.english == p.english
}
