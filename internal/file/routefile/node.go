package routefile

import (
	"encoding/xml"
	"errors"
	"iter"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// node is an XML element with all that it holds, so that it can be changed and written again.
// Prefixes stay as the file has them. The methods that only look accept nil.
type node struct {
	element
	text string
	kids []*node         // one without a name is text between elements
	many iter.Seq[*node] // children that are made as they are written, after the first few kids
	few  int             // how many kids stand before those
}

// maxNodes bounds the elements that are held unpacked at one time.
const maxNodes = 400_000

var errTooManyNodes = errors.New("the file has more than 400,000 elements beside its points")

// newNode makes an element, whose name may have a prefix, with attributes as pairs of name and value.
func newNode(name string, pairs ...string) *node {
	n := &node{}
	n.prefix, n.name = splitName(name)
	for pair := range slices.Chunk(pairs, 2) {
		n.set(pair[0], pair[1])
	}
	return n
}

func splitName(name string) (prefix, local string) {
	if prefix, local, has := strings.Cut(name, ":"); has {
		return prefix, local
	}
	return "", name
}

func joinName(prefix, local string) string {
	if prefix == "" {
		return local
	}
	return prefix + ":" + local
}

// shell makes a node of an element's tag. What is in the root's namespace loses its prefix.
func (t *tree) shell(e element) *node {
	return t.shellIn(new(node), e)
}

func (t *tree) shellIn(n *node, e element) *node {
	*n = node{element: e}
	if n.prefix == t.root.prefix {
		n.prefix = ""
	}
	if space := n.get("xmlns"); space != "" && space == t.root.attr("xmlns") {
		n.attrs = slices.Clone(n.attrs)
		n.unset("xmlns")
	}
	return n
}

// node reads an element whole.
func (t *tree) node(e element) (*node, error) { return t.nodeIn(new(node), e) }

func (t *tree) nodeIn(n *node, e element) (*node, error) {
	if t.nodes++; t.nodes > maxNodes {
		return nil, t.fault("%w", errTooManyNodes)
	}
	t.shellIn(n, e)
	var text []byte
	endText := func() {
		if strings.TrimSpace(string(text)) != "" {
			n.kids = append(n.kids, &node{text: string(text)})
		}
		text = text[:0]
	}
	err := t.walk(e, maxListBytes/8, func(child element) error {
		endText()
		return t.keep(child, n)
	}, func(more []byte) error {
		if text = append(text, more...); len(text) > maxListBytes/8 {
			return t.fault("%w", errToken)
		}
		return nil
	})
	if n.kids == nil {
		n.text = string(text)
	} else {
		endText()
	}
	return n, err
}

// keep reads an element into a parent.
func (t *tree) keep(e element, parent *node) error {
	n, err := t.node(e)
	if err == nil {
		parent.add(n)
	}
	return err
}

// passing reads an element that is packed at once, and so does not count against the limit afterwards.
// The node holds only until the next one passes.
func (t *tree) passing(e element) (*node, error) {
	held := t.nodes
	t.tokens.spare = t.passer.attrs
	n, err := t.nodeIn(&t.passer, e)
	t.nodes = held
	return n, err
}

func (n *node) indexOf(attribute string) int {
	if n == nil {
		return -1
	}
	prefix, local := splitName(attribute)
	return slices.IndexFunc(n.attrs, func(a xml.Attr) bool { return a.Name.Local == local && a.Name.Space == prefix })
}

func (n *node) has(attribute string) bool { return n.indexOf(attribute) >= 0 }

func (n *node) get(attribute string) string {
	if i := n.indexOf(attribute); i >= 0 {
		return strings.TrimSpace(n.attrs[i].Value)
	}
	return ""
}

func (n *node) set(attribute, value string) {
	if i := n.indexOf(attribute); i >= 0 {
		n.attrs[i].Value = value
		return
	}
	prefix, local := splitName(attribute)
	n.attrs = append(n.attrs, xml.Attr{Name: xml.Name{Space: prefix, Local: local}, Value: value})
}

func (n *node) unset(attributes ...string) {
	for _, attribute := range attributes {
		if i := n.indexOf(attribute); i >= 0 {
			n.attrs = slices.Delete(n.attrs, i, i+1)
		}
	}
}

// put sets an attribute, or removes it for "".
func (n *node) put(attribute, value string) {
	if value == "" {
		n.unset(attribute)
	} else {
		n.set(attribute, value)
	}
}

func (n *node) children() []*node {
	if n == nil {
		return nil
	}
	return n.kids
}

// child returns the first child of a local name, or nil.
func (n *node) child(name string) *node {
	for _, kid := range n.children() {
		if kid.name == name {
			return kid
		}
	}
	return nil
}

// value returns the element's text.
func (n *node) value() string {
	if n == nil {
		return ""
	}
	return strings.TrimSpace(n.text)
}

func (n *node) add(kid *node) *node {
	n.kids = append(n.kids, kid)
	return kid
}

// ensure returns the child of a name, whatever its prefix, and adds it if there is none.
func (n *node) ensure(name string) *node {
	_, local := splitName(name)
	if kid := n.child(local); kid != nil {
		return kid
	}
	return n.add(newNode(name))
}

// putText sets the text of a child, or removes the child for "".
func (n *node) putText(name, text string) {
	if text != "" {
		n.ensure(name).text = text
		return
	}
	_, local := splitName(name)
	n.take(local)
}

// take removes the first child of a local name and returns it, or nil.
func (n *node) take(name string) *node {
	kid := n.child(name)
	if kid != nil {
		n.remove(func(other *node) bool { return other == kid })
	}
	return kid
}

// remove takes out the children that pass a test, and returns them.
func (n *node) remove(test func(*node) bool) (removed []*node) {
	if n == nil {
		return nil
	}
	n.kids = slices.DeleteFunc(n.kids, func(kid *node) bool {
		goes := test(kid)
		if goes {
			removed = append(removed, kid)
		}
		return goes
	})
	return removed
}

// prune removes a child that holds nothing.
func (n *node) prune(name string) {
	if kid := n.child(name); kid != nil && len(kid.attrs)+len(kid.kids) == 0 && kid.value() == "" {
		n.take(name)
	}
}

// sortKids puts the children into a schema's order.
func (n *node) sortKids(order []string) {
	slices.SortStableFunc(n.kids, func(a, b *node) int { return slices.Index(order, a.name) - slices.Index(order, b.name) })
}

// noteOf joins the different ones of some texts into a note.
func noteOf(texts ...string) string {
	var lines []string
	for _, text := range texts {
		if text != "" && !slices.Contains(lines, text) {
			lines = append(lines, text)
		}
	}
	return usertext.CleanLines(strings.Join(lines, "\n"))
}

// keepDeclarations removes all attributes but those that declare a prefix.
func (n *node) keepDeclarations() {
	n.attrs = slices.DeleteFunc(n.attrs, func(a xml.Attr) bool { return a.Name.Space != "xmlns" })
}

// adopt takes over the children of another node, which may be nil, with the prefixes that it declares for them.
func (n *node) adopt(from *node) {
	if from == nil {
		return
	}
	from.keepDeclarations()
	for _, a := range from.attrs {
		n.set("xmlns:"+a.Name.Local, a.Value)
	}
	n.kids = append(n.kids, from.kids...)
}
