package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/topic"

	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// The sizes of a set.
const (
	Levels       = 3
	DefaultCount = 6 // exercises on a sheet
	MaxCount     = 100
)

// maxDrafts is how many drafts are tried for one exercise.
const maxDrafts = 20000

// Set says which exercises are set. The same set gives the same exercises on any machine.
type Set struct {
	Solver     *loxodrome.Solver
	Exam       Exam           // whose style the set has; the other fields say what is set
	Topics     []*topic.Topic // they are taken in turn; none means the six problems alone
	Problems   []int          // from 1 to 6; they are taken in turn
	Count      int
	Level      int
	Seed       uint64
	HasOptions bool // each exercise is a multiple choice
}

// AllProblems returns the numbers of the six problems.
func AllProblems() []int { return []int{1, 2, 3, 4, 5, 6} }

// RandomSeed returns a seed of six digits, which is easy to type again.
func RandomSeed() uint64 { return 100_000 + rand.Uint64N(900_000) }

// SecretSeed returns a seed of fifteen digits, which nobody finds by trying them all.
func SecretSeed() uint64 { return 1e14 + rand.Uint64N(9e14) }

// HasRhumb reports whether the six problems are among the topics.
func (s Set) HasRhumb() bool { return s.Topics == nil || slices.Contains(s.Topics, topic.Rhumb) }

// ParseLevel reads the number of a level.
func ParseLevel(text string) (int, error) {
	level, err := strconv.Atoi(text)
	if err != nil || level < 1 || level > Levels {
		return 0, fmt.Errorf("the levels are 1 to %d", Levels)
	}
	return level, nil
}

// ParseProblems reads which problems are wanted: 1,4 or 1-3,6 or 146.
func ParseProblems(text string) (problems []int, _ error) {
	bad := fmt.Errorf("%s is not a list of the problems 1 to 6, such as 1,4 or 1-3", usertext.Quote(text))
	for word := range strings.FieldsFuncSeq(text, func(c rune) bool { return c == ',' || c == ' ' }) {
		run, ok := parseRun(word)
		if !ok {
			return nil, bad
		}
		problems = append(problems, run...)
	}
	if problems == nil {
		return nil, bad
	}
	return problems, nil
}

// parseRun reads digits, of which each is a problem. A hyphen between two stands for the problems between them.
func parseRun(word string) (problems []int, ok bool) {
	previous, afterHyphen := 0, false
	for _, c := range word {
		if c == '-' && previous != 0 && !afterHyphen {
			afterHyphen = true
			continue
		}
		problem := int(c - '0')
		if problem < 1 || problem > 6 || afterHyphen && problem <= previous {
			return nil, false
		}
		if afterHyphen {
			for between := previous + 1; between < problem; between++ {
				problems = append(problems, between)
			}
		}
		problems = append(problems, problem)
		previous, afterHyphen = problem, false
	}
	return problems, !afterHyphen
}

// FormatProblems writes 1,4,6.
func FormatProblems(problems []int) string {
	numbers := make([]string, len(problems))
	for i, problem := range problems {
		numbers[i] = strconv.Itoa(problem)
	}
	return strings.Join(numbers, ",")
}

// UsualCount returns how many exercises a sheet has unless told: enough for each topic to come up.
func (s Set) UsualCount() int { return max(DefaultCount, len(s.Topics)) }

// Flags returns the flags of kurs exercise new that give this set.
func (s Set) Flags() string {
	flags := fmt.Sprintf("--seed %d --level %d", s.Seed, s.Level)
	if s.Exam.Key != "" {
		flags += " --exam " + s.Exam.Key
	}
	if !slices.Equal(s.Topics, s.Exam.Topics) {
		flags += " --topics " + strings.Join(topic.Keys(s.Topics), ",")
	}
	if !slices.Equal(s.Problems, s.Exam.Problems()) {
		flags += " --problems " + FormatProblems(s.Problems)
	}
	if s.Count != s.UsualCount() {
		flags += fmt.Sprint(" --count ", s.Count)
	}
	if s.HasOptions {
		flags += " --choices"
	}
	return fmt.Sprintf("%s --method %s --earth %s", flags, s.Solver.Method(), s.Solver.Earth())
}

// Sheet returns the exercises of a sheet, from 1. All sheets have the same kinds in the same order.
func (s Set) Sheet(sheet int) ([]Exercise, error) {
	const streamsPerSheet = 1 << 32
	exercises := make([]Exercise, s.Count)
	turns := map[*topic.Topic]int{}
	for i := range exercises {
		t := topic.Rhumb
		if s.Topics != nil {
			t = s.Topics[i%len(s.Topics)]
		}
		e, err := s.DrawOn(t, turns[t], uint64(sheet)*streamsPerSheet+uint64(i))
		turns[t]++
		if err != nil {
			return nil, err
		}
		exercises[i] = e
	}
	return exercises, nil
}

// DrawOn is [Set.Draw] for a topic. The six problems come in turn.
func (s Set) DrawOn(t *topic.Topic, turn int, stream uint64) (Exercise, error) {
	if t == topic.Rhumb {
		return s.Draw(s.Problems[turn%len(s.Problems)], turn/len(s.Problems), stream)
	}
	throws := topic.NewDice(s.Seed, stream)
	for range maxDrafts {
		givens, ok := t.Draw(throws, s.Solver, s.Level, turn)
		if !ok {
			continue
		}
		if task, err := t.Pose(givens, s.Solver); err == nil {
			return Exercise{Solver: s.Solver, Task: task}, nil
		}
	}
	return Exercise{}, phrase.New("no exercise on %s fits the seas on the earth %s", t.Key, s.Solver.Earth())
}

// Draw returns an exercise on a problem. The turn counts how often the problem has been
// set before. Each stream is a sequence of random figures of its own, under the set's seed.
func (s Set) Draw(problem, turn int, stream uint64) (Exercise, error) {
	d := draft{
		dice:   dice{topic.NewDice(s.Seed, stream)},
		solver: s.Solver,
		given:  loxodrome.Given(problem),
		trap:   trapFor(s.Level, problem, turn),
	}
	if d.trap == oneHemisphere {
		d.fromPort = d.Between(0, 2) > 0 // two times in three
	}
	for range maxDrafts {
		if e, ok := d.try(); ok {
			return e, nil
		}
	}
	return Exercise{}, phrase.New("no exercise on problem %d fits the seas on the earth %s", problem, s.Solver.Earth())
}
