package tui

import (
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
)

func writeFile(tb testing.TB, name, content string) {
	tb.Helper()
	if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
		tb.Fatal(err)
	}
}

// northward has two legs of a degree each, due north on the equator's meridian of 30°W, at 4 knots.
func northward(tb testing.TB) driver {
	return sailing(tb, "0N 30W\n1N 30W\n2N 30W").press("s", "4", "enter")
}

func TestEveryFlagForAVoyageIsFoundInTheMenu(t *testing.T) {
	ofRecordsAlone := []string{"--fields", "--digits", "--help"}
	d := northward(t)
	sought := 0
	for line := range strings.Lines(string(reference.Must(os.ReadFile("../cmd/kurs/testdata/flags.txt")))) {
		words := strings.Fields(line)
		if len(words) < 3 || words[1] != "plan" && words[1] != "batch" || slices.Contains(ofRecordsAlone, words[2]) {
			continue
		}
		sought++
		menu := d.press("/").paste(words[2]).dialog.(*picker)
		if len(menu.shown()) == 0 {
			t.Errorf("the menu has nothing for %s", words[2])
		}
		d.press("esc")
	}
	if sought < 50 {
		t.Errorf("only %d flags are sought", sought)
	}
}

func TestTheMenuDoesWhatIsChosenOrSaysWhyNot(t *testing.T) {
	d := northward(t).shows("/ menu").press("/", "--reverse").shows("Reverse the voyage").press("enter")
	if d.voyage.Waypoints[0].Lat != 2 {
		t.Errorf("not reversed:\n%s", d.screen())
	}
	start(t, Config{}, 80, 24).press("f2", "/", "reverse", "enter").shows("needs at least two waypoints")
}

func TestEveryChoiceOfTheMenuKeepsTheScreenWhole(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, file := range []string{"", "example:date-line"} {
		open := func() driver { return start(t, Config{File: file}, minWidth, minHeight).press("f2", "/") }
		for i, c := range open().dialog.(*picker).all {
			d := open()
			d.dialog.(*picker).current = i
			d.press("enter").isWhole(c.name)
			d.press("end", "right", "enter").isWhole(c.name)
		}
	}
}

func TestEveryFormatIsSavedFromTheMenu(t *testing.T) {
	for format, sign := range map[fileformat.Format]string{
		fileformat.Text: "Passage plan", fileformat.HTML: "<svg", fileformat.CSV: "name,lat,lon", fileformat.XLSX: "PK",
		fileformat.JSON: `"waypoints"`, fileformat.GPX: "<rtept", fileformat.RTZ: "RTZ/1/2", fileformat.RTZ10: "RTZ/1/0",
		fileformat.KML: "<kml", fileformat.GeoJSON: "FeatureCollection",
	} {
		t.Chdir(t.TempDir())
		d := northward(t).press("/").paste("Save as "+formatUses[format]).press("enter", "enter")
		files := reference.Must(os.ReadDir("."))
		if len(files) != 1 || !strings.Contains(string(reference.Must(os.ReadFile(files[0].Name()))), sign) {
			t.Errorf("%v: no %q in %v:\n%s", format, sign, files, d.screen())
		}
	}
}

// Across a current of 2 knots a ship of 4 heads up by 30°, and makes √12 knots.
func TestACurrentOnAllLegsAndOnOne(t *testing.T) {
	d := northward(t).press("C", "90").shows("both its set and its drift").press("tab", "2", "enter").shows("Steer")
	for leg := range 2 {
		reference.NearAngle(t, "heading", float64(d.voyage.plan.Helm(leg).Heading), 330, 1e-9)
		reference.Near(t, "over the ground", float64(d.voyage.plan.GroundSpeed(leg)), math.Sqrt(12), 1e-9)
	}
	d.press("end", "L", "270", "tab", "tab", "5", "tab", "E", "enter")
	reference.NearAngle(t, "the first leg", float64(d.voyage.plan.Helm(0).Heading), 330, 1e-9)
	reference.NearAngle(t, "the second leg", float64(d.voyage.plan.Helm(1).Heading), 35, 1e-9)
	d.press("C").shows("differs from leg to leg").press("enter")
	reference.NearAngle(t, "after a form that is left alone", float64(d.voyage.plan.Helm(1).Heading), 35, 1e-9)
	d.press("C", "90", "tab", "9").shows("kn or more").press("backspace", "0", "enter")
	reference.NearAngle(t, "with leeway alone", float64(d.voyage.plan.Helm(1).Heading), 5, 1e-9)
}

