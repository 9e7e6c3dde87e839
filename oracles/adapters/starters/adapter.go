// An adapter for succinct-spec. Make the operations in main() call your library, and delete those that it lacks.
package main

import (
	"bufio"
	"fmt"
	"os"
	// part: bits louds dfuds bp seq text
	"sort"
	// part: all
	"strconv"
	"strings"
)

const hello = `"name":"my-library","conventions":{},"limits":{"bits":{"maxLength":100000000}}`

func main() {
	// part: bits
	var v *sequence
	on("bits.load", func(words []string) { v = newSequence(bits(words)) })
	on("bits.prefix", func(words []string) { v = newSequence(bits(words[1:])[:number(words[0])]) })
	on("bits.count1", func([]string) { put(v.rank(1, len(v.items))) })
	each("bits.access", 1, func(a []int) { put(v.items[a[0]]) })
	each("bits.rank1", 1, func(a []int) { put(v.rank(1, a[0])) })
	each("bits.rank0", 1, func(a []int) { put(v.rank(0, a[0])) })
	each("bits.select1", 1, func(a []int) { put(v.nth(1, a[0])) })
	each("bits.select0", 1, func(a []int) { put(v.nth(0, a[0])) })
	each("bits.word", 2, func(a []int) { putBits(v.items[a[0] : a[0]+a[1]]) })

	// part: dyn
	var dyn []int
	on("dyn.load", func(words []string) { dyn = bits(words) })
	on("dyn.size", func([]string) { put(len(dyn)) })
	each("dyn.access", 1, func(a []int) { put(dyn[a[0]]) })
	each("dyn.rank1", 1, func(a []int) {
		ones := 0
		for _, bit := range dyn[:a[0]] {
			ones += bit
		}
		put(ones)
	})
	each("dyn.select1", 1, func(a []int) {
		for i, bit := range dyn {
			if a[0] -= bit; a[0] < 0 {
				put(i)
				return
			}
		}
		put(none)
	})
	each("dyn.insert", 2, func(a []int) {
		dyn = append(dyn, 0)
		copy(dyn[a[0]+1:], dyn[a[0]:])
		dyn[a[0]] = a[1]
	})
	each("dyn.delete", 1, func(a []int) { dyn = append(dyn[:a[0]], dyn[a[0]+1:]...) })
	each("dyn.set", 2, func(a []int) { dyn[a[0]] = a[1] })
	each("dyn.push", 1, func(a []int) { dyn = append(dyn, a[0]) })
	on("dyn.pop", func([]string) { dyn = dyn[:len(dyn)-1] })

	// part: louds
	var louds *sequence
	on("louds.load", func(words []string) { louds = newSequence(append([]int{1, 0}, bits(words)...)) })
	each("louds.degree", 1, func(a []int) { put(louds.nth(0, a[0]+1) - louds.nth(0, a[0]) - 1) })
	each("louds.child", 2, func(a []int) { put(louds.rank(1, louds.nth(0, a[0])) + a[1]) })
	each("louds.parent", 1, func(a []int) { put(louds.rank(0, louds.nth(1, a[0])) - 1) })

	// part: dfuds
	var dfuds parentheses
	on("dfuds.load", func(words []string) { dfuds = newParentheses(bits(words)) })
	each("dfuds.degree", 1, func(a []int) { put(dfuds.nth(0, a[0]+1) - dfuds.nth(0, a[0]) - 1) })
	each("dfuds.child", 2, func(a []int) { put(dfuds.rank(0, dfuds.partner[dfuds.nth(0, a[0]+1)-1-a[1]])) })
	each("dfuds.parent", 1, func(a []int) { put(dfuds.rank(0, dfuds.partner[dfuds.nth(0, a[0])]) - 1) })

	// part: bp
	var bp parentheses
	on("bp.load", func(words []string) { bp = newParentheses(bits(words)) })
	each("bp.close", 1, func(a []int) { put(bp.partner[a[0]]) })
	each("bp.open", 1, func(a []int) { put(bp.partner[a[0]]) })
	each("bp.excess", 1, func(a []int) { put(bp.rank(1, a[0]+1) - bp.rank(0, a[0]+1)) })
	// Node v opens at nth(1, v), and the node that opens at i is rank(1, i).
	each("bp.depth", 1, func(a []int) { put(a[0] - bp.rank(0, bp.nth(1, a[0]))) })
	each("bp.size", 1, func(a []int) { put(bp.rank(1, bp.partner[bp.nth(1, a[0])]) - a[0]) })

	// part: seq
	var seq *sequence
	on("seq.load", func(words []string) { seq = newSequence(numbers(words)) })
	each("seq.access", 1, func(a []int) { put(seq.items[a[0]]) })
	each("seq.rank", 2, func(a []int) { put(seq.rank(a[0], a[1])) })
	each("seq.select", 2, func(a []int) { put(seq.nth(a[0], a[1])) })

	// part: text
	var s suffixes
	// If your library wants a terminator, append a 0 here and give "text" the limit "minSymbol": 1.
	on("text.load", func(words []string) { s = newSuffixes(numbers(words)) })
	on("text.sa", func([]string) { put(s.sa...) })
	on("text.bwt", func([]string) {
		before := append([]int{none}, s.text...)
		for _, i := range append([]int{len(s.text)}, s.sa...) {
			put(before[i])
		}
	})
	on("text.count", func(words []string) { put(s.below(append(numbers(words), 256)) - s.below(numbers(words))) })

	// part: all
	serve()
}

