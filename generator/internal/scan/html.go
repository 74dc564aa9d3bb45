package scan

import (
	"encoding/json"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
	"golang.org/x/net/html"
)

// readHTML reads a page, or a Vue or Svelte component.
func (f *file) readHTML() {
	tokenizer := html.NewTokenizer(strings.NewReader(f.text))
	var script map[string]string
	for offset := 0; ; {
		tokenType := tokenizer.Next()
		start := offset
		offset += len(tokenizer.Raw())
		open := script
		script = nil
		switch tokenType {
		case html.ErrorToken:
			return
		case html.StartTagToken, html.SelfClosingTagToken:
			script = f.readTag(tokenizer.Token(), spot{file: f, offset: start})
		case html.TextToken:
			if open != nil {
				f.readScriptElement(open, f.text[start:offset], start)
			}
		case html.EndTagToken, html.CommentToken, html.DoctypeToken:
		}
	}
}

// readTag returns the attributes of a script tag, and nil for any other.
func (f *file) readTag(tag html.Token, at spot) map[string]string {
	attributes := map[string]string{}
	for _, attribute := range tag.Attr {
		attributes[attribute.Key] = attribute.Val
		if strings.HasPrefix(attribute.Key, "on") {
			f.readText(attribute.Val, at, 0)
		}
	}
	if tag.Data != "script" {
		return nil
	}
	if src := strings.TrimSpace(attributes["src"]); src != "" {
		kind := scriptURL
		if _, isScript := dialectOf(attributes); !isScript {
			kind = shaderURL
		}
		f.references = append(f.references, reference{kind: kind, specifier: src, spot: at})
	}
	return attributes
}

func (f *file) readScriptElement(attributes map[string]string, contents string, base int) {
	scriptType := strings.ToLower(attributes["type"])
	dialect, isScript := dialectOf(attributes)
	switch {
	case isScript:
		f.readScript(contents, base, dialect)
	case strings.HasPrefix(scriptType, "importmap"):
		var importMap struct {
			Imports map[string]string `json:"imports"`
		}
		// With a broken map, its imports are reported as not found.
		if json.Unmarshal([]byte(contents), &importMap) == nil {
			f.importMap = importMap.Imports
		}
	case strings.Contains(scriptType, "shader"):
		f.readShader(contents, base, "")
	case !strings.Contains(scriptType, "json"):
		f.readText(contents, spot{file: f, offset: base}, 0)
	}
}

func dialectOf(attributes map[string]string) (dialect, bool) {
	scriptType, _, _ := strings.Cut(strings.ToLower(strings.TrimSpace(attributes["type"])), ";")
	language := strings.TrimPrefix(scriptType[strings.IndexByte(scriptType, '/')+1:], "x-")
	switch lang := attributes["lang"]; {
	case lang == "tsx":
		return dialect{loader: api.LoaderTSX, keepImports: true}, true
	case lang == "ts" || lang == "typescript" || language == "typescript":
		return dialect{loader: api.LoaderTS, keepImports: true}, true
	}
	switch language {
	case "", "module", "module-shim", "javascript", "ecmascript", "babel", "jsx":
		return javaScript, true
	}
	return dialect{}, false
}
