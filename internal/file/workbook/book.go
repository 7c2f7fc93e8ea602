package workbook

import (
	"archive/zip"
	"compress/flate"
	"errors"
	"io"
	"path"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/input"
)

const (
	maxBytes   = 64 << 20 // of the file, and of each part that is neither a sheet nor its strings
	maxEntries = 1 << 20  // of a list of sheets, styles or merged ranges
	maxRows    = 1 << 20
	maxColumns = 1 << 14
)

var (
	errTooLarge = errors.New("the workbook is larger than 64 MiB: save the sheet as CSV")
	errMissing  = errors.New("it is missing")
)

// Sheet is a worksheet.
type Sheet struct {
	Name   string
	Hidden bool
}

// Book is an open workbook. It can be read until its source is closed.
type Book struct {
	Sheets []Sheet

	members map[string]member // by their names in lower case
	paths   map[string]string // of the sheets, by their names
	// The shared strings stand end to end: string i is between bounds i and i+1.
	shared     strings.Builder
	bounds     []uint32
	styles     []string          // the code of each style's number format
	formats    map[string]format // by their codes
	from1904   bool
	uncomputed bool // the writer has left the formulas to whoever opens the file
}

// member is a file in the archive. Reading it as watched counts as the source's progress.
type member struct{ plain, watched *zip.File }

// Open reads a workbook's list of sheets, its styles and its shared strings.
func Open(source *input.Source) (*Book, error) {
	b := &Book{paths: map[string]string{}, formats: map[string]format{}, bounds: []uint32{0}}
	if err := b.listMembers(source); err != nil {
		return nil, err
	}
	sheetPaths := map[string]string{} // by the id of the relationship; empty for a chart and its like
	stylesPath, stringsPath := "xl/styles.xml", "xl/sharedStrings.xml"
	err := b.walkList("xl/_rels/workbook.xml.rels", func(p *part) {
		target, absolute := strings.CutPrefix(p.attr("Target"), "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		switch path.Base(p.attr("Type")) {
		case "worksheet":
			sheetPaths[p.attr("Id")] = target
		case "styles":
			stylesPath = target
		case "sharedStrings":
			stringsPath = target
		default:
			sheetPaths[p.attr("Id")] = ""
		}
	})
	if err != nil {
		return nil, err
	}
	if err := b.readSheetList(sheetPaths); err != nil {
		return nil, err
	}
	// A workbook may lack styles and strings, as long as no cell refers to them.
	if err := b.readStyles(stylesPath); err != nil {
		return nil, err
	}
	if err := b.readStrings(stringsPath); err != nil {
		return nil, err
	}
	return b, nil
}

func (b *Book) listMembers(source *input.Source) error {
	if source.Kind != input.Workbook {
		return errors.New("this is no workbook")
	}
	whole, err := source.Whole()
	if err != nil {
		return err
	}
	if whole.Size() > maxBytes {
		return errTooLarge
	}
	watched, err := zip.NewReader(whole, whole.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked by its name
		return damaged("the archive", err)
	}
	if len(watched.File) != len(source.Members) {
		return errors.New("the workbook changed while it was read")
	}
	watched.RegisterDecompressor(zip.Deflate, func(r io.Reader) io.ReadCloser { return flate.NewReader(source.Watched(r)) })
	b.members = map[string]member{}
	for i, m := range source.Members {
		b.members[memberKey(m.Name)] = member{m, watched.File[i]}
	}
	return nil
}

func memberKey(name string) string { return strings.ToLower(strings.ReplaceAll(name, `\`, "/")) }

// walkList is [walk] for a part that must be there, and whose entries are held in memory.
func (b *Book) walkList(name string, visit func(*part)) error {
	m, ok := b.members[memberKey(name)]
	if !ok {
		return damaged(name, errMissing)
	}
	if m.plain.UncompressedSize64 > maxBytes {
		return errTooLarge
	}
	entries := 0
	return walk(m.watched, func(p *part) {
		entries++
		if entries > maxEntries {
			p.fail("it has too many entries")
		}
		visit(p)
	})
}

func (b *Book) readSheetList(paths map[string]string) error {
	return b.walkList("xl/workbook.xml", func(p *part) {
		switch {
		case p.is("workbook", "workbookPr"):
			b.from1904 = p.flag("date1904")
		case p.is("workbook", "calcPr"):
			b.uncomputed = p.flag("fullCalcOnLoad")
		case p.is("sheets", "sheet"):
			target, listed := paths[p.attr("id")]
			if listed && target == "" {
				return
			}
			sheet := Sheet{Name: unescape(p.attr("name")), Hidden: p.attr("state") == "hidden" || p.attr("state") == "veryHidden"}
			if _, taken := b.paths[sheet.Name]; taken {
				p.fail("two sheets have one name")
			}
			b.paths[sheet.Name] = target
			b.Sheets = append(b.Sheets, sheet)
		}
	})
}

func (b *Book) readStyles(name string) error {
	if _, ok := b.members[memberKey(name)]; !ok {
		return nil
	}
	codes := map[string]string{}
	var ids []string
	err := b.walkList(name, func(p *part) {
		switch {
		case p.is("numFmts", "numFmt"):
			codes[p.attr("numFmtId")] = unescape(p.attr("formatCode"))
		case p.is("cellXfs", "xf"):
			ids = append(ids, p.attr("numFmtId"))
		}
	})
	for _, id := range ids {
		code, custom := codes[id]
		if !custom {
			code = builtinFormat(id)
		}
		b.styles = append(b.styles, code)
	}
	return err
}

func (b *Book) readStrings(name string) error {
	m, ok := b.members[memberKey(name)]
	if !ok {
		return nil
	}
	return walk(m.watched, func(p *part) {
		if p.is("sst", "si") {
			b.shared.WriteString(p.richText())
			b.bounds = append(b.bounds, uint32(b.shared.Len()))
		}
	})
}
