package tui

import (
	"reflect"
	"slices"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

const draft = "knows no depths, reefs, ice or traffic schemes"

func solving(tb testing.TB, from, to string) driver {
	return start(tb, Config{}, 80, 24).press(from, "tab", to)
}

func sailing(tb testing.TB, places string) driver {
	return start(tb, Config{}, 80, 24).press("f2").paste(places)
}

func (d driver) crossesLand(leg int) bool { return d.voyage.plan.Land(leg) != nil }

// The distances are those of the tables between ports, to within 3 %.
func TestSolveMakesAVoyageBySea(t *testing.T) {
	for _, c := range []struct {
		keys      []string
		miles     float64
		takesSuez bool
	}{{nil, 8300, true}, {[]string{"suez"}, 11750, false}} {
		d := solving(t, "Rotterdam", "Singapore").hides("--by-sea")
		checkSays(t, "the warning", d.prose(1, narrowSide-1), []string{"ctrl+f goes by sea"})
		d.press("^f").press(c.keys...).press("enter").shows("Rotterdam", "u undoes")
		d.press("down").shows(draft, "Via ").isWhole("the way by sea")
		plan := d.voyage.plan
		if share := float64(plan.Distance) / c.miles; share < 0.97 || share > 1.03 || slices.Contains(plan.Via(), "Suez Canal") != c.takesSuez {
			t.Errorf("avoiding %v: %v NM via %v", c.keys, plan.Distance, plan.Via())
		}
		checkSays(t, "the screen", d.prose(1, 79), plan.Via())
		d.press("u").shows("adds a waypoint").hides(draft).press("U").shows(draft)
	}
}

func TestAWayFromSolveKeepsTheOpenVoyage(t *testing.T) {
	const open = "30N 40W\n31N 30W"
	way := func(d driver, from string) driver { return d.press("f1", from, "tab", "Genoa", "^f", "enter") }
	for _, c := range []struct {
		from string
		keys []string
	}{{"31N 30W", nil}, {"Lisbon", []string{"a"}}} {
		d := sailing(t, open)
		before := d.voyage.Voyage
		way(d, c.from).press(c.keys...).shows("u undoes")
		if now := d.voyage.Waypoints; !reflect.DeepEqual(now[:2], before.Waypoints) || now[2].Position == now[1].Position || now[len(now)-1].Name != "Genoa" {
			t.Errorf("from %s: %v", c.from, now)
		}
		if d.press("down").shows(draft, "Gibraltar").press("u"); !reflect.DeepEqual(d.voyage.Voyage, before) {
			t.Errorf("from %s: undo leaves %v", c.from, d.voyage.Voyage)
		}
	}
	d := way(sailing(t, open), "Lisbon").press("n").shows("The voyage is not saved").press("esc")
	if len(d.voyage.Waypoints) != 2 {
		t.Errorf("the open voyage became %v", d.voyage.Waypoints)
	}
	if d.press("^f", "enter", "n", "d"); d.voyage.Waypoints[0].Name != "Lisbon" {
		t.Errorf("the new voyage is %v", d.voyage.Waypoints)
	}
}

func TestVoyageGoesBySeaWholeOrOneLeg(t *testing.T) {
	d := sailing(t, "Brest\nLisbon\nGenoa\nVenice").press("home", "down", "down")
	before := d.voyage.Voyage
	d.press("B").shows("The leg to Genoa by sea", "Gibraltar").press("enter")
	v := d.voyage
	last := len(v.plan.Legs) - 1
	if v.Waypoints[1].Name != "Lisbon" || v.Waypoints[last].Name != "Genoa" || v.selected != last || last < 4 {
		t.Errorf("with %d selected: %v", v.selected, v.Waypoints)
	}
	for leg := range v.plan.Legs {
		if d.crossesLand(leg) != (leg == 0 || leg == last) {
			t.Errorf("after B, leg %d: %v", leg, v.plan.Land(leg))
		}
	}
	if d.press("u"); !reflect.DeepEqual(v.Voyage, before) {
		t.Errorf("undo leaves %v", v.Voyage)
	}
	d.press("!", "^f").shows("The whole voyage by sea").press("enter")
	for leg := range v.plan.Legs {
		if d.crossesLand(leg) {
			t.Errorf("after ctrl+f, leg %d: %v", leg, v.plan.Land(leg))
		}
	}
	if d.press("u"); !reflect.DeepEqual(v.Voyage, before) {
		t.Errorf("undo leaves %v", v.Voyage)
	}
}

func TestViaAndOffingLengthenTheWay(t *testing.T) {
	d := sailing(t, "Genoa\nVenice")
	shortest := d.press("^f", "enter").voyage.plan.Distance
	for _, keys := range [][]string{{"tab", "bonifacio"}, {"tab", "tab", "10"}} {
		if got := d.press("u", "^f").press(keys...).press("enter").voyage.plan.Distance; got <= shortest {
			t.Errorf("%v: %v NM, and %v without", keys, got, shortest)
		}
	}
}

func TestADemandThatCannotBeMetShowsItsError(t *testing.T) {
	for _, c := range []struct {
		places string
		keys   []string
		want   string
	}{
		{"Genoa\nOdesa", []string{"^f", "bosporus"}, "Bosporus"},
		{"Genoa\nLisbon", []string{"^f", "atlantis"}, `"atlantis"`},
		{"Genoa\nLisbon", []string{"^f", "suez", "tab", "suez"}, "both demanded and avoided"},
		{"Genoa\nLisbon\n40N 4W", []string{"B"}, "NM"},
	} {
		d := sailing(t, c.places).press(c.keys...).press("enter")
		f, isOpen := d.dialog.(*form)
		if !isOpen || f.outcome().err == nil || d.voyage.IsBySea() {
			t.Fatalf("%v is accepted:\n%s", c.keys, d.screen())
		}
		checkSays(t, "the error", sentence(f.outcome().err), []string{c.want})
		checkSays(t, "the form", d.dialogProse(), []string{sentence(f.outcome().err)})
	}
	solving(t, "Lisbon", "99N").press("^f").shows("There is no leg to take by sea")
}

func TestManyLegsGoBySeaOnlyOnEnter(t *testing.T) {
	var long voyage.Voyage
	for i := range maxCheckedLegs + 2 {
		long.Waypoints = append(long.Waypoints, voyage.Waypoint{Position: mercator.Position{Lat: 30, Lon: mercator.Degrees(-50 + 0.01*float64(i))}})
	}
	d := start(t, Config{}, 80, 24)
	reference.Must(0, d.voyage.begin(long, ""))
	d.press("^f").shows("201 legs").press("enter", "down").shows(draft)
	reference.Must(0, d.voyage.begin(long.Moved(0, mercator.Position{Lat: 25, Lon: 10}), ""))
	d.press("^f", "enter").shows("The voyage is unchanged")
}

func TestMovingAWaypointSaysWhatStaysBehind(t *testing.T) {
	d := sailing(t, "30N 40W\n31N 40W\n32N 41W\n33N 40W\n34N 41W\n35N 40W")
	d.voyage.change(d.voyage.Changed(1, func(w *voyage.Waypoint) {
		w.Edit(func(d *voyage.Details) { d.LegNote = "Keep north" })
	}).Changed(5, func(w *voyage.Waypoint) {
		w.Edit(func(d *voyage.Details) {
			d.LegRider = voyage.Facts{{Name: voyage.SafetyDepth, Value: "14", Unit: "m", Safety: true}}
		})
	}), 1)
	d.press("J").shows("legs' notes stay behind")
	d.press("J").hides("stay behind")
	d.press("J").shows("legs' limits stay behind")
	d.press("K").shows("legs' limits stay behind")
}

func TestALegNamesItsPassageAndWhetherItIsSketched(t *testing.T) {
	d := solving(t, "Rotterdam", "Singapore").press("^f", "enter")
	for name, want := range map[string]string{"Suez Canal": "Suez Canal, only sketched · ", "Strait of Dover": "Strait of Dover · "} {
		d.voyage.selectRow(slices.IndexFunc(d.voyage.Waypoints, func(w voyage.Waypoint) bool { return w.Details().Passage == name }))
		d.press("esc").shows(want)
	}
}
