package routefile

import (
	"encoding/xml"
	"strings"
)

// packed is a node as riders hold it: small, and never changed. Each part begins with a mark that XML cannot contain.
type packed string

const (
	markOpen = iota + 1
	markAttribute
	markValue
	markText
	markClose
)

func (n *node) pack() packed {
	if n == nil {
		return ""
	}
	return packed(n.appendPacked(make([]byte, 0, 256)))
}

func (n *node) appendPacked(b []byte) []byte { return append(n.appendUnclosed(b), markClose) }

// appendUnclosed packs a node to which more children may be appended.
func (n *node) appendUnclosed(b []byte) []byte {
	b = append(append(b, markOpen), joinName(n.prefix, n.name)...)
	for _, a := range n.attrs {
		b = append(append(b, markAttribute), joinName(a.Name.Space, a.Name.Local)...)
		b = append(append(b, markValue), a.Value...)
	}
	if n.text != "" {
		b = append(append(b, markText), n.text...)
	}
	for _, kid := range n.kids {
		b = kid.appendPacked(b)
	}
	return b
}

// packer packs a long node piece by piece. It fills blocks, so that nothing is copied as it grows.
type packer struct {
	blocks []string
	last   []byte
}

func (p *packer) open(n *node) { p.last = n.appendUnclosed(p.last) }

func (p *packer) close() { p.last = append(p.last, markClose) }

func (p *packer) add(n *node) {
	const blockSize = 32 << 10
	if p.last = n.appendPacked(p.last); len(p.last) >= blockSize {
		p.blocks, p.last = append(p.blocks, string(p.last)), p.last[:0]
	}
}

func (p *packer) packed() packed { return packed(strings.Join(p.blocks, "") + string(p.last)) }

// open returns a copy of the node that may be changed, or nil if none was packed.
func (p packed) open() *node {
	top := &node{}
	path := []*node{top}
	for rest := string(p); rest != ""; {
		end := 1
		for end < len(rest) && rest[end] > markClose {
			end++
		}
		n, text := path[len(path)-1], rest[1:end]
		switch rest[0] {
		case markOpen:
			path = append(path, n.add(newNode(text)))
		case markAttribute:
			prefix, local := splitName(text)
			n.attrs = append(n.attrs, xml.Attr{Name: xml.Name{Space: prefix, Local: local}})
		case markValue:
			n.attrs[len(n.attrs)-1].Value = text
		case markText:
			n.text = text
		case markClose:
			path = path[:len(path)-1]
		}
		rest = rest[end:]
	}
	if top.kids == nil {
		return nil
	}
	return top.kids[0]
}

// openAs is open with another name for the node. Of nothing it makes an empty one.
func (p packed) openAs(name string) *node {
	n := p.open()
	if n == nil {
		return newNode(name)
	}
	n.prefix, n.name = "", name
	return n
}

// is reports whether the node has a name.
func (p packed) is(name string) bool {
	rest, begins := strings.CutPrefix(string(p), string(rune(markOpen))+name)
	return begins && rest[0] <= markClose
}
