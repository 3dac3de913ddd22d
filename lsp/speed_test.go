package lsp_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/internal/lsptest"
)

// exercise is twenty lines of a course's Oz.
const exercise = `%% Scales each element.
fun {Scale@ Xs K}
   case Xs of nil then nil
   [] X|Xr then K*X|{Scale@ Xr K}
   end
end
fun {Insert@ Key Tree}
   case Tree of leaf then tree(Key leaf leaf)
   [] tree(K L R) andthen Key<K then tree(K {Insert@ Key L} R)
   [] tree(K L R) then tree(K L {Insert@ Key R})
   end
end
proc {Main@ N}
   Total = {NewCell 0}
in
   for X in {Scale@ [1 2 3] N} do
      if X mod 2 == 0 then Total := @Total+X end
   end
   {Show @Total#{Insert@ N leaf}}
end
`

// typist opens a program of so many lines, all in one block, and returns a
// function that makes an edit in its middle and waits for diagnostics and a hover.
func typist(t testing.TB, lines int) func() {
	var text strings.Builder
	text.WriteString("declare\n")
	for i := range lines / 20 {
		text.WriteString(strings.ReplaceAll(exercise, "@ ", fmt.Sprint(i, " ")))
	}
	s, line, version := start(t, nil), lines/2/20*20+4, 1
	s.Open(scratch, "oz", text.String())
	return func() {
		version++
		s.Change(scratch, version, lsptest.Replace(lsptest.Range(line, 16, line, 17), fmt.Sprint(version%10)))
		hover := lsptest.Call[protocol.Hover](s.Client, protocol.MethodTextDocumentHover, lsptest.At(scratch, line, 18))
		if !strings.Contains(hover.Contents.(*protocol.MarkupContent).Value, fmt.Sprint(version%10, "*X")) ||
			!strings.Contains(string(s.Diagnostics[scratch].Params), fmt.Sprint(`"version":`, version, ",")) {
			t.Fatalf("stale answers: %v and %s", hover.Contents, s.Diagnostics[scratch].Params)
		}
	}
}

func BenchmarkEditToDiagnosticsAndHover(b *testing.B) {
	for _, lines := range []int{2_000, 20_000} {
		b.Run(fmt.Sprint(lines, " lines"), func(b *testing.B) {
			edit := typist(b, lines)
			b.ReportAllocs()
			for b.Loop() {
				edit()
			}
		})
	}
}

func TestMemoryIsFlat(t *testing.T) {
	edit := typist(t, 20)
	heapAfter := func(edits int) int64 {
		for range edits {
			edit()
		}
		var memory runtime.MemStats
		runtime.GC()
		runtime.GC()
		runtime.ReadMemStats(&memory)
		return int64(memory.HeapAlloc)
	}
	// Keeping even a few words of each edit would be more than this.
	const allowance = 200 << 10
	before, after := heapAfter(100), heapAfter(10_000)
	t.Logf("the heap went from %d to %d bytes", before, after)
	if after-before > allowance {
		t.Error("the heap grew")
	}
}
