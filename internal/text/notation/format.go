package notation

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// Fixed writes x with the given decimals, never as -0.
func Fixed[T ~float64](x T, decimals int) string {
	text := strconv.FormatFloat(float64(x), 'f', decimals, 64)
	if strings.Trim(text, "-0.") == "" {
		return strings.TrimPrefix(text, "-")
	}
	return text
}

// sexagesimal rounds to a tenth of a minute before it splits, so that 60.0′
// cannot appear, and names the angle by one of two letters.
func sexagesimal(x Degrees, digits int, letters string) string {
	tenths := int64(math.Round(math.Abs(float64(x)) * 600))
	degrees, minutes, tenth := tenths/600, tenths%600/10, tenths%10
	letter := named(x < 0 && tenths > 0, letters)
	return padded(degrees, digits) + "°" + padded(minutes, 2) + "." + padded(tenth, 1) + "′" + letter
}

// padded writes n with zeros before it, so that it has at least so many digits.
func padded(n int64, digits int) string {
	text := strconv.FormatInt(n, 10)
	return strings.Repeat("0", max(digits-len(text), 0)) + text
}

// named picks from "NS" or "EW" the letter for a sign.
func named(negative bool, letters string) string {
	if negative {
		return letters[1:]
	}
	return letters[:1]
}

// FormatLat writes 38°41.5′N.
func FormatLat(lat Degrees) string { return sexagesimal(lat, 2, "NS") }

// FormatLon writes 009°25.1′W.
func FormatLon(lon Degrees) string { return sexagesimal(lon, 3, "EW") }

// FormatPosition writes 38°41.5′N 009°25.1′W.
func FormatPosition(p Position) string { return FormatLat(p.Lat) + " " + FormatLon(p.Lon) }

// FormatDLat writes 1°35.0′N.
func FormatDLat(dlat Degrees) string { return sexagesimal(dlat, 1, "NS") }

// FormatDLon writes 64°18.0′W.
func FormatDLon(dlon Degrees) string { return sexagesimal(dlon, 1, "EW") }

// FormatMinutes writes an angle as 553.3′W, with the letters "NS" or "EW".
func FormatMinutes(x Degrees, letters string) string {
	text := Fixed(math.Abs(60*float64(x)), 1)
	return text + "′" + named(x < 0 && text != "0.0", letters)
}

// FormatRound writes a line of the graticule as briefly as it can: 40°N, 9°30′W, 180°.
func FormatRound(x Degrees, letters string) string {
	text := strings.NewReplacer("00.0′", "", ".0′", "′").Replace(sexagesimal(x, 1, letters))
	if bare := text[:len(text)-1]; bare == "0°" || bare == "180°" {
		return bare
	}
	return text
}

// FormatDMS writes an angle to the second: 99°56′30″.
func FormatDMS(x Degrees) string {
	seconds := int64(math.Round(math.Abs(float64(x)) * 3600))
	text := fmt.Sprintf("%d°%02d′%02d″", seconds/3600, seconds/60%60, seconds%60)
	if x < 0 && seconds > 0 {
		return "-" + text
	}
	return text
}

// RoundCourse rounds a course to the tenth that is written. Every other form of
// a course is taken from this one, so that they agree.
func RoundCourse(course Degrees) Degrees { return Degrees(courseTenths(course)) / 10 }

func courseTenths(course Degrees) int64 {
	return int64(math.Round(10*degree.Wrap360(float64(course)))) % 3600
}

// FormatCourse writes 284.3°, from 000.0° to 359.9°.
func FormatCourse(course Degrees) string {
	tenths := courseTenths(course)
	return padded(tenths/10, 3) + "." + padded(tenths%10, 1) + "°"
}

// FormatQuadrantal writes N 58.2° W.
func FormatQuadrantal(course Degrees) string {
	return fmt.Sprintf("%s %.1f° %s", named(course > 90 && course < 270, "NS"),
		CourseAngle(RoundCourse(course)), named(course > 180, "EW"))
}

// FormatVariation writes a magnetic variation as 2.5°W.
func FormatVariation(x Degrees) string {
	text := Fixed(math.Abs(float64(x)), 1)
	return text + "°" + named(x < 0 && text != "0.0", "EW")
}

// FormatMiles writes 2,934.6. Below a mile it keeps two digits, down to a millimetre.
func FormatMiles(miles Miles) string {
	decimals := 1
	for decimals < 8 && miles > 1e-9 && float64(miles)*math.Pow10(decimals) < 9.95 {
		decimals++
	}
	text := Fixed(miles, decimals)
	point := len(text) - decimals - 1
	return grouped(text[:point]) + text[point:]
}

// FormatDistance writes 2,934.6 NM.
func FormatDistance(miles Miles) string { return FormatMiles(miles) + " NM" }

// FormatCount writes 1,500,000.
func FormatCount(n int) string { return grouped(strconv.Itoa(n)) }

// Count writes "1 leg" or "1,200 legs".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return FormatCount(n) + " " + noun
}

func grouped(digits string) string {
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// FormatDuration writes 5h 07m or 12d 03h 20m.
func FormatDuration(d time.Duration) string {
	minutes := int64(d.Round(time.Minute) / time.Minute)
	if minutes >= 24*60 {
		return fmt.Sprintf("%dd %02dh %02dm", minutes/(24*60), minutes/60%24, minutes%60)
	}
	return fmt.Sprintf("%dh %02dm", minutes/60, minutes%60)
}
