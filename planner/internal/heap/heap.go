// Package heap is a priority queue that, unlike container/heap, does not allocate for each item.
package heap

// Max holds items with the highest priority first. Its zero value is empty.
type Max[T any] []entry[T]

type entry[T any] struct {
	priority float64
	item     T
}

// Push adds an item.
func (h *Max[T]) Push(priority float64, item T) {
	*h = append(*h, entry[T]{priority, item})
	for s, i := *h, len(*h)-1; i > 0 && s[i].priority > s[(i-1)/2].priority; i = (i - 1) / 2 {
		s[i], s[(i-1)/2] = s[(i-1)/2], s[i]
	}
}

// Pop removes the first item.
func (h *Max[T]) Pop() T {
	top, last := (*h)[0], len(*h)-1
	(*h)[0] = (*h)[last]
	s := (*h)[:last]
	for i, child := 0, 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && s[child+1].priority > s[child].priority {
			child++
		}
		if s[i].priority >= s[child].priority {
			break
		}
		s[i], s[child] = s[child], s[i]
	}
	*h = s
	return top.item
}
