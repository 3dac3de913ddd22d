package oz_test

// These tests are of large programs: the limits hold, and below them the work
// grows in proportion.

import (
	"fmt"
	"io/fs"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	machine "github.com/notional-machines/notional/interp/oz"
)

// doubling has the files 0.oz to 40.oz, each of which inserts the next twice.
type doubling struct{}

func (doubling) Open(path string) (*analysis.File, error) {
	var level int
	if _, err := fmt.Sscanf(path, "%d.oz", &level); err != nil {
		return nil, &fs.PathError{Op: "cannot read", Path: path, Err: fs.ErrNotExist}
	}
	if level >= 40 {
		return analysis.NewFile(path, "skip\n"), nil
	}
	return analysis.NewFile(path, strings.Repeat(fmt.Sprintf("\\insert %d.oz\n", level+1), 2)), nil
}

func diagnose(text string) []analysis.Diagnostic {
	return oz.New(machine.Catalog()).Analyze(analysis.NewFile("test.oz", text), doubling{}).Diagnostics()
}

func errorCodes(text string) (codes []string) {
	for _, d := range diagnose(text) {
		if d.Severity == analysis.Error {
			codes = append(codes, d.Code)
		}
	}
	return slices.Compact(codes)
}

func repeated(count int, format string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(strings.ReplaceAll(format, "§", fmt.Sprint(i)))
	}
	return text.String()
}

// A shape is a program that grows in one direction.
type shape struct {
	name, before, each, after string
	want                      []string // its errors
}

func (s shape) of(size int) string { return s.before + repeated(size, s.each) + s.after }

const sample = `fun {Scale§ Xs K}
   case Xs of nil then nil
   [] X|Xr andthen X>0 then K*X|{Scale§ Xr K}
   else Rest={Filter Xs IsEven} in
      if Rest==nil then point(x:1.5 y:"none")
      else [K K+1]#Rest
      end
   end
end
{Show {Scale§ [1 2 3] §}} % a comment
`

var shapes = []shape{
	{"functions", "declare\n", sample, "", nil},
	{"sequence", "", "{Show §}\n", "", nil},
	{"list", "{Show [", "§ ", "]}", nil},
	{"cons", "{Show ", "§|", "nil}", nil},
	{"tuple", "{Show ", "§#", "0}", nil},
	{"record", "declare R=r(", "f§:1 ", ")", nil},
	{"clauses", "case 0 of a then skip\n", "[] f(§ X) then {Show X}\n", "end", nil},
	{"blocks", "", "declare X=§\n", "", nil},
	{"variables", "local ", "X§ ", "in skip end", nil},
	{"methods", "declare class C\n", "meth m§(X) {Show X} end\n", "end", nil},
	{"open brackets", "", "[", "", []string{"too-deep"}},
	{"open lines", "", "(\n", "", []string{"too-deep"}},
	{"negations", "X=", "@", "X", []string{"too-deep"}},
	{"sum", "_=", "1+", "1", []string{"too-deep"}},
	{"equations", "case 1 of ", "_=", "_ then skip end", []string{"too-deep"}},
	{"elseif", "if true then skip\n", "elseif true then skip\n", "end", []string{"too-deep"}},
	{"extra ends", "", "end\n", "", []string{"extra-end"}},
	{"missing ends", "", "declare\nfun {F} 1\n", "", []string{"missing-end"}},
	{"unknown names", "", "{Show Name§}\n", "", []string{"undeclared"}},
	{"commas", "{Show [", "§, ", "0]}", []string{"comma"}},
	{"stray thens", "if true then ", "skip then ", "skip end", []string{"unexpected"}},
	{"comments", "", "/*", "", []string{"open-comment"}},
}

func TestLargePrograms(t *testing.T) {
	allocated := func(text string) uint64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		diagnose(text)
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	for _, s := range shapes {
		t.Run(s.name, func(t *testing.T) {
			const size = 6000
			small, large := s.of(size), s.of(3*size)
			if got := errorCodes(small); !slices.Equal(got, s.want) {
				t.Errorf("errors: got %v, want %v", got, s.want)
			}
			if once, thrice := allocated(small), allocated(large); thrice > 5*once {
				t.Errorf("three times the text takes %d bytes, up from %d", thrice, once)
			}
		})
	}
}

