package handout

import (
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/roster"
	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

var sphere = loxodrome.New(mercator.Sphere(), loxodrome.Table)

func solved(p loxodrome.Problem, choose string) exercise.Exercise {
	p.From = loxodrome.Position{Lat: 45, Lon: -20.5}
	e := exercise.Exercise{Solver: sphere, Problem: p, Choose: choose}
	reference.Must(0, e.Solve())
	return e
}

// dueNorth is 300 NM from 45°N to 50°N.
var dueNorth = solved(loxodrome.Problem{Given: loxodrome.GivenArrival, To: loxodrome.Position{Lat: 50, Lon: -20.5}}, "")

func bundleOf(exercises ...exercise.Exercise) *Bundle {
	set := exercise.Set{Solver: sphere, Problems: []int{4}, Count: 1, Level: 1, Seed: 9}
	return &Bundle{Set: set, Sheets: []Sheet{{Number: 3, Student: "<b>Bo", Exercises: exercises}}}
}

func html(write func(io.Writer) error) string {
	var page strings.Builder
	reference.Must(0, write(&page))
	return page.String()
}

func wantIn(t *testing.T, text string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing from\n%.3000s", want, text)
		}
	}
}

func TestOnlyTheKeyHasTheAnswer(t *testing.T) {
	const command = "kurs exercise new --seed 9 --level 1 --problems 4 --count 1"
	b := bundleOf(dueNorth)
	for _, sheet := range []string{b.Text(), html(b.WriteHTML)} {
		wantIn(t, sheet, "The sailings · sheet 3", "is bound for 50°00.0′N 020°30.0′W", "3029.94", "3474.47", command, "--earth sphere", "--only 3")
		if strings.Contains(sheet, "300.0 NM") {
			t.Error("the sheet gives the distance away")
		}
	}
	for _, key := range []string{b.KeyText(), html(b.WriteKeyHTML)} {
		wantIn(t, key, "Key to sheet 3", "000.0°  300.0 NM", command)
	}
	wantIn(t, html(b.WriteHTML), "&lt;b&gt;Bo")
	wantIn(t, html(b.WriteKeyHTML), "&lt;b&gt;Bo", coast.Notice)
}

func TestASheetPrintedAloneIsTheSameAsInItsClass(t *testing.T) {
	set, class := bundleOf().Set, roster.Unnamed(2)
	all := reference.Must(NewBundle(set, working.Book, class)).Text()
	alone := reference.Must(NewBundle(set, working.Book, reference.Must(class.Only(2)))).Text()
	if _, second, _ := strings.Cut(all, "\f\n"); alone != second {
		t.Errorf("alone, sheet 2 is\n%s\nand in its class\n%s", alone, second)
	}
}

// On the sphere the parts are 10800/π·ln tan(45° + φ/2), and the meridian arc is 60·φ.
func TestTheTablesHaveTheRowsOfBothEnds(t *testing.T) {
	tables := Lookups(loxodrome.New(mercator.Sphere(), loxodrome.Exact), working.Book, dueNorth)
	if len(tables) != 2 || len(tables[0].Rows) != 2 {
		t.Fatalf("the tables are %v, want parts and arcs of two rows each", tables)
	}
	parts, arcs := tables[0].Rows, tables[1].Rows
	if got := []string{parts[0][0], parts[0][1], parts[1][0], parts[1][1]}; !slices.Equal(got, []string{"45°", "3029.94", "50°", "3474.47"}) {
		t.Errorf("the rows of parts begin with %v", got)
	}
	if want := strings.Fields("45° 2700.00 2710.00 2720.00 2730.00 2740.00 2750.00 2760.00"); !slices.Equal(arcs[0], want) {
		t.Errorf("the arcs are %v, want %v", arcs[0], want)
	}
	if tables := Lookups(loxodrome.New(nil, loxodrome.MidLatitude), working.Book, dueNorth); tables != nil {
		t.Errorf("mid-latitude sailing gets %v", tables)
	}
}

func TestALatitudeToBeFoundLiesAnywhereInFiveRows(t *testing.T) {
	bands := map[string]bool{}
	for tenth := range 5 {
		from := loxodrome.Position{Lat: 30, Lon: loxodrome.Degrees(tenth) / 600}
		e := exercise.Exercise{Solver: sphere, Problem: loxodrome.Problem{Given: loxodrome.GivenCourseDistance, From: from, Distance: 630}}
		reference.Must(0, e.Solve()) // due north to 40°30′
		rows := latitudesRead([]exercise.Exercise{e})
		if len(rows) != 6 || rows[0] != 30 || !slices.Contains(rows, 40) {
			t.Errorf("the rows are %v, want 30 and five round 40", rows)
		}
		bands[fmt.Sprint(rows)] = true
	}
	if len(bands) != 5 {
		t.Errorf("the bands are %v, want five different ones", bands)
	}
}

// cells returns a record's filled cells with their columns.
func cells(columns []string, row []record.Value) string {
	var filled []string
	for i, value := range row {
		switch value.Kind() {
		case record.IsAbsent:
		case record.IsNumber:
			filled = append(filled, fmt.Sprint(columns[i], "=", value.Number()))
		default:
			filled = append(filled, columns[i]+"="+value.Text())
		}
	}
	return strings.Join(filled, "|")
}

func TestTheAnswerSheetHasTheGivensAndNothingElse(t *testing.T) {
	all := loxodrome.Problem{DLat: 1.5, DLon: -2.25, Course: 300, Distance: 200}
	third, fifth := all, all
	third.Given, fifth.Given = loxodrome.GivenDLatDistance, loxodrome.GivenDLonCourse
	rows := bundleOf(dueNorth, solved(third, "west"), solved(fifth, "")).AnswerRows()
	for i, givens := range []string{"lat2=50 00.0N|lon2=020 30.0W", "dlat=1 30.0N|dist=200|choose=west", "dlon=2 15.0W|course=300"} {
		want := fmt.Sprintf("id=S3-%d|student=<b>Bo|earth=sphere|method=table|lat1=45 00.0N|lon1=020 30.0W|%s", i+1, givens)
		if got := cells(problemColumns, rows[i]); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

// english matches common words and decimal points, of which a German page has none.
var english = regexp.MustCompile(`(?i)\b(the|and|of|for|to|or|ship|sheet|key|course|distance|latitude|longitude|miles|NM|right|coasts)\b|\d\.\d`)

// notRead matches what a reader does not take for prose: markup and the command.
var notRead = regexp.MustCompile(`(?s)<style>.*?</style>|<[^>]*>|kurs exercise new.*?--only`)

func wantGerman(t *testing.T, page string) {
	t.Helper()
	if words := english.FindAllString(notRead.ReplaceAllString(page, " "), 10); words != nil {
		t.Errorf("a German page has %q", words)
	}
}

func TestGermanSheetsAndKeysHaveNoEnglish(t *testing.T) {
	for _, method := range []loxodrome.Method{loxodrome.Table, loxodrome.Exact, loxodrome.MidLatitude} {
		set := exercise.Set{Solver: loxodrome.New(mercator.Sphere(), method), Problems: exercise.AllProblems(), Count: 6, Level: 3, Seed: 9}
		b := reference.Must(NewBundle(set, working.DE, roster.Unnamed(1)))
		for _, page := range []string{b.Text(), b.KeyText(), html(b.WriteHTML), html(b.WriteKeyHTML)} {
			wantGerman(t, page)
		}
		wantIn(t, html(b.WriteHTML), `<html lang="de">`)
		wantIn(t, cells(problemColumns, b.AnswerRows()[0]), "|student=Blatt 1|")
	}
}
