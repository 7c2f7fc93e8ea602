package workbook

import (
	"math"
	"testing"
)

var formatted = []struct {
	stored     float64
	code       string
	kind       Kind
	number     float64
	unit, text string
}{
	{123.456, "0.0", Number, 123.456, "", "123.456"},
	{-1.5, "General", Number, -1.5, "", "-1.5"},
	{1234.5, "#,##0", Number, 1234.5, "", "1234.5"},
	{1234.5, `#\ ##0`, Number, 1234.5, "", "1234.5"},
	{1234.5, "# ?/?", Number, 1234.5, "", "1234.5"},
	{1234.5, "0.00E+00", Number, 1234.5, "", "1234.5"},
	{7, "000", Number, 7, "", "007"},
	{0.07, "0%", Number, 0.07, "%", "7%"},
	{0, `0.0;-0.0;"nil"`, Number, 0, "", "0"},
	{-2, `_(* #,##0_);[Red]_(* \(#,##0\);_(* "-"_);_(@_)`, Number, -2, "", "-2"},
	{100.25, `0" km"`, Number, 100.25, "km", "100.25 km"},
	{12, `General\ \k\n`, Number, 12, "kn", "12 kn"},
	{12500, `0.0," km"`, Number, 12.5, "km", "12.5 km"},
	{45, `000°`, Number, 45, "°", "045°"},
	{10.5, `0.0\'`, Number, 10.5, "′", "10.5'"},
	{-5.25, "0.0°;(0.0°)", Number, -5.25, "°", "-5.25°"},
	{20.257, `0.00"°W"`, Number, 20.257, "W", "20.257°W"},
	{-3.5, `0"N";0"S"`, Number, 3.5, "S", "3.5S"},
	{-3.5, `"W "0;"E "0`, Number, 3.5, "E", "E 3.5"},
	{-3.5, `[<0]0"S";0"N"`, Number, 3.5, "S", "3.5S"},
	{3.5, `[<0]0"S";0"N"`, Number, 3.5, "N", "3.5N"},
	{-5.25, `0.0"° E"`, Number, -5.25, "", "-5.25°"},
	{-5.25, `0.0"°W"`, Text, 0, "", "-5.25°W"},
	{530.5, `00"°"00.0"'N"`, Angle, 5 + 30.5/60, "N", "05°30.5'N"},
	{-403015, `0°00'00\"`, Angle, -(40.5 + 15.0/3600), "", `-40°30'15"`},
	{4075, `00°00'`, Text, 0, "", "40°75'"},
	{830, `00\:00`, Text, 0, "", "08:30"},
	{40.5 / 24, `[h]°mm'ss\"`, Angle, 40.5, "", "40°30′0″"},
	{-40.5 / 24, `[h]°mm"'N";[h]°mm"'S"`, Angle, 40.5, "S", "40°30′0″S"},
	{1.6875, "[h]:mm:ss", Duration, 40.5, "", "40:30:00"},
	{0.375, "h:mm AM/PM", Duration, 9, "", "09:00"},
	{0.375, `hh:mm" Uhr"`, Duration, 9, "", "09:00"},
	{0.375, `hh:mm"Z"`, Duration, 9, "Z", "09:00 Z"},
	{0.03125, `[mm]" minutes"`, Duration, 0.75, "", "00:45"},
	{0.03125, "mm:ss.0", Duration, 0.75, "", "00:45:00"},
	{2.5, `d"d "hh:mm`, Duration, 60, "", "60:00"},
	{0.5, `[h]" h"`, Duration, 12, "", "12:00"},
	{46519, "d-mmm", Time, 1810080000, "", "2027-05-12"},
	{46519, "dd.mm.", Time, 1810080000, "", "2027-05-12"},
	{46519, `[$-411]yyyy"年"m"月"d"日";@`, Time, 1810080000, "", "2027-05-12"},
	{46519.5, "hh:mm", Time, 1810123200, "", "2027-05-12 12:00"},
	{46519.25, `dd/mm/yyyy\ hh:mm" h (CEST)"`, Time, 1810101600, "CEST", "2027-05-12 06:00 CEST"},
	{46519, `yyyy-mm-dd"T"hh:mm" UTC+2"`, Time, 1810080000, "UTC+2", "2027-05-12 00:00 UTC+2"},
	{1, "yyyy-mm-dd", Time, -2208988800, "", "1900-01-01"},
	{-1, "yyyy-mm-dd", Number, -1, "", "-1"},
}

func TestANumberMeansWhatItsFormatShows(t *testing.T) {
	for _, c := range formatted {
		got := parseFormat(c.code).cell(c.stored, false)
		if got.Kind != c.kind || math.Abs(got.Number-c.number) > 1e-12 || got.Unit != c.unit || got.Text != c.text {
			t.Errorf("got %+v, want %+v", got, c)
		}
	}
}

func FuzzFormat(f *testing.F) {
	for _, c := range formatted {
		f.Add(c.code, c.stored)
	}
	f.Fuzz(func(t *testing.T, code string, x float64) {
		if math.IsNaN(x) || math.IsInf(x, 0) {
			return
		}
		c := parseFormat(code).cell(x, false)
		if c.Text == "" || math.IsNaN(c.Number) || math.IsInf(c.Number, 0) || isHemisphere(c.Unit) && c.Kind == Number && c.Number < 0 {
			t.Errorf("%v in %q is %+v", x, code, c)
		}
	})
}
