package tablein

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

func TestACellMeansWhatItsFormatShows(t *testing.T) {
	cells := []struct {
		stored       float64
		format, want string
	}{
		{123.456, "0.0", "123.456"}, {1234.5, "#,##0", "1234.5"}, {20.257, `0.00"°W"`, "20.257°W"}, {-3.5, `0"N";0"S"`, "3.5S"},
		{100.25, `0" km"`, "100.25 km"}, {1.6875, "[h]:mm:ss", "40:30:00"}, {0.375, "hh:mm", "09:00"},
		{46519.25, "dd/mm/yyyy hh:mm", "2027-05-12 06:00"}, {46519, "d-mmm", "2027-05-12"},
		{46519, "dd.mm.", "2027-05-12"}, {46519.5, "hh:mm", "2027-05-12 12:00"}, {0.5, `[h]" h"`, "12 h"}, {7, "000", "007"},
		{-5.25, `0.0"° E"`, "-5.25"}, {-5.25, "0.0°;(0.0°)", "-5.25"}, {1234.5, "# ?/?", "1234.5"},
		{530.5, `00"°"00.0"'N"`, "0530.5N"},
	}
	file := excelize.NewFile()
	reference.Must(0, file.SetSheetRow("Sheet1", "A1", &[]string{"lat1", "lon1", "dist"}))
	for i, c := range cells {
		at := fmt.Sprint("C", i+2)
		reference.Must(0, file.SetSheetRow("Sheet1", fmt.Sprint("A", i+2), &[]string{"54°10,5'N", "7°53,2'E"}))
		reference.Must(0, file.SetCellFloat("Sheet1", at, c.stored, -1, 64))
		reference.Must(0, file.SetCellStyle("Sheet1", at, at, reference.Must(file.NewStyle(&excelize.Style{CustomNumFmt: &c.format}))))
	}
	reference.Must(0, file.SetRowVisible("Sheet1", 4, false))
	table, _, err := openWorkbook(reference.Must(file.WriteToBuffer()), t.TempDir(), Options{})
	if err != nil {
		t.Fatal(err)
	}
	for row, err := range table.All() {
		if want := cells[row.Line-2].want; err != nil || row.Text(Dist) != want {
			t.Errorf("row %d has %q, want %q; error %v", row.Line, row.Text(Dist), want, err)
		}
	}
	// The commas of the texts do not turn a number's point into a mark of thousands.
	reference.Near(t, "distance", reference.Must(notation.ParseDistance(cells[0].want, table.Decimal)), 123.456, 0)
	if warnings := fmt.Sprint(table.Findings()); !strings.Contains(warnings, "the first is row 4") {
		t.Errorf("warnings %s", warnings)
	}
}
