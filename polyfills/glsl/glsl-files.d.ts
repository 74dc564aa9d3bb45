// The build turns a .glsl file into its text, shrunk by internal/glslshrink.
declare module "*.glsl" {
  const text: string;
  export default text;
}
