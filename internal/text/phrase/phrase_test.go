package phrase_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

func TestAnErrorIsTranslatedHoweverItIsWrapped(t *testing.T) {
	empty := phrase.New("is empty")
	_, pastPole := loxodrome.New(nil, loxodrome.Table).Direct(loxodrome.Position{Lat: 80}, 60, 2000)
	_, noMethod := loxodrome.ParseMethod("1.5 NM")
	for _, c := range []struct {
		err  error
		want string
	}{
		{empty, "ist leer"},
		{fmt.Errorf("--to: %w", empty), "--to: ist leer"},
		{fmt.Errorf("%q %w", "is empty", empty), `"is empty" ist leer`},
		{errors.Join(empty, phrase.New("is negative")), "ist leer\nist negativ"},
		{fmt.Errorf("1.5: %w", finding.FaultAt(7, fmt.Errorf("dist %w", empty)).In("a.csv")), "1.5: a.csv:7: dist ist leer"},
		{phrase.New("%s NM", phrase.Figures("2,934.6")), "2934,6 sm"},
		{phrase.New("%s NM", "2,934.6"), "2,934.6 sm"},
		{io.ErrUnexpectedEOF, "unexpected EOF"},
		{phrase.Verbatim("100% is empty"), "100% is empty"},
		{fmt.Errorf("3: %w", pastPole), "3: keine Lösung: die Loxodrome erreicht den Nordpol nach 1200,0 sm: eine kürzere Distanz angeben"},
		{noMethod, `ungültige Eingabe: unbekannte Methode "1.5 NM": table, exact oder midlat angeben`},
	} {
		if got := phrase.Of(c.err).In(phrase.German); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
		if got := phrase.Of(c.err).In(phrase.English); got != c.err.Error() {
			t.Errorf("got %q, want %q", got, c.err)
		}
	}
}

func TestAPhraseKeepsItsCauses(t *testing.T) {
	err := phrase.New("%w; %w", io.EOF, phrase.New("is empty"))
	if !errors.Is(err, io.EOF) || !errors.Is(err, phrase.New("is empty")) {
		t.Errorf("%v has lost a cause", err)
	}
	if errors.Is(err, phrase.New("is negative")) || errors.Is(phrase.Verbatim("a"), phrase.Verbatim("b")) {
		t.Error("different phrases count as the same")
	}
}

func FuzzOfLibrary(f *testing.F) {
	f.Add("no solution: due north the longitude never changes: give a course to the east")
	f.Add("bad input: 1.5 NM is not a number of at most 1e12")
	f.Fuzz(func(t *testing.T, text string) {
		p := phrase.OfLibrary(text)
		if p.In(phrase.English) != text || strings.Count(p.In(phrase.German), "%") != strings.Count(text, "%") {
			t.Errorf("%q becomes %q and %q", text, p.In(phrase.English), p.In(phrase.German))
		}
	})
}
