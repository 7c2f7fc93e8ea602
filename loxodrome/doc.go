// Package loxodrome solves the six ship-course problems of Oskar Möllinger's
// textbook of 1882. From a start and any two of the difference of latitude Δφ,
// the difference of longitude Δλ, the course C and the distance D, it finds the
// other two along the rhumb line:
//
//	1  course, distance   Solver.Direct
//	2  course, Δφ         Solver.CourseDLat
//	3  Δφ, distance       Solver.DLatDistance   two solutions, east and west
//	4  Δφ, Δλ             Solver.DLatDLon, or Solver.Inverse for an arrival position
//	5  Δλ, course         Solver.DLonCourse
//	6  Δλ, distance       Solver.DLonDistance   as a rule up to four solutions
//
// All rest on two formulas, in which Δs is the meridian arc between the two
// latitudes and ΔM the difference of their meridional parts:
//
//	Δs = D·cos C    (XLIV)
//	Δλ = ΔM·tan C   (XLVa)
//
// A [Method] says how Δs and ΔM are found on a [mercator.Earth].
//
// On these stand [Solver.Line] for many points of one line, [Solver.Cross] for
// the crossing of two, [Solver.Nearest] for the distance off a leg, [Solver.Meet]
// for the way to a moving ship, and [Solver.Area]. Each states its own accuracy.
//
// Angles are in degrees, north and east positive; distances in nautical miles.
// A given Δλ is taken as it stands, also past 180°. A leg to or from a pole runs
// along the meridian. Every error wraps [ErrInput], [ErrNoSolution] or
// [ErrUndetermined]; no result is NaN and no input is clamped.
//
// # Accuracy
//
// With [Exact], legs of up to 10,000 NM between 80°S and 80°N lie within 12
// nanometres of the true loxodrome in problems 1 and 4. The other problems come
// as close as their conditioning allows. [Table] lies within a metre of its
// formulas worked exactly.
package loxodrome
