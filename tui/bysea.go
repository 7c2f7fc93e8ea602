package tui

import (
	"cmp"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/sea"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file asks for a way by sea, and shows what is to be said of one.

// seaKey is the same on the Solve and Voyage screens, so that a land warning can name it.
const seaKey = "ctrl+f"

// keyForFlag puts a key or a field where a message names a flag of the commands.
var keyForFlag = strings.NewReplacer(
	"try plan --by-sea", seaKey+" goes by sea", "--via opens", "the field Via opens", "--every sets", "M sets", "--speed gives", "s gives",
	"--card gives", "a deviation card gives", "--cut turns", "c turns", "The flags replace", "This replaces",
)

// shortCaution is [sea.Caution] for one line of the narrowest screen.
const shortCaution = "A first draft: it knows no depths, reefs, ice or traffic schemes."

// askDemands asks for what --avoid, --via and --offing say, and shows what their router comes to.
func (m *app) askDemands(title string, route func(*sea.Router) outcome) {
	avoid := newField("Avoid", "").ifEmpty("none; or such as suez, kiel")
	via := newField("Via", "").ifEmpty("any; or such as panama")
	offing := newField("Offing", "").ifEmpty(notation.FormatDistance(sea.DefaultOffing) + " off the capes")
	m.ask(title, func([]string) outcome {
		var o sea.Options
		err := cmp.Or(
			readInto(&o.Avoid, avoid, passage.Parse),
			readInto(&o.Via, via, passage.Parse),
			readInto(&o.Offing, offing, sea.ParseOffing),
		)
		if err != nil {
			return outcome{err: err}
		}
		router, err := sea.New(o)
		if err != nil {
			return outcome{err: err}
		}
		return route(router)
	}, avoid, via, offing)
}

func viaText(names []string) string {
	if len(names) == 0 {
		return "By sea, through no named passage"
	}
	return "Via " + strings.Join(names, ", ")
}

func seaPreview(p *voyage.Plan) string {
	return totals(p) + "\n" + viaText(p.Via()) + "\n" + sea.Caution
}

// listWarnings lists findings. If any is about land, the key that it names works there too.
func (m *app) listWarnings(findings finding.List, bySea func()) {
	answers := []action{goOn()}
	if findings.Has(finding.Land) {
		answers = append(answers, bind(seaKey, "by sea", bySea))
	}
	m.askQuestion("Warnings", m.findingLines(findings, dialogTextWidth), answers...)
}

// askBySea replaces each leg by its way by sea. The ways of very many legs are not sought with each key stroke.
func (v *voyageScreen) askBySea() {
	legs := len(v.plan.Legs)
	v.askDemands("The whole voyage by sea", func(router *sea.Router) outcome {
		if legs <= maxCheckedLegs {
			return v.rerouted(router, 0, legs)
		}
		preview := "Enter seeks the ways of " + notation.Count(legs, "leg") + ", which may take long. T thins the voyage, and B takes one leg."
		return outcome{preview: preview, apply: func() {
			if o := v.rerouted(router, 0, legs); o.err != nil {
				v.alert("The voyage is unchanged", o.err)
			} else {
				o.apply()
			}
		}}
	})
}

// askLegBySea replaces the selected leg or, at the start, the first.
func (v *voyageScreen) askLegBySea() {
	end := max(v.selected, 1)
	v.askDemands("The leg to "+v.Waypoints[end].Label(end)+" by sea", func(router *sea.Router) outcome {
		return v.rerouted(router, end-1, end)
	})
}

// rerouted previews the voyage with the legs between two waypoints by sea.
func (v *voyageScreen) rerouted(router *sea.Router, from, to int) outcome {
	plan, err := v.plan.BySeaBetween(router, from, to)
	if err != nil {
		return outcome{err: err}
	}
	added := len(plan.Waypoints) - len(v.Waypoints)
	selected := 0
	if to-from < len(v.plan.Legs) {
		selected = to + added
	}
	return outcome{preview: seaPreview(plan), doubts: plan.NewOnSchedule(v.plan), apply: func() {
		if v.change(plan.Voyage, selected) {
			v.tellAlso(v.good, "The way by sea adds "+notation.Count(added, "waypoint")+"; u undoes that.")
		}
	}}
}

// askBySea finds the way by sea between the ends of the solved leg.
func (s *solveScreen) askBySea() {
	if s.fault != nil {
		s.tell(s.warning, "There is no leg to take by sea. "+sentence(s.fault))
		return
	}
	ends := voyage.Voyage{Waypoints: []voyage.Waypoint{
		{Name: s.answer.From.Name, Position: s.leg().From}, {Name: s.answer.To.Name, Position: s.leg().To},
	}}
	s.askDemands("A voyage by sea", func(router *sea.Router) outcome {
		way, err := s.voyage.planWith(ends, voyage.Options{BySea: router})
		if err != nil {
			return outcome{err: err}
		}
		return outcome{preview: seaPreview(way), doubts: s.doubts, apply: func() { s.voyage.offerWay(way.Voyage) }}
	})
}

// offerWay adds a way by sea to the voyage. If that ends elsewhere, it asks first.
func (v *voyageScreen) offerWay(way voyage.Voyage) {
	add := func() { v.appendWay(way) }
	if len(v.Waypoints) == 0 || v.EndsAt(way.Waypoints[0].Position) {
		add()
		return
	}
	beginAnew := func() {
		_ = v.begin(voyage.Voyage{}, "") // an empty voyage cannot fail
		add()
	}
	v.confirm("A voyage is open", "It does not end where this way starts.",
		bind("a", "add the way at its end, joined by a rhumb line", add),
		bind("n", "make the way a new voyage", func() { v.guard(beginAnew) }))
}

func (v *voyageScreen) appendWay(way voyage.Voyage) {
	added := way.Waypoints
	if v.EndsAt(added[0].Position) {
		added = added[1:]
	}
	next := v.Appended(added...)
	if !next.IsBySea() {
		next.Note = strings.TrimSpace(next.Note + "\n" + way.Note)
	}
	if v.change(next, len(v.Waypoints)) {
		v.switchTo(voyageTab)
		v.tellAlso(v.good, "The way by sea adds "+notation.Count(len(added), "waypoint")+"; u undoes that.")
	}
}

// seaLines has the passages and the caution, if the voyage is by sea.
func (v *voyageScreen) seaLines(width int) []string {
	if !v.IsBySea() || v.plan == nil {
		return nil
	}
	via := layout.Wrap(viaText(v.has.passages), width)
	if len(via) > 2 {
		via = []string{via[0], layout.Cut(strings.Join(via[1:], " "), width)}
	}
	return slices.Concat(v.plain.lines(via), []string{v.hint.text(shortCaution)})
}

// passageFact names a leg's passage, and says so if its line is not one to steer by.
func passageFact(name string) string {
	isDug := func(p *passage.Passage) bool { return p.Name == name && p.IsDug() }
	sketched := name == sea.Approach || slices.ContainsFunc(passage.All(), isDug)
	return usertext.Clean(name) + ifKnown(sketched, ", only sketched")
}

// ownNote returns a voyage's note without the caution, which has a line of its own.
func ownNote(p *voyage.Plan) string {
	return strings.TrimSpace(strings.Replace(p.Note, sea.Caution, "", 1))
}
