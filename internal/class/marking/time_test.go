package marking

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/topic"
)

// Ten hours after 0800 in zone +5 it is 2300 UT, which is 1900 in zone +4, 0700 in zone H and 1000 in zone L.
const aDayRun = "topic=eta|dist=100|speed=10|depart=2027-08-22 08:00 ZD+5|zone=ZD+4|"

func wantArrivals(t *testing.T, cells, answers string, isRight bool) {
	t.Helper()
	for answer := range strings.SplitSeq(answers, "|") {
		if m, said := markRow(t, cells+answer); (m.Slip == topic.NoSlip) != isRight || m.Slip == topic.Unreadable || m.PointsOf != 1 {
			t.Errorf("%s%s gets %q, want right to be %v. %s", cells, answer, m.Slip, isRight, said)
		}
	}
}

func TestLocalTimeIsThatOfTheZoneThatIsAsked(t *testing.T) {
	const row = aDayRun + "Aarrival="
	wantArrivals(t, row, "22 Aug 1900 LT|22 Aug 1900LT|22 Aug 2027 1900 local|2027-08-22 19:00 J|22 Aug 1900 ZT|1900 LT 22 Aug|"+
		"221900J AUG 27|221900JAUG27|22 Aug 1900 (local time)|22 Aug 1900 hrs LT|22 Aug 7 pm LT", true)
	wantArrivals(t, row, "22 Aug 2300 LT|22 Aug 2027 2300 local|2027-08-22 23:00 J|22 Aug 2300 ZT|222300JAUG27", false)
	wantArrivals(t, aDayRun+"Aarrival (local)=", "22 Aug 1900", true)
	wantArrivals(t, "topic=eta|dist=100|speed=10|depart=2027-08-22 09:00 LT|zone=ZD+4|Aarrival=", "22 Aug 1900", true)
}

func TestLAndHAreZonesOnlyWhereThatIsRight(t *testing.T) {
	const row = aDayRun + "Aarrival="
	wantArrivals(t, row, "22 Aug 2027 1900L|22 Aug 2027 1900H|22 Aug 1900 L|221900L AUG|23 Aug 2027 1000L|23 Aug 2027 0700H", true)
	wantArrivals(t, row, "22 Aug 2027 2300L|22 Aug 2027 2300H|23 Aug 2027 0700L|23 Aug 2027 0700h", false)
}

func TestClocksAndMonthsAreReadInTheirCommonForms(t *testing.T) {
	const twoHours = "topic=eta|dist=20|speed=10|depart=2027-09-01 "
	wantArrivals(t, twoHours+"02:06 ZD+2|Aarrival=", "1 Sep 0406 ZT|0406 1 Sept|1 Sept. 0406|1 Sep 0606Z|0606Z 1 Sep|4:06 a.m.|1 September 4h06", true)
	wantArrivals(t, twoHours+"02:06 ZD+2|Aarrival=", "1 Sep 0406Z|4:06 pm", false)
	wantArrivals(t, twoHours+"18:27|Aarrival=", "8:27 pm|8.27PM|20h27|20H27|1 Sep 8:27 pm|8:27 pm on 1 Sep|1 Sep 2027 20h27", true)
	wantArrivals(t, twoHours+"10:27|Aarrival=", "12:27 pm|12:27 am 1.9.2027", true)
	wantArrivals(t, twoHours+"10:27|Aarrival=", "12:27 am", false)
}
