package chart

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

func answerTo(tb testing.TB, p loxodrome.Problem, from, to string) problem.Answer {
	tb.Helper()
	a := problem.Answer{Problem: p, Solver: loxodrome.New(mercator.Sphere(), loxodrome.Exact)}
	a.From.Name, a.To.Name = from, to
	if err := a.Solve(); err != nil {
		tb.Fatal(err)
	}
	return a
}

// overIberia runs 40° due east on 40°N, which is 2400′·cos 40° = 1838.5 NM.
var overIberia = loxodrome.Problem{Given: loxodrome.GivenDLatDLon, From: mercator.Position{Lat: 40, Lon: -38}, DLon: 40}

func textOf(tb testing.TB, f Figure, framing Framing, look Look) string {
	tb.Helper()
	framing.Size = Size{Cols: 120, Rows: 30}
	text, _, err := f.Text(framing, look)
	if err != nil {
		tb.Fatal(err)
	}
	return text
}

func shows(tb testing.TB, drawn string, wanted ...string) {
	tb.Helper()
	for _, want := range wanted {
		if !strings.Contains(drawn, want) {
			tb.Errorf("no %q in\n%s", want, drawn)
		}
	}
}

func TestAChartSpeaksItsLanguage(t *testing.T) {
	a := answerTo(t, overIberia, "", "")
	for language, words := range map[phrase.Language][]string{
		phrase.English: {"090.0° · 1,838.5 NM", "Start", "Arrival", "land", "great circle", " NM at 4", "Sphere · exact", "Plane chart", "Not for navigation"},
		phrase.German:  {"090,0° · 1838,5 sm", "Abfahrt", "Ankunft", "Land", "Großkreis", " sm auf 4", "Kugel · exakt", "Plattkarte", "Nicht zur Navigation"},
	} {
		figure := OfAnswer(a, 0, language)
		shows(t, textOf(t, figure, Framing{Kind: projection.PlateCarree}, Look{}), words...)
		svg, _, err := figure.SVG(Framing{Size: PageSize, Kind: projection.PlateCarree})
		shows(t, reference.Must(svg, err), words...)
	}
	shows(t, textOf(t, OfAnswer(a, 0, phrase.German), Framing{}, Look{ASCII: true}), "090,0 Grad", "Grosskreis", "Nicht zur Navigation")
}

func TestGermanChangesTheFiguresButNotTheUsersNames(t *testing.T) {
	mile := loxodrome.Problem{Given: loxodrome.GivenDLatDLon, From: mercator.Position{Lat: 40, Lon: -38}, DLat: 1.0 / 60}
	drawn := textOf(t, OfAnswer(answerTo(t, mile, "land", "Buoy 1.5"), 0, phrase.German), Framing{}, Look{})
	shows(t, drawn, "land nach Buoy 1.5 · 000,0° · 1,0 sm", "● land", "◆ Buoy 1.5", "40°00,4′N")
}

func TestTheTrianglesAreExplainedInGerman(t *testing.T) {
	for given := loxodrome.GivenCourseDistance; given <= loxodrome.GivenArrival; given++ {
		if how := HowToDraw(given, phrase.German); strings.Contains(how, " the ") || strings.Contains(how, " is ") {
			t.Errorf("problem %d: %s", given.Number(), how)
		}
	}
}
