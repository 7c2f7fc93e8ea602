package tableout

import (
	"archive/zip"
	"compress/flate"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
	"time"
)

// This file has the parts of a workbook that stand round its rows.

const (
	schemas      = "http://schemas.openxmlformats.org/"
	mainSpace    = schemas + "spreadsheetml/2006/main"
	relations    = schemas + "officeDocument/2006/relationships"
	relationList = `<Relationships xmlns="` + schemas + `package/2006/relationships">`
	contentType  = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// The attributes that give a cell its entry of cellXfs.
const (
	headerStyle = ` s="1"`
	timeStyle   = ` s="2"`
)

var fixedParts = []struct{ name, content string }{
	{"[Content_Types].xml", `<Types xmlns="` + schemas + `package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="` + contentType + `sheet.main+xml"/>
<Override PartName="/xl/styles.xml" ContentType="` + contentType + `styles+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="` + contentType + `worksheet+xml"/>
</Types>`},
	{"_rels/.rels", relationList + `
<Relationship Id="rId1" Type="` + relations + `/officeDocument" Target="xl/workbook.xml"/>
</Relationships>`},
	{"xl/workbook.xml", `<workbook xmlns="` + mainSpace + `" xmlns:r="` + relations + `">
<bookViews><workbookView/></bookViews>
<sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets>
</workbook>`},
	{"xl/_rels/workbook.xml.rels", relationList + `
<Relationship Id="rId1" Type="` + relations + `/worksheet" Target="worksheets/sheet1.xml"/>
<Relationship Id="rId2" Type="` + relations + `/styles" Target="styles.xml"/>
</Relationships>`},
	{"xl/styles.xml", `<styleSheet xmlns="` + mainSpace + `">
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\-mm\-dd\ hh:mm:ss&quot; UTC&quot;"/></numFmts>
<fonts count="2">
<font><sz val="11"/><name val="Calibri"/><family val="2"/></font>
<font><b/><sz val="11"/><name val="Calibri"/><family val="2"/></font>
</fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>
<xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`},
}

// pack writes the whole workbook.
func (s *sheetWriter) pack() error {
	archive := zip.NewWriter(s.w)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, flate.BestSpeed) })
	for _, part := range fixedParts {
		if _, err := beginPart(archive, part.name, part.content); err != nil {
			return err
		}
	}
	sheet, err := beginPart(archive, "xl/worksheets/sheet1.xml", s.head())
	if err != nil {
		return err
	}
	if err := s.held.copyTo(sheet); err != nil {
		return err
	}
	if _, err := io.WriteString(sheet, "</sheetData></worksheet>"); err != nil {
		return err
	}
	return archive.Close()
}

func beginPart(archive *zip.Writer, name, content string) (io.Writer, error) {
	fixedDate := time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC) // so that the same table gives the same bytes
	w, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: fixedDate})
	if err != nil {
		return nil, err
	}
	_, err = io.WriteString(w, xml.Header+content)
	return w, err
}

// head returns what the sheet has before its rows.
func (s *sheetWriter) head() string {
	var columns strings.Builder
	for i, hasTime := range s.hasTime {
		width := 16
		if hasTime { // a date that does not fit is shown as ###
			width = 25
		}
		fmt.Fprintf(&columns, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, width)
	}
	return fmt.Sprintf(`<worksheet xmlns="%s"><dimension ref="A1:%s%d"/>
<sheetViews><sheetView tabSelected="1" workbookViewId="0">
<pane %s state="frozen"/>
</sheetView></sheetViews>
<cols>%s</cols><sheetData>`, mainSpace, columnLetters(len(s.columns)-1), s.rows, s.frozen(), &columns)
}

// frozen says what stays in view: the header and, in a table that begins with them, each row's id and student.
func (s *sheetWriter) frozen() string {
	if len(s.columns) > 2 && s.columns[0] == "id" && s.columns[1] == "student" {
		return `xSplit="2" ySplit="1" topLeftCell="C2" activePane="bottomRight"`
	}
	return `ySplit="1" topLeftCell="A2" activePane="bottomLeft"`
}
