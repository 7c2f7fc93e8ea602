package marking

import (
	"slices"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/class/roster"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// This file declares the columns of an answer sheet: those of the six problems, and those that the topics name.

const (
	// AnswerPrefix and the key of an answer make its column.
	AnswerPrefix = "answer_"
	answerTags   = "answer antwort"
)

var (
	answerPlace  = tablein.Place{Lat: answerTo(columns.End.Lat), Lon: answerTo(columns.End.Lon), Both: answerTo(columns.End.Both)}
	answerFields = [partCount]*tablein.Field{
		partCourse: answerTo(columns.Course), partDist: answerTo(columns.Dist), partLat: answerPlace.Lat, partLon: answerPlace.Lon,
		partDLat: answerTo(columns.DLat), partDLon: answerTo(columns.DLon),
	}

	// A teacher's sheet on the six problems may have a column of this name for anything, so its content must fit.
	topicField = &tablein.Field{Key: "topic", Type: tablein.Word, Weak: "topic thema", Fits: isTopic}
	withTopic  = []string{topicField.Key}
	// askField lists the answers that count in a row.
	askField = &tablein.Field{Key: topic.AskColumn, Type: tablein.Word, Names: "ask", Weak: "asked", Fits: listsKeys}
)

func answerTo(f *tablein.Field) *tablein.Field {
	return &tablein.Field{Key: AnswerPrefix + f.Key, Type: f.Type, Names: f.Names, Tags: answerTags, Noise: "2"}
}

func isTopic(text string) bool {
	_, err := topic.Parse(text)
	return err == nil
}

func listsKeys(text string) bool {
	keys := slices.Clone(partKeys[:])
	for _, t := range topic.All() {
		for _, a := range t.Answers {
			keys = append(keys, a.Key)
		}
	}
	_, err := topic.ParseAsk(text, keys)
	return err == nil
}

// vocabulary has what a header may say for a key of the day's work, without its number.
// A key that is not listed is read by its own name, and its cells as they stand.
var vocabulary = map[string]tablein.Field{
	"compass":  {Type: tablein.Course, Names: "mgk psc kompass kompasskurs", Noise: "course kurs heading c"},
	"magnetic": {Type: tablein.Course, Names: "mwk", Noise: "course kurs heading m"},
	"gyro":     {Type: tablein.Course, Noise: "course kurs heading"},
	"heading":  {Type: tablein.Course, Names: "hdg"},
	"track":    {Type: tablein.Course, Noise: "ground"},
	"set":      {Type: tablein.Course, Names: "stromrichtung", Noise: "current"},
	"bearing":  {Type: tablein.Course, Names: "peilung"},
	"course":   {Type: tablein.Course, Names: "kurs"},
	"limit":    {Type: tablein.Word, Names: "limitinglatitude grenzbreite"},
	"var":      {Type: tablein.Word, Names: "variation mw missweisung", Noise: "deg"},
	"dev":      {Type: tablein.Word, Names: "deviation abl ablenkung", Noise: "deg"},
	"leeway":   {Type: tablein.Word, Names: "abdrift", Noise: "deg"},
	"dist":     {Type: tablein.Distance, Names: "distance distanz"},
	"speed":    {Type: tablein.Speed, Names: "fahrt fdw"},
	"sog":      {Type: tablein.Speed, Names: "fug"},
	"drift":    {Type: tablein.Speed, Names: "stromgeschwindigkeit", Noise: "current"},
	"time":     {Type: tablein.Duration, Names: "hours duration dauer"},
	"hours":    {Type: tablein.Duration, Names: "time duration dauer"},
	"zone":     {Type: tablein.Word, Names: "timezone zeitzone"},

	"depart":    {Type: tablein.Time, Names: "departure etd abfahrt"},
	"departure": {Type: tablein.Time, Names: "depart etd abfahrt"},
	"arrive":    {Type: tablein.Time, Names: "arrival eta ankunft"},
	"arrival":   {Type: tablein.Time, Names: "arrive eta ankunft"},
}

// typeOfKind has the answers that the table can read. Any other is left to its question.
var typeOfKind = map[topic.Kind]tablein.Type{
	topic.Direction: tablein.Course, topic.Latitude: tablein.Latitude, topic.Longitude: tablein.Longitude,
	topic.Distance: tablein.Distance, topic.Speed: tablein.Speed, topic.Duration: tablein.Duration, topic.Instant: tablein.Time,
}

// givenField returns the field of a topic's column. It counts only on a sheet that names topics.
func givenField(key string) *tablein.Field {
	stem := strings.TrimRight(key, "_-0123456789")
	f, isListed := vocabulary[stem]
	if !isListed {
		f.Type = tablein.Word
	}
	oneWord := strings.NewReplacer("_", "", "-", "").Replace
	names := []string{oneWord(key)}
	for name := range strings.FieldsSeq(f.Names) {
		names = append(names, name+oneWord(key[len(stem):]))
	}
	f.Key, f.Names, f.With = key, strings.Join(names, " "), withTopic
	return &f
}

func answerField(key string, kind topic.Kind) *tablein.Field {
	f := givenField(key)
	f.Key, f.Type, f.Tags = AnswerPrefix+key, tablein.Word, answerTags
	if known, ok := typeOfKind[kind]; ok {
		f.Type = known
	}
	return f
}

// form is the columns of an answer sheet on some topics.
type form struct {
	shape           *tablein.Shape
	byKey           map[string]*tablein.Field
	givens, answers []*tablein.Field
}

func newForm(topics []*topic.Topic) *form {
	shape := columns.ProblemShape("an answer sheet")
	f := &form{
		shape:   shape,
		byKey:   map[string]*tablein.Field{"from": columns.Start.Both, "to": columns.End.Both},
		givens:  slices.DeleteFunc(slices.Clone(shape.Fields), func(f *tablein.Field) bool { return f == columns.Earth || f == columns.Method }),
		answers: slices.Concat(answerFields[:], []*tablein.Field{answerPlace.Both, letterField}),
	}
	common := slices.Concat(optionFields[:], roster.Fields, []*tablein.Field{columns.ID, columns.Choose, topicField, askField})
	for _, field := range slices.Concat(shape.Fields, f.answers, common) {
		f.byKey[field.Key] = field
	}
	var ownAnswers []*tablein.Field
	add := func(list *[]*tablein.Field, field *tablein.Field) {
		if f.byKey[field.Key] == nil {
			f.byKey[field.Key] = field
			*list = append(*list, field)
		}
	}
	ownGivens := len(f.givens)
	for _, t := range topics {
		for _, column := range t.Columns {
			add(&f.givens, givenField(column))
		}
		for _, a := range t.Answers {
			add(&ownAnswers, answerField(a.Key, a.Kind))
			if a.Kind == topic.Latitude { // the reader wants its longitude next
				add(&ownAnswers, answerField(strings.Replace(a.Key, "lat", "lon", 1), topic.Longitude))
			}
		}
	}
	f.answers = append(ownAnswers, f.answers...) // answer_lat is a topic's before it is a short answer_lat2
	shape.Fields = slices.Concat(shape.Fields, f.givens[ownGivens:], f.answers, common)
	shape.Needs = append(shape.Needs, []*tablein.Field{topicField})
	shape.Carries = false
	shape.Lacking = phrase.New("this is no answer sheet: it needs the columns of a table of problems or a topic (%s), and answers such as %s",
		strings.Join(topic.Keys(topics), ", "), "answer_course, answer_dist, answer_lat2")
	return f
}

var everyTopic = sync.OnceValue(func() *form { return newForm(topic.All()) })

// Shape returns the shape of an answer sheet.
func Shape() *tablein.Shape { return everyTopic().shape }

// synonyms are answers that a teacher may put in each other's column.
var synonyms = map[string]string{
	"answer_lat": "answer_lat2", "answer_lat2": "answer_lat",
	"answer_lon": "answer_lon2", "answer_lon2": "answer_lon",
}

// answerIn returns the field in which a row has the answer of a column, if it has that answer.
func (f *form) answerIn(cells *tablein.Row, column string) *tablein.Field {
	own := f.byKey[column]
	if other := f.byKey[synonyms[column]]; other != nil && !cells.Has(own) && cells.Has(other) {
		return other
	}
	return own
}
