package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/terminal"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// recordFormats are the formats that every command with records can write.
var recordFormats = map[string]tableout.Format{"csv": tableout.CSV, "json": tableout.JSON, "xlsx": tableout.XLSX}

// outputFlags say where output goes, and in which format.
type outputFlags struct {
	path, format string
	formats      []string
	// forSpreadsheet begins a CSV file with the mark by which Excel knows UTF-8.
	forSpreadsheet bool
}

func (o *outputFlags) register(cmd *cobra.Command, formats ...string) {
	o.formats = formats
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVarP(&o.path, "output", "o", "", "write to this `FILE`; its extension is the format")
	usage := strings.Join(formats, ", ")
	if len(formats) > 5 {
		usage = strings.Join(formats[:5], ", ") + ",\n" + strings.Join(formats[5:], ", ")
	}
	cmd.Flags().StringVar(&o.format, "format", "", usage)
	choices(cmd, "format", formats...)
}

func (o *outputFlags) toStdout() bool { return o.path == "" || o.path == "-" }

// chosen returns the format that --format or the extension names, or "".
func (o *outputFlags) chosen() (string, error) {
	format, known := strings.ToLower(o.format), strings.Join(o.formats, ", ")
	if format == "jsonl" {
		format = "json"
	}
	if format == "" && !o.toStdout() {
		format = strings.ToLower(strings.TrimPrefix(filepath.Ext(o.path), "."))
		if byExtension, err := routefile.FormatOf(o.path); err == nil {
			format = string(byExtension)
		}
		if !slices.Contains(o.formats, format) {
			return "", fmt.Errorf("the extension of %s names no format that fits here: use %s, by extension or --format",
				usertext.Quote(filepath.Base(o.path)), known)
		}
	}
	switch {
	case format != "" && !slices.Contains(o.formats, format):
		return "", fmt.Errorf("unknown format %s: use %s", usertext.Quote(o.format), known)
	case format == "xlsx" && o.toStdout() && terminal.Is(os.Stdout):
		return "", errors.New("a workbook cannot go to the terminal: add -o FILE.xlsx")
	}
	return format, nil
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

// writeRecords writes in one of the recordFormats.
func (a *app) writeRecords(o *outputFlags, format string, columns []string, fill func(record.Writer) error) error {
	return a.write(o, func(w io.Writer) error {
		if o.forSpreadsheet && format == "csv" && !o.toStdout() {
			if _, err := io.WriteString(w, "\ufeff"); err != nil {
				return err
			}
		}
		out := tableout.NewWriter(w, recordFormats[format], columns)
		if err := fill(out); err != nil {
			return err
		}
		return out.Close()
	})
}

// writeRows is writeRecords for records that are at hand.
func (a *app) writeRows(o *outputFlags, format string, columns []string, rows [][]record.Value) error {
	return a.writeRecords(o, format, columns, func(out record.Writer) (err error) {
		for i := 0; i < len(rows) && err == nil; i++ {
			err = out.Write(rows[i]...)
		}
		return err
	})
}

// overwrites reports whether the output is the file at a path.
func (o *outputFlags) overwrites(path string) bool {
	out, errOut := os.Stat(o.path)
	if errOut != nil || !out.Mode().IsRegular() {
		return false
	}
	in, errIn := os.Stat(path)
	if path == "-" {
		in, errIn = os.Stdin.Stat()
	}
	return errIn == nil && os.SameFile(in, out)
}
