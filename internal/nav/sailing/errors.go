package sailing

import (
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// failure is a reason in words, and one of the library's three kinds of error.
type failure struct {
	words phrase.Phrase
	kind  error
}

func (f failure) Error() string        { return f.words.Error() }
func (f failure) Unwrap() error        { return f.words }
func (f failure) Is(target error) bool { return target == f.kind }

func badInput(reason phrase.Phrase) error { return failure{reason, loxodrome.ErrInput} }

func noSolution(reason phrase.Phrase) error {
	return failure{phrase.New("no solution: %s", reason), loxodrome.ErrNoSolution}
}

func undetermined(reason phrase.Phrase) error {
	return failure{phrase.New("undetermined: %s", reason), loxodrome.ErrUndetermined}
}
