package tablein

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// streamedFrom is the size in bytes above which a sheet is not held in memory.
const streamedFrom = 4 << 20

// maxWorkbookBytes bounds a workbook as it is packed, since it is held in memory.
const maxWorkbookBytes = 64 << 20

func openWorkbookSource(source *input.Source, o Options) (*Reader, error) {
	whole, err := source.Whole()
	if err != nil {
		return nil, err
	}
	// Only sheets and their strings are streamed; the other parts are held in memory.
	var held uint64
	for _, m := range source.Members {
		streamed := strings.HasPrefix(m.Name, "xl/worksheets/sheet") || m.Name == "xl/sharedStrings.xml"
		if !streamed || m.UncompressedSize64 <= streamedFrom {
			held += m.UncompressedSize64
		}
	}
	if whole.Size() > maxWorkbookBytes || held > maxWorkbookBytes {
		return nil, errors.New("the workbook is larger than 64 MiB: save the sheet as CSV")
	}
	scratch, remove := safefile.Folder()
	source.OnClose(remove)
	table, workbook, err := openWorkbook(source.Watched(whole), scratch, o)
	if err == nil {
		source.OnClose(func() { _ = workbook.Close() }) // it was only read
	}
	return table, err
}

// damaged turns a panic of the workbook library into an error.
func damaged(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("the workbook is damaged: %v", cause)
	}
}

// openWorkbook is [Open] for XLSX; lines are then the sheet's row numbers. Large
// sheets are unpacked into the scratch folder. The caller has checked the unpacked size,
// and closes the workbook when it is read.
func openWorkbook(source io.Reader, scratch string, o Options) (table *Reader, workbook io.Closer, err error) {
	defer damaged(&err)
	file, err := excelize.OpenReader(source, excelize.Options{RawCellValue: true, UnzipXMLSizeLimit: streamedFrom, TmpDir: scratch})
	if err != nil {
		return nil, nil, fmt.Errorf("the workbook cannot be read: %s", usertext.Clean(err.Error()))
	}
	if table, err = findTable(file, o); err != nil {
		return nil, nil, errors.Join(err, file.Close())
	}
	return table, file, nil
}

func findTable(file *excelize.File, o Options) (*Reader, error) {
	names := file.GetSheetList()
	if o.Sheet != "" {
		i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, o.Sheet) })
		if i < 0 {
			return nil, fmt.Errorf("no sheet is called %s: there are %s", usertext.Quote(o.Sheet), usertext.Quote(strings.Join(names, ", ")))
		}
		names = names[i : i+1]
	}
	var found *Reader
	var foundName string
	failure := errors.New("the workbook has no sheets")
	for i, name := range names[:min(len(names), 50)] {
		table, err := openSheet(file, name, o)
		switch {
		case err != nil && i == 0:
			failure = err
		case err != nil:
		case found == nil:
			found, foundName = table, name
		default:
			found.doubts = append(found.doubts, fmt.Sprintf("sheet %s is read, and %s is not; --sheet chooses",
				usertext.Quote(foundName), usertext.Quote(name)))
		}
	}
	if found == nil {
		return nil, failure
	}
	found.otherSheets = len(file.GetSheetList()) > 1
	return found, nil
}

func openSheet(file *excelize.File, name string, o Options) (*Reader, error) {
	text, err := newRowText(file, name)
	if err != nil {
		return nil, err
	}
	table, err := Open(text, o)
	if err != nil {
		return nil, err
	}
	// A number is stored with a point, whatever mark the texts beside it have.
	if table.sheet = text; table.Decimal != '.' {
		table.Decimal = 0
	}
	return table, nil
}
