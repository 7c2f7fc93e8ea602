package notation

import (
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/mercator"
)

// Position is the program's place on the Earth.
type Position = mercator.Position

// maxCommas bounds the readings that are tried: two decimal marks and a separator.
const maxCommas = 3

var errNoPosition error = phrase.New("is not a latitude and a longitude, such as 38°41.5′N 9°25.1′W or 38.69,-9.42")

// reading is one way to cut a text into two angles.
type reading struct {
	first, second angle
	separated     bool
}

// balanced reports whether both angles are written alike.
func (r reading) balanced() bool { return len(r.first.parts) == len(r.second.parts) }

// evident reports whether anything but spaces shows where the first angle ends.
func (r reading) evident() bool {
	return r.separated || r.first.marked || r.second.marked || r.first.letter != "" || r.second.letter != ""
}

// implausible reports whether nothing speaks for the cut, or it parts an angle from its own minutes.
func (r reading) implausible() bool {
	arbitrary := !r.balanced() && !r.evident()
	beforeMinutes := !r.separated && !r.lettered() && r.second.parts[0].unit > inDegrees
	return arbitrary || beforeMinutes
}

func (r reading) position() (Position, error) {
	lat, lon := r.first, r.second
	switch {
	case lat.eastWest() && lon.eastWest():
		return Position{}, phrase.New("has two longitudes and no latitude")
	case lat.northSouth() && lon.northSouth():
		return Position{}, phrase.New("has two latitudes and no longitude")
	case lat.eastWest() || lon.northSouth():
		lat, lon = lon, lat
	}
	y, errLat := lat.latitude()
	x, errLon := lon.longitude()
	switch {
	case errLat != nil:
		return Position{}, errLat
	case errLon != nil:
		return Position{}, errLon
	case lat.letter != "" && lon.letter+lon.sign == "" && x != 0 && math.Abs(x) != 180:
		return Position{}, phrase.New("does not say whether the longitude is E or W")
	case lon.letter != "" && lat.letter+lat.sign == "" && y != 0:
		return Position{}, phrase.New("does not say whether the latitude is N or S")
	}
	return Position{Lat: Degrees(y), Lon: Degrees(x)}, nil
}

// readings returns every cut into two angles, with each comma between digits
// taken both as a decimal mark and as a separator.
func readings(tokens []token) []reading {
	commas := 0
	for _, t := range tokens {
		if t.kind == comma {
			commas++
		}
	}
	if commas > maxCommas {
		return nil
	}
	var all []reading
	for decimals := range uint(1) << commas {
		joined := joinCommas(tokens, decimals)
		for cut := 1; cut < len(joined); cut++ {
			rest, separated := joined[cut:], joined[cut].kind == separator
			if separated {
				rest = rest[1:]
			}
			first, errFirst := newAngle(joined[:cut])
			second, errSecond := newAngle(rest)
			if errFirst == nil && errSecond == nil {
				all = append(all, reading{first, second, separated})
			}
		}
	}
	return all
}

var (
	wellKnownText = lazy.Regexp(`(?i)^POINT\s*Z?\s*\(\s*([-+]?[\d.]+)[\s,;]+([-+]?[\d.]+)(?:\s+[-\d.]+)?\s*\)$`)
	iso6709       = lazy.Regexp(`^([-+])(\d\d(?:\d\d){0,2}(?:\.\d+)?)([-+])(\d{3}(?:\d\d){0,2}(?:\.\d+)?)(?:[-+][\d.]+)?(?:CRS\w+)?/$`)
	dashBetween   = lazy.Regexp(`(\d[^\dNS]*[NS])\s*-\s*(\d.*[EWO]$)`)
)

// unwrapped takes off what stands round a position, and rewrites the forms that programs use.
func unwrapped(text string) string {
	text = strings.TrimSpace(text)
	if len(text) > maxInput {
		return text
	}
	text = strings.TrimSpace(plainMarks.Replace(text))
	switch {
	case strings.HasSuffix(text, ")"):
		text = wellKnownText().ReplaceAllString(text, "$2, $1")
	case strings.HasSuffix(text, "/"):
		if m := iso6709().FindStringSubmatch(text); m != nil {
			text = m[2] + named(m[1] == "-", "NS") + " " + m[4] + named(m[3] == "-", "EW")
		}
	case strings.Contains(text, "-") && strings.ContainsAny(text, "NS"):
		text = dashBetween().ReplaceAllString(text, "$1 $2")
	}
	return strings.TrimRight(strings.Trim(strings.TrimPrefix(text, "geo:"), "()[]@ "), ",; ")
}

// hasStrayO reports whether a position ends in an O that may be a mistyped zero: one straight after whole degrees.
func hasStrayO(tokens []token) bool {
	if len(tokens) < 3 {
		return false
	}
	tail := tokens[len(tokens)-3:]
	before, degrees, last := tail[0], tail[1], tail[2]
	beginsAngle := before.kind == letter || before.kind == separator
	return beginsAngle && degrees.kind == number && len(degrees.text) < 3 && last.text == "O" && last.tight
}

// ParsePosition reads a latitude and a longitude. The latitude comes first unless
// letters or labels say otherwise. Where the text can be cut in several ways, the
// cut that has both angles written alike is taken; if that leaves a doubt, the
// text is refused.
func ParsePosition(text string) (Position, error) {
	tokens, err := scan(unwrapped(text))
	if err == nil && hasStrayO(tokens) {
		err = errLetterO
	}
	if err != nil {
		return Position{}, refusal(phrase.New("position"), text, err)
	}
	all := slices.DeleteFunc(readings(tokens), reading.implausible)
	if len(all) == 0 {
		return Position{}, refusal(phrase.New("position"), text, errNoPosition)
	}
	found, cause := likeliest(all)
	switch len(found) {
	case 0:
		return Position{}, refusal(phrase.New("position"), text, cause)
	case 1:
		return found[0], nil
	}
	return Position{}, refusal(phrase.New("position"), text, phrase.New("can be %s or %s: add N or S and E or W",
		phrase.Figures(FormatPosition(found[0])), phrase.Figures(FormatPosition(found[1]))))
}

// likeliest returns the positions of the balanced readings. If there are no such readings it
// takes any, and if they are all faulty, those in which both angles have a letter.
func likeliest(all []reading) (found []Position, cause error) {
	found, cause = positions(all, reading.balanced)
	switch {
	case len(found) > 0:
		return found, nil
	case cause == nil:
		return positions(all, func(reading) bool { return true })
	}
	found, letteredCause := positions(all, reading.lettered)
	if letteredCause != nil {
		cause = letteredCause
	}
	return found, cause
}

// lettered reports whether both angles have a hemisphere.
func (r reading) lettered() bool { return r.first.letter != "" && r.second.letter != "" }

// positions returns the distinct positions of the chosen readings, and the first fault.
func positions(all []reading, chosen func(reading) bool) (found []Position, cause error) {
	for _, r := range all {
		if !chosen(r) {
			continue
		}
		p, err := r.position()
		if err == nil && !slices.Contains(found, p) {
			found = append(found, p)
		} else if cause == nil {
			cause = err
		}
	}
	return found, cause
}