func TestNestingLimit(t *testing.T) {
	nested := func(depth int) string {
		return strings.Repeat("thread ", depth-1) + "skip" + strings.Repeat(" end", depth-1) + "\n{Show Later}"
	}
	if got := errorCodes(nested(syntax.MaxDepth)); !slices.Equal(got, []string{"undeclared"}) {
		t.Errorf("at the limit: %v", got)
	}
	if got := errorCodes(nested(syntax.MaxDepth + 1)); !slices.Equal(got, []string{"too-deep", "undeclared"}) {
		t.Errorf("past the limit: %v", got)
	}
}

func TestLongestInteger(t *testing.T) {
	for digits, want := range map[int][]string{100_000: nil, 100_001: {"long-integer"}} {
		if got := errorCodes("{Show ~" + strings.Repeat("9", digits) + "}"); !slices.Equal(got, want) {
			t.Errorf("%d digits: %v", digits, got)
		}
	}
}

func TestStrictTranslationOfLongPhrasesCanBeReadAgain(t *testing.T) {
	for _, s := range shapes {
		if slices.Contains([]string{"list", "tuple", "variables"}, s.name) {
			checkSound(t, "the strict "+s.name, analyzeText(s.of(syntax.MaxDepth+1)).Translate(analysis.Strict).Text)
		}
	}
}

func TestQuotationsReadTheSameWithAnyLineEnds(t *testing.T) {
	for _, end := range []string{"\n", "\r\n", "\r"} {
		got := analyzeText(strings.ReplaceAll("{Show \"a\nb\"#'c\n'#&\n}", "\n", end)).Translate(analysis.Book).Text
		if want := `"a\nb"#'c\n'#10`; !strings.Contains(got, want) {
			t.Errorf("with %q: got %s, want %s", end, got, want)
		}
	}
}

func TestLongChainOfVariablesNeedsNoDeepStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(4 << 20))
	var text strings.Builder
	const length = 20_000
	for i := range length {
		fmt.Fprintf(&text, "X%d=X%d\n", i, i+1)
	}
	program := analyzeText(fmt.Sprintf("declare\n%sX%d=f(a:1) {Show X0.a}", &text, length))
	if got := len(program.Index(nil).Definitions); got != length+1 {
		t.Errorf("%d definitions", got)
	}
}

func TestRunawayInserts(t *testing.T) {
	if got := errorCodes("\\insert 0.oz\n"); !slices.Equal(got, []string{"insert-limit"}) {
		t.Errorf("got %v", got)
	}
}

// Wherever an `end` is lost or doubled, there is one message, and its fix gives back the same tokens.
func TestOneEndOneMessage(t *testing.T) {
	file := analysis.NewFile("test.oz", "declare\n"+repeated(3, sample))
	for _, token := range syntax.Scan(file) {
		if token.Span.Text() != "end" {
			continue
		}
		for _, written := range []string{"", "end end"} {
			text := file.Text[:token.Span.Start] + written + file.Text[token.Span.End:]
			got := diagnose(text)
			if len(got) != 1 || len(got[0].Fixes) != 1 {
				t.Fatalf("%q on line %d gives %+v", written, token.Span.Line(), got)
			}
			edit := got[0].Fixes[0].Edits[0]
			if fixed := text[:edit.Span.Start] + edit.Text + text[edit.Span.End:]; !slices.Equal(strings.Fields(fixed), strings.Fields(file.Text)) {
				t.Errorf("%q on line %d is mended to:\n%s", written, token.Span.Line(), fixed)
			}
		}
	}
}

func BenchmarkAnalyze(b *testing.B) {
	run := func(name string, generate func() string) {
		b.Run(name, func(b *testing.B) {
			text := generate()
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				diagnose(text)
			}
		})
	}
	for _, lines := range []int{2000, 20_000} {
		text := shapes[0].of(lines / strings.Count(sample, "\n"))
		run(fmt.Sprint(lines, " lines"), func() string { return text })
		run(fmt.Sprint(lines, " lines with an end missing"), func() string { return strings.Replace(text, "      end\n", "", 1) })
	}
	for _, s := range shapes[1:] {
		for _, size := range []int{10_000, 100_000} {
			run(fmt.Sprint(s.name, " ", size), func() string { return s.of(size) })
		}
	}
}

func BenchmarkStagesOfDeepProcedures(b *testing.B) {
	for _, depth := range []int{480, 4800} {
		b.Run(fmt.Sprint(depth), func(b *testing.B) {
			program := analyzeText("declare " + repeated(depth, "proc {P§}\n") + "skip" + strings.Repeat("\nin skip end", depth))
			for b.Loop() {
				program.Stages(analysis.Span{}, analysis.Book)
			}
		})
	}
}
