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
	negative := 0 // 1 after a minus: both the length of the sign and its bit
	if text[0] == '-' {
		negative = 1
	}
	// Up to 3 digits and 7 decimals are read a word at a time, with no branch on their lengths.
	if len(text) >= 13 { // room for a sign, 3 digits, the mark and a word
		first := word(text[negative:])
		if whole := leadingDigits(first); whole >= 1 && whole <= 3 && text[negative+whole] == byte(mark) {
			second := word(text[negative+whole+1:])
			if decimals := leadingDigits(second); decimals >= 1 && decimals <= 7 {
				scale := powersOfTen[decimals]
				x = float64(valueOf(first, whole)*scale+valueOf(second, decimals)) / float64(scale)
				return withSign(x, negative), negative + whole + 1 + decimals
			}
		}
	}
	var digits uint64
	for n = negative; n < len(text) && isDigit(text[n]); n++ {
		digits = 10*digits + uint64(text[n]-'0')
	}
	whole, decimals := n-negative, 0
	if whole == 0 || whole > 3 && text[negative] == '0' {
		return 0, 0
	}
	if n < len(text) && text[n] == byte(mark) {
		for n++; n < len(text) && isDigit(text[n]); n++ {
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
	return withSign(x, negative), n
}

func isDigit(b byte) bool { return b-'0' <= 9 }

// withSign sets the sign bit of x without a branch. Adding 0 turns -0 into 0.
func withSign(x float64, bit int) float64 {
	return math.Float64frombits(math.Float64bits(x)|uint64(bit)<<63) + 0
}

// word returns the first eight bytes of a text, the first in the lowest.
func word(text string) uint64 {
	_ = text[7] // one check of the bounds, so that the compiler makes one load of the eight
	return uint64(text[0]) | uint64(text[1])<<8 | uint64(text[2])<<16 | uint64(text[3])<<24 |
		uint64(text[4])<<32 | uint64(text[5])<<40 | uint64(text[6])<<48 | uint64(text[7])<<56
}

// zeros is a word of eight '0's.
const zeros = 0x3030303030303030

// leadingDigits returns how many digits a word begins with.
func leadingDigits(w uint64) int {
	w ^= zeros // a digit's byte is now 0 to 9, and adding 0x76 sets the top bit of any greater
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
// and never as -0. From 1e-8 to 100,000 it takes fast paths, which give the same
// text as [strconv.AppendFloat].
func AppendPlain(dst []byte, x float64) []byte {
	size := math.Abs(x)
	if !(size >= 1 && size < 1e5) {
		return appendBeyondWholes(dst, x)
	}
	// The size is whole + fraction/2^shift exactly, and its ulp is 1/2^shift.
	raw := math.Float64bits(size)
	shift := 1075 - raw>>52 // the exponent's bias and the 52 bits of the fraction, less the exponent
	mantissa := raw&(1<<52-1) | 1<<52
	whole := mantissa >> shift
	fraction := mantissa & (1<<shift - 1)
	wholeDigits := eightDigits(whole)
	count := 8 - bits.TrailingZeros64(wholeDigits)/8

	// Of 15, 16 and 17 digits, take the fewest that lie within half an ulp. rounded returns the
	// fraction rounded to n decimals and filled up to 16, and a number whose top bit is set if that is near enough.
	rounded := func(n int) (decimals, miss uint64) {
		scale := uint64(powersOfTen[n])
		shift := shift & 63 // changes nothing, but spares the compiler's checks
		hi, lo := bits.Mul64(fraction, scale)
		digits := hi<<(-shift&63) | lo>>shift
		rest := lo & (1<<shift - 1)
		up := (rest + digits&1 + 1<<shift>>1 - 1) >> shift // a tie goes to the even digit
		return (digits + up) * uint64(powersOfTen[16-n]), 2*min(rest, 1<<shift-rest) - scale
	}
	decimals, _ := rounded(17 - count)
	fewer, miss := rounded(16 - count)
	decimals = pick(miss, fewer, decimals)
	fewer, miss = rounded(15 - count)
	decimals = pick(miss, fewer, decimals)

	// Write a minus and all 16 decimals, then keep the minus only if x is negative, and drop the zeros at the end.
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

var tenths = [...]float64{1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8}

// appendBeyondWholes is [AppendPlain] below 1 and from 100,000.
func appendBeyondWholes(dst []byte, x float64) []byte {
	size, raw := math.Abs(x), math.Float64bits(math.Abs(x))
	isPowerOfTwo := raw&(1<<52-1) == 0 // its neighbours are not equally far
	switch {
	case x == 0:
		return append(dst, '0')
	case !(size < 1 && size >= tenths[len(tenths)-1]) || isPowerOfTwo:
		return strconv.AppendFloat(dst, x, 'f', -1, 64)
	}
	if x < 0 {
		dst = append(dst, '-')
	}
	dst = append(dst, '0', '.')
	decimals, fives := uint64(15), uint64(1e15/(1<<15)) // of 15 digits, and five to that power
	for _, tenth := range tenths {
		if size >= tenth {
			break
		}
		dst = append(dst, '0')
		decimals, fives = decimals+1, 5*fives
	}
	// Of 15, 16 and 17 digits, take the fewest that lie within half an ulp. Ten's twos go into the shift.
	mantissa, shift := raw&(1<<52-1)|1<<52, 1075-raw>>52-decimals
	var digits uint64
	for fill := uint64(100); fill > 0; fill, fives, shift = fill/10, 5*fives, shift-1 {
		hi, lo := bits.Mul64(mantissa, fives)
		whole, rest := hi<<(64-shift)|lo>>shift, lo&(1<<shift-1)
		up := (rest + whole&1 + 1<<shift>>1 - 1) >> shift // a tie goes to the even digit
		if digits = (whole + up) * fill; 2*min(rest, 1<<shift-rest) < fives {
			break
		}
	}
	dst = append(dst, '0'+byte(digits/1e16))
	dst = binary.LittleEndian.AppendUint64(dst, eightDigits(digits/1e8%1e8)|zeros)
	dst = binary.LittleEndian.AppendUint64(dst, eightDigits(digits%1e8)|zeros)
	for dst[len(dst)-1] == '0' {
		dst = dst[:len(dst)-1]
	}
	return dst
}

// pick returns ifSet if the top bit of test is set. It uses a mask, since a branch would be guessed wrongly.
func pick(test, ifSet, otherwise uint64) uint64 {
	mask := uint64(int64(test) >> 63)
	return otherwise ^ (otherwise^ifSet)&mask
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
