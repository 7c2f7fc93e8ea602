package loxodrome

// Given says which two elements of a [Problem] are given.
type Given int

// The six problems, by Möllinger's numbers, and problem 4 in its other form.
const (
	GivenCourseDistance Given = iota + 1 // problem 1
	GivenCourseDLat                      // problem 2
	GivenDLatDistance                    // problem 3
	GivenDLatDLon                        // problem 4
	GivenDLonCourse                      // problem 5
	GivenDLonDistance                    // problem 6
	GivenArrival                         // problem 4, with the position To
)

// Number returns Möllinger's number of the problem, 1 to 6.
func (g Given) Number() int {
	if g == GivenArrival {
		return int(GivenDLatDLon)
	}
	return int(g)
}

// Problem is any of the six problems as a value, for a program that learns only
// at run time which it has. Only From and the fields that Given names are read.
type Problem struct {
	Given      Given
	From, To   Position
	DLat, DLon Degrees
	Course     Degrees
	Distance   Miles
}

// Solve returns every solution of the problem, by rising course. There is at
// least one unless there is an error.
func (s *Solver) Solve(p Problem) ([]Leg, error) {
	switch p.Given {
	case GivenCourseDistance:
		return only(s.Direct(p.From, p.Course, p.Distance))
	case GivenCourseDLat:
		return only(s.CourseDLat(p.From, p.Course, p.DLat))
	case GivenDLatDistance:
		return s.DLatDistance(p.From, p.DLat, p.Distance)
	case GivenDLatDLon:
		return only(s.DLatDLon(p.From, p.DLat, p.DLon))
	case GivenDLonCourse:
		return only(s.DLonCourse(p.From, p.DLon, p.Course))
	case GivenDLonDistance:
		return s.DLonDistance(p.From, p.DLon, p.Distance)
	case GivenArrival:
		return only(s.Inverse(p.From, p.To))
	}
	return nil, badInput("the problem does not say what is given")
}

func only(leg Leg, err error) ([]Leg, error) {
	if err != nil {
		return nil, err
	}
	return []Leg{leg}, nil
}
