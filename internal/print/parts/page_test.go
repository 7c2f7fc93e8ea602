package parts

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/mercator"
)

func minutesOf(rows []PageRow, keep func(PageRow) bool) string {
	var minutes []string
	for _, row := range rows {
		if keep(row) {
			minutes = append(minutes, row.Minute.String())
		}
	}
	return strings.Join(minutes, " ")
}

func TestAPageStaysWithinTheTable(t *testing.T) {
	for _, c := range []struct {
		step int
		lat  mercator.Degrees
		want string
	}{
		{1, -45, "44°59′ 45°00′ 45°01′"},
		{1, 0, "00°00′ 00°01′ 00°02′"},
		{1, 90, "89°57′ 89°58′ 89°59′"},
		{1, 4.1, "04°05′ 04°06′ 04°07′"}, // 4.1·60 is a rounding error short of 246
		{10, 45.3, "45°00′ 45°10′ 45°20′"},
		{60, 89.5, "87°00′ 88°00′ 89°00′"},
	} {
		rows := Page{Earths: sphere, Step: c.step, Length: 3}.Around(MinuteOf(c.lat))
		if got := minutesOf(rows, func(PageRow) bool { return true }); got != c.want {
			t.Errorf("%g° by %d′: %s, want %s", c.lat, c.step, got, c.want)
		}
	}
}

func TestOnlyTheEquatorHasNoDifference(t *testing.T) {
	page := Page{Earths: sphere, Step: 60, Length: 1}
	for minute, want := range map[Minute]string{0: "", 60: "60.003", 120: "60.021"} {
		if got := page.Around(minute)[0].Diff(0); got != want {
			t.Errorf("at %v the difference is %q, want %q", minute, got, want)
		}
	}
}

func TestWhichRowsAreRead(t *testing.T) {
	rows := Page{Earths: sphere, Step: 10, Length: 9}.Around(MinuteOf(45))
	for lat, want := range map[mercator.Degrees]string{45: "45°00′", -45.25: "45°10′ 45°20′", 45 + 1.0/3: "45°20′"} {
		if got := minutesOf(rows, func(r PageRow) bool { return r.IsReadFor(lat) }); got != want {
			t.Errorf("%g° reads %s, want %s", lat, got, want)
		}
	}
	if got := minutesOf(rows, func(r PageRow) bool { return r.Covers(45*60 + 10) }); got != "45°10′" {
		t.Errorf("45°10′ is covered by %s", got)
	}
}

func TestEveryRowOfAPageIsWhatTheSolverReads(t *testing.T) {
	earths := mercator.Earths()
	for _, row := range (Page{Earths: earths, Step: 1, Length: 90 * 60}).Around(0) {
		for i, earth := range earths {
			if want := Read(earth, 0, mercator.Degrees(row.Minute)/60).To; row.Parts(i) != want {
				t.Fatalf("%v at %v: %s, want %s", earth, row.Minute, row.Parts(i), want)
			}
		}
	}
}

func TestReadings(t *testing.T) {
	if got := Read(mercator.Sphere(), 30, -60); got != (Reading{"1888.375", "-4527.368", "-6415.743"}) {
		t.Errorf("across the equator: %v", got)
	}
	if got := Read(mercator.Sphere(), 30, 90); got != (Reading{From: "1888.375"}) {
		t.Errorf("to the pole: %v", got)
	}
}
