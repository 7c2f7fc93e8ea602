package routefile

import (
	"slices"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

func TestARouteIsPickedByItsNameOrElseItsNumber(t *testing.T) {
	f := File{Voyages: []voyage.Voyage{{Name: "Out"}, {Name: "Home"}, {Name: "1"}, {Name: "OUT"}}}
	for route, want := range map[string][]string{
		"": {"Out", "Home", "1", "OUT"}, "out": {"Out", "OUT"}, "2": {"Home"}, "4": {"OUT"}, "1": {"1"},
		"0": nil, "5": nil, "Away": nil,
	} {
		picked, err := f.Pick(route)
		var names []string
		for _, v := range picked {
			names = append(names, v.Name)
		}
		if !slices.Equal(names, want) || (err != nil) != (want == nil) {
			t.Errorf("%q picks %q, error %v; want %q", route, names, err, want)
		}
	}
}
