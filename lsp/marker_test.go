package lsp_test

// Each archive under testdata is a small workspace. Its comment may have a line
// `initialize: JSON` with parameters of that request. Its files are written to
// the disk and opened, except that one named "NAME (closed)" is only written,
// and one named "NAME (unsaved)" only opened.
//
// A line may end in markers, which the server does not see:
//
//	{Scale Xs 2} %@ hover "Xs" %@ rename "Sc^ale" "Times"
//
// A marker names one of the features below. Its first argument is a text on the
// line, and the cursor is at its start or at the ^. The file "want" holds the
// answers; `go test ./lsp -update` writes it.

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
	"golang.org/x/tools/txtar"

	"github.com/notional-machines/notional/internal/lsptest"
)

var update = flag.Bool("update", false, "write the answers into the marker tests")

// languageIDs has what an editor takes each extension for.
var languageIDs = map[string]string{".oz": "oz", ".sjs": "source", ".js": "javascript", ".ml": "ocaml"}

// A marker is one question to the server.
type marker struct {
	*workspace
	source    string
	feature   string
	arguments []string
	document  uri.URI
	position  protocol.Position
}

type workspace struct {
	*session
	t      *testing.T
	folder string
	texts  map[uri.URI]string
}

func TestMarkers(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*/*.txtar")
	if len(paths) == 0 {
		t.Fatal("no archives")
	}
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.ToSlash(path)[len("testdata/"):], ".txtar"), func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			want := ""
			if last := len(archive.Files) - 1; archive.Files[last].Name == "want" {
				want, archive.Files = string(archive.Files[last].Data), archive.Files[:last]
			}
			got := answers(t, archive)
			if *update {
				archive.Files = append(archive.Files, txtar.File{Name: "want", Data: []byte(got)})
				write(t, path, string(txtar.Format(archive)))
			} else if diff := cmp.Diff(want, got); diff != "" {
				t.Errorf("-want +got:\n%s", diff)
			}
		})
	}
}

func answers(t *testing.T, archive *txtar.Archive) string {
	w := &workspace{t: t, folder: t.TempDir(), texts: map[uri.URI]string{}}
	var markers []marker
	var open []uri.URI
	for _, file := range archive.Files {
		name, state, _ := strings.Cut(file.Name, " (")
		document := uri.File(filepath.Join(w.folder, name))
		text, found := w.cutMarkers(document, string(file.Data))
		w.texts[document], markers = text, append(markers, found...)
		if state != "unsaved)" {
			write(t, document.FsPath(), text)
		}
		if state != "closed)" {
			open = append(open, document)
		}
	}

	params := object{"rootUri": string(uri.File(w.folder))}
	if _, rest, ok := strings.Cut(string(archive.Comment), "initialize: "); ok {
		var given map[string]lsptest.JSON
		if err := protocol.Unmarshal([]byte(rest), &given); err != nil {
			t.Fatal(err)
		}
		for key, value := range given {
			params[key] = value
		}
	}
	w.session = start(t, params)
	for _, document := range open {
		w.Open(document, languageIDs[filepath.Ext(string(document))], w.texts[document])
	}

	var out []string
	for _, m := range markers {
		answer := slices.DeleteFunc(features[m.feature](m), func(line string) bool { return line == "" })
		if len(answer) == 0 {
			answer = []string{"(nothing)"}
		}
		text := strings.ReplaceAll(strings.Join(answer, "\n"), string(uri.File(w.folder))+"/", "")
		out = append(out, fmt.Sprintf("@ %s:%d %s\n%s\n", w.name(m.document), m.position.Line+1, m.source, strings.TrimRight(text, "\n")))
	}
	return strings.Join(out, "\n")
}

var quoted = regexp.MustCompile(`"(\\.|[^"\\])*"`)

func (w *workspace) cutMarkers(document uri.URI, text string) (string, []marker) {
	var markers []marker
	lines := strings.Split(text, "\n")
	for number, line := range lines {
		parts := strings.Split(line, " %@ ")
		lines[number] = parts[0]
		for _, source := range parts[1:] {
			m := marker{workspace: w, source: source, document: document}
			if m.feature, _, _ = strings.Cut(source, " "); features[m.feature] == nil {
				w.t.Fatalf("unknown marker %s", source)
			}
			for _, argument := range quoted.FindAllString(source, -1) {
				argument, _ = strconv.Unquote(argument)
				m.arguments = append(m.arguments, argument)
			}
			column := 0
			if len(m.arguments) > 0 {
				if column = strings.Index(parts[0], strings.Replace(m.arguments[0], "^", "", 1)); column < 0 {
					w.t.Fatalf("%s: no such text in %q", source, parts[0])
				}
				column += max(0, strings.Index(m.arguments[0], "^"))
			}
			m.position = lsptest.Range(number, len(utf16.Encode([]rune(parts[0][:column]))), 0, 0).Start
			markers = append(markers, m)
		}
	}
	return strings.Join(lines, "\n"), markers
}

func write(t testing.TB, path, text string) {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func (w *workspace) name(document uri.URI) string {
	return strings.TrimPrefix(string(document), string(uri.File(w.folder))+"/")
}

// offsetIn converts a position as an editor would, without the server's code.
func offsetIn(t testing.TB, text string, at protocol.Position) int {
	var here protocol.Position
	for offset, r := range text {
		switch {
		case here == at:
			return offset
		case r == '\r' && strings.HasPrefix(text[offset:], "\r\n"):
			here.Character = 1 << 31 // no position lies between the two
		case r == '\n' || r == '\r':
			here = protocol.Position{Line: here.Line + 1}
		default:
			here.Character += uint32(utf16.RuneLen(r))
		}
	}
	if here != at {
		t.Fatalf("%v is not in %q", at, text)
	}
	return len(text)
}

// applied insists that edits are in order and do not overlap.
func applied(t testing.TB, text string, edits []protocol.TextEdit) string {
	var out strings.Builder
	done := 0
	for _, edit := range edits {
		start := offsetIn(t, text, edit.Range.Start)
		if start < done {
			t.Fatalf("edits overlap: %v", edits)
		}
		out.WriteString(text[done:start] + edit.NewText)
		done = offsetIn(t, text, edit.Range.End)
	}
	return out.String() + text[done:]
}

// show spells a range as "LINE:COLUMN text", with only the ends of a long one.
func show(t testing.TB, text string, at protocol.Range) string {
	covered := text[offsetIn(t, text, at.Start):offsetIn(t, text, at.End)]
	if lines := strings.Split(covered, "\n"); len(lines) > 1 {
		covered = fmt.Sprintf("%s … %s (to line %d)", lines[0], strings.TrimSpace(lines[len(lines)-1]), at.End.Line+1)
	}
	return strings.TrimSpace(fmt.Sprintf("%d:%d %s", at.Start.Line+1, at.Start.Character+1, covered))
}
