package oz_test

import (
	"reflect"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz"
	machine "github.com/notional-machines/notional/interp/oz"
)

func TestLeavingProceduresOutChangesNoExcerpt(t *testing.T) {
	file := analysis.NewFile("a.oz", `declare
fun {F X} [X] end
U1 = a(b(1))
fun {G R} {F R}|U1 end
local
   proc {Hidden U2} skip end
   Bare
   fun {H} {G {F 1}} end
in
   Bare = c(d({H})) proc {Bare} skip end
end
declare
functor M export K define
   fun {J} 1 end
   fun {K} {J}#{G 2} end
   _ = e(f({K}))
end`)
	program := machine.New().Analyze(file, analysis.Disk{}).(*oz.Program)
	found := 0
	for offset := range len(file.Text) + 1 {
		want, ok := oz.TranslateInWhole(program, file, offset, analysis.Book)
		if got, _ := program.TranslateAt(file, offset, analysis.Book); !reflect.DeepEqual(got, want) {
			t.Errorf("at %d: got\n%s\nwant\n%s", offset, got.Text, want.Text)
		}
		if ok {
			found++
		}
	}
	if found < len(file.Text)/2 {
		t.Errorf("only %d offsets have an excerpt", found)
	}
}
