// Package magnetic gives the magnetic variation by the World Magnetic Model 2025.
package magnetic

import (
	_ "embed"
	"fmt"
	"math"
	"strings"
	"sync"
	"time"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// Model is the model's name, for output.
const Model = "WMM2025"

const (
	epoch, expiry = 2025, 2030
	maxDegree     = 12
	meanRadius    = 6371200 // metres; the radius to which the coefficients refer

	// The model's makers draw these zones round the magnetic poles, by the
	// horizontal field in nanotesla.
	cautionZone, blackoutZone = 6000, 2000
)

//go:embed wmm2025.txt
var coefficientText string

type coefficient struct{ g, h, gPerYear, hPerYear float64 }

var coefficients = sync.OnceValue(func() *[maxDegree + 1][maxDegree + 1]coefficient {
	var all [maxDegree + 1][maxDegree + 1]coefficient
	for line := range strings.Lines(coefficientText) {
		var n, m int
		var c coefficient
		if _, err := fmt.Sscan(line, &n, &m, &c.g, &c.h, &c.gPerYear, &c.hPerYear); err == nil {
			all[n][m] = c
		}
	}
	return &all
})

// weights are those of the last and of the last but one function in a recurrence.
type weights struct{ last, beforeLast float64 }

// recurrence has the factors that lead from one Schmidt function P(n, m) to the next.
var recurrence = sync.OnceValue(func() *[maxDegree + 1][maxDegree + 1]weights {
	var all [maxDegree + 1][maxDegree + 1]weights
	for n := 1; n <= maxDegree; n++ {
		for m := range n {
			root := math.Sqrt(float64(n*n - m*m))
			all[n][m] = weights{float64(2*n-1) / root, math.Sqrt(float64((n-1)*(n-1)-m*m)) / root}
		}
		all[n][n].last = math.Sqrt(float64(2*n-1) / float64(2*n))
	}
	all[1][1].last = 1
	return &all
})

// Field is the horizontal part of the Earth's magnetic field.
type Field struct {
	Variation mercator.Degrees // east positive
	Strength  float64          // nanotesla
}

// At returns the field at sea level.
func At(p mercator.Position, when time.Time) Field { return at(p, 0, year(when)) }

// Covers reports whether a time lies in the model's years.
func Covers(when time.Time) bool { return year(when) >= epoch && year(when) <= expiry }

// Years names the model's years.
func Years() string { return fmt.Sprintf("%d to %d", epoch, expiry-1) }

// Weak reports whether a magnetic pole is so near that a compass is sluggish.
func (f Field) Weak() bool { return f.Strength < cautionZone }

// Useless reports whether a magnetic pole is so near that a compass fails.
func (f Field) Useless() bool { return f.Strength < blackoutZone }

func year(when time.Time) float64 {
	when = when.UTC()
	y, days := when.Year(), 365.0
	if y%4 == 0 && (y%100 != 0 || y%400 == 0) {
		days++
	}
	return float64(y) + (float64(when.YearDay()-1)+float64(when.Hour())/24)/days
}

// at sums the spherical harmonics at a height in metres above WGS 84.
func at(p mercator.Position, height, year float64) Field {
	earth := mercator.WGS84()
	e2 := earth.Flattening() * (2 - earth.Flattening())
	sinLat, cosLat := degree.Sincos(float64(p.Lat))
	normal := earth.Radius() / math.Sqrt(1-e2*sinLat*sinLat)
	fromAxis, fromEquator := (normal+height)*max(cosLat, 1e-12), (normal*(1-e2)+height)*sinLat
	r := math.Hypot(fromAxis, fromEquator)
	sin, cos := fromEquator/r, fromAxis/r // of the geocentric latitude

	var north, east, down float64
	model, factors := coefficients(), recurrence()
	ratio := meanRadius / r
	diagonal, diagonalSlope := 1.0, 0.0 // P(m, m) and its derivative by the latitude
	var scales [maxDegree + 1]float64   // (a/r)^(n+2)
	for n, scale := 0, ratio*ratio; n <= maxDegree; n, scale = n+1, scale*ratio {
		scales[n] = scale
	}
	sinStep, cosStep := degree.Sincos(float64(p.Lon))
	sinLon, cosLon := 0.0, 1.0 // of m times the longitude
	years := year - epoch
	for m := 0; m <= maxDegree; m++ {
		if m > 0 {
			k := factors[m][m].last
			diagonal, diagonalSlope = k*cos*diagonal, k*(cos*diagonalSlope-sin*diagonal)
			sinLon, cosLon = sinLon*cosStep+cosLon*sinStep, cosLon*cosStep-sinLon*sinStep
		}
		value, slope := diagonal, diagonalSlope
		var before, slopeBefore, across float64
		for n := m; n <= maxDegree; n++ {
			if n > m {
				k := &factors[n][m]
				slope, slopeBefore = k.last*sin*slope+(k.last*cos*value-k.beforeLast*slopeBefore), slope
				value, before = k.last*sin*value-k.beforeLast*before, value
			}
			c := &model[n][m]
			g, h := scales[n]*(c.g+years*c.gPerYear), scales[n]*(c.h+years*c.hPerYear)
			along := g*cosLon + h*sinLon
			north -= along * slope
			down -= float64(n+1) * along * value
			across += (g*sinLon - h*cosLon) * value
		}
		east += float64(m) * across
	}
	east /= cos
	// Turn from the geocentric to the geodetic horizon.
	north = north*(cos*cosLat+sin*sinLat) - down*(sin*cosLat-cos*sinLat)
	return Field{mercator.Degrees(degree.Atan2(east, north)), math.Hypot(north, east)}
}
