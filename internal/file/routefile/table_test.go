package routefile_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// legsOf describes each leg of a table's one voyage by its sailing and its speed.
func legsOf(t *testing.T, text string) (legs, warnings string) {
	t.Helper()
	all, warnings, err := plans(text)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	var described []string
	for i := range all[0].Legs {
		described = append(described, fmt.Sprint(all[0].Waypoints[i+1].Sailing, " ", all[0].Speed(i)))
	}
	return strings.Join(described, ", "), warnings
}

func TestLegsThatLeaveTheirRowsKeepSailingAndSpeed(t *testing.T) {
	legs, warnings := legsOf(t, "name,lat,lon,sailing,speed\nA,40,-40,GC,6\nB,41,-30,RL,9\nC,42,-20,,\n")
	if legs != "great-circle 6, rhumb 9" || !strings.Contains(warnings, "leaves") {
		t.Errorf("legs %s; warnings %q", legs, warnings)
	}
}

func TestLegsArriveAtTheirRowsUnlessTheTableShowsOtherwise(t *testing.T) {
	legs, warnings := legsOf(t, "name,lat,lon,sailing,speed\nA,40,-40,,\nB,41,-30,GC,6\nC,42,-20,RL,9\n")
	if legs != "great-circle 6, rhumb 9" || warnings != "" {
		t.Errorf("legs %s; warnings %q", legs, warnings)
	}
}

func TestYesUnderGCIsAGreatCircle(t *testing.T) {
	legs, _ := legsOf(t, "name,lat,lon,GC\nA,40,-40,\nB,41,-30,yes\nC,42,-20,no\nD,43,-15,x\nE,44,-12,\n")
	if legs != "great-circle 0, rhumb 0, great-circle 0, rhumb 0" {
		t.Error(legs)
	}
}

func TestAStayTakesItsHeadersUnitUnlessItHasItsOwn(t *testing.T) {
	for _, c := range []struct {
		header, cell string
		want         time.Duration
	}{
		{"stay", "2", 2 * time.Hour}, {"Stay (days)", "2", 48 * time.Hour}, {"stay [min]", "45", 45 * time.Minute},
		{"Stay (hhmm)", "0130", 90 * time.Minute}, {"Stay (dd:hh:mm)", "01:12:00", 36 * time.Hour}, {"Stay (d:h)", "1:12", 36 * time.Hour},
		{"Stay (h.mm)", "1.3", 90 * time.Minute}, {"Stay hh:mm", "2", 2 * time.Hour}, {"Stay (hh:mm)", "0130", 90 * time.Minute},
		{"Stay (days)", "3 h", 3 * time.Hour}, {"Stay (mm:ss)", "45:00", 45 * time.Minute}, {"Stay (hh:mm:ss)", "1:30:00", 90 * time.Minute},
	} {
		all, _, err := plans("name,lat,lon," + c.header + "\nA,40,-40,\nB,41,-40," + c.cell + "\nC,42,-40,\n")
		if err != nil || all[0].Waypoints[1].Stay != c.want {
			t.Errorf("%s under %s: %v, error %v", c.cell, c.header, all, err)
		}
	}
}

func TestWithoutAHeaderFiguresBeyondThePoleAreLongitudes(t *testing.T) {
	all, warnings, err := plans("A,-150.5,20.25\nB,-140.5,30.25\n")
	if err != nil {
		t.Fatal(err)
	}
	if start := all[0].Waypoints[0]; start.Lat != 20.25 || start.Lon != -150.5 || !strings.Contains(warnings, "name,lon,lat") {
		t.Errorf("the start is %v; warnings %q", start.Position, warnings)
	}
}

