declare module '*.glsl' {
  const file: import('./glsl').Glsl;
  export default file;
}
