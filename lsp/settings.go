// This file reads the user's settings, which docs/language-server.md describes.

package lsp

import (
	"bytes"
	"fmt"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
)

const section = "notional"

type settings struct {
	Level      analysis.Level `json:"level"`
	InlayHints struct {
		ParameterNames    bool `json:"parameterNames"`
		LastCalls         bool `json:"lastCalls"`
		CapturedVariables bool `json:"capturedVariables"`
	} `json:"inlayHints"`
	// Commands lists what the client implements. It counts only among the
	// initialization options.
	Commands []string `json:"commands"`
}

func (s *server) takeOptions(options protocol.LSPAny) {
	defaults := settings{Level: analysis.Book}
	defaults.InlayHints.ParameterNames = true
	s.initial = s.overlay(defaults, options)
	s.settings = s.initial
}

// overlay returns base with the keys of a JSON object put over it. If they are
// malformed it tells the user, and returns base.
func (s *server) overlay(base settings, object protocol.LSPAny) settings {
	// Lua has one empty table, which may come as an array.
	if object = bytes.TrimSpace(object); len(object) == 0 || string(object) == "null" || string(object) == "[]" {
		return base
	}
	merged := base
	merged.Commands = nil // or decoding would write into base's
	err := protocol.Unmarshal(object, &merged)
	if err == nil {
		merged.Level, err = analysis.ParseLevel(string(merged.Level))
	}
	if err != nil {
		s.connection.Notify(protocol.MethodWindowShowMessage, &protocol.ShowMessageParams{
			Type: protocol.MessageTypeWarning, Message: fmt.Sprintf("Notional ignores its settings: %v", err),
		})
		return base
	}
	return merged
}

func (s *server) didChangeConfiguration(params *protocol.DidChangeConfigurationParams) error {
	var sections map[string]protocol.LSPAny
	if protocol.Unmarshal(params.Settings, &sections) == nil && sections[section] != nil {
		s.configure(sections[section])
	} else {
		s.askForConfiguration()
	}
	return nil
}

func (s *server) askForConfiguration() {
	if !s.client.configuration {
		return
	}
	params := &protocol.ConfigurationParams{Items: []protocol.ConfigurationItem{{Section: new(section)}}}
	s.connection.Call(protocol.MethodWorkspaceConfiguration, params, func(result []byte) {
		var sections []protocol.LSPAny
		if protocol.Unmarshal(result, &sections) == nil && len(sections) == 1 {
			s.configure(sections[0])
		}
	})
}

func (s *server) configure(configuration protocol.LSPAny) {
	hints := s.settings.InlayHints
	s.settings = s.overlay(s.initial, configuration)
	if s.settings.InlayHints != hints && s.client.refreshHints {
		s.connection.Call(protocol.MethodWorkspaceInlayHintRefresh, nil, nil)
	}
}