func TestARowBetweenTwoPositionsThatFitsTheirLegIsThatLeg(t *testing.T) {
	legs, warnings := legsOf(t, "name,lat,lon,course,dist,speed\nA,40,-40,,,\n,,,000,60,6\nB,41,-40,,,\nLeg 2,,,180,120,9\nC,39,-40,,,\n")
	if legs != "rhumb 6, rhumb 9" || !strings.Contains(warnings, "the leg between") {
		t.Errorf("legs %s; warnings %q", legs, warnings)
	}
}

func TestWhatAHeaderOrATitleLeavesInDoubtIsSaid(t *testing.T) {
	for text, want := range map[string]string{
		"Nombre,Latitud,Longitud (O)\nA,40,9.5\nB,41,9.5\n":               "ouest or oeste",
		"name,Lat (deg.min),Lon (deg.min)\nA,40.30,9.15\nB,41.45,9.30\n":  "read as decimal degrees",
		"All longitudes are west\nname,lat,lon\nA,40,9.5\nB,41,9.5\n":     "how the figures are meant",
		"name,lat,lon\nA,40,-40\nB,41,-40\n\nname,lat,lon\nC,10,-40\n":    "go on with the same voyage",
		"name,lat,lon,D.Lat,D.Long\nA,40,-40,,\nB,,,45.0 N,75.5 W\n":      "if it counts minutes",
		"name,lat,lon,course,quadrant,dist\nA,40,-40,,,\nB,,,30,SW,100\n": "not read as part of the course",
		"name,lat,lon,course,T/M,dist\nA,40,-40,,,\nB,,,30,M,100\n":       "not read as part of the course",
	} {
		if _, warnings := legsOf(t, text); !strings.Contains(warnings, want) {
			t.Errorf("%q: warnings %q, want %q", text, warnings, want)
		}
	}
}

func TestADepartureIsPutTogetherFromItsColumns(t *testing.T) {
	for _, columns := range [][2]string{{"Date,UTC", "2027-06-05,06:30:00"}, {"Date,ETD (LT),ZD", "5.6.2027,0830,-2"}, {"time,zone", "2027-06-05 08:30,Europe/Oslo"}} {
		all, _, err := plans("name,lat,lon," + columns[0] + "\nA,40,-40," + columns[1] + "\nB,41,-40\n")
		if err != nil || notation.FormatUTC(all[0].Departure) != "2027-06-05T06:30:00Z" {
			t.Errorf("%s: %v, error %v", columns, all, err)
		}
	}
}

func TestDistancesShowThatLegsLeaveAlsoOnACourseOfZero(t *testing.T) {
	if legs, _ := legsOf(t, "name,lat,lon,course,dist,speed\nA,40,-30,000,60,6\nB,41,-30,000,120,12\nC,43,-30,,,\n"); legs != "rhumb 6, rhumb 12" {
		t.Error(legs)
	}
}

// etasOf lists a plan's ETAs as days and times in UTC.
func etasOf(p *voyage.Plan) string {
	var etas []string
	for i := range p.Waypoints {
		eta, _ := p.ETA(i)
		etas = append(etas, eta.UTC().Round(time.Second).Format("2 15:04"))
	}
	return strings.Join(etas, ", ")
}

