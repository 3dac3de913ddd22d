package ocaml_test

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp/ocaml/internal/library"
)

// edges has awkward values of each type, or of each that ends in a word. A # is one of the type before that.
var edges = map[string][]string{
	"int":         {"0", "0", "1", "1", "2", "3", "(-1)", "64", "256", "min_int", "max_int"},
	"float":       {"0.", "(-0.)", "1.5", "(-2.)", "1e300", "nan", "infinity", "neg_infinity"},
	"char":        {"'a'", `'\000'`, `'\255'`},
	"string":      {`""`, `"a"`, `"-"`, `"0x"`, `"_1"`, `"a é\255"`},
	"bytes":       {"Bytes.empty", `(Bytes.of_string "abc")`},
	"bool":        {"true", "false"},
	"unit":        {"()"},
	"exn":         {"Exit", `(Failure "\255")`, `(Match_failure ("", 1, 2))`},
	"in_channel":  {"stdin"},
	"out_channel": {"stdout", `(let c = open_out "f" in close_out c; c)`},
	"Buffer.t":    {"(Buffer.create (-1))"},
	"list":        {"[]", "[#]", "[#; #; #]"},
	"array":       {"[||]", "[|#|]", "[|#; #; #|]"},
	"option":      {"None", "(Some #)"},
	"ref":         {"(ref #)"},
	"result":      {"(Ok 1)", "(Error 2)"},
	"Either.t":    {"(Either.Left 1)", "(Either.Right 2)"},
	"Lazy.t":      {"(lazy #)", "(lazy (raise Exit))"},
	"Seq.t":       {"Seq.empty", "(List.to_seq [#; #])"},
	"Queue.t":     {"(Queue.create ())", "(let q = Queue.create () in Queue.add # q; q)"},
	"Stack.t":     {"(Stack.create ())", "(let s = Stack.create () in Stack.push # s; s)"},
	"Hashtbl.t":   {"(Hashtbl.create 0)", "(let t = Hashtbl.create 1 in for i = 0 to 40 do Hashtbl.add t (i / 2) i done; t)"},
	"format":      {`""`, `"%%%!"`},
	"format4":     {`"a"`},
}

// split cuts a type at a separator that is not within parentheses.
func split(typ, separator string) (parts []string) {
	depth, start := 0, 0
	for i := range typ {
		if depth += strings.Count(typ[i:i+1], "(") - strings.Count(typ[i:i+1], ")"); depth == 0 && strings.HasPrefix(typ[i:], separator) {
			parts, start = append(parts, typ[start:i]), i+len(separator)
		}
	}
	return append(parts, typ[start:])
}

func edge(t *testing.T, random *rand.Rand, typ string) string {
	if parts := split(typ, " -> "); len(parts) > 1 {
		return "(fun" + strings.Repeat(" _", len(parts)-1) + " -> " + edge(t, random, parts[len(parts)-1]) + ")"
	}
	if parts := split(typ, " * "); len(parts) > 1 {
		for i := range parts {
			parts[i] = edge(t, random, parts[i])
		}
		return "(" + strings.Join(parts, ", ") + ")"
	}
	words := split(typ, " ")
	last := words[len(words)-1]
	if last[0] == '(' {
		return edge(t, random, last[1:len(last)-1])
	}
	choices := edges[last]
	if choices == nil { // such as String.t
		choices = edges[strings.ToLower(strings.TrimSuffix(last, ".t"))]
	}
	if choices == nil {
		t.Fatalf("no values of the type %s are known", typ)
	}
	text := choices[random.IntN(len(choices))]
	for strings.Contains(text, "#") {
		text = strings.Replace(text, "#", edge(t, random, strings.Join(words[:len(words)-1], " ")), 1)
	}
	return text
}

var typeVariable, label = regexp.MustCompile(`'\w+`), regexp.MustCompile(`\w+:`)

// No function of the library goes wrong on any arguments of its type.
func TestLibraryAtItsEdges(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for name, typ := range library.Get().Names() {
		types := split(typeVariable.ReplaceAllString(label.ReplaceAllString(typ, ""), "int"), " -> ")
		var text strings.Builder
		for range 10 * (len(types) - 1) {
			text.WriteString("let _ = try Ok (" + name)
			for _, parameter := range types[:len(types)-1] {
				text.WriteString(" " + edge(t, random, parameter))
			}
			text.WriteString(") with e -> Error e\n")
		}
		checkModes(t, analyze(t, analysis.NewFile("edges.ml", text.String())), 0)
	}
}
