package working

import (
	"fmt"
	"math"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Tradition is a school's way of naming and laying out the sailings.
type Tradition int

// Book has the symbols of the rest of the program; DE is German throughout.
const (
	Book Tradition = iota
	US
	UK
	DE
)

// Names are a tradition's symbols.
type Names struct {
	Lat1, Lat2, DLat, Lon1, Lon2, DLon string
	Parts1, Parts2, DParts             string
	Angle, Course, Dist, Mile          string
	Departure, MidLat                  string
}

var traditions = [...]struct {
	name string
	Names
}{
	Book: {"book", Names{"φ₁", "φ₂", "Δφ", "λ₁", "λ₂", "Δλ", "M₁", "M₂", "ΔM", "C", "Course", "D", "NM", "p", "φm"}},
	US:   {"us", Names{"L1", "L2", "l", "λ1", "λ2", "DLo", "M1", "M2", "m", "C", "Cn", "D", "nm", "p", "Lm"}},
	UK: {"uk", Names{"Lat left", "Lat arrived", "d'lat", "Long left", "Long arrived", "d'long", "MP", "MP", "DMP",
		"Co.", "Course", "Dist.", "M", "dep", "m'lat"}},
	DE: {"de", Names{"φA", "φB", "Δφ", "λA", "λB", "Δλ", "ΦA", "ΦB", "ΔΦ", "α", "rwK", "d", "sm", "a", "φm"}},
}

// ParseTradition reads book, us, uk or de.
func ParseTradition(name string) (Tradition, error) {
	for t, known := range traditions {
		if strings.EqualFold(name, known.name) {
			return Tradition(t), nil
		}
	}
	return 0, fmt.Errorf("unknown notation %s: use book, us, uk or de", usertext.Quote(name))
}

func (t Tradition) String() string { return traditions[t].name }

// Names returns the tradition's symbols.
func (t Tradition) Names() Names { return traditions[t].Names }

// Language returns the language of the tradition's words.
func (t Tradition) Language() phrase.Language {
	if t == DE {
		return phrase.German
	}
	return phrase.English
}

// Figures gives a text's figures the tradition's decimal mark.
func (t Tradition) Figures(text string) string { return t.Language().Figures(text) }

// Distance writes a distance with the tradition's unit.
func (t Tradition) Distance(miles loxodrome.Miles) string {
	return notation.FormatMiles(miles) + " " + t.Names().Mile
}

// parts writes meridional parts: named in Britain, elsewhere signed.
func (t Tradition) parts(minutes float64, decimals int) string {
	switch {
	case math.IsInf(minutes, 0):
		return "∞"
	case t != UK:
		return notation.Fixed(minutes, decimals)
	case minutes < 0:
		return notation.Fixed(-minutes, decimals) + "S"
	}
	return notation.Fixed(minutes, decimals) + "N"
}

// Model names a solver's earth and method.
func (t Tradition) Model(s *loxodrome.Solver) string { return model.TitleIn(s, t.Language()) }

// PlaneTitle names a problem of plane sailing: "Plane sailing · p and course given".
func (t Tradition) PlaneTitle(with notation.Element) string {
	return t.Language().Say("Plane sailing · %s and %s given", t.Names().Departure, t.elementName(with))
}

func (t Tradition) elementName(e notation.Element) string {
	return [...]string{
		notation.DLat: t.Names().DLat, notation.DLon: t.Names().DLon,
		notation.Course: t.Language().Say("course"), notation.Dist: t.Language().Say("distance"),
	}[e]
}

// Title names a problem: "Problem 4 · Δφ and Δλ given".
func (t Tradition) Title(given loxodrome.Given) string {
	pair := notation.ElementsOf(given)
	return t.Language().Say("Problem %d · %s and %s given", given.Number(), t.elementName(pair[0]), t.elementName(pair[1]))
}
