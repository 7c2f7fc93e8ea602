package notation

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
	"strconv"
)

// AppendRounded appends x rounded to so many decimals, without zeros at its end and never as -0.
// A figure that is written as a half goes away from zero, as by hand.
// Up to 8 decimals and below ten million it takes a fast path.
func AppendRounded(dst []byte, x float64, decimals int) []byte {
	size := math.Abs(x)
	if decimals > 8 || !(size < 1e7) {
		return appendRoundedPlainly(dst, x, decimals)
	}
	whole, scale := int64(size), powersOfTen[decimals]
	scaled := (size - float64(whole)) * float64(scale)
	fraction := int64(scaled + 0.5)
	const ulp = 0x1p-52
	mayBeHalf := math.Abs(float64(fraction)-scaled) >= 0.5-ulp*(size+1)*float64(scale)
	if mayBeHalf || fraction == scale || whole|fraction == 0 { // the last two are a carry and zero
		return appendRoundedPlainly(dst, x, decimals)
	}
	wholeDigits, rest := eightDigits(uint64(whole)), eightDigits(uint64(fraction*powersOfTen[8-decimals]))
	count := max(8-bits.TrailingZeros64(wholeDigits)/8, 1)

	// Write a minus and all 8 decimals, then keep the minus only if x is negative, and drop the zeros at the end.
	at := len(dst)
	dst = slices.Grow(dst, 24)[:at+24]
	dst[at] = '-'
	at += int(math.Float64bits(x) >> 63)
	binary.LittleEndian.PutUint64(dst[at:], (wholeDigits|zeros)>>(64-8*count))
	at += count
	dst[at] = '.'
	binary.LittleEndian.PutUint64(dst[at+1:], rest|zeros)
	if rest != 0 {
		at += 9 - bits.LeadingZeros64(rest)/8
	}
	return dst[:at]
}

func appendRoundedPlainly(dst []byte, x float64, decimals int) []byte {
	shortest := AppendPlain(make([]byte, 0, 32), x)
	_, fraction, _ := bytes.Cut(shortest, []byte("."))
	if len(fraction) <= decimals {
		return append(dst, shortest...)
	}
	if string(fraction[decimals:]) == "5" {
		x = math.Nextafter(x, 2*x)
	}
	text := strconv.AppendFloat(shortest[:0], x, 'f', decimals, 64)
	if decimals > 0 {
		text = bytes.TrimSuffix(bytes.TrimRight(text, "0"), []byte("."))
	}
	if string(text) == "-0" {
		text = text[1:]
	}
	return append(dst, text...)
}
