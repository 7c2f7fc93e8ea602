package graph

import (
	"bytes"
	"compress/flate"
	"encoding/gob"
	"fmt"
)

// Stored is a graph as it is embedded. Its nodes are in the order of [Less].
type Stored struct {
	Checksum uint32  // of the passages
	X, Y     []int32 // the step from the node before, in tenths of a minute
	Rooms    []uint8 // in hundredths of a mile
	Counts   []uint8 // of each node's edges to later nodes
	Steps    []int32 // of each edge, from the last one's end or its own node
	Tags     []uint8 // of each edge
	Uses     []Use   // by tag
}

// Use is what an edge has to do with the passages, which it gives by their numbers.
type Use struct {
	Along   int // the passage that it follows, or -1
	Crosses []int
}

// Encode returns the graph's bytes.
func (s *Stored) Encode() ([]byte, error) {
	var data bytes.Buffer
	w, err := flate.NewWriter(&data, flate.BestCompression)
	if err != nil {
		return nil, err
	}
	if err := gob.NewEncoder(w).Encode(s); err != nil {
		return nil, err
	}
	err = w.Close()
	return data.Bytes(), err
}

func decode(data []byte) (s Stored, _ error) {
	if err := gob.NewDecoder(flate.NewReader(bytes.NewReader(data))).Decode(&s); err != nil {
		return s, fmt.Errorf("the graph of the seas is damaged: %w", err)
	}
	return s, nil
}
