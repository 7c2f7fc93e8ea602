package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/print/mapnet"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

type netOptions struct {
	projection projectionFlags
	output     outputFlags

	at, lats, lons, step, scale, radius string
	preset, circle, plane, meridian     string
	points, land, tissot                bool
}

func (a *app) netCommand() *cobra.Command {
	var o netOptions
	cmd := &cobra.Command{
		Use:   "net (--projection P | --preset europe|germany)",
		Short: "Give the tables for drawing a map's net, and its distortion",
		Long: `Net gives the points of a net on the sphere with the distortion at each, or
draws the net as SVG that prints true to scale. With --circle or --preset it
gives Möllinger's table for drawing a stereographic net with compasses.`,
		Example: `  kurs net --projection albers --parallels 20,60 --center 40,10 --scale 1e8
  kurs net --projection bonne --center 50N,10E --at Lisbon
  kurs net --preset europe
  kurs net --preset europe --scale 1:40,000,000 --land -o europe.svg`,
		DisableFlagsInUseLine: true,
		Args:                  noArguments,
		RunE:                  func(*cobra.Command, []string) error { return a.runNet(&o) },
	}
	o.projection.register(cmd)
	flags := cmd.Flags()
	flags.StringVar(&o.at, "at", "", "give only the point at this `POS`")
	flags.StringVar(&o.lats, "lats", "", "the parallels `A,B` between which the net lies")
	flags.StringVar(&o.lons, "lons", "", "its meridians `A,B`, from west to east")
	flags.StringVar(&o.step, "step", "", "the `ANGLE` between lines (default 10°)")
	flags.StringVar(&o.scale, "scale", "", "give centimetres at the scale `1:N`")
	flags.StringVar(&o.radius, "radius", "", "the Earth's radius in `KM` (default 6370)")
	flags.StringVar(&o.preset, "preset", "", "one of the book's nets: europe or germany")
	flags.StringVar(&o.circle, "circle", "", "the `ANGLE` from the centre to the limit circle")
	flags.StringVar(&o.plane, "plane", "", "stereographic: tangent (default) or book, which\nhas half the scale (default of a preset)")
	flags.StringVar(&o.meridian, "meridian", "", "count longitudes from greenwich (default) or\nferro (default of a preset)")
	flags.BoolVar(&o.points, "points", false, "give the points in place of the construction")
	flags.BoolVar(&o.land, "land", false, "draw the land in the SVG")
	flags.BoolVar(&o.tissot, "tissot", false, "draw Tissot's indicatrices in the SVG")
	choices(cmd, "preset", "europe", "germany")
	choices(cmd, "plane", "tangent", "book")
	choices(cmd, "meridian", "greenwich", "ferro")
	o.output.register(cmd, fileformat.Tables.With(fileformat.SVG))
	return cmd
}

// oneOf returns a parser for a flag that has two values.
func oneOf[T any](firstName string, first T, secondName string, second T) func(string) (T, error) {
	return func(text string) (T, error) {
		switch text {
		case firstName:
			return first, nil
		case secondName:
			return second, nil
		}
		return first, fmt.Errorf("%s is neither %s nor %s", usertext.Quote(text), firstName, secondName)
	}
}

func (a *app) readNet(o *netOptions) (n mapnet.Net, at *mercator.Position, _ error) {
	if o.projection.kind == "" && o.preset == "" {
		return n, nil, errors.New("give a --projection or a --preset; see kurs net --help")
	}
	var r flagReader
	read(&r, "preset", o.preset, mapnet.Preset, &n)
	prime := n.Prime
	read(&r, "meridian", o.meridian, oneOf("greenwich", 0, "ferro", mapnet.Ferro), &prime)
	n.CountFrom(prime)
	place := func(text string) (mercator.Position, error) {
		p, err := a.findPlace(text)
		return n.Locate(p), err
	}
	kind := n.Kind
	read(&r, "projection", o.projection.kind, projection.ParseKind, &kind)
	n.Project(kind)
	read(&r, "center", o.projection.center, place, &n.Center)
	read(&r, "parallels", o.projection.parallels, parseParallels, &n.Parallels)
	read(&r, "at", o.at, optional(place), &at)
	read(&r, "lats", o.lats, mapnet.ParseRange(notation.ParseLat), &n.Lats)
	read(&r, "lons", o.lons, mapnet.ParseRange(a.parseLon), &n.Lons)
	read(&r, "step", o.step, angle("step"), &n.Step)
	read(&r, "scale", o.scale, mapnet.ParseScale, &n.Scale)
	n.InCentimetres = o.scale != ""
	read(&r, "radius", o.radius, mapnet.ParseRadius, &n.Radius)
	read(&r, "circle", o.circle, angle("radius"), &n.Reach)
	read(&r, "plane", o.plane, oneOf("tangent", false, "book", true), &n.BookPlane)
	if r.err != nil {
		return n, nil, r.err
	}
	return n, at, n.Settle()
}

func (a *app) runNet(o *netOptions) error {
	format, errFormat := o.output.chosen()
	n, at, err := a.readNet(o)
	if err := cmp.Or(errFormat, err); err != nil {
		return err
	}
	var table mapnet.Table
	switch {
	case format == fileformat.SVG && at != nil:
		return errors.New("--at gives figures, not a drawing")
	case format == fileformat.SVG:
		drawn, err := n.SVG(o.land, o.tissot)
		if err != nil {
			return err
		}
		return a.writeText(&o.output, string(drawn))
	case at != nil:
		table, err = n.At(*at)
	case o.points:
		table, err = n.Points()
	default:
		table, err = n.Table()
	}
	if err != nil {
		return noAnswer(err)
	}
	a.reportAll(table.Findings)
	if format.HasRecords() {
		return a.writeRows(&o.output, format, table.Columns, table.Rows)
	}
	return a.writeText(&o.output, layout.Join(table.Text))
}
