package routefile

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// maxBranches bounds the elements and attributes of a document that is held whole.
const maxBranches = 500_000

var errTooManyBranches = errors.New("the file has more than 500,000 elements and attributes")

// branch is an element or an attribute of a document that is held whole, since its parts refer to
// each other. Producers disagree on which of the two a value is, and on letter case, so neither matters.
// A branch remembers being read, so that the rest can be named. A nil branch is empty.
type branch struct {
	name, text string
	line       int
	children   []*branch
	isRead     bool
	owner      string // of an attribute: the name of its element
}

// readWhole reads a document with the reader of its format, and names all that this passes over.
func (t *tree) readWhole(root element, format string, read func(root *branch) error) error {
	t.Format = format
	room := maxBranches
	document, err := t.branch(root, &room)
	if err != nil {
		return err
	}
	if err := read(document); err != nil {
		return err
	}
	for _, child := range document.children {
		t.nameUnread(child)
	}
	return nil
}

func (t *tree) branch(e element, room *int) (*branch, error) {
	*room -= 1 + len(e.attrs)
	if *room < 0 {
		return nil, t.fault("%w", errTooManyBranches)
	}
	b := &branch{name: e.name, line: e.line}
	for _, a := range e.attrs {
		if a.Name.Space != "xmlns" && a.Name.Local != "xmlns" && a.Name.Space != "xsi" {
			b.children = append(b.children, &branch{name: a.Name.Local, text: strings.TrimSpace(a.Value), line: e.line, owner: e.name})
		}
	}
	var text []byte
	err := t.walk(e, maxTokenBytes, func(e element) error {
		child, err := t.branch(e, room)
		b.children = append(b.children, child)
		return err
	}, func(more []byte) error {
		text = append(text, more...)
		if len(text) > maxListBytes {
			return t.fault("%w", errToken)
		}
		return nil
	})
	b.text = strings.TrimSpace(string(text))
	return b, err
}

// nameUnread notes as extras the values that were not read. These formats write 0 for a value that is not set.
func (f *File) nameUnread(b *branch) {
	if b.isRead {
		return
	}
	if number, err := strconv.ParseFloat(b.text, 64); b.text != "" && (err != nil || number != 0) {
		f.extra(strings.Trim(usertext.Quote(b.owner+" "+b.name), `" `))
	}
	for _, child := range b.children {
		f.nameUnread(child)
	}
}

func (b *branch) is(name string) bool { return strings.EqualFold(b.name, name) }

// all returns the children with a name.
func (b *branch) all(name string) (found []*branch) {
	if b == nil {
		return nil
	}
	for _, child := range b.children {
		if child.is(name) {
			found = append(found, child)
		}
	}
	return found
}

// child returns the first child with a name, or nil.
func (b *branch) child(name string) *branch {
	if found := b.all(name); found != nil {
		return found[0]
	}
	return nil
}

// descendants returns the branches with a name at any depth, in the file's order.
func (b *branch) descendants(name string) (found []*branch) {
	if b == nil {
		return nil
	}
	for _, child := range b.children {
		if child.is(name) {
			found = append(found, child)
		}
		found = append(found, child.descendants(name)...)
	}
	return found
}

// take returns the text of a child, which then counts as read with all that it holds.
func (b *branch) take(name string) string {
	child := b.child(name)
	if child == nil {
		return ""
	}
	child.isRead = true
	return child.text
}

// ignore counts children as read that say nothing of the voyage, or that are reported otherwise.
func (b *branch) ignore(names ...string) {
	for _, name := range names {
		for _, child := range b.all(name) {
			child.isRead = true
		}
	}
}

// number takes a child that must be a number.
func (b *branch) number(name string) (float64, error) {
	text := b.take(name)
	if text == "" {
		return 0, b.faultf("%s has no %s", usertext.Quote(b.name), name)
	}
	number, isNumber := finiteNumber(text)
	if !isNumber {
		return 0, b.faultf("%s %s is not a number", name, usertext.Quote(text))
	}
	return number, nil
}

// numberOrZero is number for a child that may be missing.
func (b *branch) numberOrZero(name string) (float64, error) {
	if b.take(name) == "" {
		return 0, nil
	}
	return b.number(name)
}

// finiteNumber reads a number with a decimal point or comma.
func finiteNumber(text string) (float64, bool) {
	number, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return number, err == nil && !math.IsNaN(number) && !math.IsInf(number, 0)
}

func (b *branch) faultf(format string, args ...any) error {
	return finding.FaultAt(b.line, fmt.Errorf(format, args...))
}
