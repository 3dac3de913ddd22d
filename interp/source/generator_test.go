package source_test

// This file makes programs that end, and mostly without an error.

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
)

// grammar has the forms of each sort of phrase, those without parts first. A
// <sort> stands for another phrase, and a <name sort> for a name that is in scope.
var grammar = map[string][]string{
	"number": {"0", "1", "2", "7", "0.1", "1e21", "0x1F", "1.5e-7", "<name number>", "<name number>", "<name control>",
		"(<number> + <number>)", "<number> - <number>", "<number> * <number>", "(<number> / <number>)", "(<number> % <number>)", "-(<number>)",
		"(<boolean> ? <number> : <number>)", "length(<list>)", "math_floor(<number>)", "math_round(<number>)", "math_abs(<number>)",
		"math_max(<number>, ...[<number>, 3])", "math_min(<number>, <number>)", "math_sqrt(<number>)", "math_imul(<number>, <number>)",
		"accumulate((a, b) => display(a) - b, <number>, <list>)", "(<function>)(<number>)", "display(<number>)", "array_length(<array>)",
		"stream_length(<stream>)", "parse_int(<string>, 16)", "arity(<function>)", "((...xs) => array_length(xs))(...<array>)",
		"stream_ref(integers_from(<number>), 3)", "list_ref(pair(1, pair(<number>, <list>)), 1)"},
	"boolean": {"true", "false", "<name boolean>", "<number> < <number>", "<number> >= <number>", "(<any>) === (<any>)", "(<any>) !== (<any>)",
		"!(<boolean>)", "(<boolean> && <boolean>)", "(<boolean> || <boolean> && <boolean>)", "<string> <= <string>",
		"equal(<any>, <any>)", "is_pair(<any>)", "is_list(<any>)", "is_stream(<any>)", "is_array(<any>)", "for_each(display, <list>)",
		"stream_for_each(display, <stream>)"},
	"string": {`"a"`, `'it\'s "so"\n'`, "`two\nlines`", `"é😀\u0001"`, `""`, `"12fz"`, "<name string>", "(<string> + <string>)", "stringify(<data>)",
		"list_to_string(<list>)", `char_at(<string> + "😀", 1)`},
	"list": {"null", "<name list>", "enum_list(1, 5)", "enum_list(0.5, 30)", "pair(<number>, <list>)", "list(<number>, <number>)", "map(<function>, <list>)",
		"filter(x => <number> < display(x), <list>)", "append(<list>, <list>)", "reverse(<list>)", "build_list(<function>, 3)", "member(2, <list>)",
		"remove(2, <list>)", "remove_all(1, <list>)", "stream_to_list(<stream>)", "eval_stream(stream_map(<function>, integers_from(1)), 2)"},
	"stream": {"stream()", "enum_stream(1, 4)", "stream(<number>, 2, 1)", "list_to_stream(<list>)", "stream_map(<function>, <stream>)",
		"stream_filter(x => display(x) > 1, <stream>)", "stream_append(<stream>, <stream>)", "stream_reverse(<stream>)", "build_stream(<function>, 2)",
		"stream_remove(2, <stream>)", "stream_remove_all(1, <stream>)", "stream_member(2, <stream>)"},
	"array":    {"[]", "<name array>", "[<data>]", "[<data>, <data>]", "[<data>, <data>, <data>]"},
	"function": {"math_abs", "<name function>", "<lambda>"},
	"data": {"undefined", "null", "<number>", "<boolean>", "<string>", "<list>", "<array>", "pair(<data>, <data>)", "list(<data>, <data>)",
		"(<array>)[1]", "(xs => list(xs, pair(0, xs)))(<list>)"},
	"any": {"null", "<data>", "<data>", "<data>", "<stream>", "<function>"},
	"statement": {"<number>;", "display(<shown>);", "display(<shown>);", `display_list(<shown>, "is:");`, "<declaration>", "<declaration>", "<declaration>",
		"<assignment>", "<jump>", "<block>", "if (<boolean>) <block>", "if (<boolean>) <block> else if (<boolean>) <block> else <block>",
		"<for>", "<while>", "(<array>)[3] = <number>;", "debugger;"},
}

var hole = regexp.MustCompile(`<(name )?([a-z]+)>`)

type generator struct {
	*rand.Rand
	// showsFunctions lets a program print functions, whose text a translation changes.
	showsFunctions bool
	scope          []variable
	count          int
	inLoop         bool
	inFunction     bool
}

type variable struct {
	name, sort string
	mutable    bool
}

