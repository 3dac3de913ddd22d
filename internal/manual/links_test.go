package manual_test

// This file follows the manual's links.

import (
	"fmt"
	"io/fs"
	"net/url"
	"path"
	"testing"
)

func followLinks(t *testing.T, files fs.FS) (faults []string) {
	pages := readManual(t, files)
	byPath, listed := map[string]*page{}, map[string]bool{}
	for _, p := range pages {
		byPath[p.path] = p
	}
	for _, p := range pages {
		for _, link := range p.links {
			address, err := url.Parse(link.target)
			must(t, err)
			if address.IsAbs() {
				continue
			}
			target := p.path
			if address.Path != "" {
				target = path.Join(path.Dir(p.path), address.Path)
			}
			listed[target] = listed[target] || p == pages[0] && link.inTable
			if _, err := fs.Stat(files, target); err != nil {
				faults = append(faults, fmt.Sprintf("%s: %s leads to no file", p.path, link.target))
			} else if to := byPath[target]; to != nil && address.Fragment != "" && !to.anchors[address.Fragment] {
				faults = append(faults, fmt.Sprintf("%s: %s leads to no heading", p.path, link.target))
			}
		}
	}
	for _, p := range pages[1:] {
		if !listed[p.path] {
			faults = append(faults, p.path+" is not in a table of the README")
		}
	}
	return faults
}
