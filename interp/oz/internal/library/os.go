package library

// This file has the part of OS that changes nothing outside the program.

import (
	"math"
	"math/rand/v2"
	"time"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var osModule = module{name: "OS", doc: "Random numbers and the time of day. Notional starts no process and opens no connection.", system: true, entries: append([]entry{
	fun("rand", "", "Returns a random integer within OS.randLimits; which ones come depends on --seed, or on OS.srand.",
		func(m *machine, _ []value) (value, error) { return store.Int(int64(m.Random.Uint32())), nil }),
	proc("srand", "Seed:int", "Starts the sequence of random numbers that belongs to Seed.", func(m *machine, args []value) error {
		m.Random = rand.New(rand.NewPCG(uint64(args[0].BigInt().Int64()), 1))
		return nil
	}),
	proc("randLimits", "?Least ?Greatest", "Binds Least and Greatest to the limits of what OS.rand returns.", func(_ *machine, args []value) error {
		return store.Unify(newPair(args[0], args[1]), newPair(zero, store.SmallInt(math.MaxUint32)))
	}),
	fun("time", "", "Returns the number of seconds since 1970 began.", func(m *machine, _ []value) (value, error) { return store.Int(m.Host.Now().Unix()), nil }),
	fun("localTime", "", "Returns the date and time as a record with the fields sec, min, hour, mDay, mon, year, wDay, yDay and isDst; mon counts from 0, and year from 1900.",
		func(m *machine, _ []value) (value, error) { return calendar(m.Host.Now()), nil }),
	fun("gmTime", "", "Is OS.localTime in Universal Time.", func(m *machine, _ []value) (value, error) { return calendar(m.Host.Now().UTC()), nil }),
}, allMissing(`getEnv putEnv getDir getCWD chDir mkDir rmDir stat unlink tmpnam uName getPID getHostByName
	fopen fread fwrite fseek fclose stdin stdout stderr open fileDesc read write lSeek close
	acceptSelect readSelect writeSelect deSelect socket bind listen accept connect shutDown getSockName send sendTo receiveFrom
	tcpAcceptorCreate tcpAccept tcpCancelAccept tcpAcceptorClose tcpConnect
	tcpConnectionRead tcpConnectionWrite tcpConnectionShutdown tcpConnectionClose
	system exec pipe kill wait spawnProcess spawnProcessAndPipe
	pipeConnectionRead pipeConnectionWrite pipeConnectionShutdown pipeConnectionClose`)...)}

func calendar(t time.Time) value {
	number := func(name string, n int) store.Pair { return field(name, store.Int(n)) }
	summer := 0
	if t.IsDST() {
		summer = 1
	}
	return recordOf(store.Atom("time"), number("sec", t.Second()), number("min", t.Minute()), number("hour", t.Hour()),
		number("mDay", t.Day()), number("mon", int(t.Month())-1), number("year", t.Year()-1900),
		number("wDay", int(t.Weekday())), number("yDay", t.YearDay()-1), number("isDst", summer))
}
