package fileformat

import "testing"

func TestPlottersRoutesAreReadableByTheirNames(t *testing.T) {
	for _, name := range []string{"a.rt3", "A.RT3", "a.route", "a.rte", "a.s421", "a.gml", "a.nmea"} {
		if !IsReadable(name) || IsReadable("."+name) {
			t.Errorf("%s must be readable unless it is hidden", name)
		}
	}
}
