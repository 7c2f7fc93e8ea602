package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/batch"
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/replace"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/terminal"
)

// outputFlags say where output goes, and in which format.
type outputFlags struct {
	path, format string
	formats      fileformat.Set
	digits       digitsFlag
	// forSpreadsheet begins a CSV file with the mark by which Excel knows UTF-8.
	forSpreadsheet bool
}

func (o *outputFlags) register(cmd *cobra.Command, fitting fileformat.Set) {
	o.formats = fitting
	formats := fitting.Names()
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVarP(&o.path, "output", "o", "", "write to this `FILE`; its extension is the format")
	const formatsPerLine = 5
	var usage []string
	for line := range slices.Chunk(formats, formatsPerLine) {
		usage = append(usage, strings.Join(line, ", "))
	}
	cmd.Flags().StringVar(&o.format, "format", "", strings.Join(usage, ",\n"))
	choices(cmd, "format", formats...)
	if slices.ContainsFunc(fitting, fileformat.Format.HasRecords) {
		cmd.Flags().Var(&o.digits, "digits", "round the figures in records to `N` decimals")
	}
}

// digitsFlag is the value of --digits.
type digitsFlag struct{ record.Digits }

func (*digitsFlag) String() string { return "" }
func (*digitsFlag) Type() string   { return "int" }

func (d *digitsFlag) Set(text string) (err error) {
	d.Digits, err = record.ParseDigits(text)
	return err
}

func (o *outputFlags) toStdout() bool { return o.path == "" || o.path == "-" }

// onScreen reports whether the user reads the output as it is written.
func (o *outputFlags) onScreen() bool { return o.toStdout() && terminal.Is(os.Stdout) }

// file returns the path of the output, or "" for standard output.
func (o *outputFlags) file() string {
	if o.toStdout() {
		return ""
	}
	return o.path
}

// overwrites reports whether the output is the file at a path.
func (o *outputFlags) overwrites(path string) bool { return replace.IsSameFile(o.file(), path) }

// chosen returns the format that --format or the extension names, if any.
func (o *outputFlags) chosen() (fileformat.Format, error) {
	path := o.file()
	if safefile.IsStream(path) { // like standard output, it has no extension
		path = ""
	}
	format, err := o.formats.Choose(o.format, path)
	if format == fileformat.XLSX && o.onScreen() {
		err = errors.New("a workbook cannot go to the terminal: add -o FILE.xlsx")
	}
	if err == nil && o.digits.Rounds && format != fileformat.Unset && !format.HasRecords() {
		err = fmt.Errorf("--digits applies to csv, json and xlsx, not to %s", format)
	}
	if o.digits.Rounds {
		format = format.Or(fileformat.CSV)
	}
	return format, err
}

func (o *outputFlags) forPlans(format fileformat.Format, zone *time.Location) batch.Output {
	return batch.Output{Path: o.file(), Format: format, OnScreen: o.onScreen(), WriteOptions: routefile.WriteOptions{Zone: zone, Digits: o.digits.Digits}}
}

// stdout is standard output, whose errors say what failed.
type stdout struct{}

func (stdout) Write(p []byte) (int, error) {
	n, err := os.Stdout.Write(p)
	if err != nil {
		err = fmt.Errorf("cannot write the output: %w", safefile.Cause(err))
	}
	return n, err
}

// write has fill write the output. A file is replaced only if fill succeeds.
func (a *app) write(o *outputFlags, fill func(io.Writer) error) error {
	if o.toStdout() {
		return fill(stdout{})
	}
	a.cleanUpOnInterrupt()
	return safefile.Write(o.path, fill)
}

func (a *app) writeText(o *outputFlags, text string) error {
	return a.write(o, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

// writeRecords writes in a format that has records.
func (a *app) writeRecords(o *outputFlags, format fileformat.Format, columns []string, fill func(record.Writer) error) error {
	return a.write(o, func(w io.Writer) error {
		if o.forSpreadsheet && format == fileformat.CSV && !o.toStdout() {
			if _, err := io.WriteString(w, "\ufeff"); err != nil {
				return err
			}
		}
		out := tableout.NewWriter(w, format, columns, o.digits.Digits)
		if err := fill(out); err != nil {
			return err
		}
		return out.Close()
	})
}

// writeRows is writeRecords for records that are at hand.
func (a *app) writeRows(o *outputFlags, format fileformat.Format, columns []string, rows [][]record.Value) error {
	return a.writeRecords(o, format, columns, func(out record.Writer) error {
		for _, row := range rows {
			if err := out.Write(row...); err != nil {
				return err
			}
		}
		return nil
	})
}
