package tui

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

func (d driver) drillScreen() *drillScreen { return d.screens[drillTab].(*drillScreen) }

// drillOnly chooses one topic as a student does.
func (d driver) drillOnly(t *topic.Topic) driver {
	d.press("f4", "^r").press(slices.Repeat([]string{"down"}, slices.Index(topic.All(), t))...)
	return d.press("o")
}

func TestTheDrillTakesTheTopicsThatAreTicked(t *testing.T) {
	d := start(t, Config{}, 80, 24).press("f4", "^r").shows("[x] The six problems")
	d.press(" ", "down", " ", "down", " ", "enter")
	if got, want := d.drillScreen().drill.Topics, topic.All()[1:3]; !slices.Equal(got, want) {
		t.Errorf("the topics are %s, want %s", topic.Keys(got), topic.Keys(want))
	}
	text := d.screen()
	if d.press("^r", "a", "esc"); d.screen() != text {
		t.Errorf("a list that is closed has changed the drill:\n%s", d.screen())
	}
}

func TestTheDrillHasAFieldForEachAnswerOfEveryTopic(t *testing.T) {
	for _, each := range topic.All()[1:] {
		d := start(t, Config{}, 80, 24).drillOnly(each)
		for _, q := range d.drillScreen().drill.Exercise.Task.Asked() {
			d.shows(q.Label(working.Book)).paste(q.Format(q.Right, working.Book)).press("enter")
		}
		d.shows("✓ Right", "Score 1 of 1")
	}
}

func TestTheDrillNamesATopicsSlip(t *testing.T) {
	d := start(t, Config{}, 120, 36).drillOnly(topic.Compass)
	task := d.drillScreen().drill.Exercise.Task
	mistake := task.Mistakes[0]
	for i, q := range task.Questions {
		if !q.IsOptional {
			d.paste(q.Format(mistake.Values[i], working.Book)).press("enter")
		}
	}
	d.shows("✗ 1. ", mistake.Slip.Name(working.Book), "Score 0 of 1")
}

// wastedRoom says what is wrong with the way in which a drill shares out the screen, if anything is.
func wastedRoom(s *drillScreen, width, height int) string {
	needs := s.needs()
	a := needs.arrange(width, height)
	if a.exercise.width*a.exercise.height+a.sheet.width*a.sheet.height+a.chart.width*a.chart.height != width*height {
		return "the panes do not cover the screen"
	}
	if len(s.questionLines(a.exercise.width-boxColumns)) > a.exercise.height-boxRows {
		return "the question is cut"
	}
	exercise, sheet := needs.exercise(a.exercise.width), needs.sheet(max(a.sheet.width, minWidth-boxColumns))
	isHalfEmpty := func(used int, pane area) bool { return 2*(used-boxRows) <= pane.height-boxRows }
	hidesSome := sheet > a.sheet.height || s.hasChart && a.chart.height == 0
	switch {
	case sheet > 0 && a.sheet.height <= boxRows:
		return "the sheet has no room"
	case hidesSome && (isHalfEmpty(exercise, a.exercise) || a.sheet.height > 0 && isHalfEmpty(sheet, a.sheet)):
		return "a pane is half empty while something is hidden"
	case hidesSome && !s.hasChart && a.chart.height > 0 && a.sheet.height < height:
		return "the scores take the room of the sheet"
	}
	return ""
}

func TestNoPaneOfTheDrillIsHalfEmptyWhileSomethingIsHidden(t *testing.T) {
	for _, each := range topic.All() {
		d := start(t, Config{}, minWidth, minHeight).drillOnly(each)
		s := d.drillScreen()
		for round := range 3 {
			d.press("^l", "tab", fmt.Sprint(1+round), "enter")
			for _, keys := range [][]string{nil, {"^g", "^g", "^g"}, {"^w"}} {
				d.press(keys...).isWhole(each.Key)
				for _, width := range []int{72, 80, 100, 112, 120, 160, 200} {
					for _, height := range []int{22, 24, 28, 36, 60} {
						if fault := wastedRoom(s, width, height-headerHeight-helpLineHeight); fault != "" {
							d.send(tea.WindowSizeMsg{Width: width, Height: height})
							t.Fatalf("%s at %dx%d:\n%s", fault, width, height, d.screen())
						}
					}
				}
			}
		}
	}
}

func TestAllOfAWorkingCanBeScrolledIntoView(t *testing.T) {
	for _, each := range topic.All() {
		d := start(t, Config{}, 80, 24).drillOnly(each).press("^w").press(slices.Repeat([]string{"pgup"}, 10)...)
		var seen strings.Builder
		for range 50 {
			seen.WriteString(d.screen())
			d.press("down")
		}
		for _, line := range d.drillScreen().drill.Exercise.Workings(working.Book)[0].Lines(76) {
			if !strings.Contains(seen.String(), layout.Cut(line, 76)) {
				t.Errorf("%s: %q is never shown", each.Key, line)
			}
		}
	}
}

func TestAnOpenFixChartsItsMarksButNotItsAnswer(t *testing.T) {
	d := start(t, Config{}, 120, 36).drillOnly(topic.Fix)
	d.shows("○").hides("◆").press("^w").shows("◆")
}
