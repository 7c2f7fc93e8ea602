package graph

// Queue gives out nodes by their rank, the lowest first. It is a binary heap of
// plain numbers, as container/heap takes three times as long in a search.
type Queue []uint64

// Push adds a node.
func (q *Queue) Push(rank Cost, node int32) {
	item := uint64(rank)<<32 | uint64(node)
	heap := append(*q, item)
	i := len(heap) - 1
	for ; i > 0 && heap[(i-1)/2] > item; i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i], *q = item, heap
}

// Pop takes out the first node.
func (q *Queue) Pop() (rank Cost, node int32) {
	heap := *q
	first, last := heap[0], heap[len(heap)-1]
	heap = heap[:len(heap)-1]
	i := 0
	for child := 1; child < len(heap); child = 2*i + 1 {
		if child+1 < len(heap) && heap[child+1] < heap[child] {
			child++
		}
		if heap[child] >= last {
			break
		}
		heap[i], i = heap[child], child
	}
	if len(heap) > 0 {
		heap[i] = last
	}
	*q = heap
	return Cost(first >> 32), int32(first)
}
