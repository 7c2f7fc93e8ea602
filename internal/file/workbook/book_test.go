package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/test/reference"
)

// parts are the files of a workbook, by their names.
type parts map[string]string

const (
	sheetPart   = "xl/worksheets/sheet1.xml"
	stringsPart = "xl/sharedStrings.xml"
	stylesPart  = "xl/styles.xml"
	bookPart    = "xl/workbook.xml"
)

// withSheet returns a workbook of one sheet, whose style 1 is a date.
func withSheet(rows, tail string) parts {
	return parts{
		bookPart: `<workbook><sheets><sheet name="Legs" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships>
			<Relationship Id="a" Type="http://purl.oclc.org/ooxml/officeDocument/relationships/worksheet" Target="worksheets/sheet1.xml"/>
			<Relationship Id="b" Type="x/chartsheet" Target="chartsheets/sheet1.xml"/>
			<Relationship Id="c" Type="x/worksheet" Target="/XL/other.xml"/></Relationships>`,
		stylesPart:  `<styleSheet><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="22"/></cellXfs></styleSheet>`,
		stringsPart: `<sst><si><t>GC</t></si><si><r><t>Kap </t></r><r><rPr><b/></rPr><t>Horn</t></r><rPh><t>hint</t></rPh></si></sst>`,
		sheetPart:   "<worksheet><sheetData>" + rows + "</sheetData>" + tail + "</worksheet>",
	}
}

func (p parts) with(name, content string) parts {
	p[name] = content
	return p
}

func (p parts) pack(method uint16) []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, name := range slices.Sorted(maps.Keys(p)) {
		reference.Must(io.WriteString(reference.Must(archive.CreateHeader(&zip.FileHeader{Name: name, Method: method})), p[name]))
	}
	reference.Must(0, archive.Close())
	return file.Bytes()
}

func open(file []byte) (*Book, error) {
	return Open(reference.Must(input.New("test.xlsx", bytes.NewReader(file), input.Options{})))
}

// read returns the first rows of the first sheet.
func read(file []byte) (all []Row, err error) {
	book, err := open(file)
	if err != nil {
		return nil, err
	}
	rows, err := book.Rows(book.Sheets[0])
	for err == nil && len(all) < 100 {
		var row Row
		if row, err = rows.Next(); err == nil {
			all = append(all, row)
		}
	}
	if errors.Is(err, io.EOF) {
		return all, nil
	}
	return all, err
}

func (p parts) check(t *testing.T, want ...Row) {
	t.Helper()
	if got, err := read(p.pack(zip.Deflate)); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("%s\n got %+v, %v\nwant %+v", p[sheetPart], got, err, want)
	}
}

func firstRow(cells ...Cell) Row { return Row{Number: 1, Cells: cells} }

var (
	one     = Cell{Kind: Number, Number: 1, Text: "1"}
	morning = Cell{Kind: Time, Number: 1810101600, Text: "2027-05-12 06:00"}
)

func TestEachTypeOfCell(t *testing.T) {
	for cell, want := range map[string]Cell{
		`<c><v>1</v></c>`:       one,
		`<c><v>NaN</v></c>`:     {Text: "NaN"},
		`<c t="s"><v>1</v></c>`: {Text: "Kap Horn"},
		`<c t="inlineStr"><is><t>a_x000D_&amp;_x005F_x0041__xD83D__xDEA2_</t></is></c>`: {Text: "a\r&_x0041_🚢"},
		`<c t="str"><f>A2</f><v>007</v></c>`:                                            {Text: "007"},
		`<c t="b"><v>0</v></c>`:                                                         {Text: "FALSE"},
		`<c t="e"><f>1/0</f><v>#DIV/0!</v></c>`:                                         {Text: "#DIV/0!"},
		`<c><f>A2+B2</f><v/></c>`:                                                       {Kind: Unsaved, Text: "=A2+B2"},
		`<c t="str"><f>A2</f></c>`:                                                      {Kind: Unsaved, Text: "=A2"},
		`<c><f>A2</f><v>0</v></c>`:                                                      {Kind: Number, Text: "0"},
		`<c s="1"><v>46519.25</v></c>`:                                                  morning,
		`<c t="d"><v>2027-05-12T06:00:00.000</v></c>`:                                   morning,
		`<c t="d"><v>2027-05-12T06:00:00+02:00</v></c>`:                                 {Kind: Time, Number: morning.Number, Unit: "+02:00", Text: "2027-05-12 06:00 +02:00"},
		`<c t="d"><v>08:30:00</v></c>`:                                                  {Kind: Duration, Number: 8.5, Text: "08:30"},
		`<c t="d"><v>PT40H30M</v></c>`:                                                  {Kind: Duration, Number: 40.5, Text: "40:30"},
	} {
		withSheet("<row>"+cell+`<c s="1"/><c t="str"><f>""</f><v></v></c></row>`, "").check(t, firstRow(want))
	}
}

func TestTheBooksSettingsApplyToItsCells(t *testing.T) {
	withSheet(`<row><c s="1"><v>45057.25</v></c><c><f>A1</f><v>0</v></c></row>`, "").
		with(bookPart, `<workbook><workbookPr date1904="true"/><sheets><sheet name="a" r:id="a"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>`).
		check(t, firstRow(morning, Cell{Kind: Unsaved, Text: "=A1"}))
}