// part: bits louds dfuds bp seq
// A stand-in for your library.
type sequence struct {
	items     []int
	positions [256][]int
}

func newSequence(items []int) *sequence {
	s := &sequence{items: items}
	for i, item := range items {
		s.positions[item] = append(s.positions[item], i)
	}
	return s
}

func (s *sequence) rank(item, i int) int { return sort.SearchInts(s.positions[item], i) }

func (s *sequence) nth(item, k int) int {
	if k >= len(s.positions[item]) {
		return none
	}
	return s.positions[item][k]
}

// part: dfuds bp
type parentheses struct {
	*sequence
	partner []int
}

func newParentheses(bits []int) parentheses {
	partner, unclosed := make([]int, len(bits)), []int{}
	for i, bit := range bits {
		if last := len(unclosed) - 1; bit == 1 {
			unclosed = append(unclosed, i)
		} else {
			partner[i], partner[unclosed[last]], unclosed = unclosed[last], i, unclosed[:last]
		}
	}
	return parentheses{newSequence(bits), partner}
}

// part: text
// A stand-in for your library. It sorts by prefixes of doubling length.
type suffixes struct{ text, sa []int }

func newSuffixes(text []int) suffixes {
	n := len(text)
	sa, keys, ranks := make([]int, n), make([]int64, n), make([]int64, 3*n)
	for i, symbol := range text {
		sa[i], ranks[i] = i, int64(symbol)+1
	}
	for length, names := 1, 1; names < n; length *= 2 {
		for i := range keys {
			keys[i] = ranks[i]<<32 | ranks[i+length]
		}
		sort.Slice(sa, func(j, k int) bool { return keys[sa[j]] < keys[sa[k]] })
		names = 0
		for j, i := range sa {
			if j == 0 || keys[i] != keys[sa[j-1]] {
				names++
			}
			ranks[i] = int64(names)
		}
	}
	return suffixes{text, sa}
}

func (s suffixes) below(bound []int) int {
	return sort.Search(len(s.sa), func(j int) bool {
		suffix, k := s.text[s.sa[j]:], 0
		for k < len(bound) && k < len(suffix) && suffix[k] == bound[k] {
			k++
		}
		return k == len(bound) || k < len(suffix) && suffix[k] > bound[k]
	})
}

// part: all
// The protocol. Nothing below needs changing.
const none = -1

var (
	operations = map[string]func(words []string){}
	offered    []string
	replies    = divert()
)

// Replies keep standard output, and all other printing goes to standard error.
func divert() *bufio.Writer {
	kept := *os.Stdout
	*os.Stdout = *os.Stderr
	return bufio.NewWriter(&kept)
}

func number(word string) int {
	value, _ := strconv.Atoi(word)
	return value
}

func expand(words []string, separator string) (items []int) {
	for _, word := range words {
		repeat, unit := strings.Split(word+"*1", "*"), []int{}
		for _, item := range strings.Split(repeat[0], separator) {
			unit = append(unit, number(item))
		}
		for times := number(repeat[1]); times > 0; times-- {
			items = append(items, unit...)
		}
	}
	return items
}

func bits(words []string) []int    { return expand(words, "") }
func numbers(words []string) []int { return expand(words, ",") }

// These two add to the reply: numbers or none, and bits as one word.
func put(values ...int) {
	for _, value := range values {
		if value == none {
			replies.WriteString(" none")
		} else {
			replies.WriteString(" " + strconv.Itoa(value))
		}
	}
}

func putBits(bits []int) {
	replies.WriteByte(' ')
	for _, bit := range bits {
		replies.WriteByte('0' + byte(bit))
	}
}

// These two offer an operation, which runs once a request, or once for each group of arguments.
func on(name string, run func(words []string)) {
	operations[name], offered = run, append(offered, strconv.Quote(name))
}

func each(name string, arity int, run func(group []int)) {
	on(name, func(words []string) {
		for all := numbers(words); len(all) > 0; all = all[arity:] {
			run(all[:arity])
		}
	})
}

func serve() {
	operations["hello"] = func([]string) { fmt.Fprintf(replies, ` {%s,"ops":[%s]}`, hello, strings.Join(offered, ",")) }
	lines := bufio.NewScanner(os.Stdin)
	for lines.Buffer(nil, 1<<30); lines.Scan(); replies.Flush() {
		words := strings.Fields(lines.Text())
		replies.WriteString("ok")
		operations[words[0]](words[1:])
		replies.WriteByte('\n')
	}
}
