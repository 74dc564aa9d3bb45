package conformance

import "testing"

// FuzzStoredReport counts the pages of any file that --resume would accept.
func FuzzStoredReport(f *testing.F) {
	f.Add([]byte(`{"format": "` + reportFormat + `", "formatVersion": 1,
		"pages": [{"path": "conformance/a/b.html", "native": {"status": "pass"}, "shim": {"status": "fail"}}, {"path": ""}]}`))
	f.Fuzz(func(t *testing.T, contents []byte) {
		stored, err := ParseReport(contents)
		if err != nil {
			return
		}
		pages := map[string]Page{}
		for _, page := range stored.Pages {
			pages[page.key()] = page
		}
		var resumed Report
		resumed.setPages(pages)
		if total := resumed.Total; total.Pages != len(pages) || total.Passed > total.Native {
			t.Errorf("%d pages count as %+v", len(pages), total)
		}
	})
}
