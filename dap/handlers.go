package dap

// This file lists the requests, and what the adapter says that it can do.

import (
	"github.com/google/go-dap"

	"github.com/notional-machines/notional/dap/internal/debugger"
)

var handlers map[string]handler

// The handlers refer back to the table, by way of the moves that they start.
func init() {
	handlers = map[string]handler{
		"initialize":        anytime((*session).initialize),
		"launch":            anytime((*session).launch),
		"configurationDone": anytime((*session).configurationDone),
		"restart":           anytime((*session).restart),
		"terminate":         anytime((*session).terminate),
		"disconnect":        anytime((*session).disconnect),
		// Each request is answered before the next is read, so none is left to cancel.
		"cancel": anytime(func(*session, dap.CancelArguments) (any, error) { return nil, nil }),

		"setBreakpoints":          anytime((*session).setBreakpoints),
		"setFunctionBreakpoints":  anytime((*session).setFunctionBreakpoints),
		"setDataBreakpoints":      anytime((*session).setDataBreakpoints),
		"setExceptionBreakpoints": anytime((*session).setExceptionBreakpoints),
		"breakpointLocations":     anytime((*session).breakpointLocations),
		"dataBreakpointInfo":      whenStopped((*session).dataBreakpointInfo),

		"continue":        whenStopped((*session).resume),
		"reverseContinue": whenStopped((*session).reverseContinue),
		"next":            whenStopped(stepBy(debugger.Over)),
		"stepIn":          whenStopped(stepBy(debugger.In)),
		"stepOut":         whenStopped(stepBy(debugger.Out)),
		"stepBack":        whenStopped((*session).stepBack),
		"pause":           anytime((*session).pause),

		"threads":       anytime((*session).threads),
		"source":        anytime((*session).source),
		"stackTrace":    whenStopped((*session).stackTrace),
		"scopes":        whenStopped((*session).scopes),
		"variables":     anytime((*session).variables),
		"exceptionInfo": whenStopped((*session).exceptionInfo),
		"evaluate":      anytime((*session).evaluate),
		"completions":   anytime((*session).completions),

		"notional/setStepping":  whenStopped((*session).setStepping),
		"notional/goToStep":     whenStopped((*session).goToStep),
		"notional/nextChange":   whenStopped((*session).nextChange),
		"notional/whoBound":     whenStopped((*session).whoBound),
		"notional/chooseThread": whenStopped((*session).chooseThread),
		"notional/state":        whenStopped((*session).state),
		"notional/feed":         anytime((*session).feed),
		"notional/interrupt":    anytime((*session).interrupt),
		"notional/threads":      anytime((*session).threadPage),
	}
}

// The exception filters.
const (
	filterUncaught   = "uncaught"
	filterRaised     = "raised"
	filterSuspension = "suspension"
)

var capabilities = dap.Capabilities{
	SupportsConfigurationDoneRequest:   true,
	SupportsRestartRequest:             true,
	SupportsTerminateRequest:           true,
	SupportsStepBack:                   true,
	SupportsSteppingGranularity:        true,
	SupportsFunctionBreakpoints:        true,
	SupportsConditionalBreakpoints:     true,
	SupportsHitConditionalBreakpoints:  true,
	SupportsLogPoints:                  true,
	SupportsDataBreakpoints:            true,
	SupportsBreakpointLocationsRequest: true,
	SupportsExceptionInfoRequest:       true,
	SupportsEvaluateForHovers:          true,
	SupportsCompletionsRequest:         true,
	SupportsDelayedStackTraceLoading:   true,
	CompletionTriggerCharacters:        []string{".", "@", ":"},
	ExceptionBreakpointFilters: []dap.ExceptionBreakpointsFilter{
		{Filter: filterUncaught, Label: "Uncaught exceptions", Description: "Stop at an exception that nothing catches", Default: true},
		{Filter: filterRaised, Label: "All exceptions", Description: "Stop wherever an exception is raised"},
		{Filter: filterSuspension, Label: "Suspensions", Description: "Stop whenever a thread has to wait for a variable"},
	},
}
