package batch

import (
	"io"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/numeric/degree"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/print/plan"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

// WritePlans writes plans that come from no file, and reports their findings and what the format cannot hold.
func WritePlans(w io.Writer, plans []*voyage.Plan, o Output, reporter Reporter) error {
	for _, loss := range routefile.Losses(o.Format.Or(fileformat.Text), plans) {
		reporter.Report(loss)
	}
	if slices.ContainsFunc(plans, func(p *voyage.Plan) bool { return p.Progress != nil }) {
		o.warnIfProgressIsLost(reporter)
	}
	return writePlans(w, plans, o, reporter)
}

// warnIfProgressIsLost says so if the output has no place for where the ship is.
func (o Output) warnIfProgressIsLost(reporter Reporter) {
	format := o.Format.Or(fileformat.Text)
	isInRecord := format == fileformat.JSON && (o.Fields == nil || slices.Contains(o.Fields, "at"))
	isShown := !o.Summary && (isInRecord || format == fileformat.Text || format == fileformat.HTML)
	if !isShown {
		reporter.Report(finding.Warnf(finding.Loss, "the output has no place for --at; a plan as text or html has, and json with the key at"))
	}
}

// writePlans writes plans and reports their findings, unless the user is reading those in the plan itself.
func writePlans(w io.Writer, plans []*voyage.Plan, o Output, reporter Reporter) error {
	format := o.Format.Or(fileformat.Text)
	if format == fileformat.CSV && !o.OnScreen { // a table has no findings in it, so it is written meanwhile
		written := make(chan error)
		go func() { written <- routefile.Write(w, format, plans, o.WriteOptions) }()
		o.check(plans, reporter)
		return <-written
	}
	o.check(plans, reporter)
	return routefile.Write(w, format, plans, o.WriteOptions)
}

// check finds and reports the findings of plans.
func (o Output) check(plans []*voyage.Plan, reporter Reporter) {
	var findings finding.List
	for _, p := range plans {
		reporter.Doing("checking " + p.Title())
		findings = append(findings, p.Findings()...)
	}
	if o.Digits.Rounds && o.Fields == nil {
		findings = append(findings, o.movedByRounding(plans)...)
	}
	if o.Format.Or(fileformat.Text) == fileformat.Text && o.OnScreen {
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
}

// movedByRounding warns if the records, opened as voyages, would have their waypoints elsewhere.
func (o Output) movedByRounding(plans []*voyage.Plan) finding.List {
	const harmless = 0.01 // miles
	worst := 0.0
	for _, p := range plans {
		for i := range p.Waypoints {
			lat, lon := float64(p.Waypoints[i].Lat), float64(p.Waypoints[i].Lon)
			worst = max(worst, 60*math.Hypot(o.Digits.Round(lat)-lat, (o.Digits.Round(lon)-lon)*degree.Cos(lat)))
		}
	}
	if worst < harmless || !o.Format.HasRecords() {
		return nil
	}
	return finding.List{finding.Warnf(finding.Loss, "--digits rounds the positions too, and moves a waypoint by %.2f NM: give 4 or more to keep the voyage", worst)}
}

// writeTraverses writes a traverse table for each plan that has one.
func (r *Run) writeTraverses(plans []*voyage.Plan) error {
	r.solved -= len(plans)
	for _, p := range plans {
		lines, err := plan.Traverse(p, r.Tradition)
		if err != nil {
			r.report(finding.Of(err).In(p.File))
			continue
		}
		if r.solved++; r.solved > 1 {
			lines = slices.Insert(lines, 0, "")
		}
		r.reportAll(p.Findings())
		r.reporter.Doing("")
		if _, err := io.WriteString(r.w, layout.Join(lines)); err != nil {
			return err
		}
	}
	return nil
}
