package loxodrome

import (
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/mercator"
)

// Method is a way of working the sailings.
type Method int

const (
	// Table is Mercator sailing as the book and the exams work it. The parts
	// are read from the earth's [mercator.Table], a minute of latitude is a mile,
	// and a leg due east or west is parallel sailing, Δλ·cos φ. Its distances lie
	// up to 0.7 % from those of [Exact]; from two positions it gives the same course.
	Table Method = iota

	// Exact is the true loxodrome, from the ellipsoid's meridian arcs and
	// isometric latitude.
	Exact

	// MidLatitude is mid-latitude sailing, the straight line on the plane chart:
	// the departure is Δλ·cos φm. It takes no account of the earth's figure. See
	// [Solver.Caution] for its limits.
	MidLatitude
)

var methodNames = [...]string{Table: "table", Exact: "exact", MidLatitude: "midlat"}

// ParseMethod returns the method that [Method.String] names, in any case.
func ParseMethod(name string) (Method, error) {
	for m, known := range methodNames {
		if strings.EqualFold(strings.TrimSpace(name), known) {
			return Method(m), nil
		}
	}
	return 0, badInput("unknown method %.40q: use table, exact or midlat", name)
}

// String returns "table", "exact" or "midlat".
func (m Method) String() string {
	if m < 0 || int(m) >= len(methodNames) {
		return "Method(" + strconv.Itoa(int(m)) + ")"
	}
	return methodNames[m]
}

func (m Method) defaultEarth() *mercator.Earth {
	switch m {
	case Table:
		return mercator.Delambre()
	case Exact:
		return mercator.WGS84()
	default:
		return mercator.Sphere()
	}
}
