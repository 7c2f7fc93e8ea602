// Package problems solves tables of problems as a stream: blocks of rows are solved
// on all cores and written in order, in constant memory.
package problems

import (
	"errors"
	"io"
	"runtime"
	"slices"
	"sync"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/sea"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Options say how tables are solved and written.
type Options struct {
	Format fileformat.Format
	Fields []string // the columns to write; nil is all
	Digits record.Digits
	// Several says that other tables may have the fields that one lacks.
	Several bool
	Models  *model.Choice
	Places  tablein.Places
	// Sailing, unless it is nil, is that of every row.
	Sailing *voyage.Sailing
	// Limit, unless it is nil, is the latitude that no great circle may pass.
	Limit *loxodrome.Degrees
	// BySea, unless it is nil, finds the way that stands in for each rhumb line.
	BySea *sea.Router
	// Progress, unless it is nil, is told now and then how many rows the run has done.
	Progress func(rows int)
	// Report is told of each faulty row, in order, and of what else the user should know.
	Report func(finding.Finding)
}

// Run solves one table after another into one output.
type Run struct {
	Options
	w        io.Writer
	columns  []string // of the output, once a table has settled them
	workbook record.Writer
	said     map[string]bool // of namesakes
	// Solved and Failed count the rows.
	Solved, Failed int
}

// New returns a run that writes to w.
func New(w io.Writer, o Options) *Run { return &Run{Options: o, w: w, said: map[string]bool{}} }

// OutputError is a failure to write, after which a run cannot go on.
type OutputError struct{ error }

func (e OutputError) Unwrap() error { return e.error }

// Close finishes the output.
func (r *Run) Close() error {
	if r.workbook == nil {
		return nil
	}
	return r.workbook.Close()
}

func (r *Run) begin() (err error) {
	header := textHeader
	if r.BySea != nil {
		header = textHeaderBySea
		r.Report(finding.Notef(finding.Track, sea.Caution))
	}
	switch r.Format {
	case fileformat.XLSX:
		r.workbook = tableout.NewWriter(r.w, fileformat.XLSX, r.columns, r.Digits)
	case fileformat.Text:
		_, err = io.WriteString(r.w, header)
	default:
		_, err = r.w.Write(tableout.NewEncoder(r.Format, r.columns, r.Digits).Header())
	}
	if err != nil {
		return OutputError{err}
	}
	return nil
}

// Solve solves a table. A faulty row is reported and does not stop it; an error
// means that the table could not be read to its end, or is an [OutputError].
func (r *Run) Solve(file string, table *tablein.Reader) error {
	sources, err := r.sources(file, table.Reading)
	if err != nil {
		return err
	}
	if r.BySea != nil {
		for _, f := range unmetDemands(table.Reading) {
			r.Report(f.In(file))
		}
		defer limitMemory()()
	}
	// The collector runs less often for these bytes, which are never touched and so take no memory.
	defer runtime.KeepAlive(make([]byte, 5<<20))
	// Each job goes round: it is filled here, solved by a goroutine, written in order, and used again.
	jobs := 2*min(runtime.GOMAXPROCS(0), 16) + 1
	free, queue := make(chan *job, jobs), make(chan *job, jobs)
	for range jobs {
		free <- newJob(r, file, table.Reading, sources)
	}
	var errRead error
	var reading sync.WaitGroup
	stop := make(chan struct{})
	reading.Go(func() {
		defer close(queue)
		for {
			block, err := table.Block()
			if err != nil {
				errRead = err
				return
			}
			for _, share := range r.shares(table.Reading, block) {
				select {
				case j := <-free:
					j.done.Go(func() { j.solve(share) })
					queue <- j
				case <-stop:
					return
				}
			}
		}
	})
	before := r.Solved + r.Failed
	var warnings tally
	for j := range queue {
		j.done.Wait()
		if err := r.write(j); err != nil {
			close(stop) // the reader may be waiting for input, so it is left to end by itself
			return OutputError{err}
		}
		warnings.add(j.warnings...)
		free <- j
	}
	reading.Wait()
	for _, f := range append(table.Findings(), warnings.findings()...) {
		r.Report(f.In(file))
	}
	switch {
	case !errors.Is(errRead, io.EOF):
		return errRead
	case r.Solved+r.Failed == before:
		return tablein.ErrNoRows
	}
	return nil
}

// shares cuts a block into the work of one job each. Ways by sea take so long that a few rows are enough.
func (r *Run) shares(table *tablein.Reading, block tablein.Block) []tablein.Block {
	if r.BySea == nil {
		return []tablein.Block{block}
	}
	return table.Pieces(block)
}

func (r *Run) write(j *job) error {
	r.Solved, r.Failed = r.Solved+j.solved, r.Failed+len(j.faults)
	if r.Progress != nil {
		r.Progress(r.Solved + r.Failed)
	}
	r.reportNamesakes(j.namesakes)
	for _, f := range j.faults {
		r.Report(f)
	}
	for row := range slices.Chunk(j.records, len(r.columns)) {
		if err := r.workbook.Write(row...); err != nil {
			return err
		}
	}
	_, err := r.w.Write(j.text)
	return err
}
