package notation

import (
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// Side is a side of the ship, as the sign of a turn towards it. The zero Side is none.
type Side int8

// The sides.
const (
	Port      Side = -1
	Starboard Side = 1
)

func (s Side) String() string { return map[Side]string{Port: "port", Starboard: "starboard"}[s] }

// sideWord has the names of port as its first group.
var sideWord = lazy.Regexp(`(?i)(?:to |nach )?(?:(port|backbord|bb)|starboard|steuerbord|stbd|stb)\.?`)

// ParseLeeway reads an angle, and the side to which it carries the ship if that is named: 5, -5, 5 port, 5° to stbd.
// The angle has no sign if it has a side.
func ParseLeeway(text string) (Degrees, Side, error) {
	figure, side := text, Side(0)
	if at := sideWord().FindStringSubmatchIndex(text); at != nil {
		figure, side = strings.TrimSpace(text[:at[0]]+" "+text[at[1]:]), Starboard
		if at[2] >= 0 {
			side = Port
		}
	}
	angle, err := ParseAngle("leeway", figure)
	if side != 0 && (err != nil || angle < 0 || strings.Contains(figure, "+")) {
		return 0, 0, refusal(phrase.New("leeway"), text, phrase.New("is not a size with its side, such as 5 port"))
	}
	return angle, side, err
}
