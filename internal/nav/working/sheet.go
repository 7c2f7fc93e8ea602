package working

import "github.com/kurs-nav/kurs/internal/text/phrase"

// sheet is a working that is being written in a tradition.
type sheet struct {
	Working
	tradition Tradition
	lang      phrase.Language
}

func newSheet(t Tradition) sheet {
	return sheet{Working: Working{numbered: t == DE}, tradition: t, lang: t.Language()}
}

// add adds a step, whose figures get the tradition's decimal mark.
func (s *sheet) add(formula, figures, result string) {
	s.Steps = append(s.Steps, s.tradition.withFigures(Step{formula, figures, result}))
}
