package syntax

import "github.com/webglshim/webglshim/e2e/internal/device"

// feature is syntax that an older browser cannot parse. The versions are MDN's, and a test holds them to its data.
// esbuild's own table would not do: it also counts a browser out for a fault in how it runs the syntax.
type feature struct {
	// esbuild is its name for the feature, and mdn the path in @mdn/browser-compat-data.
	esbuild, mdn string
	title        string
	since        device.Versions
}

func since(chrome, firefox, safari, ios string) device.Versions {
	return device.Versions{Chrome: chrome, Firefox: firefox, Safari: safari, IOS: ios}
}

var (
	modules    = feature{"", "html.elements.script.type.module", `<script type="module">`, since("61", "60", "10.1", "10.3")}
	importMaps = feature{"", "html.elements.script.type.importmap", "an import map", since("89", "108", "16.4", "16.4")}
)

var features = []feature{
	{"arrow", "javascript.functions.arrow_functions", "an arrow function", since("45", "22", "10", "10")},
	{"class", "javascript.classes", "a class", since("49", "45", "9", "9")},
	{"const-and-let", "javascript.statements.let", "let or const", since("49", "44", "10", "10")},
	{"default-argument", "javascript.functions.default_parameters", "a default parameter", since("49", "15", "10", "10")},
	{"rest-argument", "javascript.functions.rest_parameters", "a rest parameter", since("47", "15", "10", "10")},
	{"array-spread", "javascript.operators.spread", "spread (...)", since("46", "16", "8", "8")},
	{"destructuring", "javascript.operators.destructuring", "destructuring", since("49", "41", "8", "8")},
	{"template-literal", "javascript.grammar.template_literals", "a template literal", since("41", "34", "9", "9")},
	{"generator", "javascript.statements.generator_function", "a generator", since("39", "26", "10", "10")},
	{"exponent-operator", "javascript.operators.exponentiation", "**", since("52", "52", "10.1", "10.3")},
	{"async-await", "javascript.statements.async_function", "an async function", since("55", "52", "10.1", "10.3")},
	{"async-generator", "javascript.statements.async_generator_function", "an async generator", since("63", "57", "12", "12")},
	{"for-await", "javascript.statements.for_await_of", "for await", since("63", "57", "12", "12")},
	{"object-rest-spread", "javascript.operators.spread.spread_in_object_literals", "... in an object", since("60", "55", "11.1", "11.3")},
	{"optional-catch-binding", "javascript.statements.try_catch.optional_catch_binding", "catch without a variable", since("66", "58", "11.1", "11.3")},
	{"dynamic-import", "javascript.operators.import", "import()", since("63", "67", "11.1", "11.3")},
	{"import-meta", "javascript.operators.import_meta", "import.meta", since("64", "62", "11.1", "12")},
	{"export-star-as", "javascript.statements.export.namespace", "export * as", since("72", "80", "14.1", "14.5")},
	{"bigint", "javascript.builtins.BigInt", "a BigInt literal", since("67", "68", "14", "14")},
	{"optional-chain", "javascript.operators.optional_chaining", "?.", since("80", "74", "13.1", "13.4")},
	{"nullish-coalescing", "javascript.operators.nullish_coalescing", "??", since("80", "72", "13.1", "13.4")},
	{"logical-assignment", "javascript.operators.logical_or_assignment", "||=, &&= or ??=", since("85", "79", "14", "14")},
	{"class-field", "javascript.classes.public_class_fields", "a class field", since("72", "69", "14", "14")},
	{"class-static-field", "javascript.classes.static.class_fields", "a static field", since("72", "75", "14.1", "14.5")},
	{"class-private-field", "javascript.classes.private_class_fields", "a private field", since("74", "90", "14.1", "14.5")},
	{"class-private-method", "javascript.classes.private_class_methods", "a private method", since("84", "90", "15", "15")},
	{"class-static-blocks", "javascript.classes.static.initialization_blocks", "a static block", since("94", "93", "16.4", "16.4")},
	{"top-level-await", "javascript.operators.await.top_level", "await outside a function", since("89", "89", "15", "15")},
	{"regexp-dot-all-flag", "javascript.builtins.RegExp.dotAll", "the s flag of a regular expression", since("62", "78", "11.1", "11.3")},
	{"regexp-named-capture-groups", "javascript.regular_expressions.named_capturing_group", "a named group in a regular expression", since("64", "78", "11.1", "11.3")},
	{"regexp-unicode-property-escapes", "javascript.regular_expressions.unicode_character_class_escape", `\p in a regular expression`, since("64", "78", "11.1", "11.3")},
	{"regexp-lookbehind-assertions", "javascript.regular_expressions.lookbehind_assertion", "lookbehind in a regular expression", since("62", "78", "16.4", "16.4")},
	{"regexp-match-indices", "javascript.builtins.RegExp.hasIndices", "the d flag of a regular expression", since("90", "88", "15", "15")},
	{"regexp-set-notation", "javascript.builtins.RegExp.unicodeSets", "the v flag of a regular expression", since("112", "116", "17", "17")},
}
