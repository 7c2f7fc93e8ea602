package ports

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/ports/byshore"
	"github.com/kurs-nav/kurs/mercator"
)

func TestEveryPlaceLiesByTheSea(t *testing.T) {
	for _, p := range Listed() {
		var lies bool
		switch {
		case p.keepsName: // in the approach
			lies = !coast.OnLand(p.Position) && coast.NearShore(p.Position, 35) || byshore.Lies(p.Position)
		case p.Kind == Headland:
			lies = coast.NearShore(p.Position, 6)
		default:
			lies = byshore.Lies(p.Position)
		}
		if !lies {
			t.Errorf("%s is not by the sea", p.FullName())
		}
	}
}

func TestEveryPlaceIsFoundByItsFullNameAndItsCodes(t *testing.T) {
	g := New(NoMarks)
	isCode := regexp.MustCompile(`^[A-Z]{2}[A-Z2-9]{3}$`).MatchString
	coded := 0
	for _, p := range Listed() {
		texts := []string{g.ShortName(p)}
		for code := range strings.FieldsSeq(p.codes) {
			if !isCode(code) {
				t.Errorf("%s has the code %q", p.FullName(), code)
			}
			if listIndex().called(key(code)) == nil {
				texts = append(texts, code)
			}
			texts = append(texts, code[:2]+" "+code[2:])
		}
		for _, text := range texts {
			if found, err := g.Find(text); err != nil || found != p {
				t.Errorf("%s finds %s and not %s; error %v", text, found.FullName(), p.FullName(), err)
			}
		}
		if p.Code() != "" {
			coded++
		}
	}
	if coded < 1200 {
		t.Errorf("%d ports have codes", coded)
	}
}

func TestANameWinsOverACodeOfTheSameLetters(t *testing.T) {
	g := New(func() ([]Place, error) {
		mark, err := Mark("Nlrtm", mercator.Position{Lat: 2})
		return []Place{mark}, err
	})
	if found, err := g.Find("NLRTM"); err != nil || found.Lat != 2 {
		t.Errorf("found %v, error %v", found, err)
	}
}

// testdata/released.txt is the list as it was first released.
func TestReleasedNamesKeepTheirPositionsAndTheirOrder(t *testing.T) {
	text, err := os.ReadFile("testdata/released.txt")
	if err != nil {
		t.Fatal(err)
	}
	meanings := map[string][]mercator.Position{}
	for i, cells := range slices.Collect(rows(string(text))) {
		at := mercator.Position{Lat: degrees(cells[2]), Lon: degrees(cells[3])}
		names := strings.Split(cells[0], "/")
		if p := Listed()[i]; p.Name != names[0] || p.Country != cells[1] || p.Position != at {
			t.Errorf("place %d is %v, want %v", i, p, cells)
		}
		for _, name := range keysOf(cells[0]) {
			meanings[name] = append(meanings[name], at)
			meanings[name+", "+cells[1]] = append(meanings[name+", "+cells[1]], at)
		}
	}
	g := New(NoMarks)
	for name, want := range meanings {
		found, err := g.Find(name)
		if len(want) == 1 && (err != nil || found.Position != want[0]) || len(want) > 1 && err == nil {
			t.Errorf("%s: found %v, error %v; it meant %v", name, found, err, want)
		}
	}
}

func TestEveryLargePortIsListed(t *testing.T) {
	large, _ := BySize()
	for cells := range rows(largestText) {
		for code := range strings.FieldsSeq(cells[0]) {
			if !slices.ContainsFunc(large, func(p Place) bool { return p.Code() == code }) {
				t.Errorf("no port has %s as its first code", code)
			}
		}
	}
}
