// node compat.js FILE…: prints what the scripts use that the oldest supported browsers lack, by MDN's data.
// It sees names and not types, so a method passes if any class in those browsers has one of its name.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parse } from "acorn";

const { api, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data");

const OLDEST = { chrome: 51, safari: 10, safari_ios: 10 };

/** What the bundles touch only after testing for it, or find only on objects that an old browser cannot make. */
const GUARDED = new Set([
  "globalThis",
  "OffscreenCanvas",
  "convertToBlob",
  // A VideoFrame's.
  "displayWidth",
  "displayHeight",
  "visibleRect",
  // Copied from one script element to another, and ignored where it is unknown.
  "nonce",
  "integrity",
  // An XRWebGLLayer's.
  "framebufferWidth",
  "framebufferHeight",
  // Namesakes of later members: a context attribute, and the shim's own export.
  "antialias",
  "install",
]);

/** The host's WebGL is whatever it is: the shim asks it. */
const WEBGL = /^(WebGL|(WEBGL|ANGLE|EXT|KHR|OES|OVR)_)/;

const { classes, functions, grammar, operators, statements } = javascript;

/** The parser rejects all that is later than ES2015. These are the parts of ES2015. */
const SYNTAX = {
  ArrayPattern: () => operators.destructuring,
  ArrowFunctionExpression: () => functions.arrow_functions,
  AssignmentPattern: () => functions.default_parameters,
  ClassBody: () => classes,
  ForOfStatement: () => statements.for_of,
  MetaProperty: () => operators.new_target,
  ObjectPattern: () => operators.destructuring,
  Property: (node) => node.computed && operators.object_initializer.computed_property_names,
  RestElement: () => functions.rest_parameters,
  SpreadElement: () => operators.spread,
  Super: () => operators.super,
  TemplateLiteral: () => grammar.template_literals,
  VariableDeclaration: (node) => node.kind != "var" && statements[node.kind],
  YieldExpression: () => operators.yield,
};

function isSupported(feature) {
  return Object.entries(OLDEST).every(([browser, version]) =>
    [feature.__compat.support[browser]].flat().some((support) => {
      const added = parseFloat(`${support.version_added}`.replace("≤", ""));
      return added <= version && !support.prefix && !support.alternative_name && !support.flags;
    }),
  );
}

/** For the name of each member of a built-in class, whether any class has it in the oldest browsers. */
const members = new Map();
for (const [className, entries] of [...Object.entries(javascript.builtins), ...Object.entries(api)]) {
  for (const [name, feature] of Object.entries(entries)) {
    if (feature.__compat)
      members.set(name, members.get(name) || WEBGL.test(className) || isSupported(feature));
  }
}

/** Lists the node and all within it, each with its parent. */
function nodesOf(node, parent, found = []) {
  found.push([node, parent]);
  for (const child of Object.values(node).flat())
    if (typeof child?.type == "string") nodesOf(child, node, found);
  return found;
}

const own = (object, name) => (object && Object.hasOwn(object, name) ? object[name] : undefined);
const builtIn = (name) => own(javascript.builtins, name) ?? own(api, name);
const memberName = (node) => node.type == "MemberExpression" && !node.computed && node.property.name;

/** The names of the script's own variables, and of the members that it gives to objects. */
function declarationsIn(nodes) {
  const variables = new Set();
  const fields = new Set();
  for (const [node] of nodes) {
    for (const pattern of [node.id, node.param, ...(node.params ?? [])].filter(Boolean)) {
      for (const [part] of nodesOf(pattern)) variables.add(part.name);
    }
    if (node.type == "ObjectExpression")
      for (const { key } of node.properties) fields.add(key.name ?? key.value);
    if (node.type == "MethodDefinition") fields.add(node.key.name);
    if (node.type == "AssignmentExpression") fields.add(memberName(node.left));
  }
  return { variables, fields };
}

/** esbuild hides a later regular expression from the parser, in a call of RegExp. */
function hasLaterPattern({ callee, arguments: args }) {
  if (callee?.name != "RegExp" || !args.every(({ type }) => type == "Literal")) return false;
  try {
    parse(`${new RegExp(...args.map(({ value }) => value))}`, { ecmaVersion: 2015 });
    return /\\p\{/.test(args[0].value);
  } catch {
    return true;
  }
}

function* lackingIn(source) {
  const nodes = nodesOf(parse(source, { ecmaVersion: 2015 }));
  const { variables, fields } = declarationsIn(nodes);
  const globalFeature = ({ name }) => !variables.has(name) && !WEBGL.test(name) && builtIn(name);
  const isLackingMember = (name) => members.get(name) === false && !fields.has(name);

  for (const [node, parent] of nodes) {
    const syntax = SYNTAX[node.type]?.(node);
    if (syntax && !isSupported(syntax)) yield node.type;
    if (hasLaterPattern(node)) yield `RegExp ${node.arguments[0].value}`;

    const isReference =
      node.type == "Identifier" && (parent.computed || (parent.property != node && parent.key != node));
    if (isReference && globalFeature(node) && !isSupported(globalFeature(node))) yield node.name;

    const name = memberName(node) || (parent?.type == "ObjectPattern" && node.key?.name);
    const holder = node.object?.type == "Identifier" && globalFeature(node.object);
    const feature = name && (own(holder, name) ?? own(holder, `${name}_static`));
    if (feature ? !isSupported(feature) : isLackingMember(name))
      yield feature ? `${node.object.name}.${name}` : name;
  }
}

for (const file of process.argv.slice(2)) {
  const lacking = new Set(lackingIn(readFileSync(file, "utf8")));
  for (const name of lacking) if (!GUARDED.has(name)) console.log(`${file} uses ${name}`);
}
