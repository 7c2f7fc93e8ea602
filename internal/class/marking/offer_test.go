package marking

import (
	"reflect"
	"slices"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
)

func TestOfFourOptionsOneIsRightAndTheOthersNameTheirSlips(t *testing.T) {
	const count = 48
	for _, subject := range topic.All() {
		var rightLetters [len(exercise.Letters)]int
		unnamed := 0
		for level := 1; level <= exercise.Levels; level++ {
			set := testSet(level, count)
			set.Topics = []*topic.Topic{subject}
			exercises := reference.Must(set.Sheet(1))
			reference.Must(0, Offer(exercises, set.Seed, 1))
			for _, e := range exercises {
				slips := slipsOfLetters(t, &e)
				rightLetters[slices.Index(slips, topic.NoSlip)]++
				for _, slip := range slips {
					if slip == topic.Unknown {
						unnamed++
					}
				}
			}
		}
		if each := exercise.Levels * count / 4; rightLetters != [...]int{each, each, each, each} {
			t.Errorf("%s: the letters are right %v times", subject.Key, rightLetters)
		}
		wrong := exercise.Levels * count * wrongOptions
		t.Logf("%s: %d of %d wrong options come from no slip", subject.Key, unnamed, wrong)
		if 2*unnamed > wrong || subject == topic.Rhumb && unnamed > wrong/50 {
			t.Errorf("%s: %d of %d wrong options come from no slip", subject.Key, unnamed, wrong)
		}
	}
}

// slipsOfLetters marks each letter of an exercise from its stored options.
func slipsOfLetters(t *testing.T, e *exercise.Exercise) (slips []topic.Slip) {
	t.Helper()
	var c Choice
	for i, o := range e.Options {
		c.Options[i] = StoredOption(e, o)
	}
	points := 0
	for i, o := range e.Options {
		c.Letter = exercise.Letters[i]
		m, err := markChoice(e, &c, working.Book)
		if err != nil || m.Slip != o.Slip || m.SecondSlip != o.SecondSlip || slices.Index(c.Options[:], c.Options[i]) != i {
			t.Fatalf("%s\n%+v is marked %q, want %q: %v", e.Text(working.Book), c, m.Slip, o.Slip, err)
		}
		points += m.Points
		slips = append(slips, m.Slip)
	}
	if points != 1 {
		t.Fatalf("%s\n%d of %q are right", e.Text(working.Book), points, c.Options)
	}
	return slips
}

func TestEveryMethodHasOptionsAndASeedKeepsThem(t *testing.T) {
	for _, method := range []loxodrome.Method{loxodrome.Table, loxodrome.Exact, loxodrome.MidLatitude} {
		set := testSet(3, 24)
		set.Solver = loxodrome.New(nil, method)
		first, again := reference.Must(set.Sheet(2)), reference.Must(set.Sheet(2))
		reference.Must(0, Offer(first, set.Seed, 2))
		reference.Must(0, Offer(again, set.Seed, 2))
		for i := range first {
			slipsOfLetters(t, &first[i])
			if !reflect.DeepEqual(first[i].Options, again[i].Options) {
				t.Errorf("exercise %d has other options the second time", i+1)
			}
		}
	}
}

// From 60°N, 300 NM south is 55°N.
const choiceSheet = `lat1,lon1,course,dist,choice_a,Option B,choice_c,choice_d,Answer,answer_lat2,answer_lon2
60,10,180,300,65N; 10E,lat2=55N; lon2=10E,55S; 10E,54N; 10E,B,,
60,10,180,300,65N; 10E,55N; 10E,55S; 10E,54N; 10E,(a),,
60,10,180,300,65N; 10E,55N; 10E,55S; 10E,54N; 10E,,c,
60,10,180,300,65N; 10E,55N; 10E,55S; 10E,54N; 10E,,55N,10E
60,10,180,300,65N; 10E,55N; 10E,55S; 10E,54N; 10E,,,
60,10,180,300,65N; 10E,55N; 10E,55S; 10E,54N; 10E,B or C,,
60,10,180,300,65N; 10E,56N; 10E,55S; 10E,54N; 10E,B,,
60,10,180,300,65N,55N,55S,,B,,
`

func TestALetterIsMarkedByItsOption(t *testing.T) {
	c, faults := markFile(sheetFile(t, choiceSheet))
	wantSlips(t, c, topic.NoSlip, topic.Quadrant, topic.Hemisphere, topic.NoSlip, topic.Blank, topic.Unreadable, topic.FaultyProblem, topic.NoSlip)
	if len(faults) != 2 || faults[0].Line != 7 || faults[1].Line != 8 {
		t.Errorf("the faults are %v, want one in line 7 and one in line 8", faults)
	}
	if m := c.Marks[1]; m.Written != "(A) 65N  10E" || m.Expected != "(B) 55°00.0′N  010°00.0′E" || m.Points != 0 || m.PointsOf != 1 {
		t.Errorf("the wrong letter is marked %+v", m)
	}
}
