package batch

import (
	"io"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// WritePlans writes plans that come from no file, and reports their findings and what the format cannot hold.
func WritePlans(w io.Writer, plans []*voyage.Plan, o Output, reporter Reporter) error {
	for _, loss := range routefile.Losses(o.Format.Or(fileformat.Text), plans) {
		reporter.Report(loss)
	}
	return writePlans(w, plans, o, reporter)
}

// writePlans writes plans and reports their findings, unless the user is reading those in the plan itself.
func writePlans(w io.Writer, plans []*voyage.Plan, o Output, reporter Reporter) error {
	format := o.Format.Or(fileformat.Text)
	var findings finding.List
	for _, p := range plans {
		reporter.Doing("checking " + p.Title())
		findings = append(findings, p.Findings()...)
	}
	if format == fileformat.Text && o.OnScreen {
		findings = nil
	}
	for _, f := range findings {
		reporter.Report(f)
	}
	if o.OnScreen {
		reporter.Doing("")
	} else {
		reporter.Doing("writing")
	}
	return routefile.Write(w, format, plans, o.WriteOptions)
}
