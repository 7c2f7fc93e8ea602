package notation

import "strings"

// This file has the fast path for the latitudes and longitudes that navigators write.

// Hemispheres are the letters of a latitude or a longitude: the positive, and the negative.
type Hemispheres [2]byte

// The two pairs.
var (
	NorthSouth = Hemispheres{'N', 'S'}
	EastWest   = Hemispheres{'E', 'W'}
)

// NamedPrefix reads degrees, minutes, perhaps seconds, and a hemisphere before or after them from
// the start of a text: 38 41.5N, 009°30.0′W, N 38°41'30". It returns what [ParseLat] or [ParseLon]
// would, without testing the range, and how many bytes it read. That is 0 for any other spelling.
func NamedPrefix(text string, mark Decimal, letters Hemispheres) (x float64, n int) {
	negative, leads := letters.at(text, 0)
	if leads {
		n = afterSpace(text, 1)
	}
	degrees, count := digitsAt(text, n)
	if count < 1 || count > 3 {
		return 0, 0
	}
	n += count
	start := afterSpace(text, n+lengthOfMark(text[n:], "°", "°"))
	minutes, isWhole, end := sixtieths(text, start, mark)
	if start == n || end == 0 {
		return 0, 0
	}
	x = float64(degrees) + minutes/60
	n = end + lengthOfMark(text[end:], "'", "′")
	if start = afterSpace(text, n); isWhole && start < len(text) && isDigit(text[start]) {
		seconds, _, last := sixtieths(text, start, mark)
		if last == 0 || last == start+1 { // one digit after ′ may be tenths
			return 0, 0
		}
		x += seconds / 3600
		n = last + lengthOfMark(text[last:], `"`, "″")
	}
	if !leads {
		n = afterSpace(text, n)
		var ends bool
		if negative, ends = letters.at(text, n); !ends {
			return 0, 0
		}
		n++
	}
	return withSign(x, negative), n
}

// at reports whether one of the letters stands at an index, and gives 1 for the negative one.
func (h Hemispheres) at(text string, i int) (negative int, found bool) {
	if i >= len(text) {
		return 0, false
	}
	positive := 0 // the two are added, since a branch between them would be guessed wrongly
	if text[i] == h[0] {
		positive = 1
	}
	if text[i] == h[1] {
		negative = 1
	}
	return negative, positive+negative == 1
}

func afterSpace(text string, i int) int {
	if i < len(text) && text[i] == ' ' {
		return i + 1
	}
	return i
}

// lengthOfMark returns the bytes of the mark that a text begins with, in either spelling, or 0.
func lengthOfMark(text, plain, typeset string) int {
	if strings.HasPrefix(text, plain) {
		return len(plain)
	}
	if strings.HasPrefix(text, typeset) {
		return len(typeset)
	}
	return 0
}

// digitsAt returns the number at an index, and how many digits it has. It reads at most eight.
func digitsAt(text string, i int) (number int64, count int) {
	if i+8 <= len(text) {
		w := word(text[i:])
		count = leadingDigits(w)
		return valueOf(w, count), count
	}
	for ; i+count < len(text) && isDigit(text[i+count]); count++ {
		number = 10*number + int64(text[i+count]-'0')
	}
	return number, count
}

// sixtieths reads minutes or seconds below 60 at an index. It returns where they end, or 0.
func sixtieths(text string, i int, mark Decimal) (x float64, isWhole bool, end int) {
	whole, count := digitsAt(text, i)
	if count < 1 || count > 2 || whole >= 60 {
		return 0, false, 0
	}
	end = i + count
	if end == len(text) || text[end] != byte(mark) {
		return float64(whole), true, end
	}
	fraction, decimals := digitsAt(text, end+1)
	if decimals < 1 || decimals > 7 {
		return 0, false, 0
	}
	scale := powersOfTen[decimals]
	return float64(whole*scale+fraction) / float64(scale), false, end + 1 + decimals
}

// wholeNamed is [NamedPrefix] for a whole text and an angle up to a limit.
func wholeNamed(text string, letters Hemispheres, limit float64) (Degrees, bool) {
	x, n := NamedPrefix(text, '.', letters)
	return Degrees(x), n == len(text) && n > 0 && x >= -limit && x <= limit
}
