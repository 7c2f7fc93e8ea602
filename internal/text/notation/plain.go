package notation

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
	"strconv"
)

// This file has the fast paths for the plain decimals of files in bulk.

var powersOfTen = [...]int64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16}

// Plain reads an optional minus and digits with at most one decimal mark, and
// gives the same float as [strconv.ParseFloat]. It reports false for anything
// else, which the general readers then take.
func Plain(text string, mark Decimal) (float64, bool) {
	x, n := PlainPrefix(text, mark)
	return x, n == len(text) && n > 0
}

// PlainPrefix is [Plain] for the start of a text. It returns how many bytes it
// read, or 0. Four digits that begin with 0 are left to the general readers, for
// which they can be packed degrees and minutes.
func PlainPrefix(text string, mark Decimal) (x float64, n int) {
	if text == "" {
		return 0, 0
	}
	negative := 0
	if text[0] == '-' {
		negative = 1
	}
	// Up to 3 digits and 7 decimals are read a word at a time, with no branch on their lengths.
	if len(text) >= 13 {
		first := word(text[negative:])
		if whole := leadingDigits(first); uint(whole-1) < 3 && text[negative+whole] == byte(mark) {
			second := word(text[negative+whole+1:])
			if decimals := leadingDigits(second); uint(decimals-1) < 7 {
				scale := powersOfTen[decimals]
				x = float64(valueOf(first, whole)*scale+valueOf(second, decimals)) / float64(scale)
				return math.Float64frombits(math.Float64bits(x)|uint64(negative)<<63) + 0, negative + whole + 1 + decimals
			}
		}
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
	x = float64(int64(digits)) / float64(powersOfTen[decimals])
	return math.Float64frombits(math.Float64bits(x)|uint64(negative)<<63) + 0, n
}

// word returns the first eight bytes of a text, the first in the lowest.
func word(text string) uint64 {
	_ = text[7]
	return uint64(text[0]) | uint64(text[1])<<8 | uint64(text[2])<<16 | uint64(text[3])<<24 |
		uint64(text[4])<<32 | uint64(text[5])<<40 | uint64(text[6])<<48 | uint64(text[7])<<56
}

const zeros = 0x3030303030303030

// leadingDigits returns how many digits a word begins with.
func leadingDigits(w uint64) int {
	w ^= zeros
	return bits.TrailingZeros64((w+0x7676767676767676|w)&0x8080808080808080) >> 3
}

// valueOf returns the number in the first 1 to 8 digits of a word. It joins them in twos, fours and eights.
func valueOf(w uint64, digits int) int64 {
	w = (w ^ zeros) << (uint(64-8*digits) & 63)
	w = (w*10 + w>>8) & 0x00ff00ff00ff00ff
	w = (w*100 + w>>16) & 0x0000ffff0000ffff
	return int64(uint32(w*10000 + w>>32))
}

// AppendPlain appends the shortest decimal that reads back as x, with no exponent
// and never as -0. From 1 to 100,000 it takes a fast path, which gives the same
// text as [strconv.AppendFloat].
func AppendPlain(dst []byte, x float64) []byte {
	size := math.Abs(x)
	if !(size >= 1 && size < 1e5) {
		return strconv.AppendFloat(dst, x+0, 'f', -1, 64)
	}
	// The size is whole + fraction/2^shift exactly, and its ulp is 1/2^shift.
	raw := math.Float64bits(size)
	shift, mantissa := 1075-raw>>52, raw&(1<<52-1)|1<<52
	whole, fraction := mantissa>>shift, mantissa&(1<<shift-1)
	wholeDigits := eightDigits(whole)
	count := 8 - bits.TrailingZeros64(wholeDigits)/8

	// Of 15, 16 and 17 digits, take the fewest that lie within half an ulp.
	rounded := func(n int) (decimals, spare uint64) {
		scale, shift := uint64(powersOfTen[n]), shift&63
		hi, lo := bits.Mul64(fraction, scale)
		digits, rest := hi<<(-shift&63)|lo>>shift, lo&(1<<shift-1)
		up := (rest + digits&1 + 1<<shift>>1 - 1) >> shift // a tie goes to the even digit
		return (digits + up) * uint64(powersOfTen[16-n]), 2*min(rest, 1<<shift-rest) - scale
	}
	decimals, _ := rounded(17 - count)
	fewer, spare := rounded(16 - count)
	decimals ^= (decimals ^ fewer) & uint64(int64(spare)>>63) // a mask, since a branch would be guessed wrongly
	fewer, spare = rounded(15 - count)
	decimals ^= (decimals ^ fewer) & uint64(int64(spare)>>63)

	first, second := eightDigits(decimals/1e8), eightDigits(decimals%1e8)
	at := len(dst)
	dst = slices.Grow(dst, 32)[:at+32]
	dst[at] = '-'
	at += int(math.Float64bits(x) >> 63)
	binary.LittleEndian.PutUint64(dst[at:], (wholeDigits|zeros)>>(64-8*count))
	at += count
	dst[at] = '.'
	binary.LittleEndian.PutUint64(dst[at+1:], first|zeros)
	binary.LittleEndian.PutUint64(dst[at+9:], second|zeros)
	switch {
	case second != 0:
		at += 17 - bits.LeadingZeros64(second)/8
	case first != 0:
		at += 9 - bits.LeadingZeros64(first)/8
	}
	return dst[:at]
}

// eightDigits returns the digits of n < 1e8 in a byte each, the first in the lowest.
// It divides all parts at once: by 10,000, by 100 and by 10.
func eightDigits(n uint64) uint64 {
	fours := n/1e4 | n%1e4<<32
	high := fours * 10486 >> 20 & 0x0000007f0000007f
	twos := high | (fours-100*high)<<16
	high = twos * 103 >> 10 & 0x000f000f000f000f
	return high | (twos-10*high)<<8
}

// FormatPlain is [AppendPlain] as a string.
func FormatPlain[T ~float64](x T) string { return string(AppendPlain(nil, float64(x))) }
