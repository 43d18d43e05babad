package solver

import "math/bits"

// pivotFloor is the part of a diagonal entry below which a pivot is taken to be rounding error.
const pivotFloor = 1e-15

// sparse is a symmetric positive definite system with a fixed pattern, solved by LDLᵀ in minimum-degree
// order. Markets are a few hubs and many leaves, so eliminating the leaves first leaves little fill.
//
// The entries sit in a full square, of which only the pattern is ever touched: the systems are
// small, and it makes every entry addressable without a search.
type sparse struct {
	n, words int
	adjacent []uint64 // a row of bits for each index
	rank     []int    // an index's place in the elimination order
	entries  []float64
	start    []int // row k's off-diagonal columns are columns[start[k]:start[k+1]]
	columns  []int

	diagonal      []float64 // as it was before factoring
	inverse, work []float64
	degree        []int
}

func (m *sparse) reset(n int) {
	m.n, m.words = n, (n+63)/64
	m.adjacent = zeroed(m.adjacent, n*m.words)
	m.entries = sized(m.entries, n*n)
	m.rank, m.degree = sized(m.rank, n), sized(m.degree, n)
	m.diagonal, m.inverse, m.work = sized(m.diagonal, n), sized(m.inverse, n), sized(m.work, n)
}

func (m *sparse) neighbours(i int) []uint64 { return m.adjacent[i*m.words : (i+1)*m.words] }

// link adds an off-diagonal entry to the pattern.
func (m *sparse) link(i, j int) {
	if i != j {
		m.adjacent[i*m.words+j/64] |= 1 << (j % 64)
		m.adjacent[j*m.words+i/64] |= 1 << (i % 64)
	}
}

// analyse fixes the order and the fill, once the pattern is complete.
func (m *sparse) analyse() {
	const eliminated = 1 << 30
	for i := range m.n {
		m.degree[i] = count(m.neighbours(i))
	}
	m.start, m.columns = append(m.start[:0], 0), m.columns[:0]
	for k := range m.n {
		pivot := 0
		for i, degree := range m.degree {
			if degree < m.degree[pivot] {
				pivot = i
			}
		}
		m.rank[pivot], m.degree[pivot] = k, eliminated
		clique := m.neighbours(pivot)
		for w, word := range clique {
			for ; word != 0; word &= word - 1 {
				i := w*64 + bits.TrailingZeros64(word)
				m.columns = append(m.columns, i)
				row := m.neighbours(i)
				for v := range row {
					row[v] |= clique[v]
				}
				row[i/64] &^= 1 << (i % 64)
				row[pivot/64] &^= 1 << (pivot % 64)
				m.degree[i] = count(row)
			}
		}
		m.start = append(m.start, len(m.columns))
	}
	for k := range m.n {
		row := m.row(k)
		for a, i := range row {
			j, b := m.rank[i], a
			for ; b > 0 && row[b-1] > j; b-- {
				row[b] = row[b-1]
			}
			row[b] = j
		}
	}
}

func count(set []uint64) (n int) {
	for _, word := range set {
		n += bits.OnesCount64(word)
	}
	return n
}

func (m *sparse) row(k int) []int { return m.columns[m.start[k]:m.start[k+1]] }

// at returns where in entries the entry (i, j) of the pattern is kept.
func (m *sparse) at(i, j int) int {
	a, b := m.rank[i], m.rank[j]
	return min(a, b)*m.n + max(a, b)
}

func (m *sparse) clear() {
	for k := range m.n {
		entries := m.entries[k*m.n:]
		entries[k] = 0
		for _, j := range m.row(k) {
			entries[j] = 0
		}
	}
}

func (m *sparse) factor() {
	n := m.n
	for k := range n {
		m.diagonal[k] = m.entries[k*n+k]
	}
	for k := range n {
		entries, row := m.entries[k*n:(k+1)*n], m.row(k)
		inverse := 1 / max(entries[k], pivotFloor*m.diagonal[k])
		m.inverse[k] = inverse
		for a, i := range row {
			multiple, target := entries[i]*inverse, m.entries[i*n:(i+1)*n]
			for _, j := range row[a:] {
				target[j] -= multiple * entries[j]
			}
			entries[i] = multiple
		}
	}
}

// forward returns L⁻¹b, in elimination order.
func (m *sparse) forward(b []float64) []float64 {
	y := m.work
	for i, k := range m.rank {
		y[k] = b[i]
	}
	for k := range y {
		if value := y[k]; value != 0 {
			entries := m.entries[k*m.n:]
			for _, j := range m.row(k) {
				y[j] -= entries[j] * value
			}
		}
	}
	return y
}

// inverseForm returns bᵀM⁻¹b.
func (m *sparse) inverseForm(b []float64) (sum float64) {
	for k, y := range m.forward(b) {
		sum += y * y * m.inverse[k]
	}
	return sum
}

// solve overwrites b with the solution.
func (m *sparse) solve(b []float64) {
	n, y := m.n, m.forward(b)
	for k := n - 1; k >= 0; k-- {
		entries, value := m.entries[k*n:], y[k]*m.inverse[k]
		for _, j := range m.row(k) {
			value -= entries[j] * y[j]
		}
		y[k] = value
	}
	for i, k := range m.rank {
		b[i] = y[k]
	}
}

// invert replaces a symmetric positive definite n×n matrix with its inverse, by sweeping each
// pivot in turn. At these sizes gonum's set-up costs more than the arithmetic.
func invert(a []float64, n int, diagonal []float64) {
	for k := range n {
		diagonal[k] = a[k*n+k]
	}
	for k := range n {
		pivot := a[k*n : (k+1)*n]
		inverse := 1 / max(pivot[k], pivotFloor*diagonal[k])
		pivot[k] = 1
		for j := range pivot {
			pivot[j] *= inverse
		}
		for i := range n {
			if i == k {
				continue
			}
			row := a[i*n : (i+1)*n][:len(pivot)]
			multiple := row[k]
			row[k] = 0
			for j, p := range pivot {
				row[j] -= multiple * p
			}
		}
	}
}

// sized returns a slice of length n, reusing s if it is large enough.
func sized[T any](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n, n+n/2)
	}
	return s[:n]
}

func zeroed[T any](s []T, n int) []T {
	s = sized(s, n)
	clear(s)
	return s
}
