package accounting_test

// The things without meaning. A sample names each of its cells that is one of them.
const (
	headerWord    = "a header whose column its content or its neighbours name just as well"
	derivedColumn = "a column that kurs writes, and works out anew"
	plainComment  = "a title or a comment without figures"
	besideAMark   = "a further column of the marks, whose file is never written and is read for every name"
	onlySolution  = "a choice where there is only one solution"
)

// sample is a valid table whose cells have bars between them.
type sample struct {
	name      string
	read      reader
	headerRow int // from 0
	table     string
	// meaningless gives the reason for some cells ("B3"), and for all of a column below its header ("B").
	meaningless map[string]string
}

var samples = []sample{
	{name: "voyage", read: solveFile, table: `
		name  | lat   | lon    | sailing | speed | stay | time             | zone
		Alpha | 40.5  | -40.25 |         |       |      | 2027-06-05 08:00 | +02:00
		Bravo | 41.75 | -38.5  | GC      | 12.5  | 2    |                  |
		Delta | 43.25 | -35.75 | RL      | 14    | 1:30 |                  |
		Echo  | 44.5  | -33.5  | GC      | 9     |      |                  |`},
	{name: "voyage with a title, split angles and totals", read: solveFile, headerRow: 1, table: `
		Spring survey
		Station | Lat | min  | N/S | Lon | min  | E/W | Course | Dist  | Depth
		Alpha   | 40  | 30.5 | N   | 40  | 15.5 | W   |        |       | 310
		Bravo   | 42  | 30.5 | N   | 40  | 15.5 | W   | 0      | 120   | 280
		Delta   | 41  | 10.5 | N   | 40  | 15.5 | W   | 180    | 80    | 150
		Total   |     |      |     |     |      |     |        | 200   |`,
		meaningless: map[string]string{"C2": headerWord, "D2": headerWord, "F2": headerWord, "G2": headerWord}},
	{name: "voyage by reckoning", read: solveFile, table: `
		route | name  | lat | lon | dlat | dlon | course | dist | choose | earth | method
		Out   | Alpha | 40N | 40W |      |      |        |      |        | wgs84 | exact
		Out   | Bravo |     |     |      |      | 200    | 300  |        | wgs84 | exact
		Out   | Delta |     |     | 2S   |      |        | 240  | east   | wgs84 | exact
		Out   | Echo  |     |     | 1N   | 3W   |        |      |        | wgs84 | exact`,
		meaningless: map[string]string{"I3": onlySolution, "I5": onlySolution}},
	{name: "voyage with derived columns", read: solveFile, table: `
		name  | lat | lon | speed | run | to_go | hours | variation | magnetic | saving
		Alpha | 40  | -40 |       | 0   | 180   |       |           |          |
		Bravo | 41  | -40 | 10    | 60  | 120   | 6     | -11.8     | 11.8     | 0
		Delta | 43  | -40 | 12    | 180 | 0     | 10    | -11.9     | 11.9     | 0`,
		meaningless: map[string]string{
			"E": derivedColumn, "F": derivedColumn, "G": derivedColumn, "H": derivedColumn, "I": derivedColumn, "J": derivedColumn,
		}},
	{name: "problems", read: solveFile, table: `
		id | lat1 | lon1  | lat2 | lon2  | dlat | dlon | course | dist | earth  | method | remark
		a  | 40.5 | -40.5 | 42.5 | -35.5 |      |      |        |      | wgs84  | exact  | first
		b  | 40N  | 40W   |      |       |      |      | SSW    | 300  | sphere | table  | 17
		c  | 35.5 | 20.5  |      |       | 2S   | 3E   |        |      |        |        |
		d  | 10.5 | 20.5  | 12.5 | 20.5  |      |      | 0      | 120  |        |        |`,
		meaningless: map[string]string{"B1": headerWord, "C1": headerWord}},
	{name: "answer sheet", read: markAnswers, table: `
		id | student   | lat1 | lon1 | lat2 | lon2 | course | dist | answer_course | answer_dist | answer_lat2 | answer_lon2
		1  | Student A | 40N  | 40W  | 42N  | 40W  |        |      | 0             | 120         |             |
		2  | Student A | 10N  | 20W  |      |      | 180    | 300  |               |             | 5 00.0N     | 20 00.0W
		1  | Student B | 40N  | 40W  | 43N  | 35W  |        |      | 77.7          | 999         |             |`,
		meaningless: map[string]string{"C1": headerWord, "D1": headerWord}},
	{name: "class list", read: readClassList, headerRow: 1, table: `
		# Evening class
		Surname | First name | Number
		Alpha   | One        | 1041
		Bravo   | Two        | 1042
		Delta   | Three      | 1043`,
		meaningless: map[string]string{"A1": plainComment}},
	{name: "marks", read: lookUpMarks("Outer Buoy", "Wreck", "Mooring"), table: `
		name       | lat      | lon       | depth
		Outer Buoy | 50.25    | -4.5      | 31
		Wreck      | 50 10.5N | 004 20.5W | 44
		Mooring    | 50.75    | -3.25     | 12`,
		meaningless: map[string]string{"A1": headerWord, "D1": besideAMark, "D": besideAMark}},
}
