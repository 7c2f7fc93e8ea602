package cardfile

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

func read(t *testing.T, text string) (card *steering.Card, findings finding.List, err error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "card.csv")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	card, err = Read(path, load.Options{}, findings.Add)
	return card, findings, err
}

var spellings = []string{
	"compass,deviation\n0,-4\n90,6\n180,2\n270,-8\n360,-4\n",
	"Ship's head (C),Deviation\n000°C,4°W\n090°C,6°E\n180°C,2°E\n270°C,8°W\n",
	"Ablenkungstabelle\nMgK;Abl\n000;-4,0\n090;+6,0\n180;+2\n270;-8\n",
	"Magnetic heading\tDev\n356\t4W\n096\t6E\n182\t2E\n262\t8W\n",
	"For,Steer\n356,0\n96,90\n182,180\n262,270\n",
	"Heading,Dev,E/W\nN,4,W\nE,6,E\nS,2,E\nW,8,W\n",
	"Heading (M),Dev\n356,4W\n096,6E\n182,2E\n262,8W\n",
	"Compass course,Deviation,Magnetic course\n0,4W,356\n90,6E,96\n180,2E,182\n270,8W,262\n",
	"Ship's head (C),Dev E,Dev W\nN,,4\nE,6,\nS,2,-\nW,Nil,8\n",
	"compass,Dev W,Dev E\n0,4,0\n90,0,6\n180,0,2\n270,8,0\n",
	"Compass,Deviation,\n,East,West\n0,,4\n90,6,\n180,2,\n270,,8\n",
	"compass,E,W\n0,,4\n90,6,\n180,2,\n270,,8\n",
	"compass,Dev,Name\n0,4,West\n90,6,East\n180,2,East\n270,8,West\n",
	"compass,deviation,,compass,deviation\n0,4W,,270,8W\n90,6E,,360,4W\n180,2E,,,\n",
	"Heading,Dev,E/W,Heading,Dev,E/W\n0,4,W,180,2,E\n90,6,E,270,8,W\n",
	"Heading,Dev E,Dev W,Heading,Dev E,Dev W\n90,6,,270,,8\n180,2,,360,,4\n",
	"For,Steer,For,Steer\n356,0,182,180\n96,90,262,270\n",
	"compass,Dev DG ON\n0,4W\n90,6E\n180,2E\n225,Nil\n270,8W\n",
}

func TestOneCardInManySpellings(t *testing.T) {
	for _, text := range spellings {
		card, findings, err := read(t, text)
		if err != nil || findings.Warning() != "" {
			t.Errorf("%q: %v, %v", text, err, findings)
			continue
		}
		if got := card.ByCompass(45); got != 1 || card.ByCompass(270) != -8 {
			t.Errorf("%q has %v on 045° and %v on 270°", text, got, card.ByCompass(270))
		}
	}
}

func TestWhatIsWrongWithACardIsSaid(t *testing.T) {
	for text, want := range map[string]string{
		"0,1\n90,2\n":                                   "needs a header",
		"compass,dev\n0,1\n90,\n":                       "card.csv:3: the line needs",
		"compass,dev\n0,1\n400,2\n":                     "card.csv:3: course",
		"compass,dev,magnetic\n0,4,356\n":               "make 004.0° magnetic",
		"MgK,Abl,mwK,Abl\n0,1,0,1\n90,9,90,8\n":         "two columns",
		"compass,dev E,dev W\n0,1,\n90,1,2\n":           "card.csv:3: the line has both",
		"compass,dev,dev W\n0,1,1\n90,1,2\n":            "two columns",
		"compass,dev,compass,dev\n0,1,0,2\n90,1,90,2\n": "two deviations on 000",
		"compass,dev\n0,1\n90,some\n":                   `card.csv:3: deviation "some"`,
		"compass,dev W\n0,1\n90,-1\n180,1\n270,1\n":     "lies north or east",
		"compass,dev\n0,1\xb0E\n90,1\n180,1\n270,1\n":   "UTF-8",
		"compass,dev\n0,1\n45,2\n90,3\n":                "no line between 090.0° and 000.0°",
	} {
		_, findings, err := read(t, text)
		said := findings.Warning()
		if err != nil {
			said = err.Error()
		}
		if !strings.Contains(said, want) || strings.Contains(said, "--") { // no flag says how a card is read
			t.Errorf("%q: got %q, want %q", text, said, want)
		}
	}
}

func TestOfTwoDegaussingColumnsThatForOffIsRead(t *testing.T) {
	for _, header := range []string{"Magnetic,Dev DG ON,Dev DG OFF", "Magnetic,Deviations,\n,DG ON,DG OFF", "Magnetic,Degaussing on,Degaussing off"} {
		card, findings, err := read(t, header+"\n0,1W,2W\n90,4W,6W\n180,1E,2E\n270,4E,6E\n")
		if err != nil || card.ByMagnetic(90) != -6 || !strings.Contains(findings.Warning(), "with the degaussing on") {
			t.Errorf("%q: %v, %v, %v", header, card, findings, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range spellings {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		card, _, err := read(t, text)
		for course := steering.Degrees(0); err == nil && course < 360; course += 15 {
			for _, d := range []steering.Degrees{card.ByCompass(course), card.ByMagnetic(course)} {
				if !(math.Abs(float64(d)) <= steering.MaxDeviation+1e-9) {
					t.Fatalf("the deviation on %v is %v", course, d)
				}
			}
		}
	})
}
