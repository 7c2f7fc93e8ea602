package tableout

import (
	"errors"
	"fmt"
	"io"

	"github.com/xuri/excelize/v2"

	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// workbook streams records into one sheet, under a frozen header.
type workbook struct {
	w      io.Writer
	file   *excelize.File
	stream *excelize.StreamWriter
	remove func() // the file's temporary folder
	rows   int
	err    error
}

func newWorkbook(w io.Writer, columns []string) *workbook {
	folder, remove := safefile.Folder()
	b := &workbook{w: w, file: excelize.NewFile(excelize.Options{TmpDir: folder}), remove: remove}
	b.stream, b.err = b.file.NewStreamWriter("Sheet1")
	if b.err != nil {
		return b
	}
	bold, err := b.file.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	header := make([]any, len(columns))
	for i, name := range columns {
		header[i] = excelize.Cell{StyleID: bold, Value: usertext.Clean(name)}
	}
	b.err = errors.Join(err, b.stream.SetColWidth(1, len(columns), 16),
		b.stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}),
		b.add(header))
	return b
}

func (b *workbook) add(cells []any) error {
	b.rows++
	if b.rows > excelize.TotalRows {
		return fmt.Errorf("a workbook holds at most %s rows: write CSV instead", notation.FormatCount(excelize.TotalRows))
	}
	return b.stream.SetRow(fmt.Sprint("A", b.rows), cells)
}

func (b *workbook) Write(values ...record.Value) error {
	cells := make([]any, len(values)) // as excelize takes them
	for i, v := range values {
		switch v.Kind() {
		case record.IsNumber:
			cells[i] = v.Number()
		case record.IsText:
			cells[i] = cleanLines(v.Text())
		case record.IsBoolean:
			cells[i] = v.Text() == "true"
		case record.IsAbsent, record.IsNull:
		}
	}
	if b.err == nil {
		b.err = b.add(cells)
	}
	return b.err
}

func (b *workbook) Close() error {
	defer b.remove()
	if b.err == nil {
		b.err = b.stream.Flush()
	}
	if b.err == nil {
		b.err = b.file.Write(b.w)
	}
	return errors.Join(b.err, b.file.Close())
}
