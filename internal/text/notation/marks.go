package notation

import "strings"

// plainMarks maps what keyboards and word processors produce to ASCII and °.
var plainMarks = strings.NewReplacer(append([]string{
	"º", "°", "˚", "°", "⁰", "°", "*", "°", "゜", "°",
	"′′", `"`, "’’", `"`, "´´", `"`, "''", `"`, "＇＇", `"`, "″", `"`, "”", `"`, "“", `"`, "ʺ", `"`,
	"′", "'", "’", "'", "‘", "'", "´", "'", "`", "'", "ʹ", "'", "ʼ", "'",
	"−", "-", "–", "-", "—", "-", "‑", "-", "‐", "-", "·", ".", "、", ",", "\u3000", " ",
	"\u200b", "", "\u200e", "", "\u200f", "", "\ufeff", "",

	// Chinese and Japanese: degrees, minutes and seconds, and the hemispheres with and without "latitude" or "longitude".
	"度", "°", "分", "'", "秒", `"`,
	"北緯", "N", "北纬", "N", "南緯", "S", "南纬", "S",
	"東経", "E", "東經", "E", "东经", "E", "西経", "W", "西經", "W", "西经", "W",
	"北", "N", "南", "S", "東", "E", "东", "E", "西", "W",
}, fullWidthPairs()...)...)

// fullWidthPairs lists each full-width form, and after it its character in ASCII.
func fullWidthPairs() (pairs []string) {
	for r := '!'; r <= '~'; r++ {
		pairs = append(pairs, string(r-'!'+'！'), string(r))
	}
	return pairs
}
