package mapnet

import (
	"testing"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

// Ferro lies 17°39′46″ west of Greenwich, so the book's 40° are 22°20′14″E.
func TestAnotherPrimeMeridianLeavesTheNetWhereItIs(t *testing.T) {
	const center = 22 + 20.0/60 + 14.0/3600
	n := reference.Must(Preset("Europe"))
	place := ports.Place{Position: mercator.Position{Lon: center}}
	reference.Near(t, "a typed longitude", n.Locate(place).Lon, center, 0)
	place.Name = "a port"
	reference.Near(t, "a port's longitude", n.Locate(place).Lon, 40, 1e-12)

	n.CountFrom(0)
	reference.Near(t, "centre", n.Center.Lon, center, 1e-12)
	reference.Near(t, "western edge", n.Lons.From, center-40, 1e-12)
	reference.Near(t, "eastern edge", n.Lons.To, center+40, 1e-12)
}

func TestOnlyAStereographicPresetHasTheConstruction(t *testing.T) {
	// Europe has 4 meridians with two circles each and 6 parallels, or 5 × 9 points.
	for kind, want := range map[projection.Kind]struct {
		firstColumn string
		rows        int
	}{projection.Stereographic: {"line", 14}, projection.Bonne: {"projection", 45}} {
		n := reference.Must(Preset("europe"))
		n.Project(kind)
		table := reference.Must(settled(n).Table())
		if table.Columns[0] != want.firstColumn || len(table.Rows) != want.rows {
			t.Errorf("%v: %d rows of %v", kind, len(table.Rows), table.Columns)
		}
	}
}
