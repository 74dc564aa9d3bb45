package conformance

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"path"
	"slices"
)

// inSampleOrder shuffles pages so that the folders take turns. Any first part of the result is then spread over
// them, and a larger sample holds every smaller one. The order comes from hashes, so it is the same in every release.
func inSampleOrder(pages []Page, seed uint64) []Page {
	lots := map[string]string{}
	for _, page := range pages {
		lots[page.Path] = fmt.Sprintf("%x", sha256.Sum256(fmt.Append(nil, seed, " ", page.Path)))
	}
	ordered := slices.SortedFunc(slices.Values(pages), func(a, b Page) int { return cmp.Compare(lots[a.Path], lots[b.Path]) })

	turns, takenFrom := map[string]int{}, map[string]int{}
	for _, page := range ordered {
		folder := path.Dir(page.Path)
		turns[page.Path] = takenFrom[folder]
		takenFrom[folder]++
	}
	slices.SortStableFunc(ordered, func(a, b Page) int { return turns[a.Path] - turns[b.Path] })
	return ordered
}

// drawSample splits pages into a sample of the given size and those that stand by for pages that fail natively.
// The pages that are known to do so are left out of both.
func drawSample(pages []Page, size int, seed uint64, earlier *Report) (sample, reserve []Page) {
	failsNatively := map[string]bool{}
	if earlier != nil {
		for _, page := range earlier.Pages {
			failsNatively[page.key()] = page.Native.Status != Pass
		}
	}
	ordered := slices.DeleteFunc(inSampleOrder(pages, seed), func(page Page) bool { return failsNatively[page.key()] })
	size = min(size, len(ordered))
	return ordered[:size], ordered[size:]
}