func TestCellsKeepTheirPlaces(t *testing.T) {
	withSheet("", "").with(sheetPart, "\ufeff"+`<x:worksheet xmlns:x="urn:x"><x:sheetData><x:row r="2"/>
		<x:row hidden="1"><x:c r="B3"><x:v>1</x:v></x:c><x:c><x:v>1</x:v></x:c></x:row></x:sheetData ></x:worksheet>`).
		check(t, Row{Number: 3, Cells: []Cell{{}, one, one}, Hidden: true})
	withSheet("", "").with(sheetPart, `<worksheet><sheetData/></worksheet>`).check(t)
}

func TestOnlyWorksheetsAreListedAndTheyAreReadByTurns(t *testing.T) {
	book := reference.Must(open(withSheet(`<row><c><v>1</v></c></row>`, "").
		with("xl/other.xml", `<worksheet><sheetData><row><c t="s"><v>0</v></c></row></sheetData></worksheet>`).
		with(bookPart, `<workbook><sheets><sheet name="Old" state="veryHidden" r:id="c"/><sheet name="Chart" r:id="b"/>
			<sheet name="Legs" r:id="a"/></sheets></workbook>`).pack(zip.Deflate)))
	if want := []Sheet{{"Old", true}, {"Legs", false}}; !slices.Equal(book.Sheets, want) {
		t.Fatalf("sheets %v, want %v", book.Sheets, want)
	}
	old := reference.Must(book.Rows(book.Sheets[0]))
	legs := reference.Must(book.Rows(book.Sheets[1]))
	if got := reference.Must(legs.Next()).Cells[0].Text + reference.Must(old.Next()).Cells[0].Text; got != "1GC" {
		t.Errorf("the first cells are %q", got)
	}
}

func TestAMergedRangeRepeatsDownItsFirstColumn(t *testing.T) {
	repeated := Cell{Text: "GC", Merged: true}
	withSheet(`<row r="1"><c><v>1</v></c><c t="s"><v>0</v></c><c><v>9</v></c></row>
		<row r="3"><c r="B3"><v>9</v></c><c r="D3"><v>1</v></c></row>`,
		`<mergeCells><mergeCell ref="A7:A9"/><mergeCell ref="B1:C4"/></mergeCells>`).check(t,
		firstRow(one, Cell{Text: "GC"}),
		Row{Number: 2, Cells: []Cell{{}, repeated}},
		Row{Number: 3, Cells: []Cell{{}, repeated, {}, one}},
		Row{Number: 4, Cells: []Cell{{}, repeated}})
}

func TestMergesAreFoundWhereverTheCellsEnd(t *testing.T) {
	for length := blockBytes - 400; length < blockBytes; length += 5 {
		withSheet(`<row><c><v>1</v></c><c><v>9</v></c></row>`+strings.Repeat(" ", length),
			`<mergeCells><mergeCell ref="A1:B1"/></mergeCells>`).check(t, firstRow(one))
	}
}

func TestDamageIsAnError(t *testing.T) {
	const row = `<row><c t="s"><v>0</v></c></row>`
	files := map[string][]byte{
		"sheet's checksum":  bytes.Replace(withSheet(row, "").pack(zip.Store), []byte("<v>0"), []byte("<v>1"), 1),
		"strings' checksum": bytes.Replace(withSheet(row, "").pack(zip.Store), []byte(">GC<"), []byte(">RL<"), 1),
	}
	for name, p := range map[string]parts{
		"missing string": withSheet(`<row><c t="s"><v>2</v></c></row>`, ""),
		"missing style":  withSheet(`<row><c s="2"><v>2</v></c></row>`, ""),
		"missing sheet":  withSheet(row, "").with(bookPart, `<workbook><sheets><sheet name="a" r:id="c"/></sheets></workbook>`),
		"row twice":      withSheet(`<row r="1"/><row r="1"/>`, ""),
		"row too far":    withSheet(`<row r="1048577"/>`, ""),
		"cell twice":     withSheet(`<row><c r="A1"/><c r="A1"/></row>`, ""),
		"column too far": withSheet(`<row><c r="XFE1"/></row>`, ""),
		"open row":       withSheet(`<row>`+row, ""),
		"bad range":      withSheet(row, `<mergeCells><mergeCell ref="B2:A1"/></mergeCells>`),
		"deep":           withSheet(strings.Repeat("<a>", 99)+strings.Repeat("</a>", 99), ""),
		"long":           withSheet("<row><c><v>"+strings.Repeat("1", 2<<20)+"</v></c></row>", ""),
	} {
		files[name] = p.pack(zip.Store)
	}
	for name, whole := range withSheet(row+row, "") {
		for length := range len(whole) {
			files[fmt.Sprint(name, " cut at ", length)] = withSheet(row+row, "").with(name, whole[:length]).pack(zip.Store)
		}
	}
	for name, file := range files {
		if rows, err := read(file); err == nil || !strings.HasPrefix(err.Error(), "the workbook is damaged: ") {
			t.Errorf("%s: rows %v, error %v", name, rows, err)
		}
	}
}

func FuzzSheet(f *testing.F) {
	f.Add(`<row r="2"><c r="B2" s="1"><v>1.5</v></c><c t="s"><v>1</v></c></row>`, `<mergeCells><mergeCell ref="B2:C3"/></mergeCells>`)
	f.Add(`<row><c t="d"><v>2027-05-12</v></c><c><f>A1</f></c><c><is><t>_x000D_</t></is></c></row>`, "")
	f.Fuzz(func(t *testing.T, cells, tail string) {
		rows, _ := read(withSheet(cells, tail).pack(zip.Store))
		previous := 0
		for _, row := range rows {
			if row.Number <= previous || row.Cells[len(row.Cells)-1] == (Cell{}) {
				t.Fatalf("after row %d comes %+v", previous, row)
			}
			previous = row.Number
		}
	})
}
