package tableout

import (
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

func TestRecordsInBothFormats(t *testing.T) {
	values := []record.Value{record.Text(`=1+1 "x"`), record.Number(-0.5), record.Null, {}, record.Bool(true), record.Text("-5")}
	for format, want := range map[fileformat.Format]string{
		fileformat.CSV:  "a,b,c,d,e,f\n\"'=1+1 \"\"x\"\"\",-0.5,,,true,-5\n",
		fileformat.JSON: `{"a":"=1+1 \"x\"","b":-0.5,"c":null,"e":true,"f":"-5"}` + "\n",
	} {
		e := NewEncoder(format, strings.Fields("a b c d e f"), record.Digits{})
		if got := string(e.Append(e.Header(), values)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func FuzzTextStaysText(f *testing.F) {
	for _, seed := range []string{"=1+1", "'=x", "'-5", "@a,b", "\x1b[31m", "a\nb", "\u009b"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		var back string
		line := AppendJSONText(nil, s)
		if err := json.Unmarshal(line, &back); err != nil || back != string([]rune(s)) || usertext.Clean(string(line)) != string(line) {
			t.Errorf("JSON %s, error %v", line, err)
		}
		cells, err := csv.NewReader(strings.NewReader(string(AppendCSVText(nil, s)) + ",")).Read()
		if err != nil || Unguard(cells[0]) != usertext.CleanLines(s) || strings.HasPrefix(cells[0], "=") {
			t.Errorf("CSV %q, error %v", cells, err)
		}
	})
}

func TestRecordsThatAreEncodedOnAllCoresKeepTheirOrder(t *testing.T) {
	for _, count := range []int{3, rowsPerShare + 1, 9 * rowsPerShare} {
		var got, want strings.Builder
		want.WriteString("n\n")
		for i := range count {
			fmt.Fprintln(&want, i)
		}
		out := NewWriter(&got, fileformat.CSV, []string{"n"}, record.Digits{})
		err := WriteEach(out, count, func(dst []record.Value, i int) []record.Value { return append(dst, record.Number(i)) })
		if err := errors.Join(err, out.Close()); err != nil || got.String() != want.String() {
			t.Errorf("%d records: %d bytes, want %d; error %v", count, got.Len(), want.Len(), err)
		}
	}
}
