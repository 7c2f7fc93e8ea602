package finding

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestThePlaceStandsBeforeTheWords(t *testing.T) {
	for want, place := range map[string]Place{
		"shoal":              {},
		"a.csv: shoal":       {File: "a.csv"},
		"a.csv:7: shoal":     {File: "a.csv", Line: 7},
		"a.gpx: Home: shoal": {File: "a.gpx", Route: "Home"},
		"Home: shoal":        {Line: 7, Route: "Home"},
	} {
		f := Warnf(Land, "shoal")
		f.Place = place
		if got := f.Error(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAFileNameCannotCommandTheTerminal(t *testing.T) {
	if text := Warnf(Land, "shoal").In("a\x1b[2J.csv").Error(); strings.Contains(text, "\x1b") {
		t.Errorf("%q has an escape", text)
	}
}

func TestTheFirstPlaceIsKept(t *testing.T) {
	f := Warnf(Land, "shoal").At(7).In("inner.gpx").At(9).In("outer.zip")
	if want := (Place{File: "inner.gpx", Line: 7}); f.Place != want {
		t.Errorf("the place is %+v, want %+v", f.Place, want)
	}
}

func TestAnErrorBecomesAFindingAndKeepsItsCause(t *testing.T) {
	cause := errors.New("no course")
	for _, c := range []struct {
		err      error
		text     string
		severity Severity
	}{
		{cause, "a.csv: no course", Failure},
		{FaultAt(7, cause), "a.csv:7: no course", Fault},
		{fmt.Errorf("leg 2: %w", FaultAt(7, cause)), "a.csv:7: leg 2: no course", Fault},
		{fmt.Errorf("marks: %w", FaultAt(7, cause).In("b.csv")), "a.csv: marks: b.csv:7: no course", Fault},
	} {
		f := InFile("a.csv", c.err)
		if f.Error() != c.text || f.Severity != c.severity || f.Kind != Input || !errors.Is(f, cause) {
			t.Errorf("got %q of kind %s and severity %d, want %q of severity %d", f, f.Kind, f.Severity, c.text, c.severity)
		}
	}
}

func TestAListHasEachFindingOnceAndSortsThemBySeverity(t *testing.T) {
	var list List
	list.Add(Warnf(Land, "shoal").In("a.csv"))
	list.Add(Notef(Schedule, "%d kn", 8))
	list.Add(Warnf(Land, "shoal").In("a.csv"))
	list.Add(Warnf(Land, "shoal").In("b.csv"))
	list.Add(FaultAt(7, errors.New("no course")))
	if got := list.Warning(); got != "shoal; shoal" {
		t.Errorf("the warnings are %q, want one for each file", got)
	}
	if got := list.Words(Note); !slices.Equal(got, []string{"8 kn"}) {
		t.Errorf("the notes are %q", got)
	}
	if !list.Has(Schedule) || list.Has(Compass) {
		t.Errorf("schedule %v, compass %v", list.Has(Schedule), list.Has(Compass))
	}
}
