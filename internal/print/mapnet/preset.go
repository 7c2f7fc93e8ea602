package mapnet

import (
	"fmt"
	"strings"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

// Preset returns the net of one of the book's two tables.
func Preset(name string) (Net, error) {
	n := Net{Spec: projection.Spec{Kind: projection.Stereographic}, Prime: Ferro, BookPlane: true}
	switch strings.ToLower(name) {
	case "europe":
		n.Center = mercator.Position{Lat: 52, Lon: 40}
		n.Reach = 28
		n.Step = 10
		n.Scale = 3e6
		n.Lats, n.Lons = &Range{30, 70}, &Range{0, 80}
		n.Inner = []degrees{10, 15, 20, 25}
		n.Extra = []degrees{90 - (23 + 27.0/60 + 20.0/3600)} // the Arctic circle
	case "germany":
		n.Center = mercator.Position{Lat: 50, Lon: 30}
		n.Reach = 8
		n.Step = 2
		n.Lats, n.Lons = &Range{46, 54}, &Range{20, 40}
		n.Inner = []degrees{2 + 1.0/3, 3 + 1.0/3, 4 + 1.0/3, 5 + 1.0/3, 7}
	default:
		return n, fmt.Errorf("unknown preset %s: use europe or germany", usertext.Quote(name))
	}
	return n, nil
}
