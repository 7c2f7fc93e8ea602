package tui

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/print/plan"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// This file puts the ship on the plan, as --at does. Her position is no part of the voyage, and is not saved.

func (v *voyageScreen) askShip() {
	text := ""
	if v.ship != nil {
		text = notation.FormatPosition(*v.ship)
	}
	position := newPlaceField(positionLabel, text, v.places).ifEmpty("none")
	v.ask("Where is the ship?", func([]string) outcome {
		if position.text() == "" {
			preview := "Her position gives her leg, how far she is off it, the next course and what is left to run."
			return outcome{preview: preview, apply: func() { v.placeShip(nil) }}
		}
		place, err := v.findPlace(position.text())
		if err != nil {
			return outcome{err: err}
		}
		located, err := v.planWith(v.Voyage, voyage.Options{At: &place.Position})
		if err != nil {
			return outcome{err: err}
		}
		doubts := slices.Concat(v.typist.Place(position.text(), place, located.Progress.Nearest), located.Remarks)
		return outcome{preview: strings.Join(plan.Progress(located), "\n"), doubts: doubts, apply: func() { v.placeShip(&place.Position) }}
	}, position)
}

// placeShip puts the ship on the chart and selects her leg. Nil takes her off.
func (v *voyageScreen) placeShip(at *mercator.Position) {
	v.ship = at
	if err := v.adopt(v.state); err != nil {
		v.tell(v.warning, sentence(err))
	}
	if v.located != nil {
		v.selectRow(v.located.Progress.Leg + 1)
	}
}

// locateShip finds the ship on a new plan, if her position is given.
func (v *voyageScreen) locateShip() {
	if v.ship == nil {
		return
	}
	located, err := v.planWith(v.Voyage, voyage.Options{At: v.ship})
	if err != nil {
		v.tellAlso(v.warning, "The ship cannot be placed. "+sentence(err))
		return
	}
	v.located = located
	v.scene.MarkShip(located.Progress)
}

// printed returns the plan as it is printed: with the ship, if she is placed.
func (v *voyageScreen) printed() *voyage.Plan {
	if v.located != nil {
		return v.located
	}
	return v.plan
}

// shipLines has one line on the ship, if she is placed. Its sign says that @ has warnings to show.
func (v *voyageScreen) shipLines(width int) []string {
	if v.located == nil {
		return nil
	}
	at := v.located.Progress
	text := "Ship " + plan.OffTrack(v.located)
	if at.Next.HasCourse() {
		text += " · next " + notation.FormatCourse(at.Next.Course) + " " + notation.FormatDistance(at.Next.Distance)
	}
	text += " · " + notation.FormatDistance(at.ToGo) + " to go"
	if len(v.located.Remarks) > 0 {
		return []string{v.warning.text(layout.Cut("! See @: "+text, width))}
	}
	return []string{v.given.text(layout.Cut(text, width))}
}
