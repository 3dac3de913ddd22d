package history

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz"
)

// A clock is a host whose time moves on by a tick whenever it is asked, and whose files are padding.
type clock struct {
	interp.System
	now   time.Time
	tick  time.Duration
	reads int
}

func (c *clock) Now() time.Time {
	c.now = c.now.Add(c.tick)
	return c.now
}

func (c *clock) ReadFile(string) ([]byte, error) {
	c.reads++
	return []byte(fmt.Sprint(c.reads) + strings.Repeat(" ", maxRecord/4)), nil
}

type bystander struct{}

func (bystander) Attend(time.Duration) bool { return true }
func (bystander) Happened(interp.Stop)      {}

// record returns a history at a step, with the number of machines started.
func record(t *testing.T, host interp.Host, step int64) (*History, *int) {
	language, started := oz.New(), new(int)
	program := language.Analyze(analysis.NewFile("test.oz", summingTimes), nil)
	h := New(func(host interp.Host) interp.Machine {
		*started++
		return language.Start(program, interp.Options{Mode: interp.Observed, Host: host})
	}, host, bystander{}, interp.DefaultMaxMemory)
	goTo(t, h, step)
	return h, started
}

func goTo(t *testing.T, h *History, step int64) {
	t.Helper()
	if err := h.GoToStep(step); err != nil || h.Present.Steps() != step {
		t.Fatalf("going to step %d led to %d: %v", step, h.Present.Steps(), err)
	}
}

func sumIn(t *testing.T, h *History) string {
	t.Helper()
	item, err := h.Present.Innermost(0).Evaluate("@Sum")
	if err != nil {
		t.Fatal(err)
	}
	return item.Value
}

const summingTimes = "declare Sum={NewCell 0} proc {Loop} Sum := @Sum + {OS.time} {Loop} end {Loop}"

func TestAnEndlessProgramThatAsksTheTimeIsRecordedInLittleRoom(t *testing.T) {
	h, _ := record(t, &clock{now: time.Unix(0, 0), tick: 50 * time.Microsecond}, 400_000)
	sum := sumIn(t, h)
	var asked int64
	for _, a := range h.world.answers {
		asked += a.times
	}
	if kept := int64(len(h.world.answers)); kept == 0 || kept > asked/20+1 {
		t.Errorf("%d answers are kept for %d questions", kept, asked)
	}
	goTo(t, h, 1000)
	if goTo(t, h, 400_000); sumIn(t, h) != sum || sum == "0" {
		t.Errorf("the sum was %s, and is %s in a replay", sum, sumIn(t, h))
	}
}

func TestANewCourseGetsNewAnswers(t *testing.T) {
	h, _ := record(t, &clock{now: time.Unix(0, 0), tick: time.Second}, 200)
	old := sumIn(t, h)
	goTo(t, h, 100)
	if _, err := h.Execute(0, 0, "skip"); err != nil {
		t.Fatal(err)
	}
	goTo(t, h, 201)
	fresh := sumIn(t, h)
	goTo(t, h, 50)
	if goTo(t, h, 201); fresh == old || sumIn(t, h) != fresh {
		t.Errorf("the sums are %s at first, %s on the new course, and %s in its replay", old, fresh, sumIn(t, h))
	}
}

func TestARecordThatGrowsTooLargeIsGivenUp(t *testing.T) {
	h, _ := record(t, &clock{}, 10)
	for range 4 {
		if _, err := h.Present.host.ReadFile("padding"); err != nil {
			t.Fatal(err)
		}
	}
	if err := h.GoToStep(5); !errors.Is(err, ErrForgotten) || h.world.answers != nil {
		t.Errorf("going back gives %v, with %d answers kept", err, len(h.world.answers))
	}
	goTo(t, h, 100)
}

func TestGoingBackUsesParkedReplicas(t *testing.T) {
	h, started := record(t, &clock{}, 2*worthParking)
	for more := true; more; {
		more = h.Tend()
	}
	for range parkedReplicas {
		goTo(t, h, h.Present.Steps()-1)
	}
	if *started != 1+parkedReplicas {
		t.Errorf("%d machines were started", *started)
	}
}
