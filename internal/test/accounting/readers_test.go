package accounting_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/class/handout"
	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/roster"
	"github.com/kurs-nav/kurs/internal/file/batch"
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/userfolder"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// outcome is all that a user gets from a file.
type outcome struct {
	output   string
	findings finding.List
}

func (o *outcome) Report(f finding.Finding) { o.findings = append(o.findings, f) }
func (*outcome) Doing(string)               {}
func (o *outcome) String() string           { return fmt.Sprintln(o.output, o.findings) }

// reader takes a file as one of the commands does.
type reader func(t *testing.T, path string) *outcome

// localZone stands for the user's. No table names it, so a zone that is overlooked shows.
var localZone = time.FixedZone("local", -7*60*60)

var reading = load.Options{Route: routefile.Options{Places: ports.New(ports.NoMarks).Position, Zone: localZone}}

func defaultModels(t *testing.T) *model.Choice {
	t.Helper()
	models, err := model.Choose(model.Model{})
	check(t, err)
	return models
}

func solveFile(t *testing.T, path string) *outcome {
	t.Helper()
	return convert(t, path, fileformat.JSON)
}

func convert(t *testing.T, path string, format fileformat.Format) *outcome {
	t.Helper()
	o := &outcome{}
	run, err := batch.New([]string{path}, batch.Options{
		Reading: reading, Planning: voyage.Options{Models: defaultModels(t)}, Output: batch.Output{Format: format},
	}, o)
	check(t, err)
	var out strings.Builder
	if err := run.Write(&out); err != nil {
		o.Report(finding.Of(err))
	}
	o.output = out.String()
	return o
}

func markAnswers(t *testing.T, path string) *outcome {
	t.Helper()
	o := &outcome{}
	class := &marking.Class{Models: defaultModels(t), Tolerance: marking.DefaultTolerance}
	class.AddFile(path, reading, o.Report)
	_, rows := handout.Report{Class: class}.Records(handout.MarkRecords)
	for _, row := range rows {
		for _, value := range row {
			o.output += fmt.Sprintln(value.Text(), value.Number())
		}
	}
	return o
}

func readClassList(_ *testing.T, path string) *outcome {
	o := &outcome{}
	class, err := roster.Read(path, reading, o.Report)
	if err != nil {
		o.Report(finding.Of(err))
	}
	o.output = fmt.Sprint(class.Students)
	return o
}

// lookUpMarks returns a reader that finds names among the marks in the config folder.
func lookUpMarks(names ...string) reader {
	return func(*testing.T, string) *outcome {
		o := &outcome{}
		places := userfolder.Gazetteer(o.Report)
		for _, name := range names {
			at, err := places.Position(name)
			if err != nil {
				o.Report(finding.Of(err))
			}
			o.output += fmt.Sprintln(float64(at.Lat), float64(at.Lon))
		}
		return o
	}
}
