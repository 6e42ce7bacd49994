declare module '*.glb' {
  const url: string;
  export default url;
}

declare module 'virtual:starter' {
  const sources: {
    examples: Record<string, Record<'program' | 'html' | 'page' | 'createScene', string>>;
    /** The classes' source files by their paths, and the versions of Lustro's own dependencies. */
    library: Record<string, string>;
    versions: Record<string, string>;
    /** lustro.umd.js, and the line that stands for it in a `page` and a `createScene`. */
    script: string;
    scriptLine: string;
  };
  export default sources;
}
