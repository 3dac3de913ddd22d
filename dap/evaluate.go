package dap

// This file evaluates and completes what the user types. Only the console may
// change the program, and it has commands for clients that have no buttons.

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/google/go-dap"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/dap/internal/debugger"
	"github.com/notional-machines/notional/internal/columns"
	"github.com/notional-machines/notional/interp"
)

func (s *session) evaluate(a dap.EvaluateArguments) (any, error) {
	frame, err := s.frame(a.FrameId)
	if err != nil {
		return nil, err
	}
	text, console := strings.TrimSpace(a.Expression), a.Context == "repl"
	if console && strings.HasPrefix(text, ":") {
		return dap.EvaluateResponseBody{}, s.command(text, a.FrameId)
	}
	item, err := frame.Evaluate(text)
	if _, effect := errors.AsType[*interp.EffectError](err); effect && console {
		item, err = s.execute(frame, text)
	}
	if err != nil {
		return nil, err
	}
	reference := s.holdValue(item, s.phase != stopped)
	if console {
		s.makeLasting(reference)
	}
	return dap.EvaluateResponseBody{Result: item.Value, Type: item.Type, VariablesReference: reference, IndexedVariables: item.Indexed}, nil
}

func (s *session) execute(frame heldFrame, text string) (interp.Item, error) {
	if s.phase != stopped {
		return interp.Item{}, s.notStopped()
	}
	item, err := s.debugger.Execute(frame.thread, frame.Index, text)
	if !errors.Is(err, debugger.ErrOver) {
		_, _ = s.moveUnasked(s.debugger.Settle)
	}
	return item, err
}

// commands are those of the console, each with its argument and what it does.
var commands = [][3]string{
	{":step", "", "take one machine step"},
	{":back", "", "take one machine step back"},
	{":goto", "N", "go to step N"},
	{":change", "", "go to the next change of environment, or with back, the last"},
	{":who", "X", "go to the statement that bound X"},
	{":thread", "N", "let thread N take the next step"},
	{":stepping", "", "switch between source and machine stepping"},
}

func (s *session) command(text string, frameID int) (err error) {
	if s.phase != stopped {
		return s.notStopped()
	}
	name, argument, _ := strings.Cut(text, " ")
	argument = strings.TrimSpace(argument)
	number, numberErr := strconv.ParseInt(argument, 10, 64)
	switch {
	case name == ":step" && argument == "":
		_, err = s.moveUnasked(s.debugger.Rule)
	case name == ":back" && argument == "":
		_, err = s.moveUnasked(s.debugger.RuleBack)
	case name == ":goto" && numberErr == nil:
		_, err = s.goToStep(goToStepArguments{&number})
	case name == ":change" && (argument == "" || argument == "back"):
		_, err = s.nextChange(nextChangeArguments{Backward: argument == "back"})
	case name == ":who" && argument != "":
		_, err = s.whoBound(whoBoundArguments{Expression: argument, FrameID: frameID})
	case name == ":thread" && numberErr == nil:
		_, err = s.chooseThread(chooseThreadArguments{ThreadID: int(number)})
	case name == ":stepping":
		_, err = s.setStepping(steppingArguments{argument})
	default:
		help := "the commands are:"
		for _, c := range commands {
			help += fmt.Sprintf("\n  %-10s %s", c[0]+" "+c[1], c[2])
		}
		err = errors.New(help)
	}
	return err
}

// A completion always has its start, which may be 0.
type completion struct {
	Label  string `json:"label"`
	Detail string `json:"detail,omitempty"`
	Type   string `json:"type"`
	Start  int    `json:"start"`
	Length int    `json:"length"`
}

func (s *session) completions(a dap.CompletionsArguments) (any, error) {
	targets := []completion{}
	frame, err := s.frame(a.FrameId)
	if err != nil {
		return map[string]any{"targets": targets}, nil
	}
	line := analysis.NewFile("", a.Text).Line(a.Line + s.lineShift()).Text()
	line = line[:columns.Offset(line, a.Column+s.columnShift())]
	start, items := frame.Complete(line)
	if strings.HasPrefix(line, ":") && !strings.Contains(line, " ") {
		start, items = 0, nil
		for _, c := range commands {
			if strings.HasPrefix(c[0], line) {
				items = append(items, interp.Item{Name: c[0], Type: c[2]})
			}
		}
	}
	for _, item := range items {
		targets = append(targets, completion{
			Label: item.Name, Detail: item.Type, Type: "variable",
			Start: columns.Of(line[:start]) - s.columnShift(), Length: columns.Of(line[start:]) - 1,
		})
	}
	return map[string]any{"targets": targets}, nil
}
