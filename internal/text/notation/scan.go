// Package notation reads and writes angles, positions, courses, distances, speeds
// and times as navigators do. It refuses what can be read in two ways, and its
// errors quote the input and say what would work.
package notation

import (
	"errors"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// maxInput is the longest text, in bytes, that can be one value.
const maxInput = 200

type tokenKind int

const (
	number    tokenKind = iota
	sign                // + or -
	mark                // ° ' or "
	letter              // N S E W, or O for Ost
	label               // "lat" or "lon", with the text N or E
	joiner              // a hyphen or colon between degrees and minutes
	comma               // between two digits, or a mark and a digit: a decimal mark or a separator
	separator           // any other comma, a semicolon or a slash
)

type token struct {
	kind  tokenKind
	text  string
	tight bool // no space stands before it
}

var words = map[string]token{
	"n": {kind: letter, text: "N"}, "north": {kind: letter, text: "N"}, "nord": {kind: letter, text: "N"},
	"s": {kind: letter, text: "S"}, "south": {kind: letter, text: "S"}, "süd": {kind: letter, text: "S"},
	"e": {kind: letter, text: "E"}, "east": {kind: letter, text: "E"}, "ost": {kind: letter, text: "E"},
	"w": {kind: letter, text: "W"}, "west": {kind: letter, text: "W"}, "o": {kind: letter, text: "O"},
	"d": {kind: mark, text: "°"}, "deg": {kind: mark, text: "°"}, "degrees": {kind: mark, text: "°"},
	"grad": {kind: mark, text: "°"},
	"m":    {kind: mark, text: "'"}, "min": {kind: mark, text: "'"}, "minutes": {kind: mark, text: "'"},
	"sec": {kind: mark, text: `"`}, "seconds": {kind: mark, text: `"`},
	"breite": {kind: label, text: "N"}, "φ": {kind: label, text: "N"},
	"länge": {kind: label, text: "E"}, "λ": {kind: label, text: "E"},
	"lat": {kind: label, text: "N"}, "latitude": {kind: label, text: "N"},
	"lon": {kind: label, text: "E"}, "long": {kind: label, text: "E"},
	"lng": {kind: label, text: "E"}, "longitude": {kind: label, text: "E"},
}

var vulgarFractions = map[rune]string{'¼': ".25", '½': ".5", '¾': ".75"}

var minutesEast = lazy.Regexp(`^\d{1,3}E[0-5]\d$`) // 0E30, as 0W30 is half a degree west

var errEmpty error = phrase.New("is empty")

type scanner struct {
	text      []rune
	at        int
	tight     bool
	exponents bool // 2e1 is a number, as no other hemisphere is named
	minuteAsM bool // in 38d41m30s the s is a mark, not south
	tokens    []token
}

// scan cuts text into tokens.
func scan(text string) ([]token, error) {
	if len(text) > maxInput {
		return nil, phrase.New("is too long")
	}
	text = strings.TrimSpace(plainMarks.Replace(text))
	s := scanner{text: []rune(text), tokens: make([]token, 0, 8), exponents: !strings.ContainsAny(text, "NSWnsw°'")}
	for s.at < len(s.text) {
		if err := s.next(); err != nil {
			return nil, err
		}
	}
	if len(s.tokens) == 0 {
		return nil, errEmpty
	}
	return s.tokens, nil
}

func (s *scanner) peek(offset int) rune {
	if i := s.at + offset; i >= 0 && i < len(s.text) {
		return s.text[i]
	}
	return 0
}

func (s *scanner) digit(offset int) bool { return s.peek(offset) >= '0' && s.peek(offset) <= '9' }

// back returns the nth token from the end, or a separator.
func (s *scanner) back(n int) *token {
	if n > len(s.tokens) {
		return &token{kind: separator}
	}
	return &s.tokens[len(s.tokens)-n]
}

func (s *scanner) emit(kind tokenKind, text string, runes int) {
	s.tokens = append(s.tokens, token{kind, text, s.tight})
	s.at += runes
	s.tight = true
}

func (t *token) isInteger() bool { return t.kind == number && !strings.Contains(t.text, ".") }

func (s *scanner) afterInteger() bool { return s.tight && s.back(1).isInteger() }

func (s *scanner) next() error {
	switch r := s.peek(0); {
	case unicode.IsSpace(r), (r == ':' || r == '=') && s.back(1).kind == label:
		s.at++
		s.tight = false
	case r == '.' && s.tight && !s.digit(1) && (s.back(1).kind == label || s.back(1).kind == letter):
		s.at++ // Lat. and N.
	case r == '.' && s.digit(1) && s.tight && s.back(1).kind == mark && s.back(2).kind == number:
		s.back(2).text += s.numeral() // 41'.5, as the tables print it
	case r == ',' && s.digit(1) && s.tight && s.back(1).kind == mark && s.back(2).isInteger():
		s.emit(comma, ",", 1) // 41',5
	case r == 'o' && s.afterInteger() && s.digit(1) && slices.Contains(s.text, '\''):
		s.emit(mark, "°", 1) // 38o41.5'
	case s.digit(0), r == '.' && s.digit(1):
		if s.tight && s.back(1).kind == number {
			return phrase.New("has two decimal points in one number")
		}
		figure := s.numeral()
		if strings.Contains(figure, "E") && minutesEast().MatchString(figure) {
			return phrase.New("can have E for east or for an exponent: write 9°30′E or 9e30")
		}
		s.emit(number, figure, 0)
	case vulgarFractions[r] != "" && s.back(1).isInteger():
		s.back(1).text += vulgarFractions[r] // 054½
		s.at++
		s.tight = true
	case r == '°', r == '\'', r == '"':
		s.emit(mark, string(r), 1)
	case r == ':', r == '-' && s.afterInteger() && s.digit(1) && s.back(2).kind != comma:
		s.emit(joiner, string(r), 1)
	case r == '-', r == '+':
		s.emit(sign, string(r), 1)
	case r == ',' && s.digit(-1) && s.digit(1):
		s.emit(comma, ",", 1)
	case r == ',', r == ';', r == '/', r == '|':
		s.emit(separator, string(r), 1)
	case unicode.IsLetter(r):
		return s.word()
	default:
		return phrase.New("has the stray character %q", r)
	}
	return nil
}

// numeral consumes digits with their fraction and exponent.
func (s *scanner) numeral() string {
	start := s.at
	digits := func() {
		for s.digit(0) {
			s.at++
		}
	}
	digits()
	if s.peek(0) == '.' {
		s.at++
		digits()
	}
	if s.exponents && unicode.ToLower(s.peek(0)) == 'e' &&
		(s.digit(1) || (s.peek(1) == '-' || s.peek(1) == '+') && s.digit(2)) {
		s.at += 2
		digits()
	}
	return string(s.text[start:s.at])
}

func (s *scanner) word() error {
	n := 0
	for unicode.IsLetter(s.peek(n)) {
		n++
	}
	word := string(s.text[s.at : s.at+n])
	// After minutes marked m, an s marks the seconds. So does an S that a hemisphere follows: 38D41M30SN.
	marksSeconds := word[0] == 's' && n <= 2 || word[0] == 'S' && n == 2
	if s.minuteAsM && s.digit(-1) && marksSeconds {
		s.minuteAsM = false
		s.emit(mark, `"`, 1)
		return nil
	}
	if s.minuteAsM && word == "s" && s.back(1).kind == number { // 38 d 41 m 30 s
		if !strings.ContainsAny(string(s.text), "NSEWO") {
			return phrase.New("can have s for seconds or for south: add N, S, E or W")
		}
		s.minuteAsM = false
		s.emit(mark, `"`, 1)
		return nil
	}
	t, known := words[strings.ToLower(word)]
	if !known && n == 2 && (word[0] == 'd' || word[0] == 'm') { // 41.5mN
		t, known = words[word[:1]]
		n = 1
	}
	if !known {
		return phrase.New("has %q, which is neither a figure nor N, S, E or W", word)
	}
	s.minuteAsM = strings.EqualFold(word, "m")
	s.emit(t.kind, t.text, n)
	return nil
}

// allDecimal makes [joinCommas] read every comma as a decimal mark.
const allDecimal = math.MaxUint

// joinCommas reads as decimal marks those commas whose bit is set, counting from
// the left, and the others as separators.
func joinCommas(tokens []token, decimals uint) []token {
	joined := make([]token, 0, len(tokens))
	for i := 0; i < len(tokens); i++ {
		t := tokens[i]
		if t.kind == comma {
			decimal := decimals&1 == 1
			decimals >>= 1
			last := &joined[len(joined)-1]
			if last.kind == mark {
				last = &joined[len(joined)-2]
			}
			if decimal && last.kind == number {
				i++
				last.text += "." + tokens[i].text
				continue
			}
			t.kind = separator
		}
		joined = append(joined, t)
	}
	return joined
}

// refusal names a value, quotes it and gives the cause.
func refusal(what phrase.Phrase, text string, cause error) error {
	if errors.Is(cause, errEmpty) {
		return phrase.New("%s %w", what, cause)
	}
	return phrase.New("%s %s %w", what, usertext.Quote(strings.TrimSpace(text)), cause)
}
