package ocaml_test

import (
	"fmt"
	"strings"
	"testing"
)

// numbered repeats a text with %[1]d for each number from 1, and %[2]d for the one before.
func numbered(format string, count int) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format, i+1, i)
	}
	return text.String()
}

func codes(text string) string {
	var all []string
	for _, d := range analyze(text).Diagnostics() {
		all = append(all, d.Code)
	}
	return strings.Join(all, " ")
}

func TestNestingIsLimited(t *testing.T) {
	for _, form := range [][4]string{
		{"let x = ", "(", "1", ")"}, {"let x = ", "[", "1", "]"}, {"let x = ", "- ", "1", ""}, {"let x = ", "fun y -> ", "1", ""},
		{"let x = ", "Some (", "1", ")"}, {"let x = ", "let y = ", "1", " in y"}, {"let x = ", "match 1 with _ -> ", "1", ""},
		{"let x = ", "if ", "true", " then true else true"}, {"let f ", "(", "x = 1", ""},
		{"let f r = ", "{", "r", " with contents = 1}"}, {"", "open struct\n", "", " end"}, {"let f r = ", "", "r", ".contents"},
		{"type t = ", "", "int", " list"}, {"type t = ", "int -> ", "int", ""}, {"", "module M = struct ", "", " end"},
	} {
		for depth, want := range map[int]string{1500: "", 6000: "too-deep"} {
			text := form[0] + strings.Repeat(form[1], depth) + form[2] + strings.Repeat(form[3], depth)
			if form[2] == "x = 1" {
				text = strings.Replace(text, "x =", "x"+strings.Repeat(")", depth)+" =", 1)
			}
			if got := codes(text); got != want {
				t.Errorf("%q, %d deep: %.100q, want %q", form, depth, got, want)
			}
		}
	}
}

func TestHugePrograms(t *testing.T) {
	const long = 6000
	for name, test := range map[string]struct{ text, want string }{
		"list":           {"let l = [" + strings.Repeat("1; ", long) + "]", ""},
		"sequence":       {"let () = " + strings.Repeat("print_int 1; ", long), ""},
		"cons":           {"let l = " + strings.Repeat("1 :: ", long) + "[]", ""},
		"sum":            {"let f x = x" + strings.Repeat(" + x", long), ""},
		"lets":           {"let f x0 = " + numbered("let x%[1]d = x%[2]d in ", long) + "x0", ""},
		"else if":        {"let f x = " + numbered("if x = %[1]d then %[2]d else ", long) + "0", ""},
		"definitions":    {"let f0 x = x " + numbered("let f%[1]d x = f%[2]d x ", long), ""},
		"clauses":        {"type t = C0" + numbered(" | C%[1]d (* %[2]d *)", long) + " let f = function C0 -> 0" + numbered(" | C%[1]d -> %[2]d", long), ""},
		"endless chain":  {"let x = 1" + strings.Repeat("+1", 101_000), "too-deep"},
		"open brackets":  {strings.Repeat("(", 200_000), "too-deep"},
		"open braces":    {"let x = " + strings.Repeat("{", 200_000), "too-deep"},
		"open modules":   {strings.Repeat("open struct ", 50_000), "too-deep"},
		"open comments":  {strings.Repeat("(*", 200_000), "open-comment"},
		"lets and steps": {"let f x0 = " + numbered("let x%[1]d = x%[2]d in ignore x%[1]d; ", long) + "x0", ""},
		"openings":       {"module M = struct " + numbered("let x%[1]d = %[2]d ", long) + "end" + strings.Repeat(" open M let y = x1", long), ""},
		"inclusions":     {"module M0 = struct end " + numbered("module M%[1]d = struct include M%[2]d let x%[1]d = 1 end ", 2000), "type-too-large"},
		"last clause":    {"let f = function 0 -> 0" + numbered(" | %[1]d -> %[2]d", 3*long) + " | 1 -> 0", "inexhaustive unused-case"},
		"choices":        {"let f = function 0" + strings.Repeat(", (true | false)", 40) + " -> 1 | _ -> 2", ""},
		"only choices":   {"let f = function ()" + strings.Repeat(", (true | false)", 40) + " -> 1", "intricate-match"},
		"shared pairs":   {"let f x0 = " + numbered("let x%[1]d = (x%[2]d, x%[2]d) in ", 100) + "x100", "type-too-large"},
		"abbreviations":  {"type t0 = int " + numbered("type t%[1]d = t%[2]d * t%[2]d ", 100) + "let f (x : t100) : t99 * t99 = x", ""},
		"doubling":       {"let f0 x = (x, x) " + numbered("let f%[1]d x = f%[2]d (f%[2]d x) ", 40), "type-too-large"},
		"signatures":     {"module type S0 = sig end " + numbered("module type S%[1]d = sig module A : S%[2]d module B : S%[2]d end ", 40), "type-too-large"},
	} {
		t.Run(name, func(t *testing.T) {
			if got := codes(test.text); got != test.want {
				t.Errorf("%.100q, want %q", got, test.want)
			}
		})
	}
}

func BenchmarkAnalyze(b *testing.B) {
	for _, count := range []int{100, 1000, 10_000} {
		text := "let f0 l = l\n" + numbered("let rec f%[1]d = function [] -> [] | h :: t -> h + 1 :: f%[1]d (f%[2]d t)\n", count)
		b.Run(fmt.Sprint(count, " lines"), func(b *testing.B) {
			for b.Loop() {
				analyze(text)
			}
		})
	}
}
