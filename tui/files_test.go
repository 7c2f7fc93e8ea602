package tui

import (
	"os"
	"strings"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestAFileThatHoldsMoreIsNotReplacedInSilence(t *testing.T) {
	t.Chdir(t.TempDir())
	const route = `<rte><rtept lat="30" lon="-40"><sym>anchor</sym></rtept><rtept lat="31" lon="-40"/></rte>`
	const text = "<gpx>" + route + route + "</gpx>"
	reference.Must(0, os.WriteFile("two.gpx", []byte(text), 0o600))
	start(t, Config{}, 80, 24).press("^o").shows("two.gpx", "example").press("two", "enter").shows("Which route?").
		press("enter", "g", "^s", "enter").shows("other routes").press("enter").shows("Saved as two-2.gpx")
	if string(reference.Must(os.ReadFile("two.gpx"))) != text {
		t.Error("the old file is changed")
	}
}

func TestAFileThatHasChangedMeanwhileIsNotReplacedInSilence(t *testing.T) {
	t.Chdir(t.TempDir())
	reference.Must(0, os.WriteFile("a.csv", []byte("lat,lon\n30,-40\n31,-40\n"), 0o600))
	d := start(t, Config{File: "a.csv"}, 80, 24).press("g", "^s", "enter").shows("Saved as a.csv")
	reference.Must(0, os.Chtimes("a.csv", time.Time{}, time.Unix(1e9, 0)))
	d.press("g", "^s", "enter").shows("changed by another program")
}

func TestAnUnsavedVoyageIsOfferedAgain(t *testing.T) {
	t.Chdir(t.TempDir())
	d := start(t, Config{}, 80, 24).press("f2")
	d.rescue = "config"
	d.send(tea.PasteMsg{Content: "30N 40W\r\n32N 40W\r\n"})
	d.press("s", "tab", "2027-10-31 00:00", "tab", "2027-10-31 11:00", "tab", "Europe/London").shows("on time: 10.00 kn").press("enter")
	reference.Must(0, d.voyage.interrupt())

	next := start(t, Config{}, 80, 24)
	next.rescue = d.rescue
	next.voyage.announceRescued()
	next.shows("was not saved").press("^o", "unsaved", "enter").shows("120.0 NM", "31 Oct 11:00", "Europe/London", "not saved")
	next.press("R", "n", "d", "o", "unsaved", "enter").shows("180.0°")
}

func TestAnotherFileIsReplacedOnlyOnRequest(t *testing.T) {
	d := fourWaypoints(t)
	reference.Must(0, os.WriteFile("other.csv", []byte("notes"), 0o600))
	d.press("d", "^s", "other.csv", "enter").shows("exists already").press("esc").shows("not saved")
	if string(reference.Must(os.ReadFile("other.csv"))) != "notes" {
		t.Fatal("the file is replaced without an answer")
	}
	d.press("^s", "other.csv", "enter", "r").hides("not saved")
	start(t, Config{File: "other.csv"}, 80, 24).holds("A 30,-40 | >B 31,-40 5kn | D 34,-44 9kn")
}

func TestASaveThatKeepsNoVoyageDoesNotQuit(t *testing.T) {
	for name, says := range map[string]string{"plan.txt": "to be printed", "no/such.csv": "Cannot write"} {
		d := fourWaypoints(t).press("d", "^c", "s", name, "enter").shows(says)
		if d.leaving || !d.voyage.unsaved() {
			t.Errorf("after %s: leaving %v, unsaved %v", name, d.leaving, d.voyage.unsaved())
		}
	}
}

func TestTheRouteThatIsPickedOpensWithoutTheOldHistory(t *testing.T) {
	d := fourWaypoints(t).press("d", "d", "u")
	const text = `<gpx>
<rte><name>Out</name><rtept lat="20" lon="-40"/><rtept lat="21" lon="-40"/></rte>
<rte><name>Home</name><rtept lat="22" lon="-41"/><rtept lat="23" lon="-41"/></rte>
</gpx>`
	reference.Must(0, os.WriteFile("two.gpx", []byte(text), 0o600))
	const home = " 22,-41 | > 23,-41"
	d.press("o", "d", "two", "enter", "down", "enter").holds(home).hides("not saved")
	d.press("u").holds(home).shows("nothing to undo").press("U").holds(home).shows("nothing to redo")
}

func TestAPageForTheBridgeIsOfferedAndLeavesTheVoyageUnsaved(t *testing.T) {
	d := detailed(t, 80, 24).press("N", "Call the pilot", "enter", "^s").shows("html")
	d.press("plan.html", "enter").shows("written to plan.html")
	page := string(reference.Must(os.ReadFile("plan.html")))
	if !strings.Contains(page, "<html") || !strings.Contains(page, "Call the pilot") || !d.voyage.unsaved() {
		t.Errorf("unsaved %v, with the page\n%.400s", d.voyage.unsaved(), page)
	}
}
