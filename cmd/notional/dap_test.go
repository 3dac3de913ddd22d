package main

import "testing"

func TestLoopbackAddress(t *testing.T) {
	for text, want := range map[string]string{
		"4711": "127.0.0.1:4711", ":0": "127.0.0.1:0", "localhost:1": "127.0.0.1:1", "[::1]:2": "[::1]:2",
		"0.0.0.0:1": "", "[::]:1": "", "192.0.2.1:1": "", "host.invalid:1": "", "70000": "", "": "",
	} {
		if got, err := loopbackAddress(text); got != want || (err == nil) != (want != "") {
			t.Errorf("%q gives %q, %v; want %q", text, got, err, want)
		}
	}
}
