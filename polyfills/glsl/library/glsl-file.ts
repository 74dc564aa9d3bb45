// Finds functions in a .glsl file of the library. The build has shrunk the file, and left an empty line after
// each function. Directives between functions apply to all of them.

import { BaseType, isInteger, type Type } from "../syntax/datatypes";

/** Gives the text that defines a helper for these argument types, or undefined if it has no such helper. */
export type Library = (name: string, types: Type[]) => string | undefined;

/** Words that stand for any of several types, and for the same one throughout a function. */
const GENERIC_TYPES: Record<string, ((type: Type) => boolean) | undefined> = {
  genType: (type) => type.base === BaseType.Float && type.columns === 1,
  integer: (type) => isInteger(type) && type.size === 1,
};

interface Definition {
  name: string;
  parameterTypes: string[];
  text: string;
}

function readFile(file: string): { directives: string; definitions: Definition[] } {
  let directives = "";
  const definitions = file.match(/[^]+?\n\n/g)!.map((part) => {
    const [, before, text, name, parameters] = /^((?:#.*\n)*)(\w+ (\w+)\((.*?)\)[^]*)/.exec(part)!;
    directives += before;
    return {
      name,
      text,
      parameterTypes: parameters.split(",").map((words) => words.split(" ").slice(-2)[0]),
    };
  });
  return { directives, definitions };
}

function instantiate({ parameterTypes, text }: Definition, types: Type[]): string | undefined {
  const fits = (word: string, i: number): boolean => {
    const isOfKind = GENERIC_TYPES[word];
    if (!isOfKind) return word === types[i].name;
    return isOfKind(types[i]) && types[i] === types[parameterTypes.indexOf(word)];
  };
  if (parameterTypes.length !== types.length || !parameterTypes.every(fits)) return undefined;
  return text.replace(/\b(genType|integer)\b/g, (word) => types[parameterTypes.indexOf(word)].name);
}

/** The file is read on first use. */
export function libraryOf(file: string): Library {
  let contents: ReturnType<typeof readFile> | undefined;
  return (name, types) => {
    contents ||= readFile(file);
    for (const definition of contents.definitions) {
      const text = definition.name === name && instantiate(definition, types);
      if (text) return contents.directives + text;
    }
    return undefined;
  };
}
