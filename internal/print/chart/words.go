package chart

import (
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// wording makes a label of the chart's own. It is called when the scene is drawn,
// so that the language can be set after the scene is made.
type wording func(phrase.Language) string

// in returns a line's or a mark's label: the given one if there is one, else the wording.
func (w wording) in(language phrase.Language, given string) string {
	if given != "" || w == nil {
		return given
	}
	return w(language)
}

// saying returns a phrase with the language's decimal mark. It must hold no text of a user's.
func saying(words phrase.Phrase) wording {
	return func(language phrase.Language) string { return figures(language, words.In(language)) }
}

// tradition returns the school whose units and figures go with a language.
func tradition(language phrase.Language) working.Tradition {
	if language == phrase.German {
		return working.DE
	}
	return working.Book
}

// figures gives the figures in a text the language's decimal mark.
func figures(language phrase.Language, text string) string { return tradition(language).Figures(text) }

func milesPhrase(figure string) phrase.Phrase { return phrase.New("%s NM", figure) }

func distancePhrase(miles loxodrome.Miles) phrase.Phrase {
	return milesPhrase(notation.FormatMiles(miles))
}

func courseWording(leg loxodrome.Leg) wording {
	return saying(phrase.Verbatim(notation.Course.Format(leg)))
}

// asciiLabel spells a label in ASCII.
func asciiLabel(language phrase.Language, text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > '~' }) {
		return text
	}
	decimalMark := "."
	if language == phrase.German {
		decimalMark = ","
	}
	if whole, isAngle := strings.CutSuffix(text, "°"); isAngle && !strings.Contains(text, decimalMark) {
		return whole // the equator, Greenwich or 180°
	}
	return inASCII(language, text)
}

// inASCII spells a text in ASCII, with the language's word for the degrees of a course.
func inASCII(language phrase.Language, text string) string {
	words := strings.Split(text, " ")
	for i, word := range words {
		if figure, isAngle := strings.CutSuffix(word, "°"); isAngle {
			words[i] = language.Say("%s deg", figure)
		}
	}
	return usertext.ASCII(strings.Join(words, " "))
}
