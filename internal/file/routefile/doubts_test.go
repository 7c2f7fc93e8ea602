package routefile_test

import (
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// wantWarning demands a part of a text's warnings, or none for "", and returns its plan.
func wantWarning(t *testing.T, text, want string) *voyage.Plan {
	t.Helper()
	all, warnings, err := plans(text)
	if err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(warnings, want) || want == "" && warnings != "" {
		t.Errorf("warnings %q, want %q, of\n%s", warnings, want, text)
	}
	return all[0]
}

func TestWhatIsTypedOverInAWrittenTableIsSailedOrSaid(t *testing.T) {
	const table = "name,lat,lon,dist,run,to_go,speed,hours,time,stay,eta,due,speed_found\n" +
		"A,50,-20,,0,180,,,2027-06-05T08:00:00Z,,2027-06-05T08:00:00Z,,\n" +
		"B,49,-20,60,60,120,5,12,,2,2027-06-05T20:00:00Z,2027-06-05T20:00:00Z,true\n" +
		"C,48,-20,60,120,60,10,6,,,2027-06-06T04:00:00Z,,\n" +
		"D,47,-20,60,180,0,10,6,,,2027-06-06T10:00:00Z,,\n"
	if p := wantWarning(t, strings.Replace(table, ",5,12,", ",6,12,", 1), ""); p.Speed(0) != 6 {
		t.Errorf("the typed 6 kn became %v", p.Speed(0))
	}
	if p := wantWarning(t, table, ""); !p.SpeedIsFound(0) {
		t.Error("the found speed became a typed one")
	}
	for _, c := range []change{
		{",2,2027-06-05T20", ",2,2027-06-05T21", "under due"}, {"06T04", "06T05", "under due"}, {"06T10", "06T09", "under due"},
		{",2,2027", ",3,2027", ""}, {"C,48,-20,60,120,60,10,6,,,2027-06-06T04:00:00Z,,\n", "", "dist"},
	} {
		wantWarning(t, strings.Replace(table, c.from, c.to, 1), c.want)
	}
}

func TestDoubtfulZonesAndSpeedsAreSaid(t *testing.T) {
	for text, want := range map[string]string{
		"name,lat,lon,Zone\nA,35,-70,+5\nB,36,-70,\n":               "zone description",
		"name,lat,lon,Zone\nA,35,-70,-5\nB,36,-70,UTC+5\n":          "",
		"name,lat,lon,speed\nA,35,-70,\nB,36,-70,6\nC,37,-70,0\n":   "at 0 kn",
		"name,lat,lon,speed\nA,35,-70,0\nB,36,-70,6\nB2,36,-70,0\n": "",
		"name,lat,lon,stay\nA,35,-70,\nB,36,-70,1200\nC,37,-70,\n":  "so many hours",
		strings.Replace(limitedRTZ, `speed="7"`, `speed="0"`, 1):    "at 0 kn",
	} {
		wantWarning(t, text, want)
	}
}

func TestAStayOfFourFiguresHasMinutes(t *testing.T) {
	p := wantWarning(t, "name,lat,lon,stay\nA,35,-70,\nB,36,-70,0130\nC,37,-70,\n", "hours and minutes")
	if stay := p.Waypoints[1].Stay; stay != 90*time.Minute {
		t.Error(stay)
	}
}

func TestADepartureBeforeItsArrivalIsOnTheNextDay(t *testing.T) {
	p := wantWarning(t, "name,lat,lon,Date,ETA UTC,ETD UTC\nA,35,-70,2027-06-05,,10:00\nB,36,-70,2027-06-05,22:00,02:00\nC,37,-70,,,\n", "next day")
	if p.Wait(1) != 4*time.Hour {
		t.Error(p.Wait(1))
	}
}

func TestTheStartKeepsItsZoneWithAnotherDeparture(t *testing.T) {
	v := wantWarning(t, "name,lat,lon,speed,time,zone\nA,35,-70,,2027-06-05 08:00,America/New_York\nB,36,-70,6,,\n", "").Voyage
	p := planned(v, voyage.Options{Depart: time.Date(2027, 6, 6, 8, 0, 0, 0, time.UTC)})
	wantParts(t, written(t, fileformat.CSV, p), "America/New_York")
	wantParts(t, written(t, fileformat.RTZ, p), "America/New_York")
	wantParts(t, written(t, fileformat.Text, p), "04:00 EDT")
}

const limitedRTZ = `<route version="1.2"><routeInfo routeName="R"/><waypoints>
<waypoint id="1"><position lat="35" lon="-70"/></waypoint>
<waypoint id="2"><position lat="36" lon="-70"/><leg speedMax="10"/></waypoint>
<waypoint id="3"><position lat="37" lon="-70"/><leg speedMin="6"/></waypoint></waypoints>
<schedules><schedule id="1"><manual><scheduleElement waypointId="2" speed="10"/><scheduleElement waypointId="3" speed="7"/></manual></schedule></schedules></route>`

func TestASpeedOutsideALegsLimitsIsAWarning(t *testing.T) {
	v := voyageIn(limitedRTZ, "")
	for o, want := range map[voyage.Options]string{{}: "", {Speed: 12}: "speed limit 10 kn", {Speed: 5}: "least speed 6 kn"} {
		if got := planned(v, o).Findings().Warning(); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("at %v kn: %q", o.Speed, got)
		}
	}
}

func TestSafetyDataIsLostWithAWarningAndNotFromTheText(t *testing.T) {
	f := opened(limitedRTZ)
	all := []*voyage.Plan{planned(f.Voyages[0], voyage.Options{})}
	if lost := f.LeftOut(fileformat.Text, all); lost != nil {
		t.Error(lost)
	}
	if lost := f.Losses(fileformat.CSV, all); len(lost) != 1 || lost[0].Severity != finding.Warning {
		t.Error(lost)
	}
}

func TestThinningOverrulesOnlyIfItTakesAWaypoint(t *testing.T) {
	o := voyage.Options{Models: &model.Choice{}, Thin: 0.1}
	for lon, want := range map[string]int{"-70": 1, "-69": 0} {
		if lost := o.Overrules(wantWarning(t, "lat,lon\n35,-70\n36,"+lon+"\n37,-70\n", "").Voyage); len(lost) != want {
			t.Errorf("through %s: %v", lon, lost)
		}
	}
}

func TestGarminsTimesAreSailedAndKeptUpToDate(t *testing.T) {
	v := voyageIn(`<gpx xmlns:trp="http://www.garmin.com/xmlschemas/TripExtensions/v1"><rte>
<rtept lat="35" lon="-70"><extensions><trp:ViaPoint><trp:DepartureTime>2027-06-05T08:00:00Z</trp:DepartureTime></trp:ViaPoint></extensions></rtept>
<rtept lat="36" lon="-70"><extensions><trp:ViaPoint><trp:StopDuration>PT2H</trp:StopDuration></trp:ViaPoint></extensions></rtept>
<rtept lat="37" lon="-70"/></rte></gpx>`, "")
	if !v.Departure.Equal(time.Date(2027, 6, 5, 8, 0, 0, 0, time.UTC)) || v.Waypoints[1].Stay != 2*time.Hour {
		t.Errorf("departure %v, stay %v", v.Departure, v.Waypoints[1].Stay)
	}
	v.Waypoints[1].Stay = 3 * time.Hour
	p := planned(v, voyage.Options{Depart: v.Departure.AddDate(0, 0, 1)})
	wantParts(t, written(t, fileformat.GPX, p), "<trp:DepartureTime>2027-06-06T08:00:00Z<", "<trp:StopDuration>PT3H0M0S<")
}
