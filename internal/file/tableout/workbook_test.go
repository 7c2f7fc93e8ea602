package tableout

import (
	"bytes"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/record"
)

func TestAWorkbookKeepsEachValueAndItsType(t *testing.T) {
	var file bytes.Buffer
	out := NewWriter(&file, fileformat.XLSX, []string{"a", "b", "c", "d", "e"})
	reference.Must(0, out.Write(record.Text("=1+1"), record.Number(-0.5), record.Null, record.Bool(true), record.Bool(false)))
	reference.Must(0, out.Close())
	book := reference.Must(excelize.OpenReader(&file))
	for cell, want := range map[string]struct {
		shown string
		kind  excelize.CellType
	}{
		"E1": {"e", excelize.CellTypeInlineString},
		"A2": {"=1+1", excelize.CellTypeInlineString},
		"B2": {"-0.5", excelize.CellTypeUnset}, // a number is the default
		"C2": {"", excelize.CellTypeUnset},
		"D2": {"TRUE", excelize.CellTypeBool},
		"E2": {"FALSE", excelize.CellTypeBool},
	} {
		shown := reference.Must(book.GetCellValue("Sheet1", cell))
		if kind := reference.Must(book.GetCellType("Sheet1", cell)); shown != want.shown || kind != want.kind {
			t.Errorf("%s is %q of type %d, want %+v", cell, shown, kind, want)
		}
	}
}
