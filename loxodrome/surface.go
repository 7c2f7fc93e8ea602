package loxodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// surface is the seam between the six problems and the methods. Latitudes are in
// degrees, arcs in miles and parts in degrees of the equator. The exact method's
// surface is a meridian.Ellipse.
type surface interface {
	// Span returns Δs and ΔM from lat1 to lat2, which lie dlat apart.
	Span(lat1, lat2, dlat float64) (arc, parts float64)
	// Arc returns Δs alone.
	Arc(lat, dlat float64) float64
	// AfterArc returns the Δφ that has the given Δs.
	AfterArc(lat, arc float64) float64
	// AfterParts returns the Δφ that has the given ΔM.
	AfterParts(lat, parts float64) float64
	// Parallel returns the limit of Δs/ΔM at lat.
	Parallel(lat float64) float64
}

// minuteIsMile is the meridian of the textbook methods.
type minuteIsMile struct{}

func (minuteIsMile) Arc(_, dlat float64) float64     { return 60 * dlat }
func (minuteIsMile) AfterArc(_, arc float64) float64 { return arc / 60 }

// tabled reads the parts from the generated table.
type tabled struct {
	minuteIsMile
	table *mercator.Table
}

// stretch returns ΔM/Δφ, which is infinite at a pole.
func (t *tabled) stretch(lat1, lat2 float64) float64 {
	stretch, err := t.table.Stretch(Degrees(lat1), Degrees(lat2))
	if err != nil {
		return math.Inf(1)
	}
	return stretch
}

func (t *tabled) Span(lat1, lat2, dlat float64) (arc, parts float64) {
	return 60 * dlat, dlat * t.stretch(lat1, lat2)
}

func (t *tabled) Parallel(lat float64) float64 { return 60 / t.stretch(lat, lat) }

func (t *tabled) AfterParts(lat, parts float64) float64 {
	// Neither reading can fail: the solver passes finite parts, and no pole.
	start, _ := t.table.Parts(Degrees(lat))
	end, _ := t.table.Latitude(start + mercator.Minutes(60*parts))
	if math.Abs(parts) < 1 { // the difference of the latitudes has lost digits
		return parts / t.stretch(lat, float64(end))
	}
	return float64(end) - lat
}

// planeChart stretches a whole leg as at its middle latitude: ΔM = Δφ·sec φm.
type planeChart struct{ minuteIsMile }

func (planeChart) Span(lat1, _, dlat float64) (arc, parts float64) {
	return 60 * dlat, dlat / degree.Cos(lat1+dlat/2)
}

func (planeChart) Parallel(lat float64) float64 { return 60 * degree.Cos(lat) }

// AfterParts is infinite if the pole comes first, as on this chart it can.
func (planeChart) AfterParts(lat, parts float64) float64 {
	excess := func(dlat float64) float64 { return dlat - parts*degree.Cos(lat+dlat/2) }
	toPole := math.Copysign(90, parts) - lat
	start, end := sample{0, excess(0)}, sample{toPole, excess(toPole)}
	if start.y*end.y > 0 {
		return math.Copysign(math.Inf(1), parts)
	}
	return findRoot(excess, start, end)
}
