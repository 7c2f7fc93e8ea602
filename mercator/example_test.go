package mercator_test

import (
	"fmt"

	"github.com/kurs-nav/kurs/mercator"
)

// Möllinger's table has 4527.368 for 60°.
func ExampleEarth_Parts() {
	parts, err := mercator.Sphere().Parts(60)
	fmt.Printf("%.3f %v\n", parts, err)
	// Output: 4527.368 <nil>
}

// The table is read in both directions.
func ExampleTable() {
	table := mercator.WGS84().Table()
	parts, _ := table.Parts(45)
	lat, _ := table.Latitude(parts)
	fmt.Printf("%.2f %.6f\n", parts, lat)
	// Output: 3013.65 45.000000
}

func ExampleEarth_Project() {
	point, _ := mercator.Sphere().Project(mercator.Position{Lat: -60, Lon: -170}, 180)
	fmt.Printf("%.0f %.0f\n", point.X, point.Y)
	// Output: 600 -4527
}
