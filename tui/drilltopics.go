package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// topicList is the dialog in which the topics of a drill are ticked.
type topicList struct {
	*drillScreen
	all      []*topic.Topic
	isTicked map[*topic.Topic]bool
	current  int
}

func (d *drillScreen) askTopics() {
	l := &topicList{drillScreen: d, all: topic.All(), isTicked: map[*topic.Topic]bool{}}
	for _, t := range d.drill.Chosen() {
		l.isTicked[t] = true
	}
	d.dialog = l
}

func (l *topicList) ticked() []*topic.Topic {
	return slices.DeleteFunc(slices.Clone(l.all), func(t *topic.Topic) bool { return !l.isTicked[t] })
}

// tickAll ticks every topic, or none if all are ticked already.
func (l *topicList) tickAll() {
	lacksSome := len(l.ticked()) < len(l.all)
	for _, t := range l.all {
		l.isTicked[t] = lacksSome
	}
}

// accept drills the topics that are ticked, or if none is, the one under the cursor.
func (l *topicList) accept() {
	l.closeDialog()
	chosen := l.ticked()
	if len(chosen) == 0 {
		chosen = []*topic.Topic{l.all[l.current]}
	}
	if !slices.Equal(chosen, l.drill.Chosen()) {
		l.drill.Topics = chosen
		l.next()
	}
}

func (l *topicList) keys() []group {
	step := func(by int) func() { return func() { l.current = cycle(l.current, by, len(l.all)) } }
	here := l.all[l.current]
	only := func() {
		clear(l.isTicked)
		l.accept()
	}
	return []group{{actions: []action{
		bind("space", "tick", func() { l.isTicked[here] = !l.isTicked[here] }).inHelpLine(),
		bind("a", "all", l.tickAll).inHelpLine(),
		bind("o", "only this", only).inHelpLine(),
		bind("enter", "accept", l.accept).inHelpLine(),
		also(step(1), "down", "tab"), also(step(-1), "up", "shift+tab"),
	}}}
}

func (l *topicList) input(tea.Msg) {}

func (l *topicList) view(_, height int) []string {
	var lines []string
	for i, t := range l.all {
		line := "[ ] "
		if l.isTicked[t] {
			line = "[x] "
		}
		line += t.Title.In(phrase.English)
		if i == l.current {
			lines = append(lines, l.highlight.text(layout.Left("▸ "+line, dialogTextWidth)))
		} else {
			lines = append(lines, "  "+line)
		}
	}
	return l.box(panel{title: "Topics to drill", focused: true}, lines, dialogWidth, min(len(lines)+2, height))
}
