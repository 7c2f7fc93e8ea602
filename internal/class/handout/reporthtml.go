package handout

import (
	_ "embed"
	"html/template"
	"io"
	"sync"

	"github.com/kurs-nav/kurs/internal/text/phrase"
)

//go:embed report.html
var reportHTML string

var reportTemplate = sync.OnceValue(func() *template.Template { return template.Must(template.New("").Parse(reportHTML)) })

// reportWords are the headings and labels of the report's pages.
type reportWords struct {
	Marks, ByTopic, CommonestSlips, Scores, ByHand        string
	Points, CommonestSlip, Times, Students, Remedy, Right string
	Exercise, Written, YouWrote, RightAnswer, Slip        string
	Legend, AllRight                                      string
}

func reportWordsIn(l phrase.Language) reportWords {
	return reportWords{
		Marks: l.Say("Marks"), ByTopic: l.Say("The class by topic"), CommonestSlips: l.Say("Commonest slips"),
		Scores: l.Say("Scores"), ByHand: l.Say("To look at by hand"),
		Points: l.Say("Points"), CommonestSlip: l.Say("Commonest slip"), Times: l.Say("Times"),
		Students: l.Say("Students"), Remedy: l.Say("How to mend it"), Right: l.Say("Exercises right"),
		Exercise: l.Say("Exercise"), Written: l.Say("Written"), YouWrote: l.Say("You wrote"),
		RightAnswer: l.Say("Right answer"), Slip: l.Say("Slip"),
		Legend:   l.Say("Each answer that is asked for carries a point. Shaded: less than half the points."),
		AllRight: l.Say("Every answer is right."),
	}
}

// WriteHTML writes a page for the teacher, and then one to hand back to each student, in a file that needs nothing else.
func (r Report) WriteHTML(w io.Writer) error {
	return reportTemplate().Execute(w, struct {
		Language string
		Words    reportWords
		Class    classPage
		Students []studentPage
	}{languageTags[r.language()], reportWordsIn(r.language()), r.classPage(), r.studentPages()})
}
