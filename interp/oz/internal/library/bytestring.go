package library

// This file has byte strings, which hold Latin-1 text compactly.

import (
	"fmt"
	"strings"

	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var byteStringModule = module{name: "ByteString", doc: "Byte strings, which hold characters up to 255 compactly. Indexes count from 0.", entries: []entry{
	fun("is IsByteString", "X:value", "Tests whether X is a byte string.", is("byteString")),
	fun("make", "V", "Returns the text of the virtual string V as a byte string, with ? for a character above 255.", ofText("ByteString.make", encodeBytes)),
	fun("length", "B:byteString", "Returns the number of bytes in B.", countBytes),
	fun("width", "B:byteString", "Is another name for ByteString.length.", countBytes),
	fun("get", "B:byteString I:int", "Returns the byte at the index I of B.", getByte),
	fun("append", "A:byteString B:byteString", "Returns the bytes of A followed by those of B.", appendBytes),
	fun("slice", "B:byteString From:int To:int", "Returns the bytes of B from the index From up to, but not including, To.", sliceBytes),
	fun("strchr", "B:byteString From:int C:char", "Returns the first index of the byte C in B at or after From, or false.", findByte),
	fun("toString", "B:byteString", "Returns the bytes of B as a string.",
		func(m *machine, args []value) (value, error) {
			return newString(m, entity[byteString](args[0]).text(), store.Nil)
		}),
	fun("toStringWithTail", "B:byteString Tail", "Returns the bytes of B as a list that ends in Tail.",
		func(m *machine, args []value) (value, error) {
			return newString(m, entity[byteString](args[0]).text(), args[1])
		}),
}}

type byteString string

func (byteString) Type() string { return "ByteString" }

func (b byteString) String() string { return fmt.Sprintf("<ByteString %s>", kernel.String(b.text())) }

func (b byteString) Equal(other store.Entity) bool { return other == store.Entity(b) }

// text returns the characters that the bytes are.
func (b byteString) text() string {
	var text strings.Builder
	for i := range len(b) {
		text.WriteRune(rune(b[i]))
	}
	return text.String()
}

// latin1 returns a byte for each character of a text.
func latin1(text string) []byte {
	bytes := make([]byte, 0, len(text))
	for _, c := range text {
		if c > 255 {
			c = '?'
		}
		bytes = append(bytes, byte(c))
	}
	return bytes
}

func encodeBytes(m *machine, text string, _ []value) (value, error) {
	return m.Store.NewEntity(byteString(latin1(text))), m.Reserve(int64(len(text)))
}

func countBytes(_ *machine, args []value) (value, error) {
	return store.Int(len(entity[byteString](args[0]))), nil
}

// byteIndex checks that an index of a byte string is from low to high.
func byteIndex(b, index value, low, high int) (int, error) {
	if i := clamped(index); int64(low) <= i && i <= int64(high) {
		return int(i), nil
	}
	return 0, store.Raisef(store.Tuple(store.Atom("indexOutOfBounds"), b, index), "out-of-range",
		"the index %v is out of range for %v, whose indexes count from 0", index, b)
}

func getByte(_ *machine, args []value) (value, error) {
	b := entity[byteString](args[0])
	i, err := byteIndex(args[0], args[1], 0, len(b)-1)
	if err != nil {
		return value{}, err
	}
	return store.Int(int(b[i])), nil
}

func appendBytes(m *machine, args []value) (value, error) {
	a, b := entity[byteString](args[0]), entity[byteString](args[1])
	if err := m.Reserve(int64(len(a) + len(b))); err != nil {
		return value{}, err
	}
	return m.Store.NewEntity(a + b), nil
}

func sliceBytes(m *machine, args []value) (value, error) {
	b := entity[byteString](args[0])
	from, err := byteIndex(args[0], args[1], 0, len(b))
	if err != nil {
		return value{}, err
	}
	to, err := byteIndex(args[0], args[2], from, len(b))
	if err != nil {
		return value{}, err
	}
	return m.Store.NewEntity(b[from:to]), nil
}

func findByte(_ *machine, args []value) (value, error) {
	b := entity[byteString](args[0])
	from, err := byteIndex(args[0], args[1], 0, len(b))
	if found := strings.IndexByte(string(b[from:]), byte(args[2].Int())); found >= 0 && args[2].Int() <= 255 {
		return store.Int(from + found), err
	}
	return store.False, err
}
