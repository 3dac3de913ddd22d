// Release builds Notional's archives, and a file of their checksums.
//
//	go run ./internal/release [-version v1.2.3] [-out FOLDER] [-bare] [OS/ARCH...]
//
// With no platform it builds all six. The same sources, version and Go give the
// same bytes on any machine.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var platforms = []platform{
	{"linux", "amd64"}, {"linux", "arm64"},
	{"darwin", "amd64"}, {"darwin", "arm64"},
	{"windows", "amd64"}, {"windows", "arm64"},
}

type platform struct{ os, arch string }

func (p platform) String() string { return p.os + "/" + p.arch }

// A release is one version of a checkout.
type release struct {
	root, version string
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("release: ")
	version := flag.String("version", "", "the `version` to stamp, if not what git describe says")
	out := flag.String("out", "dist", "the `folder` to write to")
	bare := flag.Bool("bare", false, "write only the binary of one platform, for an editor's package")
	flag.Parse()
	if err := run(*version, *out, *bare, flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func run(version, out string, bare bool, names []string) error {
	chosen, err := platformsNamed(names)
	if err != nil {
		return err
	}
	if bare && len(chosen) != 1 {
		return errors.New("-bare needs one platform")
	}
	r, err := newRelease(version)
	if err != nil {
		return err
	}
	if out, err = filepath.Abs(out); err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	if bare {
		_, err := r.build(chosen[0], out)
		return err
	}
	return r.writeArchives(chosen, out)
}

func platformsNamed(names []string) (chosen []platform, err error) {
	for _, name := range names {
		index := slices.IndexFunc(platforms, func(p platform) bool { return p.String() == name })
		if index < 0 {
			return nil, fmt.Errorf("unknown platform %q: the platforms are %v", name, platforms)
		}
		chosen = append(chosen, platforms[index])
	}
	if chosen == nil {
		return platforms, nil
	}
	return chosen, nil
}

// A version becomes part of a file's name, and of the linker's flags.
var plainVersion = regexp.MustCompile(`^[0-9A-Za-z][0-9A-Za-z.+-]*$`)

func newRelease(version string) (r release, err error) {
	if r.root, err = r.output(nil, "go", "list", "-f", "{{.Module.Dir}}", commandPackage); err != nil {
		return r, err
	}
	if r.version = version; version == "" {
		if r.version, err = r.output(nil, "git", "describe", "--tags", "--always", "--dirty"); err != nil {
			return r, fmt.Errorf("give -version, since git knows none: %w", err)
		}
	}
	if !plainVersion.MatchString(r.version) {
		return r, fmt.Errorf("%q is not a version: give one such as -version v1.2.3", r.version)
	}
	return r, nil
}

func (r release) writeArchives(chosen []platform, out string) error {
	scratch, err := os.MkdirTemp("", "release")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	common, err := r.commonFiles(scratch)
	if err != nil {
		return err
	}
	var checksums strings.Builder
	for _, p := range chosen {
		name, data, err := r.archive(p, common, scratch)
		if err != nil {
			return fmt.Errorf("%s: %w", p, err)
		}
		if err := os.WriteFile(filepath.Join(out, name), data, 0o666); err != nil {
			return err
		}
		fmt.Println(filepath.Join(out, name))
		fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(data), name)
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(checksums.String()), 0o666)
}
