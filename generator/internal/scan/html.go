package scan

import (
	"encoding/json"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
	"golang.org/x/net/html"
)

// largestElement bounds the tokenizer's own copy of a tag, a text or a script.
const largestElement = 32 << 20

// readHTML reads a page, or a Vue, Svelte or Astro component.
func (f *file) readHTML() {
	extension, offset := extensionOf(f.path), 0
	if extension == ".astro" {
		offset = f.readFrontMatter()
	}
	hasBraces := extension == ".astro" || extension == ".svelte"
	tokenizer := html.NewTokenizer(strings.NewReader(f.text[offset:]))
	tokenizer.SetMaxBuf(largestElement)
	// An expression in single braces can span tags, so it is looked for in all the markup since the last
	// script, style or comment.
	markupStart := offset
	endMarkup := func(end int) {
		if hasBraces {
			f.readExpressions(f.text[markupStart:end], markupStart, "{")
		}
		markupStart = offset
	}
	var tag html.Token
	for {
		tokenType := tokenizer.Next()
		start := offset
		offset += len(tokenizer.Raw())
		open := tag
		tag = html.Token{}
		switch text := f.text[start:offset]; {
		case len(text) >= largestElement:
			endMarkup(start)
			f.readUnparsed(f.text[start:], start, start, "an element is too long")
			return
		case tokenType == html.ErrorToken:
			endMarkup(len(f.text))
			return
		case tokenType == html.SelfClosingTagToken && !strings.Contains(extension, "htm"):
			// In a component, <textarea /> and <Title /> are whole elements.
			tokenizer.NextIsNotRawText()
			f.readTag(tokenizer.Token(), spot{file: f, offset: start})
		case tokenType == html.StartTagToken || tokenType == html.SelfClosingTagToken:
			tag = tokenizer.Token()
			f.readTag(tag, spot{file: f, offset: start})
		case tokenType == html.CommentToken:
			endMarkup(start)
		case tokenType != html.TextToken:
		case open.Data == "script":
			endMarkup(start)
			f.readScriptElement(attributesOf(open), text, start)
		case open.Data == "style":
			endMarkup(start)
		case open.Data == "template" && attributesOf(open)["lang"] != "":
			// Pug and its like have no tags.
			f.readWords(text, start)
		case !hasBraces:
			f.readExpressions(text, start, "{{")
		}
	}
}

func attributesOf(tag html.Token) map[string]string {
	attributes := map[string]string{}
	for _, attribute := range tag.Attr {
		attributes[attribute.Key] = attribute.Val
	}
	return attributes
}

func (f *file) readTag(tag html.Token, at spot) {
	f.readHandlers(tag, at, 0)
	if tag.Data != "script" {
		return
	}
	attributes := attributesOf(tag)
	if src := strings.TrimSpace(attributes["src"]); src != "" {
		kind := scriptURL
		if _, isScript := dialectOf(attributes); !isScript {
			kind = shaderURL
		}
		f.references = append(f.references, reference{kind: kind, specifier: src, spot: at})
	}
}

func (f *file) readScriptElement(attributes map[string]string, contents string, base int) {
	scriptType := strings.ToLower(attributes["type"])
	dialect, isScript := dialectOf(attributes)
	switch {
	case isScript && extensionOf(f.path) == ".astro":
		f.readScript(contents, base, typeScript)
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
		return typeScript, true
	}
	switch language {
	case "", "module", "module-shim", "javascript", "ecmascript", "babel", "jsx":
		return javaScript, true
	}
	return dialect{}, false
}