func TestADeviationCardIsReadAndTakenAway(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "card.csv", "compass,deviation\n0,3E\n45,3E\n90,3E\n135,3E\n180,3E\n225,3E\n270,3E\n315,3E\n")
	d := northward(t).press("D", "none.csv", "enter").shows("none.csv").press("D", "card.csv", "enter").shows("by compass", "°C")
	helm := d.voyage.plan.Helm(0)
	reference.NearAngle(t, "compass", float64(helm.Compass), float64(helm.Magnetic)-3, 1e-9)
	d.press("D", "enter").hides("°C").press("u").shows("°C")
}

func TestTheShipIsPlacedAndFollowsAnEdit(t *testing.T) {
	d := northward(t).press("@", "0 30N 29 54W").shows("6.0 NM to starboard of leg 1").press("enter")
	d.shows("Ship 6.0 NM to starboard of leg 1").press("R").shows("Ship 6.0 NM to port of leg 2")
	d.press("P", "end").shows("00°30.0′N 029°54.0′W").press("esc", "@", "backspace", "enter").hides("Ship")
}

func TestThePlanAndTheTraverseAreRead(t *testing.T) {
	d := start(t, Config{File: "example:dead-reckoning"}, 80, 24).press("P").shows("Passage plan: Dead reckoning", "lines 1–21")
	d.press("p").shows("dead-reckoning.html").press("esc", "W").shows("Traverse: Dead reckoning", "Totals", "248.8")
	d.press("n", "n", "n").shows("notation de").hides("Totals")
	start(t, Config{File: "example:north-atlantic"}, 80, 24).press("W").shows("only rhumb lines; c turns")
}

func TestAllLegsChangeTheirSailingTogether(t *testing.T) {
	d := sailing(t, "30N 60W\n35N 45W\n40N 35W")
	for _, want := range []voyage.Sailing{voyage.GreatCircle, voyage.Rhumb} {
		if w := d.press("G").voyage.Waypoints; w[1].Sailing != want || w[2].Sailing != want {
			t.Errorf("want %v on both legs:\n%s", want, d.screen())
		}
	}
}

func TestAFileIsOpenedAsTheUserSaysAndNotReplacedUnasked(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "marks.csv", "A,-30,10,7\nB,-31,12,8\n")
	d := start(t, Config{}, 80, 24).press("f2", "I", "marks.csv", "tab", "name,lon,lat,-", "enter")
	if w := d.voyage.Waypoints; len(w) != 2 || w[1].Lat != 12 || w[1].Lon != -31 {
		t.Fatalf("opened %+v:\n%s", w, d.screen())
	}
	d.press("esc", "E").shows("How the file is read", "marks.csv").press("esc", "O").shows("no other route")
	d.press("^s", "marks.csv", "enter").shows("Replace the file?")
}

func TestAnotherRouteOfTheFileIsPicked(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "two.csv", "route,name,lat,lon\nOut,A,10,-30\nOut,B,12,-31\nHome,C,14,-32\nHome,D,16,-33\n")
	d := start(t, Config{File: "two.csv"}, 80, 24).press("enter").shows("10°00.0′N")
	d.press("O", "Home", "enter").shows("14°00.0′N").hides("10°00.0′N")
}
