package layout

import (
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
)

func TestTextIsSetByCells(t *testing.T) {
	for _, c := range []struct {
		got  []string
		want string
	}{
		{Grid("lr", [][]string{{"東京", "1"}, {"a", "22"}}), "東京   1|a     22"},
		{Wrap("mid-latitude is no good", 14), "mid-latitude|is no good"},
		{Wrap("abcdefg h", 3), "abc|def|g h"},
		{Hang("1. ", "one two", 7), "1. one|   two"},
		{Beside([][]string{{"a", "bb"}, {"c"}, {"ddd"}}, 1, 5), "a  c|bb|ddd"},
		{[]string{Left("abcdef", 4), Right("12345", 3)}, "abc…|12345"},
	} {
		if got := strings.Join(c.got, "|"); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestTheFastWidthIsTheGeneralOne(t *testing.T) {
	for r := range rune(0x2100) {
		if text := "a" + string(r) + "°"; Width(text) != ansi.StringWidth(text) {
			t.Errorf("%q is %d wide, want %d", text, Width(text), ansi.StringWidth(text))
		}
	}
}

func TestABoxCutsItsLeftWordsAndLeavesOutItsRightOnes(t *testing.T) {
	for box, want := range map[Box]string{
		{Title: "ab", Aside: "c", Footer: "abc", Credit: "d"}: "╭ ab ─ c ╮/│12345678│/╰ abc ───╯",
		{Title: "abcdefgh", Credit: "c", ASCII: true}:         "+ abcde~ +/|12345678|/+----- c +",
		{ASCII: true, Before: "<", After: ">"}:                "<+><--------><+>/<|>12345678<|>/<+><--------><+>",
	} {
		if got := strings.Join(box.Around([]string{"12345678"}, 10), "/"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
