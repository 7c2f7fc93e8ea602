package plan

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

// detailed runs 60 miles north twice, at 10 kn, with all that a plan can say.
func detailed(text string) voyage.Voyage {
	june := func(hour int) time.Time { return time.Date(2027, 6, 1, hour, 0, 0, 0, time.UTC) }
	v := voyage.Voyage{
		Name: "title " + text, Note: "voyage " + text, Departure: june(0),
		Waypoints: []voyage.Waypoint{{Position: at(30, -130)}, {Name: "name " + text, Position: at(31, -130), Speed: 10}, {Position: at(32, -130)}},
	}
	v.Waypoints[1].Edit(func(d *voyage.Details) {
		d.Note, d.LegNote = "waypoint "+text, "leg "+text
		d.ETA, d.ETD, d.Zone = june(6), june(9), time.FixedZone("PDT", -7*3600)
		d.Rider = voyage.Facts{{Name: voyage.TurnRadius, Value: "0.5", Unit: "NM", Safety: true}, {Name: "colour", Value: "mauve"}}
		d.LegRider = voyage.Facts{{Name: voyage.SafetyDepth, Value: "14", Unit: "m", Safety: true}, {Name: "limit", Value: text, Safety: true}}
	})
	return v
}

func asPage(voyages ...voyage.Voyage) string {
	var plans []*voyage.Plan
	for _, v := range voyages {
		plans = append(plans, solved(v))
	}
	var b strings.Builder
	reference.Must(0, WriteHTML(&b, plans, nil))
	return b.String()
}

func TestBothFormsHaveTheNotesTimesAndLimitsInTheirOrder(t *testing.T) {
	inOrder := regexp.MustCompile(`(?s)60\.0 NM.*safety depth 14 m.*leg x.*name x.*01 Jun 06:00.*31 May 23:00 PDT.*due 01 Jun 06:00 UTC.*` +
		`stay 3h 00m.*departs 01 Jun 09:00 UTC \(01 Jun 02:00 PDT\), as fixed.*turn radius 0\.5 NM.*waypoint x.*01 Jun 15:00`)
	for _, text := range []string{printed(detailed("x"), nil), asPage(detailed("x"))} {
		if !inOrder.MatchString(text) || !strings.Contains(text, "voyage x") || strings.Contains(text, "mauve") {
			t.Error(text)
		}
	}
}

func TestADepartureThatIsMissedSaysSo(t *testing.T) {
	v := detailed("x")
	v.Waypoints[1].Stay = 5 * time.Hour
	text := strings.Join(strings.Fields(printed(v, nil)), " ")
	if !strings.Contains(text, "departs 01 Jun 11:00 UTC (01 Jun 04:00 PDT), though fixed for 01 Jun 09:00 UTC") {
		t.Error(text)
	}
}

func TestLongNotesKeepToThePage(t *testing.T) {
	text := printed(detailed(strings.Repeat("港 and ", 30)+strings.Repeat("w", 200)), nil)
	if width := layout.Widest(strings.Split(text, "\n")); width > layout.Page {
		t.Errorf("%d columns:\n%s", width, text)
	}
}

func TestThePageNeedsNothingElseAndUsersTextStaysText(t *testing.T) {
	page := asPage(detailed(`</title><u id="a">&`), detailed("second"))
	if found := regexp.MustCompile(`<u |<script|<link|src=|href=|url\(`).FindString(page); found != "" {
		t.Errorf("the page has %s", found)
	}
	for _, place := range []string{"title", "voyage", "name", "waypoint", "leg", "limit"} {
		if !strings.Contains(page, place+" &lt;/title&gt;&lt;u id=&#34;a&#34;&gt;&amp;") {
			t.Errorf("the text of the %s is missing", place)
		}
	}
	for part, want := range map[string]int{"<html": 1, "<thead>": 2, "<tbody>": 6, "Natural Earth": 2, "Actual time": 2, "Prepared by": 2} {
		if got := strings.Count(page, part); got != want {
			t.Errorf("%s stands %d times, want %d", part, got, want)
		}
	}
}

func TestThePageWarnsAtTheTopAndBesideTheLeg(t *testing.T) {
	page := asPage(voyage.Voyage{Waypoints: []voyage.Waypoint{{Position: at(40, -12)}, {Position: at(40, 2)}}})
	if !regexp.MustCompile(`(?s)Warnings.*leg 1 .*crosses land.*<table>.*this leg crosses land`).MatchString(page) {
		t.Error("no warnings of Iberia")
	}
}

func TestTheSavingLeadsFromOneTotalToTheOther(t *testing.T) {
	v := voyage.Voyage{Waypoints: []voyage.Waypoint{{Position: at(-22, 116)}, {Position: at(-20, 31)}}}
	// By the spherical law of cosines the great circle has 78.225°, or 4,693.5 NM.
	text := strings.Join(strings.Fields(printed(v, nil)), " ")
	if !strings.Contains(text, "Total 4,790.3 NM") || !strings.Contains(text, "would read 4,693.5 NM: 4,790.3 − 68.9 saved − 27.9 for") {
		t.Error(text)
	}
	v.Model = model.Model{Method: "exact"}
	if text := printed(v, nil); !strings.Contains(text, "were great circles\n") {
		t.Errorf("by the exact method the totals differ by the saving alone:\n%s", text)
	}
}
