package main

import (
	"errors"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/sea"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
	"github.com/spf13/cobra"
)

// passageFlags shape a passage plan.
type passageFlags struct {
	speed, depart, arrive, zone string
	sailing, cut, limit, route  string
	every, thin, at             string
	avoid, via, offing          string
	reverse, bySea              bool
}

func (f *passageFlags) registerTimes(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.speed, "speed", "", "the speed on every leg, in `KNOTS`")
	cmd.Flags().StringVar(&f.depart, "depart", "", "the `TIME` of departure: \"2027-06-05 08:00\", with\nZ, +02:00 or Europe/Oslo after it, or now")
	cmd.Flags().StringVar(&f.arrive, "arrive", "", "the `TIME` to arrive: finds the speed needed or,\nwith --speed, the departure")
	cmd.Flags().StringVar(&f.zone, "zone", "", "the `ZONE` of times that name none, and of the\nplan's ETAs (default: local, and the departure's)")
}

func (f *passageFlags) registerTrack(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&f.bySea, "by-sea", false, "replace each leg by the shortest way through water:\na first draft that knows no depths, ice or lanes")
	cmd.Flags().Var(joinedFlag{&f.avoid}, "avoid", "by sea, close these `PASSAGES`: suez,kiel")
	cmd.Flags().Var(joinedFlag{&f.via}, "via", "by sea, take these `PASSAGES` in this order")
	cmd.Flags().StringVar(&f.offing, "offing", "", "by sea, the `DISTANCE` off capes (default: 2NM)")
	var passages []string
	for _, p := range passage.All() {
		passages = append(passages, p.Key)
	}
	choices(cmd, "avoid", passages...)
	choices(cmd, "via", passages...)
	cmd.Flags().StringVar(&f.sailing, "sailing", "", "make every leg a rhumb or a great-circle")
	cmd.Flags().StringVar(&f.cut, "cut", "", "cut great circles into rhumb legs, each `STEP` of\nlongitude or distance: 10deg, 300NM")
	cmd.Flags().StringVar(&f.limit, "limit", "", "the `LAT` that no great circle may pass: 45N")
	cmd.Flags().BoolVar(&f.reverse, "reverse", false, "sail the voyage the other way")
	cmd.Flags().StringVar(&f.every, "every", "", "set marks along the legs, each `STEP` of longitude,\ndistance or time: 10deg, 300NM, 24h")
	cmd.Flags().StringVar(&f.thin, "thin", "", "keep the fewest waypoints that hold the track\nwithin this `DISTANCE`: 0.1NM")
	choices(cmd, "sailing", "rhumb", "great-circle")
}

func (f *passageFlags) registerRoute(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.route, "route", "", "of a file's routes, only the one with this `NAME`\nor number")
}

func (f *passageFlags) registerAt(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.at, "at", "", "the ship's `POS`: tells her leg, how far she is\noff it, the next course and what is left to run")
}

// shipAt returns the position that --at gives, or nil.
func (a *app) shipAt(f *passageFlags) (*mercator.Position, error) {
	var r flagReader
	var place *ports.Place
	read(&r, "at", f.at, optional(a.findPlace), &place)
	if r.err != nil || place == nil {
		return nil, r.err
	}
	return &place.Position, nil
}

// options returns the plan's options, and the zone if one is named.
func (f *passageFlags) options(models *model.Choice) (o voyage.Options, zone *time.Location, _ error) {
	var r flagReader
	o.Models = models
	read(&r, "zone", f.zone, notation.ParseZone, &zone)
	parseTime := func(text string) (time.Time, error) {
		if zone == nil {
			return notation.ParseTime(text, time.Local)
		}
		return notation.ParseTime(text, zone)
	}
	read(&r, "speed", f.speed, notation.ParseSpeed, &o.Speed)
	read(&r, "depart", f.depart, parseTime, &o.Depart)
	read(&r, "arrive", f.arrive, parseTime, &o.Arrive)
	read(&r, "sailing", f.sailing, optional(voyage.ParseSailing), &o.Sailing)
	read(&r, "cut", f.cut, voyage.ParseCut, &o.Cut)
	read(&r, "limit", f.limit, optional(notation.ParseLat), &o.Limit)
	read(&r, "every", f.every, voyage.ParseEvery, &o.Every)
	read(&r, "thin", f.thin, voyage.ParseThin, &o.Thin)
	o.Reverse = f.reverse
	if r.err == nil {
		o.BySea, r.err = f.router()
	}
	return o, zone, r.err
}

// router returns what finds the ways by sea, or nil if none are wanted.
func (f *passageFlags) router() (*sea.Router, error) {
	switch {
	case !f.bySea && f.avoid+f.via+f.offing != "":
		return nil, errors.New("--avoid, --via and --offing need --by-sea")
	case !f.bySea:
		return nil, nil
	case f.sailing+f.cut+f.limit != "":
		return nil, errors.New("--by-sea lays its own rhumb legs, so --sailing, --cut and --limit cannot be met")
	}
	var r flagReader
	var o sea.Options
	read(&r, "avoid", f.avoid, passage.Parse, &o.Avoid)
	read(&r, "via", f.via, passage.Parse, &o.Via)
	read(&r, "offing", f.offing, sea.ParseOffing, &o.Offing)
	if r.err != nil {
		return nil, r.err
	}
	return sea.New(o)
}

// joinedFlag is a list with commas, to which each use of the flag adds.
type joinedFlag struct{ text *string }

func (f joinedFlag) String() string { return *f.text }
func (f joinedFlag) Type() string   { return "strings" }

func (f joinedFlag) Set(more string) error {
	*f.text = strings.Trim(*f.text+","+more, ", ")
	return nil
}
