package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/cardfile"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

// conditionFlags give every leg of a voyage a current, leeway and a deviation card.
type conditionFlags struct{ set, drift, leeway, wind, card string }

func (f *conditionFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.set, "set", "", "the `COURSE` towards which the current sets on\nevery leg; speeds are then through the water")
	cmd.Flags().StringVar(&f.drift, "drift", "", "the current's speed, in `KNOTS`")
	cmd.Flags().StringVar(&f.leeway, "leeway", "", "the leeway on every leg, in `DEGREES`: 5, \"5 port\"")
	cmd.Flags().StringVar(&f.wind, "wind", "", "the `POINT` from which the wind blows: NW, 315")
	cmd.Flags().StringVar(&f.card, "card", "", "the deviation card, a table in a `FILE`")
}

// readConditions adds the flags to a plan's options.
func (a *app) readConditions(f *conditionFlags, output *outputFlags, o *voyage.Options) (err error) {
	if f.set+f.drift != "" {
		current, err := voyage.ParseCurrent(f.set, f.drift)
		if err != nil {
			return err
		}
		o.Current = &current
	}
	if f.leeway == "" && f.wind != "" {
		return errors.New("--wind needs --leeway")
	}
	if f.leeway != "" {
		leeway, err := voyage.ParseLeeway(f.leeway, f.wind)
		if err != nil {
			return err
		}
		o.Leeway = &leeway
	}
	if f.card == "" {
		return nil
	}
	if output.overwrites(f.card) {
		return errors.New("the output would replace the deviation card")
	}
	o.Card, err = cardfile.Read(f.card, load.Options{}, a.Report)
	return err
}
