package value

// This file hashes values to the numbers that OCaml gives, since those decide
// the order in which a program sees the bindings of a hash table. It is
// MurmurHash3 over the first parts of the value, breadth first.

import (
	"encoding/binary"
	"math"
	"math/bits"
)

// A hash takes in so many numbers and strings, from among so many parts.
const hashedLeaves, hashedParts = 10, 100

type hasher uint32

func (h *hasher) mix(word uint32) {
	word = bits.RotateLeft32(word*0xcc9e2d51, 15) * 0x1b873593
	*h = hasher(bits.RotateLeft32(uint32(*h)^word, 13)*5 + 0xe6546b64)
}

func (h *hasher) integer(n int64) {
	tagged := n<<1 | 1
	h.mix(uint32(tagged>>32 ^ tagged>>63 ^ tagged))
}

func (h *hasher) float(f float64) {
	word := math.Float64bits(f)
	if math.IsNaN(f) {
		word = 0x7ff00000_00000001
	} else if f == 0 {
		word = 0
	}
	h.mix(uint32(word))
	h.mix(uint32(word >> 32))
}

func mixText[T string | []byte](h *hasher, s T) int {
	for i := 0; i < len(s); i += 4 {
		var word [4]byte
		copy(word[:], s[i:])
		h.mix(binary.LittleEndian.Uint32(word[:]))
	}
	*h ^= hasher(len(s))
	return len(s)
}

// Hash is Hashtbl.hash. It also counts the bytes of the strings that it reads.
func Hash(v Value) (hash, bytes int) {
	var h hasher
	var room [8]Value
	queue := append(room[:0], v)
	for i, leaves := 0, 0; i < len(queue) && leaves < hashedLeaves; i++ {
		v := queue[i].forced()
		leaves++
		switch v.Kind() {
		case KindInt:
			h.integer(v.Int())
		case KindChar, KindBool, KindUnit:
			h.integer(int64(v.word >> 8))
		case KindConstant:
			h.integer(int64(v.Constructor().Tag))
		case KindFloat:
			h.float(v.Float())
		case KindString:
			bytes += mixText(&h, v.Text())
		case KindBytes:
			bytes += mixText(&h, v.Bytes())
		default:
			parts, tag := v.Parts(), 0
			if c := v.Constructor(); c != nil {
				tag = c.Tag
			}
			h.mix(uint32(len(parts)<<10 | tag))
			queue = append(queue, parts[:min(len(parts), hashedParts-len(queue))]...)
			leaves--
		}
	}
	h = (h ^ h>>16) * 0x85ebca6b
	h = (h ^ h>>13) * 0xc2b2ae35
	return int((h ^ h>>16) & (1<<30 - 1)), bytes
}
