// Package mercator has the figures of the Earth, their meridional parts and
// Mercator's projection.
//
// The meridional parts of a latitude are its distance from the equator on a
// Mercator chart, in minutes of the equator: 10800/π times the isometric
// latitude. [Earth.Parts] computes them; [Earth.Table] gives the navigator's
// table of them, a row for each minute.
//
// Angles are in [Degrees], north and east positive. An argument out of range is
// an error that wraps [ErrRange]; nothing is clamped and no result is NaN. All
// values are immutable and safe for concurrent use.
package mercator
