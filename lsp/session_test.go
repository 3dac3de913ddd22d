package lsp_test

import (
	"bytes"
	"io"
	"sync"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/internal/lsptest"
	"github.com/notional-machines/notional/internal/ocaml/ocamltest"
	"github.com/notional-machines/notional/internal/oz/catalog"
	machine "github.com/notional-machines/notional/interp/oz"
	"github.com/notional-machines/notional/interp/source"
	"github.com/notional-machines/notional/lsp"
)

type object = lsptest.Object

// ozLanguage has the real library, but for its descriptions, so that rewording
// one changes no test here.
var ozLanguage = sync.OnceValue(func() analysis.Language {
	var modules []*catalog.Module
	for _, original := range machine.Catalog().Modules {
		module := *original
		module.Doc, module.Entries = "The module's description.", nil
		for _, original := range original.Entries {
			entry := *original
			entry.Doc = "The entry's description."
			module.Entries = append(module.Entries, &entry)
		}
		modules = append(modules, &module)
	}
	return oz.New(catalog.New(modules))
})

// A session is a client with a server of its own, in this process.
type session struct {
	*lsptest.Client
	log   logBuffer
	ended func() error // waits for Serve to return
}

// connect starts a server for the given languages, or else for all three.
func connect(t testing.TB, languages ...analysis.Language) *session {
	if languages == nil {
		languages = []analysis.Language{ozLanguage(), source.New(), ocamltest.Language()}
	}
	serverIn, clientOut := io.Pipe()
	clientIn, serverOut := io.Pipe()
	s := &session{Client: lsptest.New(t, clientIn, clientOut)}
	result := make(chan error, 1)
	go func() {
		result <- lsp.Serve(t.Context(), serverIn, serverOut, lsp.Options{Languages: languages, Log: &s.log})
		_, _ = serverOut.Close(), serverIn.Close()
	}()
	s.ended = sync.OnceValue(func() error { return <-result })
	t.Cleanup(func() {
		s.Close()
		_ = s.ended()
	})
	return s
}

// start is connect and initialize, for a test in which the server has nothing to log.
func start(t testing.TB, params object) *session {
	s := connect(t)
	s.Initialize(params)
	t.Cleanup(func() {
		if log := s.log.String(); log != "" {
			t.Errorf("the server logged:\n%s", log)
		}
	})
	return s
}

type logBuffer struct {
	mutex sync.Mutex
	text  bytes.Buffer
}

func (b *logBuffer) Write(p []byte) (int, error) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.text.Write(p)
}

func (b *logBuffer) String() string {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.text.String()
}
