package phrase

import (
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
)

// Figures is an argument of a phrase that has numbers written in English, such as 2,934.6.
// They get the marks of the phrase's language.
type Figures string

var (
	markInFigure = lazy.Regexp(`\d[.,]\d`)
	germanMarks  = strings.NewReplacer(",", "", ".", ",")
)

// Figures rewrites the numbers in a text as the language has them: 2,934.6 is 2934,6 in German.
func (l Language) Figures(english string) string {
	if l == German {
		return markInFigure().ReplaceAllStringFunc(english, germanMarks.Replace)
	}
	return english
}
