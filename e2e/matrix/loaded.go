package matrix

import (
	"cmp"
	"io/fs"
	"path"
	"strings"
	"sync"

	"github.com/webglshim/webglshim/e2e/internal/syntax"
	"github.com/webglshim/webglshim/internal/textfile"
)

// loadedFiles keeps the pages and scripts that a user's page asks for, to check their syntax.
type loadedFiles struct {
	mutex  sync.Mutex
	byName map[string]string
	// source is the first file asked for that needs a bundler.
	source string
}

func (l *loadedFiles) note(tree fs.FS, urlPath string) {
	if strings.HasSuffix(urlPath, "/") {
		urlPath += "index.html"
	}
	name := path.Clean("/" + urlPath)[1:]
	if needsBundler(tree, name) {
		l.mutex.Lock()
		l.source = cmp.Or(l.source, name)
		l.mutex.Unlock()
	}
	if !syntax.Reads(name) {
		return
	}
	if contents, err := textfile.ReadFrom(tree, name, textfile.MaxSize); err == nil {
		l.mutex.Lock()
		defer l.mutex.Unlock()
		if l.byName == nil {
			l.byName = map[string]string{}
		}
		l.byName[name] = textfile.Decode(contents)
	}
}

func (l *loadedFiles) firstSource() string {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return l.source
}

// take returns the files so far, and starts anew.
func (l *loadedFiles) take() map[string]string {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	files := l.byName
	l.byName, l.source = nil, ""
	return files
}