// The waypoints lie 60 miles apart.
func TestATablesTimesAreSailedAndSurviveEveryRecord(t *testing.T) {
	for _, c := range []struct{ header, a, b, c, want string }{
		{"speed,etd", "10,2027-06-05 08:00Z", ",2027-06-06 06:00Z", ",", "5 08:00, 5 14:00, 6 12:00"},
		{"speed,eta", "10,2027-06-05 08:00Z", "10,", ",2027-06-06 02:00Z", "5 08:00, 5 14:00, 6 02:00"},
		{"speed,eta", "10,", ",", ",2027-06-06 02:00Z", "5 14:00, 5 20:00, 6 02:00"},
		{"time", "2027-06-05 08:00Z", "2027-06-05 09:30Z", "2027-06-05 20:00Z", "5 08:00, 5 09:30, 5 20:00"},
		{"date,time (UTC)", "2027-06-05,18:00", ",23:00", ",04:00", "5 18:00, 5 23:00, 6 04:00"},
		{"Departure date,Departure time,Arrival date,Arrival time,zone", "5.6.2027,10:00,,,+02:00", "5.6.2027,22:00,5.6.2027,16:00,", ",,6.6.2027,01:00,-01:00", "5 08:00, 5 14:00, 6 02:00"},
	} {
		text := fmt.Sprintf("name,lat,lon,%s,remarks\nA,40,-40,%s,\nB,41,-40,%s,\"Call VTS\non 12\"\nC,42,-40,%s,\n", c.header, c.a, c.b, c.c)
		for _, format := range []fileformat.Format{fileformat.CSV, fileformat.JSON, fileformat.XLSX, fileformat.CSV} {
			all, warnings, err := plans(text)
			if err != nil {
				t.Fatalf("%s: %v", c.header, err)
			}
			if p := all[0]; etasOf(p) != c.want || p.Waypoints[1].Notes() != "Call VTS\non 12" || p.Findings().Warning() != "" {
				t.Errorf("%s before %s: ETAs %s, want %s; note %q; warnings %s %s", c.header, format, etasOf(p), c.want, p.Waypoints[1].Notes(), warnings, p.Findings())
			}
			text = written(t, format, all[0])
		}
	}
}

func TestAStayThatCanBeReadInTwoWaysIsRefused(t *testing.T) {
	for header, cell := range map[string]string{"Stay (min)": "45:00", "Stay (hh:mm)": "130"} {
		if _, _, err := plans("name,lat,lon," + header + "\nA,40,-40,\nB,41,-40," + cell + "\nC,42,-40,\n"); err == nil {
			t.Errorf("%s under %s is read", cell, header)
		}
	}
}

func TestAHeaderCanPackDegreesAndMinutesIntoOneFigure(t *testing.T) {
	all, _, err := plans("name,Lat (ddmm.mm),Lon (dddmm.mm)\nA,5030.00,-00130.00\nB,0045.00,-15\n")
	if err != nil {
		t.Fatal(err)
	}
	if a, b := all[0].Waypoints[0], all[0].Waypoints[1]; a.Lat != 50.5 || a.Lon != -1.5 || b.Lat != 0.75 || b.Lon != -0.25 {
		t.Errorf("the positions are %v and %v", a.Position, b.Position)
	}
}

func TestAShipThatArrivesAtTheFirstWaypointLeavesAfterHerStay(t *testing.T) {
	all, _, err := plans("name,lat,lon,speed,ETA,stay\nA,40,-40,6,2027-06-05 08:00Z,12\nB,41,-40,6,,3\n")
	if err != nil {
		t.Fatal(err)
	}
	if got := all[0].Departure.UTC().Hour(); got != 20 {
		t.Errorf("she leaves at %d h, want 20", got)
	}
	if said := fmt.Sprint(all[0].Findings()); !strings.Contains(said, `stay of 3 h at "B" is not part`) {
		t.Errorf("the last stay is passed over in silence: %s", said)
	}
}

func TestColumnsWithoutAMeaningRideIntoTheNextTable(t *testing.T) {
	all, _, err := plans("name,lat,lon,Depth,method\nA,40,-40,4100,CTD\nB,41,-40,,net\n")
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := routefile.Write(&out, fileformat.CSV, all, routefile.WriteOptions{Fields: []string{"name", "Depth", "method_in"}}); err != nil {
		t.Fatal(err)
	}
	if want := "name,Depth,method_in\nA,4100,CTD\nB,,net\n"; out.String() != want {
		t.Errorf("got %q, want %q", out.String(), want)
	}
	if lost := fmt.Sprint(routefile.Losses(fileformat.CSV, all), routefile.Losses(fileformat.GPX, all)); strings.Count(lost, `column "Depth"`) != 1 {
		t.Errorf("only GPX has no place for the depth, but the losses are %s", lost)
	}
}
