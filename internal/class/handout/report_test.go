package handout

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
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
		"1/3 Ann 2 wrong quadrant wrote 180 300 right 000.0° 300.0 NM 3 wrong quadrant",
		"0/1 Bo 1 no known slip wrote 000 777 right 000.0° 300.0 NM check Distance Commonest slips",
		"2× wrong quadrant The angle is right", "1× no known slip No known slip")
	page := strings.Join(strings.Fields(notRead.ReplaceAllString(html(r.WriteHTML), " ")), " ")
	wantIn(t, page, "Ann 1/3 Bo 0/1", "quadrant 2 The angle is right", "Bo 1 no known slip: Distance 000 777 000.0° 300.0 NM")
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