func generate(seed uint64, showsFunctions bool) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), showsFunctions: showsFunctions}
	return "const kept = [];\n" + g.statements(7, 5) + "const late = for_each(i => display(kept[i]()), enum_list(0, array_length(kept) - 1));\n"
}

func (g *generator) statements(count, depth int) string {
	outer, text := g.scope, ""
	for range count {
		text += g.phrase("statement", depth) + "\n"
	}
	g.scope = slices.Clip(outer)
	return text
}

func (g *generator) fill(form string, depth int) string {
	return hole.ReplaceAllStringFunc(form, func(written string) string {
		m := hole.FindStringSubmatch(written)
		if m[1] == "" {
			return g.phrase(m[2], depth-1)
		}
		if v, ok := g.pick(func(v variable) bool { return v.sort == m[2] }); ok {
			return v.name
		}
		return grammar[strings.Replace(m[2], "control", "number", 1)][0]
	})
}

func (g *generator) pick(fits func(variable) bool) (variable, bool) {
	found := slices.DeleteFunc(slices.Clone(g.scope), func(v variable) bool { return !fits(v) })
	if len(found) == 0 {
		return variable{}, false
	}
	return found[g.IntN(len(found))], true
}

func (g *generator) fresh() string {
	g.count++
	return fmt.Sprint("v", g.count)
}

func (g *generator) phrase(sort string, depth int) string {
	switch sort {
	case "shown":
		return g.phrase(map[bool]string{true: "any", false: "data"}[g.showsFunctions], depth)
	case "block":
		return "{\n" + g.statements(g.IntN(4), depth) + "}"
	case "declaration":
		return g.declaration(depth)
	case "assignment":
		if v, ok := g.pick(func(v variable) bool { return v.mutable && v.sort == "number" }); ok {
			return g.fill(v.name+" = <number>;", depth)
		}
		return "{}"
	case "jump":
		return g.jump(depth)
	case "for", "while":
		return g.loop(sort, depth)
	case "lambda":
		return g.function("%s => ", depth)
	}
	forms := grammar[sort]
	if depth <= 0 {
		forms = forms[:max(1, slices.IndexFunc(forms, func(form string) bool { return hole.MatchString(form) && !strings.HasPrefix(form, "<name") }))]
	}
	return g.fill(forms[g.IntN(len(forms))], depth)
}

func (g *generator) declaration(depth int) (text string) {
	v := variable{g.fresh(), []string{"number", "number", "boolean", "string", "list", "array", "function"}[g.IntN(7)], g.IntN(2) == 0}
	if v.sort == "function" {
		text = g.function("function "+v.name+"(%s) ", depth)
	} else {
		text = g.fill(map[bool]string{true: "let ", false: "const "}[v.mutable]+v.name+" = <"+v.sort+">;", depth)
	}
	g.scope = append(g.scope, v)
	return text
}

func (g *generator) jump(depth int) string {
	jumps := []string{"{}"}
	if g.inLoop {
		jumps = []string{"break;", "continue;"}
	}
	if g.inFunction {
		jumps = append(jumps, "return <number>;")
	}
	return g.fill(fmt.Sprintf([]string{"%s", "if (<boolean>) { %s }", "if (<boolean>) { 5; %s }"}[g.IntN(3)], jumps[g.IntN(len(jumps))]), depth)
}

func (g *generator) loop(keyword string, depth int) string {
	outer, inLoop, name := g.scope, g.inLoop, g.fresh()
	g.scope, g.inLoop = append(g.scope, variable{name: name, sort: "control"}), true
	body := g.statements(g.IntN(4), depth)
	g.scope, g.inLoop = slices.Clip(outer), inLoop
	if keyword == "while" {
		return fmt.Sprintf("{ let %[1]s = 0; while (%[1]s < 3) { %[1]s = %[1]s + 1;\n%[2]s} }", name, body)
	}
	if g.IntN(2) == 0 {
		body = "kept[array_length(kept)] = () => " + name + ";\n" + body
	}
	return fmt.Sprintf("for (let %[1]s = 0; %[1]s < 3; %[1]s = %[1]s + 1) {\n%[2]s}", name, body)
}

func (g *generator) function(head string, depth int) string {
	outer, name := *g, g.fresh()
	defer func() { g.scope, g.inLoop, g.inFunction = slices.Clip(outer.scope), outer.inLoop, outer.inFunction }()
	g.scope, g.inLoop, g.inFunction = append(g.scope, variable{name, "number", true}), false, true
	if head = fmt.Sprintf(head, name); strings.HasSuffix(head, "=> ") && g.IntN(2) == 0 {
		return head + g.phrase("number", depth)
	}
	return head + "{\n" + g.statements(g.IntN(3), depth) + g.fill("return <number>;\n}", depth)
}
