// Package finding has the one form of all that kurs has to say besides its results:
// notes, warnings and faults. Commands, records and screens show the same findings.
package finding

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Severity says what a finding means for the result.
type Severity uint8

// The severities, from the least.
const (
	Note    Severity = iota // says how the result came about
	Warning                 // the result may be wrong, or unsafe to use
	Fault                   // a problem, a row or a waypoint has no answer
	Failure                 // the call or a whole file cannot be understood
)

// Kind says what a finding is about.
type Kind string

// The kinds.
const (
	Input    Kind = "input"    // what is given cannot be used
	Guess    Kind = "guess"    // it can be read in several ways, and one was taken
	Name     Kind = "name"     // a name may stand for another place than the one taken
	Unread   Kind = "unread"   // part of it is passed over
	Loss     Kind = "loss"     // the output has no place for part of it
	Land     Kind = "land"     // the track crosses land
	Method   Kind = "method"   // the method is unreliable here
	Track    Kind = "track"    // how the track was laid, where another would do
	Compass  Kind = "compass"  // magnetic courses are unreliable
	Schedule Kind = "schedule" // speeds and times
)

// Place says where a finding lies. Any part may be unknown.
type Place struct {
	File  string
	Line  int    // from 1
	Route string // the name of one of the file's voyages
}

// prefix returns the place as it stands before the words: "atlantic.csv:7: ". A line
// means nothing without its file.
func (p Place) prefix() string {
	text := ""
	if p.File != "" {
		text = p.File
		if p.Line != 0 {
			text += ":" + strconv.Itoa(p.Line)
		}
		text += ": "
	}
	if p.Route != "" {
		text += p.Route + ": "
	}
	return usertext.Clean(text)
}

// Finding is one thing that the user should know. A fault or a failure travels as an error.
type Finding struct {
	Place
	Kind     Kind
	Severity Severity
	Words    phrase.Phrase
}

// Warn returns a warning that can be translated.
func Warn(kind Kind, words phrase.Phrase) Finding {
	return Finding{Kind: kind, Severity: Warning, Words: words}
}

// Warnf returns a warning that is in English only.
func Warnf(kind Kind, format string, args ...any) Finding {
	return Warn(kind, phrase.Verbatim(fmt.Sprintf(format, args...)))
}

// Notef returns a note that is in English only.
func Notef(kind Kind, format string, args ...any) Finding {
	return Warnf(kind, format, args...).With(Note)
}

// Of returns an error as a finding. It is a failure unless it says otherwise.
func Of(err error) Finding {
	if f, isFinding := err.(Finding); isFinding { //nolint:errorlint // a wrapped finding has words round it, which must stay
		return f
	}
	f := Finding{Kind: Input, Severity: Failure, Words: phrase.Of(err)}
	if inner, wraps := errors.AsType[Finding](err); wraps {
		f.Kind, f.Severity = inner.Kind, inner.Severity
		if inner.File == "" { // otherwise the words name the place already
			f.Place = inner.Place
		}
	}
	return f
}

// InFile returns an error as a finding in a file.
func InFile(file string, err error) Finding { return Of(err).In(file) }

// FaultAt returns the fault of one row or waypoint, in a file that is otherwise understood.
func FaultAt(line int, err error) Finding { return Of(err).At(line).With(Fault) }

// At returns the finding with a line, unless it has one.
func (f Finding) At(line int) Finding {
	if f.Line == 0 {
		f.Line = line
	}
	return f
}

// In returns the finding with the name of a file, unless it has one.
func (f Finding) In(file string) Finding {
	if f.File == "" {
		f.File = file
	}
	return f
}

// With returns the finding with another severity.
func (f Finding) With(severity Severity) Finding {
	f.Severity = severity
	return f
}

// Text returns the place and the words.
func (f Finding) Text(l phrase.Language) string { return f.prefix() + f.Words.In(l) }

// Error is [Finding.Text] in English.
func (f Finding) Error() string { return f.Text(phrase.English) }

// Unwrap returns the words, and with them the errors that they are made of.
func (f Finding) Unwrap() error { return f.Words }
