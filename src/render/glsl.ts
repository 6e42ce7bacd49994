/** A GLSL file, with the files that its `#include` lines name. */
export interface Glsl {
  path: string;
  text: string;
  includes: Record<string, Glsl>;
}

/** The text to compile in place of some files, by their paths. It is never changed in place. */
export type ShaderEdits = Readonly<Record<string, string>>;

export const NO_EDITS: ShaderEdits = {};

export const INCLUDE = /^#include "(.+)"/;

/** `watch` does nothing in an ordinary frame. The probe compiles a variant in which it does. */
const HEADER = `#version 300 es
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp samplerCube;
precision highp sampler2DArray;
precision highp sampler2DShadow;
#define watch(x) (x)`;

export interface Source {
  text: string;
  /** The files in it. The compiler's messages name a file by its index in this list. */
  files: Glsl[];
}

/** Joins files, and each file they include once, into one shader. */
export function assemble(roots: Glsl[], edits = NO_EDITS): Source {
  const files: Glsl[] = [];
  const expand = (file: Glsl): string => {
    if (files.includes(file)) return '';
    const number = files.push(file) - 1;
    const lines = (edits[file.path] ?? file.text).split('\n').map((line, index) => {
      const name = INCLUDE.exec(line)?.[1];
      if (name === undefined) return line;
      if (!Object.hasOwn(file.includes, name)) return '#error This file can include only the files it came with.';
      return `${expand(file.includes[name])}\n#line ${index + 2} ${number}`;
    });
    return `#line 1 ${number}\n${lines.join('\n')}`;
  };
  return { text: [HEADER, ...roots.map(expand)].join('\n'), files };
}

export interface Uniform {
  name: string;
  /** The GLSL type, with `[]` after it for an array. */
  type: string;
}

export function uniformsIn(text: string): Uniform[] {
  const declarations = [...text.matchAll(/^\s*uniform\s+(\w+)\s+(\w+)\s*(\[)?/gm)];
  const types = new Map(declarations.map(([, type, name, array]) => [name, array ? `${type}[]` : type]));
  return [...types].map(([name, type]) => ({ name, type }));
}
