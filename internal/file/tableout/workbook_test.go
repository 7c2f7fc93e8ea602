package tableout

import (
	"bytes"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/workbook"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/record"
)

func TestAWorkbookKeepsEachValueAndItsType(t *testing.T) {
	var file bytes.Buffer
	out := NewWriter(&file, fileformat.XLSX, []string{"a", "b", "c", "d", "e"}, record.Digits{})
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

func written(format fileformat.Format, columns []string, rows ...[]record.Value) *bytes.Buffer {
	var file bytes.Buffer
	out := NewWriter(&file, format, columns, record.Digits{})
	for _, row := range rows {
		reference.Must(0, out.Write(row...))
	}
	reference.Must(0, out.Close())
	return &file
}

// underHeader reads a workbook back, from its second row.
func underHeader(file io.Reader) *workbook.Rows {
	book := reference.Must(workbook.Open(reference.Must(input.New("out.xlsx", file, input.Options{}))))
	rows := reference.Must(book.Rows(book.Sheets[0]))
	reference.Must(rows.Next())
	return rows
}

func TestATimeIsADateCellInAWorkbookAndTextElsewhere(t *testing.T) {
	row := []record.Value{
		record.Time(time.Date(2027, 5, 12, 8, 0, 6, 7e8, time.FixedZone("", 7200))),
		record.Time(time.Date(1768, 8, 26, 14, 0, 0, 0, time.UTC)),
	}
	columns := []string{"a", "b"}
	for format, want := range map[fileformat.Format]string{
		fileformat.CSV:  "a,b\n2027-05-12T06:00:07Z,1768-08-26T14:00:00Z\n",
		fileformat.JSON: `{"a":"2027-05-12T06:00:07Z","b":"1768-08-26T14:00:00Z"}` + "\n",
	} {
		if got := written(format, columns, row).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	want := []workbook.Cell{
		{Kind: workbook.Time, Number: 1810101607, Unit: "UTC", Text: "2027-05-12 06:00:07 UTC"},
		{Text: "1768-08-26T14:00:00Z"},
	}
	if got := reference.Must(underHeader(written(fileformat.XLSX, columns, row)).Next()).Cells; !slices.Equal(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestIDAndStudentStayInView(t *testing.T) {
	for second, want := range map[string]int{"student": 2, "name": 0} {
		book := reference.Must(excelize.OpenReader(written(fileformat.XLSX, []string{"id", second, "lat1"})))
		if panes := reference.Must(book.GetPanes("Sheet1")); !panes.Freeze || panes.XSplit != want || panes.YSplit != 1 {
			t.Errorf("with %s the panes are %+v", second, panes)
		}
	}
}

func TestAWorkbookStatesItsSize(t *testing.T) {
	row := slices.Repeat([]record.Value{record.Number(1)}, 28)
	book := reference.Must(excelize.OpenReader(written(fileformat.XLSX, make([]string, 28), row, row)))
	if got := reference.Must(book.GetSheetDimension("Sheet1")); got != "A1:AB3" {
		t.Errorf("the dimension is %s", got)
	}
}

func TestAWorkbookKeepsEveryTextWholeAndLeavesNoTemporaryFile(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	texts := []string{" <a>&amp;]]> ", "two\nlines", "_x0041_x0042_", "_x005F_", "_x0041"}
	texts = append(texts, slices.Repeat([]string{strings.Repeat("海", 32767)}, 180)...) // more than stays in memory
	texts = append(texts, "last")
	var rows [][]record.Value
	for _, text := range texts {
		rows = append(rows, []record.Value{record.Text(text)})
	}
	back := underHeader(written(fileformat.XLSX, []string{"note"}, rows...))
	for _, want := range texts {
		if got := reference.Must(back.Next()).Cells[0].Text; got != want {
			t.Errorf("got %.40q, want %.40q", got, want)
		}
	}
	if left := reference.Must(os.ReadDir(folder)); len(left) > 0 {
		t.Errorf("%v is left", left)
	}
}

func TestWhatASheetCannotHoldIsRefused(t *testing.T) {
	for _, c := range []struct {
		columns []string
		fit     int // empty rows before the one that is refused
		text    string
		want    string
	}{
		{[]string{"lat", "note"}, 1, strings.Repeat("a", 32768), `row 3, column B ("note"): a workbook's cell holds at most 32,767 characters`},
		{[]string{"lat", "note"}, 0, strings.Repeat("🚢", 16384), "row 2, column B"},
		{make([]string, 16385), 0, "", "at most 16,384 columns"},
		{[]string{"lat", "note"}, 1048575, "", "at most 1,048,576 rows"},
	} {
		var file bytes.Buffer
		out := NewWriter(&file, fileformat.XLSX, c.columns, record.Digits{})
		for range c.fit {
			reference.Must(0, out.Write(record.Null, record.Null))
		}
		for _, err := range []error{out.Write(record.Null, record.Text(c.text)), out.Close()} {
			if err == nil || !strings.Contains(err.Error(), c.want) || file.Len() > 0 {
				t.Errorf("error %v and %d bytes, want %q and none", err, file.Len(), c.want)
			}
		}
	}
}
