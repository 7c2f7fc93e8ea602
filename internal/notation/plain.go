package notation

import (
	"math"
	"strconv"
)

// This file has the fast paths for the plain decimals of files in bulk.

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}

// Plain reads an optional minus and digits with at most one decimal mark, and
// gives the same float as [strconv.ParseFloat]. It reports false for anything
// else, which the general readers then take.
func Plain(text string, mark Decimal) (float64, bool) {
	x, n := PlainPrefix(text, mark)
	return x, n == len(text) && n > 0
}

// PlainPrefix is [Plain] for the start of a text. It returns how many bytes it
// read, or 0. Four digits before the mark are left to the general readers, for
// which they can be packed degrees and minutes.
func PlainPrefix(text string, mark Decimal) (x float64, n int) {
	if text == "" {
		return 0, 0
	}
	negative := 0
	if text[0] == '-' {
		negative = 1
	}
	var digits uint64
	for n = negative; n < len(text) && text[n]-'0' <= 9; n++ {
		digits = 10*digits + uint64(text[n]-'0')
	}
	whole, decimals := n-negative, 0
	if whole == 0 || whole > 3 && text[negative] == '0' {
		return 0, 0
	}
	if n < len(text) && text[n] == byte(mark) {
		for n++; n < len(text) && text[n]-'0' <= 9; n++ {
			digits = 10*digits + uint64(text[n]-'0')
		}
		decimals = n - negative - whole - 1
	}
	if whole+decimals > 15 { // beyond this the division below rounds twice
		x, err := strconv.ParseFloat(text[:n], 64)
		if err != nil {
			return 0, 0
		}
		return x + 0, n
	}
	x = float64(int64(digits)) / powersOfTen[decimals]
	return math.Float64frombits(math.Float64bits(x)|uint64(negative)<<63) + 0, n
}

// AppendPlain appends the shortest decimal that reads back as x, with no exponent
// and never as -0.
func AppendPlain(dst []byte, x float64) []byte {
	return strconv.AppendFloat(dst, x+0, 'f', -1, 64)
}

// FormatPlain is [AppendPlain] as a string.
func FormatPlain[T ~float64](x T) string { return string(AppendPlain(nil, float64(x))) }
