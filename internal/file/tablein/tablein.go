// Package tablein reads tables as people and spreadsheets save them. It finds the
// encoding, the delimiter, the header and the decimal mark, and says so wherever
// it had to assume.
package tablein

import (
	"errors"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Options settle what a file leaves open.
type Options struct {
	Columns []string         // the header to read by, in place of the file's
	Decimal notation.Decimal // 0 finds it out
	Sheet   string           // of a workbook; "" takes the first that has a table
	// Names accepts a list of names without positions, with or without a header.
	Names bool
}

// ErrNoRows is the error for a table that has only a header.
var ErrNoRows = errors.New("there are no rows below the header")

// Reader reads one table.
type Reader struct {
	*Reading
	Title    string // the first line of text above the header
	comments bool   // there are comments or other lines above the header
	// otherSheets says that the table is one of several sheets of a workbook.
	otherSheets bool

	sheet  *rowText // nil unless it is a workbook's
	blocks blocker
	sample [][]string // the first rows
}

// headLines is how far down a header is looked for.
const headLines = 200

var delimiters = []byte{'\t', ';', ',', '|', ' '}

// Reads reports whether a file is of a kind that holds a table.
func Reads(source *input.Source) bool {
	return source.Kind == input.Text || source.Kind == input.Workbook || isRecords(source.Head)
}

// OpenSource is [Open] for a text, a workbook or JSON Lines.
func OpenSource(source *input.Source, o Options) (*Reader, error) {
	switch source.Kind {
	case input.Workbook:
		return openWorkbookSource(source, o)
	case input.JSON:
		return openRecords(source.Stream(), o)
	default:
		return Open(source.Stream(), o)
	}
}

// Extras names what the file holds besides the table.
func (r *Reader) Extras() (extras []string) {
	if r.otherSheets {
		extras = append(extras, "other sheets")
	}
	if r.comments {
		extras = append(extras, "comments")
	}
	return extras
}

// Open reads as far as the first row. Its errors, and those of the reader, do not name the file.
func Open(source io.Reader, o Options) (*Reader, error) {
	r := &Reader{blocks: blocker{source: input.Decode(source), line: 1}}
	lines, err := r.head()
	if err != nil {
		return nil, err
	}
	candidates := delimiters
	if sep := strings.Trim(lines[0], `"`); len(sep) == len("sep=;") && strings.EqualFold(sep[:4], "sep=") {
		candidates, lines[0] = []byte{sep[4]}, ""
	}
	first, err := r.findLayout(lines, candidates, o)
	if err != nil {
		return nil, err
	}
	skipped := 0
	for i, line := range lines[:first] {
		skipped += strings.IndexByte(r.blocks.pending[skipped:]+"\n", '\n') + 1
		if text := strings.Trim(line, string(r.delimiter)+`"#/ `); text != "" && (i < first-r.headerLines || isComment(line)) {
			r.comments = true
			if r.Title == "" && !strings.ContainsRune(text, rune(r.delimiter)) && !isComment(line) {
				r.Title = usertext.Clean(text)
			}
		}
	}
	r.blocks.take(min(skipped, len(r.blocks.pending)))
	r.comments = r.comments || slices.ContainsFunc(lines[first:], isComment)
	r.sample = cellsOf(lines[first:], r.delimiter)
	r.dropMisfits()
	r.completeAngles()
	r.unknown = r.unread()
	if r.Decimal = o.Decimal; r.Decimal == 0 {
		r.findDecimal(r.sample)
	}
	return r, nil
}

// head returns the first lines, and leaves them pending.
func (r *Reader) head() ([]string, error) {
	for more := true; more && strings.Count(r.blocks.pending, "\n") < headLines && len(r.blocks.pending) < MaxLine; {
		var err error
		if more, err = r.blocks.fill(); err != nil {
			return nil, err
		}
	}
	lines := strings.SplitN(r.blocks.pending, "\n", headLines+1)
	lines = lines[:min(len(lines), headLines)]
	switch text := r.blocks.pending; {
	case strings.TrimSpace(text) == "":
		return nil, errors.New("the file is empty")
	case strings.ContainsRune(text[:min(len(text), 4096)], 0) || !strings.ContainsFunc(text, func(r rune) bool { return r > ' ' && r < 0x7f }):
		return nil, errors.New("the file is not text, nor in any format that kurs reads")
	}
	return lines, nil
}

// cellsOf cuts lines into cells, leaving nil for comments, empty rows and faults.
func cellsOf(lines []string, delimiter byte) [][]string {
	rows := make([][]string, len(lines))
	for i, line := range lines {
		if cells, _, err := split(nil, line, delimiter); err == nil && !isComment(line) && slices.ContainsFunc(cells, filled) {
			rows[i] = cells
		}
	}
	return rows
}

// findLayout sets the layout and returns how many lines stand above the first row.
func (r *Reader) findLayout(lines []string, candidates []byte, o Options) (first int, err error) {
	if o.Columns != nil {
		r.Reading, first, err = named(lines, candidates, o.Columns)
		return first, err
	}
	joined := joinQuoted(lines, candidates)
	if r.Reading, first, err = findHeader(joined, candidates, o.Names); r.Reading != nil {
		copy(lines, joined[:first])
	}
	if r.Reading == nil && o.Names {
		r.Reading, err = newLayout([]string{"name"}, 0)
	} else if r.Reading == nil {
		r.Reading, first, err = infer(lines, candidates)
	}
	return first, err
}

func placed(line int, err error) error {
	if err == nil {
		return nil
	}
	return finding.Of(err).At(line)
}

// Findings says what had to be assumed so far.
func (r *Reader) Findings() (findings finding.List) {
	guess := func(format string, args ...any) { findings.Add(finding.Warnf(finding.Guess, format, args...)) }
	for _, doubt := range r.doubts {
		guess("%s", doubt)
	}
	if line := r.blocks.legacy; line != 0 {
		guess("line %d is not UTF-8, so it is read as Windows-1252", line)
	}
	if line := r.rowLike.Load(); line != 0 {
		guess("line %d begins with # and so is a comment: if it is a row, put quotes round its first cell", line)
	}
	if r.sheet != nil && r.sheet.hidden != 0 {
		guess("hidden rows are read like the others; the first is row %d", r.sheet.hidden)
	}
	return findings
}

// Limit makes the reading fail with an error once the text is past a size.
func (r *Reader) Limit(bytes int64, failure error) {
	r.blocks.limit, r.blocks.pastLimit = bytes, failure
}

// Block returns the next block of rows, or io.EOF.
func (r *Reader) Block() (Block, error) { return r.blocks.next(r.delimiter) }

// All yields every row, and at the end the error that stopped the reading, if any.
func (r *Reader) All() iter.Seq2[*Row, error] {
	return func(yield func(*Row, error) bool) {
		for {
			block, err := r.Block()
			if err != nil {
				if !errors.Is(err, io.EOF) {
					yield(nil, err)
				}
				return
			}
			for row := range r.Rows(block) {
				if !yield(row, nil) {
					return
				}
			}
		}
	}
}
