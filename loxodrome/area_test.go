package loxodrome

import (
	"strconv"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

const squareMile = 1852 * 1852 // in square metres

func rowCorners(row reference.Row) (corners []Position) {
	figures := strings.Fields(row.Text("corners"))
	for i := 0; i < len(figures); i += 2 {
		corners = append(corners, at(must(strconv.ParseFloat(figures[i], 64)), must(strconv.ParseFloat(figures[i+1], 64))))
	}
	return corners
}

func TestAreasOfTheReference(t *testing.T) {
	for _, row := range reference.Rows(t, "testdata/areas.csv") {
		corners := rowCorners(row)
		got := must(exactSolver(row).Area(corners))
		reference.Near(t, row.String(), got*squareMile, row.Float("area")*squareMile, float64(len(corners)))
	}
}

func TestAreasAreThoseOfPlanimeterUnderEveryMethod(t *testing.T) {
	for _, row := range reference.Rows(t, "testdata/planimeter.csv") {
		earth, corners := must(mercator.NewEarth(6378137, row.Float("inverse_flattening"))), rowCorners(row)
		for _, method := range allMethods {
			got := must(New(earth, method).Area(corners))
			reference.Near(t, row.String(), got*squareMile, row.Float("area"), float64(len(corners)))
		}
	}
}

func TestFewerThanThreeCornersEncloseNothing(t *testing.T) {
	s, corners := New(nil, Exact), []Position{at(10, 20), at(50, -70)}
	for n := range 3 {
		reference.Near(t, "area", must(s.Area(corners[:n])), 0, 0)
	}
	wantBadInput(t, "a corner past the pole", errorOf(s.Area([]Position{at(91, 0)})), "latitude")
}

// The figures are those of Planimeter -R.
func TestASideOfHalfATurnFollowsItsLongitudes(t *testing.T) {
	for want, corners := range map[float64][]Position{
		6427871.24:  {at(0, 0), at(0, 180), at(10, 180), at(10, 0)},
		-9700204.62: {at(30, 90), at(0, 180), at(0, 0)},
	} {
		reference.Near(t, "area", float64(reference.Must(New(nil, Exact).Area(corners))), want, 0.01)
	}
}
