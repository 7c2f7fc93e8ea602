package tui

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

func TestGoldenViews(t *testing.T) {
	for name, d := range map[string]driver{
		"solve-80x24":            start(t, Config{}, 80, 24),
		"solve-160x48":           start(t, Config{}, 160, 48).press("tab", "50N 40W", "^g"),
		"several":                start(t, Config{}, 80, 24).press("tab", "tab", "tab", "40W", "tab", "tab", "2200", "pgdown"),
		"stale":                  start(t, Config{}, 80, 24).press("tab", "tab", "1 75N"),
		"voyage":                 start(t, Config{File: "example:north-atlantic"}, 120, 36).press("down"),
		"solve-findings":         start(t, Config{Method: "midlat"}, 80, 24).press("10N 20W", "tab", "10S 160E"),
		"voyage-findings":        overLand(t, Config{Method: "midlat"}, 3, 80, 24).press("up"),
		"voyage-findings-120x36": overLand(t, Config{Method: "midlat"}, 3, 120, 36),
		"findings-list":          overLand(t, Config{Method: "midlat"}, 12, 80, 24).press("!"),
		"table":                  start(t, Config{}, 80, 24).press("f3"),
		"drill":                  start(t, Config{}, 80, 24).press("f4", "^g", "^g"),
		"steer":                  start(t, Config{}, 80, 24).press("f5"),
		"steer-120x36":           start(t, Config{}, 120, 36).press("f5", "tab", "tab", "tab", "tab", "tab", "300"),
		"help":                   start(t, Config{}, 80, 24).press("f2", "?"),
	} {
		d.isWhole(name)
		reference.Golden(t, "testdata/"+name+".txt", d.screen()+"\n")
	}
}

// Bowditch's leg, 301.8° for 538.2 NM, is found by each of the six problems.
func TestAllSixProblemsByKeys(t *testing.T) {
	d := start(t, Config{Earth: "wgs84"}, 80, 24).press("32 14.7N 66 28.9W", "tab", "36 58.7N 75 42.2W")
	d.shows("Problem 4", "301.8°", "538.2 NM")
	d.press("tab", "tab", "tab", "301.847", "tab", "538.23").shows("Problem 1", "36°58.7′N 075°42.2′W")
	d.press("up", "301.847", "up", "up", "284'N").shows("Problem 2", "538.2 NM", "9°13.3′W")
	d.press("down", "down", "down", "538.23").shows("Problem 3", "2  301.8°  36°58.7′N 075°42.2′W", "1  058.2°")
	d.press("up", "up", "553.3'W").shows("Problem 6", "2  301.8°  36°58.7′N")
	d.press("down", "301.847").shows("Problem 5", "538.2 NM", "4°44.0′N")
	d.press("backspace", "x").shows("is not a course", "stale")
}

func TestNamesAreCompletedAndPositionsPasted(t *testing.T) {
	d := start(t, Config{}, 80, 24).press("carta").shows("Cartagena, Spain").press("down", "tab").shows("10°19.2′N")
	d.send(tea.PasteMsg{Content: "12°N 70°W\n"})
	d.shows("12°00.0′N 070°00.0′W", "crosses land")
}

func TestAPassageIsPlannedSavedAndFoundTheSame(t *testing.T) {
	t.Chdir(t.TempDir())
	d := start(t, Config{}, 80, 24).press("f2", "a", "Lisb", "enter", "a", "40N 68W", "tab", "Shoals", "enter", "g", "a", "New York", "enter")
	d.press("s", "12", "tab", "2027-06-05 08:00Z", "enter").shows("GC ", "not saved")
	d.press("^c").shows("The voyage is not saved").press("s", "trip.gpx", "enter")
	back := start(t, Config{File: "trip.gpx"}, 80, 24).shows("Lisbon to New York", "05 Jun 08:00")
	if !d.leaving || back.voyage.plan.Distance != d.voyage.plan.Distance || back.voyage.Waypoints[1].Sailing != voyage.GreatCircle ||
		!back.voyage.Departure.Equal(d.voyage.Departure) || back.voyage.plan.Speed(1) != 12 {
		t.Errorf("leaving %v; saved %+v, opened %+v", d.leaving, d.voyage.Voyage, back.voyage.Voyage)
	}
}

func TestEveryEditCanBeUndoneAndRedone(t *testing.T) {
	d := start(t, Config{File: "example:west-country"}, 80, 24)
	states := [][]voyage.Waypoint{d.voyage.Waypoints}
	for _, keys := range [][]string{
		{"d"}, {"J"}, {"R"}, {"r", "=New", "enter"}, {"m", "50N 3W", "enter"}, {"i", "49N 4W", "enter"}, {"g"}, {"c", "5NM", "enter"},
		{"b", "30'S", "tab", "tab", "tab", "60", "tab", "west", "enter"}, {"tab", "right", "enter"}, {"f1", "^a", "f2"},
	} {
		if d.press(keys...); slices.Equal(d.voyage.Waypoints, states[len(states)-1]) {
			t.Fatalf("%v changes nothing:\n%s", keys, d.screen())
		}
		states = append(states, d.voyage.Waypoints)
	}
	for i := len(states) - 2; i >= 0; i-- {
		if d.press("u"); !slices.Equal(d.voyage.Waypoints, states[i]) {
			t.Fatalf("undo %d gives %+v", i, d.voyage.Waypoints)
		}
	}
	if d.voyage.unsaved() || !slices.Equal(d.press("U", "U").voyage.Waypoints, states[2]) {
		t.Error("undoing all leaves a change, or redoing does not restore it")
	}
}

