package notation

import "testing"

func BenchmarkPlainPrefix(b *testing.B) {
	row := [...]string{"-38.691667,-9.418333,40", "138.69166,-9.418333,40", "8.6916671,-9.418333,40"}
	for i := 0; b.Loop(); i++ {
		PlainPrefix(row[i%len(row)], '.')
	}
}

func BenchmarkAppendPlain(b *testing.B) {
	buffer := make([]byte, 0, 64)
	for x := 1.0; b.Loop(); x += 1e-5 {
		AppendPlain(buffer, x)
	}
}
