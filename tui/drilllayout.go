package tui

// This file shares the Drill screen out among the exercise, its sheet and the chart. The two with
// text get the rows that they need, and the chart takes what is left.

// area is a part of the screen. One without height is not shown.
type area struct {
	point
	width, height int
}

type drillAreas struct{ exercise, sheet, chart area }

// drillNeeds says how many rows the exercise and the sheet take at a width, frames included.
type drillNeeds struct {
	exercise, sheet func(width int) int
	sheetWidth      int  // below which its lines are cut
	hasChart        bool // without one, the scores fill only what is left over
}

const (
	minChartRows           = 8
	minSheetRows           = 5
	minSheetRowsBelowChart = 7
	minExerciseWidth       = 42
)

func (n drillNeeds) arrange(width, height int) drillAreas {
	if n.sheet(width) > 0 && width >= n.sheetWidth+minExerciseWidth {
		if areas, fits := n.sideBySide(width, height); fits {
			return areas
		}
	}
	return n.stacked(width, height)
}

// sideBySide has the sheet beside the exercise, and the chart under both or under the shorter.
func (n drillNeeds) sideBySide(width, height int) (a drillAreas, fits bool) {
	right := max(n.sheetWidth, width*45/100)
	left := width - right
	exercise, sheet := n.exercise(left), n.sheet(right)
	taller := max(exercise, sheet)
	a.exercise = area{point{0, 0}, left, height}
	a.sheet = area{point{left, 0}, right, height}
	isLopsided := 2*min(exercise, sheet) < taller && 5*taller > 2*height
	switch {
	case height-taller >= minChartRows && !isLopsided:
		a.exercise.height, a.sheet.height = taller, taller
		a.chart = area{point{0, taller}, width, height - taller}
	case exercise <= sheet && height-exercise >= minChartRows:
		a.exercise.height = exercise
		a.chart = area{point{0, exercise}, left, height - exercise}
	case height-sheet >= minChartRows:
		a.sheet.height = sheet
		a.chart = area{point{left, sheet}, right, height - sheet}
	}
	return a, exercise <= height
}

// stacked has the sheet at full width under the exercise. The chart lies under both, or else beside the exercise.
func (n drillNeeds) stacked(width, height int) (a drillAreas) {
	exercise, sheet := n.exercise(width), n.sheet(width)
	if spare := height - exercise - sheet; spare >= minChartRows {
		a.exercise = area{point{0, 0}, width, exercise}
		a.sheet = area{point{0, exercise}, width, sheet}
		a.chart = area{point{0, exercise + sheet}, width, spare}
		return a
	}
	side := max(sideWidth(width), width/2)
	top := max(n.exercise(side), height-sheet)
	if n.hasChart && height-top >= min(sheet, minSheetRowsBelowChart) {
		a.chart = area{point{side, 0}, width - side, top}
	} else {
		side = width
		top = max(min(exercise, height-minSheetRows), height-sheet)
	}
	a.exercise = area{point{0, 0}, side, top}
	a.sheet = area{point{0, top}, width, height - top}
	return a
}
