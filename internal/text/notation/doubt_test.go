package notation

import (
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestTheLetterOIsInDoubtUnlessTheTextIsGerman(t *testing.T) {
	for text, want := range map[string]bool{
		"005°40,0' O": true, "37 00N 1 00O": true, "48 Nord 5 o": true, "12.5O": true, "5d30mO": true, "５°Ｏ": true,
		"NO": true, "oso": true, "N45O": true, "N45OT": true, "N by O": true, "Co. S 45 O": true, "lon 5°O": true,
		"5° Ost": false, "Länge 5°O": false, "rwK N45O": false, "Nordost": false, "NOzO": false, "10 Süd 5 O": false,
		"5°E": false, "38o30'N 9o15'W": false, "lon 5": false, "South 45 West": false, "Co 045": false, "POINT(1 2)": false, "geo:1,2": false,
	} {
		words, got := DoubtOfDirection(text, false)
		if got != want || got && !strings.Contains(words.Error(), "ouest") {
			t.Errorf("%s: in doubt %v, %s", text, got, words)
		}
		if _, got := DoubtOfLongitude(text, true); got {
			t.Errorf("%s is in doubt for a German", text)
		}
	}
}

func TestALongitudeWithALetterIsInDoubtPast180(t *testing.T) {
	for text, want := range map[string]string{
		"181E": "179°00.0′W", "10N 181E": "179°00.0′W", "E 190,5 N 10": "169°30.0′W", "360 E": "000°00.0′", "18030E": "179°30.0′W",
		"10N 200 O": "ouest or oeste write W; \"10N 200 O\" runs on past 180°, so it is read as 160°00.0′W",
		"181":       "", "10 190": "", "180E": "", "179.200E": "", "3600N 00000E": "", "1.9e2": "", "10,200N 10,200E": "",
	} {
		if words, got := DoubtOfLongitude(text, false); got != (want != "") || !strings.Contains(words.Error(), want) {
			t.Errorf("%s: in doubt %v, %s", text, got, words)
		}
	}
	if words, got := DoubtOfDirection("200E", false); got {
		t.Errorf("a difference of longitude is doubted: %s", words)
	}
}

func TestAZoneIsInDoubtOutOfItsSeason(t *testing.T) {
	for text, want := range map[string]string{
		"2027-07-01 08:00 CET": "CEST or Europe/Berlin", "2027-01-01 08:00 MESZ": "MEZ or Europe/Berlin",
		"2027-01-01 08:00 BST": "GMT or Europe/London", "2027-01-01 08:00 NZST": "NZDT or Pacific/Auckland",
		"2027-03-20 08:00 EST": "EDT or America/New_York", "2027-07-01 0800L": "UTC+11:00", "2027-07-01 0800H": "UTC+08:00",
		"2027-03-20 08:00 CET": "", "2027-07-01 08:00 CEST": "", "2027-07-01 08:00 NZST": "", "2027-07-01 08:00 GMT": "",
		"2027-07-01 08:00 +01:00": "", "2027-01-01 08:00 Europe/Berlin": "", "2027-07-01 0800R": "",
	} {
		words, got := DoubtOfTime(reference.Must(ParseTime(text, time.UTC)))
		if got != (want != "") || !strings.Contains(words.Error(), want) {
			t.Errorf("%s: in doubt %v, %s", text, got, words)
		}
	}
}

func TestTheLetterJIsLocalTime(t *testing.T) {
	if got := reference.Must(ParseTime("2027-07-01 0800J", time.UTC)); got.Location() != time.Local || got.Hour() != 8 {
		t.Errorf("0800J is %v", got)
	}
}