func TestTheSpeedDialogAppliesWhatItShows(t *testing.T) {
	d := start(t, Config{}, 80, 24).press("f2", "a", "30N 40W", "enter", "a", "31N 40W", "enter", "s", "6", "tab", "2027-07-01 08:00", "enter")
	d.press("s", "tab", "tab", "tab", "America/New_York").shows("Arrives 2027-07-01 18:00 EDT").press("enter")
	if d.press("s", "backspace", "enter"); d.voyage.plan.Speed(0) != 0 {
		t.Error("an emptied speed stays")
	}
}

func TestTheMouseZoomsPansAndPlaces(t *testing.T) {
	d := start(t, Config{}, 120, 36)
	pointer := tea.Mouse{X: 80, Y: 20, Button: tea.MouseLeft}
	under := func() mercator.Position {
		at, _ := d.solve.pane.view.Position(pointer.X-d.solve.pane.origin.x, pointer.Y-1-d.solve.pane.origin.y)
		return at
	}
	before, scale := under(), d.solve.pane.view.Scale
	d.send(tea.MouseWheelMsg{X: 80, Y: 20, Button: tea.MouseWheelUp})
	d.send(tea.MouseClickMsg(pointer))
	pointer.X += 7
	d.send(tea.MouseMotionMsg(pointer))
	d.send(tea.MouseReleaseMsg(pointer))
	d.shows("Cork", "from the start")
	d.send(tea.MouseClickMsg(pointer))
	d.send(tea.MouseReleaseMsg(pointer))
	from := d.solve.leg().From
	reference.Near(t, "zoom", scale/d.solve.pane.view.Scale, 1.25, 1e-9)
	reference.Near(t, "the start", math.Hypot(float64(from.Lat-before.Lat), float64(from.Lon-before.Lon)), 0, 0.1/60)
}

func TestWhichEndAClickOnTheChartSets(t *testing.T) {
	at := point{90, 20}
	start(t, Config{}, 120, 36).click(at, tea.MouseLeft).hides("From     Cork").shows("To       San Juan")
	start(t, Config{}, 120, 36).clickOn("Course").click(at, tea.MouseLeft).shows("From     Cork").hides("To       San Juan")
	start(t, Config{}, 120, 36).clickOn("Course").click(at, tea.MouseRight).hides("From     Cork").shows("To       San Juan")
}

// Seed 7 sets 363 NM southward from 37°45′N with Δλ 253.4′W. There Δφ/ΔM is 0.8196, so
// the departure is 207.7 NM, Δφ is 297.7′ and the course S 34.9° W.
func TestTheDrillMarksAndScores(t *testing.T) {
	d := start(t, Config{}, 80, 24).press("f4").shows("363.0 NM", "4°13.4′W")
	d.press("214.9", "enter", "32 47.3N", "enter").shows("Right", "Score 1 of 1")
	d.press("enter", "12", "enter", "34", "enter").shows("No known slip", "Score 1 of 2", "yours")
}

func TestPlainTerminals(t *testing.T) {
	d := start(t, Config{File: "example:norwegian-sea"}, 80, 24)
	d.ascii, d.profile = true, colorprofile.ASCII
	d.restyle()
	for _, key := range []string{"f1", "f2", "f3", "f4", "?"} {
		d.press(key).isWhole(key)
		if frame := d.View().Content; strings.Contains(frame, "38;") || strings.ContainsFunc(frame, func(r rune) bool { return r > '~' }) {
			t.Errorf("after %s there is colour or more than ASCII:\n%s", key, frame)
		}
	}
	d.send(tea.WindowSizeMsg{Width: 40, Height: 10})
	d.shows("too small")
}

func TestNoKeysAndNoSizeBreakTheLayout(t *testing.T) {
	t.Chdir(t.TempDir())
	keys := strings.Fields("tab tab tab enter enter esc up down left right pgdown end backspace f1 f2 f3 f4 ^e ^t ^w ^g ^a ^p ^l ? ! v " +
		"a b c d e g i m n r s u U J K R w x z f + - 0 90 45N -179.9,0 89.9,0 1e9 Kiel 東京")
	random := rand.New(rand.NewPCG(3, 3))
	for round := range 12 {
		d := start(t, Config{File: []string{"", "example:date-line"}[round%2]}, 80, 24)
		var pressed []string
		for step := range 120 {
			if step%40 == 39 {
				d.send(tea.WindowSizeMsg{Width: minWidth + random.IntN(90), Height: minHeight + random.IntN(25)})
			}
			pressed = append(pressed, keys[random.IntN(len(keys))])
			d.press(pressed[step]).isWhole(fmt.Sprint(pressed))
		}
	}
}

func BenchmarkFirstScreen(b *testing.B) {
	for b.Loop() {
		start(b, Config{}, 200, 60)
	}
}

// BenchmarkKeyStroke takes a key and draws the frame, in a voyage of 10,000 waypoints.
func BenchmarkKeyStroke(b *testing.B) {
	var v voyage.Voyage
	for i := range 10_000 {
		at := mercator.Position{Lat: mercator.Degrees(35 + 8*math.Sin(float64(i)/300)), Lon: mercator.Degrees(-12 - 0.005*float64(i))}
		v.Waypoints = append(v.Waypoints, voyage.Waypoint{Name: fmt.Sprint("P", i), Position: at, Speed: 6})
	}
	for name, key := range map[string]string{"select": "down", "edit": "g"} {
		b.Run(name, func(b *testing.B) {
			d := start(b, Config{}, 200, 60)
			reference.Must(0, d.voyage.begin(v, ""))
			for b.Loop() {
				d.press(key)
			}
		})
	}
}
