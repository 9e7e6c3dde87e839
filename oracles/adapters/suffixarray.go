// An adapter for index/suffixarray in Go's standard library.
package main

import (
	"bufio"
	"bytes"
	"fmt"
	"index/suffixarray"
	"os"
	"reflect"
	"strconv"
	"strings"
)

// expand gives the bytes of words such as 97,98*500.
func expand(words []string) (text []byte) {
	for _, word := range words {
		items, repeat, repeats := strings.Cut(word, "*")
		count := 1
		if repeats {
			count, _ = strconv.Atoi(repeat)
		}
		var unit []byte
		for _, item := range strings.Split(items, ",") {
			symbol, _ := strconv.Atoi(item)
			unit = append(unit, byte(symbol))
		}
		text = append(text, bytes.Repeat(unit, count)...)
	}
	return text
}

// part: text
func main() {
	in, out := bufio.NewScanner(os.Stdin), bufio.NewWriter(os.Stdout)
	in.Buffer(nil, 1<<30) // Requests are far longer than the default limit.
	var index *suffixarray.Index
	for in.Scan() {
		switch words := strings.Fields(in.Text()); words[0] {
		case "hello":
			fmt.Fprint(out, `ok {"name":"index/suffixarray","ops":["text.sa","text.locate"],"conventions":{"sentinel":false}}`)
		case "text.load":
			index = suffixarray.New(expand(words[1:]))
			fmt.Fprint(out, "ok")
		case "text.sa":
			// The package does not export its array.
			sa := reflect.ValueOf(index).Elem().FieldByName("sa").FieldByName("int32")
			fmt.Fprint(out, "ok")
			for j := 0; j < sa.Len(); j++ {
				fmt.Fprint(out, " ", sa.Index(j).Int())
			}
		case "text.locate":
			fmt.Fprint(out, "ok")
			for _, position := range index.Lookup(expand(words[1:]), -1) {
				fmt.Fprint(out, " ", position)
			}
		default:
			fmt.Fprint(out, "error unknown request")
		}
		fmt.Fprintln(out)
		out.Flush()
	}
}
