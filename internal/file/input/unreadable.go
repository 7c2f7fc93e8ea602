package input

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"slices"
	"strings"
)

// This file names the kinds of file that kurs knows but cannot read.

func saveAsTable(what string) error {
	return errors.New("this is " + what + ", which kurs cannot read: save it as XLSX or CSV")
}

func copyTheTable(what string) error {
	return errors.New("this is " + what + ", which kurs cannot read: copy its table into a spreadsheet, and save that as XLSX or CSV")
}

const oleSignature = "\xd0\xcf\x11\xe0"

// refuseBinary knows a file by its signature.
func (s *Source) refuseBinary() error {
	switch {
	case bytes.HasPrefix(s.start, []byte(oleSignature)):
		return s.refuseCompound()
	case bytes.HasPrefix(s.start, []byte("%PDF-")):
		return copyTheTable("a PDF document")
	case bytes.HasPrefix(s.start, []byte("\x1f\x8b")):
		return refuseGzip(s.start)
	}
	return nil
}

// refuseCompound tells the files of Microsoft's compound format apart by the streams that their directory names.
func (s *Source) refuseCompound() error {
	directory := s.compoundDirectory()
	names := func(stream string) bool { // in UTF-16
		return bytes.Contains(directory, []byte(strings.Join(strings.Split(stream, ""), "\x00")))
	}
	switch {
	case names("Encrypt") || names("DataSpaces"):
		return errors.New("this is an XLSX workbook that is locked with a password: save a copy without one")
	case names("WordDocument"):
		return copyTheTable("a Word document (DOC)")
	case names("Workbook") || names("Book"):
		return saveAsTable("an Excel 97-2003 workbook (XLS)")
	}
	return saveAsTable("an old (XLS) or a locked Excel file")
}

// compoundDirectory returns the start of a compound file's directory, or as much of it as is there.
func (s *Source) compoundDirectory() []byte {
	const sectorShiftAt, directorySectorAt, maxShift = 0x1e, 0x30, 12
	whole, err := s.Whole()
	if err != nil || len(s.start) < directorySectorAt+4 {
		return nil
	}
	sector := int64(binary.LittleEndian.Uint32(s.start[directorySectorAt:]))
	offset := (sector + 1) << min(s.start[sectorShiftAt], maxShift) // the header takes the place of one sector
	directory := make([]byte, headBytes)
	n, _ := whole.ReadAt(directory, offset) // the file may end sooner
	return directory[:n]
}

// refuseArchive knows a ZIP file by its members.
func refuseArchive(members []*zip.File) error {
	for _, m := range members {
		switch m.Name {
		case "mimetype":
			if err := refuseOpenDocument(startOf(m), "ODS", "ODT"); err != nil {
				return err
			}
		case "xl/workbook.bin":
			return saveAsTable("a binary Excel workbook (XLSB)")
		case "word/document.xml":
			return copyTheTable("a Word document (DOCX)")
		case "Index/Document.iwa", "Index.zip":
			return errors.New("this is an Apple Numbers file, which kurs cannot read: export it to Excel or CSV")
		}
	}
	return nil
}

// startOf returns the first bytes of a member, or none if it is damaged.
func startOf(member *zip.File) string {
	r, err := member.Open()
	if err != nil {
		return ""
	}
	defer func() { _ = r.Close() }()                     // it is only read
	start, _ := io.ReadAll(io.LimitReader(r, headBytes)) // what has been read is enough
	return string(start)
}

// refuseOpenDocument looks for the media type in a text. The formats are what a spreadsheet and a document are called.
func refuseOpenDocument(text, spreadsheet, document string) error {
	switch {
	case strings.Contains(text, "vnd.oasis.opendocument.spreadsheet"):
		return saveAsTable("an OpenDocument spreadsheet (" + spreadsheet + ")")
	case strings.Contains(text, "vnd.oasis.opendocument.text"):
		return copyTheTable("an OpenDocument text (" + document + ")")
	}
	return nil
}

// refuseMarkup knows a document by its first element.
func refuseMarkup(head string) error {
	switch root := rootOf(head); {
	case root == "office:document":
		if err := refuseOpenDocument(head, "FODS", "FODT"); err != nil {
			return err
		}
		return saveAsTable("a flat OpenDocument file (FODS)")
	case root == "workbook" || root == "ss:workbook":
		return saveAsTable("an Excel 2003 XML workbook")
	case slices.Contains([]string{"html", "head", "meta", "body", "table", "style", "div"}, root):
		return errors.New("this is a web page (HTML), whatever its name: open it in a spreadsheet, and save it as XLSX or CSV")
	}
	return nil
}

// rootOf returns the name of a document's first element, in small letters.
func rootOf(head string) string {
	for {
		_, tag, found := strings.Cut(head, "<")
		switch {
		case !found:
			return ""
		case strings.HasPrefix(tag, "!--"):
			_, head, _ = strings.Cut(tag, "-->")
		case strings.HasPrefix(tag, "?"), strings.HasPrefix(tag, "!"):
			head = tag
		default:
			return strings.ToLower(tag[:max(0, strings.IndexAny(tag, " \t\r\n/>"))])
		}
	}
}
