package handout

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
)

// testReport has Ann right once and then wrong twice in the quadrant, and Bo wrong in the distance.
func testReport(t working.Tradition) Report {
	class := &marking.Class{Models: &model.Choice{}, Tolerance: marking.DefaultTolerance, Tradition: t}
	row := func(id, student, course, dist string) marking.Row {
		answer := reference.Must(marking.ParseAnswer(marking.Texts{Course: course, Dist: dist}, 0))
		return marking.Row{ID: id, Student: student, Problem: dueNorth.Problem, Answer: answer, Written: course + "  " + dist}
	}
	class.Add([]marking.Row{row("1", "Ann", "000", "300"), row("1", "Bo", "000", "777"), row("2", "Ann", "180", "300"), row("3", "Ann", "180", "300")})
	return Report{class}
}

func TestTheReportSetsEachWrongAnswerUnderItsStudent(t *testing.T) {
	r := testReport(working.Book)
	words := strings.Join(strings.Fields(r.Text()), " ")
	wantIn(t, words, "2 students, 1 of 4 right",
		"1/3 Ann · 4 of 6 points 2 wrong quadrant · 1 of 2 points wrote 180 300 right 000.0° 300.0 NM 3 wrong quadrant",
		"0/1 Bo · 1 of 2 points 1 no known slip · 1 of 2 points wrote 000 777 right 000.0° 300.0 NM check Distance Commonest slips",
		"2× wrong quadrant The angle is right", "1× no known slip No known slip")
}

// reportPages returns the words of each page of a report.
func reportPages(r Report) (pages []string) {
	for _, section := range strings.Split(html(r.WriteHTML), "<section")[1:] {
		pages = append(pages, strings.Join(strings.Fields(notRead.ReplaceAllString("<section"+section, " ")), " "))
	}
	return pages
}

// addMercator adds a row for the leg whose answer is 246.7° and 1,175.4 NM.
func addMercator(r Report, student, course, dist string) {
	problem := loxodrome.Problem{
		Given: loxodrome.GivenArrival,
		From:  loxodrome.Position{Lat: 48.5, Lon: -6.25}, To: loxodrome.Position{Lat: 40.75, Lon: -31.5},
	}
	answer := reference.Must(marking.ParseAnswer(marking.Texts{Course: course, Dist: dist}, 0))
	r.Add([]marking.Row{{ID: "9", Student: student, Problem: problem, Answer: answer, Written: course + "  " + dist}})
}

func TestAStudentsPageHasTheWorkingFromTheSlipAndNobodyElse(t *testing.T) {
	r := testReport(working.UK)
	addMercator(r, "Cy", "113.3", "1175.4")
	addMercator(r, "<b>Di", "246.7", "1175.4")
	pages := reportPages(r)
	if len(pages) != 5 {
		t.Fatalf("%d pages for a teacher and four students", len(pages))
	}
	wantIn(t, pages[3], "Cy 0 of 1 right · 1 of 2 points", "is bound for 40°45.0′N", "You wrote 113.3 1175.4",
		"Right answer 246.7° 1,175.4 M", "wrong quadrant", "from the step to mend", "Course = S 66°", "Dist. = ")
	for _, unwanted := range []string{"tan Co.", "Δ", "Ann", "Bo"} {
		if strings.Contains(pages[3], unwanted) {
			t.Errorf("%q is on the page: %s", unwanted, pages[3])
		}
	}
	wantIn(t, pages[4], "&lt;b&gt;Di 1 of 1 right", "Every answer is right.")
}

func TestTheTeachersPageHasTheClassByTopic(t *testing.T) {
	r := testReport(working.Book)
	first := loxodrome.Problem{Given: loxodrome.GivenCourseDistance, Course: 45, Distance: 100}
	r.Add([]marking.Row{{ID: "4", Student: "Bo", Problem: first}})
	wantIn(t, reportPages(r)[0],
		"A Problem 1 · course and distance given 0/2 0% no answer B Problem 4 · Δφ and Δλ given 5/8 63% wrong quadrant",
		"wrong quadrant 2 1 The angle is right", "Ann – 4/6 1/3 4/6 67% Bo 0/2 1/2 0/2 1/4 25%",
		"Bo 1 no known slip 000 777 000.0° 300.0 NM")
	wantIn(t, r.Text(), "63%  Problem 4 · Δφ and Δλ given · 5 of 8 points")
}

func TestTheRecordsHaveScoresAndCounts(t *testing.T) {
	advice := topic.Quadrant.Advice(working.Book)
	for _, c := range []struct {
		set  RecordSet
		row  int
		want string
	}{
		{MarkRecords, 0, "id=1|student=Ann|correct=true|mistake=|score=1|out_of=3|points=2|points_of=2|topic=rhumb"},
		{MarkRecords, 2, "id=2|student=Ann|correct=false|mistake=quadrant|advice=" + advice +
			"|answer=180  300|expected=000.0°  300.0 NM|score=1|out_of=3|mistake_count=2|points=1|points_of=2|topic=rhumb"},
		{StudentRecords, 1, "student=Bo|score=0|out_of=1|points=1|points_of=2"},
		{SlipRecords, 0, "mistake=quadrant|mistake_count=2|students=1|advice=" + advice},
	} {
		columns, rows := testReport(working.Book).Records(c.set)
		if got := cells(columns, rows[c.row]); got != c.want {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}

func TestAGermanReportHasNoEnglishButItsRecordsKeepTheirKeys(t *testing.T) {
	r := testReport(working.DE)
	wantGerman(t, r.Text())
	wantGerman(t, html(r.WriteHTML))
	wantIn(t, r.Text(), "2 Personen, 1 von 4 richtig", "unbekannt")
	columns, rows := r.Records(SlipRecords)
	wantIn(t, cells(columns, rows[1]), "mistake=unknown|", "advice=Kein bekannter Fehler")
}
