package input

import (
	"archive/zip"
	"io"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

// compound returns a file of 512-byte sectors, whose directory lies in the second and names a stream.
func compound(stream string) string {
	data := make([]byte, 3*512)
	copy(data, "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")
	data[0x1e] = 9
	data[0x30] = 1
	for i, r := range stream {
		data[2*512+128+2*i] = byte(r)
	}
	return string(data)
}

func openDocument(kind string) string {
	var b strings.Builder
	archive := zip.NewWriter(&b)
	reference.Must(io.WriteString(reference.Must(archive.Create("mimetype")), "application/vnd.oasis.opendocument."+kind))
	reference.Must(0, archive.Close())
	return b.String()
}

var unreadable = map[string]string{
	compound("Workbook"):                     "(XLS), which kurs cannot read: save it as XLSX or CSV",
	compound("EncryptedPackage"):             "locked with a password: save a copy without one",
	compound("WordDocument"):                 "(DOC)",
	openDocument("spreadsheet"):              "(ODS)",
	openDocument("text"):                     "(ODT)",
	zipped(0, "xl/workbook.bin"):             "(XLSB)",
	zipped(0, "Index/Document.iwa"):          "Numbers",
	zipped(0, "word/document.xml"):           "(DOCX)",
	"ATLAS/PS-1 route":                       "SAM ChartPilot",
	"Chart system route file\r\n":            "(ROU)",
	"[route]\r\nname=A\r\n":                  "Kongsberg",
	"OziExplorer Route File Version 1.0\r\n": "OziExplorer",
	"Rute uten navn\nRutetype Strek\n":       "Olex",
	"MAX_POWER\tSPEED\n1\t2\nETD_YEAR\tETD_MONTH\n2027\t1\nNAME\tLAT\tLON\n": "Furuno",
	"NAME\t\tLAT\tLON\tLEG_TYPE\tTURN_RADIUS\tCHN_LIMIT\n":                   "Furuno",
	"%PDF-1.7":                            "PDF",
	"\x1f\x8b\x08":                        "gzip",
	"<TABLE border=1><tr>":                "HTML",
	"<!DOCTYPE html><!-- <gpx> --><html>": "HTML",
	`<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook>`:            "Excel 2003 XML",
	`<office:document office:mimetype="application/vnd.oasis.opendocument.spreadsheet">`: "spreadsheet (FODS)",
}

func TestAKnownKindThatCannotBeReadIsNamed(t *testing.T) {
	for data, want := range unreadable {
		if _, err := New("f.xls", strings.NewReader(data), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %s", err, want)
		}
	}
	if _, err := New("f", strings.NewReader("<kml><description><html><table>"), Options{}); err != nil {
		t.Errorf("HTML inside KML gives the error %v", err)
	}
}
