package phrase

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/text/lazy"
)

// The public packages, loxodrome and mercator, know no languages: they return finished
// English sentences. This file finds the format that a sentence was made from.

// verb matches a verb of package fmt, and captures its argument's index, if any, and its letter.
var verb = lazy.Regexp(`%[-+#0]*\d*(?:\.\d+)?(?:\[(\d+)\])?([a-zA-Z%])`)

// libraryFormat recognises the sentences that one format gives.
type libraryFormat struct {
	pattern    *regexp.Regexp // with a group for each verb
	verbs      []string
	translated string // with %s for each verb
}

var libraryFormats = sync.OnceValue(func() []libraryFormat {
	formats := make([]libraryFormat, len(germanLibrary))
	for i, e := range germanLibrary {
		fixed := verb().Split(e.english, -1)
		for n := range fixed {
			fixed[n] = regexp.QuoteMeta(fixed[n])
		}
		formats[i] = libraryFormat{
			pattern:    regexp.MustCompile("^" + strings.Join(fixed, "(.+)") + "$"),
			verbs:      verb().FindAllString(e.english, -1),
			translated: verb().ReplaceAllString(e.translated, "%s"),
		}
	}
	return formats
})

// fromLibrary translates an error text or a caution of the public packages. Any other text stays as it is.
func (l Language) fromLibrary(english string) string {
	if l != German {
		return english
	}
	for _, format := range libraryFormats() {
		match := format.pattern.FindStringSubmatch(english)
		if match == nil {
			continue
		}
		args := make([]any, len(format.verbs))
		for i, arg := range match[1:] {
			args[i] = l.libraryArgument(format.verbs[i], arg)
		}
		return fmt.Sprintf(format.translated, args...)
	}
	return english
}

// libraryArgument translates what stands for a verb: the user's text in quotes, further words, or a figure.
func (l Language) libraryArgument(verb, english string) string {
	if strings.HasSuffix(verb, "q") {
		return english
	}
	if words := l.fromLibrary(english); words != english {
		return words
	}
	if figure, isDistance := strings.CutSuffix(english, " NM"); isDistance {
		return l.Say("%s NM", Figures(figure))
	}
	return l.Figures(english)
}

// OfLibrary returns a caution of the public packages as a phrase.
func OfLibrary(english string) Phrase { return Of(errors.New(english)) }
