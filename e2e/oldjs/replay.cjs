// node replay.cjs RECORDING SCRIPT…: loads the scripts, the bundle last, and makes the app's recorded calls on it.
// The bundle must make the recorded calls on the host, which answers as it did. This is ES5, for the oldest engine.
"use strict";
var assert = require("assert");
var fs = require("fs");
var vm = require("vm");

process.argv.slice(3).forEach(function (file) {
  vm.runInThisContext(fs.readFileSync(file, "utf8"), { filename: file });
});
var recording = JSON.parse(fs.readFileSync(process.argv[2], "utf8"));
var objects = {};
var hostCalls = 0;
var draws = 0;
// The bundle catches some errors, so a mismatch is also kept here.
var mismatch;

function isPrimitive(value) {
  return Object(value) !== value;
}

function decode(value) {
  if (isPrimitive(value)) return value;
  if (Array.isArray(value)) return value.map(decode);
  if (value.special) return value.special == "undefined" ? undefined : Number(value.special);
  if (value.array == "ArrayBuffer") return new Uint8Array(value.items).buffer;
  if (value.array) return new global[value.array](value.items.map(decode));
  if (!objects[value.id]) objects[value.id] = createObject(value);
  return objects[value.id];
}

function createObject(description) {
  var object = Object.create({});
  Object.getPrototypeOf(object)[Symbol.toStringTag] = description.className;
  Object.keys(description.fields).forEach(function (key) {
    Object.defineProperty(object, key, { value: decode(description.fields[key]), enumerable: true });
  });
  description.methods.forEach(function (method) {
    object[method] = function () {
      return answer(description.id, method, [].slice.call(arguments));
    };
  });
  return object;
}

/** An object that the bundle made is known by its ID from here on. */
function compare(got, want) {
  if (typeof want == "number") {
    // Engines differ in the last digits of Math.pow and its kin.
    assert(typeof got == "number" && Math.abs(got - want) <= Math.abs(want) * 1e-6, got + " is not " + want);
  } else if (isPrimitive(want) || want.special) {
    assert(Object.is(got, decode(want)), got + "\nis not\n" + decode(want));
  } else if (Array.isArray(want) || want.array) {
    var items = want.items || want;
    if (got instanceof ArrayBuffer) got = new Uint8Array(got);
    assert.strictEqual(got.length, items.length);
    for (var i = 0; i < items.length; i++) compare(got[i], items[i]);
  } else {
    objects[want.id] = objects[want.id] || got;
    assert(objects[want.id] === got, "it is another object");
    // A view also inherits constants from the browser's class, which is not here.
    if (want.methods && want.methods.length) return;
    for (var key in want.fields) compare(got[key], want.fields[key]);
  }
}

function answer(id, method, args) {
  var call = recording.hostCalls[hostCalls++];
  try {
    assert.strictEqual(id + "." + method, call ? call.on + "." + call.method : "no call");
    compare(args, call.args);
  } catch (error) {
    mismatch = mismatch || new Error("host call " + hostCalls + ", " + method + ": " + error.message);
    throw mismatch;
  }
  if (/^draw(Arrays|Elements)/.test(method)) draws++;
  (call.argsAfter || []).forEach(function (after, index) {
    if (after && after.array) args[index].set(decode(after));
  });
  return decode(call.result);
}

objects[recording.shim.id] = global.webglshim;
recording.appCalls.forEach(function (call) {
  var target = objects[call.on];
  var result = target[call.method].apply(target, call.args.map(decode));
  if (mismatch) throw mismatch;
  compare(result, call.result);
});
assert.strictEqual(hostCalls, recording.hostCalls.length);
console.log(JSON.stringify({ v8: process.versions.v8, appCalls: recording.appCalls.length, draws: draws }));
