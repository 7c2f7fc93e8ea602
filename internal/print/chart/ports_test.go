package chart

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/mercator"
)

func TestPortsAreNamedOnlyWhereTheTrackAndItsLabelsLeaveRoom(t *testing.T) {
	from, to := mercator.Position{Lat: 36, Lon: -6}, mercator.Position{Lat: 38, Lon: 24}
	scene := Scene{
		Lines: []Line{{From: from, To: to, DLon: 30, Role: Track, Label: "085°"}},
		Marks: []Mark{{At: from, Label: "Here", Symbol: Start, Role: Name}, {At: to, Label: "There", Symbol: End, Role: Name}},
	}
	var framing Framing
	framing.Kind, framing.Size = projection.Mercator, Size{Cols: 100, Rows: 30}
	view, err := Fit(&scene, framing)
	if err != nil {
		t.Fatal(err)
	}
	look := Look{ASCII: true}
	without := Cells(&scene, view, look)
	scene.Ports = true
	with := Cells(&scene, view, look)
	if strings.Contains(strings.Join(without, ""), "Marseille") || !strings.Contains(strings.Join(with, ""), "Marseille") {
		t.Errorf("Marseille is to be named on demand alone:\n%s", strings.Join(with, "\n"))
	}
	for row := range without {
		for col, was := range []byte(without[row]) {
			if isGround := strings.IndexByte(" ':.", was) >= 0; !isGround && with[row][col] != was {
				t.Errorf("%q in row %d, column %d is written over", was, row, col)
			}
		}
	}
}
